package pagination

import (
	"strings"
	"unicode"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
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
	return &scene.Picture{Width: all.width, Height: all.below, Shapes: all.shapes}
}

// words sets a sentence in lines below the axis.
func (t setter) words(p f.Prose, width float64) (s setting) {
	var line setting
	flush := func() {
		s.put(line, 0, s.below+line.above+0.15*t.size)
		line = setting{}
	}
	add := func(piece setting, clings bool) {
		if !clings && line.width > 0 && line.width+piece.width > width {
			flush()
		}
		line.put(piece, line.width, 0)
	}
	for _, run := range p.Runs(t.Lang) {
		if run.Math != nil {
			add(t.set(run.Math), false)
		}
		for i, word := range strings.Split(run.Words, " ") {
			if i > 0 {
				line.width += 0.33 * t.size
			}
			if word != "" {
				add(t.atom(f.Of(word), wordWidth(word)), i == 0)
			}
		}
	}
	if line.shapes != nil {
		flush()
	}
	return s
}

// wordWidth estimates the width of a word in em, from the metrics of Latin Modern.
func wordWidth(word string) (width float64) {
	for _, r := range word {
		switch {
		case strings.ContainsRune("fijlîï.,:;!’-\u00a0\u202f", r):
			width += 0.29
		case strings.ContainsRune("rst()I", r):
			width += 0.39
		case strings.ContainsRune("cezçéèê", r):
			width += 0.445
		case strings.ContainsRune("mwœ", r) || unicode.IsUpper(r) || unicode.IsSymbol(r):
			width += 0.76
		default:
			width += 0.53
		}
	}
	return width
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
