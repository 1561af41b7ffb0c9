package exercise

import (
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	e "ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// A relation is the au + bv = d that a working ends with.
type relation struct {
	a, b    e.Term
	d, u, v *e.Cell
}

var pairNames = [2]string{"u", "v"}

var (
	anyPair   = text.T{EN: "Any $u$ and $v$ with $au + bv = d$ will do.", FR: "Tout couple $(u, v)$ tel que $au + bv = d$ convient."}
	notScaled = text.T{
		EN: "That is $#1$, which goes with $#2$. The gcd is monic: divide by the same leading coefficient.",
		FR: "C'est $#1$, qui va avec $#2$. Le pgcd est unitaire : divisez par le même coefficient dominant.",
	}
)

// relation asks for the gcd and a Bézout pair, after a working that has found rₙ = x·r₀ + y·r₁.
func (c *chain) relation(p *lesson.Problem, x, y e.Term) relation {
	ex, last := c.ex, c.r[c.n()]
	r := relation{a: e.Given("a", p.Value("a")), b: e.Given("b", p.Value("b")), d: c.gcd()}
	adjusted := func(coefficient e.Term, key string) e.Term {
		switch {
		case ex.Ring.IsZero(ex.Answer(last)):
			return e.Constant(ex.Ring.Zero())
		case ex.Ring.Polynomial:
			return e.Calc(`#1 / #2`, coefficient, lead(last))
		case algebra.IsNegative(p.Value(key)):
			return e.Calc(`-#1`, coefficient)
		}
		return coefficient
	}
	r.u, r.v = askPair(ex, pairNames, pairNames, r.a, r.b, r.d, adjusted(x, "a"), adjusted(y, "b"))
	for i, cell := range []*e.Cell{r.u.Because(anyPair), r.v.Because(anyPair)} {
		if raw := []e.Term{x, y}[i]; ex.Ring.Polynomial {
			cell.Suspect(e.NotMonic, func(v *e.Values) f.Prose {
				return sayIf(v.Is(raw, v.Of(cell)), notScaled, v.Letters(raw), v.Letters(last))
			})
		}
	}
	return r
}

// askPair asks for u and v with au + bv = d, which the lesson finds by two rules.
// Any u that has a partner is right, and v must then be that partner.
func askPair(ex *e.Exercise, keys, names [2]string, a, b, d, uRule, vRule e.Term) (u, v *e.Cell) {
	// completes reports whether d − x·first is a multiple of second.
	completes := func(values *e.Values, x e.Value, first, second e.Term) bool {
		rest := e.Calc(`#1 - #2 × #3`, d, first, e.Constant(x))
		return values.Is(rest, ex.Ring.Zero()) || values.Of(e.Calc(`#1 / #2`, rest, second)) != nil
	}
	u = ex.Ask(keys[0], f.New(names[0]), f.Coefficient, uRule).
		Accept(func(values *e.Values, x e.Value) bool { return completes(values, x, a, b) }).
		Slip(e.PairSwapped, vRule)
	u.Check(e.Congruent(e.Calc(`#1 × #2`, a, u), d, b))

	partner := e.Calc(`(#1 - #2 × #3) / #4`, d, a, u, b)
	v = ex.Ask(keys[1], f.New(names[1]), f.Coefficient, e.Choice(func(values *e.Values) e.Term {
		if !values.Is(uRule, values.Of(u)) && values.Of(partner) != nil {
			return partner
		}
		return vRule
	}))
	v.Accept(func(values *e.Values, x e.Value) bool {
		if !values.Filled(u) {
			return completes(values, x, b, a)
		}
		return values.Is(e.Calc(`#1 × #2 + #3 × #4`, a, u, b, e.Constant(x)), values.Of(d))
	}).Slip(e.PairSwapped, uRule).Check(e.Equal(e.Calc(`#1 × #2 + #3 × #4`, a, u, b, v), d))
	return u, v
}

func (r relation) line(b e.Board) *scene.Note {
	return scene.Line(`#1 = #2 × #3 + #4 × #5`, b.Field(r.d), b.Field(r.u), b.Show(r.a, f.Dividend), b.Field(r.v), b.Show(r.b, f.Divisor))
}

// suspectRow adds the slips of zₖ₊₁ = zₖ₋₁ − qₖzₖ.
func (c *chain) suspectRow(cell *e.Cell, k int, twoAbove, above e.Term) *e.Cell {
	cell.Slip(e.Added, e.Calc(`#1 + #2 × #3`, twoAbove, c.q[k], above))
	if k > 1 {
		cell.Slip(e.PreviousQuotient, e.Calc(remainderRule, twoAbove, c.q[k-1], above))
	}
	return cell.Slip(e.RowsSwapped, e.Calc(remainderRule, above, c.q[k], twoAbove))
}

// checkRow adds the invariant rₖ = xₖr₀ + yₖr₁. It is a congruence for xₖ, which comes first.
func (c *chain) checkRow(k int, x, y *e.Cell) {
	x.Check(e.Congruent(e.Calc(`#1 × #2`, x, c.r[0]), c.r[k], c.r[1]))
	y.Check(e.Equal(e.Calc(`#1 × #2 + #3 × #4`, x, c.r[0], y, c.r[1]), c.r[k]))
}

var (
	rowRule  = text.T{EN: "Take the row two above, minus $q$ times the row above.", FR: "On prend la ligne située deux rangs plus haut, moins $q$ fois la précédente."}
	callHead = text.T{EN: "call", FR: "appel"}
)

// nextRow asks for the next term of a sequence that follows the remainders' recurrence.
func (c *chain) nextRow(letter string, z []e.Term) *e.Cell {
	k := len(z) - 1
	cell := ask(c.ex, letter, k+1, f.Coefficient, e.Calc(remainderRule, z[k-1], c.q[k], z[k])).Because(rowRule)
	return c.suspectRow(cell, k, z[k-1], z[k])
}
