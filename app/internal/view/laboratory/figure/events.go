package figure

import (
	"strconv"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/render/chart"
	"ardoise/app/internal/view/old/ui"
)

// Handle reacts to the figure's own events, and reports whether it must be drawn again.
func (f *Figure) Handle(e ui.Event) bool {
	if e.Action == ui.ResizeAction {
		f.fit()
		return false
	}
	before, pointed := f.cursor, f.pointing
	if !e.Within("#" + f.id) {
		return false
	}
	switch e.Action {
	case ui.KeyAction:
		if e.Within(".plot") {
			f.press(e)
		}
	case "point":
		f.point(e)
	case "focus-plot":
		f.pointing = true
	case "leave-plot":
		// A finger leaves as soon as it lifts, and what it asked for must stay.
		f.pointing = f.pointing && e.DOM.Get("pointerType").String() == "touch"
	case "open":
		if e.DOM.Get("detail").Int() > 0 { // a screen reader's click has no place
			f.point(e)
		}
		f.Open(f.cursor)
	case "table":
		f.Tabled = !f.Tabled
		return true
	case "page":
		page, _ := strconv.Atoi(e.Value())
		f.cursor = chart.Cursor{I: page * chart.PageRows}.Within(f.plot.Extent())
	case "save-svg":
		f.save(".svg", "image/svg+xml", chart.File(f.plot))
	case "save-csv":
		f.save(".csv", "text/csv;charset=utf-8", "\ufeff"+f.plot.CSV()) // without the mark, spreadsheets misread τ
	}
	return f.cursor != before || f.pointing != pointed
}

func (f *Figure) save(extension, mime, content string) {
	// As a string, the megabytes of a map would be decoded and encoded again on the way.
	bytes := goapp.Window().Get("Uint8Array").New(len(content))
	goapp.CopyBytesToJS(bytes, []byte(content))
	blob := goapp.Window().Get("Blob").New(goapp.Window().Get("Array").Call("of", bytes), map[string]any{"type": mime})
	f.host.Download(f.host.Link().Page+"-"+f.plot.About().Name+extension, blob)
}

func (f *Figure) point(e ui.Event) {
	box := e.Element.Call("getBoundingClientRect")
	unit := f.layout.Width / box.Get("width").Float()
	x, y := e.DOM.Get("clientX").Float()-box.Get("left").Float(), e.DOM.Get("clientY").Float()-box.Get("top").Float()
	f.cursor, f.pointing = f.plot.Nearest(f.layout, x*unit, y*unit), true
}

func (f *Figure) press(e ui.Event) {
	at, last, stride := f.cursor, f.plot.Extent(), 1
	if e.DOM.Get("shiftKey").Truthy() {
		stride = 10
	}
	// Where there are no rows, the vertical keys move along the columns too.
	vertical, leap := &at.J, max(1, (last.I+1)/10)
	if last.J == 0 {
		vertical = &at.I
	}
	switch e.Arg {
	case "ArrowRight":
		at.I += stride
	case "ArrowLeft":
		at.I -= stride
	case "ArrowUp":
		*vertical += stride
	case "ArrowDown":
		*vertical -= stride
	case "PageUp":
		*vertical += leap
	case "PageDown":
		*vertical -= leap
	case "Home":
		at.I = 0
	case "End":
		at.I = last.I
	case "Enter", " ":
		if f.Open != nil {
			e.Consume()
			f.Open(at)
		}
		return
	case "Escape", "Tab":
		f.pointing = false
		return
	default:
		return
	}
	e.Consume()
	f.cursor, f.pointing = at.Within(last), true
}
