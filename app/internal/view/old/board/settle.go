package board

import (
	"slices"
	"strconv"
	"strings"
	"time"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/view/old/ui"
)

// Text shrinks by at most this share before its pane scrolls sideways instead.
const mostShrink = 0.3

// A projected tree's text is this share of the board's: 28 px at 720p.
const treeShare = 0.875

// A page that takes longer than this to lay out is not laid out twice in one task.
const slowLayout = 35 * time.Millisecond

// settle runs once a frame is in the page.
func (b *Board) settle(moving bool) {
	stage := ui.Find(".stage")
	if !stage.Truthy() {
		return
	}
	if start := time.Now(); b.fit(stage) && time.Since(start) > slowLayout {
		// This frame is painted as it is laid out. The next one has the smaller text.
		b.host.NextFrame(func() { b.place(moving) })
		return
	}
	b.place(moving)
}

// place sizes the panes' text, brings what is current into view, and plays the motion.
func (b *Board) place(moving bool) {
	stage := ui.Find(".stage")
	if !stage.Truthy() {
		return
	}
	all := panes(stage)
	for i, pane := range all {
		setShrink(pane, b.shrink[i])
	}
	for _, pane := range all {
		reveal(pane, moving)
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

func panes(stage goapp.Value) []goapp.Value { return slices.Collect(ui.All(stage, ".pane")) }

// fit works out how much each pane's text must shrink, and reports whether that is more
// than it has. Within one problem it never grows back, so what is written stays put.
func (b *Board) fit(stage goapp.Value) bool {
	before, all := b.shrink, panes(stage)
	whole := !b.fitted && ui.Find(".front[data-whole]").Truthy()
	b.fitted = true
	for i, pane := range all {
		setShrink(pane, before[i])
	}
	for i, pane := range all {
		b.shrink[i] = max(before[i], shrinkForWidth(pane, before[i]))
		if whole {
			b.shrink[i] = max(b.shrink[i], shrinkForHeight(pane, before[i]))
		}
	}
	return b.shrink != before
}

func shrinkForWidth(pane goapp.Value, shrink float64) float64 {
	if room, width := pane.Get("clientWidth").Float(), pane.Get("scrollWidth").Float(); width > room+1 {
		return min(mostShrink, 1-(1-shrink)*0.97*room/width)
	}
	return 0
}

// shrinkForHeight returns what shows all of a worked solution, if the text can shrink that much.
func shrinkForHeight(pane goapp.Value, shrink float64) float64 {
	room, height := pane.Get("clientHeight").Float(), pane.Get("scrollHeight").Float()
	// Padding and titles do not shrink with the rest.
	const fixed = 90
	if needed := 1 - (1-shrink)*(room-fixed)/(height-fixed); height > room+1 && room > fixed && needed <= mostShrink {
		return needed
	}
	return 0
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
