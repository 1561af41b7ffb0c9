package laboratory

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	f "ardoise/app/internal/notation/formula"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/ui"
)

var (
	inputsName = text.T{EN: "Settings", FR: "Réglages"}
	computing  = text.T{EN: "Computing…", FR: "Calcul en cours…"}
	stopped    = text.T{EN: "Stopped before the end.", FR: "Calcul interrompu."}
	stopName   = text.T{EN: "Stop", FR: "Arrêter"}
	resumeName = text.T{EN: "Run again", FR: "Relancer"}
	retryName  = text.T{EN: "Try again", FR: "Réessayer"}
	noWorker   = text.T{
		EN: "The background computation stopped, or is not allowed here. The page still counts, more slowly, but cannot measure times.",
		FR: "Le calcul en arrière-plan s'est arrêté, ou n'est pas permis ici. La page continue de compter, plus lentement, mais ne mesure aucun temps.",
	}
)

func (s *screen) state() ui.State {
	switch {
	case s.running():
		return ui.Working
	case s.study == nil:
		return ui.Failed
	}
	return ui.Ready
}

// Render implements [app.Composer].
func (s *screen) Render() app.UI {
	if s.settings == nil {
		return ui.Main("lab", ui.Working)
	}
	body := []app.UI{app.Div().Class("page-head").Body(
		app.Elem("h1").Text(s.title.In(s.Lang)), &chooser{Choice: s.tabChoice, Chosen: s.shown, Lang: s.Lang, OnChoose: s.chooseTab})}
	// Each tab has its own place among the children, so that it shares no state with another.
	for i := range s.tabs {
		if body = append(body, ui.Nothing()); i == s.shown {
			body[len(body)-1] = s.experiment()
		}
	}
	return ui.Main("lab", s.state()).Body(body...)
}

func (s *screen) experiment() app.UI {
	knobs := &controls{Settings: s.settings, Problem: s.problem, Lang: s.Lang, onSubmit: s.submit}
	trouble := app.P().Class("trouble").Attr("role", "alert").Body(
		app.Span().Text(noWorker.In(s.Lang)), ui.Button("", retryName.In(s.Lang)).DataSet("action", "retry").OnClick(s.retryWorker))
	figures := []app.UI{ui.If(s.content.beside != nil, s.content.beside)}
	for _, f := range s.content.figures {
		figures = append(figures, f)
	}
	sheet := app.Div().Class("sheet").Body(
		s.results(), ui.If(s.content.above != nil, s.content.above), app.Div().Class("figures").Body(figures...), ui.Markup(s.content.below))
	if s.state() == ui.Failed {
		sheet.Attr("inert", true)
	}
	return app.Div().Class("experiment").DataSet("view", s.tabs[s.shown].name).Body(
		app.Elem("section").Class("settings").Aria("label", inputsName.In(s.Lang)).Body(knobs, s.status()), ui.If(s.workerFailed, trouble), sheet)
}

func (s *screen) results() app.UI {
	results := m.El("div.findings").Set("aria-live", "polite")
	if s.study != nil && !s.unfinished {
		results.Add(s.content.results...)
	}
	return ui.Markup(m.If(len(s.content.results) > 0, results))
}

// status shows the work in progress. Its one button keeps the focus when the work stops.
func (s *screen) status() app.UI {
	if s.study == nil || !s.unfinished {
		return ui.Nothing()
	}
	progress, word, action := s.worker.Progress, computing, stopName
	if s.workerFailed {
		progress = s.meter.Progress
	}
	if !s.running() {
		word, action = stopped, resumeName
	}
	return app.Div().Class("status").Body(
		app.Span().Attr("role", "status").Text(word.In(s.Lang)),
		ui.If(s.running(), app.Elem("progress").Aria("label", computing.In(s.Lang)).Attr("max", 1).Attr("value", progress)),
		ui.Button("", action.In(s.Lang)).DataSet("action", "work").OnClick(s.stopOrResume))
}

// result returns one of a page's results: its value for programs, and a sentence for people.
func result(name, value string, lang text.Lang, sentence f.Prose) *m.Node {
	return m.El("p", html.In(lang).Prose(sentence)).Set("data-result", name).Set("data-value", value)
}

// remark returns a paragraph under the charts.
func remark(lang text.Lang, sentence f.Prose) *m.Node {
	return m.El("p.comment", html.In(lang).Prose(sentence))
}
