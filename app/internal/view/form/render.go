package form

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/ui"
	"ardoise/core/parse"
)

var (
	formName    = text.T{EN: "The problem", FR: "Les données"}
	ringName    = text.T{EN: "Ring", FR: "Anneau"}
	ringField   = text.T{EN: "Ring: Z, Q, or F followed by a prime", FR: "Anneau : Z, Q, ou F suivi d'un nombre premier"}
	methodName  = text.T{EN: "Method", FR: "Méthode"}
	examples    = text.T{EN: "Examples", FR: "Exemples"}
	randomName  = text.T{EN: "A random example", FR: "Un exemple au hasard"}
	optional    = text.T{EN: "optional", FR: "facultatif"}
	symbolsName = text.T{EN: "Symbols", FR: "Symboles"}
)

// Render implements [app.Composer].
func (form *Form) Render() app.UI {
	var fields []app.UI
	rows := form.Lesson.Rows
	if rows != nil {
		fields = append(fields, &Rows{Lesson: form.Lesson, Link: form.Link, Lang: form.Lang, Problem: form.Problem})
	}
	for _, field := range form.Lesson.Fields {
		if rows != nil && slices.Contains(rows.Keys, field.Key) {
			continue
		}
		fields = append(fields, ui.If((!field.IntegersOnly || !form.ring().Polynomial) && field.IsUsedBy(form.method()),
			&Field{Lesson: form.Lesson, Field: field, Link: form.Link, Lang: form.Lang, Problem: form.Problem}))
	}
	for _, option := range form.Lesson.Options {
		fields = append(fields, form.option(option))
	}
	symbols := &Symbols{Lang: form.Lang}
	if form.ring().Gaussian {
		symbols.Keys = "− + i ^ ( ) ;"
	}
	return app.Elem("section").Class("form").Aria("label", formName.In(form.Lang)).Body(
		form.presets(), form.rings(), app.Div().Class("fields").Body(append(fields, symbols)...), form.methods())
}

// method returns the name of the method that the link chooses.
func (form *Form) method() string {
	return cmp.Or(form.Lesson.Inputs(form.Link).Get(form.Lesson.KeyOfMethod()), form.Lesson.Methods[0].Name)
}

func (form *Form) ring() (name parse.RingName) {
	if form.Problem != nil {
		name = form.Problem.Ring.RingName
	}
	return name
}

func (form *Form) rings() app.UI {
	if !form.Lesson.Rings {
		return ui.Nothing()
	}
	typed, given := form.Link.Lookup(lesson.RingKey)
	current, wrong := "", mistakeAt(form.Problem, lesson.RingKey) != nil
	if form.Problem != nil && !wrong {
		current = form.Problem.Ring.String()
	}
	if !given {
		typed = current
	}
	// Only p has to be typed. The box stays while it has the focus, whatever it then holds.
	box := input(form.Lesson, lesson.RingKey, ringField.In(form.Lang), typed, wrong).
		OnFocus(func(app.Context, app.Event) { form.typingRing = true }).OnBlur(func(app.Context, app.Event) { form.typingRing = false })
	return app.Div().Class("field ring").Body(
		app.Div().Body(
			&RingChoices{Lang: form.Lang, Current: current, Gaussian: form.Lesson.Gaussian, OnChoose: form.chooseRing},
			ui.If(form.typingRing || wrong || strings.HasPrefix(current, "F"), box)),
		remark(form.Lesson, form.Problem, lesson.RingKey, form.Lang))
}

// RingChoices is the buttons of Z, Q[X] and F_p[X], and of Z[i] if Gaussian is set.
type RingChoices struct {
	app.Compo
	Lang text.Lang
	// Current is the name of the ring whose button is pressed.
	Current  string
	Gaussian bool
	OnChoose func(ring string)
}

// Render implements [app.Composer].
func (r *RingChoices) Render() app.UI {
	finite := "F7"
	if strings.HasPrefix(r.Current, "F") {
		finite = r.Current
	}
	var buttons []app.UI
	choices := []struct{ name, symbol, spoken string }{{"Z", `ℤ`, "Z"}, {"Q", `ℚ[X]`, "Q[X]"}, {finite, `𝔽_p[X]`, "Fp[X]"}, {"Zi", `ℤ[i]`, "Z[i]"}}
	if !r.Gaussian {
		choices = choices[:3]
	}
	for _, choice := range choices {
		symbol := html.In(r.Lang).Math(f.New(choice.symbol)).SetBool("aria-hidden", true)
		buttons = append(buttons, app.Button().Type("button").Aria("pressed", r.Current == choice.name).
			DataSet("action", "ring").DataSet("arg", choice.name).
			OnClick(func(app.Context, app.Event) { r.OnChoose(choice.name) }, choice.name).
			Body(ui.Markup(symbol), app.Elem("b").Class("unseen").Text(choice.spoken)))
	}
	return app.Div().Class("choices").Attr("role", "group").Aria("label", ringName.In(r.Lang)).Body(buttons...)
}

func (form *Form) methods() app.UI {
	key, chosen := form.Lesson.KeyOfMethod(), form.method()
	var choices []app.UI
	offered := 0
	for _, method := range form.Lesson.Methods {
		if !method.Suits(form.ring()) {
			choices = append(choices, ui.Nothing())
			continue
		}
		radio := app.Input().Type("radio").Attr("name", key).Attr("value", method.Name).Checked(method.Name == chosen).OnInput(form.chooseMethod)
		choices = append(choices, app.Elem("label").Body(radio, app.Span().Text(method.Label.In(form.Lang))))
		offered++
	}
	return ui.If(offered > 1 || mistakeAt(form.Problem, key) != nil, app.Div().Class("field").Body(
		app.Div().Class("choices").Attr("role", "radiogroup").Aria("label", methodName.In(form.Lang)).Body(choices...),
		remark(form.Lesson, form.Problem, key, form.Lang)))
}

func (form *Form) presets() app.UI {
	options := []app.UI{ui.Option("none", examples.In(form.Lang)).Attr("disabled", true)}
	for i, example := range form.Lesson.Examples {
		options = append(options, ui.Option(strconv.Itoa(i), example.Label.In(form.Lang)))
	}
	chosen := "none"
	if i := form.example(); i >= 0 {
		chosen = strconv.Itoa(i)
	}
	return app.Div().Class("presets").Body(
		app.Elem("select").Aria("label", examples.In(form.Lang)).Attr(ui.Holds(chosen)).OnInput(form.chooseExample).Body(options...),
		ui.IconButton(html.Dice, randomName.In(form.Lang)).DataSet("action", "random").OnClick(form.roll))
}
