package board

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/ui"
)

// A Frame is a scene's frame, with what the board must know of it. It does not change once it is shown.
type Frame struct {
	// go-app compares a component's fields in depth. With serial first, it tells two frames apart at once.
	serial int
	scene.Frame
	// Finished is the last frame of the same problem, from which the board is laid out.
	Finished *scene.Frame
	// View is what the frame was made for.
	View scene.View
	// Problem names the problem. For another one, the board forgets how it was fitted.
	Problem string
	// Step is the frame's step.
	Step int
	// Advanced is true if the frame has just followed the one before, so that its motion plays.
	Advanced bool

	// shortened holds the values that the frame's pens have shortened.
	shortened []*f.Node
}

// frames counts the frames made so far.
var frames int

// NewFrame returns a problem's frame for the board.
func NewFrame(frame scene.Frame, view scene.View, problem string) *Frame {
	frames++
	return &Frame{serial: frames, Frame: frame, Finished: &frame, View: view, Problem: problem}
}

// Pen returns a pen for a part of the frame. The values that it shortens are buttons for [Frame.OpenValue].
func (frame *Frame) Pen() html.Pen {
	pen := html.In(frame.View.Lang)
	pen.Wholes = &frame.shortened
	if pen.Carried = "lang=" + string(pen.Lang); frame.View.Projected {
		pen.Carried += "&mode=lecture"
	}
	return pen
}

// OpenValue shows all of a shortened value, if a click is on one.
func (frame *Frame) OpenValue(ctx app.Context, click app.Event) {
	action, arg := ui.Action(click)
	if i, err := strconv.Atoi(arg); action == "whole" && err == nil && i < len(frame.shortened) {
		ctx.NewActionWithValue(openValue, f.Typed(frame.shortened[i]))
	}
}

// openValue is the go-app action that gives the [ValueDialog] its text.
const openValue = "open-value"

var (
	valueTitle = text.T{EN: "The full value", FR: "La valeur complète"}
	copyValue  = text.T{EN: "Copy", FR: "Copier"}
)

// ValueDialog is the box in which a shortened value opens. The site has one.
type ValueDialog struct {
	app.Compo
	Lang text.Lang
	// Screen changes with the site's screen, which closes the box.
	Screen int

	value string
}

// OnMount implements [app.Mounter].
func (d *ValueDialog) OnMount(ctx app.Context) {
	ctx.Handle(openValue, func(_ app.Context, a app.Action) { d.value = a.Value.(string) })
}

// OnUpdate implements [app.Updater].
func (d *ValueDialog) OnUpdate(app.Context) { d.close() }

func (d *ValueDialog) close() { d.value = "" }

// Render implements [app.Composer].
func (d *ValueDialog) Render() app.UI {
	if d.value == "" {
		return app.Div()
	}
	return app.Div().Body(&ui.Dialog{Lang: d.Lang, Title: valueTitle, OnClose: d.close, Body: []app.UI{
		app.P().Class("whole").TabIndex(0).Text(d.value),
		ui.Button(html.Copy, copyValue.In(d.Lang)).OnClick(func(app.Context, app.Event) { ui.Copy(d.value) }),
	}})
}
