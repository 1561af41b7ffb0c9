package fibonacci

import (
	"math/big"

	"ardoise/core/ring"
)

// A Start is the first two terms of a sequence with uₖ = uₖ₋₁ + uₖ₋₂. The traces of its
// methods hold uₖ wherever their documentation says Fₖ. The powers of M and of φ do not
// depend on the start, which comes in at the end: see [MatrixTrace.From] and [BinetTrace.From].
type Start struct{ U0, U1 *big.Int }

// usual returns the start of the Fibonacci numbers themselves.
func usual() Start { return Start{big.NewInt(0), big.NewInt(1)} }

// From returns (uₙ, uₙ₊₁), which is Mⁿ times the column (u₀, u₁).
func (t MatrixTrace) From(s Start, meter *ring.Meter) (this, next *big.Int) {
	z, m := ring.Z(meter), t.Power()
	return z.Add(z.Mul(m[0][0], s.U0), z.Mul(m[0][1], s.U1)), z.Add(z.Mul(m[1][0], s.U0), z.Mul(m[1][1], s.U1))
}

// From returns the weight w = u₁ − u₀ψ and the product wφⁿ. Binet's formula for any
// start is uₙ = (wφⁿ − its conjugate)/√5, which is the Q of that product.
func (t BinetTrace) From(s Start, meter *ring.Meter) (weight, product Surd) {
	z := ring.Z(meter)
	weight = Surd{z.Sub(z.Add(s.U1, s.U1), s.U0), s.U0}
	return weight, surds{z}.Mul(weight, t.Power())
}
