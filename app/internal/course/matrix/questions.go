package matrix

import (
	"ardoise/app/internal/lesson/question"
	"ardoise/app/internal/notation/text"
)

const matrixWords = "matrix, matrices, matrice, matriciel, matricielle"

var relationOf = text.T{EN: "A Bézout relation between $#1$ and $#2$, by matrices", FR: "Une relation de Bézout entre $#1$ et $#2$, par les matrices"}

var questions = []question.Form{{
	Example: text.T{EN: "Bézout(931, 513) by the matrix method", FR: "Bézout(931, 513) par la méthode matricielle"},
	Words:   []string{matrixWords, question.Extended, question.GCD, question.Euclid},
	Read: func(q *question.Question) *question.Answer {
		values := q.Values()
		if len(values) != 2 || !q.Says(matrixWords+","+question.Extended+","+question.GCD) {
			return nil
		}
		return question.Sentence(relationOf, values[0], values[1]).With("a", values[0]).With("b", values[1]).FallbackIf(!q.Says(matrixWords))
	},
}}
