package board

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/view/ui"
)

var (
	invariantsAndCosts = text.T{EN: "Invariants and costs", FR: "Invariants et coûts"}
	costsAlone         = text.T{EN: "Costs", FR: "Coûts"}
)

// More is what stands one click away from a frame: its invariants and its costs. It is typeset only while it is open.
type More struct {
	app.Compo
	Frame *Frame
	// Bounds is false while the bounds beside the costs would tell how much is to come.
	Bounds bool

	// room is the width of a line, in em, or 0 while the box is closed.
	room float64
}

// Render implements [app.Composer].
func (m *More) Render() app.UI {
	if m.Frame == nil || len(m.Frame.Finished.More) == 0 && len(m.Frame.Finished.Costs()) == 0 {
		return app.Div()
	}
	name, pen := invariantsAndCosts, m.Frame.Pen()
	if len(m.Frame.Finished.More) == 0 {
		name = costsAlone
	}
	var content []app.UI
	if pen.Room = m.room; m.room > 0 {
		for _, block := range m.Frame.More {
			content = append(content, ui.Markup(pen.Block(block)))
		}
		for _, cost := range m.Frame.Costs() {
			content = append(content, ui.Markup(pen.Block(&scene.Note{Body: cost.Explained(m.Bounds)})))
		}
	}
	return app.Div().Class("further").OnClick(m.Frame.OpenValue, m.Frame.serial).Body(
		app.Elem("details").On("toggle", m.toggle).Body(app.Elem("summary").Text(name.In(pen.Lang)), app.Div().Body(content...)))
}

func (m *More) toggle(_ app.Context, e app.Event) {
	ui.Resized() // In a lecture, the open box takes some of the board's room.
	if m.room = 0; e.Get("target").Get("open").Bool() {
		box := e.Get("target").Get("lastElementChild")
		size := app.Window().Call("parseFloat", app.Window().Call("getComputedStyle", box).Get("fontSize")).Float()
		m.room = 0.97 * box.Get("clientWidth").Float() / size
	}
}
