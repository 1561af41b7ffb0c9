package forecast

import (
	"math/big"

	"ardoise/core/internal/fraction"
	"ardoise/core/ring"
)

// Interpolation looks ahead of the folding of n reduced congruences, for as long as
// their moduli are X − c for different c. With wᵢ = Π(cᵢ − cⱼ) over the other points so
// far, a fold divides by the last wᵢ, and finds the leading coefficient Σ rᵢ/wᵢ.
func (f Forecast) Interpolation(n int, congruence func(i int) (residue, modulus any)) {
	if f.meter == nil {
		return
	}
	q := f.field()
	var points, terms []*big.Rat
	constant, due := q.One(), 4
	for i := range n {
		residue, modulus := congruence(i)
		if modulus.(ring.Poly).Degree() != 1 {
			return
		}
		c, w := q.Neg(modulus.(ring.Poly)[0]), q.One()
		for j, other := range points {
			gap := q.Sub(c, other)
			if gap.Sign() == 0 {
				return
			}
			w, terms[j] = q.Mul(w, gap), ratio(terms[j], q.Neg(gap))
		}
		points, terms = append(points, c), append(terms, ratio(residue.(ring.Poly).Coefficient(0), w))
		constant = q.Mul(constant, c) // That of the moduli's product, up to its sign: q refuses it if it is too long.
		if i+1 >= min(due, n) {
			f.refuseIf(fraction.Bits(f.sum(terms)) > f.meter.MaxBits)
			due += due / 4
		}
	}
}

// sum has no limit on the way, since its terms may cancel.
func (f Forecast) sum(terms []*big.Rat) *big.Rat {
	q := ring.Q(&ring.Meter{Pulse: f.meter.Pulse})
	total := q.Zero()
	for _, term := range terms {
		total = q.Add(total, term)
	}
	return total
}
