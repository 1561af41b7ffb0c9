package board

import (
	"math"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/notation/scene"
)

// settle runs once a frame is in the page, and brings what is current into view.
// The page itself is scrolled only if the reader has gone to another step.
func (b *Board) settle(stepped, moving bool) {
	stage, pinned := b.JSValue(), 0.0
	if problem := stage.Call("querySelector", "[data-pinned] > :first-child"); problem.Truthy() {
		pinned = boxOf(problem).H
	}
	for heads := range browser.All(stage, ".work [data-heads]") { // On the stage, a change would restyle the whole board.
		browser.SetStyle(heads, "--pinned", pixels(pinned))
	}
	switch {
	case b.room.Fixed && b.layout.Beside:
		for pane := range browser.All(stage, ".pane") {
			reveal(pane, pane, boxOf(pane), pinned, moving)
			pinned = 0
		}
	case b.room.Fixed:
		reveal(stage, stage, boxOf(stage), pinned, moving)
	case stepped && (!moving || !IsScrolledAway()):
		reveal(stage, app.Window(), uncovered(), pinned, moving)
	}
	b.restoreFocus()
}

// size gives the stylesheet the plan's lengths. A strict content policy allows this, and not a style attribute.
func (b *Board) size() {
	stage := b.JSValue()
	browser.SetStyle(stage, "--work-width", pixels(b.layout.Work.Width))
	browser.SetStyle(stage, "--work-size", pixels(b.layout.Work.Size))
	browser.SetStyle(stage, "--aside-size", pixels(b.layout.Aside.Size))
	browser.SetStyle(stage, "--room-height", pixels(b.room.Height))
}

// uncovered returns the part of the window above the controls, which stick to its foot.
func uncovered() scene.Box {
	height := app.Window().Get("innerHeight").Float()
	if deck := browser.Find(".deck"); deck.Truthy() && boxOf(deck).H < height/2 {
		height -= boxOf(deck).H
	}
	return scene.Box{H: height}
}

// reveal scrolls just enough for what is current in content to be in a window, under the pinned
// problem. If nothing is current, a pane shows its answer, or else its top.
func reveal(content, scroller app.Value, window scene.Box, pinned float64, smoothly bool) {
	const margin = 14
	marked := content.Call("querySelectorAll", ".work [data-current]")
	if marked.Length() == 0 {
		marked = content.Call("querySelectorAll", "[data-current]")
	}
	if marked.Length() == 0 {
		marked = content.Call("querySelectorAll", ":scope:is([data-pinned], .aside) > :not(:first-child) [data-boxed]")
	}
	var shift float64
	if marked.Length() > 0 {
		last := marked.Index(marked.Length() - 1)
		if table := last.Call("closest", "table"); last.Get("cellIndex").Type() == app.TypeNumber && table.Truthy() {
			last = table // A cell is read with its column.
		}
		current := boxOf(last)
		for note := range browser.All(content, ".aside p[data-current]") { // It goes with that line, as a proof's numbers do.
			current.H = max(current.H, boxOf(note).Y+boxOf(note).H-current.Y)
		}
		shift = intoView(current.Y-window.Y-pinned-margin, current.H+2*margin, window.H-pinned)
	} else if first := content.Call("querySelector", ".block"); first.Truthy() {
		// Browsers scroll by whole pixels, and would round a fraction towards hiding the top.
		shift = math.Floor(min(0, boxOf(content).Y-window.Y) - content.Get("scrollTop").Float())
	}
	if shift != 0 {
		smoothly = smoothly && max(shift, -shift) < window.H/2
		scroller.Call("scrollBy", map[string]any{"top": shift, "behavior": behavior(smoothly)})
	}
}

// IsScrolledAway reports whether the reader has left the board for what is under it.
func IsScrolledAway() bool {
	if app.Window().Get("scrollY").Float() == 0 {
		return false
	}
	stage := browser.Find(".stage")
	return stage.Truthy() && boxOf(stage).Y+boxOf(stage).H < app.Window().Get("innerHeight").Float()/5
}

func behavior(smoothly bool) string {
	if smoothly {
		return "smooth"
	}
	return "instant"
}

// intoView returns the least shift that brings a stretch inside 0…room; its start if it is too long.
func intoView(start, length, room float64) float64 {
	return min(start, max(0, start+length-room))
}

func boxOf(element app.Value) scene.Box {
	r := element.Call("getBoundingClientRect")
	return scene.Box{X: r.Get("x").Float(), Y: r.Get("y").Float(), W: r.Get("width").Float(), H: r.Get("height").Float()}
}

func pixels(x float64) string { return strconv.FormatFloat(x, 'f', 1, 64) + "px" }

// floats reads an attribute's numbers. Missing ones, up to four, are zero.
func floats(s string) (values [4]float64) {
	for i, field := range strings.Fields(s) {
		values[i], _ = strconv.ParseFloat(field, 64)
	}
	return values
}
