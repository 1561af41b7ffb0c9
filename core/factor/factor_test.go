package factor

import (
	"math/big"
	"testing"

	rt "ardoise/core/internal/ringtest"
	"ardoise/core/ring"
)

func TestEverySmallNumber(t *testing.T) {
	for n := 1; n <= 1500; n++ {
		var divisors []int
		phi := int64(0)
		for k := 1; k <= n; k++ {
			if n%k == 0 {
				divisors = append(divisors, k)
			}
			if new(big.Int).GCD(nil, nil, rt.Int(k), rt.Int(n)).Int64() == 1 {
				phi++
			}
		}
		trace := Trial(rt.Int(n), nil)
		rest, ending := trace.Rest()
		rt.Want(t, rt.Show(divisors, len(divisors), phi, 1, Complete), trace.Divisors(len(divisors)), trace.DivisorCount(), trace.Phi(), rest, ending)
		rt.Want(t, "[]", trace.Divisors(len(divisors)-1))
		left := n
		for k := 1; k <= trace.Lines(); k++ {
			p := 2
			for left%p != 0 {
				p++
			}
			line := trace.Line(k)
			rt.Want(t, rt.Show(left, p, left/p, left == p), line.Dividend, line.Prime, line.Quotient, line.ByRoot)
			left /= p
		}
		rt.Want(t, "1", left)
	}
}

// There are 78,498 primes below 10⁶. The last is 999,983, and the next two are 1,000,003 and 1,000,033.
func TestAroundTheLargestDivisor(t *testing.T) {
	for _, c := range []struct {
		n      int
		powers string
		rest   int
		ending Ending
		trials int
	}{
		{97, "[{97 1}]", 1, Complete, 4},
		{999_983 * 999_983, "[{999983 2}]", 1, Complete, 78_498},
		{999_983 * 1_000_003, "[{999983 1} {1000003 1}]", 1, Complete, 78_498},
		{1_000_003 * 1_000_003, "[]", 1_000_003 * 1_000_003, Composite, 78_498},
		{4 * 1_000_003 * 1_000_033, "[{2 2}]", 1_000_003 * 1_000_033, Composite, 78_500},
		{2 * (1<<61 - 1), "[{2 1} {2305843009213693951 1}]", 1<<61 - 1, ProbablyPrime, 78_499},
	} {
		trace := Trial(rt.Int(c.n), nil)
		rest, ending := trace.Rest()
		unknown := c.ending == Composite
		rt.Want(t, rt.Show(c.powers, c.rest, c.ending, c.trials, unknown, unknown, unknown),
			trace.Powers(), rest, ending, trace.Trials(), trace.Phi() == nil, trace.DivisorCount() == nil, trace.Divisors(9) == nil)
	}
	rt.Want(t, "true", rt.Panics(func() { Trial(rt.Int(0), nil) }))
}

func TestALongTraceIsReplayed(t *testing.T) {
	meter, power := new(ring.Meter), func(a, n int) *big.Int { return new(big.Int).Exp(rt.Int(a), rt.Int(n), nil) }
	var trace *Trace
	rt.Interrupt(t, meter, func() { trace = Trial(power(10, 1000), meter) })
	rt.Want(t, rt.Show("[{2 1000} {5 1000}]", power(5, 501), 1), trace.Powers(), trace.Line(1500).Dividend, meter.Progress)
}
