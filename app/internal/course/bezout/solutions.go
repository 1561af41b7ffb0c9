package bezout

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// An equation is ax + by = c, with its solutions.
type equation struct {
	// c is nil if no equation is asked for.
	c lesson.Value
	// aOverD and bOverD give the shift from one solution to the next. They are nil if d = 0.
	aOverD, bOverD lesson.Value
	// c = factor·d + excess. The solution (x, y) is nil unless the excess is 0.
	factor, excess, x, y lesson.Value
}

func (r *run) findSolution(c lesson.Value) {
	r.c, r.factor, r.excess = c, r.Ring.Zero(), c
	if !r.bothZero() {
		r.aOverD, _ = r.Ring.DivMod(r.A, r.d)
		r.bOverD, _ = r.Ring.DivMod(r.B, r.d)
	}
	if c != nil && !r.bothZero() {
		r.factor, r.excess = r.Ring.DivMod(c, r.d)
	}
	if c != nil && r.solvable() {
		r.x, r.y = r.Ring.Mul(r.factor, r.u), r.Ring.Mul(r.factor, r.v)
	}
}

func (r *run) bothZero() bool { return r.Ring.IsZero(r.d) }

func (r *run) solvable() bool { return r.Ring.IsZero(r.excess) }

func (r *run) hasZero() bool { return r.Ring.IsZero(r.A) || r.Ring.IsZero(r.B) }

// hasMinimalPair reports whether the bounds on u and v apply: in Z or K[X], if neither of a and b divides the other.
func (r *run) hasMinimalPair() bool {
	// Zero and the units have a size of at most 1.
	return !r.hasZero() && !r.Ring.Gaussian && r.Ring.Size(r.aOverD) > 1 && r.Ring.Size(r.bOverD) > 1
}

// remark adds a titled line of working to what follows from the identity.
func (b *board) remark(s *work.Step, title f.Prose, template string, args ...any) {
	note := s.Note(template, args...)
	note.Title = title
	b.remarks.Add(note)
}

// passingRemark is a [board.remark] that, unless it stays, is on the board for its step only, and then one click away.
func (b *board) passingRemark(s *work.Step, stays bool, title f.Prose, line *f.Node) {
	if stays || s.Now() {
		b.remark(s, title, `#1`, line)
	} else {
		b.w.More.Add(&scene.Note{Title: title, Body: f.Math(`#1`, line)})
	}
}

// describePairs says how small u and v are, and what the other pairs are.
func (b *board) describePairs() {
	w, r := b.w, b.run
	if r.hasMinimalPair() {
		w.Step(b.writeBounds)
	}
	if !r.bothZero() {
		w.Step(func(s *work.Step) {
			s.Say(0, allPairs)
			b.passingRemark(s, r.c == nil, w.Say(allPairsTitle, w.Ring.Formula()), b.family(s, 0, `au + bv = d`, b.U, b.V))
		})
	}
}

func (b *board) writeBounds(s *work.Step) {
	w, r := b.w, b.run
	if degree := r.degree; w.Ring.Polynomial {
		s.Say(0, lowestDegrees)
		b.passingRemark(s, false, f.Say(minimalTitle), w.Formula(`\deg u = #1 < #2 - #5, \quad \deg v = #3 < #4 - #5`,
			degree(r.u), degree(r.B), degree(r.v), degree(r.A), degree(r.d)))
		return
	}
	s.Say(0, minimal)
	b.passingRemark(s, false, f.Say(minimalTitle), f.New(`|#1| ≤ \cfrac{#2}{2 × #5}, \quad |#3| ≤ \cfrac{#4}{2 × #5}`,
		b.U, b.R(1).As(f.Divisor), b.V, b.R(0).As(f.Dividend), b.D))
}

