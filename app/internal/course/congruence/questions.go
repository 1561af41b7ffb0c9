package congruence

import (
	"ardoise/app/internal/lesson/question"
	"ardoise/app/internal/notation/text"
)

var questions = []question.Form{{
	Example: text.T{EN: "8x ≡ 4 (mod 12)", FR: "8x ≡ 4 [12]"},
	Words:   []string{"linear, linéaire, quadratic, quadratique, table of values, tableau de valeurs, smallest, least, plus petit, plus petite", question.Euclid, question.Extended},
	Read: func(q *question.Question) *question.Answer {
		e, ok := q.Equation()
		if !ok || e.Modulus == nil || question.Has(e.Modulus, "letter") || len(question.Letters(e.Tree)) != 1 {
			return nil
		}
		a, b := e.Linear(question.Letters(e.Tree)...)
		asksForInverse := a != nil && question.Is(b, 1)
		return question.Math(`#1`, e.Formula()).With("e", e.Tree).With("m", e.Modulus).FallbackIf(asksForInverse)
	},
}}
