package player

import (
	"strconv"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/link"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/old/ui"
	"ardoise/core/ring"
)

var (
	lectureName  = text.T{EN: "Lecture", FR: "Mode cours"}
	practiceName = text.T{EN: "Practise", FR: "S'exercer"}
	theoremName  = text.T{EN: "Theorem", FR: "Théorème"}
	exportName   = text.T{EN: "Export", FR: "Exporter"}
	openName     = text.T{EN: "Open in Ardoise", FR: "Ouvrir dans Ardoise"}
	computing    = text.T{EN: "Computing…", FR: "Calcul en cours…"}
	refusedInput = text.T{EN: "The input needs a correction.", FR: "Les données sont à corriger."}
)

// Markup implements [ui.Screen].
func (p *player) Markup() *m.Node {
	lang, mode := p.host.Lang(), p.mode()
	whole := mode != "lecture" && mode != "embed"
	// These parts depend on the problem, and not on the step.
	key := struct {
		meter         *ring.Meter
		problem       *lesson.Problem
		lang          text.Lang
		mode, carried string
	}{p.meter, p.form.Problem, lang, mode, p.host.Link().Get("lang")}
	drawHead := func() *m.Node { return m.El("div.page-head", m.Says("h1", p.lesson.Title.In(lang)), p.tools(lang)) }
	head := p.parts.head.For(key, drawHead)
	var side, more *m.Node
	if !p.inHall() {
		side = m.El("div.side", p.parts.form.For(key, p.form.Markup), nil, nil)
	}
	if whole {
		side.Children[1], side.Children[2] = p.pseudocode(lang), p.parts.related.For(key, func() *m.Node { return m.El("div.views", p.related(lang)) })
		more = m.El("div.more", p.theory(lang), p.exports.Markup(p.solution))
	}
	main := ui.Main("lesson", p.state(), m.El("div.desk", head, side, p.front(lang)), more, p.dialog(lang), p.blankScreen(lang))
	if p.drawn {
		main.SetInt("data-step", p.shown.step).SetInt("data-steps", p.solution.Steps)
	}
	return main
}

// front is the board with its caption and controls. While the input is wrong or
// being solved, the last frame stays there, dimmed, so that typing does not flash.
func (p *player) front(lang text.Lang) *m.Node {
	c, controls := p.caption, p.controls
	if !p.drawn {
		c = caption{sentence: m.Says("span", refusedInput.In(lang))}
	}
	if p.solving {
		c.sentence = m.Says("span", computing.In(lang))
	}
	if p.inHall() {
		controls = p.hallBar
	}
	progress := m.El("progress.working").Set("aria-label", computing.In(lang)).Set("max", "1")
	if p.solving && p.meter.Progress > 0 {
		progress.Set("value", strconv.FormatFloat(p.meter.Progress, 'f', 3, 64))
	}
	// A screen reader could not keep up with fast playing.
	live := "polite"
	if p.playing && p.speed > usualSpeed {
		live = "off"
	}
	return m.El("div.front",
		m.El("div.slate", p.board.Markup(), m.El("div.tally", c.results, c.counts)).Flag("inert", !p.drawn),
		m.El("div.deck",
			m.If(p.runner.Running(), progress),
			m.El("p.sentence", c.sentence).Set("aria-live", live).SetBool("aria-atomic", true),
			controls(lang))).Flag("data-whole", p.isWhole())
}

// isWhole reports whether the page is read as a worked solution, and not step by step.
func (p *player) isWhole() bool { return p.mode() == "" && p.host.Link().Get("step") == "" }

func (p *player) tools(lang text.Lang) *m.Node {
	l := p.host.Link()
	switch p.mode() {
	case "lecture":
		return nil
	case "embed":
		return m.El("div.tools", html.Book.Labelled("a", openName.In(lang)).
			Set("href", l.Without("mode", "step").Href()).Set("target", "_blank").Set("rel", "noopener"))
	}
	exercise, practised := p.course.Exercise(p.lesson, l)
	practice := exercise.With("mode", "practice").Carry(l, "lang")
	return m.El("div.tools",
		html.Screen.Labelled("button", lectureName.In(lang)).Act("hall", "lecture"),
		m.If(practised, html.Pencil.Labelled("a", practiceName.In(lang)).Set("href", practice.Href())),
		html.Book.Labelled("button", theoremName.In(lang)).Act("jump", "theory"),
		html.Download.Labelled("button", exportName.In(lang)).Act("jump", "exports"))
}

var relatedName = text.T{EN: "The same numbers in", FR: "Les mêmes données dans"}

// related links to the other lessons that take this one's pair.
func (p *player) related(lang text.Lang) *m.Node {
	problem, pair := p.form.Problem, p.lesson.Pair
	if problem == nil || pair[0] == "" {
		return nil
	}
	list := m.El("ul")
	for _, other := range p.course.Lessons {
		if other == p.lesson || other.Pair[0] == "" || problem.Ring.Polynomial && !other.Rings {
			continue
		}
		to := link.Link{Page: other.Name}.With(other.Pair[0], problem.Link.Get(pair[0])).With(other.Pair[1], problem.Link.Get(pair[1]))
		if other.Rings {
			to = to.Carry(problem.Link, "ring")
		}
		list.Add(m.El("li", m.Says("a", other.Short.In(lang)).Set("href", to.Carry(p.host.Link(), "lang").Href())))
	}
	return m.El("nav.related", m.Says("h2", relatedName.In(lang)), list).Set("aria-label", relatedName.In(lang)).Freeze()
}
