package ui

import (
	"iter"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser/job"
)

// Document returns the page's document.
func Document() goapp.Value { return goapp.Window().Get("document") }

// Find returns the first element that matches a CSS selector; it is not Truthy if there is none.
func Find(selector string) goapp.Value { return Document().Call("querySelector", selector) }

// All returns the elements under root that match a CSS selector.
func All(root goapp.Value, selector string) iter.Seq[goapp.Value] {
	return func(yield func(goapp.Value) bool) {
		list := root.Call("querySelectorAll", selector)
		for i := range list.Length() {
			if !yield(list.Index(i)) {
				return
			}
		}
	}
}

// Attr returns an element's attribute, or "".
func Attr(element goapp.Value, name string) string {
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
	window := goapp.Window()
	window.Call("setTimeout", window.Get("print").Call("bind", window))
}

// SetStyle sets a CSS property. The site's security policy forbids style attributes, but not this.
func SetStyle(element goapp.Value, property, value string) {
	element.Get("style").Call("setProperty", property, value)
}

// Try runs code that the browser may refuse by throwing, and reports whether it did not.
func Try(code func()) bool {
	return job.Guard(func() error { code(); return nil }) == nil
}

// Matches reports whether a media query holds.
func Matches(query string) bool {
	return goapp.Window().Call("matchMedia", query).Get("matches").Bool()
}

// Still reports whether the reader asks for no motion.
func Still() bool { return Matches("(prefers-reduced-motion: reduce)") }

func closest(element goapp.Value, selector string) goapp.Value {
	if !element.Truthy() || !element.Get("closest").Truthy() {
		return goapp.Null()
	}
	return element.Call("closest", selector)
}

// fillFields gives fields the values that their markup holds. One that was just
// typed in already has its value, so its caret and a pending dead key are left alone.
func fillFields() {
	for field := range All(Document(), "[data-holds]") {
		held := Attr(field, "data-holds")
		if value := held[1 : len(held)-1]; field.Get("value").String() != value {
			field.Set("value", value)
		}
	}
}

// focusedAction returns a selector for the focused button of a frozen element,
// which a redraw may replace, or "".
func focusedAction() string {
	active := closest(Document().Get("activeElement"), "[role=button][data-arg]")
	if !active.Truthy() {
		return ""
	}
	arg := goapp.Window().Get("CSS").Call("escape", Attr(active, "data-arg")).String()
	return "[data-action=" + Attr(active, "data-action") + "][data-arg=" + arg + "]"
}

func restoreFocus(selector string) {
	if selector == "" || !Document().Get("activeElement").Equal(Document().Get("body")) {
		return
	}
	if element := Find(selector); element.Truthy() {
		element.Call("focus", map[string]any{"preventScroll": true})
	}
}
