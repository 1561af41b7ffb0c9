package player

import (
	"strings"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/draw"
	"ardoise/app/internal/lesson"
	m "ardoise/app/internal/markup"
	"ardoise/app/internal/text"
	"ardoise/app/internal/ui"
)

var (
	algorithmName = text.T{EN: "Algorithm", FR: "Algorithme"}
	proofName     = text.T{EN: "Proof.", FR: "Démonstration."}
	theoryName    = text.T{EN: "Why it works", FR: "Pourquoi ça marche"}
)

// theory is the component that shows a lesson's theorems.
type theory struct {
	goapp.Compo
	Lesson   string
	Lang     text.Lang
	theorems []lesson.Theorem
}

func (t *theory) Render() goapp.UI { return ui.Render(t) }
func (t *theory) Markup() *m.Node {
	return m.El("section.theory", theorems(t.theorems, t.Lang)).Set("id", "theory").Set("tabindex", "-1")
}

func theorems(list []lesson.Theorem, lang text.Lang) *m.Node {
	pen := draw.In(lang)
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

func (p *player) pseudocode(lang text.Lang) *m.Node {
	problem, line := p.form.Problem, 0
	if problem == nil {
		return nil
	}
	if p.drawn {
		line = p.caption.line
	}
	return m.Embed(&code{Lines: problem.Method.Pseudocode(problem.Ring), Lang: lang, Current: line})
}

// code is the component that shows pseudocode, with its current line lit.
type code struct {
	goapp.Compo
	Lines   []text.T
	Lang    text.Lang
	Current int
}

func (c *code) Render() goapp.UI { return ui.Render(c) }
func (c *code) Markup() *m.Node {
	list := m.El("ol")
	for i, line := range c.Lines {
		bare := text.T{EN: strings.TrimLeft(line.EN, " "), FR: strings.TrimLeft(line.FR, " ")}
		item := m.El("li", draw.In(c.Lang).Text(bare)).SetInt("data-depth", (len(line.EN)-len(bare.EN))/2)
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
		return m.El("div.preview", usual.Markup(), m.El("section.theory", theorems([]lesson.Theorem{statement}, lang)))
	}
}
