package euclid

import (
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	rt "ardoise/core/internal/ringtest"
)

func TestFromQuotientsAgreesWithNestedFractions(t *testing.T) {
	nested := func(quotients []*big.Int) *big.Rat {
		x := new(big.Rat)
		for i, q := range slices.Backward(quotients) {
			if x.Add(x, new(big.Rat).SetInt(q)); i > 0 {
				x.Inv(x)
			}
		}
		return x
	}
	rapid.Check(t, func(t *rapid.T) {
		quotients := []*big.Int{rt.Integers(70).Draw(t, "floor")}
		for range rapid.IntRange(0, 200).Draw(t, "more") {
			quotients = append(quotients, rt.Int(rapid.IntRange(1, 9).Draw(t, "q")))
		}
		e, n := FromQuotients(quotients, nil), len(quotients)
		for _, i := range []int{1, rapid.IntRange(1, n).Draw(t, "i"), n} {
			head, tail := nested(quotients[:i]), nested(quotients[i-1:])
			p, q := e.Convergent(i)
			rt.Want(t, rt.Show(head.Num(), head.Denom(), tail.Num(), tail.Denom()), p, q, e.Remainder(i-1), e.Remainder(i))
		}
		rt.Want(t, rt.Show(n, 0), e.Divisions(), e.Remainder(n+1))
	})
	rt.Want(t, "true true",
		rt.Panics(func() { FromQuotients(nil, nil) }),
		rt.Panics(func() { FromQuotients([]*big.Int{rt.Int(1), rt.Int(0)}, nil) }))
}
