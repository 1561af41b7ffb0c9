package pagination

import (
	"strings"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// A setting is shapes that start at x = 0, around an axis at y = 0.
type setting struct {
	width, above, below float64
	shapes              []scene.Shape
}

// put adds another setting, with its origin at (x, y).
func (s *setting) put(other setting, x, y float64) {
	for _, shape := range other.shapes {
		points := make([]scene.Point, len(shape.Points))
		for i, p := range shape.Points {
			points[i] = scene.Point{X: p.X + x, Y: p.Y + y}
		}
		shape.Points, shape.Box.X, shape.Box.Y = points, shape.Box.X+x, shape.Box.Y+y
		s.shapes = append(s.shapes, shape)
	}
	s.width, s.above, s.below = max(s.width, x+other.width), max(s.above, other.above-y), max(s.below, other.below+y)
}

func (s *setting) rule(role f.Role, x1, y1, x2, y2 float64) {
	s.shapes = append(s.shapes, scene.Stroke(role, scene.Point{X: x1, Y: y1}, scene.Point{X: x2, Y: y2}))
}

// A setter sets formulas in two dimensions. Each symbol is centred in its own
// room, so the result holds in whatever font the reader has.
type setter struct {
	f.Style
	size float64
	role f.Role
}

func (t setter) smaller() setter {
	t.size *= f.ScriptSize
	return t
}

func (t setter) atom(n *f.Node, width float64) setting {
	label := scene.Label(scene.Point{X: width * t.size / 2}, t.size, n)
	label.Role = t.role
	return setting{width * t.size, 0.6 * t.size, 0.6 * t.size, []scene.Shape{label}}
}

func (t setter) set(n *f.Node) (s setting) {
	switch n = t.Lower(n); n.Kind {
	case f.Sequence:
		return t.sequence(n.Kids)
	case f.Tagged:
		return t.tagged(n)
	case f.Phantom:
		s = t.set(n.Kids[0])
		s.shapes = nil
	case f.Space:
		s.width = 0.3 * t.size
	case f.Fraction:
		if n.Text != "large" {
			t = t.smaller()
		}
		top, bottom := t.set(n.Kids[0]), t.set(n.Kids[1])
		s.width = max(top.width, bottom.width) + 0.4*t.size
		s.put(top, (s.width-top.width)/2, -top.below)
		s.put(bottom, (s.width-bottom.width)/2, bottom.above+1)
		s.rule(t.role, 0.1*t.size, 0, s.width-0.1*t.size, 0)
	case f.Power:
		s = t.set(n.Kids[0])
		s.put(t.smaller().set(n.Kids[1]), s.width, 0.25*t.size-s.above)
	case f.Index:
		s = t.set(n.Kids[0])
		s.put(t.smaller().set(n.Kids[1]), s.width, 0.3*t.size)
	case f.Shortened, f.Braced:
		s = t.captioned(n)
	case f.Grid:
		s = t.matrix(n)
	case f.Fenced:
		s = t.fenced(n)
	default:
		s = t.atom(n, f.Width(t.Spans(n)))
	}
	return s
}

func (t setter) sequence(kids []*f.Node) (s setting) {
	for i, kid := range kids {
		part := t.set(kid)
		if kid.Kind == f.Operator {
			width := t.Measure(kid).Width
			if isSign := (i == 0 || kids[i-1].Kind == f.Operator) && kid.Text == "−"; isSign {
				width = 0.75
			}
			part = t.atom(kid, width)
		}
		s.put(part, s.width, 0)
	}
	return s
}

func (t setter) tagged(n *f.Node) (s setting) {
	if n.Tag.Role != "" {
		t.role = n.Tag.Role
	}
	inside := t.set(n.Kids[0])
	if !n.Tag.Boxed {
		return inside
	}
	s.put(inside, 6, 0)
	s.shapes = append(s.shapes, scene.Rect(scene.Box{X: 1, Y: -s.above - 1, W: s.width + 4, H: s.above + s.below + 2}, t.role, scene.Hollow))
	s.width, s.above, s.below = s.width+6, s.above+2, s.below+2
	return s
}

func (t setter) captioned(n *f.Node) (s setting) {
	caption := f.Of(n.Text)
	if n.Kind == f.Braced {
		caption = n.Kids[1]
	}
	top, bottom := t.set(n.Kids[0]), setter{t.Style, 0.6 * t.size, f.Muted}.set(caption)
	s.width = max(top.width, bottom.width)
	s.put(top, (s.width-top.width)/2, 0)
	s.put(bottom, (s.width-bottom.width)/2, top.below+bottom.above)
	return s
}

func (t setter) matrix(n *f.Node) (s setting) {
	table := &scene.Table{}
	for _, row := range n.Kids {
		var cells []scene.Cell
		for _, entry := range row.Kids {
			cells = append(cells, scene.Cell{Math: entry})
		}
		table.Rows = append(table.Rows, scene.Row{Cells: cells})
	}
	grid := t.table(table, scene.Point{X: 0.35 * t.size})
	s.put(grid, 0, -grid.below/2)
	return s
}

func (t setter) fenced(n *f.Node) (s setting) {
	inside := t.set(n.Kids[0])
	left, right := n.Brackets()
	bracket := func(symbol string, bulge float64) setting {
		if inside.above+inside.below < 2*t.size || !strings.Contains("()", symbol) {
			return t.atom(f.Of(symbol), 0.4)
		}
		x, top, bottom := 0.25*t.size-bulge*0.4, -inside.above, inside.below
		curve := scene.Curve(t.role, scene.Point{X: x, Y: top}, scene.Point{X: x + bulge, Y: top / 2}, scene.Point{X: x + bulge, Y: bottom / 2}, scene.Point{X: x, Y: bottom})
		return setting{0.5 * t.size, -top, bottom, []scene.Shape{curve}}
	}
	for _, part := range []setting{bracket(left, -0.4*t.size), inside, bracket(right, 0.4*t.size)} {
		s.put(part, s.width, 0)
	}
	return s
}
