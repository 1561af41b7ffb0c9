package division

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/division"
)

var (
	needsGaussians = text.T{
		EN: "This theorem is about Gaussian integers. Choose the ring $ℤ[i]$ to see it on your numbers.",
		FR: "Ce théorème porte sur les entiers de Gauss. Choisissez l'anneau $ℤ[i]$ pour le voir sur vos nombres.",
	}
	degreesAre = text.T{EN: "The degree of $r$ goes $#1$.", FR: "Le degré de $r$ évolue ainsi : $#1$."}
	madeInAll  = text.T{EN: "The multiplications made number $#1 ≤ #2 × (#3 + 1)$.", FR: "Le nombre de multiplications effectuées est $#1 ≤ #2 × (#3 + 1)$."}
)

func showOfIntegers(p *lesson.Problem, on *lesson.Instance) {
	if on.Unless(p.Ring.IsZ(), lesson.NeedsIntegers) {
		return
	}
	z, a, b := p.Ring, p.Value("a"), p.Value("b")
	q, r := z.DivMod(a, b)
	size, way := algebra.Abs(b), z.Normalizer(b)
	on.Math(0, `a = #1, \quad b = #2`, a, b)
	on.Math(1, `#1 × \quotient{#2} = #3 ≤ #4 < #3 + #5`, b, q, z.Mul(b, q), a, size)
	on.Math(2, `r = #1 - #2 = \remainder{#3}, \quad 0 ≤ #3 < #4`, a, z.Mul(b, q), r, size)
	on.Math(3, chain.Difference+` = #4 < 0`, a, b, z.Add(q, way), z.Sub(r, size))
	on.Math(3, chain.Difference+` = #4 ≥ #5`, a, b, z.Sub(q, way), z.Add(r, size), size)
}

func showOfPolynomials(p *lesson.Problem, on *lesson.Instance) {
	if on.Unless(p.Ring.Polynomial, lesson.NeedsPolynomials) {
		return
	}
	a, b := p.Value("a"), p.Value("b")
	t := division.Long(p.Ring.Euclidean, a, b)
	on.Math(0, `a = #1, \quad b = #2`, a, b)
	on.Each(1, 0, t.Steps(), func(k int) *f.Node {
		return f.New(`a = b × #1 + #2`, f.Of(t.QuotientAfter(k)).As(f.Quotient), f.Of(t.Step(k).Rest).As(f.Remainder))
	})
	var degrees []*f.Node
	for k := range t.Steps() + 1 {
		if degrees = append(degrees, f.Of(poly(t.Step(k).Rest).Degree())); p.Ring.IsZero(t.Step(k).Rest) {
			degrees[k] = f.New(`-∞`)
		}
	}
	on.Say(2, degreesAre, f.Join("→", degrees...))
	on.Math(3, `q = #1, \quad r = #2`, t.Quotient(), t.Remainder())
	on.Say(4, madeInAll, t.Ops(t.Steps()).Muls, t.Steps(), poly(b).Degree())
}

func showByIncreasingPowers(p *lesson.Problem, on *lesson.Instance) {
	const usualOrder, highestShown = 3, 20
	if on.Unless(p.Ring.Polynomial, lesson.NeedsPolynomials) || on.Unless(poly(p.Value("b"))[0].Sign() != 0, lesson.OutsideHypotheses) {
		return
	}
	a, b, n := p.Value("a"), p.Value("b"), usualOrder
	if p.Method.PolynomialsOnly {
		n = int(p.Int("n").Int64())
	}
	if on.Unless(n <= highestShown, lesson.TooLargeToShow) {
		return
	}
	t, rising := division.Increasing(p.Ring.Euclidean, a, b, n), func(x lesson.Value) *f.Node { return f.Rising(poly(x)) }
	on.Math(0, `a = #1, \quad b = #2, \quad n = #3`, rising(a), rising(b), n)
	on.Each(1, 0, t.Steps(), func(k int) *f.Node {
		return f.New(`a - b × #1 = #2`, rising(t.QuotientAfter(k)).As(f.Quotient), rising(t.Step(k).Rest))
	})
	on.Math(2, `#1 = X^{#2} × #3`, rising(t.Step(t.Steps()).Rest), n+1, rising(t.Remainder()).As(f.Remainder))
	on.Math(3, `q = #1, \quad r = #2`, rising(t.Quotient()), rising(t.Remainder()))
}

func showOfGaussians(p *lesson.Problem, on *lesson.Instance) {
	if on.Unless(p.Ring.Gaussian, needsGaussians) {
		return
	}
	a, b := p.Value("a"), p.Value("b")
	q, r := p.Ring.DivMod(a, b)
	on.Math(0, `a = #1, \quad b = #2`, a, b)
	on.Math(1, `a/b = #1`, chain.ExactQuotient(a, b))
	on.Math(2, `q = \quotient{#1}, \quad N(a/b - q) = \frac{#2}{#3} ≤ \frac{1}{2}`, q, chain.Norm(r), chain.Norm(b))
	on.Math(3, `r = \remainder{#1}, \quad N(r) = #2 ≤ \frac{#3}{2}`, r, chain.Norm(r), chain.Norm(b))
}
