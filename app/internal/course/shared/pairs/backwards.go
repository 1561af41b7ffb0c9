package pairs

import (
	"math/big"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/family"
	"ardoise/app/internal/lesson/family/arith"
	"ardoise/core/ring"
)

// A growth says what k more steps back make of two remainders (x, y): at least
// slow[0]·x + slow[1]·y, when all quotients are 1, and at most the same with fast.
type growth struct{ slow, fast [2]*big.Int }

// integerChain returns a > b, from their gcd and their quotients, last to first.
//
// Each choice is kept between the bounds within which a can still get its digits.
// None is a dead end: raising a quotient by 1 at most doubles a, which cannot
// jump over a power of ten's worth of values.
func integerChain(m *family.Maker, gcds, likedGCD family.Span) (a, b *big.Int) {
	n, goal := m.Criteria[Divisions], family.Span{Least: arith.Int(1), Most: family.OfDigits(family.MostDigits).Most}
	if digits, set := m.Criteria[family.Digits]; set {
		goal = family.OfDigits(digits)
	}
	largest := goal.Most
	if quotient, set := m.Criteria[Quotient]; set {
		largest = arith.Int(quotient)
	}
	ahead := growths(n, largest, goal.Most, m.Ring.Meter())
	last := ahead[n-1]
	gcds = gcds.From(arith.Ceiling(goal.Least, arith.Add(arith.Mul(last.fast[0], largest), last.fast[1]))).
		UpTo(arith.Floor(goal.Most, arith.Add(arith.Mul(last.slow[0], arith.Int(2)), last.slow[1])))
	a, b = m.Choose(gcds, likedGCD), arith.Int(0)
	aim, least := m.Roll(goal.UpTo(arith.Floor(arith.Mul(goal.Most, arith.Int(2)), arith.Int(3)))), 2
	for left := n - 1; left >= 0; left-- {
		// What (qa + b, a) ends as is linear in q.
		excess := func(end *big.Int, by [2]*big.Int) *big.Int {
			return arith.Sub(end, arith.Add(arith.Mul(by[0], b), arith.Mul(by[1], a)))
		}
		g := ahead[left]
		options := family.Span{Least: arith.Int(least), Most: largest}.
			From(arith.Ceiling(excess(goal.Least, g.fast), arith.Mul(g.fast[0], a))).
			UpTo(arith.Floor(excess(goal.Most, g.slow), arith.Mul(g.slow[0], a)))
		liked := family.Between(1, 4)
		if _, set := m.Criteria[family.Digits]; set {
			liked = evenShare(aim.BitLen()-a.BitLen(), left+1)
		}
		a, b, least = arith.Add(arith.Mul(m.Choose(options, liked), a), b), a, 1
	}
	return a, b
}

// growths returns the growth of 0, 1, … n − 1 steps. It stops fast growth once it is past the limit, where it binds nothing.
func growths(n int, largest, limit *big.Int, meter *ring.Meter) (all []growth) {
	start := [2]*big.Int{arith.Int(1), arith.Int(0)}
	g := growth{start, start}
	for range n {
		meter.Spend(500)
		all = append(all, g)
		g.slow = [2]*big.Int{arith.Add(g.slow[0], g.slow[1]), g.slow[0]}
		if g.fast[0].Cmp(limit) <= 0 {
			g.fast = [2]*big.Int{arith.Add(arith.Mul(largest, g.fast[0]), g.fast[1]), g.fast[0]}
		}
	}
	return all
}

// evenShare returns quotients that, on average, add a length in bits in so many steps.
func evenShare(length, steps int) family.Span {
	length = max(length, 0)
	most := arith.Floor(arith.Mul(arith.Pow(arith.Int(2), length/steps+1), arith.Int(steps+length%steps)), arith.Int(steps))
	if most.Cmp(arith.Int(4)) < 0 {
		return family.Between(1, 2)
	}
	return family.Span{Least: arith.Int(1), Most: arith.Plus(most, -2)}
}

// polynomialChain returns a and b, from their last remainder and their quotients, last
// to first. Only the first quotient can be constant, and not if a is to be a modulus, which is monic.
func polynomialChain(m *family.Maker, modulus bool) (a, b ring.Poly) {
	n, firstLeast := m.Criteria[Divisions], 0
	if modulus {
		firstLeast = 1
	}
	spare := m.Criteria[family.Degree] - m.Criteria[Common]
	family.Require(spare >= n-1+firstLeast)
	// Over Q, monic quotients keep every division in the integers.
	monic := m.Ring.P == nil
	a = m.Polynomial(m.Criteria[Common], monic && modulus)
	for left := n - 1; left >= 0; left-- {
		degree := spare
		if left > 0 {
			degree = m.Count(1, spare-(left-1)-firstLeast, spare/(left+1))
		}
		q := lesson.Value(m.Polynomial(degree, monic || modulus && left == 0))
		if modulus && left == 0 {
			q = m.Ring.Mul(q, m.Ring.Normalizer(a))
		}
		a, b, spare = m.Ring.Add(m.Ring.Mul(q, a), b).(ring.Poly), a, spare-degree
	}
	return a, b
}
