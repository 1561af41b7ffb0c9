// Package congruence solves a congruence in one unknown: a [Linear] one by the gcd,
// and any other polynomial one by its [Table] of values.
//
// Callers must not modify the values that go in or come out.
package congruence

import (
	"ardoise/core/euclid"
	"ardoise/core/modular"
	"ardoise/core/ring"
)

// A Linear is the solution of ax ≡ b (mod m). With d = gcd(a, m), every ax − km is a
// multiple of d, so there is no solution unless d divides b. If it does,
//
//	ax ≡ b (mod m)  if and only if  (a/d)·x ≡ b/d (mod m/d),
//
// and a/d has an inverse modulo m/d.
type Linear[E any] struct {
	A, B   modular.Reduction[E] // a and b, brought back modulo m
	Euclid *euclid.Trace[E]     // on r₀ = m and r₁ = A.Value
	D      E                    // the gcd; in Z, the number of solutions modulo m if there is one

	// Excess is b modulo d. The congruence is Solvable if that is zero, and only then
	// are the fields below set.
	Excess   E
	Solvable bool

	AOverD, BOverD, Modulus E                    // A.Value, B.Value and m, divided by d
	Inverse                 modular.Inversion[E] // of AOverD, modulo Modulus
	X                       modular.Reduction[E] // that inverse times BOverD: x ≡ X.Value (mod Modulus)

	ring ring.Euclidean[E]
}

// Solve solves ax ≡ b (mod m) in r. It panics if m is zero or a negative integer.
func Solve[E any](r ring.Euclidean[E], a, b, m E) *Linear[E] {
	l := &Linear[E]{A: modular.Reduce(r, a, m), B: modular.Reduce(r, b, m), ring: r}
	l.Euclid = euclid.Classic(r, m, l.A.Value)
	l.D = l.Euclid.GCD()
	bOverD, excess := r.DivMod(l.B.Value, l.D)
	if l.Excess, l.Solvable = excess, r.IsZero(excess); !l.Solvable {
		return l
	}
	l.BOverD = bOverD
	l.AOverD, _ = r.DivMod(l.A.Value, l.D)
	l.Modulus, _ = r.DivMod(m, l.D)
	l.Inverse = modular.Inverse(r, l.AOverD, l.Modulus)
	l.X = modular.Reduce(r, r.Mul(l.Inverse.Result.Value, l.BOverD), l.Modulus)
	return l
}

// Solution returns X.Value + k·Modulus, for a solvable congruence. In Z, k = 0 to d − 1
// gives the solutions from 0 to m − 1, rising.
func (l *Linear[E]) Solution(k E) E { return l.ring.Add(l.X.Value, l.ring.Mul(k, l.Modulus)) }
