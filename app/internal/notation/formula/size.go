package formula

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// A Size is the room that something takes, in em.
type Size struct{ Width, Height float64 }

// Max returns the room for either of two things.
func (s Size) Max(other Size) Size {
	return Size{max(s.Width, other.Width), max(s.Height, other.Height)}
}

const (
	lineHeight = 1.2
	// ScriptSize is the size of an index or an exponent.
	ScriptSize = 0.72
)

// Measure estimates the size of a formula.
func (s Style) Measure(n *Node) Size {
	n = s.Lower(n)
	var kids [2]Size
	size := Size{Width([]Span{{Text: n.Text}}), lineHeight}
	for i := 0; i < len(n.Kids) && n.Kind != Grid; i++ {
		kid := s.Measure(n.Kids[i])
		if kids[min(i, 1)] = kid; n.Kids[i].is("−") && !isInfix(n.Kids, i) {
			kid.Width = 0.8
		}
		size = Size{size.Width + kid.Width, max(size.Height, kid.Height)}
	}
	switch n.Kind {
	case Operator:
		return Size{operatorWidth(n.Text), lineHeight}
	case Space:
		width, _ := strconv.ParseFloat(n.Text, 64)
		return Size{width, lineHeight}
	case Widget:
		return Size{size.Width + 1.4, 1.7}
	case Tagged:
		if n.Tag.Boxed {
			size.Width += 0.5
		}
	case Fraction:
		scale := ScriptSize
		if n.Text == "large" || s.TallFractions {
			scale = 1
		}
		return Size{scale*max(kids[0].Width, kids[1].Width) + 0.3, scale * (kids[0].Height + kids[1].Height)}
	case Power, Index:
		tightened := 0.5 * float64(len(n.Kids[1].Kids)/2) // Its signs have no room around them.
		return Size{kids[0].Width + ScriptSize*(kids[1].Width-tightened) + 0.08, kids[0].Height}
	case Root, Fenced: // Brackets widen as they stretch.
		return Size{kids[0].Width + min(0.8+0.75*(kids[0].Height-lineHeight), 1.9), kids[0].Height}
	case Braced:
		return Size{max(kids[0].Width, ScriptSize*kids[1].Width), kids[0].Height + 1.4}
	case Shortened:
		return Size{max(kids[0].Width, 5), kids[0].Height + 0.6}
	case Grid:
		return s.measureGrid(n)
	}
	return size
}

func operatorWidth(symbol string) float64 {
	if strings.Contains(",;/!′.", symbol) {
		return 0.45
	}
	return 0.7 + 0.55*float64(utf8.RuneCountInString(symbol))
}

func (s Style) measureGrid(grid *Node) (size Size) {
	widths := make([]float64, len(grid.Kids[0].Kids))
	for _, row := range grid.Kids {
		height := 0.0
		for i, entry := range row.Kids {
			cell := s.Measure(entry)
			widths[i], height = max(widths[i], cell.Width+0.7), max(height, cell.Height)
		}
		size.Height += height
	}
	for _, width := range widths {
		size.Width += width
	}
	return size
}

// MeasureWords estimates the size of words in a cell, which are set small on one line.
func (s Style) MeasureWords(words Prose) Size {
	size := Size{1, lineHeight}
	for _, run := range words.Runs(s.Lang) {
		size.Width += 0.45 * float64(utf8.RuneCountInString(run.Words))
		if run.Math != nil {
			math := s.Measure(run.Math)
			size = Size{size.Width + 0.85*math.Width, max(size.Height, math.Height)}
		}
	}
	return size
}
