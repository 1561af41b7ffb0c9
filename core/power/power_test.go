package power

import (
	"math/big"
	"math/bits"
	"testing"

	"pgregory.net/rapid"

	rt "ardoise/core/internal/ringtest"
	"ardoise/core/ring"
)

var (
	z       = ring.Z(nil)
	methods = []Method{Recursive, Iterative, Naive}
)

func TestCourseValues(t *testing.T) {
	rt.Want(t, "4 5", Raise(z, rt.Int(2), rt.Int(16), Recursive).Multiplications(), Raise(z, rt.Int(2), rt.Int(13), Recursive).Multiplications())
	for _, method := range methods {
		rt.Want(t, "1594323 1", Raise(z, rt.Int(3), rt.Int(13), method).Power(), Raise(z, rt.Int(0), rt.Int(0), method).Power())
		for _, c := range [][4]int{{7, 560, 561, 1}, {3, -2, 7, 4}, {2, 0, 1, 0}, {-3, 3, 10, 3}, {5, 1, 3, 2}, {-2, -1, 7, 3}} {
			trace, inverse := Modulo(z, rt.Int(c[0]), rt.Int(c[1]), rt.Int(c[2]), method)
			rt.Want(t, rt.Show(c[3], c[1] < 0), trace.Power(), inverse != nil)
		}
		trace, inverse := Modulo(z, rt.Int(2), rt.Int(-1), rt.Int(10), method)
		rt.Want(t, "true 5", trace == nil, inverse.Witness)
		rt.Want(t, "true", rt.Panics(func() { Raise(z, rt.Int(2), rt.Int(-1), method) }))
	}
}

func TestEverySmallPower(t *testing.T) {
	for _, method := range methods {
		for a := -12; a <= 12; a++ {
			for n := range 70 {
				meter := new(ring.Meter)
				trace := Raise(ring.Z(meter), rt.Int(a), rt.Int(n), method)
				count := max(0, bits.Len(uint(n))+bits.OnesCount(uint(n))-2)
				if method == Naive {
					count = max(0, n-1)
				}
				want := new(big.Int).Exp(rt.Int(a), rt.Int(n), nil)
				rt.Want(t, rt.Show(want, count, count, count), trace.Power(), trace.Multiplications(), meter.Muls, trace.Ops(trace.Steps()).Muls)
			}
		}
	}
}

func TestEveryRow(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		euclidean, elements := rt.AnyRing(t, 100, 3)
		m := elements.Filter(func(m any) bool { return !euclidean.IsZero(m) }).Draw(t, "m")
		r, a := ring.Modulo(euclidean, m), ring.Reduce(euclidean, elements.Draw(t, "a"), m)
		n, method := rapid.IntRange(0, 100).Draw(t, "n"), rapid.SampledFrom(methods).Draw(t, "method")
		powers := []any{r.One()}
		for k := range n {
			powers = append(powers, r.Mul(powers[k], a))
		}
		trace := Raise(r, a, rt.Int(n), method)
		rt.Same(t, r, "power", trace.Power(), powers[n])
		for k := trace.Steps(); k >= 0; k-- {
			row := trace.Row(k)
			e := int(row.Exponent.Int64())
			rt.Same(t, r, "value", row.Value, powers[e])
			switch {
			case method == Recursive && k > 1:
				rt.Want(t, rt.Show(n>>(trace.Steps()-k), e%2 == 1, powers[e-e%2]), e, row.Odd, row.Square)
			case method == Iterative && k > 0:
				rt.Want(t, rt.Show(n%(1<<k), n>>(k-1)&1 == 1, powers[1<<(k-1)]), e, row.Odd, row.Square)
			}
		}
	})
}

func TestAtTheLimits(t *testing.T) {
	meter := new(ring.Meter)
	a, n, m := rt.Digits(2500, 10, 1), rt.Digits(2500, 10, 2), rt.Digits(2500, 10, 3)
	want := new(big.Int).Exp(a, n, m)
	for _, method := range []Method{Recursive, Iterative} {
		trace, _ := Modulo(ring.Z(meter), a, n, m, method)
		rt.Same(t, z, "power", trace.Power(), want)
		var row Row[*big.Int]
		rt.Interrupt(t, meter, func() { row = trace.Row(511) })
		rt.Same(t, z, "row", row.Value, new(big.Int).Exp(a, row.Exponent, m))
	}
	a = rt.Int(2_000_000_011)
	rt.Same(t, z, "naive", Raise(z, a, rt.Int(10_000), Naive).Row(7777).Value, new(big.Int).Exp(a, rt.Int(7777), nil))
}
