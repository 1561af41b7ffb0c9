// Package division is the lesson on Euclidean division: of integers on a number
// line, and of polynomials term by term.
package division

import (
	"math/rand/v2"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

// Lesson is the page "division".
var Lesson = &lesson.Lesson{
	Name:  "division",
	Title: text.T{EN: "Euclidean division", FR: "Division euclidienne"},
	Short: text.Same("Division"),
	Summary: text.T{
		EN: "Quotient and remainder: of integers on a number line, of polynomials term by term.",
		FR: "Quotient et reste : sur une droite graduée pour les entiers, en posant la division pour les polynômes.",
	},
	Thumbnail: thumbnail,
	Questions: questions,
	Fields: []lesson.Field{
		{Key: "a", Name: text.T{EN: "the dividend", FR: "le dividende"}},
		{Key: "b", Name: text.T{EN: "the divisor", FR: "le diviseur"}},
		{Key: "n", Kind: lesson.Integer, Name: text.T{EN: "the order", FR: "l'ordre"}, Default: "3", UsedBy: []string{"increasing"}},
	},
	Rings:    true,
	Gaussian: true,
	Degree:   chain.HighestDegree,
	Explains: lesson.Dividing,
	Pair:     [2]string{"a", "b"},
	Methods: []lesson.Method{
		{Name: "euclidean", Label: text.T{EN: "Euclidean", FR: "Euclidienne"}, Code: integerCode, PolyCode: polynomialCode, GaussianCode: gaussianCode},
		{Name: "increasing", Label: text.T{EN: "Increasing powers", FR: "Puissances croissantes"}, PolynomialsOnly: true, Code: increasingCode},
	},
	Examples: []lesson.Example{
		{Label: text.T{EN: "87 by 24", FR: "87 par 24"}, Keys: "a=87&b=24"},
		{Label: text.T{EN: "A negative dividend: −87 by 24", FR: "Dividende négatif : −87 par 24"}, Keys: "a=-87&b=24"},
		{Label: text.T{EN: "A negative divisor: 87 by −24", FR: "Diviseur négatif : 87 par −24"}, Keys: "a=87&b=-24"},
		{Label: text.T{EN: "Several digits: 2926 by 7", FR: "Plusieurs chiffres : 2926 par 7"}, Keys: "a=2926&b=7"},
		{Label: text.T{EN: "Worst case: 69,999 by 7", FR: "Pire cas : 69 999 par 7"}, Keys: "a=69999&b=7"},
		{Label: text.T{EN: "RSA size: 2048 bits by 1024", FR: "Taille RSA : 2048 bits par 1024"}, Keys: "a=2^2048-1&b=3^646"},
		{Label: text.T{EN: "Polynomials over Q", FR: "Polynômes sur Q"}, Keys: "a=X^3 - 1/2 X^2 + 3/2 X - 1&b=2X + 5&ring=Q"},
		{Label: text.T{EN: "Polynomials over F₇", FR: "Polynômes sur F₇"}, Keys: "a=X^3 + 2X + 5&b=3X + 1&ring=F7"},
		{Label: text.T{EN: "Missing terms: X⁵ − 1 by X² + 1", FR: "Termes manquants : X⁵ − 1 par X² + 1"}, Keys: "a=X^5 - 1&b=X^2 + 1&ring=Q"},
		{Label: text.T{EN: "Degree 1024 over F₂", FR: "Degré 1024 sur F₂"}, Keys: "a=X^1024 + X&b=X^8 + X^4 + X^3 + X + 1&ring=F2"},
		{Label: text.T{EN: "X²⁰²⁶ by X² + X + 1", FR: "X²⁰²⁶ par X² + X + 1"}, Keys: "a=X^2026&b=X^2 + X + 1&ring=Q"},
		{Label: text.T{EN: "Increasing powers, to order 3", FR: "Puissances croissantes, à l'ordre 3"}, Keys: "a=2 + X&b=1 - X + X^2&n=3&ring=Q&method=increasing"},
		{Label: text.T{EN: "Gaussian integers: 27 − 23i by 8 + i", FR: "Entiers de Gauss : 27 − 23i par 8 + i"}, Keys: "a=27 - 23i&b=8 + i&ring=Zi"},
	},
	Random:      random,
	Definitions: definitions,
	Python:      python,
	Theorems:    theorems,
	Worksheet:   worksheet,
	Solve:       solve,
	Vary:        lesson.VaryEach,
}

// random draws a divisor that has a constant term, so that it suits both methods.
func random(dice *rand.Rand, r lesson.Ring) string {
	a, b := r.Random(dice, 3+dice.IntN(2)), r.Random(dice, 2)
	if r.Polynomial && poly(b)[0].Sign() == 0 {
		b = r.Add(b, r.One())
	}
	return lesson.Keys("a", a, "b", b)
}

// highestOrder is the limit on n in a division by increasing powers.
const highestOrder = 1000

func solve(p *lesson.Problem) (*lesson.Solution, error) {
	switch {
	case p.Ring.IsZero(p.Value("b")):
		return nil, lesson.Refuse("b", byZero)
	case p.Ring.IsZ():
		return solveIntegers(p), nil
	case p.Ring.Gaussian:
		return solveGaussians(p), nil
	case !p.Method.PolynomialsOnly:
		return solvePolynomials(p, -1)
	case poly(p.Value("b"))[0].Sign() == 0:
		return nil, lesson.Refuse("b", noConstantTerm)
	}
	order, mistake := p.Between("n", 0, highestOrder)
	if mistake != nil {
		return nil, mistake
	}
	return solvePolynomials(p, order)
}

// An outcome is a = bq + r.
type outcome struct{ a, b, q, r lesson.Value }

func (o outcome) solution(write func(*work.Page)) *lesson.Solution {
	return &lesson.Solution{Write: write, Results: []lesson.Result{
		{Name: "quotient", Label: f.New(`q`), Value: o.q}, {Name: "remainder", Label: f.New(`r`), Value: o.r},
	}}
}

func (o outcome) cells(w *work.Page) (a, b, q, r *work.Cell) {
	return w.Cell("a", `a`, f.Dividend, o.a), w.Cell("b", `b`, f.Divisor, o.b),
		w.Cell("quotient", `q`, f.Quotient, o.q), w.Cell("remainder", `r`, f.Remainder, o.r)
}

// The templates of a = bq + r, and of the line that gives q and r.
const (
	conclusion = `#1 = #2 × #3 + #4`
	answers    = `q = #1, \quad r = #2`
)
