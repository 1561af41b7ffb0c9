// Package player is the screen of every lesson: it solves the link's problem, shows
// the link's step, and turns keys and buttons into other links.
package player

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/browser/job"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/view/board"
	"ardoise/app/internal/view/ui"
	"ardoise/core/ring"
)

// A Course is what a lesson's page knows of the others.
type Course struct {
	Lessons []*lesson.Lesson
	// Exercise returns the inputs to practise a lesson's link on, if it has a practice mode.
	Exercise func(*lesson.Lesson, link.Link) (link.Link, bool)
}

// Page returns a lesson's page.
func (c Course) Page(l *lesson.Lesson) ui.Page {
	return ui.Page{
		Name: l.Name, Title: l.Title, Summary: l.Summary, Thumbnail: l.Thumbnail,
		Preview: preview(l), Projected: true,
		Screen: func(v ui.Visit) app.UI { return &player{Visit: v, course: c, lesson: l, speed: usualSpeed} },
	}
}

// player is the screen's component.
type player struct {
	app.Compo
	ui.Visit
	course Course
	lesson *lesson.Lesson
	series Series

	// stepless is the visit as last followed, without its step. go-app renders before it calls
	// OnUpdate; the form is given this one, so that it is drawn once, with its problem.
	stepless ui.Visit

	// One job runs at a time: solving inputs, or making a frame of solution.
	runner   *job.Runner
	meter    *ring.Meter
	inputs   link.Link
	problem  *lesson.Problem
	solution *lesson.Solution
	solving  bool
	// faulty is true when a bug ended the last job.
	faulty bool

	// frame is on the board, at the position shown. target is the step that is on its way there.
	frame  *board.Frame
	shown  position
	target int
	// caption goes with frame. It is nil while that is not a frame of the link's problem.
	caption *caption
	// view holds what the reader has selected.
	view scene.View
	// encoded holds the results' data-value, once the last step has been shown.
	encoded map[string]string

	playing bool
	speed   float64
	tick    browser.Timer
	hall    hall

	listeners ui.Listeners
}

// A position is a step, or the question that comes before it.
type position struct {
	step   int
	asking bool
}

func (p *player) mode() string { return p.Link.Get("mode") }

func (p *player) OnInit() {
	p.runner = browser.Runner(p)
	p.followVisit()
}

func (p *player) followVisit() { p.stepless = ui.Visit{Link: p.Link.Without("step"), Lang: p.Lang} }

func (p *player) OnMount(ctx app.Context) {
	p.listeners = ui.Listeners{ui.OnKey(p.press)}
	p.OnUpdate(ctx)
}

// OnUpdate follows the link: it solves another problem, or shows another step.
func (p *player) OnUpdate(app.Context) {
	p.followVisit()
	p.followMode()
	if inputs := p.lesson.Inputs(p.Link).Carry(p.Link, lesson.ProofKey); !inputs.Equal(p.inputs) {
		p.solve(inputs)
	} else if p.solution != nil {
		p.show()
	}
}

func (p *player) OnDismount() {
	p.pause()
	p.runner.Cancel()
	p.listeners.Stop()
}

func (p *player) solve(inputs link.Link) {
	p.pause()
	meter := &ring.Meter{}
	p.inputs, p.meter, p.solution, p.encoded, p.caption, p.view = inputs, meter, nil, nil, nil, scene.View{}
	p.solving, p.faulty, p.hall.asking, p.target = true, false, false, 0
	var problem *lesson.Problem
	var solution *lesson.Solution
	p.runner.Start(meter, func() error {
		problem = p.lesson.Read(inputs, meter)
		// Solving may add mistakes. The form has a copy until then, so that go-app sees them come.
		read := *problem
		p.problem = &read
		solution = problem.Solve().OrProof(inputs)
		return nil
	}, func(err error) {
		p.solving, p.problem, p.solution = false, problem, solution
		if p.succeeded(err) && solution != nil {
			p.show()
		}
	})
}

// succeeded ends a job, and reports whether it went well.
func (p *player) succeeded(err error) bool {
	if p.faulty = err != nil; p.faulty {
		p.pause()
		ui.Fail(err)
	}
	return !p.faulty
}

// Step returns the step that is shown or being made, or 0 while there is no solution.
func (p *player) Step() int { return p.target }

func (p *player) steps() int {
	if p.solution == nil {
		return 0
	}
	return p.solution.Steps
}

// wanted returns the link's position.
func (p *player) wanted() position {
	if step, ok := p.solution.Step(p.Link.Get("step")); ok {
		return position{step, p.hall.asking}
	}
	if p.inHall() {
		return position{}
	}
	return position{step: p.solution.Steps}
}

// show puts the wanted position on the board.
func (p *player) show() {
	at, solution, encoded := p.wanted(), p.solution, p.encoded
	if p.target = at.step; at != p.shown {
		p.view.Selected = ""
	}
	view := p.view
	view.Lang, view.Projected = p.Lang, p.inHall()
	var frame scene.Frame
	var finished *scene.Frame
	p.runner.Start(p.meter, func() error {
		frame, finished = solution.Frame(at.step, view), solution.Finished(view.Lang)
		if at.asking {
			var question scene.Frame
			if question, at.asking = frame.Question(solution.Frame(max(0, at.step-1), view)); at.asking {
				frame = question
			}
		}
		if at.step == solution.Steps && encoded == nil {
			encoded = encode(solution, p.meter)
		}
		return nil
	}, func(err error) {
		if !p.succeeded(err) {
			return
		}
		p.frame = board.NewFrame(frame, view, p.inputs.Fragment())
		p.frame.Step, p.frame.Finished = at.step, finished
		p.frame.Advanced = p.caption != nil && (at.step == p.shown.step+1 || at.step == p.shown.step && p.shown.asking && !at.asking)
		p.shown, p.encoded, p.hall.asking = at, encoded, at.asking
		p.caption = &caption{p.frame, p.finished(at), solution.Results, encoded}
		p.scheduleTick()
	})
}

func encode(solution *lesson.Solution, meter *ring.Meter) map[string]string {
	encoded := map[string]string{}
	for _, result := range solution.Results {
		if value, ok := result.Encoded(meter); ok {
			encoded[result.Name] = value
		}
	}
	return encoded
}

func (p *player) state() ui.State {
	switch {
	case p.runner.Running():
		return ui.Working
	case p.solution == nil || p.faulty:
		return ui.Failed
	}
	return ui.Ready
}

// Select shows the same step, with a shape or a call selected.
func (p *player) Select(id string) {
	if p.solution != nil {
		p.view.Selected = id
		p.pause()
		p.show()
	}
}
