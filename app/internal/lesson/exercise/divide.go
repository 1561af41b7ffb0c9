package exercise

import (
	"math/big"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	e "ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

// A division is a = qb + r, whose q and r are to be asked for.
type division struct {
	ex      *e.Exercise
	a, b    e.Term
	centred bool
}

const remainderRule = `#1 - #2 × #3`

var (
	quotientReason = text.T{EN: "The quotient must leave a remainder with $#1$.", FR: "Le quotient doit laisser un reste tel que $#1$."}
	leavesRest     = text.T{EN: "It would leave $#1$, and we need $#2$.", FR: "Il resterait $#1$, alors qu'il faut $#2$."}
	restTooLarge   = text.T{EN: "It is too large: we need $#1$.", FR: "Il est trop grand : il faut $#1$."}
	restNegative   = text.T{EN: "It is negative: we need $#1$.", FR: "Il est négatif : il faut $#1$."}
	restRange      = text.T{EN: "We need $#1$.", FR: "Il faut $#1$."}
)

// divide is the ring's division, or the centred one. Both results are nil if b is zero.
func (d division) divide(r lesson.Ring, a, b e.Value) (q, rest e.Value) {
	if r.IsZero(b) {
		return nil, nil
	}
	q, rest = r.DivMod(a, b)
	if d.centred && r.Add(rest, rest).(*big.Int).CmpAbs(b.(*big.Int)) > 0 {
		return r.Add(q, r.Normalizer(b)), r.Sub(rest, unsigned(b))
	}
	return q, rest
}

// bounds writes the condition on a remainder.
func (d division) bounds(divisor *f.Node, signed bool) *f.Node {
	if signed {
		divisor = f.New(`|#1|`, divisor)
	}
	switch {
	case d.ex.Ring.Polynomial:
		return f.New(`\deg r < \deg(#1)`, divisor)
	case d.centred:
		return f.New(`-#1/2 < r ≤ #1/2`, divisor)
	}
	return f.New(`0 ≤ r < #1`, divisor)
}

func (d division) boundsAt(v *e.Values) *f.Node {
	return d.bounds(v.Numbers(d.b), algebra.IsNegative(v.Of(d.b)))
}

func (d division) quotientRule() e.Term {
	template := `\quo(#1, #2)`
	if !d.ex.Ring.Polynomial && !d.centred && !algebra.IsNegative(d.ex.Answer(d.b)) {
		template = `⌊#1 / #2⌋`
	}
	return e.Func(template, func(r lesson.Ring, x []e.Value) e.Value {
		q, _ := d.divide(r, x[0], x[1])
		return q
	}, d.a, d.b)
}

func (d division) quotient(key string, name *f.Node) *e.Cell {
	rule := d.quotientRule()
	q := d.ex.Ask(key, name, f.Quotient, rule)
	letters := d.ex.Letters(d.b)
	q.Because(quotientReason, d.bounds(letters, d.centred || algebra.IsNegative(d.ex.Answer(d.b))))
	rest := e.Calc(remainderRule, d.a, q, d.b)
	outOfBounds := func(v *e.Values) f.Prose {
		if !v.Filled(rest) {
			return f.Say(restRange, d.boundsAt(v))
		}
		return f.Say(leavesRest, v.Worked(rest), d.boundsAt(v))
	}
	if !d.ex.Ring.Polynomial {
		q.Suspect(e.OffByOne, func(v *e.Values) f.Prose {
			if !v.Is(e.Calc(`(#1 - #2)^2`, q, rule), v.Ring.One()) {
				return f.Prose{}
			}
			return outOfBounds(v)
		})
	}
	return q.Check(outOfBounds)
}

// remainder asks for r after q. The quotient of the division before is previous, or nil.
func (d division) remainder(key string, name *f.Node, q, previous e.Term) *e.Cell {
	r := d.ex.Ask(key, name, f.Remainder, e.Calc(remainderRule, d.a, q, d.b)).
		Slip(e.Added, e.Calc(`#1 + #2 × #3`, d.a, q, d.b))
	if previous != nil {
		r.Slip(e.PreviousQuotient, e.Calc(remainderRule, d.a, previous, d.b))
	}
	r.Suspect(e.OutOfRange, func(v *e.Values) f.Prose {
		// A remainder is what a division leaves as it is.
		_, rest := d.divide(v.Ring, v.Of(r), v.Of(d.b))
		finding := restTooLarge
		if algebra.IsNegative(v.Of(r)) && !d.centred {
			finding = restNegative
		}
		return sayIf(rest != nil && !v.Is(r, rest), finding, d.boundsAt(v))
	})
	return r.Check(e.Equal(e.Calc(`#1 × #2 + #3`, q, d.b, r), d.a))
}

// residue asks for x modulo m.
func residue(ex *e.Exercise, key string, name *f.Node, role f.Role, x, m e.Term) *e.Cell {
	cell := ex.Ask(key, name, role, e.Calc(`#1 \mod #2`, x, m))
	return cell.Modulo(m).Slip(e.Sign, e.Calc(`(-#1) \mod #2`, x, m)).Check(e.Congruent(e.Calc(`#1 - #2`, x, cell), e.Calc(`0`), m))
}

// reduced returns x modulo m: a cell, unless x is reduced already.
func reduced(ex *e.Exercise, key string, name *f.Node, role f.Role, x, m e.Term) e.Term {
	if ex.Ring.Equal(ex.Answer(e.Calc(`#1 \mod #2`, x, m)), ex.Answer(x)) {
		return e.Named(name, x)
	}
	return residue(ex, key, name, role, x, m)
}
