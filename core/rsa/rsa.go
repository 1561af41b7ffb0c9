// Package rsa traces textbook RSA. It is for learning, not for secrets: it pads nothing,
// and its timing gives the key away.
//
// With n = pq for two different primes, and ed ≡ 1 modulo φ(n) = (p − 1)(q − 1),
//
//	(xᵉ)ᵈ ≡ x (mod n) for every x,
//
// because it holds modulo p and modulo q by Fermat's little theorem.
//
// A key and its traces serve one goroutine at a time. Callers must not modify the values
// that go in or come out.
package rsa

import (
	"errors"
	"math/big"

	"ardoise/core/crt"
	"ardoise/core/euclid"
	"ardoise/core/factor"
	"ardoise/core/power"
	"ardoise/core/ring"
)

// The reasons why numbers make no key.
var (
	ErrPNotPrime    = errors.New("rsa: p is not prime")
	ErrQNotPrime    = errors.New("rsa: q is not prime")
	ErrSamePrime    = errors.New("rsa: p and q are equal")
	ErrExponent     = errors.New("rsa: e is not positive, or not coprime to φ(n)")
	ErrNotTwoPrimes = errors.New("rsa: n is not a product of two primes")
	ErrUnfactored   = errors.New("rsa: n could not be factored")
)

// A Key holds the public pair (N, E), and the secrets that lead to D.
type Key struct {
	P, Q, N, Phi *big.Int
	E, D         *big.Int
	Inverse      euclid.InverseTable // of E modulo Phi, which gives D

	z ring.Euclidean[*big.Int]
}

// NewKey makes the key of p, q and e. The test that p and q are prime is Baillie–PSW,
// which the meter cannot interrupt: an interactive caller should keep them to a few hundred digits.
func NewKey(p, q, e *big.Int, meter *ring.Meter) (*Key, error) {
	z := ring.Z(meter)
	switch {
	case !p.ProbablyPrime(0):
		return nil, ErrPNotPrime
	case !q.ProbablyPrime(0):
		return nil, ErrQNotPrime
	case z.Equal(p, q):
		return nil, ErrSamePrime
	}
	k := &Key{P: p, Q: q, E: e, z: z}
	k.N, k.Phi = z.Mul(p, q), z.Mul(z.Sub(p, z.One()), z.Sub(q, z.One()))
	k.Inverse = euclid.Invert(e, k.Phi, meter)
	var invertible bool
	if k.D, invertible = k.Inverse.Inverse(); !invertible || e.Sign() <= 0 {
		return nil, ErrExponent
	}
	return k, nil
}

// Split finds p ≤ q with n = pq by trial division, which is how a small key is broken.
// Its errors are [ErrNotTwoPrimes] and [ErrUnfactored].
func Split(n *big.Int, meter *ring.Meter) (p, q *big.Int, err error) {
	if n.Sign() <= 0 {
		return nil, nil, ErrNotTwoPrimes
	}
	t := factor.Trial(n, meter)
	switch rest, ending := t.Rest(); {
	case ending == factor.Complete && t.Lines() == 2:
		return t.Line(1).Prime, t.Line(2).Prime, nil
	case ending == factor.ProbablyPrime && t.Lines() == 1:
		return t.Line(1).Prime, rest, nil
	case ending == factor.Composite && t.Lines() == 0:
		return nil, nil, ErrUnfactored
	}
	return nil, nil, ErrNotTwoPrimes
}

// Encrypt computes c = xᵉ modulo n. Only an x from 0 to n − 1 is decrypted to itself.
func (k *Key) Encrypt(x *big.Int) *power.Trace[*big.Int] { return k.raise(x, k.E, k.N) }

// Decrypt computes x = cᵈ modulo n.
func (k *Key) Decrypt(c *big.Int) *power.Trace[*big.Int] { return k.raise(c, k.D, k.N) }

// A Shortcut decrypts modulo p and modulo q, where numbers and exponents are half as long,
// and joins the two results by the Chinese remainder theorem.
type Shortcut struct {
	// DP and DQ are d modulo p − 1 and q − 1. For the prime 2 it is 1 and not 0, since c⁰ is
	// not cᵈ when c is even.
	DP, DQ     *big.Int
	ModP, ModQ *power.Trace[*big.Int] // c^DP modulo p, and c^DQ modulo q
	Joined     *crt.Trace[*big.Int]
	X          *big.Int
}

// DecryptByCRT finds the same x as [Key.Decrypt].
func (k *Key) DecryptByCRT(c *big.Int) Shortcut {
	s := Shortcut{DP: k.exponentFor(k.P), DQ: k.exponentFor(k.Q)}
	s.ModP, s.ModQ = k.raise(c, s.DP, k.P), k.raise(c, s.DQ, k.Q)
	s.Joined = crt.Solve(k.z, []crt.Congruence[*big.Int]{
		{Residue: s.ModP.Power(), Modulus: k.P},
		{Residue: s.ModQ.Power(), Modulus: k.Q},
	})
	s.X = s.Joined.Solution.Residue
	return s
}

// exponentFor returns the least positive integer that is d modulo prime − 1.
func (k *Key) exponentFor(prime *big.Int) *big.Int {
	z, one := k.z, k.z.One()
	return z.Add(ring.Reduce(z, z.Sub(k.D, one), z.Sub(prime, one)), one)
}

func (k *Key) raise(x, n, m *big.Int) *power.Trace[*big.Int] {
	t, _ := power.Modulo(k.z, x, n, m, power.Recursive)
	return t
}
