package form

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/ui"
)

// option returns an option's box, if it has one that applies, over its mistake, if it has one.
func (form *Form) option(o lesson.Option) app.UI {
	hasBox := o.Label != (text.T{}) && form.Problem != nil && o.Applies(form.Problem)
	if !hasBox && mistakeAt(form.Problem, o.Key) == nil {
		return ui.Nothing()
	}
	toggle := func(app.Context, app.Event) {
		if to := stated(form.Lesson); to.Get(o.Key) == o.On() {
			browser.Push(to.Without(o.Key))
		} else {
			browser.Push(to.With(o.Key, o.On()))
		}
	}
	box := app.Input().Type("checkbox").Attr("name", o.Key).Checked(form.Link.Get(o.Key) == o.On()).OnInput(toggle, o.Key)
	return app.Div().Class("option").Body(
		ui.If(hasBox, app.Elem("label").Body(box, ui.Markup(html.In(form.Lang).Prose(f.Say(o.Label))))),
		remark(form.Lesson, form.Problem, o.Key, form.Lang))
}
