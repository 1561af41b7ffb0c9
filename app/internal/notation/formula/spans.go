package formula

import (
	"strings"
	"unicode/utf8"
)

// A Span is a piece of a formula set on one line, as in a picture's label.
type Span struct {
	Text   string
	Italic bool
	// Level is 1 in an exponent, −1 in an index, and 0 on the line.
	Level int
	// Hidden spans take room unseen.
	Hidden bool
	Tag    Tag
}

// Spans sets n on one line: fractions take a slash, and matrices list their rows.
func (s Style) Spans(n *Node) []Span {
	w := spanWriter{style: s}
	w.write(n, Span{})
	return w.spans
}

type spanWriter struct {
	style   Style
	spans   []Span
	lengths bool // whether shortened values say how long they are
}

func (w *spanWriter) add(s string, like Span) {
	if last := len(w.spans) - 1; last >= 0 {
		if like.Text = w.spans[last].Text; like == w.spans[last] {
			w.spans[last].Text += s
			return
		}
	}
	like.Text = s
	w.spans = append(w.spans, like)
}

func (w *spanWriter) write(n *Node, like Span) {
	switch n = w.style.Lower(n); n.Kind {
	case Letter:
		like.Italic = true
		w.add(n.Text, like)
	case Literal, Name, Words, Operator:
		w.add(n.Text, like)
	case Space:
		w.add(" ", like)
	case Sequence:
		w.sequence(n.Kids, like)
	case Fraction:
		w.bracketed(n.Kids[0], shapeOf(n.Kids[0])&sum != 0, like)
		w.add("/", like)
		w.bracketed(n.Kids[1], shapeOf(n.Kids[1]) != simple, like)
	case Power, Index:
		w.write(n.Kids[0], like)
		if n.Kind == Power && like.Level == 1 && !n.Kids[1].is("′") { // a line has only one level of exponents
			w.add("^", like)
			w.bracketed(n.Kids[1], shapeOf(n.Kids[1]) != simple, like)
			return
		}
		if n.Kind == Index {
			like.Level = -1
		} else if !n.Kids[1].is("′") {
			like.Level = 1
		}
		w.write(n.Kids[1], like)
	case Root:
		w.add("√", like)
		w.bracketed(n.Kids[0], shapeOf(n.Kids[0]) != simple, like)
	case Fenced:
		left, right := n.Brackets()
		w.add(left, like)
		w.write(n.Kids[0], like)
		w.add(right, like)
	case Grid:
		for i, row := range n.Kids {
			if i > 0 {
				w.add("; ", like)
			}
			w.write(Join(",", row.Kids...), like)
		}
	case Phantom:
		like.Hidden = true
		w.write(n.Kids[0], like)
	case Tagged:
		like.Tag = n.Tag
		w.write(n.Kids[0], like)
	case Shortened:
		w.write(n.Kids[0], like)
		if w.lengths {
			w.add(" ["+n.Text+"]", like)
		}
	case Overline:
		w.write(n.Kids[0], like)
		w.add("\u0304", like) // a bar over the last character
	case Braced:
		w.write(n.Kids[0], like)
	case Widget:
		w.add("?", like)
	}
}

func (w *spanWriter) sequence(kids []*Node, like Span) {
	for i, kid := range kids {
		switch {
		case like.Level == 0 && kid.is(",;"):
			w.add(kid.Text+" ", like)
		case like.Level == 0 && isInfix(kids, i):
			w.add(" "+kid.Text+" ", like)
		default:
			// 1/2X could be read as 1/(2X).
			w.bracketed(kid, kid.Kind == Fraction && i+1 < len(kids) && kids[i+1].isOperand(), like)
		}
	}
}

func (w *spanWriter) bracketed(n *Node, needed bool, like Span) {
	if needed {
		n = fenced("()", n)
	}
	w.write(n, like)
}

// Brackets returns the two brackets of a Fenced node.
func (n *Node) Brackets() (left, right string) {
	_, size := utf8.DecodeRuneInString(n.Text)
	return n.Text[:size], n.Text[size:]
}

const dots = "…⋯⋮⋱"

// isInfix reports whether kids[i] is an operator with room on both sides.
func isInfix(kids []*Node, i int) bool {
	n := kids[i]
	if n.Kind != Operator || n.is(dots+",;/!′.∑∏") || len(kids) == 1 {
		return false
	}
	isSign := i == 0 || kids[i-1].Kind == Operator && !kids[i-1].is(dots+"!")
	return !isSign || !n.is("+−±")
}

// Width estimates the width of spans in em, from the metrics of the site's font.
func Width(spans []Span) float64 {
	total := 0.0
	for _, span := range spans {
		width := 0.0
		for _, r := range span.Text {
			switch {
			case strings.ContainsRune(",;.\u202f", r):
				width += 0.26
			case strings.ContainsRune(" ()[]·", r):
				width += 0.35
			case r >= 'A' && r <= 'Z' || r > 0x7f || r == '+' || r == '=' || r == 'm':
				width += 0.8
			default:
				width += 0.5
			}
		}
		if span.Level != 0 {
			width *= 0.72
		}
		total += width
	}
	return total
}
