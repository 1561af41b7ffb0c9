package division

import (
	"math/big"
	"runtime"
	"testing"

	"pgregory.net/rapid"

	rt "ardoise/core/internal/ringtest"
	"ardoise/core/ring"
)

func TestCourseValues(t *testing.T) {
	q := ring.Over(ring.Q(nil))
	trace := Long(q, rt.Poly("-1 3/2 -1/2 1"), rt.Poly("5 2"))
	rt.Want(t, "[-1 3/2 -3] [-1 9] [-47/2]", rt.List(1, trace.Steps(), func(k int) ring.Poly { return trace.Step(k).Rest }))
	rt.Want(t, "[9/2 -3/2 1/2] [-47/2]", trace.Quotient(), trace.Remainder())

	trace = Long(ring.Over(ring.Fp(rt.Int(7), nil)), rt.Poly("5 2 0 1"), rt.Poly("1 3"))
	rt.Want(t, "[2 3 5] [3]", trace.Quotient(), trace.Remainder())

	trace = Long(q, rt.Poly("1 3"), rt.Poly("2"))
	rt.Want(t, "[1/2 3/2] []", trace.Quotient(), trace.Remainder())
	rt.Want(t, "true", rt.Panics(func() { Long(q, rt.Poly("1"), nil) }))
}

func check(t rt.Failer, r ring.Euclidean[any], a, b any) {
	trace := Long(r, a, b)
	n := trace.Steps()
	if n > max(0, r.Size(a)-r.Size(b)+1) || r.Size(trace.Remainder()) >= r.Size(b) {
		t.Fatalf("%d steps leave %s", n, rt.Show(trace.Remainder()))
	}
	rt.Same(t, r, "A", r.Add(r.Mul(b, trace.Quotient()), trace.Remainder()), a)
	for k := n; k >= 1; k-- {
		step, before := trace.Step(k), trace.Step(k-1).Rest
		rt.Same(t, r, "product", step.Product, r.Mul(step.Term, b))
		rt.Same(t, r, "rest", step.Rest, r.Sub(before, step.Product))
		rt.Same(t, r, "invariant", r.Add(r.Mul(b, trace.QuotientAfter(k)), step.Rest), a)
		if muls := trace.Ops(k).Muls - trace.Ops(k-1).Muls; muls < 1 || muls > r.Size(b) || r.Size(step.Rest) >= r.Size(before) {
			t.Fatalf("step %d makes %d multiplications and leaves %s", k, muls, rt.Show(step.Rest))
		}
	}
}

func TestEverySmallPairOverF3(t *testing.T) {
	r := rt.Boxed(ring.Over(ring.Fp(rt.Int(3), new(ring.Meter))))
	numbered := func(n int) (p ring.Poly) {
		for ; n > 0; n /= 3 {
			p = append(p, big.NewRat(int64(n%3), 1))
		}
		return p
	}
	for a := range 243 {
		for b := 1; b < 81; b++ {
			check(t, r, numbered(a), numbered(b))
		}
	}
}

func TestEveryStep(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		k := rt.Fields().Draw(t, "field")
		b := rt.Polys(k, 10).Filter(func(p ring.Poly) bool { return len(p) > 0 }).Draw(t, "b")
		check(t, rt.Boxed(ring.Over(k)), rt.Polys(k, 40).Draw(t, "a"), b)
	})
}

func TestAtTheLimit(t *testing.T) {
	meter, p := new(ring.Meter), rt.Int(65537)
	r := ring.Over(ring.Fp(p, meter))
	a, b := rt.Dense(1024, p, 1), rt.Dense(100, p, 2)
	trace := Long(r, a, b)
	ops := trace.Ops(trace.Steps())
	var step Step[ring.Poly]
	rt.Interrupt(t, meter, func() { step = trace.Step(511) })
	rt.Same(t, r, "invariant", r.Add(r.Mul(b, trace.QuotientAfter(511)), step.Rest), a)
	rt.Want(t, rt.Show(ops, 1), trace.Ops(trace.Steps()), meter.Progress)
}

// A step must not copy the whole dividend: that would come to a gigabyte here.
func TestAHighDegreeTakesLittleMemory(t *testing.T) {
	var before, after runtime.MemStats
	r, a, b := ring.Over(ring.Q(nil)), ring.Monomial(big.NewRat(1, 1), 10_000), rt.Poly("1 1 1")
	runtime.ReadMemStats(&before)
	trace := Long(r, a, b)
	runtime.ReadMemStats(&after)
	if megabytes := (after.TotalAlloc - before.TotalAlloc) >> 20; megabytes > 20 {
		t.Errorf("%d MB allocated", megabytes)
	}
	rt.Want(t, "6666 [0 1]", trace.Steps(), trace.Remainder())
	rt.Same(t, r, "invariant", r.Add(r.Mul(b, trace.QuotientAfter(3001)), trace.Step(3001).Rest), a)
}
