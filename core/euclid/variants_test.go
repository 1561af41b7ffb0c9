package euclid

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	rt "ardoise/core/internal/ringtest"
)

func TestWorstCases(t *testing.T) {
	for n := 1; n <= 50; n++ {
		a, b := fibonacciPair(n)
		rt.Want(t, rt.Show(n, n/2+1), Classic(z, a, b).Divisions(), Centred(a, b, nil).Divisions())
	}
	var worst, worstCentred [3]int
	for m := 1; m <= 100; m++ {
		for n := 1; n <= 100; n++ {
			if count := classic(m, n).Divisions(); count > worst[0] {
				worst = [3]int{count, m, n}
			}
			if count := Centred(rt.Int(m), rt.Int(n), nil).Divisions(); count > worstCentred[0] {
				worstCentred = [3]int{count, m, n}
			}
		}
	}
	rt.Want(t, "[10 55 89] [6 29 70]", worst, worstCentred)
}

func TestMeanCounts(t *testing.T) {
	means := func(n int, run func(k int) *Trace[*big.Int]) (all, coprime *big.Rat) {
		var sum, coprimeSum, coprimes int64
		for k := 1; k <= n; k++ {
			trace := run(k)
			sum += int64(trace.Divisions())
			if trace.GCD().Int64() == 1 {
				coprimeSum, coprimes = coprimeSum+int64(trace.Divisions()), coprimes+1
			}
		}
		return big.NewRat(sum, int64(n)), big.NewRat(coprimeSum, coprimes)
	}
	mean, tau := means(100, func(k int) *Trace[*big.Int] { return classic(k, 100) })
	_, tauCentred := means(100, func(k int) *Trace[*big.Int] { return Centred(rt.Int(k), rt.Int(100), nil) })
	_, tau1000 := means(1000, func(k int) *Trace[*big.Int] { return classic(k, 1000) })
	rt.Want(t, "114/25 26/5 41/10 182/25", mean, tau, tauCentred, tau1000)
}

func TestLame(t *testing.T) {
	rt.Want(t, "0 1", Lame(rt.Int(0), nil), Lame(rt.Int(1), nil))
	f, g := rt.Int(1), rt.Int(2)
	for n := 2; n <= 47_845; n++ { // g is F(n+1)
		if n < 500 || n%1000 == 845 {
			rt.Want(t, rt.Show(n, n-1), Lame(g, nil), Lame(z.Sub(g, z.One()), nil))
		}
		f, g = g, z.Add(f, g)
	}
}

func TestCentredRemainders(t *testing.T) {
	trace := Centred(rt.Int(14), rt.Int(8), nil)
	rt.Want(t, "14 8 -2 0", rt.List(0, trace.Divisions()+1, trace.Remainder))
	trace = Centred(rt.Int(16), rt.Int(10), nil) // 10 by −4 is a tie
	rt.Want(t, "16 10 -4 2 0", rt.List(0, trace.Divisions()+1, trace.Remainder))

	rapid.Check(t, func(t *rapid.T) {
		a, b := rt.Integers(700).Draw(t, "a"), rt.Integers(700).Draw(t, "b")
		trace := Centred(a, b, nil)
		checkRows(t, z, trace, a, b)
		for i := 1; i <= trace.Divisions(); i++ {
			rest := trace.Remainder(i + 1)
			if c := z.Add(rest, rest).CmpAbs(trace.Remainder(i)); c > 0 || c == 0 && rest.Sign() < 0 {
				t.Fatalf("remainder %v by %v", rest, trace.Remainder(i))
			}
		}
	})
}

func TestBinaryCourseValues(t *testing.T) {
	trace := Binary(rt.Int(24), rt.Int(87), nil)
	pairs := rt.List(0, trace.Iterations(), func(k int) string { return rt.Show(trace.Pair(k)) + "," })
	rt.Want(t, "24 87, 12 87, 6 87, 3 87, 42 3, 21 3, 9 3, 3 3,", pairs)
	trace = Binary(rt.Int(-12), rt.Int(40), nil)
	rt.Want(t, "2 true 10 3 4", trace.Twos(), trace.Swapped(), rt.Show(trace.Pair(0)), trace.GCD())
}

func TestEveryBinaryIteration(t *testing.T) {
	nonZero := rt.Integers(600).Filter(func(x *big.Int) bool { return x.Sign() != 0 })
	rapid.Check(t, func(t *rapid.T) {
		a, b := nonZero.Draw(t, "a"), nonZero.Draw(t, "b")
		trace := Binary(a, b, nil)
		rt.Same(t, z, "gcd", trace.GCD(), new(big.Int).GCD(nil, nil, a, b))
		for k := trace.Iterations(); k >= 1; k-- {
			u, v := trace.Pair(k - 1)
			c, twiceU, nextV := Even, u, v
			if u.Bit(0) == 1 && u.Cmp(v) > 0 {
				c, twiceU = OddGreater, z.Sub(u, v)
			} else if u.Bit(0) == 1 {
				c, twiceU, nextV = OddSmaller, z.Sub(v, u), u
			}
			u, v = trace.Pair(k)
			rt.Want(t, rt.Show(c, 1), trace.Case(k), v.Bit(0))
			rt.Same(t, z, "2u", z.Add(u, u), twiceU)
			rt.Same(t, z, "v", v, nextV)
		}
	})
}

func TestVariantsAtTheLimit(t *testing.T) {
	d := rt.Digits(50, 10, 3)
	a, b := z.Mul(d, rt.Digits(9950, 10, 1)), z.Mul(d, rt.Digits(9950, 10, 2))
	want := new(big.Int).GCD(nil, nil, a, b)
	rt.Want(t, rt.Show(want, want), Centred(a, b, nil).GCD(), Binary(a, b, nil).GCD())
}
