package ui

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
)

// A Dialog is a modal box, which is open for as long as it is mounted. A field in it gets the focus.
type Dialog struct {
	app.Compo
	Lang  text.Lang
	Title text.T
	Body  []app.UI
	// OnClose is called for Escape, the backdrop and the button. The parent, which is then updated, leaves the dialog out.
	OnClose func()

	// opener had the focus when the dialog came.
	opener    app.Value
	listeners Listeners
}

// Render implements [app.Composer].
func (d *Dialog) Render() app.UI {
	title := d.Title.In(d.Lang)
	head := app.Div().Class("dialog-head").Body(app.Elem("h2").Text(title), IconButton(html.Close, closeName.In(d.Lang)).OnClick(d.close))
	return app.Elem("dialog").Aria("label", title).OnClick(d.onClick).On("close", d.close).Body(
		app.Div().Class("dialog-body").Body(append([]app.UI{head}, d.Body...)...))
}

// OnMount opens the box.
func (d *Dialog) OnMount(ctx app.Context) {
	d.opener = browser.Document().Get("activeElement")
	d.JSValue().Call("showModal")
	if field := d.JSValue().Call("querySelector", "input[type=text]:not([name=ring])"); field.Truthy() {
		browser.AfterDraw(func() {
			field.Call("focus")
			field.Call("select")
		})
	}
	// The focus may be on nothing, so the key is awaited on the window.
	d.listeners = Listeners{browser.Listen(app.Window(), "keydown", func(e app.Event) {
		if Key(e) == "Escape" {
			e.PreventDefault()
			ctx.Emit(d.OnClose)
		}
	})}
}

// OnDismount gives the focus back.
func (d *Dialog) OnDismount() {
	if d.listeners.Stop(); d.opener != nil {
		browser.Focus(d.opener)
	}
}

func (d *Dialog) close(app.Context, app.Event) { d.OnClose() }

func (d *Dialog) onClick(_ app.Context, e app.Event) {
	if onBackdrop := e.Get("target").Equal(d.JSValue()); onBackdrop {
		d.OnClose()
	}
}
