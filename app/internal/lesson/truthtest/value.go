package truthtest

import (
	"math"
	"math/big"

	"ardoise/core/ring"
)

// A value is what a formula is worth: a fraction of polynomials over Q, or a matrix, or a real number known roughly.
// The polynomials are in X on a page of polynomials, in i on a page of Gaussian integers, and in √5 on the others.
type value struct {
	top, bottom ring.Poly
	rows        [][]value
	rough       *float64
}

// unknown is the panic that gives up on a formula: it has a letter, say.
type unknown struct{}

func need(holds bool) {
	if !holds {
		panic(unknown{})
	}
}

// attempt reports whether do ends without giving up.
func attempt(do func()) (done bool) {
	defer func() {
		if fault := recover(); fault != nil && fault != (unknown{}) {
			panic(fault)
		}
	}()
	do()
	return true
}

var overQ = ring.Over(ring.Q(nil))

func poly(coefficients ...int64) ring.Poly {
	var all []*big.Rat
	for _, c := range coefficients {
		all = append(all, big.NewRat(c, 1))
	}
	return ring.NewPoly(all...)
}

func whole(p ring.Poly) value    { return value{top: p, bottom: poly(1)} }
func integer(x *big.Int) value   { return whole(ring.NewPoly(new(big.Rat).SetInt(x))) }
func small(n int) value          { return whole(poly(int64(n))) }
func (v value) isExact() bool    { return v.bottom != nil }
func (v value) isRational() bool { return v.isExact() && v.top.Degree() < 1 && v.bottom.Degree() < 1 }

func roughly(x float64) value {
	need(!math.IsNaN(x) && !math.IsInf(x, 0))
	return value{rough: &x}
}

func (v value) rational() *big.Rat {
	need(v.isRational())
	return new(big.Rat).Quo(v.top.Coefficient(0), v.bottom[0])
}

func (v value) integer() *big.Int {
	x := v.rational()
	need(x.IsInt())
	return x.Num()
}

// upTo returns a natural number that is small enough to loop on.
func (v value) upTo(most int64) int {
	n := v.integer()
	need(n.IsInt64() && n.Sign() >= 0 && n.Int64() <= most)
	return int(n.Int64())
}

// arithmetic computes in the ring of a page.
type arithmetic struct {
	polynomial, gaussian bool
	// p is the characteristic, if it is not zero.
	p *big.Int
}

func (a arithmetic) real(v value) float64 {
	if v.rough != nil {
		return *v.rough
	}
	need(v.isRational() || v.isExact() && !a.polynomial && !a.gaussian)
	at := func(p ring.Poly) float64 {
		x, _ := p.Coefficient(0).Float64()
		y, _ := p.Coefficient(1).Float64()
		return x + y*math.Sqrt(5)
	}
	return *roughly(at(v.top) / at(v.bottom)).rough
}

func (a arithmetic) times(x, y ring.Poly) ring.Poly {
	product := overQ.Mul(x, y)
	switch {
	case product.Degree() < 2 || a.polynomial:
	case a.gaussian:
		_, product = overQ.DivMod(product, poly(1, 0, 1))
	default:
		_, product = overQ.DivMod(product, poly(-5, 0, 1))
	}
	return product
}

func entries(rows, columns int, entry func(i, j int) value) (m value) {
	m.rows = make([][]value, rows)
	for i := range rows {
		for j := range columns {
			m.rows[i] = append(m.rows[i], entry(i, j))
		}
	}
	return m
}

func sameShape(x, y value) bool {
	return x.rows != nil && len(x.rows) == len(y.rows) && len(x.rows[0]) == len(y.rows[0])
}

func (a arithmetic) add(x, y value) value {
	switch {
	case sameShape(x, y):
		return entries(len(x.rows), len(x.rows[0]), func(i, j int) value { return a.add(x.rows[i][j], y.rows[i][j]) })
	case x.isExact() && y.isExact():
		return value{top: overQ.Add(a.times(x.top, y.bottom), a.times(y.top, x.bottom)), bottom: a.times(x.bottom, y.bottom)}
	}
	return roughly(a.real(x) + a.real(y))
}

func (a arithmetic) sub(x, y value) value { return a.add(x, a.mul(small(-1), y)) }

func (a arithmetic) mul(x, y value) value {
	switch {
	case x.rows != nil && y.rows != nil:
		need(len(x.rows[0]) == len(y.rows))
		return entries(len(x.rows), len(y.rows[0]), func(i, j int) value {
			sum := small(0)
			for k := range y.rows {
				sum = a.add(sum, a.mul(x.rows[i][k], y.rows[k][j]))
			}
			return sum
		})
	case y.rows != nil:
		return entries(len(y.rows), len(y.rows[0]), func(i, j int) value { return a.mul(x, y.rows[i][j]) })
	case x.isExact() && y.isExact():
		return value{top: a.times(x.top, y.top), bottom: a.times(x.bottom, y.bottom)}
	}
	return roughly(a.real(x) * a.real(y))
}

