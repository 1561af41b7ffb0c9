package congruence_test

import (
	"fmt"
	"math/big"

	"ardoise/core/congruence"
	"ardoise/core/ring"
)

func ExampleSolve() {
	l := congruence.Solve(ring.Z(nil), big.NewInt(8), big.NewInt(4), big.NewInt(12))
	fmt.Println("x ≡", l.X.Value, "modulo", l.Modulus)
	fmt.Println(l.D, "solutions modulo 12, the last of which is", l.Solution(big.NewInt(3)))
	// Output:
	// x ≡ 2 modulo 3
	// 4 solutions modulo 12, the last of which is 11
}

func ExampleTabulate() {
	p := []*big.Int{big.NewInt(-4), big.NewInt(0), big.NewInt(1)} // x² − 4
	fmt.Println(congruence.Tabulate(p, 15, nil).Solutions)
	// Output: [2 7 8 13]
}
