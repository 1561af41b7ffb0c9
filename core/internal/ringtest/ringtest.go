// Package ringtest holds what the tests of core share: short ways to write
// values, generators of random ones, and a ring whose elements have type any.
package ringtest

import (
	"fmt"
	"math/big"
	"math/rand"
	"strings"

	"ardoise/core/ring"
)

// Int returns n as a big integer.
func Int(n int) *big.Int { return big.NewInt(int64(n)) }

// Digits returns an integer of exactly n digits in a base, fixed by seed.
func Digits(n, base int, seed int64) *big.Int {
	low := new(big.Int).Exp(Int(base), Int(n-1), nil)
	x := new(big.Int).Rand(rand.New(rand.NewSource(seed)), new(big.Int).Mul(low, Int(base-1)))
	return x.Add(x, low)
}

// Poly reads coefficients from degree 0 up, such as "-1 3/2 0 1".
func Poly(coefficients string) ring.Poly {
	var p ring.Poly
	for _, field := range strings.Fields(coefficients) {
		c, ok := new(big.Rat).SetString(field)
		if !ok {
			panic("ringtest: bad coefficient " + field)
		}
		p = append(p, c)
	}
	return ring.NewPoly(p...)
}

// Dense returns a polynomial with coefficients from 1 to bound−1, fixed by seed.
func Dense(degree int, bound *big.Int, seed int64) ring.Poly {
	source, p := rand.New(rand.NewSource(seed)), make(ring.Poly, degree+1)
	for i := range p {
		c := new(big.Int).Rand(source, new(big.Int).Sub(bound, Int(1)))
		p[i] = new(big.Rat).SetInt(c.Add(c, Int(1)))
	}
	return p
}

// Show writes values with spaces between them, a polynomial as its coefficients
// in brackets.
func Show(values ...any) string {
	texts := make([]string, len(values))
	for i, value := range values {
		texts[i] = fmt.Sprint(value)
		if p, ok := value.(ring.Poly); ok {
			coefficients := make([]string, len(p))
			for j, c := range p {
				coefficients[j] = c.RatString()
			}
			texts[i] = fmt.Sprint(coefficients)
		}
	}
	return strings.Join(texts, " ")
}

// List shows item(from), …, item(to).
func List[E any](from, to int, item func(int) E) string {
	var values []any
	for i := from; i <= to; i++ {
		values = append(values, item(i))
	}
	return Show(values...)
}

// A Failer is a *testing.T or a *rapid.T.
type Failer interface {
	Helper()
	Fatalf(format string, arguments ...any)
}

// Want fails unless [Show] writes the values as want.
func Want(t Failer, want string, values ...any) {
	t.Helper()
	if got := Show(values...); got != want {
		t.Fatalf("got %s, want %s", got, want)
	}
}

// Same fails unless got and want are equal in r.
func Same[E any](t Failer, r ring.Ring[E], what string, got, want E) {
	if !r.Equal(got, want) {
		t.Helper()
		t.Fatalf("%s: got %s, want %s", what, Show(got), Show(want))
	}
}

// Panics reports whether call panics.
func Panics(call func()) (panicked bool) {
	defer func() { panicked = recover() != nil }()
	call()
	return false
}

// Interrupt abandons call at its first pulse, then at its second, its fourth and
// so on, until it finishes. It fails if call never pulses.
func Interrupt(t Failer, meter *ring.Meter, call func()) {
	t.Helper()
	defer func() { meter.Pulse = nil }()
	for allowed := 1; ; allowed *= 2 {
		pulses := 0
		meter.Pulse = func() {
			if pulses++; pulses == allowed {
				panic("abandoned")
			}
		}
		switch panicked := Panics(call); {
		case panicked && pulses != allowed:
			t.Fatalf("the call panicked by itself")
		case !panicked && allowed == 1:
			t.Fatalf("the call never pulsed")
		case !panicked:
			return
		}
	}
}
