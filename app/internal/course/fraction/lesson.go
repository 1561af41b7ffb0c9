// Package fraction is the lesson on the continued fraction of a/b and its convergents.
package fraction

import (
	"math/rand/v2"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	"ardoise/app/internal/notation/text"
	"ardoise/core/euclid"
)

// Lesson is the page "fraction".
var Lesson = &lesson.Lesson{
	Name:  "fraction",
	Title: text.T{EN: "Continued fractions", FR: "Fractions continues"},
	Short: text.T{EN: "Fractions", FR: "Fractions"},
	Summary: text.T{
		EN: "Euclid's quotients expand a/b, and the convergents close in on it from both sides.",
		FR: "Les quotients d'Euclide donnent le développement de a/b, que ses réduites encadrent.",
	},
	Thumbnail: thumbnail,
	Questions: questions,
	Fields: []lesson.Field{
		{Key: "a", Name: text.T{EN: "the numerator", FR: "le numérateur"}},
		{Key: "b", Name: text.T{EN: "the denominator", FR: "le dénominateur"}},
	},
	Pair:    [2]string{"a", "b"},
	Methods: []lesson.Method{{Code: code}},
	Examples: []lesson.Example{
		{Label: text.Same("87/24"), Keys: "a=87&b=24"},
		{Label: text.T{EN: "With a sign: −17/12", FR: "Avec un signe : −17/12"}, Keys: "a=-17&b=12"},
		{Label: text.Same("931/513"), Keys: "a=931&b=513"},
		{Label: text.T{EN: "Close to π: 22/7 and 355/113 appear", FR: "Près de π : on retrouve 22/7 et 355/113"}, Keys: "a=103993&b=33102"},
		{Label: text.T{EN: "Leap years: 0.2422 of a day", FR: "Années bissextiles : 0,2422 jour"}, Keys: "a=2422&b=10000"},
		chain.WorstCase, chain.RSASized,
	},
	Random: func(dice *rand.Rand, r lesson.Ring) string {
		return lesson.Keys("a", r.Random(dice, 3), "b", r.Random(dice, 2))
	},
	Theorems:  theorems,
	Worksheet: worksheet,
	Solve:     solve,
	Vary:      vary,
}

func solve(p *lesson.Problem) (*lesson.Solution, error) {
	e := &expansion{a: p.Int("a"), b: p.Int("b")}
	if e.b.Sign() == 0 {
		return nil, lesson.Refuse("b", zeroBelow)
	}
	e.Fraction = euclid.ContinuedFraction(e.a, e.b, p.Ring.Meter())
	n := e.Divisions()
	e.Convergent(n)                           // runs the recurrences now, so that no frame has to
	e.lame = euclid.Lame(e.b, p.Ring.Meter()) // only the first quotient depends on the size of a
	quotients := lesson.Sequence{Length: n, At: func(i int) lesson.Value { return e.Quotient(i + 1) }}
	return &lesson.Solution{Write: e.write, Results: []lesson.Result{{Name: "quotients", Value: quotients}}}, nil
}

// vary draws the integer part and the fractional part apart, since only the first has a sign.
func vary(dice *rand.Rand, p *lesson.Problem) string {
	r, b := p.Ring, algebra.Abs(p.Value("b"))
	floor, rest := r.DivMod(r.Mul(p.Value("a"), r.Normalizer(p.Value("b"))), b)
	b, rest = chain.LikePair(dice, r, b, rest)
	return lesson.Keys("a", r.Add(r.Mul(chain.LikeQuotient(dice, r, floor, 1), b), rest), "b", b)
}
