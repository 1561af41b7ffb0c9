// Package bezout is the lesson on au + bv = d: by the table of extended Euclid, by
// back-substitution and by recursion. All three end with the equation ax + by = c.
package bezout

import (
	"math/rand/v2"
	"slices"
	"strings"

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
	Rings:    true,
	Pair:     [2]string{"a", "b"},
	Methods:  methods,
	Options:  []lesson.Option{natural, lesson.Letters},
	Gaussian: true,
	Degree:   chain.HighestDegree,
	Explains: lesson.Relating,
	Examples: []lesson.Example{
		chain.Pair("87", "24"), chain.Pair("13", "21"), chain.Pair("2926", "2046"), chain.Pair("26", "7"),
		{Label: text.Same("87x + 24y = 12"), Keys: "a=87&b=24&c=12"},
		{Label: text.T{EN: "No solution: 87x + 24y = 10", FR: "Sans solution : 87x + 24y = 10"}, Keys: "a=87&b=24&c=10"},
		{Label: text.T{EN: "In natural numbers: 7x + 9y = 100", FR: "En entiers naturels : 7x + 9y = 100"}, Keys: "a=7&b=9&c=100&natural=1"},
		chain.WorstCase, chain.Negative, chain.RSASized, chain.OverQ, chain.OverF7, chain.InZi,
	},
	Random:      chain.Random,
	Definitions: definitions,
	Python:      python,
	Theorems:    theorems,
	Worksheet:   worksheet,
	Solve:       solve,
	Vary:        vary,
}

var natural = lesson.Option{Key: "natural", Needs: "c", Label: text.T{EN: "Solve in natural numbers", FR: "Résoudre en entiers naturels"}}

// A run is Euclid's algorithm on a and b, with the answers that follow from it.
type run struct {
	*chain.Chain
	method string
	// d = au + bv.
	d, u, v lesson.Value
	equation
	// naturals is nil unless the solutions in natural numbers are asked for.
	naturals *euclid.Naturals
	// letters stand for u, v, x and y. The note says so if they are not the student's.
	letters     string
	lettersNote f.Prose
}

func solve(p *lesson.Problem) (*lesson.Solution, error) {
	r := &run{method: p.Method.Name}
	if err := r.chooseLetters(p); err != nil {
		return nil, err
	}
	if _, err := chain.Solve(p, func(c *chain.Chain) {
		if r.Chain = c; r.method == "table" {
			r.d, r.u, r.v = c.Bezout()
		} else {
			r.d, r.u, r.v = c.BackBezout()
		}
		r.findSolution(p.Value("c"))
	}); err != nil {
		return nil, err
	}
	if p.Ticked(natural) {
		naturals := euclid.SolveInNaturals(p.Int("a"), p.Int("b"), p.Int("c"), p.Ring.Meter())
		r.naturals = &naturals
	}
	return &lesson.Solution{Write: r.write, Results: r.results()}, nil
}

// chooseLetters gives the student's letters to x and y, or to u and v if there is no equation.
// An equation in u or v makes Bézout's pair (α, β).
func (r *run) chooseLetters(p *lesson.Problem) (err error) {
	taken := "abcdk"
	if r.method == "recursive" {
		taken += "qr"
	}
	if p.Value("c") == nil {
		r.letters, r.lettersNote, err = p.Unknowns("uv", taken)
		r.letters += "xy"
		return err
	}
	if r.letters, r.lettersNote, err = p.Unknowns("xy", taken); strings.ContainsAny(r.letters, "uv") {
		r.letters = "αβ" + r.letters
	} else {
		r.letters = "uv" + r.letters
	}
	return err
}

func (r *run) results() []lesson.Result {
	letter := func(i int) *f.Node { return f.New(string([]rune(r.letters)[i])) }
	results := []lesson.Result{
		{Name: "gcd", Label: f.New(`d`), Value: r.d},
		{Name: "u", Label: letter(0), Value: r.u},
		{Name: "v", Label: letter(1), Value: r.v},
	}
	if r.c == nil {
		return results
	}
	x, y := lesson.Result{Name: "x", Value: r.x}, lesson.Result{Name: "y", Value: r.y}
	if r.naturals != nil { // this x and y need not be natural, so they are not shown as the answer
		count := lesson.Result{Name: "count", Value: lesson.Word("infinite")}
		if r.naturals.Count != nil {
			count.Value = r.naturals.Count
		}
		return append(results, x, y, count)
	}
	if r.solvable() {
		x.Label, y.Label = letter(2), letter(3)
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
