package euclid

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	rt "ardoise/core/internal/ringtest"
	"ardoise/core/ring"
)

func TestInverseCourseValues(t *testing.T) {
	for want, c := range map[string][2]int{
		"1 2 2 | 7 5 2 1 | 1 1 3 7 | 3 2":           {5, 7},
		"2 3 | 7 3 1 | 1 2 7 | 5 2":                 {3, 7},
		"3 1 2 2 | 26 7 5 2 1 | 1 3 4 11 26 | 15 4": {7, 26},
		"7 | 7 1 | 1 7 | 1 0":                       {8, 7},
		" | 1 | 1 | 0 -1":                           {3, 1},
		" | 5 | 1 | <nil> <nil>":                    {0, 5},
	} {
		table := Invert(rt.Int(c[0]), rt.Int(c[1]), nil)
		n := table.Divisions()
		x, _ := table.Inverse()
		rt.Want(t, want, rt.List(1, n, table.Quotient), "|", rt.List(0, n, table.Remainder), "|", rt.List(0, n, table.S), "|", x, table.Multiple())
	}
	x, _ := Invert(rt.Int(-50), rt.Int(83), nil).Inverse()
	rt.Want(t, "78 true", x, rt.Panics(func() { Invert(x, rt.Int(-7), nil) }))
}

func checkTable(t rt.Failer, a, m *big.Int) {
	table := Invert(a, m, nil)
	product := [2][2]*big.Int{{z.One(), z.Zero()}, {z.Zero(), z.One()}}
	for i := 1; i <= table.Divisions(); i++ {
		q := table.Quotient(i)
		rt.Same(t, z, "S", table.S(i), z.Add(z.Mul(q, table.S(i-1)), table.S(i-2)))
		for j, row := range product {
			product[j] = [2]*big.Int{z.Add(z.Mul(row[0], q), row[1]), row[0]}
			rt.Same(t, z, "left column", table.Product(i)[j][0], product[j][0])
			rt.Same(t, z, "right column", table.Product(i)[j][1], product[j][1])
		}
	}
	x, _ := table.Inverse()
	rt.Want(t, rt.Show(new(big.Int).ModInverse(ring.Reduce(z, a, m), m)), x)
	rt.Same(t, z, "witness", z.Mul(table.Witness(), table.GCD()), m)
}

func TestEverySmallInverse(t *testing.T) {
	for m := 2; m <= 200; m++ {
		for a := -3; a <= m+3; a++ {
			checkTable(t, rt.Int(a), rt.Int(m))
		}
	}
}

func TestLongInverses(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		checkTable(t, rt.Integers(900).Draw(t, "a"), z.Add(abs(rt.Integers(900).Draw(t, "m")), rt.Int(2)))
	})
}

func TestContinuedFractions(t *testing.T) {
	f := ContinuedFraction(rt.Int(-17), rt.Int(12), nil)
	rt.Want(t, "-2 1 1 2 2", rt.List(1, f.Divisions(), f.Quotient))
	for a := -40; a <= 40; a++ {
		for b := -40; b <= 40; b++ {
			if b != 0 {
				checkFraction(t, rt.Int(a), rt.Int(b))
			}
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		checkFraction(t, rt.Integers(600).Draw(t, "a"), z.Add(abs(rt.Integers(600).Draw(t, "b")), z.One()))
	})
}

func checkFraction(t rt.Failer, a, b *big.Int) {
	f := ContinuedFraction(a, b, nil)
	previous, current := [2]*big.Int{z.Zero(), z.One()}, [2]*big.Int{z.One(), z.Zero()}
	for i := 1; i <= f.Divisions(); i++ {
		q, rest := z.DivMod(f.Remainder(i-1), f.Remainder(i))
		rt.Same(t, z, "quotient", f.Quotient(i), q)
		rt.Same(t, z, "remainder", f.Remainder(i+1), rest)
		previous, current = current, [2]*big.Int{z.Add(z.Mul(q, current[0]), previous[0]), z.Add(z.Mul(q, current[1]), previous[1])}
		numerator, denominator := f.Convergent(i)
		rt.Same(t, z, "numerator", numerator, current[0])
		rt.Same(t, z, "denominator", denominator, current[1])
	}
	want := new(big.Rat).SetFrac(a, b)
	rt.Want(t, rt.Show(want.Num(), want.Denom()), current[0], current[1])
}
