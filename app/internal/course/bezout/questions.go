package bezout

import (
	"slices"
	"strings"

	"ardoise/app/internal/lesson/question"
	"ardoise/app/internal/notation/text"
)

const (
	backWords        = "back substitution, backward substitution, remontée, en remontant"
	recursiveWords   = "recursive, récursif"
	diophantineWords = "diophantine, diophantienne, linear, linéaire, particular, particulière"
)

var (
	relationOf   = text.T{EN: "A Bézout relation between $#1$ and $#2$", FR: "Une relation de Bézout entre $#1$ et $#2$"}
	inNaturals   = text.T{EN: "$#1$ in $ℕ$", FR: "$#1$ dans $ℕ$"}
	manyUnknowns = text.T{
		EN: "Ardoise solves $ax + by = c$ in two unknowns, and cannot solve an equation in #1 unknowns.",
		FR: "Ardoise résout $ax + by = c$, à deux inconnues, et ne sait pas résoudre une équation à #1 inconnues.",
	}
	notLinear = text.T{
		EN: "Without a modulus, the only equations that Ardoise solves are those of the form $ax + by = c$, in two unknowns.",
		FR: "Sans module, Ardoise ne résout que les équations de la forme $ax + by = c$, à deux inconnues.",
	}
)

var questionWords = []string{question.Extended, question.GCD, question.Euclid, backWords, recursiveWords, diophantineWords}

var questions = []question.Form{{
	Example: text.Same("84x + 60y = 24"), Featured: true,
	Words: questionWords,
	Read: func(q *question.Question) *question.Answer {
		e, ok := q.Equation()
		if !ok || e.Modulus != nil || !question.Has(e.Tree, "letter") {
			return nil
		}
		// In au + bv = d, courses mean the gcd by d.
		asked, isD := e, e.Args[1].Op == "letter" && strings.EqualFold(e.Args[1].Name, "d") && !slices.Contains(question.Letters(e.Args[0]), e.Args[1].Name)
		if isD {
			asked.Tree = &question.Tree{Op: "=", Args: []*question.Tree{e.Args[0], question.Number(0)}}
		}
		unknowns := unknownsOf(asked)
		ab, c := asked.Linear(unknowns...)
		switch {
		case len(ab) > 2:
			return question.Cannot(manyUnknowns, len(ab))
		case len(ab) != 2, isD && !question.Is(c, 0):
			return question.Cannot(notLinear)
		}
		// The question may also ask for the gcd of a and b, which the lesson finds on its way.
		if values := q.Values(); len(values) > 0 && !slices.EqualFunc(values, ab, question.Same) && (len(values) > 1 || !question.IsGCD(values[0], ab)) {
			return nil
		}
		answer, natural := question.Math(`#1`, e.Tree), false
		if isD || question.IsGCD(c, ab) {
			answer, c = question.Math(`#1 = \gcd(#2)`, &question.Tree{Op: "+", Args: terms(ab, unknowns)}, ab), nil
		} else if natural = q.Natural(); natural {
			answer = question.Sentence(inNaturals, e.Tree)
		}
		return byMethod(q, answer.With("a", ab[0]).With("b", ab[1]).With("c", c)).
			WithIf(natural, "natural", "1").With("letters", question.Unknowns(unknowns...))
	},
}, {
	Example: text.Same("Bézout(84, 60)"),
	Words:   questionWords,
	Read: func(q *question.Question) *question.Answer {
		values := q.Values()
		if len(values) != 2 || !q.Says(question.Extended+","+question.GCD+","+backWords) {
			return nil
		}
		answer := question.Sentence(relationOf, values[0], values[1]).With("a", values[0]).With("b", values[1])
		return byMethod(q, answer).FallbackIf(!q.Says(question.Extended + "," + backWords))
	},
}}

// terms returns each coefficient times its unknown.
func terms(coefficients []*question.Tree, unknowns []string) (products []*question.Tree) {
	for i, c := range coefficients {
		products = append(products, &question.Tree{Op: "*", Args: []*question.Tree{c, {Op: "letter", Name: unknowns[i]}}})
	}
	return products
}

func byMethod(q *question.Question, answer *question.Answer) *question.Answer {
	return answer.WithIf(q.Says(backWords), "method", "back").WithIf(q.Says(recursiveWords), "method", "recursive")
}

// unknownsOf returns the letters of an equation, but for an X or an i in the coefficients of two others.
func unknownsOf(e question.Equation) []string {
	letters := question.Letters(e.Tree)
	if plain, _ := e.Linear(letters...); plain != nil || len(letters) != 3 {
		return letters
	}
	for _, indeterminate := range []string{"i", "X", "x", "t", "T"} {
		if i := slices.Index(letters, indeterminate); i >= 0 {
			return slices.Delete(letters, i, i+1)
		}
	}
	return letters
}
