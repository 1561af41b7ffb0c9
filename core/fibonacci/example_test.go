package fibonacci_test

import (
	"fmt"
	"math/big"

	"ardoise/core/fibonacci"
)

func ExampleNaive() {
	for _, t := range []*fibonacci.Tree{fibonacci.Naive(10, nil), fibonacci.Memoised(10, nil)} {
		fmt.Println(t.Value(), "in", t.Calls(t.Steps()), "calls")
	}
	// Output:
	// 55 in 177 calls
	// 55 in 19 calls
}

func ExampleBinet() {
	t := fibonacci.Binet(10, nil)
	fmt.Printf("φ¹⁰ = (%v + %v√5)/2, so F₁₀ = %v", t.Power().P, t.Power().Q, t.Value())
	// Output: φ¹⁰ = (123 + 55√5)/2, so F₁₀ = 55
}

func ExampleStart() {
	lucas := fibonacci.Start{U0: big.NewInt(2), U1: big.NewInt(1)}
	fmt.Println(lucas.Iterative(10, nil).Value())
	fmt.Println(fibonacci.Matrix(10, nil).From(lucas, nil))
	// Output:
	// 123
	// 123 199
}
