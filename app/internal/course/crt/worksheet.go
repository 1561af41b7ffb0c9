package crt

import (
	"math/big"

	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/family"
	"ardoise/app/internal/lesson/family/arith"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/parse"
	"ardoise/core/ring"
)

var worksheet = &lesson.Worksheet{
	Tasks: []lesson.Task{{
		Instruction: text.T{EN: `Solve the system of congruences.`, FR: `Résoudre le système de congruences.`},
	}},
	Family:     exerciseFamily,
	Statement:  exerciseStatement,
	Convention: residue.Smallest,
}

// exerciseStatement returns the congruences of the system.
func exerciseStatement(p *lesson.Problem) (congruences []f.Prose) {
	unknown := f.New("x")
	if p.Ring.Polynomial {
		unknown = f.New("P")
	}
	for i, modulus := range p.List("m") {
		remainder := p.List("r")[i]
		congruence := f.Math(`#1 ≡ #2 \pmod{#3}`, unknown, remainder, modulus)
		if lesson.IsLong(modulus) {
			congruence = f.Say(text.Same("$#1$\u00a0≡ #2 (mod #3)"), unknown, f.Of(remainder), f.Of(modulus))
		}
		congruences = append(congruences, congruence)
	}
	return congruences
}

// exerciseFamily is the systems with pairwise coprime moduli. Each is built from its solution.
func exerciseFamily(_ string, r parse.RingName) family.Family {
	count := family.Criterion{Key: "congruences", Name: text.Same("Congruences"), Least: 2, Most: 6, Usual: family.Always(3)}
	size := family.Size(r.Polynomial, text.T{EN: "each modulus", FR: "chaque module"}, 1, 1)
	if r.Polynomial {
		size.Most = 6 // over Q, the product of the moduli must stay within family.MostDegree
	}
	return family.Family{Criteria: []family.Criterion{count, size}, Build: func(m *family.Maker) string {
		moduli, product := drawModuli(m, m.Criteria[count.Key])
		x := m.Residue(product)
		remainders := make([]lesson.Value, len(moduli))
		for i, modulus := range moduli {
			_, remainders[i] = m.Ring.DivMod(x, modulus)
		}
		return lesson.Keys("r", remainders, "m", moduli)
	}}
}

// drawModuli returns n pairwise coprime moduli. They come by increasing rank, since their order makes no new problem.
func drawModuli(m *family.Maker, n int) (moduli []lesson.Value, product lesson.Value) {
	ranks, modulus := family.OfDigits(m.Size()).From(arith.Int(2)), func(rank *big.Int) lesson.Value { return rank }
	if m.Ring.Polynomial {
		ranks, modulus = monics(m, m.Size())
	}
	product = m.Ring.One()
	for i, left := 0, ranks; i < n; i++ {
		rank := m.ChooseIf(left, ranks.Part(i, n), func(rank *big.Int) bool { return areCoprime(m, product, modulus(rank)) })
		moduli, left = append(moduli, modulus(rank)), left.From(arith.Plus(rank, 1))
		product = m.Ring.Mul(product, moduli[i])
	}
	return moduli, product
}

// monics numbers the monic polynomials of a degree: a rank's digits are the other coefficients.
func monics(m *family.Maker, degree int) (ranks family.Span, monic func(rank *big.Int) lesson.Value) {
	base, shift := m.Ring.P, 0
	if base == nil {
		base, shift = arith.Int(7), -3
	}
	return family.Span{Least: arith.Int(0), Most: arith.Plus(arith.Pow(base, degree), -1)}, func(rank *big.Int) lesson.Value {
		var p ring.Poly
		for range degree {
			p, rank = append(p, new(big.Rat).SetInt(arith.Plus(new(big.Int).Mod(rank, base), shift))), arith.Floor(rank, base)
		}
		return append(p, big.NewRat(1, 1))
	}
}

func areCoprime(m *family.Maker, a, b lesson.Value) bool {
	for !m.Ring.IsZero(b) {
		_, r := m.Ring.DivMod(a, b)
		a, b = b, r
	}
	return m.Ring.Size(a) == 1
}
