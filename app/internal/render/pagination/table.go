package pagination

import (
	"slices"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// lengths are tried in turn, until a table is at most so many sheets wide. Small
// type is better than a course's values cut short.
var lengths = []struct {
	digits, terms int
	sheets        float64
}{{60, 16, 1.15}, {24, 9, 1.5}, {15, 9, 1.5}, {15, 6, 1.4}, {9, 4, 1.6}}

// Equations run over several lines rather than cut a polynomial shorter than this.
const fewestTerms = 9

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
			s.Breathe()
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
func MeasureCell(style f.Style, cell scene.Cell) f.Size {
	switch {
	case cell.Math != nil:
		return style.Measure(cell.Math)
	case !cell.Words.IsZero():
		return style.MeasureWords(cell.Words)
	}
	return f.Size{}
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

// IsEquations reports whether each row of a table reads as a line, with no need of the others.
func IsEquations(t *scene.Table) bool {
	return !t.Ruled && !slices.ContainsFunc(t.Rows, func(row scene.Row) bool {
		return slices.ContainsFunc(row.Cells, func(c scene.Cell) bool { return c.Rules != 0 || c.Head })
	})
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
		if s.Longest > 0 {
			short.Digits = min(short.Digits, s.Longest)
		}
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
	if IsEquations(t) && (!fits || t.Terms < fewestTerms) {
		return lines(t)
	}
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

func sum(xs []float64) (total float64) {
	for _, x := range xs {
		total += x
	}
	return total
}
