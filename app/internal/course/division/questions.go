package division

import (
	"ardoise/app/internal/lesson/question"
	"ardoise/app/internal/notation/text"
)

const (
	quotientWords   = "quotient, div, divmod"
	increasingWords = "increasing powers, ascending powers, puissances croissantes, suivant les puissances croissantes, selon les puissances croissantes"
	orderWords      = "to order, up to order, at order, à l'ordre, jusqu'à l'ordre"
	dividingWords   = question.Division + "," + question.Remainder + "," + quotientWords
)

var (
	dividedBy    = text.T{EN: "Division of $#1$ by $#2$", FR: "Division de $#1$ par $#2$"}
	increasingBy = text.T{
		EN: "Division of $#1$ by $#2$ by increasing powers, to order $#3$",
		FR: "Division de $#1$ par $#2$ suivant les puissances croissantes, à l'ordre $#3$",
	}
	noOrder = text.T{
		EN: "A division by increasing powers needs its order. Add it, as in “to order 3”.",
		FR: "Une division suivant les puissances croissantes demande un ordre. Ajoutez-le, par exemple « à l'ordre 3 ».",
	}
)

var questions = []question.Form{{
	Example: text.T{EN: "divide X^3 + 1 by X + 2", FR: "diviser X^3 + 1 par X + 2"}, Featured: true,
	Words: []string{dividingWords, question.Euclid},
	Read: func(q *question.Question) *question.Answer {
		a, b := operands(q)
		if a == nil {
			return nil
		}
		// The remainder of a power of integers is better found without computing the power.
		remainderOfPower := q.Says(question.Remainder) && !q.Says(quotientWords) && question.Has(a, "^") && !question.Has(b, "letter")
		return divide(a, b).FallbackIf(remainderOfPower)
	},
}, {
	Example: text.Same("100 mod 7"),
	Words:   []string{question.ResidueWords},
	Read: func(q *question.Question) *question.Answer {
		a, m := q.Residue()
		if a == nil || question.Has(a, "/") && !question.Has(a, "letter") { // 4/2 mod 6 is no division of 2 by 6
			return nil
		}
		return divide(a, m).FallbackIf(question.Integer(a) == nil && !question.Has(m, "letter") || a.Op == "^" || a.Op == "*")
	},
}, {
	Example: text.T{
		EN: "divide 2 + X by 1 - X + X^2 by increasing powers to order 3",
		FR: "diviser 2 + X par 1 - X + X^2 suivant les puissances croissantes à l'ordre 3",
	},
	Words: []string{dividingWords, increasingWords, orderWords},
	Read: func(q *question.Question) *question.Answer {
		n := q.After(orderWords)
		a, b := operands(q)
		switch {
		case a == nil || n == nil && !q.Says(increasingWords):
			return nil
		case n == nil:
			return question.Cannot(noOrder)
		}
		return question.Sentence(increasingBy, a, b, n).With("a", a).With("b", b).With("n", n).With("method", "increasing")
	},
}, {
	Example: text.Same("(X^3 + 1)/(X + 2)"),
	Read: func(q *question.Question) *question.Answer {
		a, b := question.Split(q.Value(), "/")
		if a == nil {
			return nil
		}
		return divide(a, b).FallbackIf(!question.Has(b, "letter"))
	},
}}

// operands takes the a and b of "a by b", or else of "division of a/b" and "quotient(a, b)".
func operands(q *question.Question) (a, b *question.Tree) {
	switch values, by := q.Values(), q.By(); {
	case len(values) == 1 && by != nil:
		return values[0], by
	case by != nil || !q.Says(dividingWords):
	case len(values) == 1:
		return question.Split(values[0], "/")
	case len(values) == 2:
		return values[0], values[1]
	}
	return nil, nil
}

func divide(a, b *question.Tree) *question.Answer {
	return question.Sentence(dividedBy, a, b).With("a", a).With("b", b)
}
