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

func ExampleTrace_LCM() {
	fmt.Println(euclid.Classic(ring.Z(nil), big.NewInt(84), big.NewInt(60)).LCM())
	// Output: 420
}

func ExampleFromQuotients() {
	e := euclid.FromQuotients([]*big.Int{big.NewInt(3), big.NewInt(7), big.NewInt(16)}, nil)
	fmt.Println(e.Convergent(3))
	// Output: 355 113
}

func ExampleSolveInNaturals() {
	s := euclid.SolveInNaturals(big.NewInt(7), big.NewInt(9), big.NewInt(100), nil)
	fmt.Println(s.Count, "solutions, for k from", s.Least, "to", s.Most)
	fmt.Println(s.X.At(s.Least), s.Y.At(s.Least))
	fmt.Println(s.X.At(s.Most), s.Y.At(s.Most))
	// Output:
	// 2 solutions, for k from -44 to -43
	// 4 8
	// 13 1
}
