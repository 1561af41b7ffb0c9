package power

import (
	"ardoise/app/internal/lesson/question"
	"ardoise/app/internal/notation/text"
)

const powerWords = "power, pow, powermod, exponentiation, fast exponentiation, exponentiation rapide, modular exponentiation, " +
	"exponentiation modulaire, square and multiply, repeated squaring, successive squaring, carrés successifs"

var questions = []question.Form{{
	Example: text.Same("3^100 mod 7"), Featured: true,
	Words: []string{question.ResidueWords, powerWords},
	Read: func(q *question.Question) *question.Answer {
		value, m := q.Residue()
		a, n := question.Split(value, "^")
		if a == nil {
			return nil
		}
		// An inverse and a tower each have a lesson of their own.
		return raise(a, n, m).FallbackIf(question.Is(n, -1) || n.Op == "^")
	},
}, {
	Example: text.Same("3^13"),
	Words:   []string{powerWords},
	Read: func(q *question.Question) *question.Answer {
		switch values := q.Values(); {
		case len(values) == 1 && values[0].Op == "^":
			return raise(values[0].Args[0], values[0].Args[1], nil)
		case len(values) == 3 && q.Says(powerWords): // pow(3, 100, 7)
			return raise(values[0], values[1], values[2])
		}
		return nil
	},
}}

func raise(a, n, m *question.Tree) *question.Answer {
	power := &question.Tree{Op: "^", Args: []*question.Tree{a, n}}
	answer := question.Math(`#1`, power)
	if m != nil {
		answer = question.Math(`#1 \pmod{#2}`, power, m)
	}
	return answer.With("a", a).With("n", n).With("m", m)
}
