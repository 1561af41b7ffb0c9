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

func ExampleZi() {
	a := ring.Gaussian{Re: big.NewInt(27), Im: big.NewInt(-23)}
	b := ring.Gaussian{Re: big.NewInt(8), Im: big.NewInt(1)}
	q, r := ring.Zi(nil).DivMod(a, b)
	fmt.Println(q, r, r.Norm(), b.Norm())
	// Output: {3 -3} {0 -2} 4 65
}

func ExampleMeter_Within() {
	meter := new(ring.Meter)
	z, x := ring.Z(meter), big.NewInt(3)
	fmt.Println(meter.Within(1_000_000, func() {
		for range 100 {
			x = z.Mul(x, x)
		}
	}))
	// Output: ring: too much work
}
