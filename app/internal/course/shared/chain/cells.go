package chain

import (
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// Cells are the quotients and remainders of the divisions rᵢ₋₁ = qᵢrᵢ + rᵢ₊₁, for i from 1 to N.
type Cells struct {
	Quotients, Remainders *work.Sequence
	N                     int
	// Centred divisions leave the remainder that is nearest to zero.
	Centred bool

	page *work.Page
}

// NewCells declares the cells of a trace. A table of them ends at the remainder of index lastRemainder.
func NewCells[E any](w *work.Page, t Divisions[E], lastRemainder int) *Cells {
	return &Cells{
		Quotients:  w.Sequence("q", f.Quotient, 1, t.Divisions(), work.Terms(t.Quotient)),
		Remainders: w.Sequence("r", f.Remainder, 0, lastRemainder, work.Terms(t.Remainder)),
		N:          t.Divisions(), page: w,
	}
}

// Q returns the cell qᵢ.
func (c *Cells) Q(i int) *work.Cell { return c.Quotients.At(i) }

// R returns the cell rᵢ.
func (c *Cells) R(i int) *work.Cell { return c.Remainders.At(i) }

func (c *Cells) division(i int) Division {
	return Division{Page: c.page, A: c.R(i - 1), B: c.R(i), Centred: c.Centred}
}

// WriteQuotient works qᵢ out.
func (c *Cells) WriteQuotient(s *work.Step, i int) *work.Cell {
	return c.division(i).WriteQuotient(s, c.Q(i))
}

// WriteRemainder works rᵢ₊₁ out, after qᵢ.
func (c *Cells) WriteRemainder(s *work.Step, i int) *work.Cell {
	var previous work.Term
	if i > 1 {
		previous = c.Q(i - 1)
	}
	return c.division(i).WriteRemainder(s, c.R(i+1), c.Q(i), previous)
}

// Equation returns division i on one line, for a sentence.
func (c *Cells) Equation(i int) *f.Node {
	return f.New(`#1 = #2 × #3 + #4`, c.R(i-1).As(f.Dividend), c.Q(i), c.R(i).As(f.Divisor), c.R(i+1))
}

// NewLines returns an empty table for [Cells.Divide].
func (c *Cells) NewLines() *scene.Table {
	left, right := scene.Column{Align: scene.Left}, scene.Column{Align: scene.Right}
	return &scene.Table{Name: "divisions", Columns: []scene.Column{right, {}, right, {}, left, {}, left}}
}

// Divide makes division i in one step, and writes it under the others. Its dividend and divisor slide down from the line above.
func (c *Cells) Divide(s *work.Step, lines *scene.Table, i int) {
	q, r := c.WriteQuotient(s, i).Place(), c.WriteRemainder(s, i).Place()
	a, b := c.R(i-1).Arriving(s, f.Dividend), c.R(i).Arriving(s, f.Divisor)
	s.Row(lines, a, `{}={}`, q.Before("×"), `{}×{}`, b.After("×"), `{}+{}`, r.After("+"))
	work.Opens(lines, c.Opening(i))
}

// Opening returns the link to division i in the lesson that explains it. It is nil in Z, where a division needs no explaining.
func (c *Cells) Opening(i int) *scene.Opening {
	if w := c.page; !w.Ring.IsZ() {
		return lesson.Dividing.On(w.Ring, w.Answer(c.R(i-1)), w.Answer(c.R(i)))
	}
	return nil
}

// WriteContinuant works out zᵢ = qᵢzᵢ₋₁ + zᵢ₋₂, the rule of the inverse table's last row and of convergents.
func (c *Cells) WriteContinuant(s *work.Step, z *work.Cell, i int, last, before work.Term) *work.Cell {
	const rule = `#1 × #2 + #3`
	s.Write(z, work.Calc(rule, c.Q(i), last, before))
	if i > 1 {
		z.Slip(work.PreviousQuotient, work.Calc(rule, c.Q(i-1), last, before))
	}
	return z.Slip(work.Subtracted, work.Calc(`#1 × #2 - #3`, c.Q(i), last, before)).
		Slip(work.RowsSwapped, work.Calc(rule, c.Q(i), before, last))
}

// WriteResidue works out x modulo m.
func WriteResidue(s *work.Step, residue *work.Cell, x, m work.Term) *work.Cell {
	return s.Write(residue, work.Calc(`#1 \mod #2`, x, m)).Modulo(m).
		Slip(work.Sign, work.Calc(`(-#1) \mod #2`, x, m)).
		Check(work.Congruent(work.Calc(`#1 - #2`, x, residue), work.Calc(`0`), m))
}

// IfUnit returns a rule that holds if a gcd is 1, and gives no answer otherwise.
func IfUnit(gcd, rule work.Term) work.Term {
	return work.Choice(func(v *work.Values) work.Term {
		if v.Is(gcd, v.Ring.One()) {
			return rule
		}
		return work.Constant(work.None)
	})
}

// OrNone ends the task of an exercise that may have no answer.
var OrNone = text.T{EN: "Type “none” if there is none.", FR: "S'il n'y en a pas, saisissez « aucun »."}
