package ring

import (
	"math/big"
	"slices"
)

// A Poly lists a polynomial's coefficients from degree 0 up. The last one is
// never zero, so the zero polynomial is empty.
type Poly []*big.Rat

// NewPoly returns the polynomial with these coefficients, from degree 0 up.
// It drops leading zeros and keeps the slice.
func NewPoly(coefficients ...*big.Rat) Poly {
	n := len(coefficients)
	for n > 0 && coefficients[n-1].Sign() == 0 {
		n--
	}
	return coefficients[:n:n]
}

// Monomial returns cXⁿ.
func Monomial(c *big.Rat, n int) Poly {
	p := zeros(n + 1)
	p[n] = c
	return NewPoly(p...)
}

// Degree returns the degree of p, and −1 for zero.
func (p Poly) Degree() int { return len(p) - 1 }

// Coefficient returns the coefficient of Xⁱ, for any i.
func (p Poly) Coefficient(i int) *big.Rat {
	if i < 0 || i >= len(p) {
		return new(big.Rat)
	}
	return p[i]
}

// Lead returns the leading coefficient, and 0 for zero.
func (p Poly) Lead() *big.Rat { return p.Coefficient(p.Degree()) }

func zeros(n int) []*big.Rat { return slices.Repeat([]*big.Rat{new(big.Rat)}, n) }

// Over returns K[X]. Its meter is that of k, and counts operations in k.
func Over(k Field) Euclidean[Poly] { return polynomials{k} }

type polynomials struct{ k Field }

func (r polynomials) Meter() *Meter        { return r.k.Meter() }
func (polynomials) Zero() Poly             { return nil }
func (r polynomials) One() Poly            { return Poly{r.k.One()} }
func (polynomials) IsZero(x Poly) bool     { return len(x) == 0 }
func (polynomials) Size(x Poly) int        { return len(x) }
func (r polynomials) Equal(x, y Poly) bool { return slices.EqualFunc(x, y, r.k.Equal) }
func (r polynomials) Add(x, y Poly) Poly   { return r.termwise(r.k.Add, x, y) }
func (r polynomials) Sub(x, y Poly) Poly   { return r.termwise(r.k.Sub, x, y) }

// termwise applies op, for which 0 is neutral on the right, degree by degree.
func (r polynomials) termwise(op func(x, y *big.Rat) *big.Rat, x, y Poly) Poly {
	r.visit(len(x) + len(y))
	z := zeros(max(len(x), len(y)))
	copy(z, x)
	for i, c := range y {
		if c.Sign() != 0 {
			z[i] = op(z[i], c)
		}
	}
	return NewPoly(z...)
}

// visit spends the work of passing over n coefficients. In a sparse polynomial of high
// degree, that is most of the work.
func (r polynomials) visit(n int) { r.Meter().Spend(workPerVisit * n) }

func (r polynomials) Neg(x Poly) Poly {
	r.Meter().Spend(workPerOperation * len(x))
	z := make(Poly, len(x))
	for i, c := range x {
		z[i] = r.k.Neg(c)
	}
	return z
}

// Mul counts as the school method, which skips zero terms.
func (r polynomials) Mul(x, y Poly) Poly {
	if len(x) == 0 || len(y) == 0 {
		return nil
	}
	r.visit(2 * (len(x) + len(y)))
	if z, ok := r.denseProduct(x, y); ok {
		return z
	}
	return r.schoolProduct(x, y)
}

// schoolProduct adds up the products xᵢXⁱ·y. Each reads all of y, so x is the sparser factor.
func (r polynomials) schoolProduct(x, y Poly) Poly {
	if countTerms(y)*len(x) < countTerms(x)*len(y) {
		x, y = y, x
	}
	z := zeros(len(x) + len(y) - 1)
	for i, c := range x {
		r.accumulate(z[i:], c, y)
		if c.Sign() != 0 && len(y) >= denseTerms {
			z[i] = new(big.Rat).Set(z[i]) // It is final, and would keep alive those allocated with it.
		}
	}
	return z
}

// accumulate adds c·y[j] to z[j], for every j.
func (r polynomials) accumulate(z []*big.Rat, c *big.Rat, y []*big.Rat) {
	if c.Sign() == 0 {
		return
	}
	r.visit(len(y))
	if f, ok := r.k.(primeField); ok && len(y) >= denseTerms && f.p.BitLen() <= 32 {
		f.accumulate(z, c, y)
		return
	}
	for j, d := range y {
		if d.Sign() != 0 {
			z[j] = r.k.Add(z[j], r.k.Mul(c, d))
		}
	}
}

func (r polynomials) DivMod(a, b Poly) (q, rest Poly) {
	if len(b) == 0 {
		panic("ring: division by zero")
	}
	if len(a) < len(b) {
		return nil, a
	}
	r.visit(len(a) + len(b))
	if q, rest, ok := r.denseDivMod(a, b); ok {
		return q, rest
	}
	return r.longDivMod(a, b)
}

// longDivMod cancels the terms of a from the highest down to degree n = deg b.
func (r polynomials) longDivMod(a, b Poly) (q, rest Poly) {
	n, inverse := b.Degree(), r.k.Inv(b.Lead())
	q, rest = make(Poly, len(a)-n), slices.Clone(a)
	for i := q.Degree(); i >= 0; i-- {
		q[i] = r.k.Mul(rest[i+n], inverse)
		r.accumulate(rest[i:], r.k.Neg(q[i]), b[:n])
	}
	return q, NewPoly(slices.Clone(rest[:n])...)
}

func (r polynomials) Normalizer(x Poly) Poly {
	if len(x) == 0 {
		return r.One()
	}
	return Poly{r.k.Inv(x.Lead())}
}
