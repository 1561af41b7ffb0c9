package practice

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/view/ui"
)

// watchKeyboard tells the stylesheet how much of the window a phone's keyboard
// covers, so that what is said of a cell stays above it.
func watchKeyboard() ui.Listeners {
	viewport := app.Window().Get("visualViewport")
	if !viewport.Truthy() {
		return nil
	}
	measure := func(app.Event) {
		covered := app.Window().Get("innerHeight").Float() - viewport.Get("height").Float() - viewport.Get("offsetTop").Float()
		if viewport.Get("scale").Float() > 1.01 {
			covered = 0 // a pinch, not a keyboard
		}
		browser.SetStyle(browser.Document().Get("documentElement"), "--keyboard", strconv.Itoa(max(0, int(covered)))+"px")
	}
	return ui.Listeners{browser.Listen(viewport, "resize", measure), browser.Listen(viewport, "scroll", measure)}
}
