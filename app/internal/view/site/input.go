package site

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/view/ui"
)

// watchInput sets up what the keyboard and the pointer do alike on every page.
func watchInput() {
	// A control that was used with a pointer gives up the focus: else Space and
	// the arrows would work that control again, and not the lesson.
	pointing := false
	blur := func(controls string) func(app.Event) {
		return func(e app.Event) {
			if control := browser.Closest(e, controls); pointing && control.Truthy() {
				control.Call("blur")
			}
		}
	}
	browser.ListenFirst("pointerdown", func(app.Event) { pointing = true })
	browser.ListenFirst("click", blur("button, a, [role=button], input[type=radio], .pane"))
	browser.Listen(app.Window(), "input", blur("select"))
	browser.ListenFirst("pointerover", lightValue)

	var lastKey app.Event
	browser.ListenFirst("keydown", func(e app.Event) {
		pointing, lastKey = false, e
		// The browser presses only real buttons, not those of a picture or a formula.
		if key := ui.Key(e); (key == "Enter" || key == " ") && browser.Within(e, "[role=button]") {
			e.PreventDefault()
			e.Get("target").Call("dispatchEvent", app.Window().Get("MouseEvent").New("click", map[string]any{"bubbles": true}))
		}
	})
	// Remote and automated keyboards may send a key's character apart from the key.
	browser.ListenFirst("keypress", func(e app.Event) {
		if lastKey.Value != nil && lastKey.Get("defaultPrevented").Bool() {
			e.PreventDefault()
		}
	})
}

// lightValue lights every place of the value that is pointed at.
func lightValue(e app.Event) {
	for element := range browser.All(browser.Document(), "[data-pointed]") {
		element.Call("removeAttribute", "data-pointed")
	}
	if pointed := browser.Closest(e, "[data-key]"); pointed.Truthy() {
		for element := range browser.All(browser.Document(), `[data-key="`+browser.Attr(pointed, "data-key")+`"]`) {
			element.Call("setAttribute", "data-pointed", "true")
		}
	}
}
