package order

import (
	"ardoise/app/internal/lesson/question"
	"ardoise/app/internal/notation/text"
)

const (
	orderWords   = "order, ordre, ord, multiplicative order, ordre multiplicatif, powers, puissances"
	theoremWords = "fermat, euler, little, petit"
)

var questions = []question.Form{{
	Example: text.T{EN: "order of 3 mod 13", FR: "ordre de 3 modulo 13"},
	Words:   []string{orderWords, question.Units},
	Read: func(q *question.Question) *question.Answer {
		a, m := q.Value(), q.Modulus()
		if a == nil || m == nil || !q.Says(orderWords) || question.Letters(a, m) != nil {
			return nil
		}
		return question.Math(`\ord_{#2}(#1)`, a, m).With("a", a).With("m", m)
	},
}, {
	Example: text.Same("3^3^3^3 mod 100"),
	Words:   []string{question.ResidueWords, theoremWords},
	Read: func(q *question.Question) *question.Answer {
		value, m := q.Residue()
		a, n := question.Split(value, "^")
		if a == nil || question.Letters(value, m) != nil {
			return nil
		}
		return question.Math(`#1 \pmod{#2}`, value, m).With("a", a).With("m", m).With("n", n).FallbackIf(n.Op != "^" && !q.Says(theoremWords))
	},
}}
