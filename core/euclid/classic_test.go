package euclid

import (
	"math"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	rt "ardoise/core/internal/ringtest"
	"ardoise/core/ring"
)

var z = ring.Z(nil)

func classic(a, b int) *Trace[*big.Int] { return Classic(z, rt.Int(a), rt.Int(b)) }

func TestCourseValues(t *testing.T) {
	trace := classic(87, 24)
	rt.Want(t, "87 24 15 9 6 3 0", rt.List(0, trace.Divisions()+1, trace.Remainder))
	rt.Want(t, "1 2", classic(2, 1).Divisions(), classic(1, 2).Divisions())
	// Divisors 24, 15, 9, 6, 3 and quotients 3, 1, 1, 1, 2.
	rt.Want(t, rt.Show(5*2+4+4+3+2*2, "{0 0 5}"), trace.Cost(5), trace.Ops(5))

	for want, pair := range map[string][2]int{
		"3 -3 11": {87, 24}, "1 -8 5": {13, 21}, "22 7 -10": {2926, 2046}, "1 3 -11": {26, 7},
		"19 -11 20": {931, 513}, "1 6 -41": {212, 31}, "1 0 -1": {7, -1}, "6 1 0": {6, 0}, "0 0 0": {0, 0},
	} {
		d, u, v := classic(pair[0], pair[1]).Bezout()
		rt.Want(t, want, d, u, v)
	}

	trace = classic(931, 513)
	rt.Want(t, "1 1 4 2 2", rt.List(1, trace.Divisions(), trace.Quotient))
	rt.Want(t, "[[5 -9] [-11 20]] 38 19 [[-11 20] [27 -49]]", trace.Matrix(4), trace.Remainder(4), trace.Remainder(5), trace.Matrix(5))
}

func TestCoursePolynomials(t *testing.T) {
	q := ring.Over(ring.Q(nil))
	trace := Classic(q, rt.Poly("-1 0 0 0 1"), rt.Poly("-2 -1 2 1"))
	d, u, v := trace.Bezout()
	rt.Want(t, "[-5 0 5] [1/5] [-1 0 1] [1/5] [2/5 -1/5]", trace.Last(), trace.Unit(), d, u, v)
	rt.Want(t, "[-1/10 1]", Classic(q, rt.Poly("-1/100 0 1"), rt.Poly("-1/10 1")).GCD())
	rt.Want(t, "[3 1 0 1]", Classic(ring.Over(ring.Fp(rt.Int(5), nil)), rt.Poly("1 2 0 2"), nil).GCD())
}

// checkRows tests every invariant of a trace of a and b.
func checkRows[E any](t rt.Failer, r ring.Euclidean[E], trace *Trace[E], a, b E) {
	combine := func(x, a, y, b E) E { return r.Add(r.Mul(x, a), r.Mul(y, b)) }
	n, r0, r1, determinant := trace.Divisions(), trace.Remainder(0), trace.Remainder(1), r.One()
	for k := 0; k <= n; k++ {
		row, next, m := trace.Row(k), trace.Row(k+1), trace.Matrix(k)
		if k > 0 {
			rt.Same(t, r, "division", r.Add(r.Mul(trace.Quotient(k), row.R), next.R), trace.Remainder(k-1))
		}
		rt.Same(t, r, "row", combine(row.X, r0, row.Y, r1), row.R)
		rt.Same(t, r, "matrix", combine(m[1][0], r0, m[1][1], r1), next.R)
		rt.Same(t, r, "determinant", r.Sub(r.Mul(m[0][0], m[1][1]), r.Mul(m[0][1], m[1][0])), determinant)
		determinant = r.Neg(determinant)
		u, v := trace.Back(k)
		rt.Same(t, r, "back", combine(u, row.R, v, next.R), trace.Last())
	}
	rt.Same(t, r, "last remainder", trace.Remainder(n+1), r.Zero())
	d, u, v := trace.Bezout()
	rt.Same(t, r, "Bézout", combine(u, a, v, b), d)
	rt.Same(t, r, "normal gcd", r.Normalizer(d), r.One())
	_, backU, backV := trace.BackBezout()
	rt.Same(t, r, "u", backU, u)
	rt.Same(t, r, "v", backV, v)
}

