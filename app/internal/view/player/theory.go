package player

import (
	"strconv"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/link"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/ui"
	"ardoise/core/ring"
)

var (
	theoryName      = text.T{EN: "Why it works", FR: "Justification"}
	definitionsName = text.T{EN: "Definitions", FR: "Définitions"}
)

// The theory comes theoryDelay after the solution is drawn, or after theoryPatience if there is none yet.
const theoryDelay, theoryPatience = 100 * time.Millisecond, 500 * time.Millisecond

// theory is the component of the lesson's definitions and theorems. They are under the
// first screen, and as long to set as all the rest, so they come a moment after it.
type theory struct {
	app.Compo
	Lang text.Lang
	// Inputs state the problem, and Solved is true if the lesson accepts it.
	Inputs link.Link
	Solved bool
	lesson *lesson.Lesson

	// parts counts those drawn so far: the definitions, then each theorem.
	parts int
	timer browser.Timer
	// set holds the definitions and each statement as typeset in setIn, since typing does not change them.
	set   []app.UI
	setIn text.Lang
}

func (t *theory) OnMount(ctx app.Context) {
	t.timer.After(theoryPatience, t.grow)
	t.OnUpdate(ctx)
}

func (t *theory) OnUpdate(app.Context) {
	if t.Solved && t.parts == 0 {
		browser.AfterDraw(func() { t.timer.After(theoryDelay, t.grow) })
	}
}

// grow draws one more part. All of them at once would make a key wait.
func (t *theory) grow() {
	if !t.Mounted() {
		return
	}
	if t.parts++; t.parts <= len(t.lesson.Theorems) {
		t.timer.After(0, t.grow)
	}
	t.Update()
}

func (t *theory) OnDismount() { t.timer.Stop() }

func (t *theory) Render() app.UI {
	section := app.Elem("section").Class("theory").ID("theory").TabIndex(-1).Aria("busy", t.parts <= len(t.lesson.Theorems))
	if t.parts == 0 {
		return section
	}
	if t.set == nil || t.setIn != t.Lang {
		t.set, t.setIn = []app.UI{ui.Markup(definitions(t.lesson.Definitions, t.Lang))}, t.Lang
	}
	for len(t.set) < min(t.parts, 1+len(t.lesson.Theorems)) {
		t.set = append(t.set, ui.Markup(statement(t.lesson, len(t.set), t.Lang)))
	}
	body := []app.UI{app.Elem("h2").Text(theoryName.In(t.Lang)), t.set[0]}
	for n := 1; n < len(t.set); n++ {
		body = append(body, t.set[n], &proof{Lang: t.Lang, Inputs: t.Inputs, Solved: t.Solved, lesson: t.lesson, number: n, open: n == 1})
	}
	return section.Body(body...)
}

func definitions(list []text.T, lang text.Lang) *m.Node {
	items := m.El("ul")
	for _, definition := range list {
		items.Add(m.El("li", html.In(lang).Text(definition)))
	}
	return m.El("div.definitions", m.Says("h3", definitionsName.In(lang)), items).Freeze()
}

// statement returns theorem n, counted from 1.
func statement(l *lesson.Lesson, n int, lang text.Lang) *m.Node {
	pen, theorem := html.In(lang), l.Theorems[n-1]
	return m.El("div.theorem", m.El("h3", m.Text(strconv.Itoa(n)+". "), pen.Text(theorem.Name)),
		m.El("p", pen.Text(theorem.Given)), m.El("p", pen.Text(theorem.Statement))).Freeze()
}

// preview returns what a lesson's page shows before the app runs. It does not depend
// on the link, and is short, since a first visit stores every page.
func preview(l *lesson.Lesson) func(text.Lang) *m.Node {
	return func(lang text.Lang) *m.Node {
		usual := code{Lines: l.Read(link.Link{}, &ring.Meter{}).Method.Code, Lang: lang}
		return m.El("div.preview", m.El("section.code", usual.markup()),
			m.El("section.theory", m.Says("h2", theoryName.In(lang)), statement(l, 1, lang)))
	}
}
