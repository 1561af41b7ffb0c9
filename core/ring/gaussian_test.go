package ring_test

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	"ardoise/core/euclid"
	rt "ardoise/core/internal/ringtest"
	"ardoise/core/modular"
	"ardoise/core/ring"
)

func gaussian(re, im int) ring.Gaussian { return ring.Gaussian{Re: rt.Int(re), Im: rt.Int(im)} }

// square returns the Gaussian integers whose parts are from −n to n.
func square(n int) (all []ring.Gaussian) {
	for re := -n; re <= n; re++ {
		for im := -n; im <= n; im++ {
			all = append(all, gaussian(re, im))
		}
	}
	return all
}

func complexOf(x ring.Gaussian) complex128 {
	return complex(float64(x.Re.Int64()), float64(x.Im.Int64()))
}

func TestGaussianCourseValues(t *testing.T) {
	zi := ring.Zi(nil)
	q, r := zi.DivMod(gaussian(27, -23), gaussian(8, 1))
	rt.Want(t, "{3 -3} {0 -2} {2 1}", q, r, euclid.Classic(zi, gaussian(11, 3), gaussian(1, 8)).GCD())
	q, _ = zi.DivMod(gaussian(1, -1), gaussian(2, 0)) // a tie in both parts
	rt.Want(t, "{0 -1} true", q, rt.Panics(func() { zi.DivMod(zi.One(), zi.Zero()) }))
}

func TestGaussianArithmeticAgreesWithComplexNumbers(t *testing.T) {
	zi := ring.Zi(nil)
	for _, a := range square(7) {
		for _, b := range square(4) {
			x, y := complexOf(a), complexOf(b)
			if complexOf(zi.Mul(a, b)) != x*y || complexOf(zi.Add(a, b)) != x+y || complexOf(zi.Sub(a, b)) != x-y || complexOf(zi.Neg(a)) != -x {
				t.Fatalf("%v and %v", a, b)
			}
			if y == 0 {
				continue
			}
			q, r := zi.DivMod(a, b)
			nearest := func(part float64) float64 { return math.Ceil(part - 0.5 - 1e-9) }
			if want := complex(nearest(real(x/y)), nearest(imag(x/y))); complexOf(q) != want || complexOf(r) != x-y*want || zi.Size(r) >= zi.Size(b) {
				t.Fatalf("%v by %v gives %v and %v", a, b, q, r)
			}
			rt.Same(t, zi, "sum modulo b", modular.Add(zi, a, a, b).Result.Value, ring.Reduce(zi, zi.Add(a, a), b))
		}
	}
}

// A common divisor that is a combination of a and b is a gcd.
func TestEuclidRunsOnGaussianIntegers(t *testing.T) {
	zi := rt.Boxed(ring.Zi(new(ring.Meter)))
	check := func(t rt.Failer, a, b ring.Gaussian) {
		trace := euclid.Classic[any](zi, a, b)
		d, u, v := trace.Bezout()
		rt.Same(t, zi, "au + bv", zi.Add(zi.Mul(a, u), zi.Mul(b, v)), d)
		m := trace.Matrix(trace.Divisions())
		rt.Same(t, zi, "second row", zi.Add(zi.Mul(m[1][0], a), zi.Mul(m[1][1], b)), zi.Zero())
		if g := d.(ring.Gaussian); !zi.IsZero(a) || !zi.IsZero(b) {
			rt.Want(t, "{0 0} {0 0} true", ring.Reduce[any](zi, a, d), ring.Reduce[any](zi, b, d), g.Re.Sign() > 0 && g.Im.Sign() >= 0)
		}
	}
	for _, a := range square(4) {
		for _, b := range square(4) {
			check(t, a, b)
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		draw := func() ring.Gaussian {
			return ring.Gaussian{Re: rt.Integers(200).Draw(t, "re"), Im: rt.Integers(200).Draw(t, "im")}
		}
		check(t, draw(), draw())
	})
}
