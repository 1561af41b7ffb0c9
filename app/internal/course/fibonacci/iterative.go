package fibonacci

import (
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/core/fibonacci"
)

// A loop is the iterative method, which adds its way up to term n.
type loop struct {
	*fibonacci.Sequence
	sequence
}

func (u sequence) solveIterative() *lesson.Solution {
	l := loop{u.start.Iterative(u.n, u.meter), u}
	return &lesson.Solution{Write: l.write, Results: u.result(l.Value())}
}

func (l loop) write(w *work.Page) {
	terms := w.Sequence(l.letter(), f.Remainder, 0, max(1, l.n), func(k int) work.Value { return l.term(k, l.Term) }).Keyed("f")
	F, answer := terms.At, l.newAnswer(w, l.Value())
	w.Task(l.n, loopTask, answer.Name)
	w.Counts(func() []scene.Count {
		count := scene.Count{Label: additions, Value: max(0, terms.Reached()-1)}
		if l.n > 0 {
			count.Against = f.Say(inAll, f.New(`n - 1`), l.n-1)
		}
		return []scene.Count{count}
	})

	w.Step(func(s *work.Step) {
		s.Say(0, loopPlan, answer.Name)
		s.Line(`#1 = \divisor{#2} + \dividend{#3}`, l.name(f.New(`k`)), l.name(f.New(`k - 2`)), l.name(f.New(`k - 1`)))
		if l.n > 0 && l.isUsual() {
			w.Aside.Picture(func() *scene.Picture {
				return spiral(max(0, terms.Reached()), !answer.Written(), F)
			})
		}
		loopCost.show(w)
	})
	right := scene.Column{Align: scene.Right}
	sums := &scene.Table{Name: "sums", Columns: []scene.Column{{Align: scene.Left}, {}, right, {}, right, {}, right}}
	w.Step(func(s *work.Step) {
		s.Say(firstTermsLine, loopStart, F(0).Name, F(0), F(1).Name, F(1))
		s.Copy(F(0), F(1))
		w.Work.Add(sums)
		for k := range 2 {
			s.Row(sums, F(k).Name, nil, nil, nil, nil, `{}={}`, F(k).Place())
		}
	})
	w.Rows(sums, 2, l.n, func(s *work.Step, k int) {
		s.Say(addLine, loopStep, F(k).Name, F(k-2).As(f.Divisor), F(k-1).As(f.Dividend), F(k), F(k-2).Name)
		writeSum(s, F(k), F(k-2), F(k-1))
		s.Row(sums, F(k).Name, `{}={}`, F(k-2).Arriving(s, f.Divisor), `{}+{}`, F(k-1).Arriving(s, f.Dividend), `{}={}`, F(k).Place())
	})
	w.Step(func(s *work.Step) {
		s.Say(loopReturnLine, conclusion, answer.Name, answer)
		s.Then(loopEnd)
		l.conclude(s, answer, F(l.n))
		s.Line(`#1 = #2`, answer.Name, answer.Place().From("f", l.n).Boxed())
	})
}

// writeSum works out a term from the two before it.
func writeSum(s *work.Step, term *work.Cell, x, y work.Term) {
	s.Write(term, work.Calc(`#1 + #2`, x, y)).
		Slip(work.Subtracted, work.Calc(`#1 - #2`, x, y)).Slip(work.Subtracted, work.Calc(`#2 - #1`, x, y)).
		Slip(termTwice, work.Calc(`#1 + #1`, x)).Slip(termTwice, work.Calc(`#1 + #1`, y))
}

// conclude copies the answer from the last sum. Where there is no sum, it is all that practice can ask for.
func (u sequence) conclude(s *work.Step, answer *work.Cell, last work.Term) {
	if u.n < 2 {
		s.Write(answer, last)
	} else {
		s.Copy(answer.Following(last))
	}
}