func TestEveryRow(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r, elements := rt.AnyRing(t, 900, 7)
		common := elements.Draw(t, "common")
		a, b := r.Mul(common, elements.Draw(t, "a")), r.Mul(common, elements.Draw(t, "b"))
		trace := Classic(r, a, b)
		checkRows(t, r, trace, a, b)
		if d := trace.GCD(); !r.IsZero(d) {
			rt.Want(t, "true true", r.IsZero(ring.Reduce(r, a, d)), r.IsZero(ring.Reduce(r, b, d)))
		}
	})
}

func TestEverySmallPair(t *testing.T) {
	for a := -20; a <= 150; a++ {
		for b := -20; b <= 150; b++ {
			x, y, trace := rt.Int(a), rt.Int(b), classic(a, b)
			checkRows(t, z, trace, x, y)
			gcd := new(big.Int).GCD(nil, nil, x, y)
			rt.Want(t, rt.Show(gcd, gcd, gcd, a < 0 || b < 0), trace.GCD(), Centred(x, y, nil).GCD(), Binary(x, y, nil).GCD(), trace.SignsDropped())
			if d := int(gcd.Int64()); a > 0 && b > 0 && d != min(a, b) {
				_, u, v := trace.Bezout()
				rt.Want(t, "true true", u.CmpAbs(rt.Int(b/(2*d))) <= 0, v.CmpAbs(rt.Int(a/(2*d))) <= 0)
			}
			if a >= b && b > 0 {
				n := trace.Divisions()
				rt.Want(t, "true true", n <= Lame(y, nil), float64(n) <= math.Log(float64(b))/math.Log(math.Phi)+1)
			}
		}
	}
}

func TestAbandonedCallsChangeNothing(t *testing.T) {
	meter, p := new(ring.Meter), rt.Int(65537)
	survive(t, ring.Z(meter), rt.Digits(5000, 10, 1), rt.Digits(5000, 10, 2))
	survive(t, ring.Over(ring.Fp(p, meter)), rt.Dense(150, p, 1), rt.Dense(149, p, 2))
}

func survive[E any](t *testing.T, r ring.Euclidean[E], a, b E) {
	trace, calm := Classic(r, a, b), Classic(r, a, b)
	n := trace.Divisions()
	rt.Interrupt(t, r.Meter(), func() {
		trace.Row(n / 5)
		trace.Back(n / 3)
	})
	got, want := trace.Row(n/5), calm.Row(n/5)
	rt.Want(t, rt.Show(want.R, want.X, want.Y), got.R, got.X, got.Y)
	rt.Want(t, rt.Show(calm.Ops(n), calm.RowOps(n), calm.BackOps(0), true), trace.Ops(n), trace.RowOps(n), trace.BackOps(0), trace.RowOps(n).Muls > n)
}

func TestLCMIsTheFirstCommonMultiple(t *testing.T) {
	for a := -30; a <= 30; a++ {
		for b := -30; b <= 30; b++ {
			want := 0
			if a != 0 && b != 0 {
				for want = 1; want%a != 0 || want%b != 0; {
					want++
				}
			}
			rt.Want(t, rt.Show(want), Classic(ring.Z(nil), rt.Int(a), rt.Int(b)).LCM())
		}
	}
	// 2(X − 1)(X + 1) and 3(X + 1)² have the lcm (X − 1)(X + 1)².
	rt.Want(t, "[-1 -1 1 1]", Classic(ring.Over(ring.Q(nil)), rt.Poly("-2 0 2"), rt.Poly("3 6 3")).LCM())
}
