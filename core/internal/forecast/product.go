package forecast

import (
	"math/big"
	"slices"

	"ardoise/core/internal/fraction"
	"ardoise/core/ring"
)

// Product looks ahead of xy, and of its division by the modulus if there is one. It
// computes the two coefficients that are likely to be the longest: where the longest
// of x meets that of y, and in the middle, where most denominators meet.
func (f Forecast) Product(x, y, modulus any) {
	if f.meter == nil {
		return
	}
	a, b, q := x.(ring.Poly), y.(ring.Poly), f.field()
	if len(a) == 0 || len(b) == 0 {
		return
	}
	bitsA, bitsB, degree := lengths(a), lengths(b), a.Degree()+b.Degree()
	i, j := a.Degree()-slices.Index(bitsA, slices.Max(bitsA)), b.Degree()-slices.Index(bitsB, slices.Max(bitsB))
	q.Mul(a[i], b[j]) // Here and below, q refuses what is too long.
	if m, _ := modulus.(ring.Poly); len(m) > 0 && degree >= m.Degree() {
		f.quotient(func(n int) ring.Poly { return highestOfProduct(q, a, b, n) }, productLengths(bitsA, bitsB), m)
	}
	if mayPass(a, b, f.meter.MaxBits) {
		coefficient(q, a, b, i+j)
		coefficient(q, a, b, degree/2)
	}
}

// mayPass reports whether a coefficient of ab could have more than most bits, were its denominators coprime.
func mayPass(a, b ring.Poly, most int) bool {
	bits := fraction.Longest(a) + fraction.Longest(b) + 16
	for _, c := range slices.Concat(a, b) {
		bits += c.Denom().BitLen() - 1
	}
	return bits > most
}

func coefficient(q ring.Field, a, b ring.Poly, degree int) *big.Rat {
	sum := q.Zero()
	for i := max(0, degree-b.Degree()); i <= min(degree, a.Degree()); i++ {
		sum = q.Add(sum, q.Mul(a[i], b[degree-i]))
	}
	return sum
}

// highestOfProduct returns the n highest coefficients of ab, as a polynomial.
func highestOfProduct(q ring.Field, a, b ring.Poly, n int) ring.Poly {
	return highest(ring.Over(q).Mul(highest(a, n), highest(b, n)), n)
}

// productLengths estimates the lengths of a product's coefficients from those of its factors.
func productLengths(a, b []int) []int {
	bits, longestA, longestB := make([]int, len(a)+len(b)-1), 0, 0
	for k := range bits {
		longestA, longestB = max(longestA, a[min(k, len(a)-1)]), max(longestB, b[min(k, len(b)-1)])
		bits[k] = longestA + longestB
	}
	return bits
}
