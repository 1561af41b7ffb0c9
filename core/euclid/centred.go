package euclid

import (
	"math/big"

	"ardoise/core/ring"
)

// Centred runs Euclid's algorithm on |a| and |b| with the remainders of least
// absolute value: |rᵢ₊₁| ≤ |rᵢ|/2, the positive one on a tie. Remainders and
// quotients keep their signs, so rₙ is the gcd or its opposite.
func Centred(a, b *big.Int, meter *ring.Meter) *Trace[*big.Int] {
	t := start(centred{ring.Z(meter)}, a, b)
	t.run()
	return t
}

// centred is Z with the centred division.
type centred struct{ ring.Euclidean[*big.Int] }

func (z centred) DivMod(a, b *big.Int) (q, r *big.Int) {
	q, r = z.Euclidean.DivMod(a, b)
	if r.BitLen()+1 < b.BitLen() || new(big.Int).Lsh(r, 1).CmpAbs(b) <= 0 {
		return q, r
	}
	// Z's division returns fresh values, which nobody else has seen yet.
	if b.Sign() > 0 {
		return q.Add(q, smallInteger(1)), r.Sub(r, b)
	}
	return q.Sub(q, smallInteger(1)), r.Add(r, b)
}
