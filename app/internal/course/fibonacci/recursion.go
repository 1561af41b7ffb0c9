package fibonacci

import (
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/fibonacci"
)

// A recursion shows the naive or the memoised tree. Its steps are the tree's, and a last one to conclude.
type recursion struct {
	*fibonacci.Tree
	sequence
	memoised bool
	// census[j][k] is the number of calls to F(k) in a naive call to F(j).
	census [][]int
	// levels[d] is the number of calls at depth d in the naive tree.
	levels []int
}

func (u sequence) solveTree(memoised bool) *lesson.Solution {
	r := &recursion{sequence: u, memoised: memoised}
	if memoised {
		r.Tree = u.start.Memoised(u.n, u.meter)
	} else {
		r.Tree, r.census = u.start.Naive(u.n, u.meter), census(u.n)
		r.levels = r.Levels(mostNaive)
	}
	results := append(u.result(r.Value()), lesson.Result{Name: "calls", Value: r.Calls(r.Steps())})
	return &lesson.Solution{Write: r.write, Results: results}
}

// value returns the value of term k.
func (r *recursion) value(k int, role f.Role) *f.Node {
	return f.Of(r.term(k, r.Term)).As(role).Key("f", k)
}

// returned declares the cell of what a call returns. A call that reads the table shares the cell of the call that wrote it.
func (r *recursion) returned(w *work.Page, c fibonacci.Call) *work.Cell {
	if r.memoised && c.N >= 2 {
		c.First = r.n - c.N + 1 // the first calls go straight down from n
	}
	cell := w.Indexed("p", c.First, f.Remainder, r.term(c.N, r.Term))
	cell.Name = r.name(c.N)
	return cell
}

// write follows the calls through the tree, which is drawn as it stands at the step in view.
func (r *recursion) write(w *work.Page) {
	answer, done := r.newAnswer(w, r.Value()), min(w.InView(), r.Steps())
	calls := r.Calls(done)
	w.Task(r.n, treeTask, answer.Name)
	w.Counts(func() []scene.Count { return r.counts(calls, done-calls) })

	sums := &scene.Table{Columns: []scene.Column{{Align: scene.Left}, {Align: scene.Left}}}
	w.Step(func(s *work.Step) {
		walk := r.walkTo(w.InView())
		if w.Work.Draw(func() scene.Block { return walk.tree(w) }); r.memoised {
			s.Say(0, memoPlan, answer.Name)
			w.Aside.Picture(func() *scene.Picture { return r.memory(done-calls+1, walk.current()) })
			memoCost.show(w)
		} else {
			s.Say(0, naivePlan, answer.Name, r.name(1), r.name(0))
			w.Aside.Picture(walk.bars)
			naiveCost.show(w)
		}
		if w.Practising() {
			w.Aside.Add(sums)
		}
	})
	w.Each(1, r.Steps(), func(s *work.Step, step int) {
		c := r.Path(step, 1)[0]
		if s.Now() {
			r.explain(s, c, step)
		}
		if inner := r.Children(c); inner != nil && step == c.Last {
			sum, x, y := r.returned(w, c), r.returned(w, inner[0]), r.returned(w, inner[1])
			writeSum(s, sum, x, y)
			s.Row(sums, sum.Name, f.New(`{} = #1 + #2 = #3`, x.As(f.Dividend), y.As(f.Divisor), sum.Place()))
		}
	})
	w.Step(func(s *work.Step) {
		r.conclude(s, answer, r.returned(w, r.Root()))
		switch s.Say(sumLine, conclusion, answer.Name, answer); {
		case r.n < 2:
			s.Say(leafLine, conclusion, answer.Name, answer)
		case r.n < 4: // no subtree is repeated yet
		case r.memoised:
			s.Then(pruned, calls)
		default:
			s.Then(wasted, calls, r.n+1)
		}
	})
}

func (r *recursion) counts(calls, sums int) []scene.Count {
	count := scene.Count{Label: callsLabel, Value: calls}
	switch {
	case r.n == 0:
	case r.memoised:
		count.Against = f.Say(inAll, f.New(`2n - 1`), 2*r.n-1)
	default:
		count.Against = f.Say(inAll, f.New(`2F_{n+1} - 1`), r.Calls(r.Steps()))
	}
	return []scene.Count{count, {Label: additions, Value: sums}}
}

// explain says why a step enters a call, or what the call returns.
func (r *recursion) explain(s *work.Step, c fibonacci.Call, step int) {
	k, value, name := c.N, r.value(c.N, f.Remainder), r.name
	enter := func(sentence text.T) {
		s.Say(callsLine, sentence, name(k), name(k-1).As(f.Dividend), name(k-2).As(f.Divisor))
	}
	switch {
	case c.IsLeaf() && r.memoised:
		s.Say(leafLine, lookedUp, name(k), value)
	case c.IsLeaf():
		s.Say(leafLine, baseCase, name(k), value)
	case step == c.Last:
		if s.Say(sumLine, summing, name(k), r.value(k-1, f.Dividend), r.value(k-2, f.Divisor), value); r.memoised {
			s.Then(noting)
		}
	case r.memoised:
		enter(notInTable)
	case c.Repeat:
		enter(again)
	default:
		enter(entering)
	}
}
