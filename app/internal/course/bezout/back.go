package bezout

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// substituteBack makes Euclid's divisions, then works back through them.
func (b *board) substituteBack() {
	w, divisions, n, c := b.w, b.divisions, b.Divisions(), b.newClimb()
	q, r, u, v := divisions.Q, divisions.R, c.us.At, c.vs.At
	w.Counts(func() []scene.Count {
		return b.Counts(divisions.Quotients.Reached(), b.BackOps(min(n, c.vs.Reached())))
	})

	divided := divisions.NewLines()
	divided.Title, divided.Small = f.Say(divisionsTitle), true
	lines := &scene.Table{Digits: 9, Terms: 5, Columns: []scene.Column{{Align: scene.Right}, {Align: scene.Left}}}
	b.open(backTask, backPlan, func() {
		if b.named() { // the divisions take the whole width
			b.remarks = &w.Work
		}
		w.Work.Draw(b.goal)
		b.remarks.Add(divided)
		w.Work.Add(lines)
	})
	w.Rows(divided, 1, n, func(s *work.Step, k int) {
		if divisions.Divide(s, divided, k); b.named() {
			row := &divided.Rows[len(divided.Rows)-1]
			row.Cells = append(row.Cells, scene.Cell{Math: f.New(`\quad \muted{←} \remainder{#1}`, r(k+1).Name)})
		}
		if b.sayDivision(s, divisionsLine, k); k == n {
			s.Then(divisionsEnd)
		}
	})

	// Line 1 isolates rₙ in division n − 1. Each division k above it takes two lines: to substitute, then to regroup.
	w.Rows(lines, 1, 2*n-3, func(s *work.Step, line int) {
		k := n - 1 - line/2
		dividend, divisor := b.sliding(s, r(k-1), f.Dividend), b.sliding(s, r(k), f.Divisor)
		regrouped := func() *f.Node {
			return f.New(`{} = `+chain.Combination, u(k-1).Place(), dividend, v(k-1).Place(), divisor)
		}
		var left any
		if len(lines.Rows) == 0 || len(lines.Rows[len(lines.Rows)-1].Cells) == 1 {
			left = b.brief(r(n), f.Remainder)
		}
		switch s.Read(q(k), r(k+1)); {
		case line == 1:
			s.Say(isolateLine, isolate, r(n), r(k-1).As(f.Dividend), q(k), r(k).As(f.Divisor))
			s.Row(lines, left, f.New(`{} = `+chain.Difference, dividend, q(k).Arriving(s, f.Quotient), divisor))
			if c.writeAbove(s, k); w.Practising() {
				s.Row(lines, nil, regrouped())
			}
		case line%2 == 0:
			s.Say(substituteLine, substitute, r(k+1), r(k-1).As(f.Dividend), q(k), r(k).As(f.Divisor))
			s.Row(lines, left, f.New(`{} = #1 × #2 + #3 × (#4 - #5 × #6)`,
				u(k), b.brief(r(k), f.Dividend), v(k), dividend, q(k).Arriving(s, f.Quotient), divisor))
		default:
			s.Say(regroupLine, regroup, r(k-1).As(f.Dividend), v(k), r(k).As(f.Divisor), u(k), q(k), v(k-1))
			c.writeAbove(s, k)
			s.Row(lines, left, regrouped())
		}
	})

	if n < 2 {
		b.conclude(nothingToClimb, u(0), v(0))
	} else {
		b.conclude(backSource, u(0), v(0))
	}
}

// sliding is [run.brief] for a value that slides in from its place.
func (b *board) sliding(s *work.Step, c *work.Cell, role f.Role) *f.Node {
	if b.named() {
		return c.Name.As(role)
	}
	return c.Arriving(s, role)
}
