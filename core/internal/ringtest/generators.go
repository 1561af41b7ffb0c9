package ringtest

import (
	"math/big"

	"pgregory.net/rapid"

	"ardoise/core/ring"
)

// Integers generates integers of either sign and up to about bits bits. Some are
// next to a power of 2, where carries run furthest.
func Integers(bits int) *rapid.Generator[*big.Int] {
	return rapid.Custom(func(t *rapid.T) *big.Int {
		n := rapid.IntRange(1, bits).Draw(t, "bits")
		x := Digits(n, 2, rapid.Int64().Draw(t, "seed"))
		if rapid.IntRange(0, 4).Draw(t, "shape") == 4 {
			x.Lsh(Int(1), uint(n)).Add(x, Int(rapid.IntRange(-2, 2).Draw(t, "offset")))
		}
		if rapid.Bool().Draw(t, "negative") {
			x.Neg(x)
		}
		return x
	})
}

// Polys generates polynomials over k of degree at most degree, zero included.
func Polys(k ring.Field, degree int) *rapid.Generator[ring.Poly] {
	return rapid.Custom(func(t *rapid.T) ring.Poly {
		p := make(ring.Poly, rapid.IntRange(0, degree+1).Draw(t, "length"))
		for i := range p {
			c, ok := k.FromRat(big.NewRat(rapid.Int64Range(-9, 9).Draw(t, "top"), rapid.Int64Range(1, 3).Draw(t, "bottom")))
			if !ok {
				c = k.One()
			}
			p[i] = c
		}
		return ring.NewPoly(p...)
	})
}

// Fields generates Q and some F_p, each with a meter of its own.
func Fields() *rapid.Generator[ring.Field] {
	return rapid.Custom(func(t *rapid.T) ring.Field {
		p := rapid.SampledFrom([]int64{0, 2, 7, 4294967291, 1<<61 - 1}).Draw(t, "characteristic")
		if p == 0 {
			return ring.Q(new(ring.Meter))
		}
		return ring.Fp(big.NewInt(p), new(ring.Meter))
	})
}

// AnyRing draws Z or some K[X], with elements of type any, and returns it with a
// generator of its elements.
func AnyRing(t *rapid.T, bits, degree int) (ring.Euclidean[any], *rapid.Generator[any]) {
	if rapid.Bool().Draw(t, "polynomials") {
		k := Fields().Draw(t, "field")
		return Boxed(ring.Over(k)), Polys(k, degree).AsAny()
	}
	return Boxed(ring.Z(new(ring.Meter))), Integers(bits).AsAny()
}

// Boxed returns r with its elements held in values of type any.
func Boxed[E any](r ring.Euclidean[E]) ring.Euclidean[any] { return boxed[E]{r} }

type boxed[E any] struct{ r ring.Euclidean[E] }

func (b boxed[E]) Meter() *ring.Meter         { return b.r.Meter() }
func (b boxed[E]) Zero() any                  { return b.r.Zero() }
func (b boxed[E]) One() any                   { return b.r.One() }
func (b boxed[E]) Add(x, y any) any           { return b.r.Add(x.(E), y.(E)) }
func (b boxed[E]) Sub(x, y any) any           { return b.r.Sub(x.(E), y.(E)) }
func (b boxed[E]) Mul(x, y any) any           { return b.r.Mul(x.(E), y.(E)) }
func (b boxed[E]) Neg(x any) any              { return b.r.Neg(x.(E)) }
func (b boxed[E]) IsZero(x any) bool          { return b.r.IsZero(x.(E)) }
func (b boxed[E]) Equal(x, y any) bool        { return b.r.Equal(x.(E), y.(E)) }
func (b boxed[E]) DivMod(x, y any) (q, r any) { return b.r.DivMod(x.(E), y.(E)) }
func (b boxed[E]) Normalizer(x any) any       { return b.r.Normalizer(x.(E)) }
func (b boxed[E]) Size(x any) int             { return b.r.Size(x.(E)) }
