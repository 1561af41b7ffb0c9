package browser

import (
	"iter"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser/job"
)

// Document returns the page's document.
func Document() app.Value { return app.Window().Get("document") }

// Find returns the first element that matches a CSS selector; it is not Truthy if there is none.
func Find(selector string) app.Value { return Document().Call("querySelector", selector) }

// All returns the elements under root that match a CSS selector.
func All(root app.Value, selector string) iter.Seq[app.Value] {
	return func(yield func(app.Value) bool) {
		list := root.Call("querySelectorAll", selector)
		for i := range list.Length() {
			if !yield(list.Index(i)) {
				return
			}
		}
	}
}

// Attr returns an element's attribute, or "".
func Attr(element app.Value, name string) string {
	if value := element.Call("getAttribute", name); !value.IsNull() {
		return value.String()
	}
	return ""
}

// SetRootAttr sets an attribute of <html>, unless it has that value: each change restyles the whole page.
func SetRootAttr(name, value string) {
	if html := Document().Get("documentElement"); Attr(html, name) != value {
		html.Call("setAttribute", name, value)
	}
}

// Print opens the browser's print dialog once the running code has returned, since the dialog calls back with its events.
func Print() {
	window := app.Window()
	window.Call("setTimeout", window.Get("print").Call("bind", window))
}

// SetStyle sets a CSS property. The site's security policy forbids style attributes, but not this.
func SetStyle(element app.Value, property, value string) {
	element.Get("style").Call("setProperty", property, value)
}

// Try runs code that the browser may refuse by throwing, and reports whether it did not.
func Try(code func()) bool {
	return job.Guard(func() error { code(); return nil }) == nil
}

// Matches reports whether a media query holds.
func Matches(query string) bool {
	return app.Window().Call("matchMedia", query).Get("matches").Bool()
}

// Still reports whether the reader asks for no motion.
func Still() bool { return Matches("(prefers-reduced-motion: reduce)") }

// Closest returns the target of an event, or the nearest element around it, that
// matches a CSS selector; it is not Truthy if there is none.
func Closest(e app.Event, selector string) app.Value {
	if target := e.Get("target"); target.Truthy() && target.Get("closest").Truthy() {
		return target.Call("closest", selector)
	}
	return app.Null()
}

// Within reports whether an event comes from inside an element that matches a CSS selector.
func Within(e app.Event, selector string) bool { return Closest(e, selector).Truthy() }

// IsShortcut reports whether a key or a click is a shortcut of the browser's.
func IsShortcut(e app.Event) bool {
	return e.Get("ctrlKey").Truthy() || e.Get("metaKey").Truthy() || e.Get("altKey").Truthy()
}

// Focus gives an element the focus, without scrolling.
func Focus(element app.Value) { element.Call("focus", map[string]any{"preventScroll": true}) }

// Loader returns what the site's loader offers the app.
func Loader() app.Value { return app.Window().Get("ardoise") }
