package board

import (
	"math"
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/notation/scene"
)

// Durations, in milliseconds. A step's motion is over within a second.
const (
	slideTime   = 480
	fadeTime    = 300
	staggerTime = 400
	zoomTime    = 600
)

// A motion is what moves in a step. Everything is already in its final place, and
// only appears to come from elsewhere, so a quick next step can cut it short.
type motion struct {
	slides          []slide
	zoomed, shifted []app.Value
}

// A slide is a value that comes from another place on the board.
type slide struct{ element, source app.Value }

// fadeIn starts the fades of a step, which need no measuring, and returns the rest of its motion.
func fadeIn(stage app.Value) motion {
	m := motion{slides(stage), slices.Collect(browser.All(stage, "[data-zoom]")), slices.Collect(browser.All(stage, "[data-origin]"))}
	// What is new waits for what moves: first the operands, then the result.
	wait := 0.0
	if len(m.zoomed) > 0 {
		wait = zoomTime * 0.7
	} else if len(m.slides) > 0 {
		wait = slideTime * 0.7
	}
	for token := range browser.All(stage, "[data-passing]") {
		play(token, 1.5*slideTime, 0, "opacity", 1, 1, 1, 0)
		wait = slideTime
	}
	for fresh := range browser.All(stage, "[data-fresh]") {
		play(fresh, fadeTime, wait+staggerTime*floats(browser.Attr(fresh, "data-delay"))[0], "opacity", 0, 1)
	}
	return m
}

// move starts the motion. All is measured before anything moves.
func (m motion) move() {
	offsets := make([]scene.Point, len(m.slides))
	for i, s := range m.slides {
		from, to := boxOf(s.source).Centre(), boxOf(s.element).Centre()
		offsets[i] = scene.Point{X: from.X - to.X, Y: from.Y - to.Y}
	}
	for i, s := range m.slides {
		play(s.element, slideTime, 0, "transform", transform(offsets[i], 1), "none")
	}
	for _, layer := range m.zoomed {
		z := floats(browser.Attr(layer, "data-zoom"))
		zoom(layer, scene.Point{X: z[0], Y: z[1]}, z[2]/1000)
	}
	for _, shape := range m.shifted {
		o := floats(browser.Attr(shape, "data-origin"))
		play(shape, 1.3*slideTime, 0, "transform", transform(scene.Point{X: o[0], Y: o[1]}, 1), "none")
	}
}

// slides finds where each sliding value comes from: the last place before it
// that has its key, or else the first one after it.
func slides(stage app.Value) []slide {
	const following = 4 // Node.DOCUMENT_POSITION_FOLLOWING
	var found []slide
	for element := range browser.All(stage, "[data-from]") {
		var source app.Value
		for place := range browser.All(stage, `[data-key="`+browser.Attr(element, "data-from")+`"]:not([data-from], svg *)`) {
			if source == nil || place.Call("compareDocumentPosition", element).Int()&following != 0 {
				source = place
			}
		}
		if source != nil {
			found = append(found, slide{element, source})
		}
	}
	return found
}

// zoom undoes a transform at a steady rate of magnification, which a plain
// interpolation of a large zoom would not have.
func zoom(layer app.Value, offset scene.Point, scale float64) {
	const keyframes = 8
	frames := make([]any, keyframes+1)
	for i := range frames {
		left := 1 - float64(i)/keyframes
		s := math.Pow(scale, left)
		if math.Abs(scale-1) > 0.01 {
			left = (s - 1) / (scale - 1)
		}
		frames[i] = transform(scene.Point{X: offset.X * left, Y: offset.Y * left}, s)
	}
	play(layer, zoomTime, 0, "transform", frames...)
}

func play(element app.Value, duration, delay float64, property string, values ...any) {
	element.Call("animate", map[string]any{property: values},
		map[string]any{"duration": duration, "delay": delay, "easing": "ease-in-out", "fill": "backwards"})
}

func transform(offset scene.Point, scale float64) string {
	number := func(x float64) string { return strconv.FormatFloat(x, 'f', 4, 64) }
	return "translate(" + number(offset.X) + "px," + number(offset.Y) + "px) scale(" + number(scale) + ")"
}
