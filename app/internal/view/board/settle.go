package board

import (
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/notation/scene"
)

// Text shrinks by at most this share before its pane scrolls sideways instead.
const mostShrink = 0.3

// settle sizes the panes' text, brings what is current into view, and plays the motion.
func (b *Board) settle(moving bool) {
	if !b.Mounted() {
		return
	}
	stage := b.JSValue()
	panes := slices.Collect(browser.All(stage, ".pane"))
	b.fit(panes)
	for _, pane := range panes {
		reveal(pane, moving)
	}
	if b.tree != nil && b.tree.Mounted() {
		b.tree.settle(b.tree.shot(), moving)
	}
	b.restoreFocus()
	if moving {
		animate(stage)
	}
}

// fit shrinks each pane's text as much as it must. Within one problem it never grows back, so what is written stays put.
func (b *Board) fit(panes []app.Value) {
	before, whole := b.shrink, b.Whole && !b.fitted
	b.fitted = true
	apply := func() {
		for i, pane := range panes {
			browser.SetStyle(pane, "--fit", strconv.FormatFloat(1-b.shrink[i], 'f', 3, 64))
		}
	}
	apply()
	for i, pane := range panes {
		b.shrink[i] = max(before[i], shrinkForWidth(pane, before[i]))
		if whole {
			b.shrink[i] = max(b.shrink[i], shrinkForHeight(pane, before[i]))
		}
	}
	apply()
}

func shrinkForWidth(pane app.Value, shrink float64) float64 {
	if room, width := pane.Get("clientWidth").Float(), pane.Get("scrollWidth").Float(); width > room+1 {
		return min(mostShrink, 1-(1-shrink)*0.97*room/width)
	}
	return 0
}

// shrinkForHeight returns what shows all of a worked solution, if the text can shrink that much.
func shrinkForHeight(pane app.Value, shrink float64) float64 {
	room, height := pane.Get("clientHeight").Float(), pane.Get("scrollHeight").Float()
	// Padding and titles do not shrink with the rest.
	const fixed = 90
	if needed := 1 - (1-shrink)*(room-fixed)/(height-fixed); height > room+1 && room > fixed && needed <= mostShrink {
		return needed
	}
	return 0
}

// reveal scrolls a pane, and never the page, just enough to show what is current.
func reveal(pane app.Value, smoothly bool) {
	const margin = 12
	room, shift := boxOf(pane), scene.Point{}
	room.W, room.H = pane.Get("clientWidth").Float(), pane.Get("clientHeight").Float()
	marked := pane.Call("querySelectorAll", "[data-current]")
	if marked.Length() == 0 {
		shift.Y = -pane.Get("scrollTop").Float()
	} else {
		last := marked.Index(marked.Length() - 1)
		current := boxOf(last)
		shift.Y = intoView(current.Y-room.Y-margin, current.H+2*margin, room.H)
		if last.Get("cellIndex").Type() == app.TypeNumber {
			shift.X = intoView(current.X-room.X-6*margin, current.W+7*margin, room.W)
		}
	}
	if shift == (scene.Point{}) {
		return
	}
	smoothly = smoothly && max(shift.Y, -shift.Y) < room.H/2
	pane.Call("scrollBy", map[string]any{"left": shift.X, "top": shift.Y, "behavior": behavior(smoothly)})
}

// intoView returns the least shift that brings a stretch inside 0…room; its start if it is too long.
func intoView(start, length, room float64) float64 {
	return min(start, max(0, start+length-room))
}

func boxOf(element app.Value) scene.Box {
	r := element.Call("getBoundingClientRect")
	return scene.Box{X: r.Get("x").Float(), Y: r.Get("y").Float(), W: r.Get("width").Float(), H: r.Get("height").Float()}
}

// floats reads an attribute's numbers. Missing ones, up to four, are zero.
func floats(s string) (values [4]float64) {
	for i, field := range strings.Fields(s) {
		values[i], _ = strconv.ParseFloat(field, 64)
	}
	return values
}
