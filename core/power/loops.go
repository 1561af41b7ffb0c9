package power

import "math/big"

// loop records rows 1 to last, where next makes row k from row k−1.
func (t *Trace[E]) loop(last int, next func(k int, previous Row[E]) Row[E]) {
	row := t.Row(0)
	for k := 1; k <= last; k++ {
		row = t.record(next(k, row))
	}
}

// naiveRow computes aᵏ = a·aᵏ⁻¹.
func (t *Trace[E]) naiveRow(k int, row Row[E]) Row[E] {
	row.Value = t.times(&row, t.a)
	row.Exponent = big.NewInt(int64(k))
	return row
}

// iterativeRow reads bit k−1 of n. It keeps aⁿ = Value · (Square²)^⌊n/2ᵏ⌋.
func (t *Trace[E]) iterativeRow(k int, row Row[E]) Row[E] {
	if k == 1 {
		row.Square = t.a
	} else {
		row.Square = t.mul(&row, row.Square, row.Square)
	}
	if row.Odd = t.n.Bit(k-1) == 1; row.Odd {
		row.Value = t.times(&row, row.Square)
		row.Exponent = new(big.Int).SetBit(row.Exponent, k-1, 1)
	}
	return row
}

// times returns x times the row's value, which is free while that is a⁰.
func (t *Trace[E]) times(row *Row[E], x E) E {
	if row.Exponent.Sign() == 0 {
		return x
	}
	return t.mul(row, x, row.Value)
}