func (a arithmetic) quo(x, y value) value {
	if !y.isExact() {
		return roughly(a.real(x) / a.real(y))
	}
	need(len(y.top) > 0)
	if !a.polynomial && y.top.Degree() == 1 { // The conjugate keeps the denominator rational.
		conjugate := ring.NewPoly(y.top[0], new(big.Rat).Neg(y.top[1]))
		return a.mul(x, value{top: a.times(y.bottom, conjugate), bottom: a.times(y.top, conjugate)})
	}
	return a.mul(x, value{top: y.bottom, bottom: y.top})
}

func (a arithmetic) power(x, exponent value) value {
	if !exponent.isRational() || !exponent.rational().IsInt() {
		return roughly(math.Pow(a.real(x), a.real(exponent)))
	}
	if exponent.integer().Sign() < 0 {
		x, exponent = a.quo(small(1), x), a.sub(small(0), exponent)
	}
	n, result := exponent.upTo(5000), small(1)
	need(!a.polynomial || n*max(x.top.Degree(), x.bottom.Degree()) <= 100)
	if x.rows != nil && n == 0 {
		return entries(len(x.rows), len(x.rows), func(i, j int) value { return small(1 - min(1, (i-j)*(i-j))) })
	}
	for ; n > 0; n /= 2 {
		if n%2 == 1 {
			result = a.mul(result, x)
		}
		if n > 1 {
			x = a.mul(x, x)
		}
	}
	return result
}

// reduced returns a polynomial with its coefficients in the page's field, and the ring that it is then in.
func (a arithmetic) reduced(p ring.Poly) (ring.Poly, ring.Euclidean[ring.Poly]) {
	if a.p == nil {
		return p, overQ
	}
	field, coefficients := ring.Fp(a.p, nil), make([]*big.Rat, len(p))
	for i, c := range p {
		need(new(big.Int).Mod(c.Denom(), a.p).Sign() != 0)
		coefficients[i], _ = field.FromRat(c)
	}
	return ring.NewPoly(coefficients...), ring.Over(field)
}

// element returns a value that has no denominator but a constant.
func (a arithmetic) element(v value) (ring.Poly, ring.Euclidean[ring.Poly]) {
	need(v.isExact())
	top, r := a.reduced(v.top)
	bottom, _ := a.reduced(v.bottom)
	need(len(bottom) > 0)
	q, rest := r.DivMod(top, bottom)
	need(len(rest) == 0)
	return q, r
}

func (a arithmetic) equal(x, y value) bool {
	if x.rows != nil || y.rows != nil {
		return a.entrywise(x, y, a.equal)
	}
	if !x.isExact() || !y.isExact() {
		return a.compare(x, y) == 0
	}
	difference, _ := a.reduced(a.sub(x, y).top)
	return len(difference) == 0
}

func (a arithmetic) entrywise(x, y value, holds func(x, y value) bool) bool {
	need(sameShape(x, y))
	for i, row := range x.rows {
		for j := range row {
			if !holds(row[j], y.rows[i][j]) {
				return false
			}
		}
	}
	return true
}

func (a arithmetic) compare(x, y value) int {
	if x.isRational() && y.isRational() {
		return x.rational().Cmp(y.rational())
	}
	switch u, v := a.real(x), a.real(y); {
	case math.Abs(u-v) <= 1e-11*max(1, math.Abs(u)):
		return 0
	case u < v:
		return -1
	}
	return 1
}

// congruent reports whether m divides x − y. A denominator stands for an inverse modulo m.
func (a arithmetic) congruent(x, y, m value) bool {
	if x.rows != nil {
		return a.entrywise(x, y, func(x, y value) bool { return a.congruent(x, y, m) })
	}
	difference := a.sub(x, y)
	switch need(difference.isExact() && m.isExact()); {
	case a.equal(m, small(0)):
		return a.equal(x, y)
	case a.polynomial:
		top, r := a.reduced(difference.top)
		modulus, _ := a.element(m)
		_, rest := r.DivMod(top, modulus)
		return len(rest) == 0
	case a.gaussian:
		q, _ := a.element(a.quo(difference, m))
		return q.Coefficient(0).IsInt() && q.Coefficient(1).IsInt()
	}
	return new(big.Int).Mod(difference.rational().Num(), m.integer()).Sign() == 0
}

func (a arithmetic) mod(x, m value) value {
	if need(!a.gaussian && !a.equal(m, small(0))); !a.polynomial {
		return integer(new(big.Int).Mod(x.integer(), m.integer()))
	}
	need(!m.isRational()) // It could be about degrees.
	p, r := a.element(x)
	modulus, _ := a.element(m)
	_, rest := r.DivMod(p, modulus)
	return whole(rest)
}

func (a arithmetic) floor(v value) value {
	if !v.isRational() {
		return small(int(math.Floor(a.real(v) + 1e-11)))
	}
	x := v.rational()
	return integer(new(big.Int).Div(x.Num(), x.Denom()))
}
