package bezout

import (
	"math/big"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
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

func (r *run) solveEquation(c lesson.Value) {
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

func (r *run) solvable() bool { return r.Ring.IsZero(r.excess) }

func (r *run) hasZero() bool { return r.Ring.IsZero(r.A) || r.Ring.IsZero(r.B) }

// remark adds a titled line of working to what follows from the relation.
func (b *board) remark(s *work.Step, title, body f.Prose) {
	b.remarks.Add(&scene.Note{Title: title, Body: body, Large: true, Current: s.Now()})
}

// describePairs says how small u and v are, and what the other pairs are.
func (b *board) describePairs() {
	// The bounds hold if neither of a and b divides the other. Units have size 1.
	if !b.hasZero() && b.Ring.Size(b.aOverD) > 1 && b.Ring.Size(b.bOverD) > 1 {
		b.w.Step(b.writeBounds)
	}
	if !b.bothZero() {
		b.w.Step(func(s *work.Step) {
			s.Say(equationLine, allPairs, f.Of(b.bOverD).As(f.Divisor), f.Of(b.aOverD).As(f.Dividend))
			b.writeFamily(s, allPairsTitle, `au + bv = d`, b.u, b.v)
		})
	}
}

func (b *board) writeBounds(s *work.Step) {
	// bound returns the bound on u from b/d, or on v from a/d.
	bound := func(cofactor lesson.Value) *f.Node {
		if b.Ring.Polynomial {
			return s.New(b.Ring.Size(cofactor) - 1)
		}
		return s.New(new(big.Int).Rsh(new(big.Int).Abs(cofactor.(*big.Int)), 1))
	}
	onU, onV := bound(b.bOverD), bound(b.aOverD)
	sentence, body := minimal, f.Math(`|#1| ≤ #2, \quad |#3| ≤ #4`, b.u, onU, b.v, onV)
	switch {
	case b.Ring.Polynomial:
		sentence, body = lowestDegrees, f.Math(`\deg u = #1 < #2, \quad \deg v = #3 < #4`, b.Ring.Size(b.run.u)-1, onU, b.Ring.Size(b.run.v)-1, onV)
	case b.huge():
		body = f.Math(`|u| ≤ ⌊|b|/2d⌋, \quad |v| ≤ ⌊|a|/2d⌋`)
	}
	s.Say(relationLine, sentence, onU, onV)
	b.remarks.Add(&scene.Note{Title: f.Say(minimalTitle), Body: body, Current: s.Now()})
}

// writeFamily writes all the solutions of an equation, (x + kb/d, y − ka/d).
// If a or b is zero, one unknown is free instead, and the step says so.
func (b *board) writeFamily(s *work.Step, title text.T, equation string, x, y *work.Cell) {
	first, second := x.Formula(), y.Formula()
	if b.huge() {
		first, second = x.Name.As(x.Role), y.Name.As(y.Role)
	}
	var pair *f.Node
	switch k := s.New(f.New("k")); {
	case b.Ring.IsZero(b.B):
		s.Say(equationLine, oneIsFree, b.b.Name, f.New(equation), x.Name, y.Name)
		pair = f.New(`#1, \, #2`, first, k)
	case b.Ring.IsZero(b.A):
		s.Say(equationLine, oneIsFree, b.a.Name, f.New(equation), y.Name, x.Name)
		pair = f.New(`#1, \, #2`, k, second)
	case b.huge():
		pair = f.New(`#1 + k \divisor{b} / d, \, #2 - k \dividend{a} / d`, first, second)
	default:
		pair = f.New(`#1 + #2 k, \, #3 - #4 k`, first, s.New(b.bOverD).As(f.Divisor), second, s.New(b.aOverD).As(f.Dividend))
	}
	// These brackets are not a fence, so that a long pair can wrap.
	bracket := func(symbol string) *f.Node { return &f.Node{Kind: f.Literal, Text: symbol} }
	b.remark(s, f.Say(title, b.Ring.Formula()), f.Math(`#1`, f.Join("", bracket("("), pair, bracket(")"))))
}

// writeEquation solves ax + by = c: if d divides c, the relation times c/d is a solution.
func (b *board) writeEquation() {
	w, title := b.w, f.Say(equationTitle, b.c)
	c, x, y := w.Cell("c", `c`, "", b.c), w.Cell("x", `x`, f.Coefficient, b.x), w.Cell("y", `y`, f.Coefficient, b.y)
	factor := f.Of(b.factor).As(f.Quotient)
	if !b.solvable() {
		w.Step(func(s *work.Step) {
			s.Say(equationLine, doesNotDivide, c, b.d)
			division := f.New(`#1 = #2 × #3 + #4`, c, s.New(factor), b.d, s.New(b.excess))
			if b.bothZero() {
				division = f.New(`#1 ≠ 0`, c)
			}
			b.remark(s, title, f.Say(noSolution, division))
			b.writeSolution(s, c, x, y)
		})
		return
	}
	if !b.bothZero() {
		w.Step(func(s *work.Step) {
			s.Say(equationLine, divides, c, b.d, factor)
			b.remark(s, title, f.Math(`#1 = #2 × #3`, c, s.New(factor), b.d))
		})
	}
	w.Step(func(s *work.Step) {
		if s.Say(equationLine, scaleUp, factor, x, y); b.bothZero() {
			s.Say(equationLine, anyPair)
		}
		b.writeSolution(s, c, x, y)
		b.remark(s, f.Prose{}, f.Math(`x = #1\,, \quad y = #2`, x.Formula().Boxed(), y.Formula().Boxed()))
	})
	if !b.bothZero() {
		w.Step(func(s *work.Step) {
			s.Say(equationLine, family)
			b.writeFamily(s, familyTitle, `ax + by = c`, x, y)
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
			case v.Of(work.Calc(`#1 / #2`, c, b.d)) == nil:
				return work.Constant(work.None)
			}
			return work.Calc(`#1 × #2 / #3`, coefficient, c, b.d)
		})
	}
	chain.Relation{A: b.a, B: b.b, D: c, U: x, V: y}.WritePair(s, scaled(b.u), scaled(b.v))
	x.Because(equationRule).OrNone()
	if y.Because(equationRule).OrNone(); b.w.Practising() {
		s.Line(combination, c, x.Place(), b.brief(b.a, f.Dividend), y.Place(), b.brief(b.b, f.Divisor))
	}
}
