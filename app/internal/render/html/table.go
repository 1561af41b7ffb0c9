package html

import (
	"slices"

	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/render/layout"
)

// Table draws a table.
func (p Pen) Table(t *scene.Table) *m.Node {
	if t.Digits > 0 && p.Room == 0 {
		p.Digits = t.Digits
	}
	if t.Terms > 0 && p.Room == 0 {
		p.Terms = t.Terms
	}
	body := m.El("tbody")
	for _, row := range t.Rows {
		body.Add(p.row(t, row))
	}
	table := m.El("table", body, p.reserve(t)).Flag("data-wrapping", t.Wraps())
	if t.Ruled {
		return table.Set("class", "ruled")
	}
	return table.Set("class", "equations").Set("role", "presentation")
}

func (p Pen) row(t *scene.Table, row scene.Row) *m.Node {
	// The column of links narrows the rows that have none too.
	if slices.ContainsFunc(t.Rows, func(row scene.Row) bool { return row.Opens != nil }) {
		p.Room = max(0, p.Room-layout.OpeningWidth)
	}
	tr, column, heads := m.El("tr").Flag("data-current", row.Current), 0, true
	for _, cell := range row.Cells {
		td := p.cell(cell, t.Ruled)
		if cell.Span > 1 {
			td.SetInt("colspan", cell.Span)
		} else if column < len(t.Columns) {
			td.Set("data-align", string(t.Columns[column].Align))
		}
		tr.Add(td)
		column, heads = column+max(1, cell.Span), heads && cell.Head
	}
	if opening := p.opening(row.Opens); opening != nil {
		tr.Add(m.El("td", opening).Flag("data-opening", true))
	}
	return tr.Flag("data-heads", heads)
}

func (p Pen) cell(cell scene.Cell, ruled bool) *m.Node {
	td := m.El("td")
	switch {
	case cell.Wraps:
		td.Add(p.line(cell.Math)).Flag("data-wraps", true)
		if !cell.Words.IsZero() {
			td.Add(m.El("span", p.Prose(cell.Words)).Flag("data-words", true))
		}
	case cell.Math != nil:
		td.Add(p.Math(cell.Math))
	case !cell.Words.IsZero():
		td.Add(p.Prose(cell.Words)).Flag("data-words", true)
	}
	if cell.Head && ruled && len(td.Children) > 0 {
		td.Tag = "th"
	}
	return td.Flag("data-head", cell.Head).Flag("data-current", cell.Current).
		Flag("data-above", cell.Rules&scene.Above != 0).
		Flag("data-below", cell.Rules&scene.Below != 0).
		Flag("data-before", cell.Rules&scene.Before != 0)
}

// reserve returns a row of no height that holds each column at its final width.
func (p Pen) reserve(t *scene.Table) *m.Node {
	row, needed := m.El("tr"), false
	for _, column := range t.Columns {
		td := m.El("td")
		if column.Widest != nil {
			td.Add(m.El("div", p.Math(column.Widest.Hidden())))
			needed = true
		}
		row.Add(td)
	}
	return m.If(needed, m.El("tbody.reserve", row).SetBool("aria-hidden", true))
}
