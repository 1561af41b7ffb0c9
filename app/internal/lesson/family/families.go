package family

import (
	"math/big"

	"ardoise/app/internal/lesson"
	"ardoise/core/parse"
	"ardoise/core/ring"
)

// size is the wish for the digits of integers or the degree of polynomials.
func size(polynomial bool, digits, degree int) Wish {
	if polynomial {
		return usually(Degree, degree, 1, mostDegree)
	}
	return usually(Digits, digits, 1, mostDigits)
}

func (m *maker) size() int { return m.wishes[sizeKey(m.ring.Polynomial)] }

// divisions is the family of a = bq + r with q ≠ 0.
func divisions(polynomial bool) family {
	dividend := size(polynomial, 4, 4)
	divisor := Wish{Key: Divisor, Least: 1, Most: dividend.Most, usual: func(wishes map[string]int) int { return wishes[dividend.Key] / 2 }}
	return family{[]Wish{dividend, divisor}, func(m *maker) string {
		require(m.wishes[Divisor] <= m.size())
		b := m.element(m.wishes[Divisor], false)
		if !polynomial {
			// A dividend that starts higher than b gives every quotient the same length.
			options := ofDigits(m.size()).from(b.(*big.Int))
			liked := options.from(mul(b.(*big.Int), pow(integer(10), m.size()-m.wishes[Divisor])))
			return lesson.Keys("a", m.choose(options, liked), "b", b)
		}
		q, r := m.polynomial(m.size()-m.wishes[Divisor], false), m.below(b.(ring.Poly), true)
		return lesson.Keys("a", m.ring.Add(m.ring.Mul(b, q), r), "b", b)
	}}
}

// products is the family of two factors of one size.
func products(polynomial bool) family {
	return family{[]Wish{size(polynomial, 4, 3)}, func(m *maker) string {
		a, b := m.element(m.size(), false), m.element(m.size(), false)
		requireOrdered(a, b)
		return lesson.Keys("a", a, "b", b)
	}}
}

// requireOrdered keeps only one of (a, b) and (b, a), where they are the same problem.
func requireOrdered(a, b lesson.Value) {
	if x, ok := a.(*big.Int); ok {
		require(x.Cmp(b.(*big.Int)) >= 0)
		return
	}
	x, y := a.(ring.Poly), b.(ring.Poly)
	for i := max(x.Degree(), y.Degree()); i >= 0; i-- {
		if order := x.Coefficient(i).Cmp(y.Coefficient(i)); order != 0 {
			require(order > 0)
			return
		}
	}
}

// operations is the family of two classes to add, subtract or multiply.
func operations(polynomial, commutative bool) family {
	return family{[]Wish{size(polynomial, 2, 3)}, func(m *maker) string {
		modulus := m.element(m.size(), true)
		a, b := m.residue(modulus), m.residue(modulus)
		if commutative {
			requireOrdered(a, b)
		}
		return lesson.Keys("a", a, "b", b, "m", modulus)
	}}
}

// powers is the family of aⁿ modulo m.
func powers(r parse.RingName) family {
	exponent, modulus := usually(Bits, 5, 2, 64), usually(Digits, 2, 1, mostDigits)
	if r.Polynomial {
		// Modulo a polynomial of degree 1, every class is a constant.
		exponent, modulus = usually(Bits, 4, 2, 64), usually(Degree, 2, 2, mostDegree)
	}
	if r.Polynomial && r.P == nil {
		exponent = usually(Bits, 3, 2, 6) // nothing reduces the coefficients
	}
	return family{[]Wish{exponent, modulus}, func(m *maker) string {
		n := m.exponent(m.wishes[Bits])
		modulus := m.element(m.size(), true)
		a := m.residue(modulus)
		require(!m.ring.IsOne(a))
		return lesson.Keys("a", a, "n", n, "m", modulus)
	}}
}

// exponent returns an integer of that many bits, of which about half are ones: with
// the length, their number sets the number of multiplications.
func (m *maker) exponent(length int) *big.Int {
	n, ones := integer(1), m.count(0, length-1, length/2)
	for left := length - 1; left > 0; left-- {
		liked := 0
		if m.dice.roll(between(1, left)).Int64() <= int64(ones) {
			liked = 1
		}
		bit := m.count(max(0, ones-left+1), min(1, ones), liked)
		n, ones = plus(add(n, n), bit), ones-bit
	}
	return n
}
