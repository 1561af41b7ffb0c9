package bezout

import (
	"ardoise/app/internal/course/shared/chain"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var (
	stackTitle = text.T{EN: "The call stack", FR: "La pile des appels"}
	stackAlt   = text.T{EN: "A stack of height #1. The call on top is $#2$.", FR: "Une pile de hauteur #1. L'appel au sommet est $#2$."}
	moreBelow  = text.T{EN: "and #1 more below", FR: "et #1 de plus en dessous"}
)

// The stack has room for a fixed number of calls, so that it does not tell how deep it will go.
const (
	stackWidth, stackHeight = 440.0, 356.0
	stackSlots              = 7
	slotHeight              = 46.0
	stackFloor              = stackHeight - 30
	callSize                = 24.0
)

// stack draws the calls that have not returned, the latest on top.
func (c *recursion) stack(step, depth int) *scene.Picture {
	top, hidden := depth-1, max(0, depth-stackSlots)
	p := &scene.Picture{Title: f.Say(stackTitle), Width: stackWidth, Height: stackHeight, Digits: 7}
	p.Alt = f.Say(stackAlt, depth, c.callLabel(step, top))
	p.Add(scene.Stroke(f.Muted, scene.Point{X: 2, Y: stackFloor}, scene.Point{X: stackWidth - 2, Y: stackFloor}))
	if hidden > 0 {
		more := text.T{EN: moreBelow.With(text.EN, text.EN.Count(hidden)), FR: moreBelow.With(text.FR, text.FR.Count(hidden))}
		p.Add(scene.Label(scene.Point{X: stackWidth / 2, Y: stackFloor + 16}, 17, f.Of(more).As(f.Muted)))
	}
	for k := hidden; k <= top; k++ {
		shapes := c.slot(step, k, k == top, stackFloor-float64(k-hidden+1)*slotHeight)
		for i := range shapes {
			switch {
			case c.calling.Has(step) && k == top:
				shapes[i].Origin.Y, shapes[i].Fresh = -slotHeight, true
			case c.returning.Has(step) && k == top && i == len(shapes)-1:
				if shapes[i].Fresh = true; k < c.Divisions() {
					shapes[i].Origin.Y = -slotHeight
				}
			}
		}
		p.Add(shapes...)
	}
	return p
}

// slot draws call k: its box, its arguments, and last its quotient while it waits, or its answer.
func (c *recursion) slot(step, k int, top bool, y float64) []scene.Shape {
	const margin = 22
	box := scene.Rect(scene.Box{X: 10, Y: y + 2, W: stackWidth - 20, H: slotHeight - 6}, f.Muted, scene.Paper)
	box.Radius = 6
	state := f.New(`\muted{?}`)
	switch {
	case !top:
		state = f.New(`\quotient{q} = #1`, c.short(chain.Q(c.Trace, k+1), `\quotient{q_{#1}}`, k+1))
	case c.returning.Has(step):
		u, v := c.back(k)
		d := c.short(chain.R(c.Trace, c.Divisions(), f.Remainder), `\remainder{r_{#1}}`, c.Divisions())
		state = f.New(`→ (#1, #2, #3)`, d, c.short(u, `\coefficient{u_{#1}}`, k), c.short(v, `\coefficient{v_{#1}}`, k))
	}
	if top {
		box.Role, box.Fill, box.Thick = f.Coefficient, scene.Tint, true
	}
	name, middle := c.callLabel(step, k), y+slotHeight/2-1
	size := min(callSize, (stackWidth-3*margin)/(scene.LabelWidth(name)+scene.LabelWidth(state)))
	return []scene.Shape{
		box,
		scene.Label(scene.Point{X: margin, Y: middle}, size, name).Aligned(scene.Left),
		scene.Label(scene.Point{X: stackWidth - margin, Y: middle}, size, state).Aligned(scene.Right),
	}
}

func (c *recursion) callLabel(step, k int) *f.Node {
	a, b := chain.R(c.Trace, k, f.Dividend), chain.R(c.Trace, k+1, f.Divisor)
	if k == 0 {
		a, b = c.Start(c.signs.Begun(step))
	}
	return f.New(`\bezout(#1, #2)`, c.short(a, `\dividend{r_{#1}}`, k), c.short(b, `\divisor{r_{#1}}`, k+1))
}

// short returns a value, or its name if it is too long for a slot.
func (c *recursion) short(value *f.Node, name string, index int) *f.Node {
	const widest = 3.6
	if c.Ring.Polynomial || scene.LabelWidth(value) > widest {
		return f.New(name, index)
	}
	return value
}
