// Package power traces three ways to compute aⁿ in any ring. Each makes a table
// whose rows all satisfy Value = a^Exponent, from a⁰ = 1 down to aⁿ. None counts
// or makes a multiplication by that first 1, and 0⁰ = 1.
//
// A trace replays rows on demand, so it serves one goroutine at a time. Callers
// must not modify the values that go in or come out.
package power

import (
	"math/big"

	"ardoise/core/internal/checkpoint"
	"ardoise/core/internal/tally"
	"ardoise/core/modular"
	"ardoise/core/ring"
)

// A Monoid is what a power needs of a ring. Every [ring.Ring] is one.
type Monoid[E any] interface {
	One() E
	Mul(x, y E) E
	Meter() *ring.Meter
}

// A Method is a way to compute a power.
type Method uint8

// The three methods.
const (
	// Recursive computes y = a^⌊n/2⌋, then y², times a when n is odd. Its rows are
	// the calls in the order they return, one for each bit of n from the left.
	Recursive Method = iota

	// Iterative reads the bits of n from the right, in constant memory. Row k
	// squares its way to a^(2ᵏ⁻¹), and multiplies that in if bit k−1 is set.
	Iterative

	// Naive computes a·aⁿ⁻¹. Row k is aᵏ.
	Naive
)

// A Row is the state after a step. Row 0 is a⁰, and in row 1 Square is a itself.
type Row[E any] struct {
	Exponent *big.Int
	Value    E // a^Exponent

	// Square is y² in the recursive method and a^(2ᵏ⁻¹) in the iterative one, and
	// Odd is the bit of n that the row reads. The naive method has neither.
	Square E
	Odd    bool

	Multiplications int // in the ring, up to this row
}

// A Trace is the table of a power.
type Trace[E any] struct {
	monoid Monoid[E]
	a      E
	n      *big.Int
	rows   *checkpoint.Sequence[Row[E]]
	ops    *tally.Tally
}

// A row can be costly to replay, so a short trace keeps them all, and a long one
// keeps one in longestStride at least.
const keptRows, longestStride = 256, 16

// Raise computes aⁿ. It panics if n is negative, or too large for the naive
// method to count up to.
func Raise[E any](r Monoid[E], a E, n *big.Int, method Method) *Trace[E] {
	if n.Sign() < 0 || method == Naive && n.BitLen() > 31 {
		panic("power: exponent out of range")
	}
	t := &Trace[E]{monoid: r, a: a, n: n}
	next, steps := t.recursive, n.BitLen()
	switch method {
	case Iterative:
		next = t.iterative
	case Naive:
		next, steps = t.naive, int(n.Int64())
	}
	one := r.One()
	stride := min(max(1, steps/keptRows), longestStride)
	t.rows = checkpoint.New(Row[E]{Exponent: new(big.Int), Value: one, Square: one}, stride, next)
	t.ops = tally.Start(r.Meter())
	for t.rows.Len() < steps {
		t.rows.Step()
		t.ops.Step()
		r.Meter().Report(t.rows.Len(), steps)
	}
	return t
}

// Modulo computes aⁿ in R/(m), for any a and n. For n < 0 it raises the inverse
// of a to the power −n, and also returns that inversion; if there is no inverse
// the trace is nil. It panics if m is zero or a negative integer.
func Modulo[E any](r ring.Euclidean[E], a E, n *big.Int, m E, method Method) (*Trace[E], *modular.Inversion[E]) {
	if n.Sign() >= 0 {
		return Raise(ring.Modulo(r, m), modular.Reduce(r, a, m).Value, n, method), nil
	}
	inverse := modular.Inverse(r, a, m)
	if !inverse.Exists {
		return nil, &inverse
	}
	return Raise(ring.Modulo(r, m), inverse.Result.Value, new(big.Int).Neg(n), method), &inverse
}

func (t *Trace[E]) naive(k int, row Row[E]) Row[E] {
	row.Value = t.times(&row, t.a)
	row.Exponent = big.NewInt(int64(k))
	return row
}

// recursive is the return from the call on the first k bits of n. The way down
// only halves n, so it needs no stack here.
func (t *Trace[E]) recursive(k int, row Row[E]) Row[E] {
	row.Exponent = new(big.Int).Rsh(t.n, uint(t.n.BitLen()-k))
	row.Odd = row.Exponent.Bit(0) == 1
	if k == 1 {
		row.Square, row.Value = t.a, t.a
		return row
	}
	row.Square = t.mul(&row, row.Value, row.Value)
	row.Value = row.Square
	if row.Odd {
		row.Value = t.mul(&row, row.Square, t.a)
	}
	return row
}

// iterative keeps aⁿ = Value · (Square²)^⌊n/2ᵏ⌋.
func (t *Trace[E]) iterative(k int, row Row[E]) Row[E] {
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

func (t *Trace[E]) mul(row *Row[E], x, y E) E {
	row.Multiplications++
	return t.monoid.Mul(x, y)
}

// Base returns the element that is raised: after [Modulo], a reduced or its inverse.
func (t *Trace[E]) Base() E { return t.a }

// Steps returns the index of the last row: the number of bits of n, or n itself
// for the naive method.
func (t *Trace[E]) Steps() int { return t.rows.Len() }

// Row returns row k, for 0 ≤ k ≤ Steps().
func (t *Trace[E]) Row(k int) Row[E] { return t.rows.At(k) }

// Power returns aⁿ, the value of the last row.
func (t *Trace[E]) Power() E { return t.rows.Last().Value }

// Multiplications returns the number of multiplications in the ring.
func (t *Trace[E]) Multiplications() int { return t.rows.Last().Multiplications }

// Ops returns the operations on scalars made up to row k, as the meter counted them.
func (t *Trace[E]) Ops(k int) ring.Count { return t.ops.After(k) }
