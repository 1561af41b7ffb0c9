// Package inverse is the lesson that solves ax ≡ 1 (mod m) with the table of qᵢ, rᵢ and Sᵢ.
package inverse

import (
	"math/big"
	"math/rand/v2"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/euclid"
)

// Lesson is the page "inverse".
var Lesson = &lesson.Lesson{
	Name:  "inverse",
	Title: text.T{EN: "The inverse table", FR: "Tableau de l'inverse"},
	Short: text.T{EN: "Inverse", FR: "Inverse"},
	Summary: text.T{
		EN: "The inverse of a modulo m, read off the continued fraction of m/a.",
		FR: "L'inverse de a modulo m, lu sur la fraction continue de m/a.",
	},
	Thumbnail: thumbnail,
	Questions: questions,
	Fields: []lesson.Field{
		{Key: "a", Name: text.T{EN: "the integer to invert", FR: "l'entier à inverser"}},
		{Key: "m", Name: text.T{EN: "the modulus", FR: "le module"}},
	},
	Pair:     [2]string{"a", "m"},
	Methods:  []lesson.Method{{Code: code}},
	Options:  []lesson.Option{lesson.Letters},
	Explains: lesson.Inverting,
	Examples: []lesson.Example{
		{Label: text.T{EN: "5 modulo 7 (n odd)", FR: "5 modulo 7 (n impair)"}, Keys: "a=5&m=7"},
		{Label: text.T{EN: "3 modulo 7 (n even)", FR: "3 modulo 7 (n pair)"}, Keys: "a=3&m=7"},
		{Label: text.Same("7 modulo 26"), Keys: "a=7&m=26"},
		{Label: text.Same("−50 modulo 83"), Keys: "a=-50&m=83"},
		{Label: text.T{EN: "No inverse: 24 modulo 87", FR: "Pas d'inverse : 24 modulo 87"}, Keys: "a=24&m=87"},
		{Label: text.T{EN: "Worst case: 55 modulo 89", FR: "Pire cas : 55 modulo 89"}, Keys: "a=55&m=89"},
		{Label: text.T{EN: "An RSA key: 65537 modulo (p−1)(q−1)", FR: "Une clé RSA : 65537 modulo (p−1)(q−1)"}, Keys: "a=65537&m=(2^521-2)(2^607-2)"},
		{Label: text.T{EN: "RSA size: 2048 bits", FR: "Taille RSA : 2048 bits"}, Keys: "a=3^1292&m=2^2048+1"},
	},
	Random:      random,
	Definitions: definitions,
	Python:      python,
	Theorems:    theorems,
	Worksheet:   worksheet,
	Solve:       solve,
	Vary:        func(dice *rand.Rand, p *lesson.Problem) string { return chain.VaryUnit(dice, p, "a") },
}

func random(dice *rand.Rand, _ lesson.Ring) string {
	for {
		a, m := big.NewInt(11+dice.Int64N(80)), big.NewInt(100+dice.Int64N(400))
		if new(big.Int).GCD(nil, nil, a, m).BitLen() == 1 {
			return lesson.Keys("a", a, "m", m)
		}
	}
}

func solve(p *lesson.Problem) (*lesson.Solution, error) {
	a, m := p.Int("a"), p.Int("m")
	if m.Sign() <= 0 {
		return nil, lesson.Refuse("m", badModulus)
	}
	letter, note, err := p.Unknowns("x", "amqrSQin")
	if err != nil {
		return nil, err
	}
	t := &table{InverseTable: euclid.Invert(a, m, p.Ring.Meter()), a: a, letter: letter, letterNote: note}
	t.lame = chain.LameBound(m, t.Remainder(1), p.Ring.Meter())
	if x, ok := t.Inverse(); ok {
		t.x = x
	}
	list := func(first int, at func(int) *big.Int) lesson.Sequence {
		return lesson.Sequence{Length: t.Divisions() + 1 - first, At: func(i int) lesson.Value { return at(first + i) }}
	}
	return &lesson.Solution{Write: t.write, Results: []lesson.Result{
		{Name: "inverse", Label: f.New(`a^{-1}`), Value: t.x},
		{Name: "q", Value: list(1, t.Quotient)}, {Name: "r", Value: list(0, t.Remainder)}, {Name: "s", Value: list(0, t.S)},
	}}, nil
}
