package karatsuba

import (
	"math/big"
	"slices"

	"ardoise/core/ring"
)

// numerals are ring elements written with digits in a base R.
type numerals[E any] interface {
	Add(x, y E) E
	Sub(x, y E) E
	Mul(x, y E) E
	Neg(x E) E

	// halves returns high and low with x = high·Rᵐ + low.
	halves(x E, m int) (high, low E)

	// shift returns x·Rᵐ.
	shift(x E, m int) E

	// exceeds reports whether x has more than m digits.
	exceeds(x E, m int) bool

	// magnitudes returns x and y without their signs, and whether xy < 0.
	magnitudes(x, y E) (absX, absY E, negative bool)
}

// polynomials are numerals in base X, held in an E. They have no signs, and a
// sum never has more coefficients than its terms.
type polynomials[E any] struct{ ring.Ring[E] }

func (polynomials[E]) halves(x E, m int) (high, low E) {
	p := any(x).(ring.Poly)
	m = min(m, len(p))
	return any(p[m:]).(E), any(ring.NewPoly(p[:m]...)).(E)
}

func (r polynomials[E]) shift(x E, m int) E {
	r.Meter().Spend(m)
	zeros := slices.Repeat(ring.Poly{new(big.Rat)}, m)
	return any(ring.NewPoly(append(zeros, any(x).(ring.Poly)...)...)).(E)
}

func (polynomials[E]) exceeds(x E, m int) bool        { return len(any(x).(ring.Poly)) > m }
func (polynomials[E]) magnitudes(x, y E) (E, E, bool) { return x, y, false }

// integers are numerals in an integer base, held in an E.
type integers[E any] struct {
	ring.Ring[E]
	base   int
	powers map[int]*big.Int // a run meets only a few exponents
}

func (z integers[E]) power(m int) *big.Int {
	p, ok := z.powers[m]
	if !ok {
		p = new(big.Int).Exp(big.NewInt(int64(z.base)), big.NewInt(int64(m)), nil)
		z.powers[m] = p
	}
	return p
}

func (z integers[E]) halves(x E, m int) (high, low E) {
	q, r := ring.Z(z.Meter()).DivMod(any(x).(*big.Int), z.power(m))
	return any(q).(E), any(r).(E)
}

func (z integers[E]) shift(x E, m int) E      { return z.Mul(x, any(z.power(m)).(E)) }
func (z integers[E]) exceeds(x E, m int) bool { return any(x).(*big.Int).CmpAbs(z.power(m)) >= 0 }

func (z integers[E]) magnitudes(x, y E) (E, E, bool) {
	signX, signY := any(x).(*big.Int).Sign(), any(y).(*big.Int).Sign()
	if signX < 0 {
		x = z.Neg(x)
	}
	if signY < 0 {
		y = z.Neg(y)
	}
	return x, y, signX*signY < 0
}
