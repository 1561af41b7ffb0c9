package congruence

import (
	"math"
	"math/big"

	"ardoise/core/ring"
)

// A Table solves P(x) ≡ 0 (mod m) by trying every x from 0 to m − 1. That is enough,
// because P(x) modulo m depends only on x modulo m.
type Table struct {
	Values    []int // Values[x] is P(x) modulo m
	Solutions []int // the x whose value is 0, rising
}

// Tabulate makes the table of the polynomial that has these coefficients, from degree 0
// up. It takes m·deg P multiplications. It panics unless 0 < m < 2³¹.
func Tabulate(coefficients []*big.Int, m int, meter *ring.Meter) Table {
	if m <= 0 || m > math.MaxInt32 {
		panic("congruence: modulus out of range")
	}
	z, modulus := ring.Z(meter), int64(m)
	reduced := make([]int64, len(coefficients))
	for i, c := range coefficients {
		reduced[i] = ring.Reduce(z, c, big.NewInt(modulus)).Int64()
	}
	t := Table{Values: make([]int, m)}
	for x := range m {
		if t.Values[x] = int(horner(reduced, int64(x), modulus)); t.Values[x] == 0 {
			t.Solutions = append(t.Solutions, x)
		}
		meter.Spend(2 * len(reduced))
		meter.Report(x+1, m)
	}
	return t
}

// horner returns c₀ + x(c₁ + x(c₂ + …)) modulo m.
func horner(c []int64, x, m int64) (value int64) {
	for i := len(c) - 1; i >= 0; i-- {
		value = (value*x + c[i]) % m
	}
	return value
}
