package family

import (
	"math/big"

	"ardoise/app/internal/lesson"
	"ardoise/core/ring"
)

// Over Q, coefficients are integers: small ones, unless those run out.
var (
	integerCoefficients = between(-mostWished, mostWished)
	smallCoefficients   = between(-3, 3)
)

func (m *maker) coefficient(leading bool) *big.Rat {
	options, liked := integerCoefficients, smallCoefficients
	if p := m.ring.P; p != nil {
		options = span{integer(0), plus(p, -1)}
		liked = options
	}
	if leading {
		options = options.from(integer(1))
	}
	return new(big.Rat).SetInt(m.choose(options, liked))
}

// polynomial returns one of exactly that degree.
func (m *maker) polynomial(degree int, monic bool) ring.Poly {
	lead := big.NewRat(1, 1)
	if !monic {
		lead = m.coefficient(true)
	}
	return append(m.coefficients(degree), lead)
}

func (m *maker) coefficients(n int) []*big.Rat {
	list := make([]*big.Rat, n)
	for i := range list {
		list[i] = m.coefficient(false)
	}
	return list
}

// below returns a polynomial of lower degree than p, just lower if possible, and zero only if allowed.
func (m *maker) below(p ring.Poly, allowZero bool) ring.Poly {
	least := 0
	if allowZero {
		least = -1
	}
	if degree := m.count(least, p.Degree()-1, p.Degree()-1); degree >= 0 {
		return m.polynomial(degree, false)
	}
	return nil
}

// sizeKey is the wish that sets the size of an element.
func sizeKey(polynomial bool) string {
	if polynomial {
		return Degree
	}
	return Digits
}

// element returns an integer of at least 2 with so many digits, or a polynomial of that degree.
func (m *maker) element(size int, monic bool) lesson.Value {
	if m.ring.Polynomial {
		return m.polynomial(size, monic)
	}
	return m.any(ofDigits(size).from(integer(2)))
}

// residue returns a class that is not 0, and if possible not a small one.
func (m *maker) residue(modulus lesson.Value) lesson.Value {
	if p, ok := modulus.(ring.Poly); ok {
		return m.below(p, false)
	}
	n := modulus.(*big.Int)
	return m.choose(span{integer(1), plus(n, -1)}, span{plus(floor(n, integer(5)), 2), plus(n, -2)})
}
