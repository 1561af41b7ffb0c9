package fraction

import (
	"math/big"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/core/euclid"
)

// traceOf returns the continued fraction of a problem that the lesson accepts, and its last index.
func traceOf(p *lesson.Problem) (t continued, n int) {
	if p.Method.Name == "evaluate" {
		t = euclid.FromQuotients(integers(p.List("quotients")), p.Ring.Meter())
	} else {
		t = euclid.ContinuedFraction(p.Int("a"), p.Int("b"), p.Ring.Meter())
	}
	return t, t.Divisions()
}

func stackedConvergent(t continued, i int) *f.Node {
	h, k := t.Convergent(i)
	return f.New(`\frac{#1}{#2}`, h, k)
}

// upTo returns [q₁; q₂, …, qᵢ].
func upTo(t continued, i int) *f.Node {
	return brackets(i, i, func(j int) *f.Node { return chain.Q(t, j) })
}

func showFromEuclid(p *lesson.Problem, on *lesson.Instance) {
	t, _ := traceOf(p)
	t = euclid.ContinuedFraction(t.Remainder(0), t.Remainder(1), p.Ring.Meter()) // typed quotients may end with a 1, unlike Euclid's
	n, r := t.Divisions(), t.Remainder
	on.Math(0, `a = #1, \quad b = #2, \quad n = #3`, r(0), r(1), n)
	on.Each(1, 1, n, func(i int) *f.Node {
		return f.New(`\frac{#1}{#2} = #3 + \frac{#4}{#2}`, r(i-1), r(i), chain.Q(t, i), r(i+1))
	})
	on.Math(2, `\frac{#1}{#2} = #3`, r(n-1), r(n), chain.Q(t, n))
	on.Math(3, `\frac{#1}{#2} = #3`, r(0), r(1), upTo(t, n))
}

func showConvergents(p *lesson.Problem, on *lesson.Instance) {
	t, n := traceOf(p)
	on.Math(0, `#1, \quad n = #2`, upTo(t, n), n)
	on.Each(1, 1, n, func(i int) *f.Node { return f.New(`#1 = #2`, upTo(t, i), stackedConvergent(t, i)) })
	on.Each(2, 1, n, func(i int) *f.Node {
		h, k := t.Convergent(i)
		lastH, lastK := t.Convergent(i - 1)
		return f.New(`#1 × #2 - #3 × #4 = #5`, h, lastK, lastH, k, 1-2*(i%2))
	})
	on.Each(3, 1, n, func(i int) *f.Node {
		h, k := t.Convergent(i)
		return f.New(`\gcd(#1, #2) = 1`, h, k)
	})
}

func showClosingIn(p *lesson.Problem, on *lesson.Instance) {
	t, n := traceOf(p)
	if on.Unless(n > 1, lesson.OutsideHypotheses) {
		return
	}
	k := func(i int) *big.Int { _, k := t.Convergent(i); return k }
	on.Math(0, `a/b = #1 = #2`, stackedConvergent(t, n), upTo(t, n))
	on.Each(1, 1, n-1, func(i int) *f.Node {
		return f.New(`#1 - #2 = \frac{#3}{#4 × #5}`, stackedConvergent(t, i+1), stackedConvergent(t, i), 2*(i%2)-1, k(i), k(i+1))
	})
	on.Each(2, 1, n-1, func(i int) *f.Node { return f.New(`k_{#1} k_{#2} = #3`, i, i+1, new(big.Int).Mul(k(i), k(i+1))) })
	on.Each(3, 1, n-1, func(i int) *f.Node {
		return f.New([]string{`#1 > #2 ≥ #3`, `#1 < #2 ≤ #3`}[i%2], stackedConvergent(t, i), stackedConvergent(t, n), stackedConvergent(t, i+1))
	})
}
