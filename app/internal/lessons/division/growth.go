package division

import (
	"math/big"

	"ardoise/app/internal/lesson"
	"ardoise/core/division"
	"ardoise/core/ring"
)

// sampledTerms is how many terms of the quotient are computed to foresee the others.
const sampledTerms = 12

// explodes reports whether the coefficients of a quotient over Q will clearly pass
// the limit, which a long division would take minutes to find. They follow a linear
// recurrence, so their length grows steadily, and the first terms tell how fast.
func explodes(r lesson.Ring, a, b ring.Poly) bool {
	left := a.Degree() - b.Degree() + 1 - sampledTerms
	if r.P != nil || left <= 0 {
		return false
	}
	// The first terms of a quotient depend only on as many leading terms of each operand.
	divisor := b[max(0, len(b)-sampledTerms):]
	dividend := a[len(a)-len(divisor)-sampledTerms+1:]
	first := division.Long[lesson.Value](r, dividend, divisor).Quotient().(ring.Poly)
	const half = sampledTerms / 2
	reached := longest(first[:half])
	rate := (reached - longest(first[half:])) / half
	// Growth that comes from the dividend's own coefficients need not go on.
	return reached > longest(dividend)+half*rate/2 && reached+rate*left > r.Meter().MaxBits*5/4
}

// longest returns the most bits in a numerator or a denominator.
func longest(coefficients []*big.Rat) (bits int) {
	for _, c := range coefficients {
		bits = max(bits, c.Num().BitLen(), c.Denom().BitLen())
	}
	return bits
}
