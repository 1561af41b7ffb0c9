// Package algebra gives lessons one type for the rings that a link can choose, and one for their elements.
package algebra

import (
	"math/big"
	"math/rand/v2"

	f "ardoise/app/internal/notation/formula"
	"ardoise/core/parse"
	"ardoise/core/ring"
)

// A Value is an element of a [Ring]: a *big.Int, a ring.Gaussian or a ring.Poly. With one
// type for all, a lesson is written once and compiled once.
type Value = any

// A Ring is Z, Z[i], Q[X] or F_p[X], as a link chooses.
type Ring struct {
	ring.Euclidean[Value]
	parse.RingName
	// Field holds the coefficients; it is nil for Z and Z[i].
	Field ring.Field
}

// NewRing returns the ring of that name, watched by meter, which may be nil.
func NewRing(name parse.RingName, meter *ring.Meter) Ring {
	if name.Gaussian {
		return Ring{erased[ring.Gaussian]{ring.Zi(meter)}, name, nil}
	}
	if !name.Polynomial {
		return Ring{erased[*big.Int]{ring.Z(meter)}, name, nil}
	}
	field := ring.Q(meter)
	if name.P != nil {
		field = ring.Fp(name.P, meter)
	}
	return Ring{erased[ring.Poly]{ring.Over(field)}, name, field}
}

// IsZ reports whether the ring is that of the integers.
func (r Ring) IsZ() bool { return !r.Polynomial && !r.Gaussian }

// Formula returns ℤ, ℤ[i], ℚ[X] or 𝔽₇[X].
func (r Ring) Formula() *f.Node {
	switch {
	case r.Gaussian:
		return f.New(`ℤ[i]`)
	case !r.Polynomial:
		return f.New(`ℤ`)
	case r.P == nil:
		return f.New(`ℚ[X]`)
	}
	return f.New(`𝔽_{#1}[X]`, r.P)
}

// Parse reads a text as an element of the ring. Its error is a *parse.Error.
func (r Ring) Parse(typed string) (Value, parse.Reading, error) {
	if r.Polynomial {
		return parse.Polynomial(typed, r.Field)
	}
	if r.Gaussian {
		return parse.Gaussian(typed, r.Meter())
	}
	return parse.Integer(typed, r.Meter())
}

// IsOne reports whether x is 1.
func (r Ring) IsOne(x Value) bool { return r.Equal(x, r.One()) }

// Random returns a positive integer of size digits, or a polynomial of degree size
// with small coefficients, monic over Q. In Z[i], each part is at most 3 × size.
func (r Ring) Random(dice *rand.Rand, size int) Value {
	if r.Gaussian {
		return randomGaussian(dice, 3*int64(size))
	}
	if !r.Polynomial {
		x := big.NewInt(1 + dice.Int64N(9))
		for range size - 1 {
			x.Mul(x, big.NewInt(10)).Add(x, big.NewInt(dice.Int64N(10)))
		}
		return x
	}
	coefficients := make([]*big.Rat, size+1)
	for i := range coefficients {
		c := dice.Int64N(7) - 3
		if r.P != nil {
			c = dice.Int64N(100)
		}
		coefficients[i], _ = r.Field.FromRat(big.NewRat(c, 1))
	}
	if r.P == nil || coefficients[size].Sign() == 0 {
		coefficients[size] = r.Field.One()
	}
	return ring.NewPoly(coefficients...)
}

// randomGaussian returns a Gaussian integer whose parts are not zero, and at most bound in absolute value.
func randomGaussian(dice *rand.Rand, bound int64) ring.Gaussian {
	part := func() *big.Int { return big.NewInt((1 + dice.Int64N(bound)) * (1 - 2*dice.Int64N(2))) }
	return ring.Gaussian{Re: part(), Im: part()}
}

// Like returns a value with the sign and the digits, or the degree, of x. Zero stays zero.
func (r Ring) Like(dice *rand.Rand, x Value) Value {
	if r.IsZero(x) {
		return x
	}
	if z, ok := x.(ring.Gaussian); ok {
		return randomGaussian(dice, 1<<min(62, max(z.Re.BitLen(), z.Im.BitLen())))
	}
	if poly, ok := x.(ring.Poly); ok {
		y := r.Random(dice, poly.Degree())
		if poly.Lead().Cmp(big.NewRat(1, 1)) == 0 {
			return r.Mul(y, r.Normalizer(y))
		}
		return y
	}
	return r.Mul(r.Normalizer(x), r.Random(dice, len(f.Typed(Abs(x)))))
}

// Abs returns |x| for an integer, and any other value as it is.
func Abs(x Value) Value {
	if n, ok := x.(*big.Int); ok {
		return new(big.Int).Abs(n)
	}
	return x
}

// IsNegative reports whether x is a negative integer.
func IsNegative(x Value) bool {
	n, ok := x.(*big.Int)
	return ok && n.Sign() < 0
}

// erased is a ring whose elements are held as Values.
type erased[E any] struct{ r ring.Euclidean[E] }

func (e erased[E]) Zero() Value              { return e.r.Zero() }
func (e erased[E]) One() Value               { return e.r.One() }
func (e erased[E]) Add(x, y Value) Value     { return e.r.Add(x.(E), y.(E)) }
func (e erased[E]) Sub(x, y Value) Value     { return e.r.Sub(x.(E), y.(E)) }
func (e erased[E]) Neg(x Value) Value        { return e.r.Neg(x.(E)) }
func (e erased[E]) Mul(x, y Value) Value     { return e.r.Mul(x.(E), y.(E)) }
func (e erased[E]) IsZero(x Value) bool      { return e.r.IsZero(x.(E)) }
func (e erased[E]) Equal(x, y Value) bool    { return e.r.Equal(x.(E), y.(E)) }
func (e erased[E]) Meter() *ring.Meter       { return e.r.Meter() }
func (e erased[E]) Normalizer(x Value) Value { return e.r.Normalizer(x.(E)) }
func (e erased[E]) Size(x Value) int         { return e.r.Size(x.(E)) }

func (e erased[E]) DivMod(a, b Value) (q, r Value) { return e.r.DivMod(a.(E), b.(E)) }
