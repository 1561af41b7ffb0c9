package forecast

import (
	"math/big"

	"ardoise/core/ring"
)

// longQuotient is the number of terms from which a first quotient is a long division's business.
const longQuotient = 64

// Euclid looks ahead of Euclid's algorithm, exactly: it makes the same divisions on
// splits. The first quotients depend only on the highest terms, so it tries those first.
func (f Forecast) Euclid(x, y any) {
	if f.meter == nil {
		return
	}
	a, b := x.(ring.Poly), y.(ring.Poly)
	if len(a) < len(b) {
		a, b = b, a
	}
	if len(a)-len(b) >= longQuotient {
		f.Division(a, b)
		return
	}
	for n := 3; n < len(a); n = 2*n - 1 {
		f.divisions(a, b, len(a)-n)
	}
	f.divisions(a, b, 0)
}

// divisions checks the chain of a and b without their dropped lowest terms. Its
// quotients are the true ones as long as the divisor has half the first degree.
func (f Forecast) divisions(a, b ring.Poly, dropped int) {
	if len(b) <= dropped {
		return
	}
	dividend, okA := f.split(a, len(a)-dropped)
	divisor, okB := f.split(b, len(b)-dropped)
	if !okA || !okB {
		return
	}
	lowestDegree := 0
	if dropped > 0 {
		lowestDegree = len(dividend.terms) / 2
	}
	contents, one := ratio(dividend.content, divisor.content), big.NewInt(1)
	for len(divisor.terms) > lowestDegree {
		steps, lead := len(dividend.terms)-len(divisor.terms)+1, divisor.terms[0]
		z := f.divide(dividend.terms, divisor.terms, steps)
		if z == nil {
			return
		}
		below := one
		for _, c := range z[:steps] {
			below = new(big.Int).Mul(below, lead)
			f.check(contents, c, below)
		}
		for z = z[steps:]; len(z) > 0 && z[0].Sign() == 0; {
			z = z[1:]
		}
		if len(z) <= lowestDegree {
			return
		}
		terms, factor := f.primitive(z)
		shrink := new(big.Rat).SetFrac(factor, below)
		rest := split{terms: terms}
		if dropped == 0 {
			rest.content = f.times(dividend.content, shrink)
			for _, c := range terms {
				f.check(rest.content, c, one)
			}
		}
		dividend, divisor, contents = divisor, rest, new(big.Rat).Inv(f.times(contents, shrink))
	}
}
