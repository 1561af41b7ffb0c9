package fraction_test

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"ardoise/core/internal/fraction"
	rt "ardoise/core/internal/ringtest"
)

func TestResultsAreThoseOfBigRatInLowestTerms(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		// Terms drawn from a few factors have much to cancel.
		factors := rapid.SliceOfN(rt.Integers(150), 3, 3).Draw(t, "factors")
		term := func() *big.Int {
			x := rt.Int(1)
			for _, factor := range rapid.SliceOfN(rapid.SampledFrom(factors), 0, 3).Draw(t, "term") {
				x.Mul(x, factor)
			}
			return x
		}
		draw := func() *big.Rat {
			if top, bottom := term(), term(); bottom.Sign() != 0 {
				return new(big.Rat).SetFrac(top, bottom)
			}
			return new(big.Rat)
		}
		x, y := draw(), draw()
		rt.Want(t, new(big.Rat).Mul(x, y).String(), fraction.Mul(x, y))
		rt.Want(t, new(big.Rat).Add(x, y).String(), fraction.Add(x, y))
		rt.Want(t, new(big.Rat).Sub(x, y).String(), fraction.Sub(x, y))
		rt.Want(t, "0/1", fraction.Sub(x, x))
	})
}

func TestCommonDenominator(t *testing.T) {
	list := rt.Poly("1/4 -5/6 2")
	numerators, denominator, _ := fraction.Common(list, 4, func(int) {})
	if got := rt.Show(numerators[0], numerators[1], numerators[2], denominator); got != rt.Show(3, -10, 24, 12) {
		t.Errorf("got %s", got)
	}
	if _, _, ok := fraction.Common(list, 3, func(int) {}); ok {
		t.Error("12 does not fit in 3 bits")
	}
}
