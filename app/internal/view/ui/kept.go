package ui

import (
	"cmp"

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

// portion is the most weight, as [m.Node.Portion] counts it, that a part gains in one task.
const portion = 1500

// A keeper shows a drawing. One that is far heavier than the last enters the page a portion at a time.
type keeper struct {
	goapp.Compo
	Drawing drawing

	shown  *m.Node
	weight int
	// element is shown as go-app has it, for the drawing of that serial: it asks again for what it has just mounted.
	element goapp.UI
	serial  int
}

func (k *keeper) Render() goapp.UI {
	if k.element == nil || k.serial != k.Drawing.Serial {
		if k.shown, k.weight = k.Drawing.Markup.Portion(k.weight + portion); k.shown != k.Drawing.Markup {
			current.unfinished = append(current.unfinished, k)
		}
		k.serial, k.element = k.Drawing.Serial, Render(k)
	}
	return k.element
}

func (k *keeper) Markup() *m.Node { return cmp.Or(k.shown, k.Drawing.Markup) }

// goOn has the next portion drawn.
func (k *keeper) goOn() {
	if k.Mounted() {
		k.element = nil
		k.Update()
	}
}
