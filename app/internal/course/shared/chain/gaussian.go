package chain

import (
	"math"
	"math/big"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

var (
	latticeTitle = text.T{EN: "The multiples of $#1$ form a grid of squares", FR: "Les multiples de $#1$ forment un quadrillage"}
	latticeAlt   = text.T{
		EN: "In the complex plane, $#1$ lies among the multiples of $#2$.",
		FR: "Dans le plan complexe, $#1$ est placé parmi les multiples de $#2$.",
	}
	nearestAlt = text.T{EN: "The nearest one is $#1$.", FR: "Le plus proche est $#1$."}
	arrowAlt   = text.T{EN: "The arrow from there is the remainder, $#1$.", FR: "La flèche qui en part est le reste, $#1$."}
)

// Norm returns N(z) = Re² + Im², for z in Z[i].
func Norm(z lesson.Value) *big.Int { return z.(ring.Gaussian).Norm() }

// Conjugate returns Re − Im·i, for z in Z[i].
func Conjugate(z lesson.Value) ring.Gaussian {
	return ring.Gaussian{Re: z.(ring.Gaussian).Re, Im: new(big.Int).Neg(z.(ring.Gaussian).Im)}
}

// ExactQuotient writes the complex number a/b, for a and b in Z[i], with each part over N(b).
func ExactQuotient(a, b lesson.Value) *f.Node {
	top, norm := ring.Zi(nil).Mul(a.(ring.Gaussian), Conjugate(b)), Norm(b)
	template := `\frac{#1}{#3} + \frac{#2}{#3} i`
	if top.Im.Sign() < 0 {
		template = `\frac{#1}{#3} - \frac{#2}{#3} i`
	}
	if top.Re.Sign() < 0 {
		template = "-" + template
	}
	return f.New(template, algebra.Abs(top.Re), algebra.Abs(top.Im), norm)
}

// A Lattice draws the division a = bq + r in Z[i]. The multiples of b are the corners of a grid of squares,
// and bq is the nearest to a. Q or R is nil while it is still to be found.
type Lattice struct {
	A, B, Q, R lesson.Value
	// Fresh is true if the step in view finds the last of these that is set.
	Fresh bool
}

// Picture returns the grid around a, in its true orientation.
func (l Lattice) Picture() *scene.Picture {
	const width, height, side, size = 400.0, 330.0, 125.0, 20.0
	zi, b := ring.Zi(nil), l.B.(ring.Gaussian)
	q, r := zi.DivMod(l.A.(ring.Gaussian), b)
	// Only the leading bits of b and r matter to the drawing.
	shift := uint(max(0, max(b.Re.BitLen(), b.Im.BitLen())-30))
	vector := func(z ring.Gaussian) complex128 {
		return complex(float64(new(big.Int).Rsh(z.Re, shift).Int64()), -float64(new(big.Int).Rsh(z.Im, shift).Int64()))
	}
	scale := complex(side/math.Hypot(real(vector(b)), imag(vector(b))), 0)
	along, gap := vector(b)*scale, vector(r)*scale
	// The point at(z) is z away from bq, and a stands in the middle, so that the view does not give bq away.
	at := func(z complex128) scene.Point {
		return scene.Point{X: width/2 + real(z-gap), Y: height/2 + imag(z-gap)}
	}
	inView := func(p scene.Point) bool { return p.X > 6 && p.X < width-6 && p.Y > 6 && p.Y < height-6 }

	p := &scene.Picture{Title: f.Say(latticeTitle, f.Of(b).As(f.Divisor)), Alt: f.Say(latticeAlt, l.A, b), Width: width, Height: height}
	if l.Q != nil { // the points that are nearer to bq than to any other multiple
		cell := scene.Shape{Form: scene.PolygonForm, Tag: f.Tag{Role: f.Quotient, Fresh: l.Fresh}, Fill: scene.Tint, Dashed: true}
		for _, corner := range []complex128{1 + 1i, 1 - 1i, -1 - 1i, -1 + 1i} {
			cell.Points = append(cell.Points, at(along*corner/2))
		}
		p.Add(cell)
	}
	const reach = 3
	for m := -reach; m <= reach; m++ {
		for _, way := range []complex128{along, along * 1i} {
			through := way * complex(0, float64(m))
			if from, to, seen := clip(at(through-reach*way), at(through+reach*way), width, height); seen {
				line := scene.Stroke(f.Divisor, from, to)
				line.Faint = true
				p.Add(line)
			}
		}
		for n := -reach; n <= reach; n++ {
			if point := at(along * complex(float64(m), float64(n))); inView(point) {
				p.Add(scene.Circle(point, 4, f.Divisor, scene.Solid))
			}
		}
	}

	// A label holds a value if that is short. The two stand on opposite sides, clear of the arrow.
	label := func(point scene.Point, way float64, name string, value lesson.Value, role f.Role) scene.Shape {
		written := f.New(name+` = #1`, value)
		if scene.LabelWidth(written)*size > width/2 {
			written = f.New(name)
		}
		return scene.Label(scene.Point{X: point.X, Y: point.Y + way*math.Copysign(22, imag(gap)-0.01)}, size, written.As(role))
	}
	p.Add(scene.Circle(at(gap), 6, f.Dividend, scene.Solid), label(at(gap), 1, `a`, l.A, f.Dividend))
	if l.Q != nil {
		multiple := label(at(0), -1, `bq`, zi.Mul(b, q), f.Quotient)
		multiple.Fresh, p.Alt = l.Fresh, p.Alt.Then(f.Say(nearestAlt, zi.Mul(b, q)))
		p.Add(multiple, scene.Circle(at(0), 6, f.Quotient, scene.Hollow))
	}
	if l.R != nil && !zi.IsZero(r) {
		arrow := scene.Stroke(f.Remainder, at(0), at(gap*0.93))
		arrow.Arrow, arrow.Thick, arrow.Fresh, p.Alt = true, true, l.Fresh, p.Alt.Then(f.Say(arrowAlt, r))
		p.Add(arrow)
	}
	return p
}

// clip returns the part of a segment that lies on a canvas, if any does.
func clip(from, to scene.Point, width, height float64) (first, last scene.Point, seen bool) {
	enters, leaves := 0.0, 1.0
	for _, axis := range [][3]float64{{from.X, to.X - from.X, width}, {from.Y, to.Y - from.Y, height}} {
		start, length, end := axis[0], axis[1], axis[2]
		if length != 0 {
			enters, leaves = max(enters, min(-start/length, (end-start)/length)), min(leaves, max(-start/length, (end-start)/length))
		} else if start < 0 || start > end {
			return first, last, false
		}
	}
	at := func(t float64) scene.Point {
		return scene.Point{X: from.X + t*(to.X-from.X), Y: from.Y + t*(to.Y-from.Y)}
	}
	return at(enters), at(leaves), enters < leaves
}
