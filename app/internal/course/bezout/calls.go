package bezout

import (
	"ardoise/app/internal/course/shared/chain"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var deeperCalls = text.T{EN: "⋮ down to call #1", FR: "⋮ jusqu'à l'appel #1"}

// cells returns call k: its number, a, b, q, u and v. The last call has no quotient.
func (c *recursion) cells(k int) []*f.Node {
	u, v := c.back(k)
	cells := []*f.Node{f.Of(k), chain.R(c.Trace, k, f.Dividend), chain.R(c.Trace, k+1, f.Divisor), nil, u, v}
	if c.Ring.Polynomial { // a is the b above, and too wide to repeat
		cells[1] = c.remainder(k, f.Dividend)
	}
	if k < c.Divisions() {
		cells[3] = chain.Q(c.Trace, k+1)
	}
	return cells
}

// window returns the calls to draw. A long table follows the work down, then up.
func (c *recursion) window(step int, view scene.View) (first, last int) {
	deepest, answered := c.progress(step)
	total := c.Divisions() + 1
	if !c.returning.Begun(step) || view.First(total, total) == 0 {
		return view.First(deepest+1, total), deepest
	}
	return answered, deepest - view.First(total-answered, total)
}

// calls returns the table of the calls: it fills downwards with a, b and q, then upwards with u and v.
func (c *recursion) calls(step int, view scene.View) *scene.Table {
	grid := c.ruled(`k`, `\dividend{a}`, `\divisor{b}`, `\quotient{q}`, `\coefficient{u}`, `\coefficient{v}`)
	reserve(grid, c.Divisions()+1, c.cells)
	first, last := c.window(step, view)
	grid.Gap(first)
	for k := first; k <= last; k++ {
		grid.Rows = append(grid.Rows, c.row(step, k))
	}
	if deepest, _ := c.progress(step); last < deepest {
		grid.Add(false, scene.Cell{Words: f.Say(deeperCalls, deepest), Span: len(grid.Columns)})
	}
	return grid
}

func (c *recursion) row(step, k int) scene.Row {
	const a, b, q, u, v = 1, 2, 3, 4, 5
	deepest, answered := c.progress(step)
	cells, calling, returning := c.cells(k), c.calling.Has(step), c.returning.Has(step)
	switch {
	case c.SignsDropped() && !c.signs.Begun(step):
		cells[a], cells[b] = c.inputs()
	case calling && k == deepest:
		cells[a], cells[b] = sliding(cells[a]), cells[b].Fresh()
	case calling && k == deepest-1:
		cells[a], cells[b], cells[q] = cells[a].Lit(), cells[b].Lit(), cells[q].Fresh()
	case returning && k == answered && cells[q] == nil:
		cells[u], cells[v] = cells[u].Fresh(), cells[v].Fresh()
	case returning && k == answered:
		cells[q], cells[u], cells[v] = cells[q].Lit(), cells[u].From("v", k+1), cells[v].Fresh()
	case returning && k == answered+1:
		cells[u], cells[v] = cells[u].Lit(), cells[v].Lit()
	}
	row := scene.Row{Current: calling && k == deepest || returning && k == answered}
	for column, value := range cells {
		if value != nil && (column == q && k == deepest || column >= u && k < answered) {
			value = value.Hidden()
		}
		row.Cells = append(row.Cells, scene.Cell{Math: value, Head: column == 0})
	}
	return row
}
