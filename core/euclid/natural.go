package euclid

import (
	"math/big"

	"ardoise/core/ring"
)

// A Progression is the integer Start + k·Step, as k runs through Z.
type Progression struct{ Start, Step *big.Int }

// At returns Start + k·Step.
func (p Progression) At(k *big.Int) *big.Int {
	x := new(big.Int).Mul(k, p.Step)
	return x.Add(x, p.Start)
}

// Bound says where the progression is natural: for k ≥ Bound if Step > 0, and for
// k ≤ Bound if Step < 0. If Step is zero, k does not matter, and it returns nil.
func (p Progression) Bound() *big.Int {
	if p.Step.Sign() == 0 {
		return nil
	}
	room := new(big.Int).Div(p.Start, abs(p.Step)) // ⌊Start/|Step|⌋ steps can be taken downwards
	if p.Step.Sign() > 0 {
		return room.Neg(room)
	}
	return room
}

// Naturals are the solutions of ax + by = c with x ≥ 0 and y ≥ 0. If au + bv = d is
// Bézout's relation and d divides c, the solutions in integers are
//
//	x = uc/d + k·b/d,  y = vc/d − k·a/d,
//
// and each of x ≥ 0 and y ≥ 0 puts a bound on k.
type Naturals struct {
	// OnLine tells that the solutions in integers are X.At(k), Y.At(k). It is false
	// when there are none, and for 0x + 0y = 0, which every pair solves.
	OnLine bool
	X, Y   Progression

	// Least and Most are the tightest bounds on k; nil where there is none.
	Least, Most *big.Int

	// Count is the number of solutions in natural numbers; nil if it is infinite.
	Count *big.Int
}

// SolveInNaturals solves ax + by = c, for integers of any signs.
func SolveInNaturals(a, b, c *big.Int, meter *ring.Meter) Naturals {
	z := ring.Z(meter)
	d, u, v := Classic(z, a, b).Bezout()
	if z.IsZero(d) && z.IsZero(c) {
		return Naturals{}
	}
	if z.IsZero(d) || !z.IsZero(ring.Reduce(z, c, d)) {
		return Naturals{Count: z.Zero()}
	}
	a, _ = z.DivMod(a, d)
	b, _ = z.DivMod(b, d)
	c, _ = z.DivMod(c, d)
	s := Naturals{OnLine: true, X: Progression{z.Mul(u, c), b}, Y: Progression{z.Mul(v, c), z.Neg(a)}}

	for _, unknown := range []Progression{s.X, s.Y} {
		switch k, direction := unknown.Bound(), unknown.Step.Sign(); {
		case direction > 0 && (s.Least == nil || k.Cmp(s.Least) > 0):
			s.Least = k
		case direction < 0 && (s.Most == nil || k.Cmp(s.Most) < 0):
			s.Most = k
		case direction == 0 && unknown.Start.Sign() < 0:
			s.Count = z.Zero()
		}
	}
	if s.Least != nil && s.Most != nil {
		s.Count = z.Zero()
		if s.Least.Cmp(s.Most) <= 0 {
			s.Count = z.Add(z.Sub(s.Most, s.Least), z.One())
		}
	}
	return s
}
