// Package karatsuba traces Karatsuba's multiplication of integers, in any base
// from 2 to 36, and of polynomials, whose base is X. The course writes B for the
// base; here it is R, for radix, because B names one of the halves.
//
// With x = aRᵐ + b and y = cRᵐ + d,
//
//	xy = ac·R²ᵐ + (ad + bc)·Rᵐ + bd,
//
// and one more product N gives the middle term:
//
//	sum and carry methods:  N = (a+b)(c+d),  ad + bc = N − ac − bd
//	difference method:      N = (a−b)(c−d),  ad + bc = ac + bd − N
//
// Both operands of a call are padded to its width w, and split at m = ⌈w/2⌉. The
// three calls have widths w − m, m and m, but a sum of integers can carry.
//
// The carry method sets the carries aside. With a+b = αRᵐ + s and c+d = βRᵐ + t,
// where α and β are 0 or 1, its third call is st, and the rest takes only additions:
//
//	N = st + (αt + βs)·Rᵐ + αβ·R²ᵐ.
//
// The sum method widens its third call to m + 1 digits instead. That call can be as
// wide as its parent, at widths 2 and 3. The recursion still ends: a carried sum is
// then Rᵐ + e with e ≤ R − 2, whose own halves add up to a single digit.
//
// A call of width w at most the cutoff is a leaf, and counts for the w² digit
// products of the school method, padding included. With cutoff 1, a width of 2ᵏ
// takes exactly 3ᵏ of them, unless the sum method widens a call.
//
// A trace expands its tree where it is looked at, so it serves one goroutine at
// a time. Callers must not modify the values that go in or come out.
package karatsuba

import "ardoise/core/ring"

// A Method is a choice of the third product.
type Method uint8

// The three methods.
const (
	Sum        Method = iota // (a+b)(c+d), a digit wider when a sum carries
	Difference               // (a−b)(c−d), which never carries
	Carry                    // (a+b)(c+d), with the carries set aside
)

// A Call multiplies X by Y, both written with Width digits or coefficients.
// Integers here are never negative.
type Call[E any] struct {
	X, Y  E
	Width int
}

// A Split is the way down from a call: X = A·Rᴹ + B and Y = C·Rᴹ + D.
type Split[E any] struct {
	M          int
	A, B, C, D E

	// Left and Right are a+b and c+d, or a−b and c−d with their signs.
	Left, Right E

	// LeftCarry and RightCarry tell which sums have M+1 digits.
	LeftCarry, RightCarry bool

	// Negative tells that Left and Right are integers of opposite signs. The
	// third call multiplies their absolute values, so N is minus its product.
	Negative bool

	// In the carry method only, Left = Alpha·Rᴹ + S and Right = Beta·Rᴹ + T.
	Alpha, Beta, S, T E
}

// Terms are the way back up: the product is High + Shifted + BD.
type Terms[E any] struct {
	AC, BD  E
	N       E // Left × Right, with its sign
	Middle  E // ad + bc, found from the three above
	High    E // AC·R²ᵐ
	Shifted E // Middle·Rᵐ

	// In the carry method only, N = ST + Cross·Rᵐ + αβ·R²ᵐ, where Cross = αt + βs.
	ST, Cross E
}

// A multiplier is the algorithm, for one way of writing numbers.
type multiplier[E any] struct {
	numerals[E]
	method Method
	cutoff int
	meter  *ring.Meter
	words  wordPath[E]
}

// multiply is Karatsuba's algorithm.
func (k *multiplier[E]) multiply(call Call[E], at position) outcome[E] {
	at.count(call.Width, call.Width <= k.cutoff)
	if call.Width <= k.cutoff {
		return leaf(k.Mul(call.X, call.Y), call.Width)
	}
	s, calls := k.split(call)
	products := [3]outcome[E]{
		k.run(calls[0], at.child(0)), // ac
		k.run(calls[1], at.child(1)), // bd
		k.run(calls[2], at.child(2)), // N, or st
	}
	t := k.terms(&s, &products)
	at.report(k.meter)
	return parent(k.Add(k.Add(t.High, t.Shifted), t.BD), call.Width, &products)
}

// split returns the halves of a call, and its three calls: ac, bd and N.
func (k *multiplier[E]) split(call Call[E]) (s Split[E], calls [3]Call[E]) {
	s.M = (call.Width + 1) / 2
	s.A, s.B = k.halves(call.X, s.M)
	s.C, s.D = k.halves(call.Y, s.M)
	third := Call[E]{Width: s.M}
	switch k.method {
	case Sum:
		k.addHalves(&s)
		third.X, third.Y = s.Left, s.Right
		if s.LeftCarry || s.RightCarry {
			third.Width++
		}
	case Carry:
		k.addHalves(&s)
		s.Alpha, s.S = k.halves(s.Left, s.M)
		s.Beta, s.T = k.halves(s.Right, s.M)
		third.X, third.Y = s.S, s.T
	default:
		s.Left, s.Right = k.Sub(s.A, s.B), k.Sub(s.C, s.D)
		third.X, third.Y, s.Negative = k.magnitudes(s.Left, s.Right)
	}
	return s, [3]Call[E]{{s.A, s.C, call.Width - s.M}, {s.B, s.D, s.M}, third}
}

// addHalves forms a+b and c+d.
func (k *multiplier[E]) addHalves(s *Split[E]) {
	s.Left, s.Right = k.Add(s.A, s.B), k.Add(s.C, s.D)
	s.LeftCarry, s.RightCarry = k.exceeds(s.Left, s.M), k.exceeds(s.Right, s.M)
}

// terms recombines the products of the three calls.
func (k *multiplier[E]) terms(s *Split[E], children *[3]outcome[E]) Terms[E] {
	t := Terms[E]{AC: children[0].product, BD: children[1].product, N: children[2].product}
	switch k.method {
	case Sum:
		t.Middle = k.Sub(k.Sub(t.N, t.AC), t.BD)
	case Carry:
		// A product by α or β only keeps or drops a term, so it is not counted.
		t.ST, t.Cross = t.N, k.Add(k.Mul(s.Alpha, s.T), k.Mul(s.Beta, s.S))
		t.N = k.Add(k.Add(t.ST, k.shift(t.Cross, s.M)), k.shift(k.Mul(s.Alpha, s.Beta), 2*s.M))
		t.Middle = k.Sub(k.Sub(t.N, t.AC), t.BD)
	default:
		if s.Negative {
			t.N = k.Neg(t.N)
		}
		t.Middle = k.Sub(k.Add(t.AC, t.BD), t.N)
	}
	t.High, t.Shifted = k.shift(t.AC, 2*s.M), k.shift(t.Middle, s.M)
	return t
}
