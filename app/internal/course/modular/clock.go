package modular

import (
	"math/big"

	"ardoise/app/internal/course/shared/clock"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var (
	walkAlt = text.T{EN: "From $#1$, a move of $#2$ leads to $#3$.", FR: "Depuis $#1$, un déplacement de $#2$ mène à $#3$."}
	hopsAlt = text.T{EN: "From $0$, we hop by $#1$; hop number $#2$ lands on $#3$.", FR: "Depuis $0$, on avance par sauts de $#1$ ; le saut numéro $#2$ arrive en $#3$."}
)

// clock shows a sum or a difference as a walk, and a product or an inverse as hops.
func (c *calculation) clock() *scene.Picture {
	d := clock.New(c.Ring, c.m)
	marks := []clock.Mark{{Hour: new(big.Int), Role: f.Muted}}
	if c.first.Written() {
		marks = append(marks, clock.Mark{Hour: integer(c.a.Value), Role: f.Dividend, Fresh: c.first.IsNew(), Name: `a`})
	}
	if c.op == "div" && c.second.Written() {
		marks = append(marks, clock.Mark{Hour: integer(c.b.Value), Role: f.Quotient, Fresh: c.second.IsNew(), Name: `b`})
	}
	if c.isAdditive() {
		c.walk(d)
	} else if length, count, end, fresh := c.hopping(); length != nil {
		d.Hops(integer(length), integer(count), f.Coefficient, fresh)
		d.Alt = d.Alt.Then(f.Say(hopsAlt, length, count, end))
		marks = append(marks, clock.Mark{Hour: integer(end), Role: f.Coefficient, Fresh: fresh})
	}
	if c.hasResult() {
		marks = append(marks, clock.Mark{Hour: integer(c.answer), Role: f.Remainder, Fresh: true, Name: `c`})
	}
	d.Numbers(marks)
	return d.Picture
}

func (c *calculation) walk(d clock.Dial) {
	a := d.Turns(integer(c.a.Value))
	if c.first.Written() {
		d.Arc(0, a, d.Radius-20, f.Dividend, c.first.IsNew())
	}
	if !c.raw.Written() {
		return
	}
	raw, move := c.operation.Result.Raw, integer(c.b.Value)
	if c.op == "sub" {
		move = new(big.Int).Neg(move)
	}
	d.Arc(a, d.Turns(integer(raw)), d.Radius-40, f.Quotient, c.raw.IsNew())
	d.Alt = d.Alt.Then(f.Say(walkAlt, c.a.Value, move, raw))
	if c.hasResult() {
		d.Hand(integer(c.answer), true)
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
	d := clock.Small(12)
	d.Arc(0, 9.0/12, 38, f.Dividend, false)
	d.Arc(9.0/12, 16.0/12, 25, f.Quotient, false)
	for _, m := range []clock.Mark{{Hour: big.NewInt(9), Role: f.Dividend}, {Hour: big.NewInt(4), Role: f.Remainder}} {
		d.Add(scene.Circle(d.At(d.Turns(m.Hour), 50), 4, m.Role, scene.Solid), scene.Label(d.At(d.Turns(m.Hour), 68), 22, f.Of(m.Hour).As(m.Role)))
	}
	return d.Picture
}
