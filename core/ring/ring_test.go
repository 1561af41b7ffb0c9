package ring_test

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	rt "ardoise/core/internal/ringtest"
	"ardoise/core/ring"
)

func laws[E any](t *rapid.T, r ring.Ring[E], x, y, z E) {
	before := rt.Show(x, y, z)
	rt.Same(t, r, "x + 0", r.Add(x, r.Zero()), x)
	rt.Same(t, r, "1·x", r.Mul(r.One(), x), x)
	rt.Same(t, r, "x − y", r.Sub(x, y), r.Add(r.Neg(y), x))
	rt.Same(t, r, "xy", r.Mul(x, y), r.Mul(y, x))
	rt.Same(t, r, "xyz", r.Mul(r.Mul(x, y), z), r.Mul(x, r.Mul(y, z)))
	rt.Same(t, r, "x(y + z)", r.Mul(x, r.Add(y, z)), r.Add(r.Mul(x, y), r.Mul(x, z)))
	rt.Want(t, rt.Show(true, rt.Show(x) == rt.Show(y)), r.IsZero(r.Add(x, r.Neg(x))), r.Equal(x, y))
	rt.Want(t, before, x, y, z)
}

func TestRingLaws(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r, elements := rt.AnyRing(t, 200, 6)
		x, y, z, m := elements.Draw(t, "x"), elements.Draw(t, "y"), elements.Draw(t, "z"), elements.Draw(t, "m")
		laws(t, r, x, y, z)
		if r.IsZero(m) {
			rt.Want(t, "true", rt.Panics(func() { r.DivMod(x, m) }))
			return
		}
		laws(t, ring.Modulo(r, m), ring.Reduce(r, x, m), ring.Reduce(r, y, m), ring.Reduce(r, z, m))

		q, rest := r.DivMod(x, m)
		rt.Same(t, r, "mq + r", r.Add(r.Mul(m, q), rest), x)
		switch normal := r.Mul(r.Normalizer(m), m).(type) {
		case *big.Int:
			rt.Want(t, "true true", rest.(*big.Int).Sign() >= 0, rest.(*big.Int).Cmp(normal) < 0)
		case ring.Poly:
			rt.Want(t, "true 1/1", r.Size(rest) < r.Size(m), normal.Lead())
		}
	})
}

func TestEverySmallPrimeField(t *testing.T) {
	for _, p := range []int64{2, 3, 5, 7, 31} {
		k := ring.Fp(big.NewInt(p), nil)
		for a := range p {
			for b := range p {
				x, y := big.NewRat(a, 1), big.NewRat(b, 1)
				rt.Want(t, rt.Show((a+b)%p, (a-b+p)%p, a*b%p), k.Add(x, y).RatString(), k.Sub(x, y).RatString(), k.Mul(x, y).RatString())
				if b > 0 {
					image, _ := k.FromRat(big.NewRat(-a, b))
					rt.Same(t, k, "−a/b", image, k.Mul(k.Neg(x), k.Inv(y)))
					rt.Same(t, k, "b/b", k.Mul(y, k.Inv(y)), k.One())
				}
			}
		}
		_, ok := k.FromRat(big.NewRat(1, p))
		rt.Want(t, "false true", ok, rt.Panics(func() { k.Inv(k.Zero()) }))
	}
}

func TestLongOperationsPulseBetweenPieces(t *testing.T) {
	pulses := 0
	meter := &ring.Meter{Pulse: func() { pulses++ }}
	z := ring.Z(meter)
	a, b := rt.Digits(900_000, 2, 1), rt.Digits(300_000, 2, 2)
	for _, a := range []*big.Int{a, z.Neg(a)} {
		for _, b := range []*big.Int{b, z.Neg(b)} {
			rt.Same(t, z, "product", z.Mul(b, a), new(big.Int).Mul(a, b))
			q, r := z.DivMod(a, b)
			rt.Same(t, z, "quotient", q, new(big.Int).Div(a, b))
			rt.Same(t, z, "remainder", r, new(big.Int).Mod(a, b))
		}
	}
	rt.Want(t, "{0 4 4} true", meter.Count(), pulses > 80)
}

func TestCoefficientsAreBounded(t *testing.T) {
	q := ring.Q(&ring.Meter{MaxBits: 8})
	for _, x := range []*big.Rat{big.NewRat(16, 1), big.NewRat(1, 16)} {
		func() {
			defer func() { rt.Want(t, ring.ErrTooLarge.Error(), recover()) }()
			q.Mul(x, x)
		}()
	}
	rt.Want(t, "255/1", q.Mul(big.NewRat(15, 1), big.NewRat(17, 1)))
}

func TestPartOwnsTheProgress(t *testing.T) {
	meter := new(ring.Meter)
	meter.Part(0, 4, func() {
		meter.Report(9, 10)
		rt.Want(t, "0", meter.Progress)
	})
	rt.Want(t, "0.25 true", meter.Progress, rt.Panics(func() { meter.Part(1, 4, func() { panic("abandoned") }) }))
	meter.Report(1, 2)
	rt.Want(t, "0.5", meter.Progress)
}
