package ring_test

import (
	"fmt"
	"math/big"

	"ardoise/core/ring"
)

func Example() {
	// (X + 1)² in F₂[X].
	k := ring.Fp(big.NewInt(2), nil)
	p := ring.NewPoly(k.One(), k.One())
	for _, c := range ring.Over(k).Mul(p, p) {
		fmt.Print(c.RatString(), " ")
	}
	// Output: 1 0 1
}

func ExampleMeter() {
	meter := new(ring.Meter)
	r := ring.Modulo(ring.Z(meter), big.NewInt(7))
	product := r.Mul(big.NewInt(3), big.NewInt(5))
	fmt.Printf("%v %+v", product, meter.Count())
	// Output: 1 {Adds:0 Muls:1 Divs:1}
}