// family returns all the solutions of an equation: x + kb/d and y − ka/d.
// If a or b is zero, one unknown is free instead, and the step says so, on this line of the pseudocode.
func (b *board) family(s *work.Step, line int, equation string, x, y *work.Cell) *f.Node {
	r, k := b.run, s.New(f.New("k"))
	var first, second any
	switch {
	case r.Ring.IsZero(r.B):
		s.Say(line, oneIsFree, b.B.Name, b.w.Formula(equation), x.Name, y.Name)
		first, second = x, k
	case r.Ring.IsZero(r.A):
		s.Say(line, oneIsFree, b.A.Name, b.w.Formula(equation), y.Name, x.Name)
		first, second = k, y
	default:
		first, second = b.shifted(s, x, r.bOverD, false, f.Divisor), b.shifted(s, y, r.aOverD, true, f.Dividend)
	}
	return f.New(`#1 = #2, \quad #3 = #4`, x.Name, first, y.Name, second)
}

// shifted returns start + step·k, or start − step·k, as it is written by hand: without a factor 1 or a double sign.
func (b *board) shifted(s *work.Step, start *work.Cell, step lesson.Value, minus bool, role f.Role) *f.Node {
	if algebra.IsNegative(step) {
		step, minus = algebra.Abs(step), !minus
	}
	template := `#1 + `
	if minus {
		template = `#1 - `
	}
	if !b.w.Ring.IsOne(step) {
		template += `#2`
	}
	return f.New(template+` k`, start, s.New(step).As(role))
}

// solution returns the cells of one solution of ax + by = c.
func (b *board) solution() (x, y *work.Cell) {
	return b.w.Cell("x", `x`, f.Coefficient, b.run.x), b.w.Cell("y", `y`, f.Coefficient, b.run.y)
}

// solveEquation solves ax + by = c: if d divides c, the identity times c/d is a solution.
func (b *board) solveEquation() {
	w, r := b.w, b.run
	c, factor := w.Cell("c", `c`, "", r.c), f.Of(r.factor).As(f.Quotient)
	x, y := b.solution()
	if !r.solvable() {
		w.Step(func(s *work.Step) {
			s.Say(equationLine, doesNotDivide, c, b.D)
			if r.bothZero() {
				b.remark(s, f.Say(noSolution), `#1 ≠ 0`, c)
			} else {
				b.remark(s, f.Say(noSolution), `#1 = #2 × #3 + #4`, c, s.New(factor), b.D, s.New(r.excess))
			}
			b.writeSolution(s, c, x, y)
		})
		return
	}
	if !r.bothZero() {
		w.Step(func(s *work.Step) {
			s.Say(equationLine, divides, c, b.D, factor)
			b.passingRemark(s, r.naturals == nil, f.Say(dividesTitle), f.New(`#1 = #2 × #3`, c, s.New(factor), b.D))
		})
	}
	w.Step(func(s *work.Step) {
		s.Say(equationLine, scaleUp)
		if b.ThenValues(s, itIs, x, y); r.bothZero() {
			s.Say(equationLine, anyPair)
		}
		b.writeSolution(s, c, x, y)
		b.passingRemark(s, r.naturals == nil, f.Say(solutionTitle), b.Combined(c, x.Formula().Boxed(), y.Formula().Boxed()))
	})
	if !r.bothZero() {
		w.Step(func(s *work.Step) {
			s.Say(equationLine, allSolutions)
			b.remark(s, f.Say(familyTitle, w.Ring.Formula()), `#1`, b.family(s, equationLine, `ax + by = c`, x, y))
		})
	}
}

// writeSolution works x and y out. Practice asks for them in the same way whether they exist or not.
func (b *board) writeSolution(s *work.Step, c, x, y *work.Cell) {
	scaled := func(coefficient work.Term) work.Term {
		return work.Choice(func(v *work.Values) work.Term {
			switch {
			case v.Is(c, v.Ring.Zero()):
				return c
			case v.Of(work.Calc(`#1 / #2`, c, b.D)) == nil:
				return work.Constant(work.None)
			}
			return work.Calc(`#1 × #2 / #3`, coefficient, c, b.D)
		})
	}
	chain.Relation{A: b.A, B: b.B, D: c, U: x, V: y}.WritePair(s, scaled(b.U), scaled(b.V))
	x.Because(equationRule).OrNone()
	if y.Because(equationRule).OrNone(); b.w.Practising() {
		b.remarks.Add(s.Note(`#1`, b.Combined(c, x.Place(), y.Place())))
	}
}
