package modular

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
	walkAlt    = text.T{EN: "From $#1$, a move of $#2$ leads to $#3$.", FR: "Depuis $#1$, un déplacement de $#2$ mène à $#3$."}
	hopsAlt    = text.T{EN: "From $0$, we hop by $#1$; hop number $#2$ lands on $#3$.", FR: "Depuis $0$, on avance par sauts de $#1$ ; le saut numéro $#2$ arrive en $#3$."}
)

const (
	numberedHours = 30 // on a larger clock only the hours that matter are named
	tickedHours   = 120
	mostHops      = 60
)

// A dial places the classes modulo m on a circle, clockwise from 0 at the top.
type dial struct {
	*scene.Picture
	m      *big.Int
	centre scene.Point
	radius float64
}

// newDial returns a clock of m hours, with its face drawn.
func newDial(r lesson.Ring, m lesson.Value) dial {
	p := &scene.Picture{Title: f.Say(clockTitle, residue.Ring(r, f.Of(m).As(f.Divisor))), Alt: f.Say(clockAlt, m), Width: 440, Height: 350}
	d := dial{p, integer(m), scene.Point{X: 220, Y: 175}, 136}
	d.face()
	return d
}

// hand points at an hour.
func (d dial) hand(hour *big.Int, fresh bool) {
	hand := scene.Stroke(f.Remainder, d.centre, d.at(d.turns(hour), d.radius))
	hand.Thick, hand.Fresh = true, fresh
	d.Add(hand, scene.Circle(d.centre, 3, f.Remainder, scene.Solid))
}

// turns returns x/m, for x from −m to 2m.
func (d dial) turns(x *big.Int) float64 {
	const bits = 20
	scaled := new(big.Int).Lsh(x, bits)
	return float64(scaled.Quo(scaled, d.m).Int64()) / (1 << bits)
}

func (d dial) at(turns, radius float64) scene.Point {
	sin, cos := math.Sincos(2 * math.Pi * turns)
	return scene.Point{X: d.centre.X + radius*sin, Y: d.centre.Y - radius*cos}
}

func (d dial) hasAtMost(hours int64) bool { return d.m.Cmp(big.NewInt(hours)) <= 0 }

// face draws the circle and its ticks.
func (d dial) face() {
	d.Add(scene.Circle(d.centre, d.radius, f.Muted, scene.Hollow))
	hours := 1
	if d.hasAtMost(tickedHours) {
		hours = int(d.m.Int64())
	}
	for hour := range hours {
		turns := float64(hour) / float64(hours)
		d.Add(scene.Stroke(f.Muted, d.at(turns, d.radius-4), d.at(turns, d.radius+4)))
	}
}

// arc draws an arrow inside the circle.
func (d dial) arc(from, to, radius float64, role f.Role, fresh bool) {
	if math.Abs(to-from) < 0.004 {
		return
	}
	arc, pieces := scene.Stroke(role), 2+int(64*math.Abs(to-from))
	for i := range pieces + 1 {
		arc.Points = append(arc.Points, d.at(from+(to-from)*float64(i)/float64(pieces), radius))
	}
	arc.Arrow, arc.Thick, arc.Fresh = true, true, fresh
	d.Add(arc)
}

// hops draws count chords of the same length from 0, if they are few enough to follow.
func (d dial) hops(length, count *big.Int, role f.Role, fresh bool) {
	if !d.hasAtMost(tickedHours) || count.Int64() > mostHops || length.Sign() == 0 {
		return
	}
	stride, n := d.turns(length), float64(count.Int64())
	for i := 0.0; i < n; i++ {
		hop := scene.Stroke(role, d.at(i*stride, d.radius-5), d.at((i+1)*stride, d.radius-5))
		hop.Arrow, hop.Thick, hop.Fresh, hop.Delay = true, i == n-1, fresh, i/n
		d.Add(hop)
	}
}

// A mark is an hour that matters.
type mark struct {
	hour  *big.Int
	role  f.Role
	fresh bool
	// name is a formula's template, which is written if the hour is too long.
	name string
}

