// Package fraction is the lesson on the continued fraction of a/b and its convergents.
package fraction

import (
	"math/big"
	"math/rand/v2"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	f "ardoise/app/internal/notation/formula"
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
		{Key: "a", Name: text.T{EN: "the numerator", FR: "le numérateur"}, UsedBy: []string{"expand"}},
		{Key: "b", Name: text.T{EN: "the denominator", FR: "le dénominateur"}, UsedBy: []string{"expand"}},
		{
			Key: "quotients", Kind: lesson.List, Default: "3; 7; 16", UsedBy: []string{"evaluate"},
			Label: text.Same("quotients"), Name: text.T{EN: "the quotients, separated by semicolons", FR: "les quotients, séparés par des points-virgules"},
		},
	},
	Pair: [2]string{"a", "b"},
	Methods: []lesson.Method{
		{Name: "expand", Label: text.T{EN: "From a/b", FR: "À partir de a/b"}, Code: code},
		{Name: "evaluate", Label: text.T{EN: "From the quotients", FR: "À partir des quotients"}, Code: evaluationCode, ImpliedBy: "quotients"},
	},
	Examples: []lesson.Example{
		{Label: text.Same("87/24"), Keys: "a=87&b=24"},
		{Label: text.T{EN: "With a sign: −17/12", FR: "Avec un signe : −17/12"}, Keys: "a=-17&b=12"},
		{Label: text.Same("931/513"), Keys: "a=931&b=513"},
		{Label: text.T{EN: "Close to π: 22/7 and 355/113 appear", FR: "Près de π : on retrouve 22/7 et 355/113"}, Keys: "a=103993&b=33102"},
		{Label: text.T{EN: "Leap years: 0.2422 of a day", FR: "Années bissextiles : 0,2422 jour"}, Keys: "a=2422&b=10000"},
		chain.WorstCase, chain.RSASized,
		{Label: text.T{EN: "From the quotients: [3; 7, 16]", FR: "À partir des quotients : [3 ; 7, 16]"}, Keys: "quotients=3; 7; 16&method=evaluate"},
	},
	Random: func(dice *rand.Rand, r lesson.Ring) string {
		quotients := []lesson.Value{r.Random(dice, 1), r.Random(dice, 1), r.Random(dice, 1), r.Random(dice, 1)}
		return lesson.Keys("a", r.Random(dice, 3), "b", r.Random(dice, 2), "quotients", quotients)
	},
	Definitions: definitions,
	Python:      python,
	Theorems:    theorems,
	Worksheet:   worksheet,
	Solve:       solve,
	Vary:        vary,
}

func solve(p *lesson.Problem) (*lesson.Solution, error) {
	if p.Method.Name == "evaluate" {
		return evaluate(p)
	}
	a, b := p.Int("a"), p.Int("b")
	if b.Sign() == 0 {
		return nil, lesson.Refuse("b", zeroBelow)
	}
	// Only the first quotient depends on the size of a, so Lamé's bound comes from b.
	e := &expansion{euclid.ContinuedFraction(a, b, p.Ring.Meter()), a, b, euclid.Lame(b, p.Ring.Meter())}
	e.Convergent(e.Divisions()) // runs the recurrences now, so that no frame has to
	quotients := lesson.Sequence{Length: e.Divisions(), At: func(i int) lesson.Value { return e.Quotient(i + 1) }}
	return &lesson.Solution{Write: e.expand, Results: []lesson.Result{{Name: "quotients", Value: quotients}}}, nil
}

func evaluate(p *lesson.Problem) (*lesson.Solution, error) {
	quotients, digits := integers(p.List("quotients")), 0
	for i, q := range quotients {
		if i > 0 && q.Sign() <= 0 {
			return nil, lesson.Refuse("quotients", notPositive, i+1)
		}
		if digits += len(f.Typed(algebra.Abs(q))); digits > lesson.MaxDigits {
			return nil, lesson.Refuse("quotients", tooManyDigits, lesson.MaxDigits)
		}
	}
	e := &expansion{continued: euclid.FromQuotients(quotients, p.Ring.Meter())}
	e.a, e.b = e.Convergent(e.Divisions())
	return &lesson.Solution{Write: e.evaluate, Results: []lesson.Result{
		{Name: "numerator", Label: f.New(`a`), Value: e.a}, {Name: "denominator", Label: f.New(`b`), Value: e.b},
	}}, nil
}

func integers(values []lesson.Value) []*big.Int {
	all := make([]*big.Int, len(values))
	for i, value := range values {
		all[i] = value.(*big.Int)
	}
	return all
}

// vary draws the integer part and the fractional part apart, since only the first has a sign.
func vary(dice *rand.Rand, p *lesson.Problem) string {
	if p.Method.Name == "evaluate" {
		var quotients []lesson.Value
		for _, q := range p.List("quotients") {
			quotients = append(quotients, chain.LikeQuotient(dice, p.Ring, q, 1))
		}
		return lesson.Keys("quotients", quotients)
	}
	r, b := p.Ring, algebra.Abs(p.Value("b"))
	floor, rest := r.DivMod(r.Mul(p.Value("a"), r.Normalizer(p.Value("b"))), b)
	b, rest = chain.LikePair(dice, r, b, rest)
	return lesson.Keys("a", r.Add(r.Mul(chain.LikeQuotient(dice, r, floor, 1), b), rest), "b", b)
}
