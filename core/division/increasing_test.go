package division

import (
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	rt "ardoise/core/internal/ringtest"
	"ardoise/core/ring"
)

func TestIncreasingCourseValues(t *testing.T) {
	q := ring.Over(ring.Q(nil))
	trace := Increasing(q, rt.Poly("2 1"), rt.Poly("1 -1 1"), 3)
	rt.Want(t, "[2 3 1 -2] [-3 2]", trace.Quotient(), trace.Remainder())
	rt.Want(t, "true true true",
		rt.Panics(func() { Increasing(q, rt.Poly("1"), rt.Poly("0 1"), 3) }),
		rt.Panics(func() { Increasing(q, rt.Poly("1"), nil, 3) }),
		rt.Panics(func() { Increasing(q, rt.Poly("1"), rt.Poly("1"), -1) }))
}

// valuation returns the lowest degree in a polynomial that is not zero.
func valuation(p ring.Poly) int {
	return slices.IndexFunc(p, func(c *big.Rat) bool { return c.Sign() != 0 })
}

func TestIncreasingFollowsTheMethodByHand(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		k := rt.Fields().Draw(t, "field")
		r, a, n := ring.Over(k), rt.Polys(k, 30).Draw(t, "a"), rapid.IntRange(0, 40).Draw(t, "n")
		b := rt.Polys(k, 6).Filter(func(p ring.Poly) bool { return valuation(p) == 0 }).Draw(t, "b")
		trace := Increasing[any](rt.Boxed(r), a, b, n)
		rest, quotient, steps := a, r.Zero(), 0
		rt.Want(t, rt.Show(a), trace.Step(0).Rest)
		for len(rest) > 0 && valuation(rest) <= n {
			term := ring.Monomial(k.Mul(rest[valuation(rest)], k.Inv(b[0])), valuation(rest))
			rest, quotient, steps = r.Sub(rest, r.Mul(term, b)), r.Add(quotient, term), steps+1
			s := trace.Step(steps)
			rt.Want(t, rt.Show(term, r.Mul(term, b), rest, quotient, 1), s.Term, s.Product, s.Rest, trace.QuotientAfter(steps), trace.Ops(steps).Divs)
		}
		rt.Want(t, rt.Show(steps, quotient, rest), trace.Steps(), trace.Quotient(), r.Mul(ring.Monomial(k.One(), n+1), trace.Remainder().(ring.Poly)))
	})
}
