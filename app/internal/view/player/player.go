// Package player is the screen of every lesson: it solves the link's problem, shows
// the link's step, and turns keys and buttons into other links.
package player

import (
	"ardoise/app/internal/browser/job"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/render/export"
	"ardoise/app/internal/view/old/board"
	"ardoise/app/internal/view/old/form"
	"ardoise/app/internal/view/old/ui"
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
		Screen: ui.Adapt(func(host *ui.Host, _ string) ui.Screen {
			p := &player{
				host: host, course: c, lesson: l, runner: host.Runner(), speed: usualSpeed,
				form: form.New(host, l), board: board.New(host), exports: export.NewPanel(host, l),
			}
			host.AfterDraw(func() { host.After(&p.theoryTimer, theoryDelay, p.showTheory) })
			return p
		}),
	}
}

type player struct {
	host    *ui.Host
	course  Course
	lesson  *lesson.Lesson
	form    *form.Form
	board   *board.Board
	exports *export.Panel

	// One job runs at a time: solving inputs, or making a frame of solution.
	runner   *job.Runner
	meter    *ring.Meter
	inputs   link.Link
	solution *lesson.Solution
	solving  bool
	// faulty is true when a bug ended the last job.
	faulty bool

	// shown is the position on the board, if drawn; the link has the one that is wanted.
	shown   position
	drawn   bool
	caption caption
	// encoded holds the results' data-value, once the last step has been shown.
	encoded map[string]string

	playing bool
	speed   float64
	tick    ui.Timer
	hall    hall

	parts       struct{ head, form, related, theory ui.Kept }
	theoryDue   bool
	theoryTimer ui.Timer
}

// A position is a step, or the question that comes before it.
type position struct {
	step   int
	asking bool
}

func (p *player) mode() string { return p.host.Link().Get("mode") }

// Open implements [ui.Screen].
func (p *player) Open(l link.Link) {
	p.openHall(l)
	if inputs := p.lesson.Inputs(l); !inputs.Equal(p.inputs) {
		p.solve(inputs)
	} else if p.solution != nil {
		p.show()
	}
}

// Close implements [ui.Screen].
func (p *player) Close() {
	p.pause()
	p.runner.Cancel()
	p.exports.Close()
	p.leaveHall()
	p.theoryTimer.Stop()
}

func (p *player) solve(inputs link.Link) {
	p.pause()
	p.exports.Close()
	p.inputs, p.solution, p.encoded, p.meter = inputs, nil, nil, &ring.Meter{}
	p.solving, p.faulty, p.drawn, p.hall.asking = true, false, false, false
	meter := p.meter
	var solution *lesson.Solution
	p.runner.Start(meter, func() error {
		problem := p.lesson.Read(inputs, meter)
		p.form.Problem = problem
		solution = problem.Solve()
		return nil
	}, func(err error) {
		p.solving, p.solution = false, solution
		if p.succeeded(err) && solution != nil {
			p.board.Forget()
			p.show()
		}
	})
}

// succeeded ends a job, and reports whether it went well.
func (p *player) succeeded(err error) bool {
	p.host.Redraw()
	if p.faulty = err != nil; p.faulty {
		p.pause()
		p.host.Fail(err)
	}
	return !p.faulty
}

// wanted returns the link's position.
func (p *player) wanted() position {
	if step, ok := p.solution.Step(p.host.Link().Get("step")); ok {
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
	if at != p.shown {
		p.board.Deselect()
	}
	view := p.board.View()
	var frame scene.Frame
	p.runner.Start(p.meter, func() error {
		frame = solution.Frame(at.step, view)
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
		advanced := p.drawn && (at.step == p.shown.step+1 || at.step == p.shown.step && p.shown.asking && !at.asking)
		p.shown, p.drawn, p.encoded, p.hall.asking = at, true, encoded, at.asking
		p.caption = p.captionOf(frame, p.board.Show(frame, advanced))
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

// Handle implements [ui.Screen].
func (p *player) Handle(e ui.Event) bool {
	if e.Action == ui.KeyAction {
		return p.press(e)
	}
	// A dialog's closing concerns each part that may have opened it.
	handled := p.handleHall(e)
	handled = p.exports.Handle(e) || handled
	return p.board.Handle(e, p.reframe) || handled || p.form.Handle(e) || p.handleDeck(e)
}

func (p *player) reframe() {
	if p.solution != nil {
		p.pause()
		p.show()
	}
}
