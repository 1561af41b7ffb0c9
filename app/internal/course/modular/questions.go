package modular

import (
	"ardoise/app/internal/lesson/question"
	"ardoise/app/internal/notation/text"
)

var operationOf = map[string]string{"+": "add", "-": "sub", "*": "mul", "/": "div"}

var questions = []question.Form{{
	Example: text.Same("3^4444 + 4^3333 mod 7"),
	Words:   []string{question.ResidueWords},
	Read: func(q *question.Question) *question.Answer {
		e, m := q.Residue()
		if e == nil {
			return nil
		}
		answer := question.Math(`#1 \pmod{#2}`, e, m)
		var a, b *question.Tree
		if len(e.Args) == 2 {
			a, b = e.Args[0], e.Args[1]
		}
		switch op, integers := operationOf[e.Op], !question.Has(e, "letter") && !question.Has(m, "letter"); {
		case op != "" && (integers && question.Integer(a) != nil && question.Integer(b) != nil || !integers && (op == "mul" || op == "div")):
			answer.With("a", a).With("b", b).With("op", op)
		case e.Op == "^" && question.Is(b, -1):
			answer.With("a", a).With("op", "inv").FallbackIf(integers)
		case integers:
			answer.With("e", e).With("op", "expression").FallbackIf(e.Op == "^" || question.Integer(e) != nil)
		default:
			return nil
		}
		return answer.With("m", m)
	},
}, {
	Example: text.Same("4 ÷ 3 mod 10"),
	Words:   []string{question.Division},
	Read: func(q *question.Question) *question.Answer {
		a, b, m := q.Value(), q.By(), q.Modulus()
		if a == nil || b == nil || m == nil {
			return nil
		}
		return question.Math(`\frac{#1}{#2} \pmod{#3}`, a, b, m).With("a", a).With("b", b).With("m", m).With("op", "div")
	},
}, {
	Example: text.T{EN: "inverse of X + 1 modulo X^2 + 1", FR: "inverse de X + 1 modulo X^2 + 1"},
	Words:   []string{question.Inverse, question.Euclid, question.Extended, question.Units},
	Read: func(q *question.Question) *question.Answer {
		a, m := q.Value(), q.Modulus()
		if a == nil || m == nil || !q.Says(question.Inverse) {
			return nil
		}
		return question.Math(`#1^{-1} \pmod{#2}`, a, m).With("a", a).With("m", m).With("op", "inv").FallbackIf(true)
	},
}}
