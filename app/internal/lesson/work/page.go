package work

import (
	"ardoise/app/internal/lesson/algebra"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// A Page is what a lesson writes its solution on, from top to bottom.
//
// The lesson's function runs once for every frame. It declares all its steps each time, and the
// page runs only those that have happened and are in view. So a step's function may write cells
// and blocks, but it must not declare steps, and the steps that follow must not depend on it.
type Page struct {
	Ring algebra.Ring
	View scene.View
	// Work is the main column, and Aside the one beside or below it.
	Work, Aside Pane
	// More is one click away, for invariants and bounds. Practice leaves it out.
	More Pane

	// steps is how many have been declared so far, and upTo the number of the last one to run.
	steps, upTo int
	// values are the lesson's own, or in practice the student's.
	values *Values
	cells  map[string]*Cell
	// latest is the last term of a sequence that was written.
	latest *Cell
	// fresh and lit hold the keys of what the step in view writes and reads.
	fresh, lit map[string]bool
	frame      scene.Frame
	scratch    *scene.Note
	counts     func() []scene.Count
	practice   *practice
	// letters holds those that are renamed.
	letters map[rune]rune
}

func newPage(r algebra.Ring, view scene.View, upTo int) *Page {
	p := &Page{
		Ring: r, View: view, upTo: upTo, values: &Values{Exercise: &Exercise{Ring: r}, traced: true},
		cells: map[string]*Cell{}, fresh: map[string]bool{}, lit: map[string]bool{},
	}
	p.Work.page, p.Aside.page, p.More.page = p, p, p
	return p
}

// LastStep returns the number of the last step that write declares.
func LastStep(r algebra.Ring, write func(*Page)) int {
	p := newPage(r, scene.View{}, -1)
	write(p)
	return p.steps - 1
}

// Frame returns what write shows at a step.
func Frame(r algebra.Ring, write func(*Page), step int, view scene.View) scene.Frame {
	p := newPage(r, view, step)
	write(p)
	if p.scratch != nil {
		p.Work.Add(p.scratch)
	}
	p.frame.Work, p.frame.Aside, p.frame.More = p.Work.draw(), p.Aside.draw(), p.More.draw()
	if p.counts != nil {
		p.frame.Counts = p.counts()
	}
	return p.frame
}

// Step declares the next step. The first one is step 0, which states the problem.
func (p *Page) Step(step func(s *Step)) {
	p.steps++
	p.Also(step)
}

// Also adds to the step that was declared last.
func (p *Page) Also(more func(s *Step)) {
	if number := p.steps - 1; number <= p.upTo {
		more(&Step{p, number})
	}
}

// Each declares the same steps for each i from first to last. Only the last two values of i so far
// are run, so a long loop costs no more than a short one.
// What it writes must be terms of a [Sequence], which knows that its earlier terms are written.
func (p *Page) Each(first, last int, steps ...func(s *Step, i int)) {
	p.loop(first, last, steps, func(reached int) (skipped int) { return max(0, reached-2) })
}

// Rows is like [Page.Each], for steps that add rows to a table. It runs every i that is in view,
// after a row that stands for the earlier ones.
func (p *Page) Rows(table *scene.Table, first, last int, steps ...func(s *Step, i int)) {
	p.loop(first, last, steps, func(reached int) (skipped int) {
		skipped = p.View.First(reached, last-first+1)
		table.Gap(skipped)
		return skipped
	})
}

func (p *Page) loop(first, last int, steps []func(*Step, int), skip func(reached int) int) {
	rounds, before := max(0, last-first+1), p.steps
	reached := min(rounds, max(0, p.upTo-before+len(steps))/len(steps))
	round := 0
	if p.practice == nil {
		round = skip(reached)
	}
	for p.steps += round * len(steps); round < reached; round++ {
		for _, step := range steps {
			p.Step(func(s *Step) { step(s, first+round) })
		}
	}
	p.steps = before + rounds*len(steps)
}

// Group declares n steps together, such as those of a recursive call. It calls declare only if
// the step in view is one of them, or if the reader has opened the group.
func (p *Page) Group(n int, opened bool, declare func()) {
	end := p.steps + n
	if opened || p.steps <= p.upTo && (p.upTo < end || p.practice != nil) {
		if declare(); p.steps != end {
			panic("work: a group does not have the steps that it announced")
		}
	}
	p.steps = end
}

// InView returns the number of the step in view. In practice, that is the step of the cell in hand.
func (p *Page) InView() int {
	if p.practice != nil {
		return p.practice.inHand
	}
	return max(0, p.upTo)
}

// Counts sets what is counted under the board. It is called once the steps have run.
func (p *Page) Counts(counts func() []scene.Count) { p.counts = counts }

// Answer returns a term's value in the lesson's own solution.
func (p *Page) Answer(t Term) Value { return p.traced().Of(t) }

// Letters writes a term with the names of what it reads.
func (p *Page) Letters(t Term) *f.Node { return p.traced().Letters(t) }

func (p *Page) traced() *Values { return &Values{Exercise: p.values.Exercise, traced: true} }
