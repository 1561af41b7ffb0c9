package euclid

import (
	"math/big"

	"ardoise/core/ring"
)

// A Fraction is the continued fraction a/b = [q₁; q₂, …, qₙ], indexed like a
// [Trace]: rᵢ₋₁ = qᵢrᵢ + rᵢ₊₁ with r₀/r₁ = a/b and r₁ > 0. Every quotient is a
// floor, so only q₁ can be zero or negative.
type Fraction struct {
	numerator, floor *big.Int
	tail             *Trace[*big.Int] // from (r₁, r₂)
}

// ContinuedFraction expands a/b. It panics if b is zero.
func ContinuedFraction(a, b *big.Int, meter *ring.Meter) *Fraction {
	z := ring.Z(meter)
	if b.Sign() < 0 {
		a, b = z.Neg(a), z.Neg(b)
	}
	floor, rest := z.DivMod(a, b)
	return &Fraction{a, floor, Classic(z, b, rest)}
}

// Divisions returns n, the number of quotients, which is at least 1.
func (f *Fraction) Divisions() int { return 1 + f.tail.Divisions() }

// Quotient returns qᵢ, for 1 ≤ i ≤ n.
func (f *Fraction) Quotient(i int) *big.Int {
	if i == 1 {
		return f.floor
	}
	return f.tail.Quotient(i - 1)
}

// Remainder returns rᵢ, for 0 ≤ i ≤ n+1.
func (f *Fraction) Remainder(i int) *big.Int {
	if i == 0 {
		return f.numerator
	}
	return f.tail.Remainder(i - 1)
}

// Convergent returns [q₁; q₂, …, qᵢ] in lowest terms, for 1 ≤ i ≤ n. For i = 0 it
// returns 1/0, from which numerators and denominators both follow
// zᵢ = qᵢzᵢ₋₁ + zᵢ₋₂.
func (f *Fraction) Convergent(i int) (numerator, denominator *big.Int) {
	z := f.tail.ring
	x, y := abs(f.tail.xs().term(i)), abs(f.tail.ys().term(i))
	return z.Add(z.Mul(f.floor, y), x), y
}
