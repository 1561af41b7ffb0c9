// Package division traces long division: of polynomials, one term of the quotient
// at a time, and of integers, one decimal digit at a time. After every step
//
//	A = B·Q + R,
//
// where Q is the quotient so far. For polynomials a step cancels the leading term
// of R, and the division ends when deg R < deg B. A division by [Increasing] powers
// cancels the lowest term instead.
//
// A trace replays steps on demand, so it serves one goroutine at a time. Callers
// must not modify the values that go in or come out.
package division

import (
	"math/big"
	"slices"

	"ardoise/core/internal/checkpoint"
	"ardoise/core/internal/tally"
	"ardoise/core/ring"
)

// A Step finds one term of the quotient.
type Step[E any] struct {
	Term    E // the term of the previous rest that is cancelled, divided by that of B
	Product E // Term × B
	Rest    E // the previous rest minus Product
}

// A Trace is a long division. Zero terms of the quotient take no step, so there
// are at most deg A − deg B + 1, each of at most deg B + 1 multiplications.
type Trace[E any] struct {
	ring     ring.Euclidean[E]
	a, b     ring.Poly
	inverse  E // of B's leading coefficient
	windows  *checkpoint.Sequence[window]
	ops      *tally.Tally
	quotient ring.Poly
	degrees  []int // of the terms, in the order found
}

// A window is the part of a step that is new. The term cXᵈ changes only the degrees
// d to d + deg B, and below them the rest is still A. So a step takes time and
// memory for deg B coefficients, however long A is.
type window struct {
	d            int
	c, cancelled *big.Rat  // the coefficient of the term, and the leading one of its product by B
	tails, rest  ring.Poly // the product without its leading term, and the rest, from degree d up
}

const (
	stride      = 16
	workPerCopy = 16 // of a coefficient, as a meter counts work
)

// Long divides a by b in r, whose elements must hold a [ring.Poly]. It panics if
// b is zero.
func Long[E any](r ring.Euclidean[E], a, b E) *Trace[E] {
	t := start(r, a, b)
	for t.restDegree(t.windows.Last()) >= t.b.Degree() {
		t.record(t.cancel(t.windows.Last()))
	}
	return t
}

// cancel takes from the rest the multiple cXᵈ·B that has the same leading term.
func (t *Trace[E]) cancel(previous window) window {
	r, n := t.ring, t.b.Degree()
	d := t.restDegree(previous) - n
	rest := t.restFrom(d, previous)
	c := r.Mul(element[E](rest[n:]), t.inverse)

	// The leading terms cancel by the choice of c: only the tails need arithmetic.
	tails := r.Mul(c, tail[E](t.b))
	r.Meter().Spend(workPerCopy * len(rest))
	return window{d, poly(c).Lead(), rest.Lead(), poly(tails), poly(r.Sub(tail[E](rest), tails))}
}

// restDegree returns the degree of the rest after a step.
func (t *Trace[E]) restDegree(w window) int {
	if len(w.rest) > 0 {
		return w.d + w.rest.Degree()
	}
	return ring.NewPoly(t.a[:w.d]...).Degree()
}

// restFrom returns the coefficients of the rest after a step, from a degree up.
func (t *Trace[E]) restFrom(degree int, w window) ring.Poly {
	return ring.NewPoly(slices.Concat(t.a[degree:w.d], w.rest)...)
}

// start returns a trace that has made no step yet.
func start[E any](r ring.Euclidean[E], a, b E) *Trace[E] {
	if r.IsZero(b) {
		panic("division: division by zero")
	}
	t := &Trace[E]{ring: r, a: poly(a), b: poly(b), ops: tally.Start(r.Meter())}
	t.inverse = r.Normalizer(b)
	t.quotient = zeros(max(0, len(t.a)-t.b.Degree()))
	t.windows = checkpoint.New(window{d: len(t.a)}, stride, func(_ int, w window) window { return t.cancel(w) })
	return t
}

// record adds a step to the trace, and its term to the quotient.
func (t *Trace[E]) record(w window) {
	t.quotient[w.d] = w.c
	t.degrees = append(t.degrees, w.d)
	t.windows.Record(len(t.degrees), w)
	t.ops.Step()
	t.ring.Meter().Report(len(t.quotient)-w.d, len(t.quotient))
}

// Steps returns n, the number of steps: 0 when deg A < deg B.
func (t *Trace[E]) Steps() int { return t.windows.Len() }

// Step returns step k, for 0 ≤ k ≤ n. Step 0 has no term, and its rest is A.
func (t *Trace[E]) Step(k int) Step[E] {
	w := t.windows.At(k)
	if k == 0 {
		return Step[E]{t.ring.Zero(), t.ring.Zero(), element[E](t.a)}
	}
	product := ring.Monomial(w.cancelled, w.d+t.b.Degree())
	copy(product[w.d:], w.tails)
	t.ring.Meter().Spend(workPerCopy * len(product))
	return Step[E]{element[E](ring.Monomial(w.c, w.d)), element[E](product), element[E](t.restFrom(0, w))}
}

// QuotientAfter returns the sum of the first k terms, for 0 ≤ k ≤ n.
func (t *Trace[E]) QuotientAfter(k int) E {
	if k == 0 {
		return element[E](nil)
	}
	lowest := t.degrees[k-1]
	return element[E](slices.Concat(zeros(lowest), t.quotient[lowest:]))
}

// Quotient returns Q, the sum of all the terms.
func (t *Trace[E]) Quotient() E { return t.QuotientAfter(t.Steps()) }

// Remainder returns R, the last rest.
func (t *Trace[E]) Remainder() E { return element[E](t.restFrom(0, t.windows.Last())) }

// Ops returns the operations on coefficients made by the first k steps, as the
// ring's meter counted them. The first step inverts B's leading coefficient.
func (t *Trace[E]) Ops(k int) ring.Count { return t.ops.After(k) }

func poly[E any](x E) ring.Poly    { return any(x).(ring.Poly) }
func element[E any](p ring.Poly) E { return any(p).(E) }
func zeros(n int) ring.Poly        { return slices.Repeat(ring.Poly{new(big.Rat)}, n) }

// tail returns p without its leading term.
func tail[E any](p ring.Poly) E { return element[E](ring.NewPoly(p[:p.Degree()]...)) }
