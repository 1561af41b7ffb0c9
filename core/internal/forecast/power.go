package forecast

import (
	"math"
	"math/big"

	"ardoise/core/internal/fraction"
	"ardoise/core/ring"
)

// Power looks ahead of xⁿ modulo m, for a reduced x. The length of xᵉ is about
// ρe + σ log e + τ, and a few squares in a row give ρ or, if that is zero, σ.
func (f Forecast) Power(x any, n *big.Int, modulus any) {
	if f.meter == nil || n.BitLen() < 2 {
		return
	}
	a, m, limit := x.(ring.Poly), modulus.(ring.Poly), float64(f.meter.MaxBits)
	exponent := float64(math.MaxInt64) // enough for any ρ but zero
	if n.IsInt64() {
		exponent = float64(n.Int64())
	}
	f.refuseIf(archimedeanBits(a, m, exponent, f.meter) > limit)

	// Until the powers have wrapped around a few times, they do not show what m makes of
	// them. By the end of the search, the slowest growth that is known would have shown.
	settled, end := max(8, 4*float64(m.Degree())), min(exponent/2, float64(m.Degree())*(1<<16))
	residues := ring.Modulo(ring.Over(f.field()), m)
	noise := float64(32 + fraction.Longest(a) + fraction.Longest(m))
	var length, gain float64
	var rises, risen float64 // the squares in a row that have gained, and by how much
	for k, e := 1, 2.0; e <= end; k, e = k+1, 2*e {
		f.Product(a, a, m)
		a = residues.Mul(a, a)
		lastLength, lastGain := length, gain
		length = float64(fraction.Longest(a))
		if gain = length - lastLength; e < settled || gain <= 0 || lastGain <= 0 {
			rises, risen = 0, 0
			continue
		}
		if excess := gain - lastGain - noise; excess > 0 && gain > 1.75*lastGain {
			f.refuseIf(length+4*excess/e*(exponent-e) > limit)
		}
		if rises, risen = rises+1, risen+gain; rises >= 4 {
			f.refuseIf(length+0.9*(risen-noise)/rises*float64(n.BitLen()-1-k) > limit)
		}
	}
}
