package inverse

import (
	"ardoise/app/internal/lesson/question"
	"ardoise/app/internal/notation/text"
)

var questionWords = []string{question.Inverse, question.Euclid, question.Extended, question.Units}

var questions = []question.Form{{
	Example: text.T{EN: "inverse of 15 mod 26", FR: "inverse de 15 modulo 26"}, Featured: true,
	Words: questionWords,
	Read: func(q *question.Question) *question.Answer {
		values, m := q.Values(), q.Modulus()
		if m == nil && len(values) == 2 { // modinv(15, 26)
			values, m = values[:1], values[1]
		}
		if len(values) != 1 || m == nil || !q.Says(question.Inverse) {
			return nil
		}
		return invert(values[0], m)
	},
}, {
	Example: text.Same("15^-1 mod 26"),
	Words:   []string{question.Euclid, question.Extended, question.Units},
	Read: func(q *question.Question) *question.Answer {
		value, m := q.Value(), q.Modulus()
		if a, n := question.Split(value, "^"); a != nil && m != nil && question.Is(n, -1) {
			return invert(a, m)
		}
		if one, a := question.Split(value, "/"); a != nil && m != nil && question.Is(one, 1) {
			return invert(a, m).FallbackIf(true)
		}
		return nil
	},
}, {
	Example: text.Same("15x ≡ 1 (mod 26)"),
	Words:   questionWords,
	Read: func(q *question.Question) *question.Answer {
		e, ok := q.Equation()
		if !ok || e.Modulus == nil {
			return nil
		}
		unknown := question.Letters(e.Tree)
		a, c := e.Linear(unknown...)
		if len(a) != 1 || !question.Is(c, 1) {
			return nil
		}
		return question.Math(`#1`, e.Formula()).With("a", a).With("m", e.Modulus).With("letters", question.Unknowns(unknown...))
	},
}}

func invert(a, m *question.Tree) *question.Answer {
	return question.Math(`#1^{-1} \pmod{#2}`, a, m).With("a", a).With("m", m)
}
