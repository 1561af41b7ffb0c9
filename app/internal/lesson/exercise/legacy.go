package exercise

import (
	e "ardoise/app/internal/lesson/work"
	"ardoise/app/internal/notation/text"
)

var orNone = text.T{EN: "Type “none” if there is none.", FR: "S'il n'y en a pas, saisissez « aucun »."}

// continuant asks for zᵢ = qᵢzᵢ₋₁ + zᵢ₋₂, with its slips.
func (c *chain) continuant(ask func(rule e.Term) *e.Cell, i int, last, before e.Term) *e.Cell {
	const rule = `#1 × #2 + #3`
	cell := ask(e.Calc(rule, c.q[i], last, before))
	if i > 1 {
		cell.Slip(e.PreviousQuotient, e.Calc(rule, c.q[i-1], last, before))
	}
	return cell.Slip(e.Subtracted, e.Calc(`#1 × #2 - #3`, c.q[i], last, before)).Slip(e.RowsSwapped, e.Calc(rule, c.q[i], before, last))
}

// ifUnit returns a rule that holds if a gcd is 1, and gives no answer otherwise.
func ifUnit(gcd, rule e.Term) e.Term {
	return e.Choice(func(v *e.Values) e.Term {
		if v.Is(gcd, v.Ring.One()) {
			return rule
		}
		return e.Constant(e.None)
	})
}
