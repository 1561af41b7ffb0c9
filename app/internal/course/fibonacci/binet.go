package fibonacci

import (
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/fibonacci"
	"ardoise/core/ring"
)

// surd returns x, the power k of φ, or with a minus sign its conjugate.
func surd(x fibonacci.Surd, k int, sign string, mark func(*f.Node) *f.Node) *f.Node {
	p, q := mark(f.Of(x.P).Key("p", k)), mark(term(k, x.Q, f.Remainder))
	if x.Q.BitLen() == 1 {
		return f.New(`\cfrac{#1`+sign+`#2}{2}`, p, mark(f.New(`\sqrt{5}`)))
	}
	return f.New(`\cfrac{#1`+sign+`#2\sqrt{5}}{2}`, p, q)
}

func solveBinet(n int, meter *ring.Meter) *lesson.Solution {
	trace := fibonacci.Binet(n, meter)
	explain := func(sentence text.T) func(s *work.Step, x, y fibonacci.Surd) {
		return func(s *work.Step, x, y fibonacci.Surd) { s.Then(sentence, x.P, x.Q, y.P, f.Of(y.Q).As(f.Remainder)) }
	}
	l := &ladder[fibonacci.Surd]{
		Trace: trace.Trace, n: n, walk: newWalk(n), base: "φ", products: surdProducts,
		write:   func(x fibonacci.Surd, k int, mark func(*f.Node) *f.Node) *f.Node { return surd(x, k, "+", mark) },
		squared: explain(surdSquared), multiplied: explain(surdMultiplied),
	}
	const heading = `F_n = \cfrac{φ^n - ψ^n}{\sqrt{5}}, \quad \dividend{φ}, ψ = \cfrac{1 ± \sqrt{5}}{2}`
	return &lesson.Solution{Results: result(n, trace.Value()), Write: func(w *work.Page) {
		answer := newAnswer(w, trace.Value())
		l.climb(w, binetPlan, heading, answer)
		w.Step(func(s *work.Step) {
			s.Say(readLine, conjugating, n)
			s.Line(`ψ^{#1} = #2`, f.Of(n).As(f.Quotient), surd(trace.Power(), n, "-", func(x *f.Node) *f.Node { return s.New(x) }))
		})
		w.Step(func(s *work.Step) {
			s.Say(readLine, subtracting, n, answer)
			s.Then(conclusion, n, answer)
			writeAnswer(s, n, answer)
		})
	}}
}
