package division_test

import (
	"fmt"
	"math/big"

	"ardoise/core/division"
	"ardoise/core/ring"
)

func ExampleLong() {
	// X³ + 2X + 5 by 3X + 1 over F₇.
	c := func(n int64) *big.Rat { return big.NewRat(n, 1) }
	r := ring.Over(ring.Fp(big.NewInt(7), nil))
	t := division.Long(r, ring.NewPoly(c(5), c(2), c(0), c(1)), ring.NewPoly(c(1), c(3)))
	for k := 1; k <= t.Steps(); k++ {
		term := t.Step(k).Term
		fmt.Printf("%s·X^%d\n", term.Lead().RatString(), term.Degree())
	}
	fmt.Println("remainder", t.Remainder().Lead().RatString())
	// Output:
	// 5·X^2
	// 3·X^1
	// 2·X^0
	// remainder 3
}

func ExampleIncreasing() {
	a := ring.NewPoly(big.NewRat(2, 1), big.NewRat(1, 1))                    // 2 + X
	b := ring.NewPoly(big.NewRat(1, 1), big.NewRat(-1, 1), big.NewRat(1, 1)) // 1 − X + X²
	t := division.Increasing(ring.Over(ring.Q(nil)), a, b, 3)
	fmt.Println(t.Quotient(), t.Remainder())
	// Output: [2/1 3/1 1/1 -2/1] [-3/1 2/1]
}
