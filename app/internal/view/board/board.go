// Package board shows a frame in the page and lets the reader handle it: it keeps
// the current step in view, plays its motion, and opens long values.
package board

import (
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/layout"
	"ardoise/app/internal/view/ui"
)

var (
	workName  = text.T{EN: "Working", FR: "Calculs"}
	boardName = text.T{EN: "Board", FR: "Tableau"}
	asideName = text.T{EN: "Illustration", FR: "Illustration"}
)

// A Board is the place where a screen shows frames.
type Board struct {
	app.Compo
	// Frame is nil for an empty board.
	Frame *Frame
	// Steady is true for a frame that the reader fills in, whose size must leave room for what they type.
	Steady bool
	// TextSize makes the text so many tenths larger than the board would.
	TextSize int
	// Screen is told of the shape or the call that the reader selects. It is not
	// a function, which go-app would always count as changed, and draw the board again.
	Screen interface{ Select(id string) }

	room layout.Room
	// layout is made in room for the frame plannedFor, with the text at plannedSize.
	layout      layout.Plan
	plannedFor  *scene.Frame
	plannedSize int
	// settled is the last frame that was brought into view; settling is true while the next one waits for that.
	settled  *Frame
	settling bool
	// focused is a selector for the button or the cell that has the focus, or "".
	focused   string
	listeners ui.Listeners
}

// OnMount starts watching the window's size.
func (b *Board) OnMount(ctx app.Context) {
	b.listeners = ui.Listeners{ui.OnResize(b.remeasure)}
	b.OnUpdate(ctx)
}

// OnDismount implements [app.Dismounter].
func (b *Board) OnDismount() { b.listeners.Stop() }

// OnUpdate brings a new frame into view, and plays its motion.
func (b *Board) OnUpdate(app.Context) {
	if b.settling {
		return
	}
	b.settling = true
	browser.AfterDraw(func() {
		was, now := b.settled, b.Frame
		if b.settled, b.settling = now, false; now == nil || !b.Mounted() {
			return
		}
		sameBoard := was != nil && was.Problem == now.Problem && was.View.Projected == now.View.Projected
		moving := was != now && now.Advanced && !browser.Still()
		// Whatever can change without measuring comes first, or the browser would lay the page out twice.
		b.size()
		var motion motion
		if moving {
			motion = fadeIn(b.JSValue())
		}
		b.remeasure()
		b.settle(sameBoard && was.Step != now.Step, moving)
		motion.move()
	})
}

// Render implements [app.Composer].
func (b *Board) Render() app.UI {
	stage := app.Div().Class("stage").OnClick(b.onClick).On("focusin", b.onFocus).On("focusout", b.onFocus)
	if b.Frame == nil || !b.Mounted() {
		return stage
	}
	b.plan()
	plan, aside := b.layout, b.Frame.Aside
	if plan.Bare {
		aside = slices.DeleteFunc(slices.Clone(aside), func(block scene.Block) bool {
			_, isPicture := block.(*scene.Picture)
			return isPicture
		})
	}
	if plan.Beside {
		stage.DataSet("beside", true)
	} else if b.room.Fixed {
		stage.Attr("role", "group").Aria("label", boardName.In(b.Frame.View.Lang)).TabIndex(0)
	}
	return stage.Body(b.pane("work", workName, b.Frame.Work, plan.Work), b.pane("aside", asideName, aside, plan.Aside))
}

func (b *Board) pane(class string, name text.T, blocks []scene.Block, place layout.Pane) app.UI {
	if len(blocks) == 0 {
		return ui.Nothing()
	}
	children := make([]app.UI, len(blocks))
	for i, content := range blocks {
		switch p := (part{b.Frame, place, content}); content.(type) {
		case *scene.Table:
			children[i] = &table{Part: p}
		case *scene.Tree:
			children[i] = &tree{Part: p, Room: b.treeRoom(p), board: b}
		default:
			children[i] = &figure{Part: p}
		}
	}
	pane := app.Div().Class("pane", class).Attr("role", "group").Aria("label", name.In(b.Frame.View.Lang)).TabIndex(0)
	if place.Pinned {
		pane.DataSet("pinned", true)
	}
	return pane.Body(children...)
}

func (b *Board) onClick(ctx app.Context, e app.Event) {
	if b.Frame == nil {
		return
	}
	switch action, arg := ui.Action(e); action {
	case "select":
		b.Screen.Select(arg)
	case "link":
		browser.Push(browser.Link().Without("step").Merge(arg))
	default:
		b.Frame.OpenValue(ctx, e)
	}
}

// onFocus notes which button or cell has the focus. A new frame may replace whole pictures,
// formulas and tables, and restoreFocus then gives it to the same one in the new frame.
func (b *Board) onFocus(_ app.Context, e app.Event) {
	if e.Get("target").Get("isConnected").Bool() {
		b.focused = ""
	}
	if action, arg := ui.Action(e); e.Get("type").String() == "focusin" && browser.Within(e, "[role=button][data-arg]") {
		b.focused = "[data-action=" + action + "][data-arg=" + app.Window().Get("CSS").Call("escape", arg).String() + "]"
	} else if cell := e.Get("target").Call("getAttribute", "data-cell"); e.Get("type").String() == "focusin" && cell.Truthy() {
		b.focused = `[data-cell="` + cell.String() + `"]`
	}
}

func (b *Board) restoreFocus() {
	if document := browser.Document(); b.focused != "" && document.Get("activeElement").Equal(document.Get("body")) {
		if button := browser.Find(b.focused); button.Truthy() {
			browser.Focus(button)
		}
	}
}
