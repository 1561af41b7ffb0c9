package pagination

import (
	"strings"
	"unicode/utf8"

	f "ardoise/app/internal/notation/formula"
)

// A Size is the room that something takes, in em.
type Size struct{ Width, Height float64 }

// Max returns the room for either of two things.
func (s Size) Max(other Size) Size {
	return Size{max(s.Width, other.Width), max(s.Height, other.Height)}
}

const (
	lineHeight = 1.2
	scriptSize = 0.72
)

// Measure estimates the size of a formula.
func Measure(style f.Style, n *f.Node) Size {
	n = style.Lower(n)
	kids := make([]Size, len(n.Kids))
	for i, kid := range n.Kids {
		if n.Kind != f.Grid {
			kids[i] = Measure(style, kid)
		}
	}
	switch n.Kind {
	case f.Operator:
		return Size{operatorWidth(n.Text), lineHeight}
	case f.Space:
		return Size{0.5, lineHeight}
	case f.Fraction:
		scale := scriptSize
		if n.Text == "large" {
			scale = 1
		}
		return Size{scale*max(kids[0].Width, kids[1].Width) + 0.3, scale * (kids[0].Height + kids[1].Height)}
	case f.Power, f.Index:
		return Size{kids[0].Width + scriptSize*kids[1].Width, kids[0].Height}
	case f.Root, f.Fenced:
		return Size{kids[0].Width + 0.9, kids[0].Height}
	case f.Braced:
		return Size{max(kids[0].Width, scriptSize*kids[1].Width), kids[0].Height + 1.4}
	case f.Shortened:
		return Size{kids[0].Width, kids[0].Height + 0.6}
	case f.Grid:
		return measureGrid(style, n)
	}
	size := Size{f.Width([]f.Span{{Text: n.Text}}), lineHeight}
	for _, kid := range kids {
		size = Size{size.Width + kid.Width, max(size.Height, kid.Height)}
	}
	return size
}

func operatorWidth(symbol string) float64 {
	if strings.Contains(",;/!′.", symbol) {
		return 0.45
	}
	return 0.7 + 0.55*float64(utf8.RuneCountInString(symbol))
}

func measureGrid(style f.Style, grid *f.Node) (size Size) {
	widths := make([]float64, len(grid.Kids[0].Kids))
	for _, row := range grid.Kids {
		height := 0.0
		for i, entry := range row.Kids {
			s := Measure(style, entry)
			widths[i], height = max(widths[i], s.Width+0.9), max(height, s.Height)
		}
		size.Height += height
	}
	size.Width = sum(widths)
	return size
}

// measureWords estimates the size of words in a cell, which are set small on one line.
func measureWords(style f.Style, words f.Prose) Size {
	size := Size{1, lineHeight}
	for _, run := range words.Runs(style.Lang) {
		size.Width += 0.42 * float64(utf8.RuneCountInString(run.Words))
		if run.Math != nil {
			s := Measure(style, run.Math)
			size = Size{size.Width + 0.85*s.Width, max(size.Height, s.Height)}
		}
	}
	return size
}

func sum(xs []float64) (total float64) {
	for _, x := range xs {
		total += x
	}
	return total
}
