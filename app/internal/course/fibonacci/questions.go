package fibonacci

import (
	"ardoise/app/internal/lesson/question"
	"ardoise/app/internal/notation/text"
)

const fibonacciWords = "fibonacci, fib"

var questions = []question.Form{{
	Example: text.Same("F(50)"),
	Words:   []string{fibonacciWords, "th, st, nd, rd, ème, ième, term, terme, sequence, suite"},
	Read: func(q *question.Question) *question.Answer {
		n := q.Value()
		switch {
		case n != nil && n.Op == "F":
			n = n.Args[0]
		case n == nil || !q.Says(fibonacciWords):
			return nil
		}
		return question.Math(`F_{#1}`, n).With("n", n)
	},
}}
