package ui

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
)

// Value returns what the field that an event comes from holds.
func Value(e app.Event) string { return e.Get("target").Get("value").String() }

// Action returns the action and the argument that an element tree names, with [markup.Node.Act],
// where an event comes from. A tree holds no handlers: the component around it has them.
func Action(e app.Event) (action, arg string) {
	if element := browser.Closest(e, "[data-action]"); element.Truthy() {
		return browser.Attr(element, "data-action"), browser.Attr(element, "data-arg")
	}
	return "", ""
}

// HoldFocus, as a button's handler of pointerdown, leaves the focus where it is, and so a phone's keyboard open.
func HoldFocus(_ app.Context, e app.Event) { e.PreventDefault() }

// Key returns the name of the key that went down, such as "ArrowRight", or "" if it is
// not the page's: a shortcut of the browser's, or part of a character being composed.
func Key(e app.Event) string {
	if browser.IsShortcut(e) || e.Get("isComposing").Truthy() {
		return ""
	}
	return e.Get("key").String()
}

// OnKey runs code on each key of the whole page, until stop is called.
// It leaves out the keys that press a button or close a dialog.
func OnKey(code func(key string, e app.Event)) (stop func()) {
	return browser.Listen(browser.Document(), "keydown", func(e app.Event) {
		switch key := Key(e); {
		case key == "", e.Get("defaultPrevented").Bool():
		case key == "Escape" && browser.Find("dialog[open]").Truthy():
		case (key == "Enter" || key == " ") && browser.Within(e, "button, summary, input[type=checkbox]"):
		default:
			code(key, e)
		}
	})
}

// OnResize runs code when the window's size changes or the math font comes, until stop
// is called. go-app's OnResize comes a quarter of a second late, and knows nothing of fonts.
func OnResize(code func()) (stop func()) {
	run := func(app.Event) { code() }
	window, fonts := browser.Listen(app.Window(), "resize", run), browser.Listen(browser.Document().Get("fonts"), "loadingdone", run)
	return func() {
		window()
		fonts()
	}
}

// Resized runs what waits in [OnResize] once the page is drawn, for a component that changes the room of the others.
func Resized() {
	browser.AfterDraw(func() { app.Window().Call("dispatchEvent", app.Window().Get("Event").New("resize")) })
}

// Listeners are what a component listens to outside its own elements, from OnMount until OnDismount stops them.
type Listeners []func()

// Stop stops them all.
func (l Listeners) Stop() {
	for _, stop := range l {
		stop()
	}
}
