package division

import (
	"math/big"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/family"
	"ardoise/app/internal/lesson/family/arith"
	"ardoise/app/internal/notation/text"
	"ardoise/core/parse"
	"ardoise/core/ring"
)

var worksheet = &lesson.Worksheet{
	Tasks: []lesson.Task{{
		Method: "euclidean",
		Instruction: text.T{
			EN: `Find the quotient $q$ and the remainder $r$ of the Euclidean division of $a$ by $b$.`,
			FR: `Déterminer le quotient $q$ et le reste $r$ de la division euclidienne de $a$ par $b$.`,
		},
	}},
	Family: exerciseFamily,
}

// exerciseFamily is the divisions a = bq + r with q ≠ 0.
func exerciseFamily(_ string, r parse.RingName) family.Family {
	dividend, divisor := family.Size(r.Polynomial, text.Same("a"), 4, 4), family.Size(r.Polynomial, text.Same("b"), 0, 0)
	divisor.Key, divisor.Usual = "divisor", func(criteria map[string]int) int { return criteria[dividend.Key] / 2 }
	return family.Family{Criteria: []family.Criterion{dividend, divisor}, Build: func(m *family.Maker) string {
		excess := m.Size() - m.Criteria[divisor.Key]
		family.Require(excess >= 0)
		b := m.Element(m.Criteria[divisor.Key], false)
		if !r.Polynomial {
			// A dividend that starts higher than b gives every quotient the same length.
			options := family.OfDigits(m.Size()).From(b.(*big.Int))
			liked := options.From(arith.Mul(b.(*big.Int), arith.Pow(arith.Int(10), excess)))
			return lesson.Keys("a", m.Choose(options, liked), "b", b)
		}
		quotient, remainder := m.Polynomial(excess, false), m.Below(b.(ring.Poly), true)
		return lesson.Keys("a", m.Ring.Add(m.Ring.Mul(b, quotient), remainder), "b", b)
	}}
}
