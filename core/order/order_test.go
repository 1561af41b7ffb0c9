package order

import (
	"math/big"
	"slices"
	"testing"

	rt "ardoise/core/internal/ringtest"
)

func TestEverySmallCycleAgreesWithTheWalk(t *testing.T) {
	for m := 1; m <= 100; m++ {
		for a := -1; a <= m; a++ {
			var walk []int
			x := 1 % m
			for ; !slices.Contains(walk, x); x = x * (a + m) % m {
				walk = append(walk, x)
			}
			tail := slices.Index(walk, x)
			c, err := Of(rt.Int(a), rt.Int(m), nil)
			rt.Want(t, rt.Show(nil, tail, len(walk)-tail, tail > 0), err, c.Tail, c.Length, c.Order() == nil)
			for _, n := range []int{0, 1, 2, 5, 100, 12345} {
				want := new(big.Int).Exp(rt.Int(a+m), rt.Int(n), rt.Int(m))
				rt.Want(t, rt.Show(want, slices.Index(walk, int(want.Int64()))), c.Power(rt.Int(n)), c.Reduce(rt.Int(n)))
			}
		}
	}
}

func tower(m int, entries ...int) ([]Level, error) {
	var exponents []*big.Int
	for _, e := range entries[1:] {
		exponents = append(exponents, rt.Int(e))
	}
	return Tower(rt.Int(entries[0]), exponents, rt.Int(m), nil)
}

func TestTowersAgreeWithTheirExactExponents(t *testing.T) {
	exact := func(a int, n *big.Int) *big.Int { return new(big.Int).Exp(rt.Int(a), n, nil) }
	for _, m := range []int{1, 2, 7, 12, 32, 100, 243, 1024} {
		for _, a := range []int{0, 1, 2, 3, 6, 7} {
			for i := range 5 * 4 * 4 {
				b, c, d := i/16, i/4%4, i%4
				e := exact(b, exact(c, rt.Int(d)))
				levels, err := tower(m, a, b, c, d)
				ground := levels[0]
				rt.Want(t, rt.Show(nil, new(big.Int).Exp(rt.Int(a), e, rt.Int(m)), new(big.Int).Mod(e, ground.Length), ground.Reduce(e), e.Cmp(rt.Int(ground.Tail)) < 0),
					err, ground.Value, ground.Residue, ground.Exponent, ground.InTail)
			}
		}
	}
}

func TestLargeModuli(t *testing.T) {
	// 5 is a primitive root of the prime 10⁹ + 7, and 7 one of 2³¹ − 1.
	for _, c := range [][3]int{{5, 1e9 + 7, 1e9 + 6}, {49, 1<<31 - 1, 1<<30 - 1}, {2, 1<<61 - 1, 61}} {
		cycle, err := Of(rt.Int(c[0]), rt.Int(c[1]), nil)
		rt.Want(t, rt.Show(nil, c[2]), err, cycle.Order())
	}
	// A tall tower of threes ends in the same digits as Graham's number.
	levels, err := tower(1e10, slices.Repeat([]int{3}, 30)...)
	rt.Want(t, "<nil> 2464195387", err, levels[0].Value)
}

func TestNegativeExponentsAndRefusals(t *testing.T) {
	levels, err := tower(7, 3, -2)
	rt.Want(t, "<nil> 4 4", err, levels[0].Value, levels[0].Power(rt.Int(-2)))
	_, nonUnit := tower(10, 2, -1)
	_, tall := tower(7, 3, 2, -1)
	_, hard := tower(1_000_003*1_000_033, 2, 5)
	rt.Want(t, rt.Show(ErrNegative, ErrNegative, ErrUnfactored), nonUnit, tall, hard)
}
