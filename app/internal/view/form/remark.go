package form

import (
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/ui"
)

var (
	readAs       = text.T{EN: "Read as $#1$", FR: "Lu : $#1$"}
	oneVanished  = text.T{EN: "(the term of degree $#1$ is zero modulo $#2$)", FR: "(le terme de degré $#1$ est nul modulo $#2$)"}
	manyVanished = text.T{EN: "(#3 terms are zero modulo $#2$)", FR: "(#3 termes sont nuls modulo $#2$)"}
)

func remarkID(key string) string { return "remark-" + key }

func mistakeAt(problem *lesson.Problem, key string) *lesson.Mistake {
	if problem == nil {
		return nil
	}
	if i := slices.IndexFunc(problem.Mistakes, func(m *lesson.Mistake) bool { return m.Key == key }); i >= 0 {
		return problem.Mistakes[i]
	}
	return nil
}

// remark returns what stands under a field: its mistake, or how its text was read.
func remark(of *lesson.Lesson, problem *lesson.Problem, key string, lang text.Lang) app.UI {
	pen := html.In(lang)
	pen.Room = 14 // the side column, less the field's label
	said := ui.Nothing()
	if mistake := mistakeAt(problem, key); mistake != nil {
		keys := mistake.Offer.Keys
		offer := app.Button().Type("button").Class("button").DataSet("action", "offer").Body(ui.Markup(pen.Prose(mistake.Offer.Label))).
			OnClick(func(app.Context, app.Event) { browser.Push(stated(of).Merge(keys)) }, keys)
		message, offers := advice(of, mistake, lang)
		said = app.Div().Class("mistake").Attr("role", "alert").Body(
			ui.Markup(ui.Place(mistake.Place())), app.P().Body(ui.Markup(message)), ui.If(keys != "", offer), offers)
	} else if read := reading(problem, key); !read.IsZero() {
		said = app.P().Class("reading").Body(ui.Markup(pen.Prose(read)))
	}
	return app.Div().Class("remark").Attr("id", remarkID(key)).Body(said)
}

func reading(problem *lesson.Problem, key string) f.Prose {
	if problem == nil {
		return f.Prose{}
	}
	for _, input := range problem.Inputs {
		vanished := input.Reading.Vanished
		if input.Key != key || len(input.Values) == 0 || !input.Reading.Differs && len(vanished) == 0 {
			continue
		}
		values := make([]*f.Node, len(input.Values))
		for i, value := range input.Values {
			values[i] = f.Of(value)
		}
		reading := f.Say(readAs, f.Join(";", values...))
		if len(vanished) > 0 {
			note := text.Plural(len(vanished), oneVanished, manyVanished)
			reading = reading.Then(f.Say(note, vanished[0], problem.Ring.P, len(vanished)))
		}
		return reading
	}
	return f.Prose{}
}
