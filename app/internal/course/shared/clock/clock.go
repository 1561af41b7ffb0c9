// Package clock draws the classes modulo m as the hours of a clock.
package clock

import (
	"math"
	"math/big"

	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var (
	clockTitle = text.T{EN: "The classes of $#1$, on a clock", FR: "Les classes de $#1$, sur un cadran"}
	clockAlt   = text.T{EN: "A clock of $#1$ hours.", FR: "Un cadran de $#1$ heures."}
)

const (
	numberedHours = 30 // on a larger clock only the hours that matter are named
	tickedHours   = 120
	mostHops      = 60
)

// A Dial places the classes modulo m on a circle, clockwise from 0 at the top.
type Dial struct {
	*scene.Picture
	m      *big.Int
	centre scene.Point
	Radius float64
}

// New returns a clock of m hours, with its face drawn.
func New(r lesson.Ring, m lesson.Value) Dial {
	p := &scene.Picture{Title: f.Say(clockTitle, residue.Ring(r, f.Of(m).As(f.Divisor))), Alt: f.Say(clockAlt, m), Width: 440, Height: 350}
	d := Dial{p, m.(*big.Int), scene.Point{X: 220, Y: 175}, 136}
	d.face()
	return d
}

// Small returns a clock for a lesson's thumbnail.
func Small(hours int64) Dial {
	d := Dial{&scene.Picture{Width: 240, Height: 120}, big.NewInt(hours), scene.Point{X: 120, Y: 60}, 50}
	d.face()
	return d
}

// Hand points at an hour.
func (d Dial) Hand(hour *big.Int, fresh bool) {
	hand := scene.Stroke(f.Remainder, d.centre, d.At(d.Turns(hour), d.Radius))
	hand.Thick, hand.Fresh = true, fresh
	d.Add(hand, scene.Circle(d.centre, 3, f.Remainder, scene.Solid))
}

// Turns returns x/m, for x from −m to 2m.
func (d Dial) Turns(x *big.Int) float64 {
	const bits = 20
	scaled := new(big.Int).Lsh(x, bits)
	return float64(scaled.Quo(scaled, d.m).Int64()) / (1 << bits)
}

// At returns the point that lies so many turns from the top, at a distance from the centre.
func (d Dial) At(turns, radius float64) scene.Point {
	sin, cos := math.Sincos(2 * math.Pi * turns)
	return scene.Point{X: d.centre.X + radius*sin, Y: d.centre.Y - radius*cos}
}

func (d Dial) hasAtMost(hours int64) bool { return d.m.Cmp(big.NewInt(hours)) <= 0 }

// face draws the circle and its ticks.
func (d Dial) face() {
	d.Add(scene.Circle(d.centre, d.Radius, f.Muted, scene.Hollow))
	hours := 1
	if d.hasAtMost(tickedHours) {
		hours = int(d.m.Int64())
	}
	for hour := range hours {
		turns := float64(hour) / float64(hours)
		d.Add(scene.Stroke(f.Muted, d.At(turns, d.Radius-4), d.At(turns, d.Radius+4)))
	}
}

// Arc draws an arrow inside the circle.
func (d Dial) Arc(from, to, radius float64, role f.Role, fresh bool) {
	if math.Abs(to-from) < 0.004 {
		return
	}
	arc, pieces := scene.Stroke(role), 2+int(64*math.Abs(to-from))
	for i := range pieces + 1 {
		arc.Points = append(arc.Points, d.At(from+(to-from)*float64(i)/float64(pieces), radius))
	}
	arc.Arrow, arc.Thick, arc.Fresh = true, true, fresh
	d.Add(arc)
}

// Hops draws count chords of the same length from 0, if they are few enough to follow.
func (d Dial) Hops(length, count *big.Int, role f.Role, fresh bool) {
	if !d.hasAtMost(tickedHours) || count.Int64() > mostHops || length.Sign() == 0 {
		return
	}
	stride, n := d.Turns(length), float64(count.Int64())
	for i := 0.0; i < n; i++ {
		hop := scene.Stroke(role, d.At(i*stride, d.Radius-5), d.At((i+1)*stride, d.Radius-5))
		hop.Arrow, hop.Thick, hop.Fresh, hop.Delay = true, i == n-1, fresh, i/n
		d.Add(hop)
	}
}

// A Mark is an hour that matters.
type Mark struct {
	Hour  *big.Int
	Role  f.Role
	Fresh bool
	// Name is a formula's template, which is written if the hour is too long.
	Name string
}

// Numbers names the hours. Of marks too close to be read, the later one is named.
func (d Dial) Numbers(marks []Mark) {
	if d.hasAtMost(numberedHours) {
		var all []Mark
		for hour := range d.m.Int64() {
			all = append(all, Mark{Hour: big.NewInt(hour), Role: f.Muted})
		}
		marks = append(all, marks...)
	}
	for i, m := range marks {
		turns, label := d.Turns(m.Hour), f.Of(m.Hour).As(m.Role)
		if m.Role != f.Muted {
			dot := scene.Circle(d.At(turns, d.Radius), 5.5, m.Role, scene.Solid)
			dot.Fresh = m.Fresh
			d.Add(dot)
		}
		if d.isCovered(turns, marks[i+1:]) {
			continue
		}
		const size, room = 22, 74
		label = scene.Fitting(room, size, label, f.New(m.Name).As(m.Role))
		name := scene.Label(d.At(turns, d.Radius+22), size, label)
		name.Points[0].X += math.Sin(2*math.Pi*turns) * max(0, size*scene.LabelWidth(label)/2-14) // it grows away from the circle
		name.Fresh, name.Lit = m.Fresh, m.Role != f.Muted
		d.Add(name)
	}
}

func (d Dial) isCovered(turns float64, later []Mark) bool {
	room := 0.03
	if !d.hasAtMost(1000) {
		room = 0.07
	}
	for _, other := range later {
		if gap := math.Abs(turns - d.Turns(other.Hour)); min(gap, 1-gap) < room {
			return true
		}
	}
	return false
}
