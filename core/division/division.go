// Package division traces long division: of polynomials, one term of the quotient
// at a time, and of integers, one decimal digit at a time. After every step
//
//	A = B·Q + R,
//
// where Q is the quotient so far. For polynomials a step cancels the leading term
// of R, and the division ends when deg R < deg B.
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
	Term    E // the leading term of the previous rest, divided by that of B
	Product E // Term × B
	Rest    E // the previous rest minus Product
}

// A Trace is a long division. Zero terms of the quotient take no step, so there
// are at most deg A − deg B + 1, each of at most deg B + 1 multiplications.
type Trace[E any] struct {
	steps    *checkpoint.Sequence[Step[E]]
	ops      *tally.Tally
	quotient ring.Poly
	degrees  []int // of the terms, in the order found
}

const stride = 16

// Long divides a by b in r, whose elements must hold a [ring.Poly]. It panics if
// b is zero.
func Long[E any](r ring.Euclidean[E], a, b E) *Trace[E] {
	if r.IsZero(b) {
		panic("division: division by zero")
	}
	t := &Trace[E]{ops: tally.Start(r.Meter())}
	inverse, degree := r.Normalizer(b), poly(b).Degree()
	next := func(_ int, previous Step[E]) Step[E] {
		rest := poly(previous.Rest)
		term := r.Mul(element[E](ring.Monomial(rest.Lead(), rest.Degree()-degree)), inverse)
		// The leading terms cancel by the choice of term: only the tails need arithmetic.
		tails := r.Mul(term, tail(b))
		product := ring.Monomial(rest.Lead(), rest.Degree())
		copy(product, poly(tails))
		r.Meter().Spend(4 * len(rest))
		return Step[E]{term, element[E](product), r.Sub(tail(previous.Rest), tails)}
	}

	t.steps = checkpoint.New(Step[E]{r.Zero(), r.Zero(), a}, stride, next)
	t.quotient = slices.Repeat(ring.Poly{new(big.Rat)}, max(0, poly(a).Degree()-degree+1))
	for poly(t.Remainder()).Degree() >= degree {
		t.steps.Step()
		t.ops.Step()
		term := poly(t.steps.Last().Term)
		t.quotient[term.Degree()] = term.Lead()
		t.degrees = append(t.degrees, term.Degree())
		r.Meter().Report(len(t.quotient)-term.Degree(), len(t.quotient))
	}
	return t
}

// Steps returns n, the number of steps: 0 when deg A < deg B.
func (t *Trace[E]) Steps() int { return t.steps.Len() }

// Step returns step k, for 0 ≤ k ≤ n. Step 0 has no term, and its rest is A.
func (t *Trace[E]) Step(k int) Step[E] { return t.steps.At(k) }

// QuotientAfter returns the sum of the first k terms, for 0 ≤ k ≤ n.
func (t *Trace[E]) QuotientAfter(k int) E {
	if k == 0 {
		return element[E](nil)
	}
	partial := ring.Monomial(t.quotient.Lead(), t.quotient.Degree())
	lowest := t.degrees[k-1]
	copy(partial[lowest:], t.quotient[lowest:])
	return element[E](partial)
}

// Quotient returns Q, the sum of all the terms.
func (t *Trace[E]) Quotient() E { return t.QuotientAfter(t.Steps()) }

// Remainder returns R, the last rest.
func (t *Trace[E]) Remainder() E { return t.steps.Last().Rest }

// Ops returns the operations on coefficients made by the first k steps, as the
// ring's meter counted them. The first step inverts B's leading coefficient.
func (t *Trace[E]) Ops(k int) ring.Count { return t.ops.After(k) }

func poly[E any](x E) ring.Poly    { return any(x).(ring.Poly) }
func element[E any](p ring.Poly) E { return any(p).(E) }

// tail returns x without its leading term.
func tail[E any](x E) E {
	p := poly(x)
	return element[E](ring.NewPoly(p[:p.Degree()]...))
}
