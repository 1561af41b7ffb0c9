package ring_test

import (
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	rt "ardoise/core/internal/ringtest"
	"ardoise/core/ring"
)

func longPoly(t *rapid.T, k ring.Field, bottom int64) ring.Poly {
	p := rt.Dense(rapid.IntRange(10, 110).Draw(t, "degree"), new(big.Int).Lsh(rt.Int(1), rapid.UintRange(2, 70).Draw(t, "bits")), rapid.Int64().Draw(t, "seed"))
	for i, c := range p {
		factor := big.NewRat(rapid.Int64Range(-2, 2).Draw(t, "top"), rapid.Int64Range(1, bottom).Draw(t, "bottom"))
		var ok bool
		if p[i], ok = k.FromRat(c.Mul(c, factor)); !ok {
			p[i] = k.One()
		}
	}
	return append(p, k.Neg(k.One()))
}

func TestLongProductsAreTheSchoolMethodsAndCountAsSuch(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		k := rt.Fields().Draw(t, "field")
		x, y := longPoly(t, k, 3), longPoly(t, k, 3)
		got, counted := ring.Over(k).Mul(x, y), k.Meter().Count()
		want := slices.Repeat(ring.Poly{k.Zero()}, len(x)+len(y)-1)
		for i, c := range x {
			for j, d := range y {
				if c.Sign() != 0 && d.Sign() != 0 {
					want[i+j] = k.Add(want[i+j], k.Mul(c, d))
				}
			}
		}
		rt.Same(t, ring.Over(k), "product", got, want)
		if school := k.Meter().Since(counted); counted != school {
			t.Fatalf("counted %v, the school method makes %v", counted, school)
		}
	})
}

func TestLongDivisionsAreTheSchoolMethodsAndCountAsSuch(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		k := rt.Fields().Draw(t, "field")
		b := longPoly(t, k, 1)
		a := append(longPoly(t, k, 3), b...)
		if k.Characteristic().Sign() == 0 { // where coefficients grow with each term
			a = a[max(0, len(a)-len(b)-14):]
		}
		q, r := ring.Over(k).DivMod(a, b)
		counted, n := k.Meter().Count(), b.Degree()
		rest, quotient, inverse := slices.Clone(a), make(ring.Poly, len(a)-n), k.Inv(b.Lead())
		for i := quotient.Degree(); i >= 0; i-- {
			quotient[i] = k.Mul(rest[i+n], inverse)
			for j, d := range b[:n] {
				if quotient[i].Sign() != 0 && d.Sign() != 0 {
					rest[i+j] = k.Sub(rest[i+j], k.Mul(quotient[i], d))
				}
			}
		}
		rt.Same(t, ring.Over(k), "quotient", q, quotient)
		rt.Same(t, ring.Over(k), "remainder", r, ring.NewPoly(rest[:n]...))
		if school := k.Meter().Since(counted); counted != school {
			t.Fatalf("counted %v, the school method makes %v", counted, school)
		}
	})
}
