package player

import (
	"strings"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/lesson"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/ui"
)

var (
	algorithmName = text.T{EN: "Algorithm", FR: "Algorithme"}
	proofName     = text.T{EN: "Proof.", FR: "Démonstration."}
	theoryName    = text.T{EN: "Why it works", FR: "Justification"}
)

const theoryDelay = 60 * time.Millisecond

// theory is the component of the lesson's theorems. They are under the first
// screen, and as long to set as all the rest, so they come a moment after it.
type theory struct {
	app.Compo
	Lang     text.Lang
	theorems []lesson.Theorem

	due   bool
	timer browser.Timer
}

func (t *theory) OnMount(app.Context) {
	t.timer.After(theoryDelay, func() {
		t.due = true
		t.Update()
	})
}

func (t *theory) OnDismount() { t.timer.Stop() }

func (t *theory) Render() app.UI {
	section := app.Elem("section").Class("theory").ID("theory").TabIndex(-1)
	if t.due {
		section.Body(ui.Markup(theorems(t.theorems, t.Lang)))
	}
	return section
}

// theorems returns an element tree, since the static page shows one too.
func theorems(list []lesson.Theorem, lang text.Lang) *m.Node {
	pen := html.In(lang)
	all := m.El("div", m.Says("h2", theoryName.In(lang))).Freeze()
	for _, theorem := range list {
		all.Add(m.El("div.theorem", m.El("h3", pen.Text(theorem.Name)), m.El("p", pen.Text(theorem.Statement))))
		for i, paragraph := range theorem.Proof {
			all.Add(m.El("p.proof", m.If(i == 0, m.Says("i", proofName.In(lang)+" ")), pen.Text(paragraph)).
				Flag("data-last", i == len(theorem.Proof)-1))
		}
	}
	return all
}

func (p *player) pseudocode() app.UI {
	if p.problem == nil {
		return ui.Nothing()
	}
	c := &code{Lines: p.problem.Method.Pseudocode(p.problem.Ring), Lang: p.Lang}
	if p.caption != nil {
		c.Current = p.frame.Line
	}
	return c
}

// code is the component that shows pseudocode, with its current line lit.
type code struct {
	app.Compo
	Lines   []text.T
	Lang    text.Lang
	Current int
	// set holds the lines as typeset, which a step does not change.
	set map[string]*m.Node
}

func (c *code) typeset(line text.T) *m.Node {
	if c.set == nil {
		c.set = map[string]*m.Node{}
	}
	key := string(c.Lang) + line.EN
	if c.set[key] == nil {
		c.set[key] = html.In(c.Lang).Text(line)
	}
	return c.set[key]
}

func (c *code) Render() app.UI { return ui.Markup(c.markup()) }

// markup returns an element tree, since the static page shows it too.
func (c *code) markup() *m.Node {
	list := m.El("ol")
	for i, line := range c.Lines {
		bare := text.T{EN: strings.TrimLeft(line.EN, " "), FR: strings.TrimLeft(line.FR, " ")}
		item := m.El("li", c.typeset(bare)).SetInt("data-depth", (len(line.EN)-len(bare.EN))/2)
		if i+1 == c.Current {
			item.Set("aria-current", "step")
		}
		list.Add(item)
	}
	return m.El("section.code", m.Says("h2", algorithmName.In(c.Lang)), list)
}

// preview returns what a lesson's page shows before the app runs. It does not depend
// on the link, and is short, since a first visit stores every page.
func preview(l *lesson.Lesson) func(text.Lang) *m.Node {
	return func(lang text.Lang) *m.Node {
		usual := code{Lines: l.Methods[0].Code, Lang: lang}
		statement := lesson.Theorem{Name: l.Theorems[0].Name, Statement: l.Theorems[0].Statement}
		return m.El("div.preview", usual.markup(), m.El("section.theory", theorems([]lesson.Theorem{statement}, lang)))
	}
}
