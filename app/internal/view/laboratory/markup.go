package laboratory

import (
	"math/big"
	"sort"
	"strconv"

	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/laboratory/figure"
	"ardoise/app/internal/view/old/ui"
	"ardoise/core/ring"
)

var (
	inputsName    = text.T{EN: "Settings", FR: "Réglages"}
	computing     = text.T{EN: "Computing…", FR: "Calcul en cours…"}
	stopped       = text.T{EN: "Stopped before the end.", FR: "Calcul interrompu."}
	stopName      = text.T{EN: "Stop", FR: "Arrêter"}
	resumeName    = text.T{EN: "Run again", FR: "Relancer"}
	retryName     = text.T{EN: "Try again", FR: "Réessayer"}
	sliderName    = text.T{EN: "Slider: #1", FR: "Curseur : #1"}
	unknownOption = text.T{
		EN: "The link asks for something that this page does not have. Choose above.",
		FR: "Le lien demande une option que cette page ne propose pas. Choisissez-en une ci-dessus.",
	}
	noWorker = text.T{
		EN: "The background computation stopped, or is not allowed here. The page still counts, more slowly, but cannot measure times.",
		FR: "Le calcul en arrière-plan s'est arrêté, ou n'est pas permis ici. La page continue de compter, plus lentement, mais ne mesure aucun temps.",
	}
)

func (s *screen) state() ui.State {
	switch {
	case s.running():
		return ui.Working
	case s.sheet == nil:
		return ui.Failed
	}
	return ui.Ready
}

// Markup implements [ui.Screen].
func (s *screen) Markup() *m.Node {
	lang := s.host.Lang()
	figures := m.El("div.figures", s.content.beside)
	for _, f := range s.figures {
		figures.Add(f.Markup())
	}
	var results *m.Node
	if len(s.content.results) > 0 {
		results = m.El("div.findings").Set("aria-live", "polite")
		if s.sheet != nil && !s.unfinished {
			results.Add(s.content.results...)
		}
	}
	var live, trouble *m.Node
	if s.content.live != nil {
		live = s.content.live()
	}
	if s.alone {
		trouble = m.El("p.trouble", m.Says("span", noWorker.In(lang)), button(retryName.In(lang), "retry")).Set("role", "alert")
	}
	// Each view has its own place among the children, so that it shares no element with another.
	views := make([]*m.Node, len(s.views))
	if s.view >= 0 {
		views[s.view] = m.El("div.experiment",
			m.El("section.settings", s.controls(lang), s.status(lang)).Set("aria-label", inputsName.In(lang)), trouble,
			m.El("div.sheet", results, s.content.above, live, figures, s.content.below).Flag("inert", s.state() == ui.Failed),
		).Set("data-view", s.views[s.view].name)
	}
	return ui.Main("lab", s.state(), m.El("div.page-head", m.Says("h1", s.title.In(lang)), s.tabs.markup(s.view, lang))).Add(views...)
}

func button(name, action string) *m.Node {
	return m.Says("button.button", name).Set("type", "button").Act(action, "")
}

// status shows the work in progress. Its one button keeps the focus when the work stops.
func (s *screen) status(lang text.Lang) *m.Node {
	if s.sheet == nil || !s.unfinished {
		return nil
	}
	progress, word, action := s.worker.Progress, computing, stopName
	if s.alone {
		progress = s.meter.Progress
	}
	if !s.running() {
		word, action = stopped, resumeName
	}
	bar := m.El("progress").Set("aria-label", computing.In(lang)).Set("max", "1").Set("value", strconv.FormatFloat(progress, 'f', 3, 64))
	return m.El("div.status", m.Says("span", word.In(lang)).Set("role", "status"), m.If(s.running(), bar), button(action.In(lang), "work"))
}

func (s *screen) controls(lang text.Lang) *m.Node {
	r, choices, fields := s.reading, m.El("div"), m.El("div")
	for _, c := range r.choices {
		choices.Add(c.markup(r.chosen[c.key], lang))
	}
	for _, field := range r.fields {
		var label *m.Node // the form's own would be the field's key
		if field.formula != "" {
			label = m.El("div.symbol", html.In(lang).Prose(f.Math(field.formula))).SetBool("aria-hidden", true)
		}
		fields.Add(m.El("div.dial", label, s.form.Field(field.Field), s.slider(field, lang)))
	}
	return m.El("div.knobs", choices, fields, m.If(r.submit != text.T{}, m.Says("button.button.primary", r.submit.In(lang)).Set("type", "button").Act("submit", "")))
}

func (s *screen) slider(field field, lang text.Lang) *m.Node {
	if field.stops == nil {
		return nil
	}
	value := number(s.form.Problem, field.Key)
	return figure.Slider(0, len(field.stops)-1, sort.SearchFloat64s(field.stops, value)).Act("slide", field.Key).
		Set("aria-label", sliderName.With(lang, field.Name.In(lang))).Set("aria-valuetext", strconv.FormatFloat(value, 'g', 6, 64))
}

// number returns what a field holds, or 0 if that is not a number.
func number(p *lesson.Problem, key string) (value float64) {
	if p == nil {
		return 0
	}
	switch x := p.Value(key).(type) {
	case *big.Int:
		value, _ = x.Float64()
	case ring.Poly:
		if x.Degree() == 0 {
			value, _ = x.Lead().Float64()
		}
	}
	return value
}

func (c choice) markup(chosen int, lang text.Lang) *m.Node {
	control := m.El("div.choices").Set("role", "radiogroup").Set("aria-label", c.name.In(lang))
	if c.menu == "" {
		for i, o := range c.options {
			radio := m.El("input").Set("type", "radio").Set("name", c.key).Set("value", o.value).SetBool("checked", i == chosen)
			control.Add(m.El("label", radio.Act("choose", c.key), m.Says("span", o.label.In(lang))))
		}
	} else {
		menu, value := m.El("select").Set("name", c.key).Set("aria-label", c.name.In(lang)).Act("choose", c.key), ""
		for i, o := range c.options {
			if menu.Add(m.Says("option", o.label.In(lang)).Set("value", o.value)); i == chosen {
				value = o.value
			}
		}
		control = m.El("label", html.In(lang).Prose(f.Math(c.menu)), menu.Holds(value))
	}
	return m.El("div.field", control, m.If(chosen < 0, m.Says("p.mistake", unknownOption.In(lang)).Set("role", "alert")))
}

// result returns one of a page's results: its value for programs, and a sentence for people.
func result(name, value string, lang text.Lang, sentence f.Prose) *m.Node {
	return m.El("p", html.In(lang).Prose(sentence)).Set("data-result", name).Set("data-value", value)
}

// remark returns a paragraph under the charts.
func remark(lang text.Lang, sentence f.Prose) *m.Node {
	return m.El("p.comment", html.In(lang).Prose(sentence))
}
