package power

import "math/big"

// deepestRecursion is the most calls that may be in progress. A browser's stack
// overflows after a few thousand, so a loop makes the first rows of a longer exponent.
const deepestRecursion = 256

// recursive computes aⁿ from y = a^⌊n/2⌋, and records a row as each call returns.
// It stops at the power that is known already: a⁰, unless n is very long.
func (t *Trace[E]) recursive(n *big.Int) Row[E] {
	if known := t.rows.Last(); n.Cmp(known.Exponent) == 0 {
		return known
	}
	y := t.recursive(new(big.Int).Rsh(n, 1))
	return t.record(t.fromHalf(y, n))
}

// fromHalf returns the row of aⁿ from that of y = a^⌊n/2⌋: y², times a if n is odd.
func (t *Trace[E]) fromHalf(y Row[E], n *big.Int) Row[E] {
	if n.BitLen() == 1 {
		return Row[E]{Exponent: n, Value: t.a, Square: t.a, Odd: true}
	}
	row := Row[E]{Exponent: n, Odd: n.Bit(0) == 1, Multiplications: y.Multiplications}
	row.Square = t.mul(&row, y.Value, y.Value)
	row.Value = row.Square
	if row.Odd {
		row.Value = t.mul(&row, row.Square, t.a)
	}
	return row
}

// recursiveRow makes row k again, without the calls above it. Its exponent is
// written with the first k bits of n.
func (t *Trace[E]) recursiveRow(k int, previous Row[E]) Row[E] {
	return t.fromHalf(previous, new(big.Int).Rsh(t.n, uint(t.n.BitLen()-k)))
}
