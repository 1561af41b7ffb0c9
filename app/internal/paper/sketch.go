package paper

import (
	"strings"

	f "ardoise/app/internal/formula"
	"ardoise/app/internal/scene"
	"ardoise/app/internal/text"
)

// The size of a sketch's formulas, and the width at which its words wrap.
const (
	sketchText  = 22.0
	sketchWidth = 680.0
)

// Sketch draws a note or a table with lines and labels, for files that have no MathML.
func Sketch(lang text.Lang, block scene.Block) *scene.Picture {
	t := setter{Style: f.Style{Lang: lang, Digits: 24, Terms: 9}, size: sketchText}
	remark := setter{t.Style, 0.8 * sketchText, ""}
	var parts []setting
	switch b := block.(type) {
	case *scene.Note:
		parts = append(parts, remark.words(b.Title, sketchWidth))
		if runs := b.Body.Runs(lang); len(runs) == 1 && runs[0].Math != nil {
			parts = append(parts, t.set(runs[0].Math))
		} else {
			parts = append(parts, remark.words(b.Body, sketchWidth))
		}
	case *scene.Table:
		b = A4(lang).Shorten(b)
		t.Digits, t.Terms = b.Digits, b.Terms
		padding := scene.Point{X: 1.5, Y: 4}
		if b.Ruled {
			padding.X = 11
		}
		parts = append(parts, remark.words(b.Title, sketchWidth), t.table(b, padding))
	}
	var all setting
	for _, part := range parts {
		all.put(part, 0, all.below+part.above)
	}
	return &scene.Picture{Width: all.width, Height: all.below, Shapes: all.shapes, Digits: 24}
}

// words sets a sentence as one label for each line.
func (t setter) words(p f.Prose, width float64) (s setting) {
	const narrow = 0.92 // words have more thin letters than formulas have
	var line []*f.Node
	length := 0.0
	flush := func() {
		label := scene.Label(scene.Point{}, t.size, f.Join("", line...)).Aligned(scene.Left)
		label.Role = t.role
		s.put(setting{length, 0.7 * t.size, 0.7 * t.size, []scene.Shape{label}}, 0, s.below+0.7*t.size)
		line, length = nil, 0
	}
	for _, run := range p.Runs(t.Lang) {
		pieces := []*f.Node{run.Math}
		if run.Math == nil {
			pieces = nil
			for word := range strings.SplitAfterSeq(run.Words, " ") {
				pieces = append(pieces, f.Of(word))
			}
		}
		for _, piece := range pieces {
			room := f.Width(t.Spans(piece)) * t.size
			if run.Math == nil {
				room *= narrow
			}
			if length > 0 && length+room > width && len(strings.TrimSpace(piece.Text)) != 1 {
				flush()
			}
			line, length = append(line, piece), length+room
		}
	}
	if line != nil {
		flush()
	}
	return s
}

func (t setter) cell(cell scene.Cell) (s setting) {
	if cell.Math != nil {
		return t.set(cell.Math)
	}
	if !cell.Words.IsZero() {
		words := setter{t.Style, 0.7 * t.size, f.Muted}.words(cell.Words, 1e9)
		s.put(words, 8, -words.below/2)
		s.width += 8
	}
	return s
}

// table sets a table below the axis.
func (t setter) table(table *scene.Table, padding scene.Point) (s setting) {
	widths, cells := make([]float64, Columns(table)), make([][]setting, len(table.Rows))
	for i, row := range table.Rows {
		column := 0
		for _, cell := range row.Cells {
			set, span := t.cell(cell), max(1, cell.Span)
			column += span
			widths[column-1] += max(0, set.width+2*padding.X+indent(cell)-sum(widths[column-span:column]))
			cells[i] = append(cells[i], set)
		}
	}
	for i, row := range table.Rows {
		above, below := 0.6*t.size, 0.6*t.size
		for _, set := range cells[i] {
			above, below = max(above, set.above), max(below, set.below)
		}
		box, column := scene.Box{Y: s.below, H: above + below + 2*padding.Y}, 0
		for j, cell := range row.Cells {
			span := max(1, cell.Span)
			box.X, box.W = box.X+box.W, sum(widths[column:column+span])
			slack := (box.W - cells[i][j].width - 2*padding.X - indent(cell)) / 2
			if span == 1 && column < len(table.Columns) {
				slack *= slackShares[table.Columns[column].Align]
			}
			s.put(cells[i][j], box.X+padding.X+indent(cell)+slack, box.Y+padding.Y+above)
			s.rules(table, cell, box)
			column += span
		}
		s.below = box.Y + box.H
	}
	s.width = sum(widths)
	return s
}

var slackShares = map[scene.Align]float64{scene.Left: 0, scene.Centre: 1, scene.Right: 2}

func indent(cell scene.Cell) float64 {
	if cell.Rules&scene.Before != 0 {
		return 8
	}
	return 0
}

func (s *setting) rules(table *scene.Table, cell scene.Cell, box scene.Box) {
	if table.Ruled {
		s.shapes = append(s.shapes, scene.Rect(box, f.Muted, scene.Hollow))
	}
	if cell.Rules&scene.Above != 0 {
		s.rule("", box.X, box.Y, box.X+box.W, box.Y)
	}
	if cell.Rules&scene.Below != 0 {
		s.rule("", box.X, box.Y+box.H, box.X+box.W, box.Y+box.H)
	}
	if cell.Rules&scene.Before != 0 {
		s.rule("", box.X, box.Y, box.X, box.Y+box.H)
	}
}
