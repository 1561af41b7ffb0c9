package power

import (
	"math/big"

	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/family"
	"ardoise/app/internal/lesson/family/arith"
	"ardoise/app/internal/notation/text"
	"ardoise/core/parse"
)

var worksheet = &lesson.Worksheet{
	Tasks: []lesson.Task{
		{
			Method: "recursive",
			Instruction: text.T{
				EN: `Compute $a^n$ modulo $m$ by fast exponentiation, in its recursive form.`,
				FR: `Calculer $a^n$ modulo $m$ par exponentiation rapide, dans sa version récursive.`,
			},
			Key: []lesson.KeyPart{lesson.KeyWork, lesson.KeyConclusion},
		},
		{
			Method: "iterative",
			Instruction: text.T{
				EN: `Compute $a^n$ modulo $m$ by fast exponentiation, along the bits of $n$.`,
				FR: `Calculer $a^n$ modulo $m$ par exponentiation rapide, en parcourant les bits de $n$.`,
			},
			Key: []lesson.KeyPart{lesson.KeyWork, lesson.KeyConclusion},
		},
	},
	Family:     exerciseFamily,
	Convention: residue.Smallest,
}

// exerciseFamily is the powers aⁿ modulo m, with a ≠ 1.
func exerciseFamily(_ string, r parse.RingName) family.Family {
	length := family.Criterion{Key: "bits", Name: text.T{EN: "Bits of n", FR: "Bits de n"}, Least: 2, Most: 64, Usual: family.Always(5)}
	size := family.Size(r.Polynomial, text.Same("m"), 2, 2)
	if r.Polynomial {
		// Modulo a polynomial of degree 1, every class is a constant.
		length.Usual, size.Least = family.Always(4), 2
	}
	if r.Polynomial && r.P == nil {
		length.Usual, length.Most = family.Always(3), 6 // nothing reduces the coefficients
	}
	return family.Family{Criteria: []family.Criterion{length, size}, Build: func(m *family.Maker) string {
		n := drawExponent(m, m.Criteria[length.Key])
		modulus := m.Element(m.Size(), true)
		a := m.Residue(modulus)
		family.Require(!m.Ring.IsOne(a))
		return lesson.Keys("a", a, "n", n, "m", modulus)
	}}
}

// drawExponent returns an integer of that many bits, of which about half are ones: with
// the length, their number sets the number of multiplications.
func drawExponent(m *family.Maker, length int) *big.Int {
	n, ones := arith.Int(1), m.Count(0, length-1, length/2)
	for left := length - 1; left > 0; left-- {
		liked := 0
		if m.Roll(family.Between(1, left)).Int64() <= int64(ones) {
			liked = 1
		}
		bit := m.Count(max(0, ones-left+1), min(1, ones), liked)
		n, ones = arith.Plus(arith.Add(n, n), bit), ones-bit
	}
	return n
}
