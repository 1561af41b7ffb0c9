package bezout

import (
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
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
func (c *recursion) stack() *scene.Picture {
	depth := c.depth()
	top, hidden := depth-1, max(0, depth-stackSlots)
	p := &scene.Picture{Title: f.Say(stackTitle), Width: stackWidth, Height: stackHeight, Digits: 7}
	p.Alt = f.Say(stackAlt, depth, c.callLabel(top))
	p.Add(scene.Stroke(f.Muted, scene.Point{X: 2, Y: stackFloor}, scene.Point{X: stackWidth - 2, Y: stackFloor}))
	if hidden > 0 {
		more := text.T{EN: moreBelow.With(text.EN, text.EN.Count(hidden)), FR: moreBelow.With(text.FR, text.FR.Count(hidden))}
		p.Add(scene.Label(scene.Point{X: stackWidth / 2, Y: stackFloor + 16}, 17, f.Of(more).As(f.Muted)))
	}
	for k := hidden; k <= top; k++ {
		shapes := c.slot(k, k == top, stackFloor-float64(k-hidden+1)*slotHeight)
		for i := range shapes {
			switch {
			case c.calling && k == top:
				shapes[i].Origin.Y, shapes[i].Fresh = -slotHeight, true
			case c.returning && k == top && i == len(shapes)-1:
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
func (c *recursion) slot(k int, top bool, y float64) []scene.Shape {
	const margin = 22
	box := scene.Rect(scene.Box{X: 10, Y: y + 2, W: stackWidth - 20, H: slotHeight - 6}, f.Muted, scene.Paper)
	box.Radius = 6
	state := f.New(`\muted{?}`)
	switch {
	case !top:
		state = f.New(`\quotient{q} = #1`, c.short(c.divisions.Q(k+1), f.Quotient))
	case c.returning:
		state = f.New(`→ (#1, #2, #3)`, c.short(c.divisions.R(c.Divisions()), f.Remainder),
			c.short(c.climb.us.At(k), f.Coefficient), c.short(c.climb.vs.At(k), f.Coefficient))
	}
	if top {
		box.Role, box.Fill, box.Thick = f.Coefficient, scene.Tint, true
	}
	name, middle := c.callLabel(k), y+slotHeight/2-1
	size := min(callSize, (stackWidth-3*margin)/(scene.LabelWidth(name)+scene.LabelWidth(state)))
	return []scene.Shape{
		box,
		scene.Label(scene.Point{X: margin, Y: middle}, size, name).Aligned(scene.Left),
		scene.Label(scene.Point{X: stackWidth - margin, Y: middle}, size, state).Aligned(scene.Right),
	}
}

func (c *recursion) callLabel(k int) *f.Node {
	return f.New(`\bezout(#1, #2)`, c.short(c.divisions.R(k), f.Dividend), c.short(c.divisions.R(k+1), f.Divisor))
}

// short returns a cell's value, or its name if that is too long for a slot.
func (c *recursion) short(cell *work.Cell, role f.Role) *f.Node {
	const widest = 3.6
	if value := cell.As(role); !c.Ring.Polynomial && scene.LabelWidth(value) <= widest {
		return value
	}
	return cell.Name.As(role)
}
