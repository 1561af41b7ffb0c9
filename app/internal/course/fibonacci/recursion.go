package fibonacci

import (
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/fibonacci"
	"ardoise/core/ring"
)

// A recursion shows the naive or the memoised tree. Its steps are the tree's, and a last one to conclude.
type recursion struct {
	*fibonacci.Tree
	n        int
	memoised bool
	// census[j][k] is the number of calls to F(k) in a naive call to F(j).
	census [][]int
}

func solveTree(n int, memoised bool, meter *ring.Meter) *lesson.Solution {
	r := &recursion{n: n, memoised: memoised}
	if memoised {
		r.Tree = fibonacci.Memoised(n, meter)
	} else {
		r.Tree, r.census = fibonacci.Naive(n, meter), census(n)
	}
	results := append(result(n, r.Value()), lesson.Result{Name: "calls", Value: r.Calls(r.Steps())})
	return &lesson.Solution{Write: r.write, Results: results}
}

func (r *recursion) term(k int, role f.Role) *f.Node { return term(k, r.Term(k), role) }

// write follows the calls through the tree, which is drawn as it stands at the step in view.
func (r *recursion) write(w *work.Page) {
	answer, done := newAnswer(w, r.Value()), min(w.InView(), r.Steps())
	calls := r.Calls(done)
	w.Counts(func() []scene.Count { return r.counts(calls, done-calls) })

	var walk *walk
	w.Step(func(s *work.Step) {
		walk = r.walkTo(w.InView(), w.View)
		if w.Work.Add(walk.tree()); r.memoised {
			s.Say(0, memoPlan, r.n)
			w.Aside.Add(r.memory(done-calls+1, walk.current()))
			memoCost.show(w, answer)
		} else {
			s.Say(0, naivePlan, r.n)
			w.Aside.Add(walk.bars())
			naiveCost.show(w, answer)
		}
	})
	w.Each(1, r.Steps(), func(s *work.Step, step int) {
		if s.Now() {
			r.explain(s, *walk.current(), step)
		}
	})
	w.Step(func(s *work.Step) {
		s.Copy(answer)
		switch s.Say(sumLine, conclusion, r.n, answer); {
		case r.n < 2:
			s.Say(leafLine, conclusion, r.n, answer)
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
		count.Against = f.Say(inAll, f.New(`2F_{n+1} - 1`), 2*int(r.Term(r.n).Int64()+r.Term(r.n-1).Int64())-1)
	}
	return []scene.Count{count, {Label: additions, Value: sums}}
}

// explain says why a step enters a call, or what the call returns.
func (r *recursion) explain(s *work.Step, c fibonacci.Call, step int) {
	k, value := c.N, r.term(c.N, f.Remainder)
	enter := func(sentence text.T) {
		s.Say(callsLine, sentence, name(k), name(k-1).As(f.Dividend), name(k-2).As(f.Divisor))
	}
	switch {
	case c.IsLeaf() && r.memoised:
		s.Say(leafLine, lookedUp, name(k), value)
	case c.IsLeaf():
		s.Say(leafLine, baseCase, name(k), value)
	case step == c.Last:
		if s.Say(sumLine, summing, name(k), r.term(k-1, f.Dividend), r.term(k-2, f.Divisor), value); r.memoised {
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
