package request

import (
	"strings"

	"ardoise/app/internal/lesson/family"
	"ardoise/app/internal/notation/text"
)

var wishNames = map[string]text.T{
	family.Divisions:   {EN: "Number of divisions", FR: "Nombre de divisions"},
	family.GCD:         {EN: "Value of the gcd", FR: "Valeur du pgcd"},
	family.Common:      {EN: "Degree of the gcd", FR: "Degré du pgcd"},
	family.Quotient:    {EN: "Quotients up to", FR: "Quotients jusqu'à"},
	family.Bits:        {EN: "Bits of n", FR: "Bits de n"},
	family.Congruences: {EN: "Congruences", FR: "Congruences"},
}

var (
	digitsOf = text.T{EN: "Digits of #1", FR: "Chiffres de #1"}
	degreeOf = text.T{EN: "Degree of #1", FR: "Degré de #1"}
	aAndB    = text.T{EN: "a and b", FR: "a et b"}
	eachM    = text.T{EN: "each modulus", FR: "chaque module"}

	noneMeets = text.T{EN: "No exercise meets all these criteria. Relax #3.", FR: "Aucun exercice ne respecte tous ces critères. Assouplissez #3."}
	oneMeets  = text.T{
		EN: "Only one exercise meets these criteria, and #2 are needed. Ask for fewer, or relax #3.",
		FR: "Un seul exercice respecte ces critères, et il en faut #2. Demandez-en moins, ou assouplissez #3.",
	}
	fewMeet = text.T{
		EN: "Only #1 different exercises meet these criteria, and #2 are needed. Ask for fewer, or relax #3.",
		FR: "Seuls #1 exercices distincts respectent ces critères, et il en faut #2. Demandez-en moins, ou assouplissez #3.",
	}
	quoted = text.T{EN: "“#1”", FR: "« #1 »"}
	or     = text.T{EN: " or ", FR: " ou "}
)

// WishName returns the label of a wish's field.
func (o *Order) WishName(key string) string {
	if name, ok := wishNames[key]; ok {
		return name.In(o.lang)
	}
	size, of := digitsOf, "a"
	if o.Ring.Polynomial {
		size = degreeOf
	}
	switch o.Lesson {
	case "inverse", "modular", "power":
		of = "m"
	case "karatsuba":
		of = aAndB.In(o.lang)
	case "crt":
		of = eachM.In(o.lang)
	}
	if key == family.Divisor {
		of = "b"
	}
	return size.With(o.lang, of)
}

// Explain says how many exercises there are, and which wishes to relax.
func (o *Order) Explain(shortage *family.Shortage) string {
	names := make([]string, len(shortage.Relax))
	for i, key := range shortage.Relax {
		names[i] = quoted.With(o.lang, o.WishName(key))
	}
	message := text.Plural(shortage.Possible, oneMeets, fewMeet)
	if shortage.Possible == 0 {
		message = noneMeets
	}
	return message.With(o.lang, o.lang.Count(shortage.Possible), o.lang.Count(o.Count), strings.Join(names, or.In(o.lang)))
}
