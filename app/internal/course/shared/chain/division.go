package chain

import (
	"math/big"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

// A Division is a = qb + r, with the rules and the slips of its q and r.
type Division struct {
	Page *work.Page
	A, B work.Term
	// Centred divisions leave the remainder that is nearest to zero.
	Centred bool
}

// Difference is the rule of a remainder, a − qb, and of all that follows Euclid's divisions.
const Difference = `#1 - #2 × #3`

var (
	quotientReason = text.T{EN: "The quotient must leave a remainder with $#1$.", FR: "Le quotient doit laisser un reste tel que $#1$."}
	leavesRest     = text.T{EN: "It would leave $#1$, and we need $#2$.", FR: "Il resterait $#1$, alors qu'il faut $#2$."}
	restTooLarge   = text.T{EN: "It is too large: we need $#1$.", FR: "Il est trop grand : il faut $#1$."}
	restNegative   = text.T{EN: "It is negative: we need $#1$.", FR: "Il est négatif : il faut $#1$."}
	restTooFar     = text.T{EN: "It is too far from zero: we need $#1$.", FR: "Il est trop loin de zéro : il faut $#1$."}
	roundParts     = text.T{
		EN: "Each part of the exact quotient is rounded to the nearest integer, and down on a tie.",
		FR: "On arrondit chaque partie du quotient exact à l'entier le plus proche, vers le bas en cas d'égalité.",
	}
	exactIs   = text.T{EN: "Here $#1$.", FR: "Ici $#1$."}
	restRange = text.T{EN: "We need $#1$.", FR: "Il faut $#1$."}
)

// divide is the ring's division, or the centred one. Both results are nil if b is zero.
func (d Division) divide(r lesson.Ring, a, b work.Value) (q, rest work.Value) {
	if r.IsZero(b) {
		return nil, nil
	}
	q, rest = r.DivMod(a, b)
	if d.Centred && r.Add(rest, rest).(*big.Int).CmpAbs(b.(*big.Int)) > 0 {
		return r.Add(q, r.Normalizer(b)), r.Sub(rest, algebra.Abs(b))
	}
	return q, rest
}

// bounds writes the condition on a remainder.
func (d Division) bounds(divisor *f.Node, signed bool) *f.Node {
	if signed {
		divisor = f.New(`|#1|`, divisor)
	}
	switch {
	case d.Page.Ring.Polynomial:
		return f.New(`\deg r < \deg(#1)`, divisor)
	case d.Page.Ring.Gaussian:
		return f.New(`N(r) < N(#1)`, divisor)
	case d.Centred:
		return f.New(`-#1/2 < r ≤ #1/2`, divisor)
	}
	return f.New(`0 ≤ r < #1`, divisor)
}

func (d Division) boundsAt(v *work.Values) *f.Node {
	return d.bounds(v.Numbers(d.B), algebra.IsNegative(v.Of(d.B)))
}

// QuotientRule returns what computes q. It is written as a floor only where it is one, with the values at hand.
func (d Division) QuotientRule() work.Term {
	return work.Choice(func(v *work.Values) work.Term {
		template := `\quo(#1, #2)`
		if v.Ring.IsZ() && !d.Centred && !algebra.IsNegative(v.Of(d.B)) {
			template = `⌊#1 / #2⌋`
		}
		return work.Func(template, func(r lesson.Ring, x []work.Value) work.Value {
			q, _ := d.divide(r, x[0], x[1])
			return q
		}, d.A, d.B)
	})
}

// WriteQuotient works q out.
func (d Division) WriteQuotient(s *work.Step, q *work.Cell) *work.Cell {
	rule := d.QuotientRule()
	if s.Write(q, rule); !d.Page.Practising() {
		return q
	}
	if d.Page.Ring.Gaussian { // other quotients may leave a small remainder too, so its size proves nothing
		return q.Because(roundParts).Check(func(v *work.Values) f.Prose {
			if !v.Filled(d.A, d.B) {
				return f.Say(roundParts)
			}
			return f.Say(roundParts).Then(f.Say(exactIs, f.New(`\frac{#1}{#2} = #3`, v.Of(d.A), v.Of(d.B), ExactQuotient(v.Of(d.A), v.Of(d.B)))))
		})
	}
	q.Because(quotientReason, d.bounds(d.Page.Letters(d.B), d.Centred || algebra.IsNegative(d.Page.Answer(d.B))))
	rest := work.Calc(Difference, d.A, q, d.B)
	outOfBounds := func(v *work.Values) f.Prose {
		if !v.Filled(rest) {
			return f.Say(restRange, d.boundsAt(v))
		}
		return f.Say(leavesRest, v.Worked(rest), d.boundsAt(v))
	}
	if !d.Page.Ring.Polynomial {
		q.Suspect(work.OffByOne, func(v *work.Values) f.Prose {
			if !v.Is(work.Calc(`(#1 - #2)^2`, q, rule), v.Ring.One()) {
				return f.Prose{}
			}
			return outOfBounds(v)
		})
	}
	return q.Check(outOfBounds)
}

// WriteRemainder works r out after q. The quotient of the division before is previous, or nil.
func (d Division) WriteRemainder(s *work.Step, r *work.Cell, q, previous work.Term) *work.Cell {
	s.Write(r, work.Calc(Difference, d.A, q, d.B)).
		Slip(work.Added, work.Calc(`#1 + #2 × #3`, d.A, q, d.B))
	if previous != nil {
		r.Slip(work.PreviousQuotient, work.Calc(Difference, d.A, previous, d.B))
	}
	r.Suspect(work.OutOfRange, func(v *work.Values) f.Prose {
		// A remainder is what a division leaves as it is.
		_, rest := d.divide(v.Ring, v.Of(r), v.Of(d.B))
		finding := restTooLarge
		switch {
		case v.Ring.Gaussian && (rest == nil || Norm(v.Of(r)).Cmp(Norm(v.Of(d.B))) < 0):
			return f.Prose{}
		case d.Centred:
			finding = restTooFar
		case algebra.IsNegative(v.Of(r)):
			finding = restNegative
		}
		return work.SayIf(rest != nil && !v.Is(r, rest), finding, d.boundsAt(v))
	})
	return r.Check(work.Equal(work.Calc(`#1 × #2 + #3`, q, d.B, r), d.A))
}
