package board

import (
	"strconv"
	"strings"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/scene"
	"ardoise/app/internal/ui"
)

// Text shrinks by at most this share before its pane scrolls sideways instead.
const mostShrink = 0.3

// A projected tree's text is this share of the board's: 28 px at 720p.
const treeShare = 0.875

// settle runs once a frame is in the page.
func (b *Board) settle(moving bool) {
	stage := ui.Find(".stage")
	if !stage.Truthy() {
		return
	}
	i, whole := 0, !b.fitted && ui.Find(".front[data-whole]").Truthy()
	b.fitted = true
	for pane := range ui.All(stage, ".pane") {
		fit(pane, &b.shrink[i])
		if whole {
			fitHeight(pane, &b.shrink[i])
		}
		reveal(pane, moving)
		i++
	}
	b.camera.settle(b.smallestTree(), moving)
	if moving {
		animate(stage)
	}
}

// smallestTree returns the smallest scale at which the camera shows a tree by itself.
func (b *Board) smallestTree() float64 {
	if !b.Large {
		return 0.72
	}
	size := goapp.Window().Call("getComputedStyle", ui.Find(".stage")).Get("fontSize").String()
	return treeShare * floats(strings.TrimSuffix(size, "px"))[0] / scene.TreeText
}

// fit shrinks a pane's text until it fits in width. Within one problem it never
// grows back, so what is written stays put.
func fit(pane goapp.Value, shrink *float64) {
	setShrink(pane, *shrink)
	if *shrink == mostShrink {
		return
	}
	if room, width := pane.Get("clientWidth").Float(), pane.Get("scrollWidth").Float(); width > room+1 {
		*shrink = min(mostShrink, 1-(1-*shrink)*0.97*room/width)
		setShrink(pane, *shrink)
	}
}

// fitHeight shrinks the text of a worked solution, if that is enough to show all of it.
func fitHeight(pane goapp.Value, shrink *float64) {
	room, height := pane.Get("clientHeight").Float(), pane.Get("scrollHeight").Float()
	// Padding and titles do not shrink with the rest.
	const fixed = 90
	if needed := 1 - (1-*shrink)*(room-fixed)/(height-fixed); height > room+1 && room > fixed && needed <= mostShrink {
		*shrink = needed
		setShrink(pane, needed)
	}
}

func setShrink(pane goapp.Value, shrink float64) {
	ui.SetStyle(pane, "--fit", strconv.FormatFloat(1-shrink, 'f', 3, 64))
}

// reveal scrolls a pane, and never the page, just enough to show what is current.
func reveal(pane goapp.Value, smoothly bool) {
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
		if last.Get("cellIndex").Type() == goapp.TypeNumber {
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

func boxOf(element goapp.Value) scene.Box {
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
