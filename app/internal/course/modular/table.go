package modular

import (
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var (
	tableTitle = text.T{
		EN: "The multiplication table. A class is invertible (circled) if its row has a $1$.",
		FR: "La table de multiplication. Une classe est inversible (entourée) si sa ligne contient un $1$.",
	}
	digitsTitle = text.T{EN: "Each class is written as its coefficients: $#1$ stands for $X$.", FR: "Chaque classe est notée par ses coefficients : $#1$ désigne $X$."}
	tableAlt    = text.T{EN: "The multiplication table of the #1 classes.", FR: "La table de multiplication des #1 classes."}
	unitsAlt    = text.T{EN: "The units are $#1$.", FR: "Les inversibles sont $#1$."}
)

// A focus is the row that the run is about, and once it is known, the column where its answer lies.
type focus struct {
	row, column   int
	role, heading f.Role // of the row, and of the column
	known, fresh  bool
}

func (c *calculation) focus() focus {
	number := func(x lesson.Value) int { return c.products.number(c.Ring, x) }
	i := c.inversion
	switch {
	case i == nil:
		return focus{number(c.a.Value), number(c.b.Value), f.Dividend, f.Quotient, c.hasResult(), c.hasResult()}
	case !i.Exists:
		return focus{number(i.A.Value), number(i.Witness), c.inverted().Role, f.Coefficient, c.inverse.Written(), c.inverse.IsNew()}
	case c.hasResult(): // the quotient is the column where the row of b holds a
		return focus{number(c.b.Value), number(c.answer), f.Quotient, f.Remainder, true, false}
	}
	return focus{number(i.A.Value), number(i.Result.Value), c.inverted().Role, c.inverse.Role, c.inverse.Written(), c.inverse.IsNew()}
}

// A sheet places the cells of a table of n classes. Its headings are at −1.
type sheet struct {
	*scene.Picture
	n int
	// width and height are those of a cell, and size that of its text.
	width, height, size float64
}

func newSheet(t *products) sheet {
	n := len(t.classes)
	s := sheet{n: n, size: 24, height: min(46, max(27, 372/float64(n+1))), width: min(max(46, 18*float64(t.digits)), 476/float64(n+1))}
	s.Picture = &scene.Picture{Title: f.Say(tableTitle), Alt: f.Say(tableAlt, n), Width: 480, Height: s.height*float64(n+1) + 4}
	if t.digits > 1 {
		s.Title = s.Title.Then(f.Say(digitsTitle, t.name(t.base)))
	}
	return s
}

func (s sheet) box(row, column int) scene.Box {
	left := (s.Width - s.width*float64(s.n+1)) / 2
	return scene.Box{X: left + s.width*float64(column+1), Y: 2 + s.height*float64(row+1), W: s.width, H: s.height}
}

// write fills a cell. Fresh cells come in one after the other.
func (s sheet) write(row, column int, x *f.Node, circled, fresh bool) {
	b := s.box(row, column)
	var shapes []scene.Shape
	if circled {
		shapes = append(shapes, scene.Rect(scene.Box{X: b.X + 1, Y: b.Y + 1, W: b.W - 2, H: b.H - 2}, f.Divisor, scene.Paper))
		shapes[0].Radius = s.height / 2
	}
	for _, shape := range append(shapes, scene.Label(b.Centre(), s.size, x)) {
		if fresh {
			shape.Fresh, shape.Delay = true, float64(row+column)/float64(2*s.n)
		}
		s.Add(shape)
	}
}

// rule draws the lines under and after the headings.
func (s sheet) rule() {
	corner, end := s.box(0, 0), s.box(s.n, s.n)
	s.Add(scene.Stroke(f.Muted, scene.Point{X: corner.X - s.width, Y: corner.Y}, scene.Point{X: end.X, Y: corner.Y}),
		scene.Stroke(f.Muted, scene.Point{X: corner.X, Y: corner.Y - s.height}, scene.Point{X: corner.X, Y: end.Y}))
	s.write(-1, -1, f.New("×").As(f.Muted), false, false)
}

// table draws the products. The row and the column of the operand would give the answer away, so they come last.
func (c *calculation) table() *scene.Picture {
	t, at, s := c.products, c.focus(), newSheet(c.products)
	if c.first.Written() && (c.op == "inv" || c.second.Written()) {
		band := s.box(at.row, -1)
		band.W *= float64(s.n + 1)
		s.Add(scene.Rect(band, at.role, scene.Tint))
	}
	s.rule()
	var units []*f.Node
	for row, products := range t.of {
		unit := t.isUnit(row) && (at.known || row != at.row)
		if unit {
			units = append(units, f.Of(t.classes[row]))
		}
		s.write(row, -1, t.name(row), unit, false)
		s.write(-1, row, t.name(row), false, false)
		for column, product := range products {
			late, role := row == at.row || column == at.row, f.Muted
			if product == 1 {
				role = f.Divisor
			}
			if !late || at.known {
				s.write(row, column, t.name(product).As(role), product == 1, late && at.fresh)
			}
		}
	}
	if at.known {
		s.Alt = s.Alt.Then(f.Say(unitsAlt, f.Join(",", units...)))
		for _, b := range []scene.Box{s.box(at.row, at.column), s.box(-1, at.column)} {
			frame := scene.Rect(b, at.heading, scene.Hollow)
			frame.Thick, frame.Fresh, frame.Radius = true, at.fresh || c.hasResult(), 3
			s.Add(frame)
		}
	}
	return s.Picture
}
