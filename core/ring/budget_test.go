package ring_test

import (
	"errors"
	"fmt"
	"math/big"
	"testing"

	"ardoise/core/division"
	"ardoise/core/euclid"
	rt "ardoise/core/internal/ringtest"
	"ardoise/core/ring"
)

// sparse returns the sum of the terms cXⁿ, given as c, n, c, n, …
func sparse(k ring.Field, terms ...int) (p ring.Poly) {
	for i := 0; i < len(terms); i += 2 {
		c, _ := k.FromRat(big.NewRat(int64(terms[i]), 1))
		p = ring.Over(k).Add(p, ring.Monomial(c, terms[i+1]))
	}
	return p
}

func fields(meter *ring.Meter) []ring.Field {
	return []ring.Field{ring.Q(meter), ring.Fp(rt.Int(2), meter), ring.Fp(rt.Int(65537), meter), ring.Fp(rt.Int(1<<61-1), meter)}
}

// Since X³ ≡ 1 modulo X² + X + 1, and gcd(Xᵐ − 1, Xⁿ − 1) = X^gcd(m, n) − 1.
func TestSparseProblemsOfHighDegreeTakeLittleWork(t *testing.T) {
	meter := new(ring.Meter)
	for _, k := range fields(meter) {
		r := ring.Over(k)
		err := meter.Within(ring.Patience/2, func() {
			for _, n := range []int{2026, 10_000} {
				a, b := sparse(k, 1, n), sparse(k, 1, 2, 1, 1, 1, 0)
				rt.Same(t, r, "remainder", division.Long(r, a, b).Remainder(), sparse(k, 1, 1))
			}
			for _, c := range [][3]int{{90, 42, 6}, {10_000, 6181, 1}, {9996, 7000, 28}} {
				a, b := sparse(k, 1, c[0], -1, 0), sparse(k, 1, c[1], -1, 0)
				d, u, v := euclid.Classic(r, a, b).Bezout()
				rt.Same(t, r, "gcd", d, sparse(k, 1, c[2], -1, 0))
				rt.Same(t, r, "au + bv", r.Add(r.Mul(a, u), r.Mul(b, v)), d)
			}
		})
		if err != nil {
			t.Errorf("characteristic %v: %v", k.Characteristic(), err)
		}
	}
}

func TestABudgetEndsALongRunAtTheSamePlace(t *testing.T) {
	p := rt.Int(65537)
	a, b := rt.Dense(10_000, p, 1), rt.Dense(9_999, p, 2)
	var counts []ring.Count
	for _, meter := range []*ring.Meter{{}, {Pulse: func() {}}} {
		r := ring.Over(ring.Fp(p, meter))
		if err := meter.Within(ring.Patience/20, func() { euclid.Classic(r, a, b) }); !errors.Is(err, ring.ErrTooMuchWork) {
			t.Fatalf("got %v", err)
		}
		counts = append(counts, meter.Count())
		rt.Want(t, "19999", r.Mul(a, b).Degree()) // the budget is lifted
	}
	rt.Want(t, rt.Show(counts[0]), counts[1])
}

func TestBudgetsNestAndLetOtherPanicsThrough(t *testing.T) {
	meter := new(ring.Meter)
	spend := func() { meter.Spend(1000) }
	var inner error
	outer := meter.Within(5000, func() { inner = meter.Within(500, spend) })
	rt.Want(t, "ring: too much work <nil>", inner, outer)
	inner = nil
	outer = meter.Within(500, func() { inner = meter.Within(5000, spend) })
	rt.Want(t, "<nil> ring: too much work", inner, outer)
	rt.Want(t, "true", rt.Panics(func() { inner = meter.Within(500, func() { panic("cancelled") }) }))

	ran := false
	outer = (*ring.Meter)(nil).Within(0, func() { ran = true })
	rt.Want(t, "<nil> true", outer, ran)
}

// BenchmarkPatience times problems that use up the budget, or come close. In
// WebAssembly the slowest should take about two seconds.
func BenchmarkPatience(b *testing.B) {
	meter := &ring.Meter{MaxBits: 33_220}
	long := new(big.Int).Sub(new(big.Int).Exp(rt.Int(10), rt.Int(300), nil), rt.Int(69))
	for _, k := range append(fields(meter), ring.Fp(long, meter)) {
		r, bound := ring.Over(k), k.Characteristic()
		if bound.Sign() == 0 {
			bound = rt.Int(3)
		}
		dense := func(degree int) ring.Poly { return rt.Dense(degree, bound, int64(degree)) }
		x, y, half, short := dense(10_000), dense(9_999), dense(5_000), dense(60)
		if bound.BitLen() == 2 && k.Characteristic().Sign() > 0 {
			x[7], y[9_990], half[4_000], short[50] = k.Zero(), k.Zero(), k.Zero(), k.Zero()
		}
		for _, c := range []struct {
			name string
			run  func()
		}{
			{"division-by-half", func() { division.Long(r, x, half) }},
			{"division-by-short", func() { division.Long(r, x, short) }},
			{"division-by-sparse", func() { division.Long(r, x, sparse(k, 1, 5000, 1, 1, 1, 0)) }},
			{"bezout-dense", func() { euclid.Classic(r, x, y).Bezout() }},
			{"bezout-half", func() { euclid.Classic(r, x, half).Bezout() }},
			{"bezout-sparse", func() { euclid.Classic(r, sparse(k, 1, 10_000, 1, 37, 1, 0), sparse(k, 1, 7001, 1, 3, 1, 0)).Bezout() }},
		} {
			b.Run(fmt.Sprintf("%d-bits/%s", k.Characteristic().BitLen(), c.name), func(b *testing.B) {
				for b.Loop() {
					var err error
					tooLarge := rt.Panics(func() { err = meter.Within(ring.Patience, c.run) })
					if err != nil || tooLarge {
						b.ReportMetric(1, "refused")
					}
				}
			})
		}
	}
}
