package fibonacci

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	rt "ardoise/core/internal/ringtest"
)

func TestEveryMethodFromAnyStart(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s, n := Start{rt.Integers(80).Draw(t, "u0"), rt.Integers(80).Draw(t, "u1")}, rapid.IntRange(0, 300).Draw(t, "n")
		u := []*big.Int{new(big.Int).Set(s.U0), new(big.Int).Set(s.U1)}
		for k := range n {
			u = append(u, new(big.Int).Add(u[k], u[k+1]))
		}
		this, next := Matrix(n, nil).From(s, nil)
		_, product := Binet(n, nil).From(s, nil)
		rt.Want(t, rt.Show(u[n], u[n+1], u[n], u[n]), this, next, product.Q, s.Memoised(n, nil).Value())
		rt.Want(t, rt.Show(u[n%40]), s.Naive(n%40, nil).Value())
		rt.Want(t, rt.List(0, n, func(k int) *big.Int { return u[k] }), rt.List(0, n, s.Iterative(n, nil).Term))
	})
}

func TestLevelsCountEveryCall(t *testing.T) {
	for n := range 16 {
		for _, tree := range []*Tree{Naive(n, nil), Memoised(n, nil)} {
			var want []int
			for level := []Call{tree.Root()}; len(level) > 0; {
				var below []Call
				for _, c := range level {
					below = append(below, tree.Children(c)...)
				}
				want, level = append(want, len(level)), below
			}
			rt.Want(t, rt.Show(want, want[:min(3, len(want))]), tree.Levels(100), tree.Levels(3))
		}
	}
}
