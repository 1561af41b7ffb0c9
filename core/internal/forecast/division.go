package forecast

import (
	"math"
	"math/big"

	"ardoise/core/internal/fraction"
	"ardoise/core/ring"
)

// sampleWork is the most work, in word products, that one sample of a quotient is given.
const sampleWork = 3_000_000

// Division looks ahead of the long division of x by y. The terms of the quotient
// follow a linear recurrence, so their length grows steadily, and the first ones tell how fast.
func (f Forecast) Division(x, y any) {
	if f.meter == nil {
		return
	}
	a, b := x.(ring.Poly), y.(ring.Poly)
	if len(b) > 0 && len(a) >= len(b) {
		f.quotient(func(n int) ring.Poly { return highest(a, n) }, lengths(a), b)
	}
}

// lengths returns the bits of each coefficient, highest degree first.
func lengths(p ring.Poly) []int {
	bits := make([]int, len(p))
	for i, c := range p {
		bits[p.Degree()-i] = fraction.Bits(c)
	}
	return bits
}

// quotient samples ever more terms of a division by b. The dividend is known by
// its highest terms, and by the lengths of all of them.
func (f Forecast) quotient(leading func(n int) ring.Poly, dividend []int, b ring.Poly) {
	terms, one := len(dividend)-b.Degree(), big.NewRat(1, 1)
	var before, aloneBefore int
	for n := min(2, terms); ; n = min(2*n, terms) {
		top, okA := f.split(leading(n+1), n+1)
		divisor, okB := f.split(b, n+1)
		if !okA || !okB {
			return
		}
		reached, z := f.sample(ratio(top.content, divisor.content), top.terms, divisor.terms, n)
		f.refuseIf(reached > f.meter.MaxBits)
		if z == nil {
			return
		}
		if n == terms {
			if len(z) > n {
				f.check(top.content, z[n], power(divisor.terms[0], n))
			}
			return
		}
		// Only the growth that a power of X would have too is the divisor's, and lasts.
		monomial, _ := f.split(ring.Monomial(one, n), n)
		alone, _ := f.sample(one, monomial.terms, divisor.terms, n)
		f.refuseIf(n > 2 && f.goesOn(dividend[:terms], n, reached, min(reached-before, alone-aloneBefore), b.Degree()))
		if before, aloneBefore = reached, alone; 4*n*n*(2*longestWords(z)*longestWords(divisor.terms)+50) > sampleWork {
			return
		}
	}
}

// sample makes n steps of c·a/b, and returns the length of the last term that is not zero.
func (f Forecast) sample(c *big.Rat, a, b []*big.Int, n int) (bits int, z []*big.Int) {
	if z = f.divide(a, b, n); z == nil {
		return 0, nil
	}
	for z[n-1].Sign() == 0 {
		n--
	}
	return fraction.Bits(f.scaled(c, z[n-1], power(b[0], n))), z
}

// goesOn reports whether a quotient passes the limit, given that its n first terms
// reach some length, having gained some of it over their second half.
func (f Forecast) goesOn(dividend []int, n, reached, gained, degree int) bool {
	// Binomial factors of a repeated root give a quick start, which does not last.
	const noise = 8
	half := float64(n / 2)
	rate := (float64(gained)-noise)/half - math.Log2(1+float64(degree)/half)
	start := 0
	for k, length := range dividend {
		switch {
		case k < n/2:
			start = max(start, length)
		case rate <= 0, float64(length-start) > 0.75*rate*(float64(k+1)-half):
			return false // Such a term of the dividend may have made the growth, or cancel it.
		case k >= n && float64(reached-noise)+rate*float64(k+1-n) > float64(f.meter.MaxBits):
			return true
		}
	}
	return false
}

func longestWords(list []*big.Int) (n int) {
	for _, x := range list {
		n = max(n, words(x))
	}
	return n
}
