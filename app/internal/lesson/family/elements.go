package family

import (
	"math/big"

	"ardoise/app/internal/lesson/algebra"
	"ardoise/app/internal/lesson/family/arith"
	"ardoise/core/ring"
)

// Over Q, coefficients are integers: small ones, unless those run out.
var (
	integerCoefficients = Between(-MostValue, MostValue)
	smallCoefficients   = Between(-3, 3)
)

func (m *Maker) coefficient(leading bool) *big.Rat {
	options, liked := integerCoefficients, smallCoefficients
	if p := m.Ring.P; p != nil {
		options = Span{arith.Int(0), arith.Plus(p, -1)}
		liked = options
	}
	if leading {
		options = options.From(arith.Int(1))
	}
	return new(big.Rat).SetInt(m.Choose(options, liked))
}

// Polynomial returns a polynomial of exactly that degree.
func (m *Maker) Polynomial(degree int, monic bool) ring.Poly {
	lead := big.NewRat(1, 1)
	if !monic {
		lead = m.coefficient(true)
	}
	return append(m.coefficients(degree), lead)
}

func (m *Maker) coefficients(n int) []*big.Rat {
	list := make([]*big.Rat, n)
	for i := range list {
		list[i] = m.coefficient(false)
	}
	return list
}

// Below returns a polynomial of lower degree than p, just lower if possible, and zero only if allowed.
func (m *Maker) Below(p ring.Poly, allowZero bool) ring.Poly {
	least := 0
	if allowZero {
		least = -1
	}
	if degree := m.Count(least, p.Degree()-1, p.Degree()-1); degree >= 0 {
		return m.Polynomial(degree, false)
	}
	return nil
}

// Size returns the value of the criterion that [Size] makes.
func (m *Maker) Size() int {
	if m.Ring.Polynomial {
		return m.Criteria[Degree]
	}
	return m.Criteria[Digits]
}

// Element returns an integer of at least 2 with so many digits, or a polynomial of that degree.
func (m *Maker) Element(size int, monic bool) algebra.Value {
	if m.Ring.Polynomial {
		return m.Polynomial(size, monic)
	}
	return m.Any(OfDigits(size).From(arith.Int(2)))
}

// Residue returns a class that is not 0, and if possible not a small one.
func (m *Maker) Residue(modulus algebra.Value) algebra.Value {
	if p, ok := modulus.(ring.Poly); ok {
		return m.Below(p, false)
	}
	n := modulus.(*big.Int)
	return m.Choose(Span{arith.Int(1), arith.Plus(n, -1)}, Span{arith.Plus(arith.Floor(n, arith.Int(5)), 2), arith.Plus(n, -2)})
}

// RequireOrdered keeps only one of (a, b) and (b, a), where they are the same problem.
func RequireOrdered(a, b algebra.Value) {
	if x, ok := a.(*big.Int); ok {
		Require(x.Cmp(b.(*big.Int)) >= 0)
		return
	}
	x, y := a.(ring.Poly), b.(ring.Poly)
	for i := max(x.Degree(), y.Degree()); i >= 0; i-- {
		if order := x.Coefficient(i).Cmp(y.Coefficient(i)); order != 0 {
			Require(order > 0)
			return
		}
	}
}
