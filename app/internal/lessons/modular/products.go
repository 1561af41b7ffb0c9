package modular

import (
	"math/big"
	"slices"

	f "ardoise/app/internal/formula"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/scene"
	"ardoise/app/internal/text"
	"ardoise/core/ring"
)

var (
	tableTitle = text.T{
		EN: "The multiplication table. The units, circled, have a $1$ in their row.",
		FR: "La table de multiplication. Les inversibles, entourés, ont un $1$ sur leur ligne.",
	}
	digitsTitle = text.T{EN: "Each class is written by its coefficients: $#1$ is $X$.", FR: "Chaque classe est notée par ses coefficients : $#1$ désigne $X$."}
	tableAlt    = text.T{EN: "The multiplication table of the #1 classes.", FR: "La table de multiplication des #1 classes."}
	unitsAlt    = text.T{EN: "The units are $#1$.", FR: "Les inversibles sont $#1$."}
)

// mostClasses is the largest ring whose table can be read.
const mostClasses = 16

// products is the multiplication table of a small ring. Classes are numbered: an
// integer by itself, a polynomial by its coefficients, as digits in base p.
type products struct {
	classes []lesson.Value
	of      [][]int
	// base and digits spell a class's number.
	base, digits int
}

// tabulate returns the table of the ring modulo m, or nil if it is too large or has only one class.
func tabulate(r lesson.Ring, m lesson.Value) *products {
	t, size := &products{base: 10}, m
	if r.Polynomial {
		if t.digits = r.Size(m) - 1; r.P == nil || r.P.BitLen() > 4 || t.digits > 4 {
			return nil
		}
		t.base, size = int(r.P.Int64()), new(big.Int).Exp(r.P, big.NewInt(int64(t.digits)), nil)
	}
	if integer(size).Cmp(big.NewInt(mostClasses)) > 0 || integer(size).BitLen() == 1 {
		return nil
	}
	for k := range integer(size).Int64() {
		t.classes = append(t.classes, t.class(k))
	}
	residues := ring.Modulo(r.Euclidean, m)
	for _, x := range t.classes {
		var row []int
		for _, y := range t.classes {
			row = append(row, t.number(r, residues.Mul(x, y)))
		}
		t.of = append(t.of, row)
	}
	return t
}

func (t *products) class(k int64) lesson.Value {
	if t.digits == 0 {
		return big.NewInt(k)
	}
	var coefficients []*big.Rat
	for ; k > 0; k /= int64(t.base) {
		coefficients = append(coefficients, big.NewRat(k%int64(t.base), 1))
	}
	return ring.NewPoly(coefficients...)
}

func (t *products) number(r lesson.Ring, x lesson.Value) int {
	return slices.IndexFunc(t.classes, func(class lesson.Value) bool { return r.Equal(class, x) })
}

func (t *products) name(k int) *f.Node {
	if t.digits <= 1 {
		return f.Of(k)
	}
	return f.Digits(big.NewInt(int64(k)), t.base, t.digits)
}

func (t *products) isUnit(k int) bool { return slices.Contains(t.of[k], 1) }

// A focus is the row that the run is about, and once it is known, the column where its answer lies.
type focus struct {
	row, column   int
	role, heading f.Role // of the row, and of the column
	known, fresh  bool
}

func (r *run) focus(step int) focus {
	number := func(x lesson.Value) int { return r.products.number(r.ring, x) }
	i := r.inverse
	switch {
	case i == nil:
		return focus{number(r.a.Value), number(r.b.Value), f.Dividend, f.Quotient, step == r.last, step == r.last}
	case !i.Exists:
		return focus{number(i.A.Value), number(i.Witness), i.operand().Tag.Role, f.Coefficient, step == r.last, step == r.last}
	case r.wrapping.Has(step): // the quotient is the column where the row of b holds a
		return focus{number(r.b.Value), number(r.operation.Result.Value), f.Quotient, f.Remainder, true, false}
	}
	return focus{number(i.A.Value), number(i.Result.Value), i.operand().Tag.Role, i.answer().Tag.Role, i.concluding.Begun(step), i.concluding.Has(step)}
}

// table draws the products. The row and the column of the operand would give the answer away, so they come last.
func (r *run) table(step int) *scene.Picture {
	t, at := r.products, r.focus(step)
	n := len(t.classes)
	height := min(46, 372/float64(n+1))
	width := min(max(46, 18*float64(t.digits)), 476/float64(n+1))
	size := min(0.66*height, 1.7*width/float64(max(2, t.digits)))
	p := &scene.Picture{Title: f.Say(tableTitle), Alt: f.Say(tableAlt, n), Width: 480, Height: height*float64(n+1) + 4}
	if t.digits > 1 {
		p.Title = p.Title.Then(f.Say(digitsTitle, t.name(t.base)))
	}
	box := func(row, column int) scene.Box { // the headings are at −1
		return scene.Box{X: (p.Width-width*float64(n+1))/2 + width*float64(column+1), Y: 2 + height*float64(row+1), W: width, H: height}
	}
	write := func(row, column int, x *f.Node, ring f.Role, fresh bool) {
		b := box(row, column)
		shapes := []scene.Shape{scene.Label(b.Centre(), size, x)}
		if ring != "" {
			around := scene.Rect(scene.Box{X: b.X + 1.5, Y: b.Y + 1.5, W: b.W - 3, H: b.H - 3}, ring, scene.Paper)
			around.Radius = height / 2
			shapes = append([]scene.Shape{around}, shapes...)
		}
		for _, shape := range shapes {
			shape.Fresh, shape.Delay = fresh, float64(max(0, row, column)%n)/float64(n)
			if !fresh {
				shape.Delay = 0
			}
			p.Add(shape)
		}
	}
	if isReduced(r.reducingA, step) && isReduced(r.reducingB, step) {
		band := box(at.row, -1)
		band.W *= float64(n + 1)
		p.Add(scene.Rect(band, at.role, scene.Tint))
	}
	corner, end := box(0, 0), box(n, n)
	p.Add(scene.Stroke(f.Muted, scene.Point{X: corner.X - width, Y: corner.Y}, scene.Point{X: end.X, Y: corner.Y}),
		scene.Stroke(f.Muted, scene.Point{X: corner.X, Y: corner.Y - height}, scene.Point{X: corner.X, Y: end.Y}))
	write(-1, -1, f.New("×").As(f.Muted), "", false)
	var units []*f.Node
	for row := range n {
		var ring f.Role
		if t.isUnit(row) && (at.known || row != at.row) {
			ring, units = f.Divisor, append(units, f.Of(t.classes[row]))
		}
		write(row, -1, t.name(row), ring, false)
		write(-1, row, t.name(row), "", false)
		for column, product := range t.of[row] {
			late := row == at.row || column == at.row
			switch {
			case late && !at.known:
			case product == 1:
				write(row, column, t.name(1).As(f.Divisor), f.Divisor, late && at.fresh)
			default:
				write(row, column, t.name(product).As(f.Muted), "", late && at.fresh)
			}
		}
	}
	if at.known {
		p.Alt = p.Alt.Then(f.Say(unitsAlt, f.Join(",", units...)))
		for _, b := range []scene.Box{box(at.row, at.column), box(-1, at.column)} {
			frame := scene.Rect(b, at.heading, scene.Hollow)
			frame.Thick, frame.Fresh, frame.Radius = true, at.fresh || step == r.last, 3
			p.Add(frame)
		}
	}
	return p
}
