package formula_test

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"ardoise/app/internal/notation/formula"
	"ardoise/core/parse"
	"ardoise/core/ring"
)

// drawInteger favours 0 and ±1, which are written apart, and reaches ±2^maxBits.
func drawInteger(t *rapid.T, maxBits int) *big.Int {
	x := big.NewInt(rapid.Int64Range(-2, 2).Draw(t, "small"))
	if rapid.Bool().Draw(t, "long") {
		dense := new(big.Int).Exp(big.NewInt(3), big.NewInt(int64(rapid.IntRange(0, maxBits*5/8).Draw(t, "length"))), nil)
		x.Mul(x, dense).Add(x, big.NewInt(rapid.Int64().Draw(t, "tail")))
	}
	return x
}

func TestTypedIntegerIsReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		x := drawInteger(t, 33_200)
		for _, value := range []any{x, formula.Of(x), new(big.Rat).SetInt(x)} {
			typed := formula.Typed(value)
			if y, reading, err := parse.Integer(typed, nil); err != nil || y.Cmp(x) != 0 || reading.Differs {
				t.Fatalf("%q: got %v, %v, %v", typed, y, reading, err)
			}
		}
	})
}

func TestTypedPolynomialIsReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		k := ring.Q(nil)
		if p := rapid.SampledFrom([]int64{0, 0, 2, 7, 1<<61 - 1}).Draw(t, "p"); p != 0 {
			k = ring.Fp(big.NewInt(p), nil)
		}
		coefficients := make([]*big.Rat, rapid.IntRange(0, 40).Draw(t, "terms"))
		for i := range coefficients {
			c := new(big.Rat).SetInt(drawInteger(t, 200))
			if d := drawInteger(t, 200); d.Sign() != 0 && k.Characteristic().Sign() == 0 {
				c.SetFrac(c.Num(), d)
			}
			coefficients[i], _ = k.FromRat(c)
		}
		f := ring.NewPoly(coefficients...)
		for _, value := range []any{f, formula.Of(f)} {
			typed := formula.Typed(value)
			if g, reading, err := parse.Polynomial(typed, k); err != nil || !ring.Over(k).Equal(f, g) || reading.Differs {
				t.Fatalf("%q: got %v, %v, %v", typed, g, reading, err)
			}
		}
	})
}
