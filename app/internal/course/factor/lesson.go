// Package factor is the lesson on trial division, and on what the prime factors of n give: its divisors and φ(n).
package factor

import (
	"math/big"
	"math/rand/v2"

	"ardoise/app/internal/course/shared/primes"
	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/factor"
)

// Lesson is the page "factor".
var Lesson = &lesson.Lesson{
	Name:  "factor",
	Title: text.T{EN: "Prime factors", FR: "Facteurs premiers"},
	Short: text.T{EN: "Factors", FR: "Facteurs"},
	Summary: text.T{
		EN: "Divide by each prime in turn, then read off the divisors and φ(n).",
		FR: "Diviser par les nombres premiers successifs, puis en déduire les diviseurs et φ(n).",
	},
	Thumbnail: thumbnail,
	Questions: questions,
	Explains:  lesson.Factoring,
	Fields:    []lesson.Field{{Key: "n", Name: text.T{EN: "the integer to factor", FR: "l'entier à décomposer"}}},
	Methods:   []lesson.Method{{Code: code}},
	Examples: []lesson.Example{
		{Label: text.Same("360"), Keys: "n=360"},
		{Label: text.Same("1001"), Keys: "n=1001"},
		{Label: text.T{EN: "A prime: 211", FR: "Un nombre premier : 211"}, Keys: "n=211"},
		{Label: text.T{EN: "A small RSA modulus: 3233", FR: "Un petit module RSA : 3233"}, Keys: "n=3233"},
		{Label: text.Same("10!"), Keys: "n=10!"},
		{Label: text.T{EN: "A Fermat number: 2³² + 1", FR: "Un nombre de Fermat : 2³² + 1"}, Keys: "n=2^32+1"},
		{Label: text.T{EN: "A probable prime is left: 2⁶⁴ + 1", FR: "Il reste un premier probable : 2⁶⁴ + 1"}, Keys: "n=2^64+1"},
		{Label: text.T{EN: "Out of reach: 2⁶⁷ − 1", FR: "Hors de portée : 2⁶⁷ − 1"}, Keys: "n=2^67-1"},
	},
	Random: func(dice *rand.Rand, _ lesson.Ring) string {
		n := big.NewInt(1)
		for _, size := range []int64{14, 6, 4, 2, 2, 2}[:4+dice.IntN(3)] {
			n.Mul(n, primes.Near(dice, size))
		}
		return lesson.Keys("n", n)
	},
	Definitions: definitions,
	Theorems:    theorems,
	Python:      python,
	Worksheet:   worksheet,
	Solve:       solve,
	Vary:        vary,
}

// mostDigits keeps short the final test of primality, which cannot be interrupted.
const mostDigits = 300

func solve(p *lesson.Problem) (*lesson.Solution, error) {
	n := p.Int("n")
	switch {
	case residue.IsLongerThan(n, mostDigits):
		return nil, lesson.Refuse("n", tooLong, mostDigits)
	case n.Sign() == 0:
		return nil, lesson.Refuse("n", isZero)
	case n.Sign() < 0:
		mistake, size := lesson.Refuse("n", isNegative), new(big.Int).Abs(n)
		mistake.Offer = lesson.Offer{Label: f.Say(factorInstead, size), Keys: lesson.Keys("n", size)}
		return nil, mistake
	}
	t := newTrial(p)
	results := []lesson.Result{
		{Name: "primes", Value: lesson.Sequence{Length: len(t.powers), At: t.prime}},
		{Name: "exponents", Value: lesson.Sequence{Length: len(t.powers), At: t.exponent}},
		{Name: "divisors"}, {Name: "phi"},
	}
	if t.ending == factor.Composite {
		// The last two exist but are not known, so they get no label that would call them missing.
		results = append(results, lesson.Result{Name: "rest", Value: t.rest})
	} else {
		results[2].Label, results[2].Value = f.New(`d(n)`), t.divisorCount
		results[3].Label, results[3].Value = f.New(`φ(n)`), t.phi
	}
	return &lesson.Solution{Write: t.write, Results: results}, nil
}

// vary replaces each prime factor by one of about its size.
func vary(dice *rand.Rand, p *lesson.Problem) string {
	t, n := newTrial(p), big.NewInt(1)
	for k := range t.Lines() {
		n.Mul(n, primes.Near(dice, t.Line(k+1).Prime.Int64()))
	}
	return lesson.Keys("n", n)
}
