// Package forecast foresees that a run over Q[X] will pass its meter's limit on
// coefficients, which the run itself may take minutes to find. It then panics with
// [ring.ErrTooLarge], as the ring would. When in doubt it lets the run go ahead.
package forecast

import (
	"math/big"
	"slices"

	"ardoise/core/internal/fraction"
	"ardoise/core/ring"
)

// A Forecast looks ahead in one ring. Its methods take that ring's elements, and
// count no operation. They do nothing unless it is Q[X], with a limit.
type Forecast struct{ meter *ring.Meter }

// In returns the forecast for a ring.
func In[E any](r ring.Ring[E]) Forecast {
	if meter := r.Meter(); meter != nil && meter.MaxBits > 0 {
		if minusOne, _ := any(r.Neg(r.One())).(ring.Poly); minusOne.Lead().Sign() < 0 {
			return Forecast{meter}
		}
	}
	return Forecast{}
}

func (f Forecast) refuseIf(tooLarge bool) {
	if tooLarge {
		panic(ring.ErrTooLarge)
	}
}

// field returns a Q that has the limit and the pulses of the run's, and not its counts.
func (f Forecast) field() ring.Field {
	return ring.Q(&ring.Meter{MaxBits: f.meter.MaxBits, Pulse: f.meter.Pulse})
}

// A split is a polynomial as a fraction times integers with no common factor, highest
// degree first. Dividing those needs no gcd, and they are far shorter than the fraction.
type split struct {
	content *big.Rat
	terms   []*big.Int
}

// split returns the n highest coefficients of a polynomial, unless their denominators have too little in common.
func (f Forecast) split(p ring.Poly, n int) (split, bool) {
	coefficients := slices.Clone(highest(p, n))
	slices.Reverse(coefficients)
	terms, denominator, ok := fraction.Common(coefficients, f.meter.MaxBits, f.meter.Spend)
	if !ok {
		return split{}, false
	}
	terms, factor := f.primitive(terms)
	return split{new(big.Rat).SetFrac(factor, denominator), terms}, true
}

// primitive divides integers, of which the first is not zero, by their gcd.
func (f Forecast) primitive(terms []*big.Int) (divided []*big.Int, gcd *big.Int) {
	gcd = new(big.Int)
	for _, c := range terms {
		f.meter.Spend(words(c) * words(gcd))
		if gcd.GCD(nil, nil, gcd, c).BitLen() == 1 {
			return terms, gcd
		}
	}
	for _, c := range terms {
		f.meter.Spend(words(c) * words(gcd))
		divided = append(divided, new(big.Int).Quo(c, gcd))
	}
	return divided, gcd
}

// divide makes the first steps of a long division without fractions. With l for the
// leading term of b, term k of the quotient is z[k]/lᵏ⁺¹, and the rest is z[steps:]/l^steps.
// It gives up, and returns nil, on terms that are out of all proportion with the limit.
func (f Forecast) divide(a, b []*big.Int, steps int) []*big.Int {
	z, product := make([]*big.Int, len(a)), new(big.Int)
	for i, c := range a {
		z[i] = new(big.Int).Set(c)
	}
	for k := range steps {
		if z[k].BitLen() > 3*f.meter.MaxBits {
			return nil
		}
		for j, c := range z[k+1:] {
			f.meter.Spend(2 * words(c) * words(b[0]))
			if c.Mul(c, b[0]); j+1 < len(b) {
				c.Sub(c, product.Mul(z[k], b[j+1]))
			}
		}
	}
	return z
}

// scaled returns c·top/bottom.
func (f Forecast) scaled(c *big.Rat, top, bottom *big.Int) *big.Rat {
	f.meter.Spend(words(top) * (words(bottom) + 50))
	return f.times(c, new(big.Rat).SetFrac(top, bottom))
}

func (f Forecast) times(x, y *big.Rat) *big.Rat {
	f.meter.Spend((fraction.Bits(x)/64 + 50) * (fraction.Bits(y) / 16))
	return fraction.Mul(x, y)
}

// check refuses a run in which c·top/bottom is a coefficient.
func (f Forecast) check(c *big.Rat, top, bottom *big.Int) {
	if max(c.Num().BitLen()+top.BitLen(), c.Denom().BitLen()+bottom.BitLen()) > f.meter.MaxBits {
		f.refuseIf(fraction.Bits(f.scaled(c, top, bottom)) > f.meter.MaxBits)
	}
}

// highest returns the n highest coefficients of p, as a polynomial.
func highest(p ring.Poly, n int) ring.Poly { return p[max(0, len(p)-n):] }

func ratio(x, y *big.Rat) *big.Rat { return fraction.Mul(x, new(big.Rat).Inv(y)) }

func power(x *big.Int, n int) *big.Int { return new(big.Int).Exp(x, big.NewInt(int64(n)), nil) }

func words(x *big.Int) int { return len(x.Bits()) }
