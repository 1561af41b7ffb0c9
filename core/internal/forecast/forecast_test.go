package forecast_test

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"ardoise/core/internal/forecast"
	"ardoise/core/internal/fraction"
	rt "ardoise/core/internal/ringtest"
	"ardoise/core/ring"
)

// plain is Q[X] with no limit: its runs say how long the coefficients truly get.
var plain = ring.Over(ring.Q(nil))

func refuses(limit int, look func(forecast.Forecast)) bool {
	return rt.Panics(func() { look(forecast.In(ring.Over(ring.Q(&ring.Meter{MaxBits: max(1, limit)})))) })
}

func longest(polys ...ring.Poly) (bits int) {
	for _, p := range polys {
		bits = max(bits, fraction.Longest(p))
	}
	return bits
}

func poly(t *rapid.T, degree int) ring.Poly {
	return rt.Polys(ring.Q(nil), degree).Filter(func(p ring.Poly) bool { return len(p) > 1 }).Draw(t, "polynomial")
}

func TestEuclidIsForeseenToTheBit(t *testing.T) {
	rt.Check(t, func(t *rapid.T) {
		a, b, common := poly(t, 12), poly(t, 12), poly(t, 2)
		a, b = plain.Mul(a, common), plain.Mul(b, common)
		bits := 0
		for x, y := a, b; len(y) > 0; {
			q, r := plain.DivMod(x, y)
			x, y, bits = y, r, max(bits, longest(q, r))
		}
		look := func(f forecast.Forecast) { f.Euclid(a, b) }
		if refuses(bits, look) || bits > 40 && !refuses(bits-1, look) {
			t.Fatalf("the longest coefficient has %d bits", bits)
		}
	})
}

func TestADivisionWithinTheLimitIsNeverRefused(t *testing.T) {
	rt.Check(t, func(t *rapid.T) {
		b, c := poly(t, 8), poly(t, 8)
		a := plain.Add(ring.Monomial(big.NewRat(1, 1), rapid.IntRange(8, 200).Draw(t, "degree")), poly(t, 100))
		if rapid.Bool().Draw(t, "cancels") {
			a, b = plain.Mul(a, c), plain.Mul(b, c)
		}
		q, r := plain.DivMod(a, b)
		if refuses(longest(a, q, r), func(f forecast.Forecast) { f.Division(a, b) }) {
			t.Fatalf("%s by %s is refused at %d bits", rt.Show(a), rt.Show(b), longest(a, q, r))
		}
	})
}

func TestAPowerWithinTheLimitIsNeverRefused(t *testing.T) {
	torsion := rapid.SampledFrom([]ring.Poly{rt.Poly("0 1"), rt.Poly("-1 1"), rt.Poly("1 1 1"), rt.Poly("1 0 1"), rt.Poly("1 -1 1 -1 1")})
	rt.Check(t, func(t *rapid.T) {
		a, m, n := poly(t, 3), poly(t, 4), rt.Int(rapid.IntRange(2, 700).Draw(t, "n"))
		if rapid.Bool().Draw(t, "roots of unity") {
			a, m, n = rt.Poly("0 1"), plain.One(), rt.Digits(50, 2, n.Int64())
			for _, factor := range rapid.SliceOfN(torsion, 1, 5).Draw(t, "factors") {
				m = plain.Mul(m, factor)
			}
		}
		a = ring.Reduce(plain, a, m)
		x, bits := plain.One(), longest(a, m)
		for i := n.BitLen() - 1; i >= 0; i-- {
			if x = plain.Mul(x, x); n.Bit(i) == 1 {
				x = plain.Mul(x, a)
			}
			q, r := plain.DivMod(x, m)
			x, bits = r, max(bits, longest(x, q, r))
		}
		if refuses(bits+8, func(f forecast.Forecast) { f.Power(a, n, m) }) {
			t.Fatalf("refused at %d bits", bits)
		}
	})
}

func TestOnlyQIsForeseen(t *testing.T) {
	a, b := rt.Poly("1 0 0 0 0 0 1"), rt.Poly("5 6")
	if !refuses(4, func(f forecast.Forecast) { f.Euclid(a, b) }) {
		t.Error("over Q, the remainder is 62281/46656")
	}
	if rt.Panics(func() { forecast.In(ring.Over(ring.Fp(rt.Int(7), &ring.Meter{MaxBits: 4}))).Euclid(a, b) }) {
		t.Error("over F7, nothing grows")
	}
}

func TestInterpolationFindsTheLeadingCoefficient(t *testing.T) {
	// Through (0, 0), (1, 0), (2, 0) and (3, 1/1000) goes X(X − 1)(X − 2)/6000, and 6000 has 13 bits.
	values, moduli := []string{"", "", "", "1/1000"}, []string{"0 1", "-1 1", "-2 1", "-3 1"}
	look := func(f forecast.Forecast) {
		f.Interpolation(4, func(i int) (any, any) { return rt.Poly(values[i]), rt.Poly(moduli[i]) })
	}
	if refuses(13, look) || !refuses(12, look) {
		t.Error("the limit does not fall between 12 and 13 bits")
	}
}
