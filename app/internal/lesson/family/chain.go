package family

import (
	"math/big"
	"math/bits"

	"ardoise/app/internal/lesson"
	"ardoise/core/ring"
)

// pairs is the family of the lessons that run Euclid's algorithm on a and b.
func pairs(polynomial bool, likedGCD span) family {
	if polynomial {
		common := Wish{Key: Common, Most: mostDegree, usual: func(wishes map[string]int) int {
			if degree, made := wishes[Degree]; made && degree <= wishes[Divisions] {
				return 0
			}
			return 1
		}}
		return family{[]Wish{usually(Divisions, 3, 1, mostDegree), common, chainDegree}, func(m *maker) string {
			a, b := m.polynomialChain(false)
			return lesson.Keys("a", a, "b", b)
		}}
	}
	wishes := []Wish{chainDivisions, {Key: GCD, Least: 1, Most: mostWished}, chainQuotient, chainDigits}
	return family{wishes, func(m *maker) string {
		options := span{integer(1), ofDigits(mostDigits).most}
		if gcd, made := m.wishes[GCD]; made {
			options = exactly(gcd)
		}
		a, b := m.integerChain(options, likedGCD)
		return lesson.Keys("a", a, "b", b)
	}}
}

// inverses is the family of units a modulo m or, if dividing, of quotients by a unit b.
func inverses(polynomial, dividing bool) family {
	wishes := []Wish{chainDivisions, chainQuotient, chainDigits}
	if polynomial {
		wishes = []Wish{usually(Divisions, 3, 1, mostDegree), chainDegree}
	}
	return family{wishes, func(m *maker) string {
		var modulus, unit lesson.Value
		if polynomial {
			modulus, unit = m.polynomialChain(true)
		} else {
			modulus, unit = m.integerChain(exactly(1), exactly(1))
		}
		if dividing {
			return lesson.Keys("a", m.residue(modulus), "b", unit, "m", modulus)
		}
		return lesson.Keys("a", unit, "m", modulus)
	}}
}

var (
	chainDivisions = usually(Divisions, 5, 1, mostDivisions)
	// The last quotient is at least 2.
	chainQuotient = Wish{Key: Quotient, Least: 2, Most: mostWished}
	// Quotients from 1 to 4 add about 0.4 digits each.
	chainDigits = Wish{Key: Digits, Least: 1, Most: mostDigits, mayVary: true, usual: func(wishes map[string]int) int {
		return (4*wishes[Divisions] + 3*max(3, bits.Len(uint(wishes[GCD]))) + 9) / 10
	}}
	chainDegree = Wish{Key: Degree, Least: 1, Most: mostDegree, usual: func(wishes map[string]int) int {
		return wishes[Divisions] + wishes[Common]
	}}
)

// A growth says what k more steps back make of two remainders (x, y): at least
// slow[0]·x + slow[1]·y, when all quotients are 1, and at most the same with fast.
type growth struct{ slow, fast [2]*big.Int }

// integerChain returns a > b, from their gcd and their quotients, last to first.
//
// Each choice is kept between the bounds within which a can still get its digits.
// None is a dead end: raising a quotient by 1 at most doubles a, which cannot
// jump over a power of ten's worth of values.
func (m *maker) integerChain(gcds, likedGCD span) (a, b *big.Int) {
	n, goal := m.wishes[Divisions], span{integer(1), ofDigits(mostDigits).most}
	if digits, made := m.wishes[Digits]; made {
		goal = ofDigits(digits)
	}
	largest := goal.most
	if quotient, made := m.wishes[Quotient]; made {
		largest = integer(quotient)
	}
	m.measureGrowth(n, largest, goal.most)
	last := m.growths[n-1]
	gcds = gcds.from(ceiling(goal.least, add(mul(last.fast[0], largest), last.fast[1]))).
		upTo(floor(goal.most, add(mul(last.slow[0], integer(2)), last.slow[1])))
	a, b = m.choose(gcds, likedGCD), integer(0)
	aim, least := m.dice.roll(goal.upTo(floor(mul(goal.most, integer(2)), integer(3)))), 2
	for left := n - 1; left >= 0; left-- {
		// What (qa + b, a) ends as is linear in q.
		excess := func(end *big.Int, by [2]*big.Int) *big.Int { return sub(end, add(mul(by[0], b), mul(by[1], a))) }
		g := m.growths[left]
		options := span{integer(least), largest}.
			from(ceiling(excess(goal.least, g.fast), mul(g.fast[0], a))).
			upTo(floor(excess(goal.most, g.slow), mul(g.slow[0], a)))
		liked := between(1, 4)
		if _, made := m.wishes[Digits]; made {
			liked = evenShare(aim.BitLen()-a.BitLen(), left+1)
		}
		a, b, least = add(mul(m.choose(options, liked), a), b), a, 1
	}
	return a, b
}

// measureGrowth stops fast growth once it is past the limit, where it binds nothing.
func (m *maker) measureGrowth(n int, largest, limit *big.Int) {
	if m.growths != nil {
		return
	}
	start := [2]*big.Int{integer(1), integer(0)}
	g := growth{start, start}
	for range n {
		m.meter.Spend(500)
		m.growths = append(m.growths, g)
		g.slow = [2]*big.Int{add(g.slow[0], g.slow[1]), g.slow[0]}
		if g.fast[0].Cmp(limit) <= 0 {
			g.fast = [2]*big.Int{add(mul(largest, g.fast[0]), g.fast[1]), g.fast[0]}
		}
	}
}

// evenShare returns quotients that, on average, add a length in bits in so many steps.
func evenShare(length, steps int) span {
	length = max(length, 0)
	most := floor(mul(pow(integer(2), length/steps+1), integer(steps+length%steps)), integer(steps))
	if most.Cmp(integer(4)) < 0 {
		return between(1, 2)
	}
	return span{integer(1), plus(most, -2)}
}

// polynomialChain returns a and b, from their last remainder and their quotients, last
// to first. Only the first quotient can be constant, and not if a is to be a modulus, which is monic.
func (m *maker) polynomialChain(modulus bool) (a, b ring.Poly) {
	n, firstLeast := m.wishes[Divisions], 0
	if modulus {
		firstLeast = 1
	}
	spare := m.wishes[Degree] - m.wishes[Common]
	require(spare >= n-1+firstLeast)
	// Over Q, monic quotients keep every division in the integers.
	monic := m.ring.P == nil
	a = m.polynomial(m.wishes[Common], monic && modulus)
	for left := n - 1; left >= 0; left-- {
		degree := spare
		if left > 0 {
			degree = m.count(1, spare-(left-1)-firstLeast, spare/(left+1))
		}
		q := lesson.Value(m.polynomial(degree, monic || modulus && left == 0))
		if modulus && left == 0 {
			q = m.ring.Mul(q, m.ring.Normalizer(a))
		}
		a, b, spare = m.ring.Add(m.ring.Mul(q, a), b).(ring.Poly), a, spare-degree
	}
	return a, b
}
