package parse

import (
	"math/big"
	"math/bits"

	"ardoise/core/ring"
)

// Over F_p, coefficients stay exact in a product up to this many bits.
const exactBits = 2048

// clearDenominators returns the coefficients times their least common denominator.
func (e *evaluator) clearDenominators(terms []term, at span) (scaled []*big.Int, denominator *big.Int) {
	denominator, scaled = big.NewInt(1), make([]*big.Int, len(terms))
	for _, t := range terms {
		if c := t.coefficient; !c.IsInt() {
			e.spend(gcdWork(float64(denominator.BitLen()), denominatorBits(c)), at)
			e.meter.Spend(len(denominator.Bits()) * len(c.Denom().Bits()))
			missing := new(big.Int).GCD(nil, nil, denominator, c.Denom())
			denominator.Mul(denominator, missing.Quo(c.Denom(), missing))
		}
	}
	for i, t := range terms {
		if scaled[i] = t.coefficient.Num(); denominator.BitLen() > 1 {
			scaled[i] = new(big.Int).Quo(denominator, t.coefficient.Denom())
			scaled[i].Mul(scaled[i], t.coefficient.Num())
		}
	}
	return scaled, denominator
}

// restoreDenominator returns the sum of the (scaled[i]/denominator)·X^(low+i).
func (e *evaluator) restoreDenominator(scaled []big.Int, low int, denominator *big.Int) value {
	var terms []term
	for i := range scaled {
		c := &scaled[i]
		if c.Sign() == 0 {
			continue
		}
		x := new(big.Rat)
		if denominator.BitLen() == 1 {
			x.Num().Set(c)
		} else {
			e.meter.Spend(int(gcdWork(float64(c.BitLen()), float64(denominator.BitLen()))))
			x.SetFrac(c, denominator)
		}
		terms = append(terms, term{low + i, x})
	}
	return value{terms: terms}
}

// reduce returns v modulo p.
func (e *evaluator) reduce(v value) value {
	if v.outline != nil {
		return value{outline: v.outline.modulo(e.p)}
	}
	field := ring.Fp(e.p, e.meter)
	terms := make([]term, 0, len(v.terms))
	for _, t := range v.terms {
		if c := image(field, t.coefficient); c.Sign() != 0 {
			terms = append(terms, term{t.degree, c})
		}
	}
	return value{terms: terms}
}

// image returns x in k. Every divisor in x was checked to be invertible.
func image(k ring.Field, x *big.Rat) *big.Rat {
	k.Meter().Spend(len(x.Num().Bits()) * len(k.Characteristic().Bits()))
	y, _ := k.FromRat(x)
	return y
}

func (e *evaluator) times(x, y value, at span) value {
	if len(x.terms) == 1 && len(y.terms) == 1 {
		s, t := x.terms[0], y.terms[0]
		e.checkDegree(float64(s.degree+t.degree), at)
		return value{terms: []term{{s.degree + t.degree, e.multiply(s.coefficient, t.coefficient, at)}}}
	}
	if x.isZero() && y.outline == nil || y.isZero() && x.outline == nil {
		return value{}
	}
	a, b := e.outline(x, at), e.outline(y, at)
	e.checkDegree(a.degree+b.degree, at)
	if e.p != nil && a.norm+b.norm > exactBits {
		x, y = e.reduce(x), e.reduce(y)
		a, b = e.outline(x, at), e.outline(y, at)
	}
	product := a.times(b)
	product.checkHeight(at)
	work := a.productWork(b) + product.termwiseWork() + product.degree
	if e.postpone(work, at, x, y) {
		return value{outline: product}
	}
	e.spend(work, at)
	return e.convolve(x.terms, y.terms, at)
}

func (v value) isZero() bool { return v.outline == nil && len(v.terms) == 0 }

func (e *evaluator) checkDegree(degree float64, at span) {
	if degree > float64(e.degree) {
		err := at.error(DegreeTooHigh)
		err.Limit = e.degree
		panic(err)
	}
}

