package scene

import (
	"slices"

	f "ardoise/app/internal/notation/formula"
)

// A wording is a way to write a call in its box.
type wording uint8

// The wordings, from the fullest to the shortest.
const (
	oneLine     wording = iota // 12 × 56 = 672
	twoLines                   // the result under the call
	column                     // as a product is set by hand: the factors, a rule, the result
	factorsOnly                // that column without its result
	nameOnly                   // ac
	markOnly
)

// Lengths in em.
const (
	lineHeight = 1.12
	boxHeight  = 1.36 // of a label of one line
)

// A label is the lines in a call's box, and its width in em. A mark has no lines.
type label struct {
	lines []*f.Node
	// A column is aligned on the right, and has a rule over its last line if that is the result.
	inColumn, ruled bool
	width           float64
}

func newLabel(inColumn bool, lines ...*f.Node) label {
	l, padding := label{lines: lines, inColumn: inColumn}, 0.6
	if inColumn || len(lines) > 1 {
		padding = 0.4
	}
	for _, line := range lines {
		l.width = max(l.width, LabelWidth(line)+padding)
	}
	return l
}

func (l label) height() float64 { return boxHeight + lineHeight*float64(max(0, len(l.lines)-1)) }

// label writes the call. A result that has not come yet keeps its room.
func (n *Node) label(w wording) label {
	switch w {
	case oneLine:
		return newLabel(false, f.Join("", n.Call, n.equalsResult()))
	case twoLines:
		return newLabel(false, n.Call, n.equalsResult())
	case column:
		l := newLabel(n.Factors != nil, append(n.stacked(), n.Result)...)
		l.ruled = true
		return l
	case factorsOnly:
		return newLabel(n.Factors != nil, n.stacked()...)
	case nameOnly:
		return newLabel(false, n.name())
	}
	return label{}
}

func (n *Node) equalsResult() *f.Node {
	if !n.HasResult() {
		return f.New(`= #1`, n.Result).Hidden()
	}
	return f.New(`= #1`, n.Result)
}

func (n *Node) stacked() []*f.Node {
	if n.Factors == nil {
		return []*f.Node{n.Call}
	}
	return []*f.Node{n.Factors[0], f.Join("", f.Of("×"), n.Factors[1])}
}

func (n *Node) name() *f.Node {
	if n.Name == nil {
		return n.Call
	}
	return n.Name.As(n.Role)
}

// line returns the most that one line can say of the call within a width.
func (n *Node) line(width float64) label {
	lines := []*f.Node{n.Call, n.name()}
	if n.HasResult() {
		lines = slices.Insert(lines, 0, f.Join("", n.Call, n.equalsResult()), f.Join("", n.name(), n.equalsResult()))
	}
	for _, line := range lines {
		if l := newLabel(false, line); l.width <= width {
			return l
		}
	}
	return label{}
}

// brief returns the call's result alone, or its name until there is one.
func (n *Node) brief() label {
	if n.HasResult() {
		return newLabel(false, n.Result)
	}
	return n.label(nameOnly)
}

// shapes returns the label's lines, in a box and at a size in pixels.
func (l label) shapes(box Box, size float64) (shapes []Shape) {
	const margin = 0.2
	at := Point{box.Centre().X, box.Y + size*boxHeight/2}
	for i, line := range l.lines {
		shape := Label(at, size, line)
		if l.inColumn {
			shape = Label(Point{box.X + box.W - margin*size, at.Y}, size, line).Aligned(Right)
		}
		if y := at.Y - size*lineHeight/2; l.ruled && i == len(l.lines)-1 {
			shapes = append(shapes, Stroke(f.Muted, Point{box.X + margin*size, y}, Point{box.X + box.W - margin*size, y}))
		}
		shapes, at.Y = append(shapes, shape), at.Y+size*lineHeight
	}
	return shapes
}
