// Package ring holds the rings of the course as values: [Z], [Zi], the fields [Q]
// and [Fp], polynomials [Over] a field, and residues [Modulo] an element.
//
// An algorithm takes a ring and calls its methods, so it is written once for all
// of them. Elements are never modified: an operation may return one of its
// operands, and a recorded step stays as it was.
package ring

import "math/big"

// A Ring is a ring with identity whose elements have type E.
type Ring[E any] interface {
	Zero() E
	One() E
	Add(x, y E) E
	Sub(x, y E) E
	Neg(x E) E
	Mul(x, y E) E
	IsZero(x E) bool
	Equal(x, y E) bool

	// Meter returns the meter that watches this ring's operations, or nil.
	Meter() *Meter
}

// A Euclidean ring has a division with remainder: Z, K[X] and Z[i].
type Euclidean[E any] interface {
	Ring[E]

	// DivMod returns q and r with a = bq + r, where 0 ≤ r < |b| in Z,
	// deg r < deg b in K[X], and N(r) ≤ N(b)/2 in Z[i]. It panics if b is zero.
	DivMod(a, b E) (q, r E)

	// Normalizer returns the unit u that makes ux non-negative in Z, monic in K[X],
	// and gives it Re > 0 and Im ≥ 0 in Z[i]. For zero it returns one.
	Normalizer(x E) E

	// Size returns the number of bits of |x| in Z, deg x + 1 in K[X], and the
	// number of bits of the norm in Z[i]. Zero has size 0.
	Size(x E) int
}

// A Field is Q or F_p. Both keep their elements in a [big.Rat], so one
// polynomial type serves both; an element of F_p is an integer from 0 to p−1.
type Field interface {
	Ring[*big.Rat]

	// Inv returns 1/x. It panics if x is zero.
	Inv(x *big.Rat) *big.Rat

	// FromRat returns the image of x in the field; ok is false when the
	// characteristic divides its denominator.
	FromRat(x *big.Rat) (image *big.Rat, ok bool)

	// Characteristic returns p for F_p and 0 for Q.
	Characteristic() *big.Int
}
