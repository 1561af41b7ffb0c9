package fibonacci

import (
	"math/big"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/core/fibonacci"
	"ardoise/core/ring"
)

// A loop is the iterative method, which adds its way up to Fₙ.
type loop struct {
	*fibonacci.Sequence
	n int
}

func solveIterative(n int, meter *ring.Meter) *lesson.Solution {
	l := loop{fibonacci.Iterative(n, meter), n}
	return &lesson.Solution{Write: l.write, Results: result(n, l.Value())}
}

func (l loop) write(w *work.Page) {
	terms := w.Sequence("F", f.Remainder, 0, max(1, l.n), func(k int) work.Value {
		if k < 2 {
			return big.NewInt(int64(k))
		}
		return l.Term(k)
	})
	F, answer := terms.At, newAnswer(w, l.Value())
	w.Counts(func() []scene.Count {
		count := scene.Count{Label: additions, Value: max(0, terms.Reached()-1)}
		if l.n > 0 {
			count.Against = f.Say(inAll, f.New(`n - 1`), l.n-1)
		}
		return []scene.Count{count}
	})

	w.Step(func(s *work.Step) {
		s.Say(0, loopPlan, l.n)
		s.Line(`F_k = \divisor{F_{k-2}} + \dividend{F_{k-1}}`)
		if l.n > 0 {
			w.Aside.Picture(func() *scene.Picture {
				return spiral(max(0, terms.Reached()), !answer.Written(), func(k int, role f.Role) *f.Node { return F(k).As(role) })
			})
		}
		loopCost.show(w, answer)
	})
	right := scene.Column{Align: scene.Right}
	sums := &scene.Table{Name: "sums", Digits: 12, Columns: []scene.Column{{Align: scene.Left}, {}, right, {}, right, {}, right}}
	w.Step(func(s *work.Step) {
		s.Say(firstTermsLine, loopStart)
		s.Copy(F(0), F(1))
		w.Work.Add(sums)
		for k := range 2 {
			s.Row(sums, F(k).Name, nil, nil, nil, nil, `{}={}`, F(k).Place())
		}
	})
	w.Rows(sums, 2, l.n, func(s *work.Step, k int) {
		s.Say(addLine, loopStep, k, F(k-2).As(f.Divisor), F(k-1).As(f.Dividend), F(k), k-2)
		s.Write(F(k), work.Calc(`#1 + #2`, F(k-2), F(k-1)))
		s.Row(sums, F(k).Name, `{}={}`, F(k-2).Arriving(s, f.Divisor), `{}+{}`, F(k-1).Arriving(s, f.Dividend), `{}={}`, F(k).Place())
	})
	w.Step(func(s *work.Step) {
		s.Say(loopReturnLine, conclusion, l.n, answer)
		s.Then(loopEnd)
		writeAnswer(s, l.n, answer)
	})
}
