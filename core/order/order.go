// Package order follows the powers of a modulo m. They run into a cycle:
//
//	aᵏ⁺ᴸ ≡ aᵏ (mod m) for every k ≥ T,
//
// where the tail T and the length L are the least such numbers. If a is a unit then
// T = 0, and L is the order of a. In every case L divides φ(m), and it is found among
// the divisors of φ(m), so that a long cycle need not be walked. A huge exponent, or a
// [Tower] of them, is then reduced modulo L.
//
// Callers must not modify the values that go in or come out.
package order

import (
	"errors"
	"math/big"

	"ardoise/core/euclid"
	"ardoise/core/factor"
	"ardoise/core/modular"
	"ardoise/core/power"
	"ardoise/core/ring"
)

// ErrUnfactored says that trial division could not factor m or φ(m). It never happens for m ≤ 10¹².
var ErrUnfactored = errors.New("order: the modulus or its φ could not be factored")

// A Cycle is the shape of the powers of A modulo M.
type Cycle struct {
	A, M   *big.Int // with 0 ≤ A < M
	Tail   int      // the number of powers, from a⁰, that never come back
	Length *big.Int

	Factors *factor.Trace // of M
	Phi     *big.Int

	// Coprime is the largest divisor of M that is coprime to A: M itself for a unit.
	// Past the tail the powers are 0 modulo M/Coprime, so Length is A's order modulo Coprime.
	Coprime *big.Int

	// Tests lead from Phi down to Length. Each tries the exponent so far divided by one of
	// its prime factors, and keeps that if the power is 1.
	Tests []Test

	z ring.Euclidean[*big.Int]
}

// A Test says that A^Exponent ≡ Value modulo Coprime, for an exponent just divided by Prime.
type Test struct {
	Prime, Exponent, Value *big.Int
	IsOne                  bool
}

// Of finds the cycle of a modulo m. Its only error is [ErrUnfactored]. It panics if m is
// not positive. The advice of [factor.Trial] on the length of n holds for m.
func Of(a, m *big.Int, meter *ring.Meter) (*Cycle, error) {
	z := ring.Z(meter)
	c := &Cycle{A: modular.Reduce(z, a, m).Value, M: m, Factors: factor.Trial(m, meter), z: z}
	if c.Phi = c.Factors.Phi(); c.Phi == nil {
		return nil, ErrUnfactored
	}
	phi := factor.Trial(c.Phi, meter)
	if _, ending := phi.Rest(); ending == factor.Composite {
		return nil, ErrUnfactored
	}
	c.findTail()
	c.findLength(phi.Powers())
	return c, nil
}

// findTail takes out of m what it shares with a. Each further factor a of the power
// takes out one gcd, and the tail ends when nothing is shared any more.
func (c *Cycle) findTail() {
	for c.Coprime = c.M; ; c.Tail++ {
		d := euclid.Classic(c.z, c.Coprime, c.A).GCD()
		if c.z.Equal(d, c.z.One()) {
			return
		}
		c.Coprime, _ = c.z.DivMod(c.Coprime, d)
	}
}

// findLength starts from Euler's theorem, a^φ ≡ 1, and divides the exponent by each of
// its primes for as long as the power stays 1.
func (c *Cycle) findLength(powers []factor.Power) {
	one := ring.Reduce(c.z, c.z.One(), c.Coprime)
	c.Length = c.Phi
	for _, p := range powers {
		for range p.Exponent {
			exponent, _ := c.z.DivMod(c.Length, p.Prime)
			value := c.raise(exponent, c.Coprime)
			test := Test{p.Prime, exponent, value, c.z.Equal(value, one)}
			if c.Tests = append(c.Tests, test); !test.IsOne {
				break
			}
			c.Length = exponent
		}
	}
}

func (c *Cycle) raise(n, m *big.Int) *big.Int {
	t, _ := power.Modulo(c.z, c.A, n, m, power.Recursive)
	return t.Power()
}

// Order returns the least k > 0 with aᵏ ≡ 1, or nil if a is not a unit.
func (c *Cycle) Order() *big.Int {
	if c.Tail > 0 {
		return nil
	}
	return c.Length
}

// Reduce returns the least k ≥ 0 with aᵏ ≡ aⁿ: n itself within the tail, and past it the
// k ≡ n (mod Length) in the first turn of the cycle. It panics if n < 0 and a is not a unit.
func (c *Cycle) Reduce(n *big.Int) *big.Int {
	switch {
	case n.Sign() < 0 && c.Tail > 0:
		panic("order: a negative power of a non-unit")
	case n.Sign() >= 0 && n.Cmp(c.tail()) < 0:
		return n
	}
	return c.inFirstTurn(n)
}

// inFirstTurn returns the k ≡ n (mod Length) with Tail ≤ k < Tail + Length.
func (c *Cycle) inFirstTurn(n *big.Int) *big.Int {
	return c.z.Add(c.tail(), ring.Reduce(c.z, c.z.Sub(n, c.tail()), c.Length))
}

func (c *Cycle) tail() *big.Int { return big.NewInt(int64(c.Tail)) }

// Power returns aⁿ modulo m, for any n that [Cycle.Reduce] takes. Step k of the walk is Power(k).
func (c *Cycle) Power(n *big.Int) *big.Int { return c.raise(c.Reduce(n), c.M) }
