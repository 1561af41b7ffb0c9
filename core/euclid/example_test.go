package euclid_test

import (
	"fmt"
	"math/big"

	"ardoise/core/euclid"
	"ardoise/core/ring"
)

func ExampleClassic() {
	t := euclid.Classic(ring.Z(nil), big.NewInt(87), big.NewInt(24))
	for i := 1; i <= t.Divisions(); i++ {
		fmt.Printf("%v = %v·%v + %v\n", t.Remainder(i-1), t.Quotient(i), t.Remainder(i), t.Remainder(i+1))
	}
	d, u, v := t.Bezout()
	fmt.Printf("%v = %v·87 + %v·24\n", d, u, v)
	// Output:
	// 87 = 3·24 + 15
	// 24 = 1·15 + 9
	// 15 = 1·9 + 6
	// 9 = 1·6 + 3
	// 6 = 2·3 + 0
	// 3 = -3·87 + 11·24
}

func ExampleInvert() {
	fmt.Println(euclid.Invert(big.NewInt(7), big.NewInt(26), nil).Inverse())
	fmt.Println(euclid.Invert(big.NewInt(4), big.NewInt(26), nil).Witness())
	// Output:
	// 15 true
	// 13
}

func ExampleContinuedFraction() {
	f := euclid.ContinuedFraction(big.NewInt(-17), big.NewInt(12), nil)
	for i := 1; i <= f.Divisions(); i++ {
		numerator, denominator := f.Convergent(i)
		fmt.Printf("%v/%v ", numerator, denominator)
	}
	// Output: -2/1 -1/1 -3/2 -7/5 -17/12
}

func ExampleBinary() {
	t := euclid.Binary(big.NewInt(24), big.NewInt(87), nil)
	fmt.Println(t.GCD(), "in", t.Iterations(), "iterations")
	// Output: 3 in 7 iterations
}
