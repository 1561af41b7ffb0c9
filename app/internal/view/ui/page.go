// Package ui holds what all screens share: what a page is, the dialog and the notices,
// buttons, and the way from an element tree (notation/markup) to go-app's elements.
package ui

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/notation/link"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// A Page is an entry of the site.
type Page struct {
	Name           string
	Title, Summary text.T
	// Thumbnail is the home page's picture, 240 × 120.
	Thumbnail func() *scene.Picture
	// Preview, if set, is what the static page shows under its summary until the
	// app runs. It cannot know the link, so it has no example's numbers.
	Preview func(lang text.Lang) *m.Node
	// Projected pages have a lecture mode.
	Projected bool
	// Screen returns the page's component. It is called at each drawing of the site, so it only fills in fields.
	Screen func(Visit) app.UI
}

// A Visit is what the site gives a screen. The screen embeds it, and so gets OnUpdate
// at each new link or language. Another page, or entering or leaving practice, mounts a new screen.
type Visit struct {
	Link link.Link
	Lang text.Lang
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

// Main returns the root element of a screen.
func Main(class string, state State) app.HTMLElem {
	return app.Elem("main").Class(class).DataSet("state", string(state))
}
