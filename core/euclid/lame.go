package euclid

import (
	"math/big"
	"math/bits"

	"ardoise/core/ring"
)

// Lame returns the largest n with Fₙ₊₁ ≤ |b|, and 0 for b = 0. By Lamé's theorem
// the classic algorithm makes at most n divisions on any a ≥ |b|; on a smaller a
// it makes one more, which only swaps the two.
func Lame(b *big.Int, meter *ring.Meter) int {
	// Fₙ₊₁ ≤ φⁿ and 1.44042 < 1/log₂φ, so this n is at most a few too small.
	n := int(int64(max(0, b.BitLen()-1)) * 144042 / 100000)

	// From (f, g) = (Fₖ, Fₖ₊₁): F₂ₖ = f(2g − f) and F₂ₖ₊₁ = f² + g².
	z := ring.Z(meter)
	f, g := z.Zero(), z.One()
	for i := bits.Len(uint(n)) - 1; i >= 0; i-- {
		f, g = z.Mul(f, z.Sub(z.Add(g, g), f)), z.Add(z.Mul(f, f), z.Mul(g, g))
		if n>>i&1 == 1 {
			f, g = g, z.Add(f, g)
		}
	}
	for {
		if f, g = g, z.Add(f, g); g.CmpAbs(b) > 0 {
			return n
		}
		n++
	}
}
