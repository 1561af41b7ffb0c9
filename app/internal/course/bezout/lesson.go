// Package bezout is the lesson on au + bv = d: by the table of extended Euclid, by
// back-substitution and by recursion. All three end with the equation ax + by = c.
package bezout

import (
	"math/rand/v2"
	"slices"

	"ardoise/core/euclid"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

// Lesson is the page "bezout".
var Lesson = &lesson.Lesson{
	Name:  "bezout",
	Title: text.T{EN: "Bézout's identity", FR: "Relation de Bézout"},
	Short: text.Same("Bézout"),
	Summary: text.T{
		EN: "The extended Euclidean algorithm writes the gcd as au + bv, and solves ax + by = c.",
		FR: "L'algorithme d'Euclide étendu écrit le pgcd sous la forme au + bv, et résout ax + by = c.",
	},
	Thumbnail: thumbnail,
	Questions: questions,
	Fields: append(slices.Clone(chain.Fields), lesson.Field{
		Key: "c", Optional: true,
		Name: text.T{EN: "the right-hand side of ax + by = c", FR: "le second membre de ax + by = c"},
	}),
	Rings: true,
	Pair:  [2]string{"a", "b"},
	Methods: []lesson.Method{
		{Name: "table", Label: text.T{EN: "Table", FR: "Tableau"}, Code: tableCode},
		{Name: "back", Label: text.T{EN: "Back-substitution", FR: "Remontée"}, Code: backCode},
		{Name: "recursive", Label: text.T{EN: "Recursive", FR: "Récursive"}, Code: recursiveCode},
	},
	Examples: []lesson.Example{
		chain.Pair("87", "24"), chain.Pair("13", "21"), chain.Pair("2926", "2046"), chain.Pair("26", "7"),
		{Label: text.Same("87x + 24y = 12"), Keys: "a=87&b=24&c=12"},
		{Label: text.T{EN: "No solution: 87x + 24y = 10", FR: "Sans solution : 87x + 24y = 10"}, Keys: "a=87&b=24&c=10"},
		chain.WorstCase, chain.Negative, chain.RSASized, chain.OverQ, chain.OverF7,
	},
	Random:    chain.Random,
	Theorems:  theorems,
	Worksheet: worksheet,
	Solve:     solve,
	Vary:      vary,
}

// A run is Euclid's algorithm on a and b, with the answers that follow from it.
type run struct {
	*chain.Chain
	method string
	// d = au + bv.
	d, u, v lesson.Value
	equation
}

func solve(p *lesson.Problem) (*lesson.Solution, error) {
	c, err := chain.Solve(p)
	if err != nil {
		return nil, err
	}
	r := &run{Chain: c, method: p.Method.Name}
	if r.method == "table" {
		r.d, r.u, r.v = c.Bezout()
	} else {
		r.d, r.u, r.v = c.BackBezout()
	}
	r.solveEquation(p.Value("c"))
	return &lesson.Solution{Write: r.write, Results: r.results()}, nil
}

func (r *run) results() []lesson.Result {
	results := []lesson.Result{
		{Name: "gcd", Label: f.New(`d`), Value: r.d},
		{Name: "u", Label: f.New(`u`), Value: r.u},
		{Name: "v", Label: f.New(`v`), Value: r.v},
	}
	if r.c == nil {
		return results
	}
	x, y := lesson.Result{Name: "x", Value: r.x}, lesson.Result{Name: "y", Value: r.y}
	if r.solvable() {
		x.Label, y.Label = f.New(`x`), f.New(`y`)
	}
	return append(results, x, y)
}

// vary draws another a and b. If the gcd divided c, it draws a c that the new gcd divides.
func vary(dice *rand.Rand, p *lesson.Problem) string {
	r := p.Ring
	gcd := func(a, b lesson.Value) lesson.Value { return euclid.Classic(r.Euclidean, a, b).GCD() }
	a, b := chain.LikePair(dice, r, p.Value("a"), p.Value("b"))
	if c, d := p.Value("c"), gcd(p.Value("a"), p.Value("b")); c != nil && !r.IsZero(d) {
		if times, rest := r.DivMod(c, d); r.IsZero(rest) {
			return lesson.Keys("a", a, "b", b, "c", r.Mul(r.Like(dice, times), gcd(a, b)))
		}
	}
	return lesson.Keys("a", a, "b", b)
}
