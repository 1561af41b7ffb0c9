package division_test

import (
	"fmt"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"ardoise/core/division"
)

func ExampleInteger() {
	trace := division.Integer(big.NewInt(-1234), big.NewInt(7), nil)
	for k := 1; k <= trace.Places(); k++ {
		fmt.Println(trace.Place(k).Term, trace.Place(k).Rest)
	}
	fmt.Println(trace.Result())
	// Output:
	// -200 166
	// 20 26
	// 3 5
	// -177 5
}

func checkPlaces(t interface{ Fatalf(string, ...any) }, a, b *big.Int) {
	trace := division.Integer(a, b, nil)
	for k := 1; k <= trace.Places(); k++ {
		p := trace.Place(k)
		sum := new(big.Int).Mul(b, p.Quotient)
		if sum.Add(sum, p.Rest).Cmp(a) != 0 || p.Rest.Sign() < 0 || p.Rest.Cmp(p.Stride) >= 0 {
			t.Fatalf("%v by %v: place %d is %+v", a, b, k, p)
		}
		if p.Hops > 9 || p.Hops < -10 || k > 1 && p.Hops < 0 || k == 1 && trace.Places() > 1 && p.Hops == 0 {
			t.Fatalf("%v by %v: place %d takes %d hops", a, b, k, p.Hops)
		}
	}
	wantQ, wantR := new(big.Int).DivMod(a, b, new(big.Int))
	if q, r := trace.Result(); q.Cmp(wantQ) != 0 || r.Cmp(wantR) != 0 {
		t.Fatalf("%v by %v: got %v and %v", a, b, q, r)
	}
}

func TestSmallIntegers(t *testing.T) {
	for a := int64(-320); a <= 320; a++ {
		for b := int64(1); b <= 33; b++ {
			checkPlaces(t, big.NewInt(a), big.NewInt(b))
			checkPlaces(t, big.NewInt(a), big.NewInt(-b))
		}
	}
}

func TestLongIntegers(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		draw := func(name string) *big.Int {
			x := new(big.Int).SetBytes(rapid.SliceOfN(rapid.Byte(), 0, 80).Draw(t, name))
			if x.Add(x, big.NewInt(1)); rapid.Bool().Draw(t, "negative") {
				x.Neg(x)
			}
			return x
		}
		checkPlaces(t, draw("a"), draw("b"))
	})
}
