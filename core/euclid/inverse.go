package euclid

import (
	"math/big"

	"ardoise/core/ring"
)

// An InverseTable solves ax ≡ 1 (mod m). It is Euclid's algorithm on r₀ = m and
// r₁ = a mod m, with one more row:
//
//	S₀ = 1, S₁ = q₁, Sᵢ₊₁ = qᵢ₊₁Sᵢ + Sᵢ₋₁.
//
// Its invariant is Sᵢ·a ≡ (−1)ⁱ rᵢ₊₁ (mod m), and it ends at Sₙ = m/rₙ.
type InverseTable struct{ *Trace[*big.Int] }

// Invert builds the table of a modulo m, for m > 0. If a ≡ 0 then n = 0, and if
// a ≡ 1 with m > 1 then n = 1.
func Invert(a, m *big.Int, meter *ring.Meter) InverseTable {
	if m.Sign() <= 0 {
		panic("euclid: modulus is not positive")
	}
	z := ring.Z(meter)
	return InverseTable{Classic(z, m, ring.Reduce(z, a, m))}
}

// S returns Sᵢ, for −1 ≤ i ≤ n, where S₋₁ = 0. It is |yᵢ₊₁|.
func (t InverseTable) S(i int) *big.Int { return abs(t.ys().term(i + 1)) }

// Inverse returns the x from 0 to m−1 with ax ≡ 1: Sₙ₋₁ if n is odd, and
// (qₙ − 1)Sₙ₋₁ + Sₙ₋₂ if n is even. Modulo 1 it is 0. If rₙ > 1 there is none,
// and ok is false.
func (t InverseTable) Inverse() (x *big.Int, ok bool) {
	z, n := t.ring, t.Divisions()
	switch {
	case !z.Equal(t.Last(), z.One()):
		return nil, false
	case n == 0:
		return z.Zero(), true
	case n%2 == 1:
		return t.S(n - 1), true
	}
	return z.Add(z.Mul(z.Sub(t.Quotient(n), z.One()), t.S(n-1)), t.S(n-2)), true
}

// Multiple returns the k of the check r₁·x = k·m + 1, or nil if there is no inverse.
func (t InverseTable) Multiple() *big.Int {
	x, ok := t.Inverse()
	if !ok {
		return nil
	}
	z := t.ring
	k, _ := z.DivMod(z.Sub(z.Mul(t.Remainder(1), x), z.One()), t.Remainder(0))
	return k
}

// Witness returns Sₙ = m/rₙ, which a sends to 0 modulo m. If rₙ > 1 it is not
// itself 0 modulo m, which proves that a has no inverse.
func (t InverseTable) Witness() *big.Int { return t.S(t.Divisions()) }

// Product returns Q₁⋯Qₖ, where Qᵢ = [[qᵢ, 1], [1, 0]], for 0 ≤ k ≤ n. Each Qᵢ is
// symmetric, so Qₖ⋯Q₁ is its transpose.
func (t InverseTable) Product(k int) [2][2]*big.Int {
	m := t.Matrix(k)
	return [2][2]*big.Int{{abs(m[1][1]), abs(m[0][1])}, {abs(m[1][0]), abs(m[0][0])}}
}

// abs returns |x|, sharing its digits.
func abs(x *big.Int) *big.Int { return new(big.Int).SetBits(x.Bits()) }
