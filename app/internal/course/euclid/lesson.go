// Package euclid is the lesson on the gcd: the classic, centred and binary methods, and their race.
package euclid

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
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
	Fields:    chain.Fields,
	Rings:     true,
	Pair:      [2]string{"a", "b"},
	Methods: []lesson.Method{
		{Name: "classic", Label: text.T{EN: "Classic", FR: "Classique"}, Code: classicCode, PolyCode: polynomialCode},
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
		chain.Negative, chain.RSASized, chain.OverQ, chain.OverF7,
	},
	Random:    chain.Random,
	Theorems:  theorems,
	Worksheet: worksheet,
	Solve:     solve,
	Vary:      vary,
}

func solve(p *lesson.Problem) (*lesson.Solution, error) {
	switch p.Method.Name {
	case "centred":
		return centred(p).solution(), nil
	case "binary":
		return newBinary(p).solution(), nil
	}
	c, err := chain.Solve(p)
	if err != nil {
		return nil, err
	}
	if p.Method.Name == "compare" {
		return newRace(p, c).solution(), nil
	}
	return classic(c).solution(), nil
}

func gcdResult(gcd lesson.Value) lesson.Result {
	return lesson.Result{Name: "gcd", Label: f.New(`\gcd(a, b)`), Value: gcd}
}
