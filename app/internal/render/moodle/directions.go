package moodle

import (
	"math/big"
	"slices"

	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

var (
	none     = text.T{EN: "none", FR: "aucun"}
	infinite = text.T{EN: "infinite", FR: "infini"}

	overZ = text.T{EN: "Type integers in digits, such as 120 or -35.", FR: "Saisir les entiers en chiffres, comme 120 ou -35."}
	overQ = text.T{
		EN: "Type each coefficient as an integer or a fraction in lowest terms, such as 4 or -3/2.",
		FR: "Saisir chaque coefficient sous la forme d'un entier ou d'une fraction irréductible, comme 4 ou -3/2.",
	}
	overFp = text.T{
		EN: "Type each coefficient as its smallest non-negative representative.",
		FR: "Saisir pour chaque coefficient son plus petit représentant positif ou nul.",
	}
	// Moodle gives no mark to an empty box, whatever its answers are.
	fillEveryBox = text.T{
		EN: "Fill in every box: type 0 for a missing term, and 1 for a coefficient equal to 1.",
		FR: "Remplir toutes les cases : saisir 0 pour un terme absent, et 1 pour un coefficient égal à 1.",
	}
	risingList = text.T{
		EN: "Type a list in increasing order, with semicolons, such as 2; 5; 8.",
		FR: "Saisir une liste dans l'ordre croissant, avec des points-virgules, comme 2 ; 5 ; 8.",
	}
	orderedList = text.T{
		EN: "Type a list in the order in which the method finds it, with semicolons, such as 5; 2; 8.",
		FR: "Saisir une liste dans l'ordre où la méthode la fournit, avec des points-virgules, comme 5 ; 2 ; 8.",
	}
	ifNone     = text.T{EN: "If there is no answer, type “none”.", FR: "S'il n'y a pas de solution, saisir « aucun »."}
	ifInfinite = text.T{EN: "If there are infinitely many, type “infinite”.", FR: "S'il y en a une infinité, saisir « infini »."}
)

// directions says which answer is wanted, and how to type it. It is given the answers of all
// the exercises of a kind, and is the same in each, so that it tells nothing about any one of them.
func directions(r *lesson.Problem, answers []lesson.Answer) (says f.Prose) {
	add := func(needed bool, sentence text.T) {
		if needed && sentence != (text.T{}) {
			says = says.Then(f.Say(sentence))
		}
	}
	some := func(is func(lesson.Answer) bool) bool { return slices.ContainsFunc(answers, is) }
	convention, polynomial := lesson.Convention{}, r.Ring.Polynomial
	if r.Lesson.Worksheet != nil {
		convention = r.Lesson.Worksheet.Convention
	}
	add(!polynomial, convention.Integers)
	add(!polynomial, overZ)
	add(polynomial, convention.Polynomials)
	add(polynomial && r.Ring.P == nil, overQ)
	add(r.Ring.P != nil, overFp)
	add(polynomial, fillEveryBox)
	unsorted := some(func(a lesson.Answer) bool { return !slices.IsSortedFunc(typedList(a), (*big.Int).Cmp) })
	add(unsorted, orderedList)
	add(!unsorted && some(func(a lesson.Answer) bool { return typedList(a) != nil }), risingList)
	add(some(lesson.Answer.IsNone), ifNone)
	add(some(func(a lesson.Answer) bool { _, is := a.Value.(string); return is }), ifInfinite)
	return says
}
