// Package layout decides where things go on a board of a given size. A lesson says only what
// belongs together. When something is too wide its layout changes, and when there is room it grows.
//
// Sizes are estimated from the font's metrics, so nothing has to be drawn twice. The paddings here are the stylesheet's.
package layout

import (
	"slices"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// Widths, in em.
const (
	// LineMargins is what a line of working loses to its padding and its hanging indent.
	LineMargins = 1.4
	// OpeningWidth is that of the link at the end of a row.
	OpeningWidth = 2.1

	equationPadding, ruledPadding, linePadding, rowPadding = 0.15, 1.1, 0.6, 0.4
)

// Tables returns a table as it is if it fits a width, in em, or if the width is 0. Otherwise a table
// that grows sideways goes on in bands, each row of another ruled one becomes a small block of
// lines, and aligned equations become lines that wrap.
func Tables(style f.Style, t *scene.Table, room float64) []*scene.Table {
	if room == 0 {
		return []*scene.Table{t}
	}
	if totalWidth(t, ColumnWidths(style, t)) <= room {
		return []*scene.Table{t}
	}
	return Narrowed(style, t, room)
}

// Narrowed returns a table that is too wide in the layout that suits it.
func Narrowed(style f.Style, t *scene.Table, room float64) []*scene.Table {
	switch widths := ColumnWidths(style, t); {
	case t.Otherwise != nil:
		return Tables(style, t.Otherwise, room)
	case t.Sideways && widths[0]+slices.Max(widths) <= room:
		return bands(t, widths, room)
	case t.Sideways:
		return []*scene.Table{records(transposed(t))}
	case t.Ruled:
		return []*scene.Table{records(t)}
	}
	return []*scene.Table{lines(style, t)}
}

// ColumnWidths returns the width that each column has in the finished table, as far as that is known.
func ColumnWidths(style f.Style, t *scene.Table) (widths []float64) {
	padding := equationPadding
	if t.Ruled {
		padding = ruledPadding
	}
	for _, column := range t.Columns {
		if widths = append(widths, padding); column.Widest != nil {
			widths[len(widths)-1] += style.Measure(column.Widest).Width
		}
	}
	for _, spanning := range []bool{false, true} {
		for _, row := range t.Rows {
			end := 0
			for _, cell := range row.Cells {
				start := end
				for end += max(1, cell.Span); len(widths) < end; {
					widths = append(widths, padding)
				}
				if spanning == (cell.Span > 1) {
					widths[end-1] += max(0, CellSize(style, cell).Width+padding-sum(widths[start:end]))
				}
			}
		}
	}
	return widths
}

// CellSize estimates the size of what a cell holds.
func CellSize(style f.Style, cell scene.Cell) f.Size {
	switch {
	case cell.Math != nil:
		return style.Measure(cell.Math)
	case !cell.Words.IsZero():
		return style.MeasureWords(cell.Words)
	}
	return f.Size{}
}

// RowHeights estimates the height of each row.
func RowHeights(style f.Style, t *scene.Table) []float64 {
	heights := make([]float64, len(t.Rows))
	for i, row := range t.Rows {
		for _, cell := range row.Cells {
			heights[i] = max(heights[i], CellSize(style, cell).Height+rowPadding)
		}
	}
	return heights
}

func totalWidth(t *scene.Table, widths []float64) float64 {
	total := sum(widths)
	if !t.Ruled {
		total += linePadding
	}
	if slices.ContainsFunc(t.Rows, func(row scene.Row) bool { return row.Opens != nil }) {
		total += OpeningWidth
	}
	return total
}

func sum(xs []float64) (total float64) {
	for _, x := range xs {
		total += x
	}
	return total
}

// bands cuts a table between its columns. Each band repeats the first one, which names the rows.
func bands(t *scene.Table, widths []float64, room float64) (bands []*scene.Table) {
	for from := 1; from < len(widths); {
		to := from + 1
		for to < len(widths) && widths[0]+sum(widths[from:to+1]) <= room {
			to++
		}
		band := *t
		band.Columns, band.Rows = headAnd(t.Columns, from, to), slices.Clone(t.Rows)
		for i, row := range t.Rows {
			band.Rows[i].Cells = headAnd(row.Cells, from, to)
		}
		bands, from = append(bands, &band), to
	}
	return bands
}

func headAnd[T any](items []T, from, to int) []T {
	n := len(items)
	return slices.Concat(items[:min(1, n)], items[min(from, n):min(to, n)])
}

func transposed(t *scene.Table) *scene.Table {
	turned := &scene.Table{Ruled: true, Rows: make([]scene.Row, len(t.Rows[0].Cells))}
	for _, row := range t.Rows {
		for i, cell := range row.Cells {
			turned.Rows[i].Cells = append(turned.Rows[i].Cells, cell)
			turned.Rows[i].Current = turned.Rows[i].Current || cell.Current
		}
	}
	return turned
}

// records writes each row of a ruled table as "name = value" for each of its cells, in place of a heading.
func records(t *scene.Table) *scene.Table {
	rows, heads := t.Rows, []scene.Cell(nil)
	if len(rows) > 0 && rows[0].IsHeading() {
		rows, heads = rows[1:], rows[0].Cells
	}
	return oneColumn(t, rows, func(row scene.Row) (items []*f.Node, words f.Prose) {
		named := slices.ContainsFunc(row.Cells, func(c scene.Cell) bool { return c.Name != nil })
		for i, cell := range row.Cells {
			name := cell.Name
			if name == nil && i < len(heads) {
				name = heads[i].Formula()
			}
			switch {
			case cell.Math == nil:
				words = andThen(words, cell.Words)
			case cell.Head && named: // The names have the row's index.
			case name == nil:
				items = append(items, cell.Math, f.New(`\quad`))
			case cell.Math.Kind == f.Phantom:
				items = append(items, f.Join("=", name, cell.Math.Kids[0]).Hidden(), f.New(`\quad`))
			default:
				items = append(items, f.Join("=", name, cell.Math), f.New(`\quad`))
			}
		}
		return items[:max(0, len(items)-1)], words
	})
}

// lines writes each row of aligned equations as one formula. A number such as "(1)" stays in front of its equation.
func lines(style f.Style, t *scene.Table) *scene.Table {
	return oneColumn(t, t.Rows, func(row scene.Row) (items []*f.Node, words f.Prose) {
		cells := row.Cells
		if len(cells) > 0 {
			if runs := cells[0].Words.Runs(style.Lang); len(runs) == 1 && runs[0].Math != nil {
				items, cells = []*f.Node{f.New(`\muted{#1} \, \,`, runs[0].Math)}, cells[1:]
			}
		}
		for _, cell := range cells {
			if words = andThen(words, cell.Words); cell.Math != nil {
				items = append(items, cell.Math)
			}
		}
		return items, words
	})
}

func oneColumn(t *scene.Table, rows []scene.Row, join func(scene.Row) (items []*f.Node, words f.Prose)) *scene.Table {
	column := &scene.Table{Ruled: t.Ruled, Columns: []scene.Column{{Align: scene.Left}}}
	for _, row := range rows {
		items, words := join(row)
		row.Cells = []scene.Cell{{Words: words}}
		if len(items) > 0 {
			row.Cells[0].Math, row.Cells[0].Wraps = f.Join("", items...), true
		}
		column.Rows = append(column.Rows, row)
	}
	return column
}

func andThen(words, more f.Prose) f.Prose {
	switch {
	case words.IsZero():
		return more
	case more.IsZero():
		return words
	}
	return words.Then(more)
}
