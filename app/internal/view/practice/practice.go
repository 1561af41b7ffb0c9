// Package practice is the screen where a student fills in a lesson's working, and
// learns why a cell is wrong. The [Screen] turns the link into an exercise, and its [sheet]
// takes the answers. The marking is in lesson/work, and what stays on the device in browser/progress.
package practice

import (
	"errors"
	"math/rand/v2"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/browser/job"
	"ardoise/app/internal/browser/progress"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/exercise"
	"ardoise/app/internal/lesson/work"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/view/ui"
	"ardoise/core/ring"
)

// Has reports whether a lesson can be practised.
func Has(l *lesson.Lesson) bool { return exercise.Has(l) }

// Offer returns the inputs of the exercise that goes with a lesson's link, if the lesson has any.
func Offer(l *lesson.Lesson, from link.Link) (link.Link, bool) {
	return exercise.Offered(l, from), Has(l)
}

// Screen is the component of the practice of a lesson that has one.
type Screen struct {
	app.Compo
	ui.Visit
	Lesson *lesson.Lesson

	book   *progress.Book
	dice   *rand.Rand
	runner *job.Runner

	// inputs are the link's, problem is how they were read, and identity their plain spelling.
	inputs   link.Link
	problem  *lesson.Problem
	identity string
	// round is nil while the inputs are being read, and if they make no exercise.
	round   *round
	rounds  int
	tooLong bool

	// arriving is true if the next exercise takes the focus: it does not while the form is in use.
	arriving bool
	// clearing is true while the student is asked whether to clear their progress.
	clearing bool
}

// OnInit opens the student's record.
func (s *Screen) OnInit() {
	s.book, s.runner, s.arriving = progress.Open(browser.Storage{}, s.Lesson.Name), browser.Runner(s), true
	s.dice = rand.New(rand.NewPCG(uint64(time.Now().UnixNano()), rand.Uint64()))
}

// OnMount sets the first exercise.
func (s *Screen) OnMount(ctx app.Context) { s.OnUpdate(ctx) }

// OnUpdate sets the link's exercise, if its inputs are new.
func (s *Screen) OnUpdate(app.Context) {
	inputs := s.Lesson.Inputs(s.Link)
	if inputs.Equal(s.inputs) {
		return
	}
	s.inputs, s.round, s.tooLong = inputs, nil, false
	meter := &ring.Meter{}
	var ex *work.Exercise
	s.runner.Start(meter, func() (err error) {
		s.problem = s.Lesson.Read(inputs, meter)
		ex, err = exercise.Set(s.problem)
		return err
	}, func(err error) {
		switch {
		case err == nil:
			s.identity = exercise.Identity(s.problem)
			s.start(ex.Start(s.book.Entries(s.identity)), s.arriving)
		case errors.Is(err, work.ErrTooLong):
			s.tooLong = true
		case !errors.Is(err, exercise.ErrRefused):
			ui.Fail(err)
		}
		s.arriving = false
	})
}

// OnDismount implements [app.Dismounter].
func (s *Screen) OnDismount() { s.runner.Cancel() }

func (s *Screen) start(attempt *work.Attempt, takesFocus bool) {
	s.rounds++
	s.round = &round{s.rounds, attempt, takesFocus}
}

func (s *Screen) save() { s.book.Keep(s.identity, s.round.attempt) }

func (s *Screen) state() ui.State {
	switch {
	case s.runner.Running():
		return ui.Working
	case s.round == nil:
		return ui.Failed
	}
	return ui.Ready
}

func (s *Screen) restart() {
	s.start(s.round.attempt.Start(nil), true)
	s.save()
}

func (s *Screen) clear() {
	s.clearing = false
	if s.book.Clear(); s.round != nil {
		s.start(s.round.attempt.Start(nil), true)
	}
}

// showLoaded fills in the exercise on screen, if it is the one that a file brought.
func (s *Screen) showLoaded() {
	if entries := s.book.Entries(s.identity); s.round != nil && entries != nil {
		s.start(s.round.attempt.Start(entries), false)
	}
	s.Update()
}

func (s *Screen) resume() { s.show(link.Read(s.Lesson.Name, s.book.InHand.Inputs)) }

var noneAlike = text.T{
	EN: "No other exercise with exactly these steps was found: this one is of the usual size.",
	FR: "Aucun autre exercice n'a été trouvé avec exactement ces étapes : celui-ci est de la taille de ceux du cours.",
}

// another goes to a new problem: as hard as this one or, if it is too long, of the course's size.
func (s *Screen) another() {
	problem, current, meter := s.problem, s.round, &ring.Meter{}
	if s.runner.Running() || current == nil && !s.tooLong {
		return
	}
	var inputs link.Link
	alike := true
	s.runner.Start(meter, func() error {
		if current == nil {
			inputs = exercise.Easier(s.dice, problem, meter)
		} else {
			inputs, alike = exercise.Another(s.dice, problem, current.attempt.Exercise, meter)
		}
		return nil
	}, func(err error) {
		if err != nil {
			ui.Fail(err)
			return
		}
		if s.show(inputs); !alike {
			ui.Toast(noneAlike)
		}
	})
}

func (s *Screen) show(inputs link.Link) {
	s.arriving = true
	browser.Push(inputs.With("mode", "practice"))
}
