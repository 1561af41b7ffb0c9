// Package fibonacci is the lesson that computes Fₙ in five ways, and compares their time and memory.
package fibonacci

import (
	"math/big"
	"math/rand/v2"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

// Lesson is the page "fibonacci".
var Lesson = &lesson.Lesson{
	Name:  "fibonacci",
	Title: text.T{EN: "Fibonacci numbers", FR: "Nombres de Fibonacci"},
	Short: text.Same("Fibonacci"),
	Summary: text.T{
		EN: "One sequence, five algorithms: from exponentially many calls to a few products.",
		FR: "Une suite, cinq algorithmes : d'un nombre exponentiel d'appels à quelques produits.",
	},
	Thumbnail: thumbnail,
	Questions: questions,
	Fields:    []lesson.Field{{Key: "n", Kind: lesson.Integer, Name: text.T{EN: "the index", FR: "l'indice"}}},
	Methods:   methods,
	Examples: []lesson.Example{
		{Label: text.Same("F₁₀"), Keys: "n=10"},
		{Label: text.T{EN: "The whole tree of F₅", FR: "L'arbre complet de F₅"}, Keys: "n=5&method=naive"},
		{Label: text.T{EN: "The same tree, pruned", FR: "Le même arbre, élagué"}, Keys: "n=5&method=memo"},
		{Label: text.T{EN: "177 calls for F₁₀", FR: "177 appels pour F₁₀"}, Keys: "n=10&method=naive"},
		{Label: text.T{EN: "Worst case: F₄₀, naively", FR: "Pire cas : F₄₀, naïvement"}, Keys: "n=40&method=naive"},
		{Label: text.T{EN: "F₇₁ by Binet, with no rounding", FR: "F₇₁ par Binet, sans arrondi"}, Keys: "n=71&method=binet"},
		{Label: text.Same("F₁₀₀"), Keys: "n=100&method=matrix"},
		{Label: text.T{EN: "RSA size: 2048 bits", FR: "Taille RSA : 2048 bits"}, Keys: "n=2951&method=matrix"},
		{Label: text.T{EN: "The millionth term", FR: "Le millionième terme"}, Keys: "n=10^6&method=matrix"},
	},
	Random:   func(dice *rand.Rand, _ lesson.Ring) string { return lesson.Keys("n", 6+dice.IntN(20)) },
	Theorems: theorems,
	Solve:    solve,
}

// The largest n of the fast methods, of those that make n additions, and of the naive one.
const mostFast, mostLinear, mostNaive = 1_000_000, 100_000, 40

func solve(p *lesson.Problem) (*lesson.Solution, error) {
	n, mistake := p.Between("n", 0, mostFast)
	switch method, meter := p.Method.Name, p.Ring.Meter(); {
	case mistake != nil:
		return nil, mistake
	case method == "matrix":
		return solveMatrix(n, meter), nil
	case method == "binet":
		return solveBinet(n, meter), nil
	case method == "naive" && n > mostNaive:
		return nil, lesson.Refuse("n", tooSlow, p.Method.Label, mostNaive).OrMethod(p.Lesson, "matrix")
	case n > mostLinear:
		return nil, lesson.Refuse("n", tooSlow, p.Method.Label, mostLinear).OrMethod(p.Lesson, "matrix")
	case method == "iterative":
		return solveIterative(n, meter), nil
	default:
		return solveTree(n, method == "memo", meter), nil
	}
}

func result(n int, value *big.Int) []lesson.Result {
	return []lesson.Result{{Name: "fibonacci", Label: name(n), Value: value}}
}

// name returns Fₖ, as a symbol.
func name(k int) *f.Node { return f.New(`F_{#1}`, k) }

// term returns the value of Fₖ.
func term(k int, value *big.Int, role f.Role) *f.Node { return f.Of(value).As(role).Key("f", k) }

// newAnswer declares the cell of Fₙ as the last step states it.
func newAnswer(w *work.Page, value *big.Int) *work.Cell {
	return w.Cell("fibonacci", `F_n`, f.Remainder, value)
}

// writeAnswer ends the work with Fₙ, which slides in from where it was found.
func writeAnswer(s *work.Step, n int, answer *work.Cell) {
	s.Copy(answer)
	s.Line(`#1 = #2`, name(n), answer.Formula().From("f", n).Boxed())
}
