package euclid

import (
	"math/big"
	"math/bits"

	"ardoise/core/ring"
)

// This file only makes long integers fast. Lehmer observed that the first
// quotients of a pair depend on its leading bits alone. They are found in machine
// words, and the product of their matrices is applied to the long numbers in a
// single pass. The quotients are exactly those of the plain loop.

const (
	halfWord    = bits.UintSize / 2
	leadingBits = bits.UintSize - 2
	entryLimit  = 1 << (halfWord - 2) // two entries times half words add up within an int
	leapFrom    = 128                 // bits; shorter numbers take the plain loop
)

// A batch is the matrix [[a, b], [c, d]], with entries below entryLimit.
type batch struct{ a, b, c, d int }

var identity = batch{1, 0, 0, 1}

// then returns [[0, 1], [1, f]]·m, and whether it is still a batch.
func (m batch) then(f int) (batch, bool) {
	if max(f, -f) >= entryLimit {
		return m, false
	}
	c, d := m.a+f*m.c, m.b+f*m.d
	return batch{m.c, m.d, c, d}, max(c, -c, d, -d) < entryLimit
}

// apply replaces (u, v) by m·(u, v). Both results must be non-negative and fit
// in the common length of u and v.
func (m batch) apply(u, v []big.Word) {
	const mask = 1<<halfWord - 1
	var carryU, carryV int
	v = v[:len(u)]
	for i := range u {
		x, y := int(u[i]&mask), int(v[i]&mask)
		lowU, lowV := m.a*x+m.b*y+carryU, m.c*x+m.d*y+carryV
		x, y = int(u[i]>>halfWord), int(v[i]>>halfWord)
		highU, highV := m.a*x+m.b*y+lowU>>halfWord, m.c*x+m.d*y+lowV>>halfWord
		u[i], v[i] = big.Word(lowU&mask|highU<<halfWord), big.Word(lowV&mask|highV<<halfWord)
		carryU, carryV = highU>>halfWord, highV>>halfWord
	}
}

// shortenByLehmer makes the first divisions of a trace on natural numbers, until
// the divisor is short. The plain loop goes on from there.
func (t *Trace[E]) shortenByLehmer() {
	for a, b := t.reached(); t.ring.Size(b) >= leapFrom; a, b = t.reached() {
		if !t.leap(any(a).(*big.Int), any(b).(*big.Int)) {
			q, rest := t.ring.DivMod(a, b)
			t.record(q, b, rest)
		}
	}
}

// leap records about a stride of divisions from (x, y). It returns false when the
// leading bits decide nothing, so that the next division must be made in full.
func (t *Trace[E]) leap(x, y *big.Int) bool {
	if x.Cmp(y) < 0 {
		return false
	}
	n, from := len(x.Bits()), t.Divisions()
	u, v := widened(x, n), widened(y, n)
	for n*bits.UintSize > leapFrom && !t.remainders.Due(t.Divisions()) {
		m := t.guess(u[:n], v[:n])
		if m == identity {
			break
		}
		m.apply(u[:n], v[:n])
		t.ring.Meter().Spend(4 * n)
		for u[n-1] == 0 {
			n--
		}
	}
	if t.Divisions() == from {
		return false
	}
	if meter := t.ring.Meter(); meter != nil {
		meter.Divs += t.Divisions() - from
	}
	t.reach(element[E](u, 1), element[E](v, 1))
	return true
}

// guess notes the divisions that the leading bits x and y of u ≥ v decide, and
// returns their matrix. Scaled like x and y, the true dividend lies between x + a
// and x + b, and the true divisor between y + c and y + d: a quotient and the
// divisor's length are certain when both ends agree on them.
func (t *Trace[E]) guess(u, v []big.Word) batch {
	shift := (len(u)-1)*bits.UintSize + bits.Len(uint(u[len(u)-1])) - leadingBits
	x, y := shifted(u, shift), shifted(v, shift)
	m := identity
	for y+m.c > 0 && y+m.d > 0 {
		q, size := (x+m.a)/(y+m.c), bits.Len(uint(y+m.c))
		next, ok := m.then(-q)
		if !ok || q != (x+m.b)/(y+m.d) || size != bits.Len(uint(y+m.d)) {
			break
		}
		t.note(any(smallInteger(q)).(E), size+shift, bits.Len(uint(q)))
		m, x, y = next, y, x-q*y
	}
	return m
}

// unrollByLehmer takes the n steps of a recurrence on natural quotients, in leaps where it can.
func (z *recurrence[E]) unrollByLehmer(q func(i int) E, n int, meter *ring.Meter) {
	for z.pairs.Len() < n {
		if !z.leap(q, n, meter) {
			z.pairs.Step()
		}
		meter.Report(z.pairs.Len(), n)
	}
}

// leap takes about a stride of steps, and returns false when the next one must
// be taken in full. With natural quotients and a start at (1, 0) or (0, 1) the
// signs alternate, so the absolute values follow |zᵢ₊₁| = |zᵢ₋₁| + qᵢ|zᵢ|.
func (z *recurrence[E]) leap(q func(i int) E, steps int, meter *ring.Meter) bool {
	from, last := z.pairs.Len(), z.pairs.Last()
	x, y := any(last.this).(*big.Int), any(last.next).(*big.Int)
	if y.BitLen() < leapFrom {
		return false
	}
	n := max(len(x.Bits()), len(y.Bits()))
	u, v := widened(x, n), widened(y, n)
	i, sign := from, y.Sign()
	for !z.pairs.Due(i) {
		m := identity
		for ; i < steps; i++ {
			f := any(q(i + 1)).(*big.Int)
			next, ok := m.then(int(f.Int64()))
			if !ok || f.BitLen() > halfWord {
				break
			}
			m, sign = next, -sign
		}
		if m == identity {
			break
		}
		if u[len(u)-1]|v[len(v)-1] != 0 {
			u, v = append(u, 0), append(v, 0)
		}
		m.apply(u, v)
		meter.Spend(4 * len(u))
	}
	if i == from {
		return false
	}
	z.pairs.Record(i, pair[E]{element[E](u, -sign), element[E](v, sign)})
	return true
}

// widened returns a copy of |x| in n words, with room for a stride's growth.
func widened(x *big.Int, n int) []big.Word {
	words := make([]big.Word, n, n+8)
	copy(words, x.Bits())
	return words
}

// shifted returns ⌊words / 2^shift⌋, which must fit in an int.
func shifted(words []big.Word, shift int) int {
	i, offset := shift/bits.UintSize, shift%bits.UintSize
	x := words[i] >> offset
	if i+1 < len(words) {
		x |= words[i+1] << (bits.UintSize - offset)
	}
	return int(x)
}

func element[E any](words []big.Word, sign int) E {
	x := new(big.Int).SetBits(words)
	if sign < 0 {
		x.Neg(x)
	}
	return any(x).(E)
}

// Nearly all quotients are small, so traces share them.
var smallIntegers = func() (table [64]*big.Int) {
	for n := range table {
		table[n] = big.NewInt(int64(n))
	}
	return table
}()

func smallInteger(n int) *big.Int {
	if n < len(smallIntegers) {
		return smallIntegers[n]
	}
	return big.NewInt(int64(n))
}
