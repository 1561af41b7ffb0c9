package board

import (
	"math"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/notation/scene"
)

const (
	leastZoom, mostZoom = 0.02, 4
	// A small tree is enlarged to fill its frame, up to this.
	largestFit = 1.35
	// A pointer that moves further than this, in pixels, drags and does not click.
	dragDistance = 5
	// The camera's buttons and a margin take this height, in pixels. A canvas has half of it to spare.
	buttonRoom = 48
)

// A camera pans and zooms a tree. It follows the current node until the reader
// steers it, and again from the next step, at the reader's zoom.
type camera struct {
	offset scene.Point
	scale  float64

	steered, zoomed bool
	pointers        map[int]scene.Point
	dragged         bool
}

// A shot is a tree's canvas in its viewport.
type shot struct {
	canvas      app.Value
	room, focus scene.Box
	size        scene.Point
	// smallest is the least scale at which the camera shows the tree by itself.
	smallest float64
}

func (s shot) fittingScale() float64 {
	return min(s.room.W/s.size.X, max(1, s.room.H-buttonRoom/2)/s.size.Y)
}

// settle shows the whole tree if it is readable so, and else the current node.
func (c *camera) settle(s shot, smoothly bool) {
	if !c.zoomed {
		c.scale = max(s.smallest, min(s.fittingScale(), largestFit))
	}
	if !c.steered {
		c.aim(s, s.focus)
	}
	c.apply(s, smoothly)
}

// aim centres a box of the canvas, as far as that leaves no empty margin. It goes
// no lower than it must, so that the calls above, and if possible the root, stay in view.
func (c *camera) aim(s shot, box scene.Box) {
	spare := scene.Point{X: s.room.W - s.size.X*c.scale, Y: s.room.H - s.size.Y*c.scale}
	c.offset.X = min(0, max(spare.X, s.room.W/2-box.Centre().X*c.scale)) + max(0, spare.X)/2
	c.offset.Y = min(0, max(spare.Y-buttonRoom, -intoView(box.Y*c.scale, box.H*c.scale+buttonRoom, s.room.H)))
}

func (c *camera) apply(s shot, smoothly bool) {
	transition := "none"
	if smoothly && !browser.Still() {
		transition = "transform .45s ease-in-out"
	}
	browser.SetStyle(s.canvas, "transition", transition)
	browser.SetStyle(s.canvas, "transform", transform(c.offset, c.scale))
}

// zoom magnifies by a factor, around a point of the viewport.
func (c *camera) zoom(factor float64, at scene.Point) {
	factor = min(mostZoom, max(leastZoom, c.scale*factor)) / c.scale
	c.offset = scene.Point{X: at.X - (at.X-c.offset.X)*factor, Y: at.Y - (at.Y-c.offset.Y)*factor}
	c.scale, c.zoomed, c.steered = c.scale*factor, true, true
}

func (c *camera) handle(e app.Event, s shot) {
	switch e.Get("type").String() {
	case "wheel":
		e.PreventDefault()
		c.zoom(math.Pow(2, -min(120, max(-120, e.Get("deltaY").Float()))/400), s.pointer(e))
		c.apply(s, false)
	case "focusin":
		c.revealFocused(e.Get("target"), s)
	default:
		c.drag(e, s)
	}
}

func (c *camera) press(button string, s shot) {
	middle := scene.Point{X: s.room.W / 2, Y: s.room.H / 2}
	switch button {
	case "in":
		c.zoom(1.3, middle)
	case "out":
		c.zoom(1/1.3, middle)
	case "fit":
		c.scale, c.zoomed = min(s.fittingScale(), max(s.smallest, largestFit)), true
		c.aim(s, s.focus)
	default:
		c.zoomed, c.steered = false, false
		c.settle(s, true)
	}
	c.apply(s, true)
}

// revealFocused brings a node that the keyboard has reached into the viewport.
func (c *camera) revealFocused(node app.Value, s shot) {
	if !node.Call("matches", ":focus-visible").Bool() {
		return
	}
	const margin = 16
	box := boxOf(node)
	c.offset.X -= intoView(box.X-s.room.X-margin, box.W+2*margin, s.room.W)
	c.offset.Y -= intoView(box.Y-s.room.Y-margin, box.H+2*margin, s.room.H)
	c.apply(s, false)
}

func (s shot) pointer(e app.Event) scene.Point {
	return scene.Point{X: e.Get("clientX").Float() - s.room.X, Y: e.Get("clientY").Float() - s.room.Y}
}

// drag pans with one pointer, and pinches with two.
func (c *camera) drag(e app.Event, s shot) {
	kind, id, at := e.Get("type").String(), e.Get("pointerId").Int(), s.pointer(e)
	was, down := c.pointers[id]
	switch {
	case kind == "pointerdown":
		if c.pointers == nil || e.Get("isPrimary").Bool() {
			c.pointers, c.dragged = map[int]scene.Point{}, false
		}
		c.pointers[id] = at
	case kind != "pointermove" || e.Get("buttons").Int() == 0:
		delete(c.pointers, id)
	case down && (c.dragged || distance(at, was) > dragDistance):
		browser.Try(func() { s.canvas.Get("parentElement").Call("setPointerCapture", id) })
		c.pointers[id], c.dragged, c.steered = at, true, true
		if len(c.pointers) == 1 {
			c.offset.X, c.offset.Y = c.offset.X+at.X-was.X, c.offset.Y+at.Y-was.Y
		}
		for other, anchor := range c.pointers {
			if other != id {
				c.zoom(distance(at, anchor)/max(1, distance(was, anchor)), anchor)
			}
		}
		c.apply(s, false)
	}
}

func distance(p, q scene.Point) float64 { return math.Hypot(p.X-q.X, p.Y-q.Y) }
