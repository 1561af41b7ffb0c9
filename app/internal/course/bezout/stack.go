package bezout

import (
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
	callSize                = 22.0
)

// stack draws the calls in progress, the latest on top. The first one stays, with its answer.
func (c *recursion) stack() *scene.Picture {
	depth := c.depth()
	if c.run.naturals != nil && c.D.Written() { // the line's points will take its place
		return nil
	}
	top, hidden := depth-1, max(0, depth-stackSlots)
	p := &scene.Picture{Title: f.Say(stackTitle), Width: stackWidth, Height: stackHeight}
	p.Alt = f.Say(stackAlt, depth, c.labels(top, true)[0])
	p.Add(scene.Stroke(f.Muted, scene.Point{X: 2, Y: stackFloor}, scene.Point{X: stackWidth - 2, Y: stackFloor}))
	if hidden > 0 {
		more := text.T{EN: moreBelow.With(text.EN, text.EN.Count(hidden)), FR: moreBelow.With(text.FR, text.FR.Count(hidden))}
		p.Add(scene.Label(scene.Point{X: stackWidth / 2, Y: stackFloor + 16}, callSize, f.Of(more).As(f.Muted)))
	}
	for k := hidden; k <= top; k++ {
		shapes := c.slot(k, k == top, stackFloor-float64(k-hidden+1)*slotHeight)
		for i := range shapes {
			switch {
			case c.calling && k == top:
				shapes[i].Origin.Y, shapes[i].Fresh = -slotHeight, true
			case c.returning && k == top && i == len(shapes)-1:
				if shapes[i].Fresh = true; k < c.N {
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
	if top {
		box.Role, box.Fill, box.Thick = f.Coefficient, scene.Tint, true
	}
	labels, middle := c.labels(k, top), y+slotHeight/2-1
	return []scene.Shape{
		box,
		scene.Label(scene.Point{X: margin, Y: middle}, callSize, labels[0]).Aligned(scene.Left),
		scene.Label(scene.Point{X: stackWidth - margin, Y: middle}, callSize, labels[1]).Aligned(scene.Right),
	}
}

// labels returns call k and its state: with their values, or in words where those would not fit a slot.
func (c *recursion) labels(k int, top bool) [2]*f.Node {
	const nameWidth, stateWidth = 205, 185
	name := scene.Fitting(nameWidth, callSize, f.New(`\bezout(#1, #2)`, c.R(k).As(f.Dividend), c.R(k+1).As(f.Divisor)), f.New(`#1 \, #2`, callWord, k))
	switch {
	case !top:
		return [2]*f.Node{name, scene.Fitting(stateWidth, callSize, f.New(`\quotient{q} = #1`, c.Q(k+1)), f.Of(waits).As(f.Muted))}
	case k == c.answered():
		return [2]*f.Node{name, scene.Fitting(stateWidth, callSize, f.New(`→ (#1, #2, #3)`, c.R(c.N), c.climb.us.At(k), c.climb.vs.At(k)), f.Of(answers))}
	}
	return [2]*f.Node{name, f.New(`\muted{?}`)}
}
