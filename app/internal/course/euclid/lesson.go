// Package euclid is the lesson on the gcd: the classic, centred and binary methods, and their race.
package euclid

import (
	"slices"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

// Lesson is the page "euclid".
var Lesson = &lesson.Lesson{
	Name:  "euclid",
	Title: text.T{EN: "Euclid's algorithm", FR: "Algorithme d'Euclide"},
	Short: text.T{EN: "Euclid", FR: "Euclide"},
	Summary: text.T{
		EN: "The gcd by successive divisions, with its centred and binary variants.",
		FR: "Le pgcd par divisions successives, avec ses variantes centrée et binaire.",
	},
	Thumbnail: thumbnail,
	Questions: questions,
	Fields: append(slices.Clip(chain.Fields), lesson.Field{
		Key: "more", Kind: lesson.List, Optional: true, Extra: true,
		Label: text.T{EN: "and", FR: "et"}, Name: text.T{EN: "further values, separated by semicolons", FR: "d'autres valeurs, séparées par des points-virgules"},
	}),
	Options:  []lesson.Option{wantLCM},
	Rings:    true,
	Gaussian: true,
	Degree:   chain.HighestDegree,
	Explains: lesson.FindingGCD,
	Pair:     [2]string{"a", "b"},
	Methods: []lesson.Method{
		{Name: "classic", Label: text.T{EN: "Classic", FR: "Classique"}, Code: classicCode, PolyCode: polynomialCode, GaussianCode: gaussianCode},
		{Name: "centred", Label: text.T{EN: "Centred", FR: "Centrée"}, IntegersOnly: true, Code: centredCode},
		{Name: "binary", Label: text.T{EN: "Binary", FR: "Binaire"}, IntegersOnly: true, Code: binaryCode},
		{Name: "compare", Label: text.T{EN: "All three", FR: "Les trois"}, IntegersOnly: true, Code: raceCode},
	},
	Examples: []lesson.Example{
		chain.Pair("87", "24"),
		chain.Pair("931", "513"),
		chain.Pair("2926", "2046"),
		{Label: text.T{EN: "Binary: 24 and 87", FR: "Binaire : 24 et 87"}, Keys: "a=24&b=87&method=binary"},
		chain.WorstCase,
		{Label: text.T{EN: "Worst case, centred: 70 and 29", FR: "Pire cas centré : 70 et 29"}, Keys: "a=70&b=29&method=centred"},
		{Label: text.T{EN: "A huge quotient", FR: "Un très grand quotient"}, Keys: "a=1000003&b=97"},
		chain.Negative, chain.RSASized, chain.OverQ, chain.OverF7, chain.InZi,
		{Label: text.T{EN: "The lcm of 84 and 60", FR: "Le ppcm de 84 et 60"}, Keys: "a=84&b=60&want=lcm"},
		{Label: text.T{EN: "Three values: 84, 60 and 18", FR: "Trois valeurs : 84, 60 et 18"}, Keys: "a=84&b=60&more=18&want=lcm"},
		{Label: text.T{EN: "X⁹⁰ − 1 and X⁴² − 1", FR: "X⁹⁰ − 1 et X⁴² − 1"}, Keys: "a=X^90 - 1&b=X^42 - 1&ring=Q"},
	},
	Random:      chain.Random,
	Definitions: definitions,
	Python:      python,
	Theorems:    theorems,
	Worksheet:   worksheet,
	Solve:       solve,
	Vary:        vary,
}

var wantLCM = lesson.Option{Key: "want", Value: "lcm", Label: text.T{EN: "Go on to the lcm", FR: "En déduire le ppcm"}}

// mostValues is the limit on the list of further values.
const mostValues = 20

func solve(p *lesson.Problem) (solution *lesson.Solution, err error) {
	if len(p.List("more")) > mostValues {
		return nil, lesson.Refuse("more", tooManyValues, mostValues)
	}
	err = chain.Afford(p, chain.UsualDegreeForEuclid(p.Ring), func() {
		t := newProblem(p)
		solution = &lesson.Solution{Write: t.write, Results: t.results()}
	})
	return solution, err
}
