package laboratory

import (
	"sort"
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/form"
	"ardoise/app/internal/view/laboratory/figure"
	"ardoise/app/internal/view/ui"
)

var (
	sliderName    = text.T{EN: "Slider: #1", FR: "Curseur : #1"}
	unknownOption = text.T{
		EN: "The link asks for something that this page does not have. Choose above.",
		FR: "Le lien demande une option que cette page ne propose pas. Choisissez-en une ci-dessus.",
	}
)

// controls is the component of a tab's choices, fields and sliders. They write into the link.
type controls struct {
	app.Compo
	Settings *settings
	// Problem is the fields as last read; nil before that.
	Problem  *lesson.Problem
	Lang     text.Lang
	onSubmit func()
}

// Render implements [app.Composer].
func (c *controls) Render() app.UI {
	s, asLesson := c.Settings, c.Settings.lesson(c.Settings.link.Page)
	var choices, fields []app.UI
	for _, each := range s.choices {
		choose := func(value string) { browser.Push(browser.Link().Without(each.resets...).With(each.key, value)) }
		choices = append(choices, &chooser{Choice: each, Chosen: s.chosen[each.key], Lang: c.Lang, OnChoose: choose})
	}
	for _, field := range s.fields {
		var label *m.Node // the form's own would be the field's key
		if field.formula != "" {
			label = m.El("div.symbol", html.In(c.Lang).Prose(f.Math(field.formula))).SetBool("aria-hidden", true)
		}
		box := &form.Field{Lesson: asLesson, Field: field.Field, Link: s.link, Lang: c.Lang, Problem: c.Problem}
		fields = append(fields, app.Div().Class("dial").Body(ui.Markup(label), box, c.slider(field)))
	}
	submit := ui.Button("", s.submit.In(c.Lang)).Class("primary").OnClick(func(app.Context, app.Event) { c.onSubmit() })
	return app.Div().Class("knobs").Body(
		app.Div().Body(choices...), app.Div().OnKeyDown(c.onKey).Body(fields...), ui.If(s.submit != text.T{}, submit))
}

func (c *controls) onKey(_ app.Context, e app.Event) {
	if ui.Key(e) == "Enter" && browser.Within(e, "input[type=text]") {
		c.onSubmit()
	}
}

func (c *controls) slider(field field) app.UI {
	if field.stops == nil {
		return ui.Nothing()
	}
	slide := func(_ app.Context, e app.Event) {
		i, _ := strconv.Atoi(ui.Value(e))
		browser.Replace(browser.Link().With(field.Key, strconv.FormatFloat(field.stops[i], 'f', -1, 64)))
	}
	value := number(c.Problem, field.Key)
	return figure.Slider(0, len(field.stops)-1, sort.SearchFloat64s(field.stops, value)).DataSet("arg", field.Key).OnInput(slide, field.Key).
		Aria("label", sliderName.With(c.Lang, field.Name.In(c.Lang))).Aria("valuetext", strconv.FormatFloat(value, 'g', 6, 64))
}

// chooser is the component of a choice: radio buttons, or a drop-down list.
type chooser struct {
	app.Compo
	Choice choice
	// Chosen is the index of the link's option, or −1 if it has an unknown one.
	Chosen   int
	Lang     text.Lang
	OnChoose func(value string)
}

// Render implements [app.Composer].
func (c *chooser) Render() app.UI {
	control := c.radios
	if c.Choice.menu != "" {
		control = c.menu
	}
	return app.Div().Class("field").OnInput(func(_ app.Context, e app.Event) { c.OnChoose(ui.Value(e)) }).Body(
		control(), ui.If(c.Chosen < 0, app.P().Class("mistake").Attr("role", "alert").Text(unknownOption.In(c.Lang))))
}

func (c *chooser) radios() app.UI {
	var radios []app.UI
	for i, o := range c.Choice.options {
		radio := app.Input().Type("radio").Attr("name", c.Choice.key).Attr("value", o.value).Checked(i == c.Chosen)
		radios = append(radios, app.Elem("label").Body(radio, app.Span().Text(o.label.In(c.Lang))))
	}
	return app.Div().Class("choices").Attr("role", "radiogroup").Aria("label", c.Choice.name.In(c.Lang)).Body(radios...)
}

func (c *chooser) menu() app.UI {
	var options []app.UI
	value := ""
	for i, o := range c.Choice.options {
		if options = append(options, ui.Option(o.value, o.label.In(c.Lang))); i == c.Chosen {
			value = o.value
		}
	}
	return app.Elem("label").Body(ui.Markup(html.In(c.Lang).Prose(f.Math(c.Choice.menu))),
		app.Elem("select").Attr("name", c.Choice.key).Aria("label", c.Choice.name.In(c.Lang)).Attr(ui.Holds(value)).Body(options...))
}
