package fibonacci

import (
	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/fibonacci"
	"ardoise/core/ring"
)

var (
	binetPlan = text.T{
		EN: "Binet's formula needs $φ^{#1}$. We keep each power as $(p + q\\sqrt{5})/2$, with integers $p$ and $q$, so that nothing is rounded.",
		FR: "La formule de Binet demande $φ^{#1}$. On écrit chaque puissance $(p + q\\sqrt{5})/2$, avec $p$ et $q$ entiers : ainsi rien n'est arrondi.",
	}
	surdSquared = text.T{
		EN: "Then $p = (#1^2 + 5 × #2^2)/2 = #3$ and $q = #1 × #2 = #4$.",
		FR: "Il vient $p = (#1^2 + 5 × #2^2)/2 = #3$ et $q = #1 × #2 = #4$.",
	}
	surdMultiplied = text.T{
		EN: "Then $p = (#1 + 5 × #2)/2 = #3$ and $q = (#1 + #2)/2 = #4$.",
		FR: "Il vient $p = (#1 + 5 × #2)/2 = #3$ et $q = (#1 + #2)/2 = #4$.",
	}
	conjugating = text.T{
		EN: "Changing the sign of $\\sqrt{5}$ turns $φ$ into $ψ$, and preserves products. So $ψ^{#1}$ costs nothing more.",
		FR: "Changer le signe de $\\sqrt{5}$ transforme $φ$ en $ψ$ et respecte les produits : $ψ^{#1}$ ne coûte rien de plus.",
	}
	subtracting = text.T{
		EN: "In $φ^{#1} - ψ^{#1}$ the rational parts cancel, which leaves $#2\\sqrt{5}$.",
		FR: "Dans $φ^{#1} - ψ^{#1}$, les parties rationnelles se simplifient et il reste $#2\\sqrt{5}$.",
	}
	surdProducts = text.T{EN: "Products in Q(√5)", FR: "Produits dans Q(√5)"}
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
	explain := func(sentence text.T) func(x, y fibonacci.Surd) f.Prose {
		return func(x, y fibonacci.Surd) f.Prose { return f.Say(sentence, x.P, x.Q, y.P, f.Of(y.Q).As(f.Remainder)) }
	}
	l := &ladder[fibonacci.Surd]{
		Trace: trace.Trace, n: n, base: "φ", products: surdProducts,
		write:   func(x fibonacci.Surd, k int, mark func(*f.Node) *f.Node) *f.Node { return surd(x, k, "+", mark) },
		squared: explain(surdSquared), multiplied: explain(surdMultiplied),
	}
	var script lesson.Script
	l.schedule(&script)
	conjugate, ending := script.Add(1), script.Add(1)
	const heading = `F_n = \cfrac{φ^n - ψ^n}{\sqrt{5}}, \quad \dividend{φ}, ψ = \cfrac{1 ± \sqrt{5}}{2}`
	return &lesson.Solution{Steps: script.Steps, Results: result(n, trace.Value()), Frame: func(step int, view scene.View) scene.Frame {
		frame := l.frame(step, heading, ending.Has(step), view)
		if now := conjugate.Has(step); conjugate.Begun(step) {
			mirrored := surd(trace.Power(), n, "-", func(x *f.Node) *f.Node { return x.FreshIf(now) })
			frame.Work = append(frame.Work, residue.Line(now, `ψ^{#1} = #2`, f.Of(n).As(f.Quotient), mirrored))
		}
		switch value := term(n, trace.Value(), f.Remainder); {
		case step == 0:
			frame.Sentence = f.Say(binetPlan, n)
		case conjugate.Has(step):
			frame.Sentence, frame.Line = f.Say(conjugating, n), readLine
		case ending.Has(step):
			frame.Sentence, frame.Line = f.Say(subtracting, n, value).Then(f.Say(conclusion, n, value)), readLine
			frame.Work = append(frame.Work, answer(n, value.From("F", n)))
		default:
			frame.Sentence, frame.Line = l.explain(step)
		}
		return frame
	}}
}
