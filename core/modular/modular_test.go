package modular

import (
	"testing"

	"pgregory.net/rapid"

	rt "ardoise/core/internal/ringtest"
	"ardoise/core/ring"
)

var z = ring.Z(nil)

func TestCourseValues(t *testing.T) {
	rt.Want(t, "[1/2 -1/2]", Inverse(ring.Over(ring.Q(nil)), rt.Poly("1 1"), rt.Poly("1 0 1")).Result.Value)
	f2 := ring.Over(ring.Fp(rt.Int(2), nil))
	rt.Want(t, "[0 1 0 1 0 0 1 1]", Inverse(f2, rt.Poly("1 1 0 0 1 0 1"), rt.Poly("1 1 0 1 1 0 0 0 1")).Result.Value)
	rt.Want(t, "78 false", Inverse(z, rt.Int(-50), rt.Int(83)).Result.Value, Inverse(z, rt.Int(0), rt.Int(5)).Exists)
}

func TestOnlyAProductDivides(t *testing.T) {
	r, a, m := ring.Z(new(ring.Meter)), rt.Int(12), rt.Int(7)
	rt.Want(t, "{2 0 0} {1 0 0} {0 1 1}", Add(r, a, a, m).Ops, Sub(r, a, a, m).Ops, Mul(r, a, a, m).Ops)
}

func TestBadModulus(t *testing.T) {
	for _, m := range []int{0, -5} {
		rt.Want(t, "true", rt.Panics(func() { Add(z, rt.Int(1), rt.Int(1), rt.Int(m)) }))
	}
}

func TestEverySmallRing(t *testing.T) {
	for m := 1; m <= 24; m++ {
		mod := func(x int) int { return (x%m + m) % m }
		for b := -m; b < 2*m; b++ {
			inverse := -1
			for x := range m {
				if mod(b*x) == mod(1) {
					inverse = x
				}
			}
			for a := -m; a < 2*m; a++ {
				x, y, n := rt.Int(a), rt.Int(b), rt.Int(m)
				rt.Want(t, rt.Show(mod(a+b), mod(a-b), mod(a*b)), Add(z, x, y, n).Result.Value, Sub(z, x, y, n).Result.Value, Mul(z, x, y, n).Result.Value)
				i, product := Div(z, x, y, n)
				rt.Want(t, rt.Show(inverse >= 0), i.Exists)
				if i.Exists {
					rt.Want(t, rt.Show(inverse, mod(a*inverse)), i.Result.Value, product.Result.Value)
				}
			}
		}
	}
}

func TestIntermediateValues(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r, elements := rt.AnyRing(t, 400, 7)
		a, b := elements.Draw(t, "a"), elements.Draw(t, "b")
		m := elements.Filter(func(m any) bool { return !r.IsZero(m) }).Draw(t, "m")
		if r.Equal(r.Normalizer(m), r.Neg(r.One())) {
			m = r.Neg(m)
		}
		reduces := func(x Reduction[any], raw any) {
			q, rest := r.DivMod(raw, m)
			rt.Want(t, rt.Show(raw, q, rest), x.Raw, x.Quotient, x.Value)
		}
		x, y := ring.Reduce(r, a, m), ring.Reduce(r, b, m)
		sum := Add(r, a, b, m)
		reduces(sum.A, a)
		reduces(sum.B, b)
		reduces(sum.Result, r.Add(x, y))
		reduces(Sub(r, a, b, m).Result, r.Sub(x, y))
		reduces(Mul(r, a, b, m).Result, r.Mul(x, y))

		i, quotient := Div(r, a, b, m)
		rt.Same(t, r, "Bézout", r.Add(r.Mul(y, i.U), r.Mul(m, i.V)), i.D)
		if i.Exists {
			reduces(i.Result, i.U)
			rt.Same(t, r, "b·(a/b)", ring.Reduce(r, r.Mul(b, quotient.Result.Value), m), x)
		} else {
			rt.Want(t, "true false", r.IsZero(ring.Reduce(r, r.Mul(b, i.Witness), m)), r.IsZero(ring.Reduce(r, i.Witness, m)))
		}
	})
}
