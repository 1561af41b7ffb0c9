package bezout

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

// A board is a run as it is written on one page.
type board struct {
	*chain.Identity
	run *run
	w   *work.Page
	// remarks is the pane of what follows from the identity, and figure that of its picture.
	remarks, figure *work.Pane
}

// write finds the identity by the run's method, then draws its consequences.
func (r *run) write(w *work.Page) {
	w.Rename("uvxy", r.letters)
	b := &board{r.NewIdentity(w, r.d, r.u, r.v), r, w, &w.Aside, &w.Aside}
	switch r.method {
	case "table":
		b.fillTable()
	case "back":
		b.substituteBack()
	default:
		b.recurse()
	}
	b.describePairs()
	if r.c != nil {
		b.solveEquation()
	}
	if r.naturals != nil {
		b.keepNaturals()
	}
}

// open declares the first steps, with a method's task and plan. Step 0 states the problem, and lays the board out.
func (b *board) open(task, plan text.T, layOut func()) {
	w, c := b.w, b.run.c
	if c == nil {
		w.Task(b.N, task)
	} else {
		w.Task(b.N, withEquation, w.Say(task), chain.OrNone)
	}
	b.Open(func(s *work.Step) {
		switch {
		case c == nil:
			s.Line(`#1`, b.Given())
		case w.Ring.Polynomial:
			s.Line(`#1, \quad c = #2`, b.Given(), c)
		default:
			s.Line(`#1`, b.equation())
		}
		if c != nil {
			s.Say(0, toSolve)
		}
		if s.Then(plan); !b.run.lettersNote.IsZero() {
			s.Then(text.Same("#1"), b.run.lettersNote)
		}
		layOut()
	})
}

// equation returns ax + by = c, with the numbers.
func (b *board) equation() *f.Node {
	return b.w.Formula(`#1 × x + #2 × y = #3`, b.A.Formula().Key("r", 0), b.B.Formula().Key("r", 1), b.run.c)
}

// sayDivision says the quotient and the remainder of division k.
func (b *board) sayDivision(s *work.Step, line, k int) {
	s.Say(line, divide, k-1, k, k+1)
	b.ThenValues(s, gives, b.Equation(k))
}

// conclude states the identity, once a method has found rₙ = xr₀ + yr₁. The source says where that is read.
func (b *board) conclude(pane *work.Pane, source text.T, x, y *work.Cell) {
	b.Conclude(pane, x, y, func(s *work.Step) { s.Say(chain.TakeLine, source) })
}
