// Package crt solves systems of congruences in Z and K[X] by the Chinese remainder
// theorem. With au + bv = 1, the class that is x modulo a and y modulo b is
//
//	x·bv + y·au  modulo ab,
//
// because bv is 1 modulo a and 0 modulo b, and au the other way round. With
// au + bv = d the system has a solution only if x ≡ y (mod d), and the same
// formula gives it from a/d and b/d, modulo the lcm ab/d. More congruences are
// folded in one at a time.
//
// Callers must not modify the values that go in or come out.
package crt

import (
	"ardoise/core/euclid"
	"ardoise/core/modular"
	"ardoise/core/ring"
)

// A Congruence says that the unknown is Residue modulo Modulus.
type Congruence[E any] struct{ Residue, Modulus E }

// A Fold joins x mod a, the solution so far, with the next congruence y mod b.
type Fold[E any] struct {
	Left, Right Congruence[E] // x mod a and y mod b
	D, U, V     E             // au + bv = d
	Divisions   int           // that Euclid's algorithm made on a and b
	BV, AU      E             // bv/d and au/d, which add up to 1
	XBV, YAU    E             // x·BV and y·AU
	Sum         E             // XBV + YAU
	Result      Congruence[E] // Sum, reduced modulo ab/d
	Ops         ring.Count    // of the folds up to this one, as the ring's meter counted them
}

// A Conflict names two congruences of the system that no value satisfies together.
type Conflict[E any] struct {
	First, Second int // their indices, First < Second
	D             E   // the gcd of their moduli
	X, Y          E   // their residues modulo D, which differ
}

// A Trace is the solution of a system.
type Trace[E any] struct {
	// System is the one given, with its moduli made monic and its residues reduced.
	System []Congruence[E]

	// Folds[i] takes in System[i+1]. They stop before Conflict.Second.
	Folds []Fold[E]

	// Conflict is nil if the system has a Solution.
	Conflict *Conflict[E]
	Solution Congruence[E]
}

// Solve folds the congruences in order. An empty system has the solution 0 mod 1.
// It panics if a modulus is zero or a negative integer.
func Solve[E any](r ring.Euclidean[E], system []Congruence[E]) *Trace[E] {
	t := &Trace[E]{}
	for _, c := range system {
		residue := modular.Reduce(r, c.Residue, c.Modulus).Value
		t.System = append(t.System, Congruence[E]{residue, r.Mul(r.Normalizer(c.Modulus), c.Modulus)})
	}
	solution, start := Congruence[E]{r.Zero(), r.One()}, r.Meter().Count()
	for i, next := range t.System {
		if i == 0 {
			solution = next
			continue
		}
		var f Fold[E]
		var ok bool
		r.Meter().Part(i-1, len(system)-1, func() { f, ok = fold(r, solution, next) })
		if !ok {
			t.Conflict = t.conflictWith(r, i)
			return t
		}
		f.Ops = r.Meter().Since(start)
		t.Folds, solution = append(t.Folds, f), f.Result
	}
	t.Solution = solution
	return t
}

func fold[E any](r ring.Euclidean[E], left, right Congruence[E]) (f Fold[E], ok bool) {
	x, a, y, b := left.Residue, left.Modulus, right.Residue, right.Modulus
	f.Left, f.Right = left, right
	chain := euclid.Classic(r, a, b)
	f.D, f.U, f.V = chain.Bezout()
	f.Divisions = chain.Divisions()
	if !r.IsZero(ring.Reduce(r, r.Sub(x, y), f.D)) {
		return f, false
	}
	aOverD, _ := r.DivMod(a, f.D)
	bOverD, _ := r.DivMod(b, f.D)
	f.BV, f.AU = r.Mul(bOverD, f.V), r.Mul(aOverD, f.U)
	f.XBV, f.YAU = r.Mul(x, f.BV), r.Mul(y, f.AU)
	f.Sum = r.Add(f.XBV, f.YAU)
	lcm := r.Mul(a, bOverD)
	f.Result = Congruence[E]{ring.Reduce(r, f.Sum, lcm), lcm}
	return f, true
}

// conflictWith returns the first congruence that conflicts with congruence j, which
// could not be folded in. There is one: congruences that agree two by two have a
// common solution.
func (t *Trace[E]) conflictWith(r ring.Euclidean[E], j int) *Conflict[E] {
	second := t.System[j]
	for i, first := range t.System[:j] {
		d := euclid.Classic(r, first.Modulus, second.Modulus).GCD()
		if x, y := ring.Reduce(r, first.Residue, d), ring.Reduce(r, second.Residue, d); !r.Equal(x, y) {
			return &Conflict[E]{i, j, d, x, y}
		}
	}
	panic("crt: the ring is not Euclidean")
}
