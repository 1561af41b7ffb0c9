package parse_test

import (
	"errors"
	"fmt"
	"math/big"

	"ardoise/core/parse"
	"ardoise/core/ring"
)

func ExampleInteger() {
	for _, text := range []string{"-1234", "1 234 567", "2⁶⁴ + 1", "F(30)"} {
		x, reading, _ := parse.Integer(text, nil)
		fmt.Println(x, reading.Differs)
	}
	// Output:
	// -1234 false
	// 1234567 true
	// 18446744073709551617 true
	// 832040 true
}

func ExamplePolynomial() {
	f, _, _ := parse.Polynomial(`\frac{1}{2}(x+1)²`, ring.Q(nil))
	fmt.Println(f)

	f, reading, _ := parse.Polynomial("5x^2 + x/2 + 1", ring.Fp(big.NewInt(5), nil))
	fmt.Println(f, reading.Vanished)
	// Output:
	// [1/2 1/1 1/2]
	// [1/1 3/1] [2]
}

func ExampleError() {
	text := "2 * 1,234"
	_, _, err := parse.Integer(text, nil)
	if e, ok := errors.AsType[*parse.Error](err); ok && e.Kind == parse.AmbiguousInteger {
		fmt.Println(text[e.Start:e.End], "could be", e.Instead)
	}
	// Output: 1,234 could be 1234
}

func ExampleList() {
	items, _ := parse.List("[2, x - 1, 0,5]")
	for _, item := range items {
		fmt.Println(item.Offset, item.Text)
	}
	// Output:
	// 1 2
	// 4 x - 1
	// 11 0,5
}

func ExampleRing() {
	for _, text := range []string{"ℤ", "Q[X]", `\mathbb{F}_7`, "GF(2^13-1)"} {
		name, _ := parse.Ring(text)
		fmt.Println(name)
	}
	// Output:
	// Z
	// Q
	// F7
	// F8191
}

func ExampleIndeterminate() {
	fmt.Printf("%q %q\n", parse.Indeterminate("𝑡² + 1"), parse.Indeterminate(`0x1F \times 2`))
	// Output: 't' '\x00'
}

func ExampleOneLine() {
	fmt.Println(parse.OneLine("31415926\n53589793\n", false))
	fmt.Println(parse.OneLine("2\n3\n2\n", true))
	// Output:
	// 3141592653589793
	// 2; 3; 2
}
