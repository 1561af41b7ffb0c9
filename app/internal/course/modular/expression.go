package modular

import (
	"math/big"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/course/shared/clock"
	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/question"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// write gives each part of the expression a line, which ends with its remainder.
func (e *evaluation) write(w *work.Page) {
	m, asked, last := w.Cell("m", `m`, f.Divisor, e.m), question.Formula(e.tree), e.last()
	lines := &scene.Table{Name: "parts", Columns: []scene.Column{{Align: scene.Left}}}
	w.Task(len(e.parts), expressionTask)

	w.Step(func(s *work.Step) {
		s.Say(0, wantExpression, asked, m)
		residue.NoteZeroRing(s, w.Ring, e.m)
		w.Work.Add(residue.Congruence(s, asked, m), lines)
		if !residue.IsZeroRing(w.Ring, e.m) {
			w.Aside.Picture(func() *scene.Picture { return e.clock(w.InView()) })
		}
	})
	w.Rows(lines, 0, len(e.parts)-1, func(s *work.Step, i int) {
		p := e.parts[i]
		z, calculation := e.cell(w, p), e.writePart(w, s, p, m)
		if p.value == nil {
			divisor := p.operands[len(p.operands)-1].value
			s.Say(dividedLine, meaningless, question.Formula(p.Tree), divisor, m, p.inversion.D)
			w.Work.Add(&scene.Note{Body: f.Say(noValue, divisor, m), Large: true, Current: true})
			if !w.Practising() {
				return
			}
		}
		s.Row(lines, f.New(`#1 ≡ #2`, calculation, z.Place()))
		if p.exponent != nil {
			work.Opens(lines, lesson.Raising.On(w.Ring, p.operands[0].value, p.exponent, e.m))
		} else if p.inversion != nil {
			work.Opens(lines, lesson.Inverting.On(w.Ring, p.inversion.A.Value, e.m))
		}
	})
	if last.value != nil {
		w.Step(func(s *work.Step) {
			value := e.cell(w, last)
			s.Say(wholeLine, wholeValue, residue.Brief(f.New(`#1 ≡ #2`, asked, value), f.New(`e ≡ #1`, value)))
			w.Work.Add(residue.Congruence(s, f.New(`#1 ≡ #2`, asked, value.Formula().Boxed()), m))
		})
	}
}

// cell returns the cell of a part's remainder.
func (e *evaluation) cell(w *work.Page, p *part) *work.Cell {
	if p.rank == len(e.parts) {
		return w.Cell("value", `t_{`+f.Typed(p.rank)+`}`, f.Remainder, p.value)
	}
	return w.Indexed("t", p.rank, f.Remainder, p.value)
}

var signs = map[string]string{"neg": `-#1`, "+": `#1 + #2`, "-": `#1 - #2`, "*": `#1 × #2`}

// writePart works a part's remainder out, and returns the calculation that gives it.
func (e *evaluation) writePart(w *work.Page, s *work.Step, p *part, m *work.Cell) *f.Node {
	z, piece := e.cell(w, p), question.Formula(p.Tree)
	quoted := residue.Brief(piece, f.Of(nextPart))
	var terms []work.Term
	var shown []any
	for _, operand := range p.operands {
		if operand.rank == 0 {
			terms, shown = append(terms, work.Constant(operand.value)), append(shown, operand.value)
		} else {
			c := e.cell(w, operand)
			terms, shown = append(terms, c), append(shown, c.Arriving(s, f.Remainder))
		}
	}

	switch {
	case p.whole != nil:
		chain.WriteResidue(s, z, work.Written(piece, p.whole), m)
		quotient, _ := w.Ring.DivMod(p.whole, e.m)
		sentence, division := reduceComputed, residue.Division(residue.Reduction{Raw: p.whole, Quotient: quotient}, m, z)
		if question.Integer(p.Tree) != nil {
			sentence = reduceNumber
		}
		s.Say(numberLine, sentence, piece, residue.Brief(division, z.Formula()), p.whole)
		return piece
	case p.Op == "^":
		n := work.Constant(p.exponent)
		s.Write(z, raised(terms[0], n, m)).Modulo(m).Slip(exponentReduced, raised(terms[0], work.Calc(`#1 \mod #2`, n, m), m))
		if p.inversion != nil {
			z.Because(needsUnit).OrNone()
		}
		s.Say(raisedLine, raisedFast, quoted, f.New(`#1^{#2} ≡ #3`, p.operands[0].value, p.exponent, z))
		return f.New(`#1^{#2}`, shown[0], f.Of(p.exponent).As(f.Quotient))
	case p.Op == "/":
		inverse := residue.Inverse(terms[1], m)
		s.Write(z, work.Choice(func(v *work.Values) work.Term {
			if v.Is(inverse, work.None) {
				return work.Constant(work.None)
			}
			return work.Calc(`(#1 × #2) \mod #3`, terms[0], inverse, m)
		})).Because(needsUnit).Modulo(m).OrNone().Slip(work.NotInverted, work.Calc(`(#1 × #2) \mod #3`, terms[0], terms[1], m))
		if i := p.inversion; i.Exists {
			s.Say(dividedLine, timesInverse, quoted, f.New(`#1 × #2 ≡ #3`, p.operands[0].value, i.Result.Value, z), i.A.Value, i.Result.Value)
		}
		return f.New(`#1 × #2^{-1}`, shown...)
	}
	rule := work.Calc(signs[p.Op], terms...)
	chain.WriteResidue(s, z, rule, m)
	worked := f.New(signs[p.Op], p.operands[0].value, p.operands[len(p.operands)-1].value)
	if raw := w.Answer(rule); w.Ring.Equal(raw, p.value) {
		worked = f.New(`#1 = #2`, worked, z)
	} else {
		worked = f.New(`#1 = #2 ≡ #3`, worked, raw, z)
	}
	s.Say(combinedLine, onRemainders, quoted, worked)
	return f.New(signs[p.Op], shown...)
}

// raised is the rule of aⁿ modulo m.
func raised(a, n, m work.Term) work.Term {
	return work.Func(`#1^{#2} \mod #3`, func(_ lesson.Ring, x []work.Value) work.Value {
		base := new(big.Int).Mod(integer(x[0]), integer(x[2]))
		if base.Exp(base, integer(x[1]), integer(x[2])) == nil {
			return work.None
		}
		return base
	}, a, n, m)
}

// clock marks the remainders that the step in view reads, and the one that it finds.
func (e *evaluation) clock(step int) *scene.Picture {
	d := clock.New(e.ring, e.m)
	marks := []clock.Mark{{Hour: new(big.Int), Role: f.Muted}}
	if step > 0 {
		p := e.parts[min(step, len(e.parts))-1]
		for _, operand := range p.operands {
			marks = append(marks, clock.Mark{Hour: integer(operand.value), Role: f.Dividend, Fresh: false})
		}
		if p.value != nil {
			marks = append(marks, clock.Mark{Hour: integer(p.value), Role: f.Remainder, Fresh: step <= len(e.parts)})
			d.Hand(integer(p.value), step <= len(e.parts))
		}
	}
	d.Numbers(marks)
	return d.Picture
}
