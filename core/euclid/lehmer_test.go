package euclid

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	rt "ardoise/core/internal/ringtest"
	"ardoise/core/ring"
)

// fromQuotients builds the pair that has these quotients, last one first.
func fromQuotients(n int, quotient func() *big.Int) (a, b *big.Int) {
	a, b = rt.Int(1), rt.Int(0)
	for range n {
		next := new(big.Int).Mul(quotient(), a)
		a, b = next.Add(next, b), a
	}
	return a, b
}

func fibonacciPair(n int) (a, b *big.Int) {
	return fromQuotients(n+1, func() *big.Int { return rt.Int(1) })
}

// agree compares the leaps with the plain loop, on one row in every `every`.
func agree(t rt.Failer, a, b *big.Int, every int) {
	z := rt.Boxed(ring.Z(new(ring.Meter)))
	fast, plain := Classic[any](z, a, b), start[any](z, a, b)
	plain.run()
	n := plain.Divisions()
	rt.Want(t, rt.Show(n, plain.Ops(n), plain.RowOps(n), plain.BackOps(0)), fast.Divisions(), fast.Ops(n), fast.RowOps(n), fast.BackOps(0))
	for i := 1; i <= n; i++ {
		rt.Same(t, z, "quotient", fast.Quotient(i), plain.Quotient(i))
		if fast.Cost(i) != plain.Cost(i) {
			t.Fatalf("cost %d: got %d, want %d", i, fast.Cost(i), plain.Cost(i))
		}
	}
	for k := n; k >= 0; k -= every {
		got, want := fast.Row(k), plain.Row(k)
		rt.Same(t, z, "r", got.R, want.R)
		rt.Same(t, z, "x", got.X, want.X)
		rt.Same(t, z, "y", got.Y, want.Y)
		gotU, gotV := fast.Back(k)
		wantU, wantV := plain.Back(k)
		rt.Same(t, z, "u", gotU, wantU)
		rt.Same(t, z, "v", gotV, wantV)
	}
}

func TestLeapsAgreeWithThePlainLoop(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b, d := rt.Integers(2000).Draw(t, "a"), rt.Integers(2000).Draw(t, "b"), rt.Integers(300).Draw(t, "d")
		agree(t, a.Mul(a, d), b.Mul(b, d), 1)
	})
}

func TestLeapsOverQuotientsOfEverySize(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		sizes := rt.Integers(rapid.SampledFrom([]int{2, 16, 33, 70, 200}).Draw(t, "bits"))
		a, b := fromQuotients(rapid.IntRange(50, 300).Draw(t, "n"), func() *big.Int {
			q := sizes.Draw(t, "q")
			return q.Add(q.Abs(q), rt.Int(1))
		})
		agree(t, a, b, 1)
	})
}

func TestLeapsAtTheLimit(t *testing.T) {
	agree(t, rt.Digits(10_000, 10, 1), rt.Digits(10_000, 10, 2), 997)
	a, b := fibonacciPair(47_845)
	agree(t, a, b, 2999)
}

func BenchmarkLimit(b *testing.B) {
	meter := &ring.Meter{Pulse: func() {}}
	z := rt.Boxed(ring.Z(meter))
	x, y := rt.Digits(10_000, 10, 1), rt.Digits(10_000, 10, 2)
	f, g := fibonacciPair(47_845)
	trace, k := Classic[any](z, f, g), 0
	window := func(move int) {
		k = (k + move) % (trace.Divisions() - 30)
		for i := range 30 {
			trace.Row(k + i)
		}
	}
	for _, c := range []struct {
		name string
		run  func()
	}{
		{"bezout", func() { Classic[any](z, x, y).Bezout() }},
		{"bezout-fibonacci", func() { Classic[any](z, f, g).Bezout() }},
		{"centred", func() { Centred(x, y, meter) }},
		{"binary", func() { Binary(x, y, meter) }},
		{"lame", func() { Lame(y, meter) }},
		{"jump", func() { window(7919) }},
		{"step-back", func() { window(trace.Divisions() - 31) }},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				c.run()
			}
		})
	}
}
