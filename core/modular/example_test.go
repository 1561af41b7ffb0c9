package modular_test

import (
	"fmt"
	"math/big"

	"ardoise/core/modular"
	"ardoise/core/ring"
)

func ExampleMul() {
	r := modular.Mul(ring.Z(nil), big.NewInt(12), big.NewInt(-1), big.NewInt(7))
	fmt.Printf("%v·%v = %v = %v·7 + %v", r.A.Value, r.B.Value, r.Result.Raw, r.Result.Quotient, r.Result.Value)
	// Output: 5·6 = 30 = 4·7 + 2
}

func ExampleInverse() {
	i := modular.Inverse(ring.Z(nil), big.NewInt(7), big.NewInt(26))
	fmt.Printf("7·%v + 26·%v = %v, so the inverse is %v", i.U, i.V, i.D, i.Result.Value)
	// Output: 7·-11 + 26·3 = 1, so the inverse is 15
}
