// Package board shows a frame in the page and lets the reader handle it: it keeps
// the current step in view, plays its motion, moves trees, and opens long values.
package board

import (
	"maps"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/view/ui"
)

var (
	workName  = text.T{EN: "Working", FR: "Calculs"}
	asideName = text.T{EN: "Illustration", FR: "Illustration"}
)

// A Board is the place where a screen shows frames.
type Board struct {
	app.Compo
	// Frame is nil for an empty board.
	Frame *Frame
	// Whole is true for a worked solution, which shrinks to be seen all at once if it can.
	Whole bool
	// TextSize is any number that changes with the size of the text, so that the frame is fitted again.
	TextSize int
	// OnView asks for the frame again: the reader has selected or folded a node, or the screen has changed.
	OnView func(scene.View)
	// OnSelect, if set, is offered a node that the reader selects. It reports whether it has dealt with it.
	OnSelect func(id string) bool

	// settled and settledSize are what the board was last fitted for.
	settled     *Frame
	settledSize int
	// shrink is by how much each pane's text was made smaller to fit.
	shrink [2]float64
	// fitted is false until a problem's first frame has been fitted.
	fitted bool
	tree   *tree
	// focused is a selector for the button of a picture or a formula that has the focus, or "".
	focused   string
	listeners ui.Listeners
}

// Narrow reports whether the screen is the stylesheet's phone, as [scene.View] asks.
func Narrow() bool { return browser.Matches("(width < 36rem)") }

// OnMount fits the first frame, and starts watching the window's size.
func (b *Board) OnMount(ctx app.Context) {
	b.listeners = ui.Listeners{ui.OnResize(b.resize)}
	b.OnUpdate(ctx)
}

// OnDismount implements [app.Dismounter].
func (b *Board) OnDismount() { b.listeners.Stop() }

// OnUpdate fits a new frame, and plays its motion.
func (b *Board) OnUpdate(app.Context) {
	was, now, resized := b.settled, b.Frame, b.settledSize != b.TextSize
	b.settled, b.settledSize = now, b.TextSize
	switch {
	case now == nil:
	case was == nil, resized, was.Problem != now.Problem, was.View.Projected != now.View.Projected:
		b.refit()
	case was != now:
		browser.AfterDraw(func() { b.settle(now.Advanced && !browser.Still()) })
	}
}

func (b *Board) refit() {
	b.shrink, b.fitted = [2]float64{}, false
	browser.AfterDraw(func() { b.settle(false) })
}

func (b *Board) resize() {
	if b.refit(); b.Frame != nil && b.Frame.View.Narrow != Narrow() {
		view := b.Frame.View
		view.Narrow = !view.Narrow
		b.OnView(view)
	}
}

// Render implements [app.Composer].
func (b *Board) Render() app.UI {
	stage := app.Div().Class("stage").OnClick(b.onClick).On("focusin", b.onFocus).On("focusout", b.onFocus)
	if b.Frame == nil {
		return stage
	}
	if len(b.Frame.Aside) > 0 {
		stage.DataSet("layout", layout(b.Frame.Work))
	}
	return stage.Body(b.pane("work", workName, b.Frame.Work), b.pane("aside", asideName, b.Frame.Aside))
}

func (b *Board) pane(class string, name text.T, blocks []scene.Block) app.UI {
	if len(blocks) == 0 {
		return ui.Nothing()
	}
	children := make([]app.UI, len(blocks))
	for i, content := range blocks {
		switch p := (part{b.Frame, content}); content.(type) {
		case *scene.Table:
			children[i] = &table{Part: p}
		case *scene.Tree:
			children[i] = &tree{Part: p, board: b}
		default:
			children[i] = &figure{Part: p}
		}
	}
	return app.Div().Class("pane", class).Attr("role", "group").Aria("label", name.In(b.Frame.View.Lang)).TabIndex(0).Body(children...)
}

// layout tells the stylesheet how two panes share the width: the first holds "text" or a "drawing".
func layout(work []scene.Block) string {
	for _, block := range work {
		switch block.(type) {
		case *scene.Tree, *scene.Picture:
			return "drawing"
		}
	}
	return "text"
}

func (b *Board) onClick(ctx app.Context, e app.Event) {
	if b.Frame == nil || b.tree != nil && b.tree.endsDrag(e) {
		return
	}
	view := b.Frame.View
	switch action, arg := ui.Action(e); action {
	case "select":
		if b.OnSelect == nil || !b.OnSelect(arg) {
			view.Selected = arg
			b.OnView(view)
		}
	case "fold": // The argument is + or -, then the node.
		view.Selected, view.Opened = arg[1:], map[string]bool{}
		maps.Copy(view.Opened, b.Frame.View.Opened)
		view.Opened[view.Selected] = arg[0] == '+'
		if b.tree != nil {
			b.tree.steered = false
		}
		b.OnView(view)
	case "link":
		browser.Push(browser.Link().Without("step").Merge(arg))
	default:
		b.Frame.OpenValue(ctx, e)
	}
}

// onFocus notes which button has the focus. A new frame replaces whole pictures
// and formulas, and restoreFocus then gives it to the same button of the new one.
func (b *Board) onFocus(_ app.Context, e app.Event) {
	if e.Get("target").Get("isConnected").Bool() {
		b.focused = ""
	}
	if action, arg := ui.Action(e); e.Get("type").String() == "focusin" && browser.Within(e, "[role=button][data-arg]") {
		b.focused = "[data-action=" + action + "][data-arg=" + app.Window().Get("CSS").Call("escape", arg).String() + "]"
	}
}

func (b *Board) restoreFocus() {
	if document := browser.Document(); b.focused != "" && document.Get("activeElement").Equal(document.Get("body")) {
		if button := browser.Find(b.focused); button.Truthy() {
			browser.Focus(button)
		}
	}
}
