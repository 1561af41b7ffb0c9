package scene

import (
	"cmp"
	"iter"
	"slices"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

// A Picture is shapes on a canvas whose y axis points down. It is scaled to fit
// its place. On a phone that is 320 px, so a label needs a twentieth of the width to be 16 px.
type Picture struct {
	Title f.Prose
	// Alt says in words what the picture shows at this step.
	Alt           f.Prose
	Width, Height float64
	Shapes        []Shape
	// Was, if set, is where the previous step's canvas lies on this one: the
	// picture zooms from there.
	Was *Box
}

// A Point is a place on a canvas.
type Point struct{ X, Y float64 }

// A Box is an upright rectangle.
type Box struct{ X, Y, W, H float64 }

// Centre returns the middle of b.
func (b Box) Centre() Point { return Point{b.X + b.W/2, b.Y + b.H/2} }

// A Form is the geometry of a shape.
type Form uint8

// The forms.
const (
	RectForm    Form = iota // Box, with corners of Radius
	CircleForm              // Points[0], Radius
	LineForm                // through Points
	CurveForm               // a cubic Bézier curve on four Points
	PolygonForm             // closed, through Points
	LabelForm               // Math at Points[0], centred in height
)

// A Fill is how strongly a closed shape is painted in its colour.
type Fill string

// The fills.
const (
	Hollow Fill = ""
	Paper  Fill = "paper" // hides what is behind
	Tint   Fill = "tint"
	Solid  Fill = "solid"
)

// A Shape is one mark of a picture. Its Tag gives it a colour and a key, makes it
// fade in (Fresh) or stand out (Lit).
type Shape struct {
	f.Tag
	Form   Form
	Box    Box
	Points []Point
	Radius float64
	// Each, if set, makes Points several lines or polygons of so many points each. They cost far less than as many shapes.
	Each int

	Fill          Fill
	Dashed, Thick bool
	// Faint shapes are a backdrop, such as a grid.
	Faint bool
	// Arrow puts a head on the end of a line or curve.
	Arrow bool

	Math  *f.Node
	Size  float64
	Align Align

	// Origin, if set, is the offset from which the shape travels to its place.
	Origin Point
	// Passing shapes are seen only while they travel; still pictures leave them out.
	Passing bool
	// Delay, from 0 to 1, staggers the shapes that come in one step.
	Delay float64

	// Action, if set, is what a click does: "select" puts Arg into the [View], and "link"
	// opens the fragment Arg on this page. With a Hint, which names it, the shape is a button.
	Action, Arg string
	Hint        f.Prose
	// Node is the ID of the call that the shape stands for, in a tree.
	Node string
}

// Pieces returns the points of each of the shape's lines or polygons.
func (s Shape) Pieces() iter.Seq[[]Point] {
	return slices.Chunk(s.Points, max(1, cmp.Or(s.Each, len(s.Points))))
}

// Rect returns a rectangle.
func Rect(box Box, role f.Role, fill Fill) Shape {
	return Shape{Form: RectForm, Box: box, Tag: f.Tag{Role: role}, Fill: fill}
}

// Circle returns a circle.
func Circle(centre Point, radius float64, role f.Role, fill Fill) Shape {
	return Shape{Form: CircleForm, Points: []Point{centre}, Radius: radius, Tag: f.Tag{Role: role}, Fill: fill}
}

// Stroke returns a broken line.
func Stroke(role f.Role, points ...Point) Shape {
	return Shape{Form: LineForm, Points: points, Tag: f.Tag{Role: role}}
}

// Curve returns a cubic Bézier curve.
func Curve(role f.Role, from, pull1, pull2, to Point) Shape {
	return Shape{Form: CurveForm, Points: []Point{from, pull1, pull2, to}, Tag: f.Tag{Role: role}}
}

// Label returns a value or formula, centred on a point and set on one line.
func Label(at Point, size float64, value any) Shape {
	return Shape{Form: LabelForm, Points: []Point{at}, Size: size, Math: f.Of(value)}
}

// Aligned returns the label with its left or right end on its point.
func (s Shape) Aligned(align Align) Shape {
	s.Align = align
	return s
}

// Add appends shapes, on top of the others.
func (p *Picture) Add(shapes ...Shape) { p.Shapes = append(p.Shapes, shapes...) }

// Style returns how the picture's labels are written, given the page's style.
func (p *Picture) Style(page f.Style) f.Style { return f.Board(page.Lang) }

// LabelWidth estimates the width of a label of size 1.
func LabelWidth(label *f.Node) float64 { return f.Width(f.Board(text.EN).Spans(label)) }

// Fitting returns the first of the labels that is at most width wide at a size, or else the last:
// a value if there is room for it, and else its name.
func Fitting(width, size float64, labels ...any) *f.Node {
	for _, label := range labels[:len(labels)-1] {
		if n := f.Of(label); LabelWidth(n)*size <= width {
			return n
		}
	}
	return f.Of(labels[len(labels)-1])
}

// Map implements [Block].
func (p *Picture) Map(replace func(*f.Node) *f.Node) Block {
	mapped := *p
	mapped.Title, mapped.Alt = p.Title.Map(replace), p.Alt.Map(replace)
	mapped.Shapes = slices.Clone(p.Shapes)
	for i, shape := range p.Shapes {
		mapped.Shapes[i].Math = shape.Math.Map(replace)
	}
	return &mapped
}
