package bezout

import (
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// A recursion is the recursive method. Call k is on (rₖ, rₖ₊₁), for k from 0 to n, and returns (rₙ, uₖ, vₖ).
type recursion struct {
	*board
	climb climb
	// calling and returning say what the step in view does, if either.
	calling, returning bool
}

// deepest returns the last call that has been made, and answered the first that has its answer: n + 1 if none has.
func (c *recursion) deepest() int  { return c.Quotients.Reached() }
func (c *recursion) answered() int { return c.climb.vs.Reached() }

// depth returns the number of calls on the stack.
func (c *recursion) depth() int { return min(c.deepest(), c.answered()) + 1 }

// recurse makes a call for each division, then returns from each.
func (b *board) recurse() {
	w, n, c := b.w, b.N, &recursion{board: b, climb: b.newClimb()}
	r, u, v := b.R, c.climb.us.At, c.climb.vs.At
	w.Counts(func() []scene.Count {
		return []scene.Count{b.run.DivisionCount(c.deepest()), {Label: depthLabel, Value: c.depth(), Against: f.Say(depthBound)}}
	})

	b.open(recursiveTask, recursivePlan, func() {
		w.Work.Draw(c.calls)
		w.Aside.Picture(c.stack)
	})
	w.Each(1, n, func(s *work.Step, k int) {
		b.WriteQuotient(s, k)
		b.WriteRemainder(s, k)
		s.Say(callLine, call, k-1)
		b.ThenValues(s, holdsHere, b.Equation(k))
		c.calling = s.Now()
	})
	w.Step(func(s *work.Step) {
		s.Say(baseLine, base, r(n))
		s.Write(u(n), work.Constant(w.Ring.One())).Because(deepestCall)
		s.Write(v(n), work.Constant(w.Ring.Zero())).Because(deepestCall)
		c.returning = s.Now()
	})
	w.Each(1, n, func(s *work.Step, returns int) {
		k := n - returns
		c.climb.writeAbove(s, k+1)
		s.Say(returnLine, unwind, k)
		b.ThenValues(s, becomes, u(k+1), v(k+1), v(k))
		s.Scratch(`u' - qv' = #1 = #2`, s.Gathered(v(k).Rule()), v(k))
		c.returning = s.Now()
	})
	b.remarks = &w.Work
	b.conclude(&w.Work, recursiveSource, u(0), v(0))
}

// calls returns the table of the calls. It fills downwards with a, b and q, then upwards with u and v.
func (c *recursion) calls() scene.Block {
	heads := scene.Heads(`k`, `\dividend{a}`, `\divisor{b}`, `\quotient{q}`, c.U.Name.As(f.Coefficient), c.V.Name.As(f.Coefficient))
	grid := &scene.Table{Name: "calls", Ruled: true, Rows: []scene.Row{heads}, Columns: make([]scene.Column, len(heads.Cells))}
	for i := 1; i < len(grid.Columns) && !c.w.Ring.Polynomial; i++ {
		grid.Columns[i].Align = scene.Right
	}
	// A long table follows the work down, then up.
	view, total, deepest, answered := c.w.View, c.N+1, c.deepest(), c.answered()
	first, last := view.First(deepest+1, total), deepest
	if answered < total && view.First(total, total) > 0 {
		first, last = answered, deepest-view.First(total-answered, total)
	}
	grid.Gap(first)
	for k := first; k <= last; k++ {
		a, u := c.R(k), c.climb.us.At(k).Place()
		calling, returning := c.calling && k == deepest, c.returning && k == answered
		dividend, divisor := a.As(f.Dividend), c.R(k+1).Place().As(f.Divisor)
		var q any
		if k < c.N {
			q = c.Q(k + 1).Place()
		}
		if calling {
			dividend = dividend.FromKey(a.Key)
		}
		if returning && q != nil {
			u = u.From("v", k+1)
		}
		grid.Add(calling || returning, scene.Cell{Math: f.Of(k), Head: true}, dividend, divisor, q, u, c.climb.vs.At(k).Place())
		if k < deepest {
			work.Opens(grid, c.Opening(k+1))
		}
	}
	if last < deepest {
		grid.Add(false, scene.Cell{Words: f.Say(deeperCalls, deepest), Span: len(grid.Columns)})
	}
	return grid
}
