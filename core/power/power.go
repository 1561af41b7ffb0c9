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
	steps  int // the index of the last row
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
	switch method {
	case Iterative:
		t.start(n.BitLen(), t.iterativeRow)
		t.loop(t.steps, t.iterativeRow)
	case Naive:
		t.start(int(n.Int64()), t.naiveRow)
		t.loop(t.steps, t.naiveRow)
	default:
		t.start(n.BitLen(), t.recursiveRow)
		t.loop(t.steps-deepestRecursion, t.recursiveRow)
		t.recursive(n)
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

// start opens a table of that many steps at a⁰. A row that is not kept is made again by replay.
func (t *Trace[E]) start(steps int, replay func(k int, previous Row[E]) Row[E]) {
	one, stride := t.monoid.One(), min(max(1, steps/keptRows), longestStride)
	t.rows = checkpoint.New(Row[E]{Exponent: new(big.Int), Value: one, Square: one}, stride, replay)
	t.steps, t.ops = steps, tally.Start(t.monoid.Meter())
}

// record adds a row to the table, and returns it.
func (t *Trace[E]) record(row Row[E]) Row[E] {
	t.rows.Record(t.rows.Len()+1, row)
	t.ops.Step()
	t.monoid.Meter().Report(t.rows.Len(), t.steps)
	return row
}

// mul returns xy, and counts that multiplication in the row.
func (t *Trace[E]) mul(row *Row[E], x, y E) E {
	row.Multiplications++
	return t.monoid.Mul(x, y)
}

// Base returns the element that is raised: after [Modulo], a reduced or its inverse.
func (t *Trace[E]) Base() E { return t.a }

// Steps returns the index of the last row: the number of bits of n, or n itself
// for the naive method.
func (t *Trace[E]) Steps() int { return t.steps }

// Row returns row k, for 0 ≤ k ≤ Steps().
func (t *Trace[E]) Row(k int) Row[E] { return t.rows.At(k) }

// Power returns aⁿ, the value of the last row.
func (t *Trace[E]) Power() E { return t.rows.Last().Value }

// Multiplications returns the number of multiplications in the ring.
func (t *Trace[E]) Multiplications() int { return t.rows.Last().Multiplications }

// Ops returns the operations on scalars made up to row k, as the meter counted them.
func (t *Trace[E]) Ops(k int) ring.Count { return t.ops.After(k) }
