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
