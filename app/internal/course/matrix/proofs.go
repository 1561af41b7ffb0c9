package matrix

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"

	f "ardoise/app/internal/notation/formula"
)

// divisionsOf returns Euclid's divisions on a problem, or declines and returns nil if there is none.
func divisionsOf(p *lesson.Problem, on *lesson.Instance) *chain.Chain {
	if on.Unless(!p.Ring.IsZero(p.Value("b")), lesson.OutsideHypotheses) {
		return nil
	}
	return chain.New(p.Ring, p.Value("a"), p.Value("b"))
}

func showDivision(p *lesson.Problem, on *lesson.Instance) {
	c := divisionsOf(p, on)
	if c == nil {
		return
	}
	a, b, r := f.Of(c.Remainder(0)).As(f.Dividend), f.Of(c.Remainder(1)).As(f.Divisor), f.Of(c.Remainder(2)).As(f.Remainder)
	q, opposite := f.Of(c.Quotient(1)).As(f.Quotient), f.Of(p.Ring.Neg(c.Quotient(1))).As(f.Quotient)
	on.Math(0, `a = #1, \quad b = #2, \quad q = #3, \quad r = #4`, a, b, q, r)
	on.Math(1, `α × #1 + β × #2 = #2, \quad γ × #1 + δ × #2 = #3`, a, b, r)
	on.Math(2, `#2 = 0 × #1 + 1 × #2, \quad #3 = 1 × #1 - #4 × #2`, a, b, r, q)
	on.Math(3, `#1 #2 = #3`, f.Matrix(2, 0, 1, 1, opposite), f.Matrix(1, a, b), f.Matrix(1, b, r))
	on.Math(4, `0 × #1 - 1 × 1 = -1`, opposite)
}

func showProduct(p *lesson.Problem, on *lesson.Instance) {
	c := divisionsOf(p, on)
	if c == nil {
		return
	}
	n, r, ring := c.Divisions(), c.Remainder, p.Ring
	on.Math(0, `r_0 = #1, \quad r_1 = #2, \quad n = #3`, r(0), r(1), n)
	on.Each(1, 1, n, func(k int) *f.Node { return action(c, k) })
	m := c.Matrix(n)
	on.Math(2, `#5 = `+chain.Combination, m[0][0], r(0), m[0][1], r(1), r(n))
	on.Math(3, `#1`, determinant(c, n))
	// This is the first column of the inverse of Mₙ.
	top, bottom := m[1][1], ring.Neg(m[1][0])
	if n%2 == 1 {
		top, bottom = ring.Neg(top), ring.Neg(bottom)
	}
	on.Math(4, `#1 = #2 × #5, \quad #3 = #4 × #5`, r(0), top, r(1), bottom, r(n))
}

// action writes Mₖ (r₀, r₁) = (rₖ, rₖ₊₁) with the numbers.
func action(c *chain.Chain, k int) *f.Node {
	m, r := c.Matrix(k), c.Remainder
	return f.New(`#1 #2 = #3`, f.Matrix(2, m[0][0], m[0][1], m[1][0], m[1][1]).As(f.Coefficient), f.Matrix(1, r(0), r(1)), f.Matrix(1, r(k), r(k+1)).As(f.Remainder))
}

// determinant writes det Mₖ = (−1)ᵏ with the numbers.
func determinant(c *chain.Chain, k int) *f.Node {
	m := c.Matrix(k)
	return f.New(`#1 × #2 - #3 × #4 = #5`, m[0][0], m[1][1], m[0][1], m[1][0], 1-2*(k%2))
}
