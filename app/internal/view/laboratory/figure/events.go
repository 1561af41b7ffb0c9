package figure

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/render/chart"
	"ardoise/app/internal/view/ui"
)

func (f *Figure) onPoint(_ app.Context, e app.Event) {
	box := f.find(".plot").Call("getBoundingClientRect")
	unit := f.layout.Width / box.Get("width").Float()
	x, y := e.Get("clientX").Float()-box.Get("left").Float(), e.Get("clientY").Float()-box.Get("top").Float()
	f.cursor, f.pointing = f.Plot.Nearest(f.layout, x*unit, y*unit), true
}

func (f *Figure) onFocus(app.Context, app.Event) { f.pointing = true }

// onLeave hides the cursor. A finger leaves as soon as it lifts, and what it asked for must stay.
func (f *Figure) onLeave(_ app.Context, e app.Event) {
	f.pointing = f.pointing && e.Get("pointerType").String() == "touch"
}

func (f *Figure) onClick(ctx app.Context, e app.Event) {
	if e.Get("detail").Int() > 0 { // a screen reader's click has no place
		f.onPoint(ctx, e)
	}
	f.OnOpen(f.cursor)
}

func (f *Figure) toggleTable(app.Context, app.Event) { f.tableOpen = !f.tableOpen }

func (f *Figure) turnPage(_ app.Context, e app.Event) {
	page, _ := strconv.Atoi(ui.Value(e))
	f.cursor = chart.Cursor{I: page * chart.PageRows}.Within(f.Plot.Extent())
}

func (f *Figure) saveSVG(app.Context, app.Event) { f.save(".svg", "image/svg+xml", chart.File(f.Plot)) }

func (f *Figure) saveCSV(app.Context, app.Event) {
	f.save(".csv", "text/csv;charset=utf-8", "\ufeff"+f.Plot.CSV()) // without the mark, spreadsheets misread τ
}

func (f *Figure) save(extension, mime, content string) {
	browser.Download(browser.Link().Page+"-"+f.Plot.About().Name+extension, browser.Blob(mime, content))
}

func (f *Figure) onKey(_ app.Context, e app.Event) {
	at, last, stride := f.cursor, f.Plot.Extent(), 1
	if e.Get("shiftKey").Truthy() {
		stride = 10
	}
	// Where there are no rows, the vertical keys move along the columns too.
	vertical, leap := &at.J, max(1, (last.I+1)/10)
	if last.J == 0 {
		vertical = &at.I
	}
	switch ui.Key(e) {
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
		if f.OnOpen != nil {
			e.PreventDefault()
			f.OnOpen(at)
		}
		return
	case "Escape", "Tab":
		f.pointing = false
		return
	default:
		return
	}
	e.PreventDefault()
	f.cursor, f.pointing = at.Within(last), true
}
