package practice

import (
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/lesson/work"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/view/board"
	"ardoise/app/internal/view/ui"
)

// A round is one go at an exercise.
type round struct {
	// go-app compares a component's fields in depth. With number first, it tells two rounds apart at once.
	number  int
	attempt *work.Attempt
	// takesFocus is false for a round that comes while the form is in use.
	takesFocus bool
}

// sheet is the component in which the student works: the board with its fields, and what is said of them.
type sheet struct {
	app.Compo
	// Round is nil while there is no exercise. Unless TooLong, the last one then stays, dimmed, so that typing does not flash.
	Round *round
	// Reading is true while the inputs are being read, and TooLong if they cannot be worked by hand.
	Reading, TooLong  bool
	Lang              text.Lang
	onSave, onAnother func()

	attempt *work.Attempt
	// focus is the cell in hand, and explained the one whose mark is put in words. Either may be nil.
	focus, explained *work.Cell
	view             scene.View
	frame            *board.Frame
	whole            *scene.Frame
	laidOutFor       *work.Attempt
	listeners        ui.Listeners
}

// OnMount starts watching a phone's keyboard.
func (s *sheet) OnMount(ctx app.Context) {
	s.listeners = watchKeyboard()
	s.OnUpdate(ctx)
}

// OnDismount implements [app.Dismounter].
func (s *sheet) OnDismount() { s.listeners.Stop() }

// OnUpdate puts a new round, or the same in another language, on the board.
func (s *sheet) OnUpdate(app.Context) {
	switch {
	case s.TooLong:
		s.attempt, s.frame = nil, nil
	case s.Round == nil:
		s.attempt = nil
	case s.Round.attempt == s.attempt:
		s.reframe()
	default:
		s.attempt, s.view = s.Round.attempt, scene.View{}
		if s.focus, s.explained = s.attempt.Next(nil), nil; s.Round.takesFocus && s.focus != nil {
			s.goTo(s.focus)
		} else {
			s.reframe()
		}
	}
}

// reframe puts the attempt on the board again, after any change.
func (s *sheet) reframe() {
	if s.attempt != nil && s.Round != nil {
		s.view.Lang = s.Lang
		s.frame = board.NewFrame(s.attempt.Frame(s.view, s.focus, s.fields()), s.view, strconv.Itoa(s.Round.number))
		if s.laidOutFor != s.attempt { // The layout is that of the whole working, so that it holds still as it grows.
			whole := s.attempt.Frame(s.view, s.attempt.Cells[len(s.attempt.Cells)-1], s.fields())
			s.whole, s.laidOutFor = &whole, s.attempt
		}
		s.frame.Finished = s.whole
		s.Update()
	}
}

// cell returns the cell of that key, or nil if the exercise has none or is gone.
func (s *sheet) cell(key string) *work.Cell {
	if s.attempt == nil {
		return nil
	}
	return s.attempt.Cell(key)
}

// Select goes to the cell of a tree's node, or else shows the board with that node selected.
func (s *sheet) Select(id string) {
	if cell := s.cell(id); cell != nil {
		s.explained = cell
		s.goTo(cell)
	} else {
		s.view.Selected = id
		s.reframe()
	}
}

func (s *sheet) write(cell *work.Cell, typed string) {
	s.attempt.Type(cell, typed)
	s.onSave()
	s.reframe()
}

// move goes to a neighbour in the order of the working, without checking anything.
func (s *sheet) move(from *work.Cell, by int) {
	cells := s.attempt.Cells
	s.explained = cells[min(max(slices.Index(cells, from)+by, 0), len(cells)-1)]
	s.goTo(s.explained)
}

// check marks a cell and moves on, unless its text is still to be mended.
func (s *sheet) check(cell *work.Cell) {
	warned := s.attempt.Mark(cell).ToReduce
	s.attempt.Check(cell)
	s.onSave()
	s.explained = cell
	next := s.attempt.Next(cell)
	if !s.attempt.Complaint(cell, s.Lang).IsZero() || s.attempt.Mark(cell).ToReduce && !warned {
		next = cell
	}
	s.goTo(next)
}

func (s *sheet) hint(cell *work.Cell) {
	if s.attempt.AskHint(cell) {
		s.onSave()
	}
	s.explained = nil
	s.goTo(cell)
}

// goTo gives the focus to a cell, or to the summary for nil.
func (s *sheet) goTo(cell *work.Cell) {
	moved, selector := cell != s.focus, ".summary"
	if s.focus = cell; cell != nil {
		selector = `[data-cell="` + cell.Key + `"]`
	}
	s.reframe()
	browser.AfterDraw(func() {
		element := browser.Find(selector)
		if !element.Truthy() {
			return
		}
		browser.Focus(element)
		element.Call("scrollIntoView", map[string]any{"block": "nearest", "inline": "nearest"})
		if moved && cell != nil {
			element.Call("select")
		}
	})
}
