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
	// Centred Divisions leave the remainder that is nearest to zero.
	Centred bool
	// Positive is true if b is known not to be negative, which spares working it out.
	Positive bool
}

// Difference is the rule of a remainder, a − qb, and of all that follows Euclid's divisions.
const Difference = `#1 - #2 × #3`

var (
	quotientReason = text.T{EN: "The quotient must leave a remainder with $#1$.", FR: "Le quotient doit laisser un reste tel que $#1$."}
	leavesRest     = text.T{EN: "It would leave $#1$, and we need $#2$.", FR: "Il resterait $#1$, alors qu'il faut $#2$."}
	restTooLarge   = text.T{EN: "It is too large: we need $#1$.", FR: "Il est trop grand : il faut $#1$."}
	restNegative   = text.T{EN: "It is negative: we need $#1$.", FR: "Il est négatif : il faut $#1$."}
	restRange      = text.T{EN: "We need $#1$.", FR: "Il faut $#1$."}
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
	case d.Centred:
		return f.New(`-#1/2 < r ≤ #1/2`, divisor)
	}
	return f.New(`0 ≤ r < #1`, divisor)
}

func (d Division) boundsAt(v *work.Values) *f.Node {
	return d.bounds(v.Numbers(d.B), algebra.IsNegative(v.Of(d.B)))
}

func (d Division) byNegative() bool { return !d.Positive && algebra.IsNegative(d.Page.Answer(d.B)) }

// QuotientRule returns what computes q.
func (d Division) QuotientRule() work.Term {
	template := `\quo(#1, #2)`
	if !d.Page.Ring.Polynomial && !d.Centred && !d.byNegative() {
		template = `⌊#1 / #2⌋`
	}
	return work.Func(template, func(r lesson.Ring, x []work.Value) work.Value {
		q, _ := d.divide(r, x[0], x[1])
		return q
	}, d.A, d.B)
}

// WriteQuotient works q out.
func (d Division) WriteQuotient(s *work.Step, q *work.Cell) *work.Cell {
	rule := d.QuotientRule()
	s.Write(q, rule)
	letters := d.Page.Letters(d.B)
	q.Because(quotientReason, d.bounds(letters, d.Centred || d.byNegative()))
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
		if algebra.IsNegative(v.Of(r)) && !d.Centred {
			finding = restNegative
		}
		return work.SayIf(rest != nil && !v.Is(r, rest), finding, d.boundsAt(v))
	})
	return r.Check(work.Equal(work.Calc(`#1 × #2 + #3`, q, d.B, r), d.A))
}
