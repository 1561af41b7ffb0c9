package euclid

import (
	"math/big"
	"math/rand/v2"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	"ardoise/core/euclid"
)

// vary draws a pair like that of p, and further values of the same sizes.
func vary(dice *rand.Rand, p *lesson.Problem) string {
	var more []lesson.Value
	for _, value := range p.List("more") {
		more = append(more, p.Ring.Like(dice, value))
	}
	if more == nil {
		return varyPair(dice, p)
	}
	return varyPair(dice, p) + "&" + lesson.Keys("more", more)
}

// varyPair builds a pair backwards from its gcd, so that the method takes as many steps on it.
func varyPair(dice *rand.Rand, p *lesson.Problem) string {
	if p.Method.Name != "centred" && p.Method.Name != "binary" {
		return chain.VaryPair(dice, p)
	}
	r, a, b := p.Ring, p.Int("a"), p.Int("b")
	var x, y lesson.Value = big.NewInt(1 + 2*dice.Int64N(4)), r.Zero()
	if p.Method.Name == "centred" {
		// With q ≥ 3, or q = 2 and a sum, the divisor is at most half the dividend.
		for range euclid.Centred(a, b, nil).Divisions() {
			q := 2 + dice.Int64N(3)
			if q > 2 && dice.IntN(2) == 0 {
				y = r.Neg(y)
			}
			x, y = r.Add(r.Mul(big.NewInt(q), x), y), x
		}
		return lesson.Keys("a", x, "b", y)
	}
	// Each of the three cases can be undone from any pair.
	trace := euclid.Binary(a, b, nil)
	y = x
	for range trace.Iterations() {
		switch x = r.Add(x, x); dice.IntN(4) {
		case 0:
			x = r.Add(x, y)
		case 1:
			x, y = y, r.Add(x, y)
		}
	}
	twos := new(big.Int).Lsh(big.NewInt(1), uint(trace.Twos()))
	return lesson.Keys("a", r.Mul(x, twos), "b", r.Mul(y, twos))
}
