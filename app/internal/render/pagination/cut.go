package pagination

import (
	"slices"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// lines returns each row of a table of equations as a note, which wraps.
func lines(t *scene.Table) (notes []scene.Block) {
	for i, row := range t.Rows {
		note := &scene.Note{Large: true}
		if i == 0 {
			note.Title = t.Title
		}
		var parts []*f.Node
		var remark f.Prose
		for _, cell := range row.Cells {
			if cell.Math != nil {
				parts = append(parts, cell.Math)
			} else if !cell.Words.IsZero() {
				remark = remark.Then(cell.Words)
			}
		}
		note.Body = f.Say(text.Same("$#1$#2"), f.Join("", parts...), remark)
		notes = append(notes, note)
	}
	return notes
}

// bands cuts a table between its columns. Each band repeats the rows' names.
func (s Sheet) bands(t *scene.Table, widths []float64) (bands []*scene.Table) {
	heads, room := 0, s.Width
	if hasRowHeads(t) && len(widths) > 1 {
		heads, room = 1, room-widths[0]
	}
	if !growsSideways(t) {
		room *= 1.4
	}
	for from := heads; from < len(widths); {
		to := from + 1
		for to < len(widths) && sum(widths[from:to+1]) <= room {
			to++
		}
		band := *t
		band.Columns = slices.Concat(between(t.Columns, 0, heads), between(t.Columns, from, to))
		band.Rows = slices.Clone(t.Rows)
		for i, row := range t.Rows {
			band.Rows[i].Cells = append(cellsBetween(row, 0, heads), cellsBetween(row, from, to)...)
		}
		bands, from = append(bands, &band), to
	}
	return bands
}

func between[T any](items []T, from, to int) []T {
	return items[min(from, len(items)):min(to, len(items))]
}

// cellsBetween returns the cells over some columns. One that is cut is written where it starts.
func cellsBetween(row scene.Row, from, to int) (cells []scene.Cell) {
	start := 0
	for _, cell := range row.Cells {
		end := start + max(1, cell.Span)
		if start < from {
			cell.Math, cell.Words = nil, f.Prose{}
		}
		if cell.Span = min(end, to) - max(start, from); cell.Span > 0 {
			cells = append(cells, cell)
		}
		start = end
	}
	return cells
}

// stacked cuts a table between its rows, into even pieces. Each repeats the columns' names.
func (s Sheet) stacked(t *scene.Table, heights []float64) (pieces []*scene.Table) {
	heads := 0
	if t.Rows[0].IsHeading() && len(t.Rows) > 1 {
		heads = 1
	}
	room := sum(heights)
	if room > tallest*s.Height {
		room = tallest * s.Height / 2
		if t.Ruled {
			room = 0.45 * s.Height // two to a page, since each has its own heading
		}
	}
	for from := heads; from < len(t.Rows); {
		to := from + 1
		for to < len(t.Rows) && (sum(heights[from:to+1]) <= room || to == len(t.Rows)-1) {
			to++
		}
		piece := *t
		piece.Rows = slices.Concat(t.Rows[:heads], t.Rows[from:to])
		pieces, from = append(pieces, &piece), to
	}
	return pieces
}
