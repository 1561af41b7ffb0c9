package family

import (
	"math/big"

	"ardoise/app/internal/lesson"
	"ardoise/core/ring"
)

// Over Q, the product of the moduli must stay within mostDegree.
const mostCongruences, mostModulusDegree = 6, 6

// systems is the family of congruences to pairwise coprime moduli, built from their solution.
func systems(polynomial bool) family {
	wishes := []Wish{usually(Congruences, 3, 2, mostCongruences), usually(Digits, 1, 1, mostDigits)}
	if polynomial {
		wishes[1] = usually(Degree, 1, 1, mostModulusDegree)
	}
	return family{wishes, func(m *maker) string {
		moduli, product := m.moduli(m.wishes[Congruences])
		x := m.residue(product)
		residues := make([]lesson.Value, len(moduli))
		for i, modulus := range moduli {
			_, residues[i] = m.ring.DivMod(x, modulus)
		}
		return lesson.Keys("r", residues, "m", moduli)
	}}
}

// moduli returns n pairwise coprime ones. They come by increasing rank, since their order makes no new problem.
func (m *maker) moduli(n int) (moduli []lesson.Value, product lesson.Value) {
	ranks, modulus := ofDigits(m.size()).from(integer(2)), func(rank *big.Int) lesson.Value { return rank }
	if m.ring.Polynomial {
		ranks, modulus = m.monics(m.size())
	}
	product = m.ring.One()
	for i, left := 0, ranks; i < n; i++ {
		rank := m.chooseIf(left, ranks.part(i, n), func(rank *big.Int) bool { return m.coprime(product, modulus(rank)) })
		moduli, left = append(moduli, modulus(rank)), left.from(plus(rank, 1))
		product = m.ring.Mul(product, moduli[i])
	}
	return moduli, product
}

// monics numbers the monic polynomials of a degree: a rank's digits are the other coefficients.
func (m *maker) monics(degree int) (ranks span, monic func(rank *big.Int) lesson.Value) {
	base, shift := m.ring.P, 0
	if base == nil {
		base, shift = integer(7), -3
	}
	return span{integer(0), plus(pow(base, degree), -1)}, func(rank *big.Int) lesson.Value {
		var p ring.Poly
		for range degree {
			p, rank = append(p, new(big.Rat).SetInt(plus(new(big.Int).Mod(rank, base), shift))), floor(rank, base)
		}
		return append(p, big.NewRat(1, 1))
	}
}

func (m *maker) coprime(a, b lesson.Value) bool {
	for !m.ring.IsZero(b) {
		_, r := m.ring.DivMod(a, b)
		a, b = b, r
	}
	return m.ring.Size(a) == 1
}
