package bezout

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// substituteBack makes Euclid's divisions, then works back through them. Polynomials keep their names rₖ on the way.
func (b *board) substituteBack() {
	w, n, c := b.w, b.N, b.newClimb()
	q, r, u, v := b.Q, b.R, c.us.At, c.vs.At
	w.Counts(func() []scene.Count {
		return b.run.Counts(b.Quotients.Reached(), b.run.BackOps(min(n, c.vs.Reached())))
	})

	divisions := b.NewLines()
	lines := &scene.Table{Title: f.Say(backTitle), Columns: []scene.Column{{Align: scene.Right}, {Align: scene.Left}}}
	b.open(backTask, backPlan, func() {
		w.Work.Add(divisions)
	})
	w.Rows(divisions, 1, n, func(s *work.Step, k int) {
		if b.Divide(s, divisions, k); w.Ring.Polynomial {
			row := &divisions.Rows[len(divisions.Rows)-1]
			row.Cells = append(row.Cells, scene.Cell{Math: f.New(`\quad \muted{←} \remainder{#1}`, r(k+1).Name)})
		}
		if b.sayDivision(s, divisionsLine, k); k == n {
			s.Then(divisionsEnd)
		}
	})

	// Line 1 isolates rₙ in division n − 1. Each division k above it takes two lines: to substitute, then to regroup.
	w.Aside.Draw(func() scene.Block {
		if len(lines.Rows) == 0 {
			return nil
		}
		return lines
	})
	var left any = b.Brief(r(n), f.Remainder)
	w.Rows(lines, 1, 2*n-3, func(s *work.Step, line int) {
		k := n - 1 - line/2
		dividend, divisor := b.sliding(s, r(k-1), f.Dividend), b.sliding(s, r(k), f.Divisor)
		isolated := f.New(`#1 = #2 - #3 × #4`, b.Brief(r(k+1), f.Remainder), b.Brief(r(k-1), f.Dividend), q(k), b.Brief(r(k), f.Divisor))
		regrouped := f.New(`{} = `+chain.Combination, u(k-1).Place(), dividend, v(k-1).Place(), divisor)
		switch s.Read(q(k), r(k+1)); {
		case line == 1:
			s.Say(substituteLine, isolate, isolated)
			s.Row(lines, left, f.New(`{} = `+chain.Difference, dividend, q(k).Arriving(s, f.Quotient), divisor))
			if c.writeAbove(s, k); w.Practising() {
				s.Row(lines, nil, regrouped)
			}
		case line%2 == 0:
			s.Say(substituteLine, substitute, isolated, b.Brief(r(k+1), f.Remainder))
			s.Row(lines, left, f.New(`{} = #1 × #2 + #3 × (#4 - #5 × #6)`,
				u(k), b.Brief(r(k), f.Dividend), v(k), dividend, q(k).Arriving(s, f.Quotient), divisor))
		default:
			c.writeAbove(s, k)
			s.Say(regroupLine, regroup, b.Brief(r(k), f.Divisor))
			b.ThenValues(s, newCoefficient, v(k-1).Calculation(), v(k-1))
			s.Row(lines, left, regrouped)
		}
		left = nil
	})

	if n < 2 {
		b.conclude(&w.Work, nothingToClimb, u(0), v(0))
	} else {
		b.figure = &w.Work
		b.conclude(&w.Aside, backSource, u(0), v(0))
	}
}

// sliding is [chain.Identity.Brief] for a value that slides in from its place.
func (b *board) sliding(s *work.Step, c *work.Cell, role f.Role) *f.Node {
	if b.w.Ring.Polynomial {
		return b.Brief(c, role)
	}
	return c.Arriving(s, role)
}
