package form

import (
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/course"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/reader"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/link"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/ui"
)

var (
	wholeQuestion = text.T{EN: "This is a whole question, and the field takes one value.", FR: "C'est une question entière, or le champ attend une seule valeur."}
	solveHere     = text.T{EN: "Solve: #1", FR: "Résoudre : #1"}
	solveThere    = text.T{EN: "Open in “#2”: #1", FR: "Ouvrir dans « #2 » : #1"}
)

// An offer is a link that gets past a text that cannot be read.
type offer struct {
	label f.Prose
	to    link.Link
	// certain is set if the text is a whole question that has this one reading.
	certain bool
}

// advice returns the message for a mistake, and buttons for what its text may have meant:
// each reading of an ambiguous value, or the solution of a whole question.
func advice(of *lesson.Lesson, mistake *lesson.Mistake, lang text.Lang) (message *m.Node, buttons app.UI) {
	pen := html.In(lang)
	pen.Room = 14 // the side column, less the field's label
	said, offers := mistake.Message(lang), readingsOf(of, mistake, lang)
	if len(offers) == 0 && mistake.Typed() != "" && mistake.Key != lesson.RingKey {
		result := course.Reader().ReadOn(of, mistake.Typed(), lang)
		for _, answer := range append(result.Answers[:min(1, len(result.Answers))], result.Choices...) {
			o := solve(of, answer)
			if o.certain = answer.Worded && len(result.Answers) > 0; o.certain {
				said = f.Say(wholeQuestion)
			}
			offers = append(offers, o)
		}
	}
	var row []app.UI
	for _, o := range offers {
		row = append(row, app.Button().Type("button").Class("button").DataSet("action", "offer").DataSet("certain", o.certain).Body(ui.Markup(pen.Prose(o.label))).
			OnClick(func(app.Context, app.Event) { browser.Push(o.to) }, o.to.Href()))
	}
	return pen.Prose(said), ui.If(len(row) > 0, app.Div().Class("offers").Body(row...))
}

// press has Enter solve a whole question that was typed in the field.
func (c *Field) press(_ app.Context, e app.Event) {
	if button := c.JSValue().Call("querySelector", "[data-certain=true]"); ui.Key(e) == "Enter" && button.Truthy() {
		button.Call("click")
	}
}

func solve(of *lesson.Lesson, answer reader.Answer) offer {
	label := solveThere
	if answer.Lesson == of {
		label = solveHere
	}
	return offer{label: f.Say(label, answer.Reading, answer.Lesson.Short), to: answer.From(browser.Link())}
}

// readingsOf offers the readings of an ambiguous text that the field, or else the lesson, can take.
func readingsOf(of *lesson.Lesson, mistake *lesson.Mistake, lang text.Lang) (offers []offer) {
	page, readings := stated(of), mistake.Readings()
	retype := func(reading string) offer {
		return offer{label: f.Say(text.Same("#1"), ui.Shorten(reading, 20, 20)), to: page.With(mistake.Key, reading)}
	}
	for _, reading := range readings {
		if reader.Takes(of, page, mistake.Key, reading) {
			offers = append(offers, retype(reading))
		} else if answers := course.Reader().ReadOn(of, reading, lang).Answers; len(answers) > 0 && answers[0].Lesson == of {
			offers = append(offers, solve(of, answers[0]))
		}
	}
	// If none suits the field, the first still says what was typed, unless that is a whole question.
	if len(offers) == 0 && len(readings) > 0 && !slices.ContainsFunc(course.Reader().Read(mistake.Typed(), lang).Choices, func(a reader.Answer) bool { return a.Worded }) {
		return []offer{retype(readings[0])}
	}
	return offers
}
