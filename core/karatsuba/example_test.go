package karatsuba_test

import (
	"fmt"
	"math/big"

	"ardoise/core/karatsuba"
	"ardoise/core/ring"
)

func ExampleMultiply() {
	t := karatsuba.Multiply(ring.Z(nil), big.NewInt(1234), big.NewInt(5678), karatsuba.Options{})
	for _, call := range t.Root().Children() {
		fmt.Println(call.X, "×", call.Y, "=", call.Product)
	}
	terms := t.Root().Terms()
	fmt.Println(terms.High, "+", terms.Shifted, "+", terms.BD, "=", t.Product())
	// Output:
	// 12 × 56 = 672
	// 34 × 78 = 2652
	// 46 × 134 = 6164
	// 6720000 + 284000 + 2652 = 7006652
}

func ExampleMultiply_carry() {
	t := karatsuba.Multiply(ring.Z(nil), big.NewInt(1234), big.NewInt(5678), karatsuba.Options{Method: karatsuba.Carry})
	s, terms := t.Root().Split(), t.Root().Terms()
	fmt.Println("α, s, β, t:", s.Alpha, s.S, s.Beta, s.T)
	fmt.Println("st, αt + βs, N:", terms.ST, terms.Cross, terms.N)
	for _, level := range t.Levels() {
		fmt.Println(level.Calls, "of width", level.Widest)
	}
	// Output:
	// α, s, β, t: 0 46 1 34
	// st, αt + βs, N: 1564 46 6164
	// 1 of width 4
	// 3 of width 2
	// 9 of width 1
}
