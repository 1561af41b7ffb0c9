package congruence

import (
	"math/big"
	"strconv"
	"strings"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/core/congruence"
	"ardoise/core/ring"
)

// A table holds the remainders of P(x) modulo m, where P is the equation's difference.
type table struct {
	*equation
	congruence.Table
}

func (t table) solution(i int) lesson.Value { return big.NewInt(int64(t.Solutions[i])) }

// write tries every x from 0 to m − 1.
func (t table) write(w *work.Page) {
	m, last := w.Cell("m", `m`, f.Divisor, t.modulus), len(t.Values)-1
	rests := w.Sequence("r", f.Remainder, 0, last, func(x int) lesson.Value { return big.NewInt(int64(t.Values[x])) })
	w.Task(len(t.Values), tableTask, t.unknown)
	w.Counts(func() []scene.Count {
		return []scene.Count{{Label: tried, Value: rests.Reached() + 1, Against: f.Say(outOf, len(t.Values))}}
	})

	w.Step(func(s *work.Step) {
		s.Say(0, tableOpening, t.unknown, last)
		t.state(s, m)
		w.Aside.Picture(func() *scene.Picture { return t.clock(w, rests) })
	})
	w.Step(func(s *work.Step) {
		s.Say(formLine, oneSide, t.unknown)
		s.Restate(`P(#1) = #2`, t.unknown, written(t.difference, t.unknown))
		w.Work.Draw(func() scene.Block { return t.values(w, rests, m) })
	})
	w.Each(0, last, func(s *work.Step, x int) {
		r := s.Write(rests.At(x), work.Calc(`#1 \mod #2`, t.at(t.difference, x, t.Values[x]), m)).Because(valueReason, t.unknown, x).Modulo(m)
		if w.Practising() && len(t.right) > 0 && len(t.Values) <= work.MostCells {
			alone := congruence.Tabulate(integers(t.left), len(t.Values), nil)
			r.Slip(rightForgotten, work.Calc(`#1 \mod #2`, t.at(t.left, x, alone.Values[x]), m))
		}
		if s.Say(tryLine, trying, x, written(t.difference, f.Of(x)), r, m); t.Values[x] == 0 {
			s.Then(found, x)
		}
	})
	w.Step(func(s *work.Step) {
		if len(t.Solutions) == 0 {
			s.Say(tryLine, noZero)
			noSolution(w)
			return
		}
		s.Say(tryLine, zeros, t.unknown, len(t.Solutions), m)
		t.answer(s, m, big.NewInt(int64(len(t.Solutions))), func(i *big.Int) *f.Node {
			return s.New(t.Solutions[i.Int64()]).As(f.Quotient).Boxed()
		})
	})
}

// at returns p(x) as a term. Only its remainder matters, so that stands for its value.
func (t table) at(p ring.Poly, x, remainder int) work.Term {
	return work.Written(f.New(`(#1)`, written(p, f.Of(x))), big.NewInt(int64(remainder)))
}

// values returns the table so far, with its zeros boxed.
func (t table) values(w *work.Page, rests *work.Sequence, m *work.Cell) scene.Block {
	grid := w.Across(t.letter, rests)
	grid.Title = f.Say(tableTitle, t.unknown, m)
	return grid.Map(func(n *f.Node) *f.Node {
		x, err := strconv.Atoi(strings.TrimPrefix(n.Tag.Key, "r:"))
		if err != nil || w.Practising() || x > rests.Reached() || t.Values[x] != 0 {
			return nil
		}
		return n.Boxed()
	})
}
