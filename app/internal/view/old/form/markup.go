package form

import (
	"strconv"

	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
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

// Markup draws the form.
func (form *Form) Markup() *m.Node {
	lang := form.host.Lang()
	fields := m.El("div.fields")
	for _, field := range form.lesson.Fields {
		fields.Add(m.If(!field.IntegersOnly || !form.polynomial(), form.Field(field)))
	}
	return m.El("section.form", form.presets(lang), form.rings(lang), fields.Add(form.Symbols()), form.methods(lang)).
		Set("aria-label", formName.In(lang))
}

func (form *Form) polynomial() bool { return form.Problem != nil && form.Problem.Ring.Polynomial }

// Field draws one field with its remark.
func (form *Form) Field(field lesson.Field) *m.Node {
	lang := form.host.Lang()
	label := html.In(lang).Prose(f.Math(field.Key + " ="))
	name := field.Key + ", " + field.Name.In(lang)
	if field.Label != (text.T{}) {
		label, name = m.Says("span", field.Label.In(lang)), field.Label.In(lang)+", "+field.Name.In(lang)
	}
	typed, given := form.lesson.Inputs(form.host.Link()).Lookup(field.Key)
	if !given {
		typed = field.Default
	}
	input := form.input(field.Key, name, typed).On("paste", "paste").Set("placeholder", field.Default)
	if field.Optional {
		input.Set("placeholder", optional.In(lang))
	}
	return m.El("div.field", m.El("label", label, input), form.remark(field.Key, lang)).Flag("data-setting", field.Default != "")
}

// input returns a field for plain text: a phone's numeric keyboard has no minus, X or ^.
func (form *Form) input(key, name, typed string) *m.Node {
	return m.El("input").Set("type", "text").Set("name", key).Set("aria-label", name).Set("title", name).
		Set("autocomplete", "off").Set("autocapitalize", "off").Set("autocorrect", "off").Set("spellcheck", "false").
		Set("enterkeyhint", "done").SetBool("aria-invalid", form.mistake(key) != nil).Set("aria-describedby", remarkID(key)).
		Act("edit", key).Holds(typed)
}

// Symbols draws the keys that a phone's keyboard hides on its other pages. They type in the field that has the focus.
func (form *Form) Symbols() *m.Node {
	row := m.El("div.symbols").Set("role", "group").Set("aria-label", symbolsName.In(form.host.Lang()))
	for _, symbol := range []string{"−", "+", "X", "^", "/", "(", ")", ";"} {
		row.Add(m.Says("span", symbol).Set("role", "button").On("pointerdown", "hold-focus").Act("symbol", symbol))
	}
	return row.Freeze()
}

func (form *Form) rings(lang text.Lang) *m.Node {
	if !form.lesson.Rings {
		return nil
	}
	typed, given := form.host.Link().Lookup(lesson.RingKey)
	current := ""
	if form.Problem != nil && form.mistake(lesson.RingKey) == nil {
		current = form.Problem.Ring.String()
	}
	if !given {
		typed = current
	}
	return m.El("div.field.ring", m.El("div", RingChoices(lang, current), form.input(lesson.RingKey, ringField.In(lang), typed)), form.remark(lesson.RingKey, lang))
}

// RingChoices returns the buttons that send the action "ring" with a ring's name. Current is that of the pressed one.
func RingChoices(lang text.Lang, current string) *m.Node {
	finite := "F7"
	if len(current) > 1 {
		finite = current
	}
	choices := m.El("div.choices").Set("role", "group").Set("aria-label", ringName.In(lang))
	for _, choice := range []struct{ name, symbol, spoken string }{{"Z", `ℤ`, "Z"}, {"Q", `ℚ[X]`, "Q[X]"}, {finite, `𝔽_p[X]`, "Fp[X]"}} {
		symbol := html.In(lang).Math(f.New(choice.symbol)).SetBool("aria-hidden", true)
		choices.Add(m.El("button", symbol, m.Says("b.unseen", choice.spoken)).Set("type", "button").
			SetBool("aria-pressed", current == choice.name).Act("ring", choice.name))
	}
	return choices
}

func (form *Form) methods(lang text.Lang) *m.Node {
	key, chosen := form.lesson.KeyOfMethod(), form.host.Link().Get(form.lesson.KeyOfMethod())
	if chosen == "" {
		chosen = form.lesson.Methods[0].Name
	}
	choices := m.El("div.choices").Set("role", "radiogroup").Set("aria-label", methodName.In(lang))
	offered := 0
	for _, method := range form.lesson.Methods {
		if method.IntegersOnly && form.polynomial() {
			choices.Add(nil)
			continue
		}
		radio := m.El("input").Set("type", "radio").Set("name", key).Set("value", method.Name).
			SetBool("checked", method.Name == chosen).Act("method", method.Name)
		choices.Add(m.El("label", radio, m.Says("span", method.Label.In(lang))))
		offered++
	}
	refused := form.mistake(key) != nil
	return m.If(offered > 1 || refused, m.El("div.field", choices, form.remark(key, lang)))
}

func (form *Form) presets(lang text.Lang) *m.Node {
	options := m.El("select", m.Says("option", examples.In(lang)).Set("value", "none").Flag("disabled", true))
	for i, example := range form.lesson.Examples {
		options.Add(m.Says("option", example.Label.In(lang)).SetInt("value", i))
	}
	chosen := "none"
	if i := form.example(); i >= 0 {
		chosen = strconv.Itoa(i)
	}
	options.Set("aria-label", examples.In(lang)).Act("example", "").Holds(chosen)
	return m.El("div.presets", options, html.Dice.Button(randomName.In(lang)).Act("random", ""))
}
