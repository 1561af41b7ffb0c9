package order_test

import (
	"fmt"
	"math/big"

	"ardoise/core/order"
)

func ExampleOf() {
	unit, _ := order.Of(big.NewInt(3), big.NewInt(13), nil)
	fmt.Println("order", unit.Order())
	c, _ := order.Of(big.NewInt(2), big.NewInt(12), nil)
	fmt.Println("tail", c.Tail, "length", c.Length, "power", c.Power(big.NewInt(100)))
	// Output:
	// order 3
	// tail 2 length 2 power 4
}

func ExampleTower() {
	three := big.NewInt(3)
	levels, _ := order.Tower(three, []*big.Int{three, three, three}, big.NewInt(100), nil)
	for _, l := range levels {
		fmt.Printf("%v^%v ≡ %v (mod %v), in a cycle of %v\n", l.A, l.Exponent, l.Value, l.M, l.Length)
	}
	// Output:
	// 3^7 ≡ 87 (mod 100), in a cycle of 20
	// 3^3 ≡ 7 (mod 20), in a cycle of 4
	// 3^1 ≡ 3 (mod 4), in a cycle of 2
}
