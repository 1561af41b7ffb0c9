package bezout

import (
	"ardoise/app/internal/course/shared/chain"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

const recentLines = 3

// climb returns the lines of back-substitution that are on the board.
func (b *back) climb(step int, view scene.View) *scene.Table {
	table := &scene.Table{Digits: 9, Terms: 5, Columns: []scene.Column{{Align: scene.Right}, {Align: scene.Left}}}
	written := b.climbing.Done(step)
	first := view.First(written, 2*b.Divisions()-3)
	if n := b.Divisions(); view.Rows == 0 && view.First(n, n) > 0 {
		first = max(0, written-recentLines) / 2 * 2 // the division in use stays in view above them
	}
	table.Gap(first)
	for line := first + 1; line <= written; line++ {
		var left any
		if line == first+1 {
			left = b.remainder(b.Divisions(), f.Remainder)
		}
		current := b.climbing.Has(step) && line == written
		replaced := b.climbing.Has(step) && line == written-1 && written%2 == 0
		table.Add(current, left, f.New(`{} = #1`, b.line(line, current, replaced)))
	}
	return table
}

// line returns the right-hand side of a line. If replaced, the next line is substituting for its last remainder.
func (b *back) line(line int, current, replaced bool) *f.Node {
	k := b.used(line)
	dividend, q, divisor := b.remainder(k-1, f.Dividend), chain.Q(b.Trace, k), b.remainder(k, f.Divisor)
	switch {
	case line == 1:
		return f.New(`#1 - #2 × #3`, dividend.FreshIf(current), q.FreshIf(current), divisor.FreshIf(current).LitIf(replaced))
	case line%2 == 0:
		u, v := b.back(k)
		if current {
			dividend, q, divisor = sliding(dividend), q.Fresh(), sliding(divisor)
		}
		return f.New(`#1 × #2 + #3 × (#4 - #5 × #6)`, u, b.remainder(k, f.Dividend), v, dividend, q, divisor)
	}
	u, v := b.back(k - 1)
	if current {
		u, dividend, divisor = u.From("v", k), sliding(dividend), sliding(divisor)
	}
	return f.New(`#1 × #2 + #3 × #4`, u, dividend, v.FreshIf(current), divisor.LitIf(replaced))
}

// sliding makes a value slide in from its own last place.
func sliding(value *f.Node) *f.Node {
	moved := *value
	moved.Tag.From = value.Tag.Key
	return &moved
}
