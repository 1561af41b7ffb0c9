package chain

import (
	"ardoise/app/internal/lesson/algebra"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

// Combination is the rule of ua + vb.
const Combination = `#1 × #2 + #3 × #4`

var (
	anyPair   = text.T{EN: "Any $u$ and $v$ with $au + bv = d$ will do.", FR: "Tout couple $(u, v)$ tel que $au + bv = d$ convient."}
	notScaled = text.T{
		EN: "That is $#1$, which goes with $#2$. The gcd is monic: divide by the same leading coefficient.",
		FR: "C'est $#1$, qui va avec $#2$. Le pgcd est unitaire : divisez par le même coefficient dominant.",
	}
)

// A Relation is au + bv = d, where u and v are to be found.
type Relation struct {
	A, B, D work.Term
	U, V    *work.Cell
}

// WritePair works u and v out by the lesson's two rules. In practice any u that has
// a partner is right, and v must then be that partner.
func (r Relation) WritePair(s *work.Step, uRule, vRule work.Term) {
	a, b, d, u, v := r.A, r.B, r.D, r.U, r.V
	// completes reports whether d − x·first is a multiple of second.
	completes := func(values *work.Values, x work.Value, first, second work.Term) bool {
		rest := work.Calc(Difference, d, first, work.Constant(x))
		return values.Is(rest, values.Ring.Zero()) || values.Of(work.Calc(`#1 / #2`, rest, second)) != nil
	}
	s.Write(u, uRule).
		Accept(func(values *work.Values, x work.Value) bool { return completes(values, x, a, b) }).
		Slip(work.PairSwapped, vRule).Check(work.Congruent(work.Calc(`#1 × #2`, a, u), d, b))

	partner := work.Calc(`(#1 - #2 × #3) / #4`, d, a, u, b)
	s.Write(v, work.Choice(func(values *work.Values) work.Term {
		if !values.Is(uRule, values.Of(u)) && values.Of(partner) != nil {
			return partner
		}
		return vRule
	})).Accept(func(values *work.Values, x work.Value) bool {
		if !values.Filled(u) {
			return completes(values, x, b, a)
		}
		return values.Is(work.Calc(Combination, a, u, b, work.Constant(x)), values.Of(d))
	}).Slip(work.PairSwapped, uRule).Check(work.Equal(work.Calc(Combination, a, u, b, v), d))
}

// WriteRelation works u and v out from the x and y with rₙ = xr₀ + yr₁, where rₙ is the last non-zero
// remainder. They take the signs of a and b, or in K[X] are divided by the leading coefficient of rₙ.
func (c *Cells) WriteRelation(s *work.Step, r Relation, x, y work.Term) {
	w, last := c.page, c.R(c.N)
	adjusted := func(coefficient, of work.Term) work.Term {
		switch {
		case w.Ring.IsZero(w.Answer(last)):
			return work.Constant(w.Ring.Zero())
		case w.Ring.Polynomial:
			return work.Calc(`#1 / #2`, coefficient, Lead(last))
		case w.Ring.Gaussian:
			return Turned(coefficient, last)
		case algebra.IsNegative(w.Answer(of)):
			return work.Calc(`-#1`, coefficient)
		}
		return coefficient
	}
	r.WritePair(s, adjusted(x, r.A), adjusted(y, r.B))
	for i, cell := range []*work.Cell{r.U.Because(anyPair), r.V.Because(anyPair)} {
		if raw := []work.Term{x, y}[i]; w.Ring.Polynomial {
			cell.Suspect(work.NotMonic, func(v *work.Values) f.Prose {
				return work.SayIf(v.Is(raw, v.Of(cell)), notScaled, v.Letters(raw), v.Letters(last))
			})
		}
	}
}

// WriteRow works out zₖ₊₁ = zₖ₋₁ − qₖzₖ, the rule that Bézout's coefficients share with the remainders.
func (c *Cells) WriteRow(s *work.Step, z *work.Cell, k int, twoAbove, above work.Term) *work.Cell {
	s.Write(z, work.Calc(Difference, twoAbove, c.Q(k), above)).
		Slip(work.Added, work.Calc(`#1 + #2 × #3`, twoAbove, c.Q(k), above))
	if k > 1 {
		z.Slip(work.PreviousQuotient, work.Calc(Difference, twoAbove, c.Q(k-1), above))
	}
	return z.Slip(work.RowsSwapped, work.Calc(Difference, above, c.Q(k), twoAbove))
}

// CheckRow adds the invariant rₖ = xₖr₀ + yₖr₁. It is a congruence for xₖ, which is asked for first.
func (c *Cells) CheckRow(k int, x, y *work.Cell) {
	x.Check(work.Congruent(work.Calc(`#1 × #2`, x, c.R(0)), c.R(k), c.R(1)))
	y.Check(work.Equal(work.Calc(Combination, x, c.R(0), y, c.R(1)), c.R(k)))
}
