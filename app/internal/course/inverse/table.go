package inverse

import (
	"slices"

	"ardoise/app/internal/course/shared/chain"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// filled is how far each row of the table goes at a step: the index of its last cell.
type filled struct{ q, r, s int }

func (t *table) filledAt(step int) filled {
	if !t.starting.Begun(step) {
		return filled{0, -1, -1}
	}
	done := t.dividing.Done(step)
	return filled{(done + 1) / 2, 1 + done/2, t.summing.Done(step) - 1}
}

// marks returns the keys of the cells that a step writes and reads, and the column where it works.
func (t *table) marks(step int) (fresh, lit []string, column int) {
	at, n := t.filledAt(step), t.Divisions()
	switch {
	case t.starting.Has(step):
		return []string{"r:0", "r:1"}, nil, 1
	case t.dividing.Has(step):
		i := at.q
		if lit = []string{f.Key("r", i-1), f.Key("r", i)}; at.r == i {
			return []string{f.Key("q", i)}, lit, i
		}
		return []string{f.Key("r", i+1)}, append(lit, f.Key("q", i)), i + 1
	case t.summing.Has(step):
		i := at.s
		if lit = []string{f.Key("q", i)}; i > 1 {
			lit = append(lit, f.Key("s", i-1), f.Key("s", i-2))
		}
		return []string{f.Key("s", i)}, lit, i
	case t.mirror.Has(step):
		lit = []string{"r:0", f.Key("r", n), "s:0", f.Key("s", n)}
	case t.rule.Has(step):
		if lit = []string{f.Key("s", n-1)}; n%2 == 0 {
			lit = append(lit, f.Key("q", n), f.Key("s", n-2))
		}
	case t.verdict.Has(step):
		lit = []string{f.Key("r", n), f.Key("s", n)}
	}
	return nil, lit, max(at.r, 0)
}

// columns returns the indices to draw. A long table shows those up to where the work is.
func (t *table) columns(at filled, working int, view scene.View) (first, last int) {
	n := t.Divisions()
	if first = view.First(working+1, n+1); view.First(n+1, n+1) == 0 {
		return first, max(1, at.r)
	}
	return first, max(1, working)
}

func (t *table) grid(step int, view scene.View) *scene.Table {
	at := t.filledAt(step)
	fresh, lit, working := t.marks(step)
	first, last := t.columns(at, working, view)
	rows := [4][]any{}
	for i, head := range []string{`i`, `\quotient{q_i}`, `\remainder{r_i}`, `\coefficient{S_i}`} {
		rows[i] = []any{scene.Cell{Math: f.New(head), Head: true}}
	}
	grid := &scene.Table{Ruled: true, Digits: 9, Columns: []scene.Column{{}}}
	gap := func() {
		grid.Columns = append(grid.Columns, scene.Column{})
		for i := range rows {
			rows[i] = append(rows[i], scene.Cell{Math: f.New("⋯").As(f.Muted), Head: i == 0})
		}
	}
	if first > 0 {
		gap()
	}
	for i := first; i <= last; i++ {
		var column scene.Column
		rows[0] = append(rows[0], scene.Cell{Math: f.Of(i), Head: true})
		for row, value := range t.column(i) {
			cell := scene.Cell{}
			if value != nil {
				chain.Widen(&column, value)
			}
			if value != nil && i <= [3]int{at.q, at.r, at.s}[row] {
				cell.Current = contains(fresh, value) || fresh == nil && i == working && row == 2 && contains(lit, value)
				cell.Math = value.FreshIf(contains(fresh, value)).LitIf(contains(lit, value))
			} else if row > 0 {
				cell.Math = f.Of(0).Hidden() // keeps the row's height
			}
			rows[row+1] = append(rows[row+1], cell)
		}
		grid.Columns = append(grid.Columns, column)
	}
	if last < at.r {
		gap()
	}
	for _, row := range rows {
		grid.Add(false, row...)
	}
	return grid
}

// column returns qᵢ, rᵢ and Sᵢ; nil for those that do not exist.
func (t *table) column(i int) (cells [3]*f.Node) {
	if cells[1] = t.r(i); i <= t.Divisions() {
		cells[2] = t.s(i)
	}
	if i >= 1 && i <= t.Divisions() {
		cells[0] = t.q(i)
	}
	return cells
}

func contains(keys []string, value *f.Node) bool {
	return slices.Contains(keys, value.Tag.Key)
}
