package player

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/view/board"
	"ardoise/app/internal/view/exports"
	"ardoise/app/internal/view/form"
	"ardoise/app/internal/view/ui"
)

var computing = text.T{EN: "Computing…", FR: "Calcul en cours…"}

// Render only lays out components. Those that are not given the step are not drawn again when it changes.
func (p *player) Render() app.UI {
	panel := &exports.Panel{Lesson: p.lesson, Inputs: p.inputs, Lang: p.Lang, Solved: p.solution != nil, Steps: p.steps(), Player: p}
	var side, more app.UI
	switch p.mode() {
	case "lecture":
		side, more, panel.Hidden = ui.Nothing(), panel, true
	case "embed":
		side, more, panel.Hidden = app.Div().Class("side").Body(p.form()), panel, true
	default:
		side = app.Div().Class("side").Body(p.form(), p.pseudocode(), &related{Visit: p.stepless, Problem: p.problem, lessons: p.course.Lessons})
		more = app.Div().Class("more").Body(&theory{Lang: p.Lang, Inputs: p.inputs, Solved: p.solution != nil, lesson: p.lesson}, panel)
	}
	main := ui.Main("lesson", p.state())
	if p.caption != nil {
		main.DataSet("step", p.shown.step).DataSet("steps", p.steps())
	}
	return main.Body(app.Div().Class("desk").Body(&head{Visit: p.stepless, player: p}, side, p.front()), more, p.dialog(), p.blankScreen())
}

func (p *player) form() app.UI {
	return &form.Form{Lesson: p.lesson, Link: p.stepless.Link, Lang: p.stepless.Lang, Problem: p.problem}
}

// front is the board with its caption and controls. While the input is wrong or
// being solved, the last frame stays there, dimmed, so that typing does not flash.
func (p *player) front() app.UI {
	front, slate := app.Div().Class("front"), app.Div().Class("slate")
	// Without a step, the page is read as a worked solution.
	whole := p.mode() == "" && p.Link.Get("step") == ""
	if whole {
		front.DataSet("whole", true)
	}
	if p.caption == nil {
		slate.Attr("inert", true)
	}
	return front.Body(
		slate.Body(
			&board.Board{Frame: p.frame, TextSize: p.hall.size, Screen: p},
			&board.More{Frame: p.frame, Bounds: !p.inHall() || p.finished(p.shown)},
			&tally{Caption: p.caption}),
		app.Div().Class("deck").Body(
			p.progress(),
			&sentence{Caption: p.caption, Lang: p.Lang, Solving: p.solving, Hurried: p.playing && p.speed > usualSpeed},
			p.controls()))
}

func (p *player) progress() app.UI {
	if !p.runner.Running() {
		return ui.Nothing()
	}
	bar := app.Elem("progress").Class("working").Aria("label", computing.In(p.Lang)).Attr("max", 1)
	if p.solving && p.meter.Progress > 0 {
		bar.Attr("value", p.meter.Progress)
	}
	return bar
}
