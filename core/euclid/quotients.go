package euclid

import (
	"math/big"

	"ardoise/core/internal/checkpoint"
	"ardoise/core/ring"
)

// An Evaluation finds the fraction [q₁; q₂, …, qₙ] from its quotients. One recurrence
// gives it both ways: from the left by the convergents, and from the right by
//
//	rₙ₊₁ = 0, rₙ = 1, rᵢ₋₁ = qᵢrᵢ + rᵢ₊₁, so that rᵢ₋₁/rᵢ = [qᵢ; qᵢ₊₁, …, qₙ].
//
// It is read like a [Fraction], and keeps the quotients as given, even if qₙ = 1.
type Evaluation struct {
	quotients                            []*big.Int
	numerators, denominators, remainders *checkpoint.Sequence[pair[*big.Int]]
}

// FromQuotients evaluates a continued fraction. It panics if there is no quotient,
// or if one after the first is not positive.
func FromQuotients(quotients []*big.Int, meter *ring.Meter) *Evaluation {
	z, n := ring.Z(meter), len(quotients)
	for _, q := range quotients[1:] {
		if q.Sign() <= 0 {
			panic("euclid: a quotient after the first is not positive")
		}
	}
	// climb runs zᵢ = q(i)·zᵢ₋₁ + zᵢ₋₂ from (z₋₁, z₀) up to zₙ.
	climb := func(part int, before, first *big.Int, q func(i int) *big.Int) *checkpoint.Sequence[pair[*big.Int]] {
		s := checkpoint.New(pair[*big.Int]{before, first}, integerStride, func(i int, p pair[*big.Int]) pair[*big.Int] {
			return pair[*big.Int]{p.next, z.Add(z.Mul(q(i), p.next), p.this)}
		})
		for s.Len() < n {
			s.Step()
			meter.Report(part*n+s.Len(), 3*n)
		}
		return s
	}
	e := &Evaluation{quotients: quotients}
	e.numerators = climb(0, z.Zero(), z.One(), e.Quotient)
	e.denominators = climb(1, z.One(), z.Zero(), e.Quotient)
	e.remainders = climb(2, z.Zero(), z.One(), func(i int) *big.Int { return e.Quotient(n + 1 - i) })
	return e
}

// Divisions returns n, the number of quotients.
func (e *Evaluation) Divisions() int { return len(e.quotients) }

// Quotient returns qᵢ, for 1 ≤ i ≤ n.
func (e *Evaluation) Quotient(i int) *big.Int { return e.quotients[i-1] }

// Remainder returns rᵢ, for 0 ≤ i ≤ n+1. The whole fraction is r₀/r₁, in lowest terms.
func (e *Evaluation) Remainder(i int) *big.Int { return term(e.remainders, e.Divisions()+1-i) }

// Convergent returns [q₁; q₂, …, qᵢ] in lowest terms, for 1 ≤ i ≤ n, and 1/0 for i = 0.
func (e *Evaluation) Convergent(i int) (numerator, denominator *big.Int) {
	return e.numerators.At(i).next, e.denominators.At(i).next
}
