package karatsuba

import (
	"ardoise/app/internal/lesson/question"
	"ardoise/app/internal/notation/text"
)

const (
	productWords = "karatsuba, product, produit, multiply, multiplier, multipliez, multiplie, multiplication"
	baseWords    = "base"
)

var questions = []question.Form{{
	Example: text.Same("1234 × 5678"), Featured: true,
	Words: []string{productWords, baseWords},
	Read: func(q *question.Question) *question.Answer {
		base, factors := q.After(baseWords), q.Values()
		if q.Says(productWords) {
			if by := q.By(); by != nil {
				factors = append(factors, by)
			}
		}
		var a, b *question.Tree
		if len(factors) == 1 {
			a, b = question.Split(factors[0], "*")
		} else if len(factors) == 2 && q.Says(productWords) {
			a, b = factors[0], factors[1]
		}
		if a == nil || question.Has(a, "letter") != question.Has(b, "letter") && !q.Says(productWords) { // 84x is a term, and no question
			return nil
		}
		if base != nil && !question.Is(base, 10) { // its digits might be those of the base, or decimal
			return question.Cannot(otherBase)
		}
		return question.Math(`#1 × #2`, a, b).With("a", a).With("b", b).With("method", "carry")
	},
}}

var otherBase = text.T{
	EN: "A question is read in base 10. Write binary numbers as 0b1011, ask for the product, then choose the base in the lesson.",
	FR: "Une question est lue en base 10. Écrivez un nombre binaire sous la forme 0b1011, demandez le produit, puis choisissez la base dans la leçon.",
}
