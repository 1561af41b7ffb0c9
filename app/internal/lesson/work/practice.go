package work

import (
	"errors"
	"math"

	"ardoise/app/internal/lesson/algebra"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// practice is the state of a page that is written for a student to fill in. It is written once
// to learn which cells are asked for, and again for each drawing.
type practice struct {
	*Exercise
	setting bool
	// inHand is the step of the cell that has the focus.
	inHand int
	field  func(c *Cell) *f.Node
	// placed holds the keys of the cells whose field has been drawn.
	placed map[string]bool
}

// Set returns the exercise of filling in the cells that write works out, or [ErrTooLong].
func Set(r algebra.Ring, write func(*Page)) (ex *Exercise, err error) {
	defer func() {
		if fault := recover(); fault != nil {
			if err, _ = fault.(error); !errors.Is(err, ErrTooLong) {
				panic(fault)
			}
			ex = nil
		}
	}()
	// The problem's meter belongs to the job that read it.
	ex = &Exercise{Ring: algebra.NewRing(r.RingName, nil), byKey: map[string]*Cell{}, write: write}
	ex.key = &Values{Exercise: ex}
	p := newPage(ex.Ring, scene.View{}, math.MaxInt32)
	p.values, p.practice = ex.key, &practice{Exercise: ex, setting: true}
	write(p)
	ex.lastStep = p.steps - 1
	return ex, nil
}

// Task says what a student who practises must do, as for [f.Say]. Exercises that have the same
// difficulty, such as a number of divisions, are alike.
func (p *Page) Task(difficulty int, task text.T, args ...any) {
	if p.practice != nil && p.practice.setting {
		p.practice.Steps, p.practice.Task = difficulty, p.Say(task, args...)
	}
}

// TypedInBase makes a student read and type integers in a base other than 10.
func (p *Page) TypedInBase(base int) { p.values.Base = base }

// WrittenRising makes the polynomials in cells be written from their lowest degree up.
func (p *Page) WrittenRising() { p.values.Rising = true }

// Practising reports whether the page is written for a student to fill in.
func (p *Page) Practising() bool { return p.practice != nil }

func (p *practice) ask(c *Cell, step int) {
	if p.setting {
		c.step = step
		p.add(c, c.page.Answer(c))
	}
}

// reached returns the last step on the board. The working grows one cell ahead of the student,
// so that it does not tell how many steps there are.
func (a *Attempt) reached(focus *Cell) int {
	next := 0
	for i, e := range a.entries {
		if e.Typed != "" || e.Checked != "" {
			next = i + 1
		}
	}
	if focus != nil {
		next = max(next, focus.index)
	}
	if next == len(a.Cells) {
		return a.lastStep
	}
	return a.Cells[next].step
}

// Frame draws the attempt: the lesson's own page as far as the student has come, with their values
// and a field for each cell. Focus is the cell in hand, or nil.
func (a *Attempt) Frame(view scene.View, focus *Cell, field func(c *Cell) *f.Node) scene.Frame {
	p := newPage(a.Ring, view, a.reached(focus))
	p.values, p.practice = a.own, &practice{Exercise: a.Exercise, inHand: p.upTo, field: field, placed: map[string]bool{}}
	if focus != nil {
		p.practice.inHand = focus.step
		for _, c := range a.Reads(focus) {
			p.lit[c.Key] = true
		}
	}
	a.write(p)
	frame := scene.Frame{Work: p.Work.draw(), Aside: p.Aside.draw()}
	for _, c := range a.Cells {
		if c.step <= p.upTo && !p.practice.placed[c.Key] {
			frame.Work = append(frame.Work, scene.Line(`#1 = #2`, c.Name, field(c)))
		}
	}
	return frame
}

// withFields puts fields in a block's places. Only a block that has some, states the problem or is
// a tree is kept: the others comment on answers that the student has yet to find.
func (p *Page) withFields(block scene.Block, states bool) (filled scene.Block, kept bool) {
	filled = block.Map(func(n *f.Node) *f.Node {
		switch c := p.practice.Cell(n.Tag.Key); {
		case n.Tag.Place && c == nil && !p.cells[n.Tag.Key].Written():
			return f.Of(0).Hidden()
		case n.Tag.Place && c != nil && c.step > p.upTo:
			kept = true
			return f.Of(0).Hidden()
		case n.Tag.Place && c != nil:
			p.practice.placed[c.Key], kept = true, true
			return p.practice.field(c)
		case p.lit[n.Tag.Key]:
			return n.Lit()
		}
		return nil
	})
	switch b := filled.(type) { // A link would give the answer away.
	case *scene.Note:
		b.Opens = nil
	case *scene.Table:
		for i := range b.Rows {
			b.Rows[i].Opens = nil
		}
	}
	_, isTree := block.(*scene.Tree)
	_, isNote := block.(*scene.Note)
	return filled, kept || isTree || states && isNote
}
