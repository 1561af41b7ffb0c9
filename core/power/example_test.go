package power_test

import (
	"fmt"
	"math/big"

	"ardoise/core/power"
	"ardoise/core/ring"
)

func ExampleRaise() {
	t := power.Raise(ring.Z(nil), big.NewInt(3), big.NewInt(13), power.Recursive)
	for k := 1; k <= t.Steps(); k++ {
		fmt.Printf("3^%v = %v\n", t.Row(k).Exponent, t.Row(k).Value)
	}
	fmt.Println(t.Multiplications(), "multiplications")
	// Output:
	// 3^1 = 3
	// 3^3 = 27
	// 3^6 = 729
	// 3^13 = 1594323
	// 5 multiplications
}

func ExampleModulo() {
	t, inverse := power.Modulo(ring.Z(nil), big.NewInt(3), big.NewInt(-2), big.NewInt(7), power.Iterative)
	fmt.Println(inverse.Result.Value, t.Power())
	// Output: 5 4
}
