package parse

import (
	"math"
	"math/big"
)

// An outline holds upper bounds on a polynomial that has not been expanded. They tell
// whether it passes a limit, and what its expansion would cost. Sizes are in bits.
type outline struct {
	degree, terms float64
	height        float64 // about its longest numerator or denominator
	denominator   float64 // its least common denominator
	norm          float64 // the sum of its absolute coefficients, times that denominator
}

func (e *evaluator) outline(v value, at span) *outline {
	if v.outline != nil {
		return v.outline
	}
	o := &outline{terms: float64(len(v.terms))}
	scaled, denominator := e.clearDenominators(v.terms, at)
	sum, absolute := new(big.Int), new(big.Int)
	var longest *big.Int
	for i, t := range v.terms {
		o.degree = float64(t.degree)
		sum.Add(sum, absolute.Abs(scaled[i]))
		if c := t.coefficient; longest == nil || c.Num().CmpAbs(longest) > 0 {
			longest = c.Num()
		}
		if c := t.coefficient; !c.IsInt() && c.Denom().CmpAbs(longest) > 0 {
			longest = c.Denom()
		}
	}
	if longest != nil {
		o.height = log2(longest)
	}
	o.denominator, o.norm = log2(denominator), log2(sum)
	return o
}

// plus outlines a sum; b may be nil.
func (a *outline) plus(b *outline) *outline {
	if b == nil {
		return a
	}
	degree := max(a.degree, b.degree)
	return &outline{degree, min(a.terms+b.terms, degree+1), max(a.height, b.height),
		a.denominator + b.denominator, max(a.norm+b.denominator, b.norm+a.denominator) + 1}
}

func (a *outline) times(b *outline) *outline {
	degree := a.degree + b.degree
	return &outline{degree, min(a.terms*b.terms, degree+1), a.height + b.height,
		a.denominator + b.denominator, a.norm + b.norm}
}

func (a *outline) power(n float64) *outline {
	terms := n*a.degree + 1
	if a.terms <= 2 {
		terms = (a.terms-1)*n + 1
	}
	return &outline{n * a.degree, max(0, terms), n * a.height, n * a.denominator, n * a.norm}
}

// modulo outlines the same polynomial with its coefficients reduced.
func (a *outline) modulo(p *big.Int) *outline {
	bits := float64(p.BitLen())
	return &outline{a.degree, a.terms, bits, 0, bits + math.Log2(a.terms+1)}
}

// checkHeight refuses a polynomial whose coefficients are sure to be too long. Terms
// that cancel can shorten a coefficient by about one bit a degree, hence the margin.
func (a *outline) checkHeight(at span) {
	if a.height > maxBits+max(a.degree, maxDegree) {
		at.refuse(TooManyDigits)
	}
}

// termwiseWork estimates putting each coefficient in lowest terms.
func (a *outline) termwiseWork() float64 {
	return a.terms * (rationalWork + words(a.norm) + gcdWork(a.norm, a.denominator))
}

// productWork estimates the products of each term of a by each term of b.
func (a *outline) productWork(b *outline) float64 {
	return a.terms * b.terms * (integerWork + words(a.norm)*words(b.norm))
}
