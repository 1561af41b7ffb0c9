// Package division is the lesson on Euclidean division: of integers on a number
// line, and of polynomials term by term.
package division

import (
	"math/rand/v2"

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
	},
	Rings:   true,
	Pair:    [2]string{"a", "b"},
	Methods: []lesson.Method{{Code: integerCode, PolyCode: polynomialCode}},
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
	},
	Random:    random,
	Theorems:  theorems,
	Worksheet: worksheet,
	Solve:     solve,
	Vary:      lesson.VaryEach,
}

func random(dice *rand.Rand, r lesson.Ring) string {
	return lesson.Keys("a", r.Random(dice, 3+dice.IntN(2)), "b", r.Random(dice, 2))
}

func solve(p *lesson.Problem) (*lesson.Solution, error) {
	switch {
	case p.Ring.IsZero(p.Value("b")):
		return nil, lesson.Refuse("b", byZero)
	case p.Ring.Polynomial:
		return solvePolynomials(p), nil
	}
	return solveIntegers(p), nil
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

// conclusion is the template of the last line, for a, b, q and r.
const conclusion = `#1 = #2 × #3 + #4`
