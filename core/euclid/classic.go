// Package euclid traces Euclid's algorithm and what is read off its quotients:
// Bézout's relation, the matrix method, the inverse table and continued
// fractions. It also has the centred and binary gcds, Lamé's bound, the lcm,
// and the solutions of ax + by = c in natural numbers.
//
// A trace keeps its quotients and a few checkpoints, and replays other rows on
// demand, so it serves one goroutine at a time. Callers must not modify the
// values that go in or come out. An index out of range panics.
package euclid

import (
	"math/big"

	"ardoise/core/internal/checkpoint"
	"ardoise/core/internal/tally"
	"ardoise/core/ring"
)

// A Trace is a run of Euclid's algorithm in n divisions:
//
//	r₀ = a, r₁ = b, rᵢ₋₁ = qᵢrᵢ + rᵢ₊₁ for 1 ≤ i ≤ n, rₙ₊₁ = 0.
//
// Every pair (rᵢ, rᵢ₊₁) has the same common divisors, so rₙ is a gcd.
type Trace[E any] struct {
	ring         ring.Euclidean[E]
	signA, signB int  // −1 where an integer's sign was dropped
	natural      bool // all rᵢ and qᵢ are natural numbers
	size         int  // of r₁, against which progress is measured
	quotients    []E
	costs        []int64
	ops          *tally.Tally
	remainders   *checkpoint.Sequence[pair[E]]
	unit, gcd    E

	x, y, back *recurrence[E] // computed when first asked for
}

// A pair is two consecutive terms of a sequence.
type pair[E any] struct{ this, next E }

// Classic runs Euclid's algorithm on a and b; on |a| and |b| if they are integers.
func Classic[E any](r ring.Euclidean[E], a, b E) *Trace[E] {
	t := start(r, a, b)
	if t.natural = isInteger(a); t.natural {
		t.shortenByLehmer()
	}
	t.run()
	return t
}

// run is Euclid's algorithm, from the last pair that the trace has reached.
func (t *Trace[E]) run() {
	r := t.ring
	a, b := t.reached()
	for !r.IsZero(b) {
		q, rest := r.DivMod(a, b)
		t.record(q, b, rest)
		a, b = b, rest
	}
	t.unit = r.Normalizer(a)
	t.gcd = r.Mul(t.unit, a)
}

// start returns a trace that has made no division yet.
func start[E any](r ring.Euclidean[E], a, b E) *Trace[E] {
	t := &Trace[E]{ring: r, costs: []int64{0}, ops: tally.Start(r.Meter())}
	a, t.signA = dropSign(r, a)
	b, t.signB = dropSign(r, b)
	t.size = r.Size(b)
	t.remainders = checkpoint.New(pair[E]{a, b}, stride(a), func(_ int, p pair[E]) pair[E] {
		return pair[E]{p.next, ring.Reduce(r, p.this, p.next)}
	})
	return t
}

// reached returns the next dividend and divisor.
func (t *Trace[E]) reached() (a, b E) {
	p := t.remainders.Last()
	return p.this, p.next
}

// record adds a division by b to the trace.
func (t *Trace[E]) record(q, b, rest E) {
	t.note(q, t.ring.Size(b), t.ring.Size(q))
	t.reach(b, rest)
}

// reach records the pair that the divisions noted so far lead to.
func (t *Trace[E]) reach(a, b E) {
	t.remainders.Record(t.Divisions(), pair[E]{a, b})
	t.ring.Meter().Report(t.size-t.ring.Size(b), t.size)
}

// note records a division from its quotient and the sizes of divisor and quotient.
func (t *Trace[E]) note(q E, divisorSize, quotientSize int) {
	t.costs = append(t.costs, t.costs[len(t.quotients)]+int64(divisorSize)*int64(max(1, quotientSize)))
	t.quotients = append(t.quotients, q)
	if !t.natural {
		t.ops.Step()
	}
}

// SignsDropped reports whether a or b was a negative integer.
func (t *Trace[E]) SignsDropped() bool { return t.signA < 0 || t.signB < 0 }

// Divisions returns n, the number of divisions: 0 when b is zero.
func (t *Trace[E]) Divisions() int { return len(t.quotients) }

// Quotient returns qᵢ, for 1 ≤ i ≤ n.
func (t *Trace[E]) Quotient(i int) E { return t.quotients[i-1] }

// Remainder returns rᵢ, for 0 ≤ i ≤ n+1.
func (t *Trace[E]) Remainder(i int) E { return term(t.remainders, i) }

// Last returns rₙ, the last non-zero remainder; zero if a and b both are.
func (t *Trace[E]) Last() E { return t.remainders.Last().this }

// Unit returns the unit that makes rₙ non-negative or monic: see [ring.Euclidean].
func (t *Trace[E]) Unit() E { return t.unit }

// GCD returns Unit × Last. By convention gcd(0, 0) = 0.
func (t *Trace[E]) GCD() E { return t.gcd }

// LCM returns ab/gcd(a, b), made non-negative or monic like the gcd. It is zero if a or b is.
func (t *Trace[E]) LCM() E {
	r := t.ring
	if r.IsZero(t.gcd) {
		return t.gcd
	}
	aOverD, _ := r.DivMod(t.Remainder(0), t.gcd)
	multiple := r.Mul(aOverD, t.Remainder(1))
	return r.Mul(r.Normalizer(multiple), multiple)
}

// Ops returns the operations on scalars made by the first k divisions.
// In K[X] they are read from the ring's meter, and are zero without one.
func (t *Trace[E]) Ops(k int) ring.Count {
	if t.natural {
		return ring.Count{Divs: k}
	}
	return t.ops.After(k)
}

// Cost returns Σ len(rᵢ)·len(qᵢ) over the first k divisions, where len counts
// bits in Z and coefficients in K[X], and len(0) = 1.
func (t *Trace[E]) Cost(k int) int64 { return t.costs[k] }

// term returns zᵢ from the sequence of the pairs (zₖ, zₖ₊₁).
func term[E any](pairs *checkpoint.Sequence[pair[E]], i int) E {
	if i == pairs.Len()+1 {
		return pairs.Last().next
	}
	return pairs.At(i).this
}

// Rows of integers are smaller and quicker to replay than rows of polynomials.
const integerStride, polynomialStride = 128, 32

func stride[E any](sample E) int {
	if isInteger(sample) {
		return integerStride
	}
	return polynomialStride
}

func isInteger[E any](x E) bool {
	_, ok := any(x).(*big.Int)
	return ok
}

func dropSign[E any](r ring.Ring[E], x E) (E, int) {
	if n, ok := any(x).(*big.Int); ok && n.Sign() < 0 {
		return r.Neg(x), -1
	}
	return x, 1
}
