// Package chart draws measurements: curves on linear or logarithmic axes, and heat
// maps. Each is plain data, worded in one language, that gives an SVG picture, the
// values under a cursor, a table and a CSV file.
package chart

import (
	"math"
	"sort"

	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
)

// A Plot is a [*Curves] or a [*Heat].
type Plot interface {
	// About returns the plot's names and axes.
	About() *Heading
	// Lay places the plot on a canvas of some width, where text is [FontSize] high.
	Lay(width float64) Layout
	// Marks draws the data, without the axes.
	Marks(l Layout) *m.Node
	// Legend says what the marks stand for.
	Legend() []Key

	// Extent returns the last position of the cursor. The first is the zero Cursor.
	Extent() Cursor
	// Nearest returns the position of the cursor for a point of the canvas.
	Nearest(l Layout, x, y float64) Cursor
	// Point draws the cursor, and returns its abscissa and what it reads.
	Point(l Layout, at Cursor) (marks *m.Node, x float64, reading []Key)

	// Table returns the page of values that holds the cursor.
	Table(at Cursor) *m.Node
	// CSV returns every value, with a decimal point in any language.
	CSV() string
}

// A Heading is what every plot has.
type Heading struct {
	Lang text.Lang
	// Name is that of the plot's files.
	Name, Title string
	// Subject, if set, goes before the title in a file, which has no page around it.
	Subject string
	// High plots fill their top left corner, where readings would otherwise go.
	High bool
	X, Y Axis
}

// About implements [Plot].
func (h *Heading) About() *Heading { return h }

// A Cursor is a position among the data: a column, and in a heat map a row too.
type Cursor struct{ I, J int }

// Within returns the nearest position from zero to last.
func (c Cursor) Within(last Cursor) Cursor {
	return Cursor{max(0, min(c.I, last.I)), max(0, min(c.J, last.J))}
}

// A Key is one line of a legend, or of what a cursor reads.
type Key struct {
	// Swatch, if set, is drawn on a canvas of 28 × 14.
	Swatch     *m.Node
	Name, Note string
}

// A Style is how a series is drawn.
type Style uint8

// The styles.
const (
	Line      Style = iota // with markers
	Stairs                 // a line that keeps each value until the next abscissa
	Dots                   // markers alone
	Guide                  // a dashed line: what the theory says
	Tabulated              // not drawn, but read by the cursor and the table
)

// A Series has one value for each abscissa of its plot. It may stop early, and NaN is a gap.
type Series struct {
	Name string
	// Note follows the name in the legend.
	Note  string
	Style Style
	// Pen, from 1 to 5, picks a colour with its marker and dashes; 0 is the ink of text.
	Pen int
	Y   []float64
	// Low and High, if set, are the quartiles of which Y is the median.
	Low, High []float64
}

func (s *Series) at(i int) float64 {
	if i >= len(s.Y) {
		return math.NaN()
	}
	return s.Y[i]
}

// Curves are series over the same increasing abscissas.
type Curves struct {
	Heading
	Xs     []float64
	Series []Series
	// Shaded, if set, holds the ranges of abscissas to shade, and Shading what that means.
	Shaded  [][2]float64
	Shading string
	// Rule, if it has a name, is a vertical line.
	Rule Rule
}

// A Rule marks an abscissa.
type Rule struct {
	Name string
	X    float64
}

// Extent implements [Plot].
func (c *Curves) Extent() Cursor { return Cursor{I: len(c.Xs) - 1} }

// Nearest implements [Plot].
func (c *Curves) Nearest(l Layout, x, _ float64) Cursor {
	i := sort.Search(len(c.Xs)-1, func(i int) bool { return l.x.place(c.Xs[i])+l.x.place(c.Xs[i+1]) >= 2*x })
	return Cursor{I: i}
}

// Lay implements [Plot].
func (c *Curves) Lay(width float64) Layout {
	low, high := math.Inf(1), math.Inf(-1)
	for _, s := range c.Series {
		if s.Style == Tabulated {
			continue
		}
		for _, values := range [][]float64{s.Y, s.Low, s.High} {
			for _, y := range values {
				if (y < low || y > high) && c.Y.shows(y) {
					low, high = min(low, y), max(high, y)
				}
			}
		}
	}
	l := Layout{Width: width, Height: math.Round(min(max(0.72*width, 260), max(360, min(0.58*width, 440))))}
	l.x = c.X.scale(c.Xs[0], c.Xs[len(c.Xs)-1], marginLeft+inset, width-marginRight-inset)
	low, high = c.Y.around(low, high)
	l.y = c.Y.scale(low, high, l.Height-marginBottom, marginTop)
	return l
}
