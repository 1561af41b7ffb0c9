// Package practice is the screen where a student fills in a lesson's working, and
// learns why a cell is wrong. The marking is in exercise, each lesson's cells in
// drills, and what stays on the device in progress.
package practice

import (
	"errors"
	"math/rand/v2"
	"time"

	"ardoise/app/internal/browser/job"
	"ardoise/app/internal/browser/progress"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/exercise"
	"ardoise/app/internal/lesson/work"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/view/old/board"
	"ardoise/app/internal/view/old/form"
	"ardoise/app/internal/view/old/ui"
	"ardoise/core/ring"
)

// Has reports whether a lesson can be practised.
func Has(l *lesson.Lesson) bool { return exercise.Has(l) }

// Offer returns the inputs of the exercise that goes with a lesson's link, if the lesson has any.
func Offer(l *lesson.Lesson, from link.Link) (link.Link, bool) {
	return exercise.Offered(l, from), Has(l)
}

// New returns the practice screen of a lesson that has one.
func New(host *ui.Host, l *lesson.Lesson) ui.Screen {
	return &screen{
		host: host, lesson: l, form: form.New(host, l), board: board.New(host), runner: host.Runner(),
		book: progress.Open(host, l.Name), dice: rand.New(rand.NewPCG(uint64(time.Now().UnixNano()), rand.Uint64())),
		arriving: true, stopWatching: watchKeyboard(host),
	}
}

type screen struct {
	host   *ui.Host
	lesson *lesson.Lesson
	form   *form.Form
	board  *board.Board
	book   *progress.Book
	dice   *rand.Rand
	runner *job.Runner

	// inputs are the link's, and identity their plain spelling.
	inputs   link.Link
	identity string
	// attempt is nil while the inputs are being read, and if they make no exercise.
	attempt *work.Attempt
	tooLong bool

	// focus is the cell in hand, and told the one whose mark is explained. Either may be nil.
	focus, told *work.Cell
	// arriving is true if the next exercise takes the focus: it does not while the form is in use.
	arriving bool
	// clearing is true while the student is asked whether to clear their progress.
	clearing     bool
	stopWatching func()
}

// Open implements [ui.Screen].
func (s *screen) Open(l link.Link) {
	inputs := s.lesson.Inputs(l)
	if inputs.Equal(s.inputs) {
		s.draw()
		return
	}
	s.inputs, s.attempt, s.tooLong = inputs, nil, false
	meter := &ring.Meter{}
	var ex *work.Exercise
	s.runner.Start(meter, func() (err error) {
		problem := s.lesson.Read(inputs, meter)
		s.form.Problem = problem
		ex, err = exercise.Set(problem)
		return err
	}, func(err error) {
		s.host.Redraw()
		switch {
		case err == nil:
			s.identity = exercise.Identity(s.form.Problem)
			s.start(ex.Start(s.book.Entries(s.identity)))
		case errors.Is(err, work.ErrTooLong):
			s.tooLong = true
			s.board.Clear()
		case !errors.Is(err, exercise.ErrRefused):
			s.host.Fail(err)
		}
		s.arriving = false
	})
}

// Close implements [ui.Screen].
func (s *screen) Close() {
	s.runner.Cancel()
	s.stopWatching()
}

func (s *screen) start(attempt *work.Attempt) {
	s.attempt, s.focus, s.told = attempt, attempt.Next(nil), nil
	s.board.Forget()
	s.draw()
	if s.arriving && s.focus != nil {
		s.goTo(s.focus)
	}
}

// draw puts the attempt on the board again, after any change.
func (s *screen) draw() {
	if s.attempt != nil {
		s.board.Show(s.attempt.Frame(s.board.View(), s.focus, s.fields()), false)
	}
}

func (s *screen) save() { s.book.Keep(s.identity, s.attempt) }

func (s *screen) state() ui.State {
	switch {
	case s.runner.Running():
		return ui.Working
	case s.attempt == nil:
		return ui.Failed
	}
	return ui.Ready
}

// Handle implements [ui.Screen].
func (s *screen) Handle(e ui.Event) bool {
	switch e.Action {
	case "another":
		s.another()
	case "resume":
		s.show(link.Read(s.lesson.Name, s.book.InHand.Inputs))
	case "restart":
		s.restart()
		s.save()
	case "ask-clear":
		s.clearing = true
	case "clear":
		s.clearing = false
		s.book.Clear()
		s.restart()
	case ui.CloseAction:
		s.clearing = false
		s.board.Handle(e, s.draw)
	default:
		return s.attempt != nil && s.handleCell(e) || s.board.Handle(e, s.draw) || s.form.Handle(e)
	}
	return true
}

func (s *screen) restart() {
	if s.attempt != nil {
		s.arriving = true
		s.start(s.attempt.Start(nil))
		s.arriving = false
	}
}

var noneAlike = text.T{
	EN: "No other exercise with exactly these steps was found: this one is of the usual size.",
	FR: "Aucun autre exercice n'a été trouvé avec exactement ces étapes : celui-ci est de la taille de ceux du cours.",
}

// another goes to a new problem: as hard as this one or, if it is too long, of the course's size.
func (s *screen) another() {
	problem, attempt, meter := s.form.Problem, s.attempt, &ring.Meter{}
	if s.runner.Running() || attempt == nil && !s.tooLong {
		return
	}
	var inputs link.Link
	alike := true
	s.runner.Start(meter, func() error {
		if attempt == nil {
			inputs = exercise.Easier(s.dice, problem, meter)
		} else {
			inputs, alike = exercise.Another(s.dice, problem, attempt.Exercise, meter)
		}
		return nil
	}, func(err error) {
		if err != nil {
			s.host.Fail(err)
			return
		}
		if s.show(inputs); !alike {
			s.host.Toast(noneAlike)
		}
	})
}

func (s *screen) show(inputs link.Link) {
	s.arriving = true
	s.host.Push(inputs.With("mode", "practice"))
}
