package form

import (
	"cmp"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/ui"
)

// A Field is one input of a lesson, over its mistake or how its text was read.
type Field struct {
	app.Compo
	Lesson *lesson.Lesson
	Field  lesson.Field
	Link   link.Link
	Lang   text.Lang
	// Problem is the link's problem as last read; nil before that.
	Problem *lesson.Problem
}

// Render implements [app.Composer].
func (c *Field) Render() app.UI {
	field, lang := c.Field, c.Lang
	label, name := ui.Markup(html.In(lang).Prose(f.Math(`#1 =`, field.Letter()))), f.Style{}.Text(field.Letter())
	if field.Label != (text.T{}) {
		name = field.Label.In(lang)
		label = app.Span().Text(name)
	}
	typed, given := c.Lesson.Inputs(c.Link).Lookup(field.Key)
	if !given {
		typed = field.Default
	}
	box := input(c.Lesson, field.Key, name+", "+field.Name.In(lang), typed, mistakeAt(c.Problem, field.Key) != nil).OnPaste(c.paste).OnKeyDown(c.press)
	root := app.Div().Class("field")
	if field.Kind == lesson.Text {
		root.DataSet("text", true)
	}
	if field.Default != "" {
		root.DataSet("setting", true)
		box.Attr("placeholder", field.Default)
	}
	if field.Optional && field.UsedBy == nil { // else it is shown only when it is needed
		box.Attr("placeholder", optional.In(lang))
	}
	return root.Body(app.Elem("label").Body(label, box), remark(c.Lesson, c.Problem, field.Key, lang))
}

// input returns the box of a key, which writes what is typed into the link.
func input(of *lesson.Lesson, key, name, typed string, wrong bool) app.HTMLInput {
	edit := func(_ app.Context, e app.Event) { browser.Edit(stated(of).With(key, ui.Value(e))) }
	// go-app keeps a handler until its scope changes, so the scope names all that edit captures.
	return ui.TextInput(typed).OnInput(edit, key, of.Inputs(link.Link{}).Href()).
		Attr("name", key).Aria("label", name).Attr("title", name).Attr("enterkeyhint", "done").
		Aria("invalid", wrong).Aria("describedby", remarkID(key))
}

// Symbols is the keys that a phone's keyboard hides on its other pages. They type in the field that has the focus.
type Symbols struct {
	app.Compo
	Lang text.Lang
	// Keys, if set, replaces the symbols of a value. Spaces separate them.
	Keys string
}

// Render implements [app.Composer].
func (s *Symbols) Render() app.UI {
	var keys []app.UI
	for _, symbol := range strings.Fields(cmp.Or(s.Keys, "− + X ^ / ( ) ;")) {
		keys = append(keys, app.Span().Attr("role", "button").DataSet("arg", symbol).Text(symbol).
			On("pointerdown", ui.HoldFocus).OnClick(func(app.Context, app.Event) { browser.Insert(symbol) }))
	}
	return app.Div().Class("symbols").Attr("role", "group").Aria("label", symbolsName.In(s.Lang)).Body(keys...)
}
