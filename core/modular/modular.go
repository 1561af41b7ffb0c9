// Package modular computes in Z/mZ and K[X]/(P), and keeps the intermediate values
// that one writes on the way. A class is its remainder by m: 0 to m−1, or of
// degree below deg P. Modulo 1 or a constant, everything is 0.
//
// Operands need not be reduced. Every function panics if m is zero or a negative
// integer. Callers must not modify the values that go in or come out.
package modular

import (
	"math/big"

	"ardoise/core/euclid"
	"ardoise/core/ring"
)

// A Reduction brings a value back to its remainder: Raw = Quotient·m + Value.
type Reduction[E any] struct{ Raw, Quotient, Value E }

// Reduce divides x by m.
func Reduce[E any](r ring.Euclidean[E], x, m E) Reduction[E] {
	if n, ok := any(m).(*big.Int); r.IsZero(m) || ok && n.Sign() < 0 {
		panic("modular: modulus is zero or negative")
	}
	q, rest := r.DivMod(x, m)
	return Reduction[E]{x, q, rest}
}

// An Operation reduces its operands, combines them in the ring, and reduces the result.
type Operation[E any] struct {
	A, B   Reduction[E]
	Result Reduction[E]
	Ops    ring.Count // made after A and B were reduced, as the ring's meter counted them
}

// Add returns a + b. Result.Quotient is 1 if m was subtracted, and else 0.
func Add[E any](r ring.Euclidean[E], a, b, m E) Operation[E] {
	return operate(r, a, b, m, r.Add, wrap[E])
}

// Sub returns a − b. Result.Quotient is −1 if m was added, and else 0.
func Sub[E any](r ring.Euclidean[E], a, b, m E) Operation[E] {
	return operate(r, a, b, m, r.Sub, wrap[E])
}

// Mul returns ab, which takes a division by m.
func Mul[E any](r ring.Euclidean[E], a, b, m E) Operation[E] {
	return operate(r, a, b, m, r.Mul, Reduce[E])
}

func operate[E any](r ring.Euclidean[E], a, b, m E, op func(x, y E) E, reduce func(r ring.Euclidean[E], x, m E) Reduction[E]) Operation[E] {
	o := Operation[E]{A: Reduce(r, a, m), B: Reduce(r, b, m)}
	start := r.Meter().Count()
	o.Result = reduce(r, op(o.A.Value, o.B.Value), m)
	o.Ops = r.Meter().Since(start)
	return o
}

// wrap reduces a sum or difference of remainders without dividing: an integer is
// at most one m away from its remainder, and a polynomial's degree has not grown.
// Z[i] has no such shortcut.
func wrap[E any](r ring.Euclidean[E], x, m E) Reduction[E] {
	if _, gaussian := any(x).(ring.Gaussian); gaussian {
		return Reduce(r, x, m)
	}
	n, integer := any(x).(*big.Int)
	switch {
	case integer && n.Sign() < 0:
		return Reduction[E]{x, r.Neg(r.One()), r.Add(x, m)}
	case integer && n.Cmp(any(m).(*big.Int)) >= 0:
		return Reduction[E]{x, r.One(), r.Sub(x, m)}
	}
	return Reduction[E]{x, r.Zero(), x}
}

// An Inversion looks for an inverse in Bézout's relation A.Value·U + m·V = D.
type Inversion[E any] struct {
	A       Reduction[E]
	Euclid  *euclid.Trace[E] // on r₀ = m and r₁ = A.Value
	D, U, V E

	// If D = 1 the inverse Exists, and Result reduces U to it. If not, Witness is
	// m/D: a non-zero class that a sends to zero.
	Exists  bool
	Result  Reduction[E]
	Witness E
}

// Inverse returns a⁻¹, or the reason why there is none.
func Inverse[E any](r ring.Euclidean[E], a, m E) Inversion[E] {
	i := Inversion[E]{A: Reduce(r, a, m)}
	i.Euclid = euclid.Classic(r, m, i.A.Value)
	i.D, i.V, i.U = i.Euclid.Bezout()
	if i.Exists = r.Equal(i.D, r.One()); i.Exists {
		i.Result = Reduce(r, i.U, m)
	} else {
		i.Witness, _ = r.DivMod(m, i.D)
	}
	return i
}

// Div returns the inversion of b and, if that exists, the product a·b⁻¹. If not,
// the product has only its A.
func Div[E any](r ring.Euclidean[E], a, b, m E) (inverse Inversion[E], product Operation[E]) {
	inverse = Inverse(r, b, m)
	if !inverse.Exists {
		return inverse, Operation[E]{A: Reduce(r, a, m)}
	}
	return inverse, Mul(r, a, inverse.Result.Value, m)
}
