package pagination

import (
	"slices"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/render/layout"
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

// Shorten returns the table in one piece, with the longest values that the sheet has room for.
func (s Sheet) Shorten(t *scene.Table) *scene.Table {
	short, _ := s.shorten(t, false)
	return short
}

func (s Sheet) styleOf(t *scene.Table) f.Style {
	return f.Style{Lang: s.Lang, Digits: t.Digits, Terms: t.Terms}
}

func (s Sheet) shorten(t *scene.Table, inBands bool) (_ *scene.Table, fits bool) {
	short := *t
	for _, length := range lengths {
		s.Breathe()
		short.Digits, short.Terms = length.digits, length.terms
		if s.Longest > 0 {
			short.Digits = min(short.Digits, s.Longest)
		}
		widths := layout.ColumnWidths(s.styleOf(&short), &short)
		if inBands && slices.Max(widths) <= s.Width/4 {
			return &short, sum(widths) <= 1.1*s.Width
		}
		if sum(widths) <= length.sheets*s.Width {
			return &short, true
		}
	}
	return &short, false
}

// tables returns a table in pieces. One that is too wide changes its layout, as it does on the board.
func (s Sheet) tables(t *scene.Table) (pieces []scene.Block) {
	if Columns(t) == 0 {
		return nil
	}
	t, fits := s.shorten(t, t.Sideways)
	bands := []*scene.Table{t}
	if !fits || !t.Sideways && t.Terms < fewestTerms && (IsEquations(t) || t.Otherwise != nil) {
		bands = layout.Narrowed(s.styleOf(t), t, s.Width)
	}
	title := t.Title
	for _, band := range bands {
		for _, piece := range s.stacked(band) {
			if piece.Title, title = title, (f.Prose{}); piece.Wraps() {
				pieces = append(pieces, notes(piece)...)
			} else {
				pieces = append(pieces, piece)
			}
		}
	}
	return pieces
}

// notes returns each row of a table of one column as a note, which wraps on paper too.
func notes(t *scene.Table) (notes []scene.Block) {
	title := t.Title
	for _, row := range t.Rows {
		body := row.Cells[0].Words
		if line := row.Cells[0].Math; line != nil {
			body = f.Math(`#1`, line).Then(body)
		}
		notes, title = append(notes, &scene.Note{Title: title, Body: body, Large: true}), f.Prose{}
	}
	return notes
}

// stacked cuts a table between its rows, into even pieces. Each repeats the columns' names.
func (s Sheet) stacked(t *scene.Table) (pieces []*scene.Table) {
	heads, heights := 0, layout.RowHeights(s.styleOf(t), t)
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

func sum(xs []float64) (total float64) {
	for _, x := range xs {
		total += x
	}
	return total
}
