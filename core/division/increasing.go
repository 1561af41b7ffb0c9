package division

import (
	"slices"

	"ardoise/core/ring"
)

// An IncreasingTrace is a division by increasing powers to order n:
//
//	A = B·Q + Xⁿ⁺¹·R, with deg Q ≤ n.
//
// Each step cancels the lowest term of the rest, until it has none of degree n or
// less. That is a long division on the coefficients read backwards, and it is run
// as one. Zero terms of the quotient take no step.
type IncreasingTrace[E any] struct {
	mirrored *Trace[E]
	n        int
	reach    int       // n + deg B, the highest degree that a step can change
	beyond   ring.Poly // the coefficients of A above that degree
}

// Increasing divides a by b to order n in r, whose elements must hold a [ring.Poly].
// It panics if n is negative or the constant term of b is zero.
func Increasing[E any](r ring.Euclidean[E], a, b E, n int) *IncreasingTrace[E] {
	if n < 0 || poly(b).Coefficient(0).Sign() == 0 {
		panic("division: negative order, or a divisor with no constant term")
	}
	degree := poly(b).Degree()
	t := &IncreasingTrace[E]{n: n, reach: n + degree}
	t.beyond = poly(a)[min(t.reach+1, len(poly(a))):]
	t.mirrored = Long(r, mirror(a, t.reach, nil), mirror(b, degree, nil))
	return t
}

// mirror reverses the coefficients of x from degree 0 to top, and puts others above them.
func mirror[E any](x E, top int, above ring.Poly) E {
	p := zeros(top + 1)
	copy(p, poly(x))
	slices.Reverse(p)
	return element[E](ring.NewPoly(append(p, above...)...))
}

// Steps returns the number of steps, which is at most n + 1.
func (t *IncreasingTrace[E]) Steps() int { return t.mirrored.Steps() }

// Step returns step k, for 0 ≤ k ≤ Steps(). Step 0 has no term, and its rest is A.
// The last rest is Xⁿ⁺¹·R.
func (t *IncreasingTrace[E]) Step(k int) Step[E] {
	s := t.mirrored.Step(k)
	return Step[E]{mirror(s.Term, t.n, nil), mirror(s.Product, t.reach, nil), mirror(s.Rest, t.reach, t.beyond)}
}

// QuotientAfter returns the sum of the first k terms, for 0 ≤ k ≤ Steps().
func (t *IncreasingTrace[E]) QuotientAfter(k int) E {
	return mirror(t.mirrored.QuotientAfter(k), t.n, nil)
}

// Quotient returns Q, the sum of all the terms.
func (t *IncreasingTrace[E]) Quotient() E { return t.QuotientAfter(t.Steps()) }

// Remainder returns R: the last rest, divided by Xⁿ⁺¹.
func (t *IncreasingTrace[E]) Remainder() E {
	return mirror(t.mirrored.Remainder(), t.reach-t.n-1, t.beyond)
}

// Ops returns the operations on coefficients made by the first k steps, as the
// ring's meter counted them. The first step inverts B's constant term.
func (t *IncreasingTrace[E]) Ops(k int) ring.Count { return t.mirrored.Ops(k) }
