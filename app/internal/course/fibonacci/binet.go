package fibonacci

import (
	"math/big"

	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/core/fibonacci"
)

var five = work.Constant(big.NewInt(5))

// surd returns (p + q√5)/2, or with a minus sign its conjugate.
func surd(p any, sign string, q any) *f.Node { return f.New(`\cfrac{#1`+sign+`#2\sqrt{5}}{2}`, p, q) }

func (u sequence) solveBinet() *lesson.Solution {
	trace := fibonacci.Binet(u.n, u.meter)
	weight, product := trace.From(u.start, u.meter)
	l := &ladder[fibonacci.Surd]{
		Trace: trace.Trace, sequence: u, base: "φ", products: residue.Multiplications, task: binetTask,
		declare: declareSurd, square: squareSurd, multiply: multiplySurd,
		write: func(x []*work.Cell) *f.Node { return surd(x[0].Place(), "+", x[1].Place()) },
	}
	const roots = `, \quad \dividend{φ}, ψ = \cfrac{1 ± \sqrt{5}}{2}`
	return &lesson.Solution{Results: u.result(product.Q), Write: func(w *work.Page) {
		answer := u.newAnswer(w, product.Q)
		var x []*work.Cell
		difference := f.New(`φ^{#1} - ψ^{#1}`, u.n)
		if u.isUsual() {
			x = l.climb(w, binetPlan, f.New(`F_n = \cfrac{φ^n - ψ^n}{\sqrt{5}}`+roots))
			w.Step(func(s *work.Step) {
				s.Say(readLine, conjugating, u.n)
				s.Line(`ψ^{#1} = #2`, f.Of(u.n).As(f.Quotient), surd(s.New(x[0]), "-", s.New(x[1])))
			})
		} else {
			power := l.climb(w, binetPlan, f.New(`u_n = \cfrac{wφ^n - \bar{w}ψ^n}{\sqrt{5}}, \quad w = u_1 - u_0 ψ`+roots))
			x, difference = []*work.Cell{w.Cell("p", `p`, "", product.P), w.Cell("q", `q`, f.Remainder, product.Q)}, f.New(`wφ^{#1} - \bar{w}ψ^{#1}`, u.n)
			w.Step(func(s *work.Step) {
				of := func(template string) work.Term {
					return rule(template, power, work.Constant(weight.P), work.Constant(weight.Q), five)
				}
				s.Say(readLine, weighting, u.n)
				s.Write(x[0], of(`(#3 × #1 + #5 × #4 × #2)/2`)).Slip(notHalved, of(`#3 × #1 + #5 × #4 × #2`))
				s.Write(x[1], of(`(#3 × #2 + #4 × #1)/2`)).Slip(notHalved, of(`#3 × #2 + #4 × #1`))
				s.Line(`wφ^{#1} = #2 × φ^{#1} = #3`, f.Of(u.n).As(f.Quotient), surd(weight.P, "+", weight.Q), surd(x[0].Place(), "+", x[1].Place()))
			})
		}
		w.Step(func(s *work.Step) {
			s.Say(readLine, subtracting, difference, answer)
			s.Then(conclusion, answer.Name, answer)
			s.Write(answer, x[1]).Slip(wrongEntry, x[0])
			s.Line(`#1 = #2`, answer.Name, answer.Place().FromKey(x[1].Key).Boxed())
		})
	}}
}

// declareSurd returns the integers pₖ and qₖ of φᵏ = (pₖ + qₖ√5)/2.
func declareSurd(w *work.Page, x fibonacci.Surd, k, i int) []*work.Cell {
	p, q := w.Indexed("p", i, "", x.P), w.Indexed("q", i, f.Remainder, x.Q)
	p.Name, q.Name = f.New(`p_{#1}`, k), f.New(`q_{#1}`, k)
	return []*work.Cell{p, q}
}

func squareSurd(s *work.Step, x, y []*work.Cell) {
	s.Write(y[0], rule(`(#1^2 + #3 × #2^2)/2`, x, five)).Slip(notHalved, rule(`#1^2 + #3 × #2^2`, x, five)).Slip(entriesSquared, rule(`#1^2`, x))
	s.Write(y[1], rule(`#1 × #2`, x)).Slip(notHalved, rule(`2 × #1 × #2`, x)).Slip(entriesSquared, rule(`#2^2`, x))
	s.Then(expanding, y[0].Calculation(), y[0], y[1].Calculation(), y[1])
}

func multiplySurd(s *work.Step, x, y []*work.Cell) {
	s.Write(y[0], rule(`(#1 + #3 × #2)/2`, x, five)).Slip(notHalved, rule(`#1 + #3 × #2`, x, five))
	s.Write(y[1], rule(`(#1 + #2)/2`, x)).Slip(notHalved, rule(`#1 + #2`, x))
	s.Then(expanding, y[0].Calculation(), y[0], y[1].Calculation(), y[1])
}
