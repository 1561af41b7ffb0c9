package fibonacci

import (
	"math/big"

	"ardoise/core/power"
	"ardoise/core/ring"
)

// A Surd is the element (P + Q√5)/2 of Q(√5), where P and Q have the same parity.
// These form a ring, which holds φ = (1 + √5)/2 and its conjugate ψ = (1 − √5)/2.
type Surd struct{ P, Q *big.Int }

// A BinetTrace raises φ to the power n by the recursive method, exactly.
// Conjugation respects products, so if φⁿ = (P + Q√5)/2 then ψⁿ = (P − Q√5)/2,
// and Binet's formula gives Fₙ = (φⁿ − ψⁿ)/√5 = Q.
type BinetTrace struct{ *power.Trace[Surd] }

// Binet computes φⁿ.
func Binet(n int, meter *ring.Meter) BinetTrace {
	z := ring.Z(meter)
	return BinetTrace{power.Raise(surds{z}, Surd{z.One(), z.One()}, big.NewInt(int64(n)), power.Recursive)}
}

// Value returns Fₙ, the Q of φⁿ.
func (t BinetTrace) Value() *big.Int { return t.Power().Q }

type surds struct{ z ring.Ring[*big.Int] }

func (r surds) Meter() *ring.Meter { return r.z.Meter() }
func (r surds) One() Surd          { return Surd{big.NewInt(2), r.z.Zero()} }

func (r surds) Mul(x, y Surd) Surd {
	z := r.z
	p := z.Add(z.Mul(x.P, y.P), z.Mul(big.NewInt(5), z.Mul(x.Q, y.Q)))
	q := z.Add(z.Mul(x.P, y.Q), z.Mul(x.Q, y.P))
	return Surd{new(big.Int).Rsh(p, 1), new(big.Int).Rsh(q, 1)}
}
