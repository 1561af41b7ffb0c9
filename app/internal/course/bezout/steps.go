package bezout

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// A board is a run as it is written on one page.
type board struct {
	*run
	w         *work.Page
	divisions *chain.Cells
	// The cells of au + bv = d.
	a, b, d, u, v *work.Cell
	// remarks is the pane of what follows from the relation.
	remarks *work.Pane
}

// write finds the relation by the run's method, then draws its consequences.
func (r *run) write(w *work.Page) {
	b := &board{
		run: r, w: w, divisions: chain.NewCells(w, r.Trace, r.Divisions()+1), remarks: &w.Aside,
		a: w.Cell("a", `a`, f.Dividend, r.A), b: w.Cell("b", `b`, f.Divisor, r.B), d: w.Cell("gcd", `d`, f.Remainder, r.d),
		u: w.Cell("u", `u`, f.Coefficient, r.u), v: w.Cell("v", `v`, f.Coefficient, r.v),
	}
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
		b.writeEquation()
	}
}

// open declares the first steps, with a method's task and plan. Step 0 lays the board out.
func (b *board) open(task, plan text.T, layOut func()) {
	if b.c == nil {
		b.w.Task(b.Divisions(), task)
	} else {
		b.w.Task(b.Divisions(), withEquation, task, chain.OrNone)
	}
	b.w.Step(func(s *work.Step) {
		s.Say(0, opening, b.a, b.b)
		s.Then(plan)
		layOut()
	})
	b.WriteStart(b.divisions)
}

// sayDivision says the quotient and the remainder of division k.
func (b *board) sayDivision(s *work.Step, line, k int) {
	q, r := b.divisions.Q, b.divisions.R
	s.Say(line, divide, r(k-1).As(f.Dividend), q(k), r(k).As(f.Divisor), r(k+1))
}

// conclude states d = ua + vb, once a method has found rₙ = xr₀ + yr₁. The source says where that is read.
func (b *board) conclude(source text.T, x, y *work.Cell) {
	last, adjusted := b.divisions.R(b.Divisions()), b.SignsDropped() || b.NeedsScaling()
	writeRelation := func(s *work.Step) {
		b.divisions.WriteGCD(s, b.d)
		b.divisions.WriteRelation(s, chain.Relation{A: b.a, B: b.b, D: b.d, U: b.u, V: b.v}, x, y)
		s.Line(combination, b.d.Place().Boxed(), b.u.Place().Boxed(), b.brief(b.a, f.Dividend), b.v.Place().Boxed(), b.brief(b.b, f.Divisor))
	}
	b.w.Step(func(s *work.Step) {
		s.Read(last, x, y)
		switch s.Say(relationLine, source); {
		case b.bothZero():
			s.Say(relationLine, chain.BothZero)
			writeRelation(s)
		case !adjusted:
			s.Then(lastIsD, b.d, b.u, b.v)
			writeRelation(s)
		default:
			s.Then(notYetD, last, x, y)
			r0, r1 := b.a, b.b
			if b.SignsDropped() {
				r0, r1 = b.divisions.R(0), b.divisions.R(1)
			}
			s.Line(combination, s.New(last), s.New(x), b.brief(r0, f.Dividend), s.New(y), b.brief(r1, f.Divisor))
		}
	})
	if adjusted {
		b.w.Step(func(s *work.Step) {
			if writeRelation(s); b.Ring.Polynomial {
				s.Say(relationLine, makeMonic, b.u, b.v, b.Unit(), b.d)
			} else {
				s.Say(relationLine, putSigns, b.u, b.v)
			}
		})
	}
}

const combination = `#1 = #2 × #3 + #4 × #5`

// goal states the problem. Long values are given the names r₀ and r₁.
func (b *board) goal() scene.Block {
	line := scene.Line(`\remainder{d} = \coefficient{u} × #1 + \coefficient{v} × #2`, b.a, b.b)
	if b.named() {
		line = scene.Line(`\dividend{r_0} = #1, \quad \divisor{r_1} = #2`, b.divisions.R(0).As(f.Dividend), b.divisions.R(1).As(f.Divisor))
	}
	line.Title = f.Say(goalTitle)
	return line
}

func (r *run) bothZero() bool { return r.Ring.IsZero(r.d) }

// huge reports whether a or b is too long for its multiples to be worth writing out again.
func (r *run) huge() bool {
	const bits, coefficients = 40, 7
	size := max(r.Ring.Size(r.A), r.Ring.Size(r.B))
	return size > bits || r.Ring.Polynomial && size > coefficients
}

// named reports whether formulas that repeat a remainder give its name in place of its value.
func (r *run) named() bool { return r.Ring.Polynomial || r.huge() }

// brief returns a cell's value, or its name if values are long.
func (r *run) brief(c *work.Cell, role f.Role) *f.Node {
	if r.named() {
		return c.Name.As(role)
	}
	return c.As(role)
}
