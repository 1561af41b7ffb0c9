package practice

import (
	"strconv"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/view/old/ui"
)

// watchKeyboard tells the stylesheet how much of the window a phone's keyboard
// covers, so that what is said of a cell stays above it.
func watchKeyboard(host *ui.Host) (stop func()) {
	viewport := goapp.Window().Get("visualViewport")
	if !viewport.Truthy() {
		return func() {}
	}
	measure := func(goapp.Value) {
		covered := goapp.Window().Get("innerHeight").Float() - viewport.Get("height").Float() - viewport.Get("offsetTop").Float()
		if viewport.Get("scale").Float() > 1.01 {
			covered = 0 // a pinch, not a keyboard
		}
		ui.SetStyle(ui.Document().Get("documentElement"), "--keyboard", strconv.Itoa(max(0, int(covered)))+"px")
	}
	stopResize, stopScroll := host.Listen(viewport, "resize", measure), host.Listen(viewport, "scroll", measure)
	return func() {
		stopResize()
		stopScroll()
	}
}
