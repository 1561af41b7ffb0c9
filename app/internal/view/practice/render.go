package practice

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/board"
	"ardoise/app/internal/view/form"
	"ardoise/app/internal/view/ui"
)

var (
	title        = text.T{EN: "#1: practice", FR: "#1 : exercice"}
	solutionName = text.T{EN: "See the solution", FR: "Voir la solution"}
	restartName  = text.T{EN: "Start again", FR: "Recommencer"}
	anotherName  = text.T{EN: "Another exercise", FR: "Autre exercice"}
	checkName    = text.T{EN: "Check", FR: "Vérifier"}
	hintName     = text.T{EN: "Hint", FR: "Indice"}
	cellsDone    = text.T{EN: "Cells checked: #1", FR: "Cases vérifiées : #1"}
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

// Render implements [app.Composer].
func (s *Screen) Render() app.UI {
	lang, idle := s.Lang, s.round == nil
	head := app.Div().Class("page-head").Body(
		app.Elem("h1").Text(title.With(lang, s.Lesson.Title.In(lang))),
		app.Div().Class("tools").Body(
			button(html.Dice, anotherName.In(lang), "another", s.another).Disabled(idle),
			button(restart, restartName.In(lang), "restart", s.restart).Disabled(idle),
			ui.LinkButton(html.Book, solutionName.In(lang), s.inputs.Carry(s.Link, "lang").Href())))
	inHand := s.book.InHand
	side := app.Div().Class("side").Body(
		&form.Form{Lesson: s.Lesson, Link: s.Link, Lang: lang, Problem: s.problem},
		&record{
			Finished: s.book.Finished, Flawless: s.book.Flawless, Slips: s.book.Slips, Unsaved: s.book.Unsaved, Lang: lang,
			CanResume: inHand.IsUnfinished() && (idle || inHand.Inputs != s.identity),
			onResume:  s.resume, onClear: func() { s.clearing = true }, book: s.book, onLoaded: s.showLoaded,
		})
	front := &sheet{Round: s.round, Reading: s.runner.Running(), TooLong: s.tooLong, Lang: lang, onSave: s.save, onAnother: s.another}
	return ui.Main("lesson practice", s.state()).Body(app.Div().Class("desk").Body(head, side, front), ui.If(s.clearing, s.clearDialog()))
}

func (s *Screen) clearDialog() app.UI {
	keep := func() { s.clearing = false }
	return &ui.Dialog{Lang: s.Lang, Title: clearTitle, OnClose: keep, Body: []app.UI{
		app.P().Body(ui.Markup(html.In(s.Lang).Text(clearWarning))),
		app.Div().Class("tools").Body(
			button(tick, keepName.In(s.Lang), "close", keep), button(html.Close, clearName.In(s.Lang), "clear", s.clear).Class("primary")),
	}}
}

// button returns a button that calls press. Its action names it in the page, and tells go-app one handler from another.
func button(icon html.Icon, name, action string, press func()) app.HTMLButton {
	return ui.Button(icon, name).DataSet("action", action).OnClick(func(app.Context, app.Event) { press() }, action)
}

// Render implements [app.Composer].
func (s *sheet) Render() app.UI {
	pen, slate := html.In(s.Lang), app.Div().Class("slate")
	task, offer, end := ui.Nothing(), ui.Nothing(), ui.Nothing()
	switch {
	case s.TooLong:
		limits := f.Say(tooLong, work.MostCells, work.MostDigits, work.MostDegree)
		offer = app.Div().Class("too-long").Body(
			app.P().Attr("role", "alert").Body(ui.Markup(pen.Prose(limits))), button(html.Dice, easierName.In(s.Lang), "another", s.onAnother).Class("primary"))
	case s.attempt == nil:
		slate.Attr("inert", true)
	default:
		task = app.P().Class("task").Body(ui.Markup(pen.Prose(s.attempt.Task)))
		if sum := s.attempt.Summary(); sum.Finished {
			end = &summary{Summary: sum, Lang: s.Lang, onAnother: s.onAnother}
		}
	}
	return app.Div().Class("front").Body(
		slate.Body(task, &board.Board{Frame: s.frame, Steady: true, Screen: s}, offer),
		ui.If(!s.TooLong, app.Div().Class("deck").Body(ui.Markup(s.remarks()), s.controls())), end)
}

// remarks says what the last check found, and gives the hint of the cell in hand.
func (s *sheet) remarks() *m.Node {
	pen, remarks := html.In(s.Lang), m.El("div.sentence", nil, nil, nil).Set("aria-live", "polite").SetBool("aria-atomic", true)
	if s.attempt == nil {
		return remarks.Add(m.If(!s.Reading && s.Round == nil, m.El("p", pen.Text(refusedInput))))
	}
	silent := true
	say := func(place int, class string, prose f.Prose) *m.Node {
		p := m.El("p."+class, pen.Prose(prose))
		if !prose.IsZero() {
			remarks.Children[place], silent = p, false
		}
		return p
	}
	if s.explained != nil {
		mark := s.attempt.Mark(s.explained)
		say(0, "finding", mark.Message).Set("data-sign", signOf(mark)).Set("data-slip", string(mark.Slip))
		say(1, "finding", s.attempt.Complaint(s.explained, s.Lang)).Set("data-sign", unfinished).Set("role", "alert")
	}
	if s.focus != nil && s.attempt.Mark(s.focus).Verdict != work.Right {
		say(2, "hint", s.attempt.Hint(s.focus))
	}
	return remarks.Add(m.If(silent && s.focus != nil, m.El("p.keys-help", pen.Text(keysHelp))))
}

// controls are for those with no keyboard. They leave the focus in the cell, so that a phone's keyboard stays open.
func (s *sheet) controls() app.UI {
	if s.attempt == nil || s.focus == nil {
		return ui.Nothing()
	}
	lang := s.Lang
	return app.Div().Class("controls").Body(&form.Symbols{Lang: lang},
		button(tick, checkName.In(lang), "check", func() { s.check(s.focus) }).Class("primary").On("pointerdown", ui.HoldFocus),
		button(html.Question, hintName.In(lang), "hint", func() { s.hint(s.focus) }).On("pointerdown", ui.HoldFocus).
			Aria("disabled", !s.attempt.HasHintLeft(s.focus)),
		app.Span().Class("counter").Text(cellsDone.With(lang, lang.Count(s.attempt.Summary().Done))))
}