// numbers names the hours. Of marks too close to be read, the later one is named.
func (d dial) numbers(marks []mark) {
	if d.hasAtMost(numberedHours) {
		var all []mark
		for hour := range d.m.Int64() {
			all = append(all, mark{hour: big.NewInt(hour), role: f.Muted})
		}
		marks = append(all, marks...)
	}
	for i, m := range marks {
		turns, label := d.turns(m.hour), f.Of(m.hour).As(m.role)
		if m.role != f.Muted {
			dot := scene.Circle(d.at(turns, d.radius), 5.5, m.role, scene.Solid)
			dot.Fresh = m.fresh
			d.Add(dot)
		}
		if d.isCovered(turns, marks[i+1:]) {
			continue
		}
		const size, room = 22, 74
		label = scene.Fitting(room, size, label, f.New(m.name).As(m.role))
		name := scene.Label(d.at(turns, d.radius+22), size, label)
		name.Points[0].X += math.Sin(2*math.Pi*turns) * max(0, size*scene.LabelWidth(label)/2-14) // it grows away from the circle
		name.Fresh, name.Lit = m.fresh, m.role != f.Muted
		d.Add(name)
	}
}

func (d dial) isCovered(turns float64, later []mark) bool {
	room := 0.03
	if !d.hasAtMost(1000) {
		room = 0.07
	}
	for _, other := range later {
		if gap := math.Abs(turns - d.turns(other.hour)); min(gap, 1-gap) < room {
			return true
		}
	}
	return false
}

// clock shows a sum or a difference as a walk, and a product or an inverse as hops.
func (c *calculation) clock() *scene.Picture {
	d := newDial(c.Ring, c.m)
	marks := []mark{{hour: new(big.Int), role: f.Muted}}
	if c.first.Written() {
		marks = append(marks, mark{integer(c.a.Value), f.Dividend, c.first.IsNew(), `a`})
	}
	if c.op == "div" && c.second.Written() {
		marks = append(marks, mark{integer(c.b.Value), f.Quotient, c.second.IsNew(), `b`})
	}
	if c.isAdditive() {
		c.walk(d)
	} else if length, count, end, fresh := c.hopping(); length != nil {
		d.hops(integer(length), integer(count), f.Coefficient, fresh)
		d.Alt = d.Alt.Then(f.Say(hopsAlt, length, count, end))
		marks = append(marks, mark{integer(end), f.Coefficient, fresh, ``})
	}
	if c.hasResult() {
		marks = append(marks, mark{integer(c.answer), f.Remainder, true, `c`})
	}
	d.numbers(marks)
	return d.Picture
}

func (c *calculation) walk(d dial) {
	a := d.turns(integer(c.a.Value))
	if c.first.Written() {
		d.arc(0, a, d.radius-20, f.Dividend, c.first.IsNew())
	}
	if !c.raw.Written() {
		return
	}
	raw, move := c.operation.Result.Raw, integer(c.b.Value)
	if c.op == "sub" {
		move = new(big.Int).Neg(move)
	}
	d.arc(a, d.turns(integer(raw)), d.radius-40, f.Quotient, c.raw.IsNew())
	d.Alt = d.Alt.Then(f.Say(walkAlt, c.a.Value, move, raw))
	if c.hasResult() {
		d.hand(integer(c.answer), true)
	}
}

// hopping returns the last product that is known so far: count × length ≡ end. It is all nil before the first.
func (c *calculation) hopping() (length, count, end lesson.Value, fresh bool) {
	switch i := c.inversion; {
	case c.hasResult():
		return c.operation.B.Value, c.a.Value, c.answer, true
	case i == nil || !c.inverse.Written():
		return nil, nil, nil, false
	case i.Exists:
		return i.A.Value, i.Result.Value, c.Ring.One(), c.inverse.IsNew()
	default:
		return i.A.Value, i.Witness, c.Ring.Zero(), true
	}
}

func integer(x lesson.Value) *big.Int { return x.(*big.Int) }

// thumbnail shows 9 + 7 on a clock of 12 hours.
func thumbnail() *scene.Picture {
	d := dial{&scene.Picture{Width: 240, Height: 120}, big.NewInt(12), scene.Point{X: 120, Y: 60}, 50}
	d.face()
	d.arc(0, 9.0/12, 38, f.Dividend, false)
	d.arc(9.0/12, 16.0/12, 25, f.Quotient, false)
	for _, m := range []mark{{hour: big.NewInt(9), role: f.Dividend}, {hour: big.NewInt(4), role: f.Remainder}} {
		d.Add(scene.Circle(d.at(d.turns(m.hour), 50), 4, m.role, scene.Solid), scene.Label(d.at(d.turns(m.hour), 68), 22, f.Of(m.hour).As(m.role)))
	}
	return d.Picture
}
