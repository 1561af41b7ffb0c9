package order

import (
	"math"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

const labelSize = 22

// A track places the powers: a tail runs in from the left, to a circle that they go round clockwise.
type track struct {
	tail, length int
	centre       scene.Point
	// radius is the circle's, and stride the distance between two powers of the tail.
	radius, stride float64
}

// at returns the place of power k, moved outwards by a margin. K may lie between two powers.
func (t track) at(k, margin float64) scene.Point {
	if before := float64(t.tail) - k; before > 0 {
		return scene.Point{X: t.centre.X - t.radius - before*t.stride, Y: t.centre.Y - margin}
	}
	sin, cos := math.Sincos(2 * math.Pi * (k - float64(t.tail)) / float64(t.length))
	return scene.Point{X: t.centre.X - (t.radius+margin)*cos, Y: t.centre.Y - (t.radius+margin)*sin}
}

// gap returns the distance along the track from power k to the next.
func (t track) gap(k int) float64 {
	if k < t.tail {
		return t.stride
	}
	return 2 * math.Pi * t.radius / float64(t.length)
}

// arrow leads from power k to the next.
func (t track) arrow(k int) scene.Shape {
	const pieces = 24
	arrow, clear := scene.Stroke(f.Dividend), min(0.3, 9/t.gap(k))
	for i := range pieces + 1 {
		arrow.Points = append(arrow.Points, t.at(float64(k)+clear+(1-2*clear)*float64(i)/pieces, 0))
	}
	arrow.Arrow = true
	return arrow
}

// label names power k, outside the circle or above the tail. The one where they meet is named inside.
func (t track) label(k int, value *f.Node) (label scene.Shape, fits bool) {
	width := labelSize * scene.LabelWidth(value)
	at := t.at(float64(k), 25)
	if k == t.tail && k > 0 {
		at = t.at(float64(k), -14-width/2)
	} else if k >= t.tail {
		at.X += (at.X - t.centre.X) / t.radius * max(0, width/2-12)
	}
	return scene.Label(at, labelSize, value), width <= min(t.gap(k)+2, 56)
}

// picture shows the powers found so far, with a ring on the one in hand. A cycle too long to walk has none.
func (p *page) picture() *scene.Picture {
	count := p.walked()
	if count == 0 {
		return nil
	}
	picture := &scene.Picture{Title: f.Say(pictureTitle, p.base), Alt: f.Say(pictureAlt, p.base, p.m), Width: 440}
	t := track{tail: p.Tail, length: count - p.Tail}
	t.radius = min(125, 70+10*float64(t.length))
	picture.Height = 2*t.radius + 80
	t.stride = min(80, (356-2*t.radius)/float64(max(1, t.tail)))
	t.centre = scene.Point{X: 220 + t.stride*float64(t.tail)/2, Y: picture.Height / 2}
	if t.tail > 0 {
		t.centre.X -= 14
	}

	reached := p.powers.Reached()
	for k := range reached + 1 {
		u := p.powers.At(k)
		if k > 0 {
			arrow := t.arrow(k - 1)
			arrow.Fresh, arrow.Thick = u.IsNew(), u.IsNew()
			picture.Add(arrow)
		}
		if k < count {
			role := f.Remainder
			if k < t.tail && p.length.Written() {
				role = f.Coefficient
			}
			picture.Add(scene.Circle(t.at(float64(k), 0), 5, role, scene.Solid))
			if label, fits := t.label(k, u.As(role)); fits {
				picture.Add(label)
			}
		}
	}
	if p.length.Written() {
		picture.Add(scene.Label(scene.Point{X: t.centre.X + 10*float64(min(t.tail, 1)), Y: t.centre.Y}, labelSize, f.New(`L = #1`, p.length)))
	}
	switch {
	case p.exponent != nil && p.exponent.Written():
		picture.Add(t.ring(0, int(p.levels[0].Exponent.Int64()), p.exponent.IsNew()))
	case reached >= 0:
		picture.Add(t.ring(max(0, reached-1), reached, p.powers.At(reached).IsNew()))
	}
	return picture
}

// ring marks a power, and travels there from another if it moves in this step.
func (t track) ring(from, to int, moves bool) scene.Shape {
	start, end := t.at(float64(from), 0), t.at(float64(to), 0)
	ring := scene.Circle(end, 10, f.Quotient, scene.Hollow)
	if ring.Thick = true; moves {
		ring.Origin = scene.Point{X: start.X - end.X, Y: start.Y - end.Y}
	}
	return ring
}

// thumbnail is a tail of two powers that runs into a cycle of six.
func thumbnail() *scene.Picture {
	picture, t := &scene.Picture{Width: 240, Height: 120}, track{2, 6, scene.Point{X: 165, Y: 60}, 48, 46}
	for k := range t.tail + t.length {
		role := f.Remainder
		if k < t.tail {
			role = f.Coefficient
		}
		picture.Add(t.arrow(k), scene.Circle(t.at(float64(k), 0), 5, role, scene.Solid))
	}
	picture.Add(scene.Label(t.centre, 26, f.New(`a^k`)))
	return picture
}
