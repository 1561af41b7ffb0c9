package congruence

import (
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	rt "ardoise/core/internal/ringtest"
	"ardoise/core/ring"
)

func TestLinearAgreesWithASearch(t *testing.T) {
	for m := 1; m <= 24; m++ {
		for a := -m - 1; a <= m+1; a++ {
			for b := -3; b <= m+1; b++ {
				var want, got []int
				for x := range m {
					if (a*x-b)%m == 0 {
						want = append(want, x)
					}
				}
				l := Solve(ring.Z(nil), rt.Int(a), rt.Int(b), rt.Int(m))
				for k := 0; l.Solvable && k < int(l.D.Int64()); k++ {
					got = append(got, int(l.Solution(rt.Int(k)).Int64()))
				}
				if !slices.Equal(got, want) {
					t.Fatalf("%dx ≡ %d (mod %d): got %v, want %v", a, b, m, got, want)
				}
			}
		}
	}
}

func TestLinearFindsAPlantedSolutionInAnyRing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r, elements := rt.AnyRing(t, 100, 4)
		nonZero := elements.Filter(func(x any) bool { return !r.IsZero(x) })
		common, x := nonZero.Draw(t, "common"), elements.Draw(t, "x")
		a, m := r.Mul(common, elements.Draw(t, "a")), r.Mul(common, nonZero.Draw(t, "m"))
		m = r.Mul(r.Normalizer(m), m)
		l := Solve(r, a, r.Mul(a, x), m)
		rt.Same(t, r, "x", l.X.Value, ring.Reduce(r, x, l.Modulus))
		rt.Same(t, r, "a times the modulus", ring.Reduce(r, r.Mul(a, l.Modulus), m), r.Zero())
	})
}

func TestTableAgreesWithPowersOfIntegers(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		coefficients, m := rapid.SliceOfN(rt.Integers(90), 0, 6).Draw(t, "P"), rapid.IntRange(1, 60).Draw(t, "m")
		var want Table
		for x := range m {
			sum := new(big.Int)
			for i, c := range coefficients {
				term := new(big.Int).Exp(rt.Int(x), rt.Int(i), nil)
				sum.Add(sum, term.Mul(term, c))
			}
			if want.Values = append(want.Values, int(sum.Mod(sum, rt.Int(m)).Int64())); sum.Sign() == 0 {
				want.Solutions = append(want.Solutions, x)
			}
		}
		rt.Want(t, rt.Show(want), Tabulate(coefficients, m, nil))
	})
	rt.Want(t, "true", rt.Panics(func() { Tabulate(nil, 0, nil) }))
}