// convolve is the school product, on integers: fractions would cost a gcd a step.
func (e *evaluator) convolve(x, y []term, at span) value {
	if len(x) == 0 || len(y) == 0 {
		return value{}
	}
	a, denominatorA := e.clearDenominators(x, at)
	b, denominatorB := e.clearDenominators(y, at)
	low := x[0].degree + y[0].degree
	sums := make([]big.Int, x[len(x)-1].degree+y[len(y)-1].degree-low+1)
	product := new(big.Int)
	for i, s := range x {
		for j, t := range y {
			e.meter.Spend(len(a[i].Bits()) * len(b[j].Bits()))
			sum := &sums[s.degree+t.degree-low]
			sum.Add(sum, product.Mul(a[i], b[j]))
		}
	}
	return e.restoreDenominator(sums, low, denominatorA.Mul(denominatorA, denominatorB))
}

// power returns vⁿ, for n ≥ 0.
func (e *evaluator) power(v value, exponent *big.Int, at span) value {
	if v.outline == nil && (len(v.terms) == 0 || v.terms[len(v.terms)-1].degree == 0) {
		return constant(e.raise(v.scalar(), exponent, at))
	}
	if exponent.Sign() == 0 && v.outline == nil {
		return constant(one)
	}
	least, _ := exponent.Float64() // v has degree 1 or more
	e.checkDegree(least, at)
	n := int(exponent.Int64())
	if len(v.terms) == 1 && (e.p == nil || isOne(v.scalar())) {
		e.checkDegree(float64(n*v.terms[0].degree), at)
		return value{terms: []term{{n * v.terms[0].degree, e.raise(v.scalar(), exponent, at)}}}
	}
	base := e.outline(v, at)
	power := base.power(float64(n))
	e.checkDegree(power.degree, at)
	switch {
	case n == 1:
		return v
	case e.p != nil && (power.norm > maxBits || power.denominator > exactBits):
		return e.squareAndMultiply(e.reduce(v), n, at)
	}
	power.checkHeight(at)
	work := 2*base.productWork(power) + power.termwiseWork() + power.degree*base.terms
	if e.postpone(work, at, v) {
		return value{outline: power}
	}
	e.spend(work, at)
	return e.miller(v.terms, n, at)
}

func (e *evaluator) squareAndMultiply(v value, n int, at span) value {
	power := v
	for i := bits.Len(uint(n)) - 2; i >= 0; i-- {
		if power = e.reduce(e.times(power, power, at)); n>>i&1 == 1 {
			power = e.reduce(e.times(power, v, at))
		}
	}
	return power
}

// miller expands g = fⁿ by J. C. P. Miller's recurrence, which takes one pass
// over f for each coefficient. From fg′ = nf′g, once f is shifted to have f₀ ≠ 0:
//
//	k·f₀·gₖ = Σ ((n+1)i − k)·fᵢ·gₖ₋ᵢ over i ≥ 1.
func (e *evaluator) miller(terms []term, n int, at span) value {
	f, denominator := e.clearDenominators(terms, at)
	low, exponent := terms[0].degree, big.NewInt(int64(n))
	g := make([]big.Int, n*(terms[len(terms)-1].degree-low)+1)
	g[0].Exp(f[0], exponent, nil)
	var factor, product, sum big.Int
	for k := 1; k < len(g); k++ {
		sum.SetInt64(0)
		for j := 1; j < len(terms) && terms[j].degree-low <= k; j++ {
			if i := terms[j].degree - low; g[k-i].Sign() != 0 {
				e.meter.Spend(len(f[j].Bits()) * len(g[k-i].Bits()))
				factor.SetInt64(int64((n+1)*i-k)).Mul(&factor, f[j])
				sum.Add(&sum, product.Mul(&factor, &g[k-i]))
			}
		}
		if sum.Sign() != 0 {
			g[k].Quo(&sum, factor.SetInt64(int64(k)).Mul(&factor, f[0]))
		}
	}
	return e.restoreDenominator(g, n*low, denominator.Exp(denominator, exponent, nil))
}
