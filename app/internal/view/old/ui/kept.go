package ui

import (
	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

	m "ardoise/app/internal/notation/markup"
)

// Kept is a part of the page that is neither built nor compared again until it
// changes. Its element must keep one tag. The zero value is ready to use.
type Kept struct {
	key     any
	drawing drawing
}

// A drawing's serial comes first, so that go-app tells two apart without comparing their markup.
type drawing struct {
	Serial int
	Markup *m.Node
}

// drawings counts all of them, since go-app may reuse one part's component for another.
var drawings int

// Set gives the part new markup.
func (k *Kept) Set(markup *m.Node) {
	drawings++
	k.drawing = drawing{drawings, markup}
}

// Markup returns the part as it was last set.
func (k *Kept) Markup() *m.Node { return m.Embed(&keeper{Drawing: k.drawing}) }

// For returns the part, which draw makes again whenever key, a comparable value, has changed.
func (k *Kept) For(key any, draw func() *m.Node) *m.Node {
	if k.drawing.Markup == nil || k.key != key {
		k.key = key
		k.Set(draw())
	}
	return k.Markup()
}

type keeper struct {
	goapp.Compo
	Drawing drawing
}

func (k *keeper) Render() goapp.UI { return Render(k) }
func (k *keeper) Markup() *m.Node  { return k.Drawing.Markup }
