package ask

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/course"
	"ardoise/app/internal/lesson/reader"
	"ardoise/app/internal/notation/link"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/ui"
)

var (
	// Title names the box.
	Title     = text.T{EN: "Ask a question", FR: "Poser une question"}
	prompt    = text.T{EN: "Type or paste your question", FR: "Tapez ou collez votre question"}
	solveName = text.T{EN: "Solve", FR: "Résoudre"}
	solvedBy  = text.T{EN: "Lesson:", FR: "Leçon :"}
	examples  = text.T{EN: "For example:", FR: "Par exemple :"}
)

// remark returns what stands under the box: the reading of the question, or why there is none, or examples.
func (b *Box) remark(wrong bool) app.UI {
	pen := html.In(b.Lang)
	result := b.result
	switch {
	case len(result.Answers) > 0:
		lessons := []app.UI{app.Span().Text(solvedBy.In(b.Lang))}
		for _, answer := range result.Answers {
			lessons = append(lessons, b.choice(answer, m.Text(answer.Lesson.Short.In(b.Lang))))
		}
		return app.Div().Body(
			app.P().Class("ask-reading").Body(ui.Markup(pen.Prose(result.Answers[0].Reading))),
			app.Div().Class("offers").Body(lessons...))
	case result.Message.IsZero():
		return ui.Markup(Examples(b.Lang))
	}
	var choices []app.UI
	for _, answer := range result.Choices {
		choices = append(choices, b.choice(answer, pen.Prose(answer.Reading)))
	}
	place := ui.Place(b.typed[:result.Start], b.typed[result.Start:result.End], b.typed[result.End:])
	said := app.Div().Class("unfinished")
	if wrong {
		said = app.Div().Class("mistake").Attr("role", "alert")
	}
	return app.Elem("section").Body(
		said.Body(ui.If(wrong, ui.Markup(place)), app.P().Body(ui.Markup(pen.Prose(result.Message))), app.Div().Class("offers").Body(choices...)),
		ui.If(wrong && len(choices) == 0, ui.Markup(Examples(b.Lang))))
}

func (b *Box) choice(answer reader.Answer, label *m.Node) app.UI {
	return app.Button().Type("button").Class("button").DataSet("action", "offer").Body(ui.Markup(label)).
		OnClick(func(app.Context, app.Event) { b.open(answer) }, answer.Link.Href())
}

// Examples returns links to a few questions, which show what may be typed.
func Examples(lang text.Lang) *m.Node {
	list := m.El("p.offers.ask-examples", m.Says("span", examples.In(lang)))
	for _, l := range course.Lessons() {
		for _, form := range l.Questions {
			if question := form.Example.In(lang); form.Featured {
				list.Add(m.Says("a.button", question).Set("href", link.Link{Page: link.Home}.With(Key, question).Href()))
			}
		}
	}
	return list
}

// Static returns what stands for the box until the app runs, in both languages. What is typed in it is kept.
func Static() *m.Node {
	line := m.El("div.ask-line", m.El("input").Set("type", "text").Set("name", Key).Set("aria-label", Title.EN+" · "+Title.FR).Set("autocapitalize", "off"))
	remark := m.El("div.ask-remark")
	for _, lang := range text.Langs {
		line.Add(m.Says("button.button.primary", solveName.In(lang)).Flag("disabled", true).Set("data-only", string(lang)))
		remark.Add(Examples(lang).Set("data-only", string(lang)))
	}
	return m.El("div.ask", line, remark)
}
