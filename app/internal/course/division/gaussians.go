package division

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	"ardoise/app/internal/notation/scene"
)

// rounding is a division in Z[i].
type rounding struct{ outcome }

func solveGaussians(p *lesson.Problem) *lesson.Solution {
	a, b := p.Value("a"), p.Value("b")
	q, r := p.Ring.DivMod(a, b)
	t := rounding{outcome{a, b, q, r}}
	return t.solution(t.write)
}

// write divides exactly among the complex numbers, rounds to get q, and takes what is left for r.
func (t rounding) write(w *work.Page) {
	a, b, q, r := t.cells(w)
	d, conjugate := chain.Division{Page: w, A: a, B: b}, chain.Conjugate(t.b)
	lattice := chain.Lattice{A: t.a, B: t.b}
	w.Task(0, gaussianTask)

	w.Step(func(s *work.Step) {
		s.Say(0, gaussianOpening, a, b)
		s.Line(conclusion, a, b, q.Name.As(q.Role), r.Name.As(r.Role))
		w.Aside.Picture(func() *scene.Picture { return lattice.Picture() })
	})
	w.Step(func(s *work.Step) {
		s.Say(exactLine, byConjugate, conjugate, chain.Norm(t.b))
		s.Line(`a/b = #1 × #2 / #3 = #4`, a, conjugate, chain.Norm(t.b), s.New(chain.ExactQuotient(t.a, t.b)))
	})
	w.Step(func(s *work.Step) {
		s.Say(roundLine, roundToNearest, d.WriteQuotient(s, q))
		s.Line(`q = #1`, q.Place())
		lattice.Q, lattice.Fresh = t.q, s.Now()
	})
	w.Step(func(s *work.Step) {
		s.Say(restLine, gaussianRest, a, w.Ring.Sub(t.a, t.r), d.WriteRemainder(s, r, q, nil))
		s.Line(`r = #1 = #2`, r.Calculation(), r.Place())
		lattice.R, lattice.Fresh = t.r, s.Now()
	})
	w.Step(func(s *work.Step) {
		s.Say(returnLine, smallerNorm, chain.Norm(t.r), chain.Norm(t.b), q, r)
		s.Line(conclusion, a, b, q.Formula().Boxed(), r.Formula().Boxed())
	})
}
