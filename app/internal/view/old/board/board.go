// Package board shows a frame in the page and lets the reader handle it: it keeps
// the current step in view, plays its motion, moves trees, and opens long values.
package board

import (
	"maps"
	"strconv"

	f "ardoise/app/internal/notation/formula"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/old/ui"
)

var (
	workName   = text.T{EN: "Working", FR: "Calculs"}
	asideName  = text.T{EN: "Illustration", FR: "Illustration"}
	wholeTitle = text.T{EN: "The full value", FR: "La valeur complète"}
	copyValue  = text.T{EN: "Copy", FR: "Copier"}
)

// A Board is the place where a screen shows frames.
type Board struct {
	host *ui.Host
	// Large boards are projected: their trees are never shown smaller than their text.
	Large bool

	view  scene.View
	stage ui.Kept
	// wholes are the shortened values on the page, and whole the one that is open.
	wholes []*f.Node
	whole  string
	camera camera
	// shrink is by how much each pane's text was made smaller to fit.
	shrink [2]float64
	// fitted is false until a problem's first frame has been fitted.
	fitted, narrow bool
}

// narrowScreen is the stylesheet's phone.
const narrowScreen = "(width < 36rem)"

// New returns an empty board.
func New(host *ui.Host) *Board {
	b := &Board{host: host, narrow: ui.Matches(narrowScreen)}
	b.Clear()
	return b
}

// Clear empties the board.
func (b *Board) Clear() {
	b.Forget()
	b.stage.Set(m.El("div.stage"))
}

// Forget drops what the reader selected, folded and moved, for a new problem.
func (b *Board) Forget() {
	b.view, b.camera, b.shrink, b.fitted = scene.View{}, camera{}, [2]float64{}, false
}

// Deselect goes back to showing the current step's own calculation, and to following it.
func (b *Board) Deselect() { b.view.Selected, b.camera.steered = "", false }

// View returns how the reader looks at the frame.
func (b *Board) View() scene.View {
	view := b.view
	view.Lang, view.Projected, view.Narrow = b.host.Lang(), b.Large, b.narrow
	return view
}

// Show draws a frame's blocks; if advanced, it has just followed the one before,
// and its motion plays. It returns the pen with which to draw the rest of the
// frame, so that its shortened values open too.
func (b *Board) Show(frame scene.Frame, advanced bool) html.Pen {
	pen := html.In(b.host.Lang())
	b.wholes = nil
	pen.Wholes = &b.wholes
	pane := func(class string, name text.T, blocks []scene.Block) *m.Node {
		if len(blocks) == 0 {
			return nil
		}
		element := m.El("div.pane."+class).Set("role", "group").Set("aria-label", name.In(pen.Lang)).Set("tabindex", "0")
		for _, block := range blocks {
			element.Add(pen.Block(block))
		}
		return element
	}
	b.stage.Set(m.El("div.stage", pane("work", workName, frame.Work), pane("aside", asideName, frame.Aside)).Set("data-layout", layout(frame)))
	b.host.AfterDraw(func() { b.settle(advanced && !ui.Still()) })
	return pen
}

// layout tells the stylesheet how to share the width: "" is one pane, and of two the first holds "text" or a "drawing".
func layout(frame scene.Frame) string {
	if len(frame.Aside) == 0 {
		return ""
	}
	for _, block := range frame.Work {
		switch block.(type) {
		case *scene.Tree, *scene.Picture:
			return "drawing"
		}
	}
	return "text"
}

// Markup returns the drawn frame.
func (b *Board) Markup() *m.Node { return b.stage.Markup() }

// Dialog returns the box of the value that is open whole, or nil.
func (b *Board) Dialog() *m.Node {
	if b.whole == "" {
		return nil
	}
	lang := b.host.Lang()
	return ui.Dialog(lang, wholeTitle, m.Says("p.whole", b.whole).Set("tabindex", "0"),
		html.Copy.Labelled("button", copyValue.In(lang)).Act("copy-whole", ""))
}

// Handle reacts to the board's own events. It calls reframe when the [Board.View]
// has changed, and reports whether the page must be drawn again.
func (b *Board) Handle(e ui.Event, reframe func()) bool {
	switch e.Action {
	case "camera":
		b.camera.handle(e, b.smallestTree())
		return false
	case "select", "fold":
		if b.camera.dragged && e.Type() == "click" {
			return false
		}
		b.choose(e)
		reframe()
	case "link":
		b.host.Push(b.host.Link().Without("step").Merge(e.Arg))
	case "whole":
		if i, err := strconv.Atoi(e.Arg); err == nil && i < len(b.wholes) {
			b.whole = f.Typed(b.wholes[i])
		}
	case "copy-whole":
		b.host.Copy(b.whole)
	case ui.CloseAction:
		b.whole = ""
	case ui.ResizeAction:
		b.Refit()
		if narrow := ui.Matches(narrowScreen); narrow != b.narrow {
			b.narrow = narrow
			reframe()
		}
	default:
		return false
	}
	return true
}

// Refit fits the frame again, after its room has changed.
func (b *Board) Refit() {
	b.shrink, b.fitted = [2]float64{}, false
	b.host.AfterDraw(func() { b.settle(false) })
}

func (b *Board) choose(e ui.Event) {
	if e.Action == "select" {
		b.view.Selected = e.Arg
		return
	}
	opened := map[string]bool{}
	maps.Copy(opened, b.view.Opened)
	opened[e.Arg[1:]] = e.Arg[0] == '+'
	b.view.Opened, b.view.Selected = opened, e.Arg[1:]
	b.camera.steered = false
}
