package paper

import (
	"slices"

	f "ardoise/app/internal/formula"
	"ardoise/app/internal/scene"
)

// lengths are tried in turn, until a table is at most so many sheets wide. Small
// type is better than a course's values cut short.
var lengths = []struct {
	digits, terms int
	sheets        float64
}{{60, 16, 1.15}, {24, 9, 1.5}, {15, 9, 1.5}, {15, 6, 1.4}, {9, 4, 1.6}}

// A table taller than this part of the sheet is cut, so that pages fill evenly.
const tallest = 0.6

// A layout is the estimated size of a table's columns and rows.
type layout struct{ widths, heights []float64 }

func (s Sheet) layOut(t *scene.Table) layout {
	style, padding := f.Style{Lang: s.Lang, Digits: t.Digits, Terms: t.Terms}, 0.15
	if t.Ruled {
		padding = 1.1
	}
	l := layout{make([]float64, Columns(t)), make([]float64, len(t.Rows))}
	for _, spanning := range []bool{false, true} {
		for i, row := range t.Rows {
			column := 0
			for _, cell := range row.Cells {
				span := max(1, cell.Span)
				if column += span; spanning != (span > 1) {
					continue
				}
				size := MeasureCell(style, cell)
				l.widths[column-1] += max(0, size.Width+padding-sum(l.widths[column-span:column]))
				l.heights[i] = max(l.heights[i], size.Height+0.4)
			}
		}
	}
	return l
}

// MeasureCell estimates the size of what a cell holds.
func MeasureCell(style f.Style, cell scene.Cell) Size {
	switch {
	case cell.Math != nil:
		return Measure(style, cell.Math)
	case !cell.Words.IsZero():
		return measureWords(style, cell.Words)
	}
	return Size{}
}

// Columns returns the number of a table's columns.
func Columns(t *scene.Table) (columns int) {
	for _, row := range t.Rows {
		n := 0
		for _, cell := range row.Cells {
			n += max(1, cell.Span)
		}
		columns = max(columns, n)
	}
	return columns
}

// IsHeading reports whether a row names the columns.
func IsHeading(row scene.Row) bool {
	return len(row.Cells) > 0 && !slices.ContainsFunc(row.Cells, func(c scene.Cell) bool { return !c.Head })
}

// growsSideways reports whether t is a few named rows, which go on below when the line is full.
func growsSideways(t *scene.Table) bool {
	return t.Ruled && Columns(t) > len(t.Rows) && hasRowHeads(t)
}

func hasRowHeads(t *scene.Table) bool {
	return !slices.ContainsFunc(t.Rows, func(r scene.Row) bool { return len(r.Cells) == 0 || !r.Cells[0].Head })
}

// Shorten returns the table in one piece, with the longest values that the sheet has room for.
func (s Sheet) Shorten(t *scene.Table) *scene.Table {
	short, _, _ := s.shorten(t, false)
	return short
}

func (s Sheet) shorten(t *scene.Table, inBands bool) (_ *scene.Table, l layout, fits bool) {
	short := *t
	for _, length := range lengths {
		short.Digits, short.Terms = length.digits, length.terms
		l = s.layOut(&short)
		if inBands && slices.Max(l.widths) <= s.Width/4 {
			return &short, l, sum(l.widths) <= 1.1*s.Width
		}
		if sum(l.widths) <= length.sheets*s.Width {
			return &short, l, true
		}
	}
	return &short, l, false
}

func (s Sheet) tables(t *scene.Table) (pieces []scene.Block) {
	if Columns(t) == 0 {
		return nil
	}
	t, l, fits := s.shorten(t, growsSideways(t))
	bands := []*scene.Table{t}
	if !fits {
		bands = s.bands(t, l.widths)
	}
	for _, band := range bands {
		for _, piece := range s.stacked(band, l.heights) {
			if len(pieces) > 0 {
				piece.Title = f.Prose{}
			}
			pieces = append(pieces, piece)
		}
	}
	return pieces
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
	if IsHeading(t.Rows[0]) && len(t.Rows) > 1 {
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
