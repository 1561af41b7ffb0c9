package crt_test

import (
	"fmt"
	"math/big"

	"ardoise/core/crt"
	"ardoise/core/ring"
)

func ExampleSolve() {
	t := crt.Solve(ring.Z(nil), []crt.Congruence[*big.Int]{
		{Residue: big.NewInt(2), Modulus: big.NewInt(3)},
		{Residue: big.NewInt(3), Modulus: big.NewInt(5)},
		{Residue: big.NewInt(2), Modulus: big.NewInt(7)},
	})
	for _, fold := range t.Folds {
		fmt.Println(fold.Result.Residue, "mod", fold.Result.Modulus)
	}
	// Output:
	// 8 mod 15
	// 23 mod 105
}
