package practice

import (
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/old/ui"
)

var (
	title        = text.T{EN: "#1: practice", FR: "#1 : exercice"}
	solutionName = text.T{EN: "See the solution", FR: "Voir la solution"}
	restartName  = text.T{EN: "Start again", FR: "Recommencer"}
	anotherName  = text.T{EN: "Another exercise", FR: "Autre exercice"}
	checkName    = text.T{EN: "Check", FR: "Vérifier"}
	hintName     = text.T{EN: "Hint", FR: "Indice"}
	cellsDone    = text.T{EN: "Cells checked", FR: "Cases vérifiées"}
	keysHelp     = text.T{
		EN: "*Enter* checks a cell and moves on. *↑* and *↓* move between cells, and *?* gives a hint.",
		FR: "*Entrée* vérifie la case et passe à la suivante. *↑* et *↓* changent de case, *?* donne un indice.",
	}
	refusedInput = text.T{EN: "The input needs a correction.", FR: "Les données sont à corriger."}
	tooLong      = text.T{
		EN: "This problem is too long to do by hand. An exercise has at most #1 cells, numbers of #2 digits and polynomials of degree #3.",
		FR: "Ce calcul est trop long pour être fait à la main. Un exercice a au plus #1 cases, des nombres de #2 chiffres et des polynômes de degré #3.",
	}
	easierName = text.T{EN: "Give me a shorter one", FR: "Proposer un exercice plus court"}
)

const (
	tick    html.Icon = "M5 13l4 4L19 7"
	restart html.Icon = "M5 12a7 7 0 1 0 2.5-5.4M5 4v4h4"
)

func (s *screen) pen() html.Pen { return html.In(s.host.Lang()) }

func (s *screen) button(icon html.Icon, name text.T, action string) *m.Node {
	return icon.Labelled("button", name.In(s.host.Lang())).Set("type", "button").Act(action, "")
}

// primary makes a button the main one of its group.
func primary(button *m.Node) *m.Node {
	button.Attrs[0].Value += " primary"
	return button
}

// Markup implements [ui.Screen].
func (s *screen) Markup() *m.Node {
	lang, idle := s.host.Lang(), s.attempt == nil
	tools := m.El("div.tools",
		s.button(html.Dice, anotherName, "another").Flag("disabled", idle),
		s.button(restart, restartName, "restart").Flag("disabled", idle),
		html.Book.Labelled("a", solutionName.In(lang)).Set("href", s.inputs.Carry(s.host.Link(), "lang").Href()))
	head := m.El("div.page-head", m.Says("h1", title.With(lang, s.lesson.Title.In(lang))), tools)
	side := m.El("div.side", s.form.Markup(), s.progress())
	dialog := s.board.Dialog()
	if s.clearing {
		dialog = s.clearDialog()
	}
	return ui.Main("lesson.practice", s.state(), m.El("div.desk", head, side, s.front()), dialog)
}

// front is the board and what is said of it. While the input is wrong, the last
// exercise stays there, dimmed, so that typing does not flash.
func (s *screen) front() *m.Node {
	var task, summary, offer *m.Node
	if s.attempt != nil {
		task, summary = m.El("p.task", s.pen().Prose(s.attempt.Task)), s.summary()
	}
	if s.tooLong {
		limits := f.Say(tooLong, work.MostCells, work.MostDigits, work.MostDegree)
		offer = m.El("div.too-long", m.El("p", s.pen().Prose(limits)).Set("role", "alert"), primary(s.button(html.Dice, easierName, "another")))
	}
	slate := m.El("div.slate", task, s.board.Markup(), offer).Flag("inert", s.attempt == nil && !s.tooLong)
	return m.El("div.front", slate, m.If(!s.tooLong, m.El("div.deck", s.remarks(), s.controls())), summary)
}

// remarks says what the last check found, and gives the hint of the cell in hand.
func (s *screen) remarks() *m.Node {
	remarks := m.El("div.sentence", nil, nil, nil).Set("aria-live", "polite").SetBool("aria-atomic", true)
	if s.attempt == nil {
		return remarks.Add(m.If(!s.runner.Running(), m.El("p", s.pen().Text(refusedInput))))
	}
	silent := true
	say := func(place int, class string, prose f.Prose) *m.Node {
		p := m.El("p."+class, s.pen().Prose(prose))
		if !prose.IsZero() {
			remarks.Children[place], silent = p, false
		}
		return p
	}
	if s.told != nil {
		mark := s.attempt.Mark(s.told)
		say(0, "finding", mark.Message).Set("data-sign", signOf(mark)).Set("data-slip", string(mark.Slip))
		say(1, "finding", s.attempt.Complaint(s.told, s.host.Lang())).Set("data-sign", unfinished).Set("role", "alert")
	}
	if s.focus != nil && s.attempt.Mark(s.focus).Verdict != work.Right {
		say(2, "hint", s.attempt.Hint(s.focus))
	}
	return remarks.Add(m.If(silent && s.focus != nil, m.El("p.keys-help", s.pen().Text(keysHelp))))
}

// controls are for those with no keyboard. They leave the focus in the cell, so that a phone's keyboard stays open.
func (s *screen) controls() *m.Node {
	if s.attempt == nil || s.focus == nil {
		return nil
	}
	lang, done, cells := s.host.Lang(), s.attempt.Summary().Done, len(s.attempt.Cells)
	return m.El("div.controls", s.form.Symbols(),
		primary(s.button(tick, checkName, "check")).On("pointerdown", "hold-focus"),
		s.button(html.Question, hintName, "hint").On("pointerdown", "hold-focus").SetBool("aria-disabled", !s.attempt.HasHintLeft(s.focus)),
		m.El("progress").SetInt("max", cells).SetInt("value", done).Set("aria-label", cellsDone.In(lang)),
		m.Says("span.counter", lang.Count(done)+" / "+lang.Count(cells)).SetBool("aria-hidden", true))
}
