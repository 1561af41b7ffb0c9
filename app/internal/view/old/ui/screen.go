// Package ui joins the app to go-app and to the browser. A [Screen] keeps its state
// in plain Go and draws it as markup; the [Host] mounts that markup, brings events
// back as named actions, and offers the browser's services.
package ui

import (
	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/notation/link"
	m "ardoise/app/internal/notation/markup"
)

// A Screen is what fills the page.
type Screen interface {
	// Open shows a link: the first one, and each one that follows on this screen.
	// The language may have changed with it.
	Open(l link.Link)
	// Handle reacts to an event, and reports whether the screen must be drawn again.
	Handle(e Event) bool
	// Markup draws the screen. It is called often, and changes nothing.
	Markup() *m.Node
	// Close stops whatever the screen has running.
	Close()
}

// A State is the value of data-state on <main>.
type State string

// The states.
const (
	Loading State = "loading"
	Working State = "working"
	Ready   State = "ready"
	Failed  State = "error"
)

// Main returns the <main> element of a screen.
func Main(class string, state State, children ...*m.Node) *m.Node {
	return m.El("main."+class, children...).Set("data-state", string(state))
}

// Actions that come from the window, not from an element.
const (
	KeyAction    = "key"    // a key went down; Arg is its name, such as "ArrowRight"
	ResizeAction = "resize" // the window's size changed, or the math font came
	PrintAction  = "print"  // Arg is "before" or "after"
	CloseAction  = "close"  // a [Dialog] was dismissed
)

// An Event is an action, as named by [m.Node.Act] or [m.Node.On], or one of the window's.
type Event struct {
	Action, Arg string
	// Element is the one that names the action; for a key, the one in focus.
	Element goapp.Value
	// DOM is the browser's event.
	DOM goapp.Value
}

// Type returns the name of the DOM event.
func (e Event) Type() string { return e.DOM.Get("type").String() }

// Value returns what the field holds.
func (e Event) Value() string { return e.Element.Get("value").String() }

// Consume keeps the browser from acting on the event.
func (e Event) Consume() { e.DOM.Call("preventDefault") }

// Within reports whether the element, or one around it, matches a CSS selector.
func (e Event) Within(selector string) bool { return e.Element.Call("closest", selector).Truthy() }

// Typing reports whether the element takes text, and so needs the keys itself.
func (e Event) Typing() bool {
	return e.Within("textarea, select, input:not([type=range], [type=checkbox])")
}
