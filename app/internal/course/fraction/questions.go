package fraction

import (
	"ardoise/app/internal/lesson/question"
	"ardoise/app/internal/notation/text"
)

const fractionWords = "fraction, continued fraction, fraction continue, fraction continuée, expansion, expand, développement, développer, " +
	"convergents, réduites, rational, rationnel"

var expansionOf = text.T{EN: `The continued fraction of $\frac{#1}{#2}$`, FR: `La fraction continue de $\frac{#1}{#2}$`}

var questions = []question.Form{{
	Example: text.Same("355/113"),
	Words:   []string{fractionWords, question.Euclid},
	Read: func(q *question.Question) *question.Answer {
		a, b := question.Split(q.Value(), "/")
		if a == nil {
			return nil
		}
		return question.Sentence(expansionOf, a, b).With("a", a).With("b", b)
	},
}, {
	Example: text.Same("[3; 7, 16]"),
	Words:   []string{fractionWords},
	Read: func(q *question.Question) *question.Answer {
		quotients := q.List()
		if quotients == nil {
			return nil
		}
		return question.Math(`[#1; #2]`, quotients[0], quotients[1:]).With("quotients", quotients)
	},
}}
