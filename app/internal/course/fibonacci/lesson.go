// Package fibonacci is the lesson that computes Fₙ in five ways, and compares their time and memory.
// It does the same for a sequence with the same rule and any two first terms, which it calls uₙ.
package fibonacci

import (
	_ "embed"
	"math/big"
	"math/bits"
	"math/rand/v2"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/fibonacci"
	"ardoise/core/ring"
)

//go:embed listing.py
var python string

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
	Fields: []lesson.Field{
		{Key: "n", Kind: lesson.Integer, Name: text.T{EN: "the index", FR: "l'indice"}},
		{Key: "u0", Symbol: `u_0`, Kind: lesson.Integer, Default: "0", Name: text.T{EN: "the term of index 0", FR: "le terme d'indice 0"}},
		{Key: "u1", Symbol: `u_1`, Kind: lesson.Integer, Default: "1", Name: text.T{EN: "the term of index 1", FR: "le terme d'indice 1"}},
	},
	Methods: methods,
	Examples: []lesson.Example{
		{Label: text.Same("F₁₀"), Keys: "n=10"},
		{Label: text.T{EN: "The whole tree of F₅", FR: "L'arbre complet de F₅"}, Keys: "n=5&method=naive"},
		{Label: text.T{EN: "The same tree, pruned", FR: "Le même arbre, élagué"}, Keys: "n=5&method=memo"},
		{Label: text.T{EN: "177 calls for F₁₀", FR: "177 appels pour F₁₀"}, Keys: "n=10&method=naive"},
		{Label: text.T{EN: "331 million calls for F₄₀", FR: "331 millions d'appels pour F₄₀"}, Keys: "n=40&method=naive"},
		{Label: text.T{EN: "From 2 and 1: Lucas numbers", FR: "À partir de 2 et 1 : nombres de Lucas"}, Keys: "n=10&u0=2&u1=1"},
		{Label: text.T{EN: "F₇₁ by Binet, with no rounding", FR: "F₇₁ par Binet, sans arrondi"}, Keys: "n=71&method=binet"},
		{Label: text.Same("F₁₀₀"), Keys: "n=100&method=matrix"},
		{Label: text.T{EN: "RSA size: 2048 bits", FR: "Taille RSA : 2048 bits"}, Keys: "n=2951&method=matrix"},
		{Label: text.T{EN: "The millionth term", FR: "Le millionième terme"}, Keys: "n=10^6&method=matrix"},
	},
	Random:      func(dice *rand.Rand, _ lesson.Ring) string { return lesson.Keys("n", 6+dice.IntN(20)) },
	Questions:   questions,
	Definitions: definitions,
	Theorems:    theorems,
	Python:      python,
	Solve:       solve,
	Vary:        vary,
}

// The largest n of the fast methods, of those that make n additions, and of the naive one.
const mostFast, mostLinear, mostNaive = 1_000_000, 100_000, 40

func solve(p *lesson.Problem) (*lesson.Solution, error) {
	if _, mistake := p.Between("n", 0, mostFast); mistake != nil {
		return nil, mistake
	}
	switch u, method := read(p), p.Method.Name; {
	case method == "matrix":
		return u.solveMatrix(), nil
	case method == "binet":
		return u.solveBinet(), nil
	case method == "naive" && u.n > mostNaive:
		return nil, lesson.Refuse("n", tooSlow, p.Method.Label, mostNaive).OrMethod(p.Lesson, "matrix")
	case u.n > mostLinear:
		return nil, lesson.Refuse("n", tooSlow, p.Method.Label, mostLinear).OrMethod(p.Lesson, "matrix")
	case method == "iterative":
		return u.solveIterative(), nil
	default:
		return u.solveTree(method == "memo"), nil
	}
}

// vary changes what the work depends on: for a power, the bits of n; for additions, the first terms.
func vary(dice *rand.Rand, p *lesson.Problem) string {
	if method := p.Method.Name; method == "matrix" || method == "binet" {
		least := 1 << bits.Len(uint(read(p).n)) / 2
		return lesson.Keys("n", least+dice.IntN(max(1, least)))
	}
	return lesson.Keys("u0", 1+dice.IntN(9), "u1", 1+dice.IntN(9))
}

// A sequence is a problem: the first two terms, and the index n of the term that is wanted.
type sequence struct {
	start fibonacci.Start
	n     int
	meter *ring.Meter
}

func read(p *lesson.Problem) sequence {
	return sequence{fibonacci.Start{U0: p.Int("u0"), U1: p.Int("u1")}, int(p.Int("n").Int64()), p.Ring.Meter()}
}

// isUsual reports whether the terms are the Fibonacci numbers themselves.
func (u sequence) isUsual() bool { return u.start.U0.Sign() == 0 && u.start.U1.Cmp(big.NewInt(1)) == 0 }

func (u sequence) letter() string {
	if u.isUsual() {
		return "F"
	}
	return "u"
}

// name returns Fₖ or uₖ, as a symbol. The index is a number or a formula.
func (u sequence) name(k any) *f.Node { return f.New(u.letter()+`_{#1}`, k) }

// term returns the value of term k. It reads the first two off the start, since a trace for n = 0 has only one.
func (u sequence) term(k int, traced func(k int) *big.Int) *big.Int {
	if k < 2 {
		return [2]*big.Int{u.start.U0, u.start.U1}[k]
	}
	return traced(k)
}

// given returns u₀ or u₁, for a rule.
func (u sequence) given(k int) work.Term { return work.Named(u.name(k), work.Constant(u.term(k, nil))) }

func (u sequence) result(value *big.Int) []lesson.Result {
	return []lesson.Result{{Name: "fibonacci", Label: u.name(u.n), Value: value}}
}

// newAnswer declares the cell of the term that is wanted, as the last step states it.
func (u sequence) newAnswer(w *work.Page, value *big.Int) *work.Cell {
	answer := w.Cell("fibonacci", ``, f.Remainder, value)
	answer.Name = u.name(u.n)
	return answer
}
