// Package fibonacci is the lesson that computes Fₙ in five ways, and compares their time and memory.
package fibonacci

import (
	"math/big"
	"math/rand/v2"

	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// Lesson is the lesson.
var Lesson = &lesson.Lesson{
	Name:  "fibonacci",
	Title: text.T{EN: "Fibonacci numbers", FR: "Nombres de Fibonacci"},
	Short: text.Same("Fibonacci"),
	Summary: text.T{
		EN: "One sequence, five algorithms: from exponentially many calls to a few products.",
		FR: "Une suite, cinq algorithmes : d'un nombre exponentiel d'appels à quelques produits.",
	},
	Thumbnail: thumbnail,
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

var (
	iterativeName = text.T{EN: "Iterative", FR: "Itérative"}
	memoName      = text.T{EN: "Memoised", FR: "Mémoïsée"}
	naiveName     = text.T{EN: "Naive", FR: "Naïve"}
)

var methods = []lesson.Method{
	{Name: "matrix", Label: text.T{EN: "Matrix", FR: "Matrice"}, Code: ladderCode(`M`, `$\dividend{M} = \matrix{0 & 1 \\ 1 & 1}$`, text.T{
		EN: `*return* the top right entry of $y$`, FR: `*renvoyer* le coefficient $(1, 2)$ de $y$`,
	})},
	{Name: "iterative", Label: iterativeName, Code: []text.T{
		text.Same(`$(a, b) ← (0, 1)$`),
		{EN: `*for* $k$ from $2$ to $n$`, FR: `*pour* $k$ de $2$ à $n$`},
		text.Same(`  $(a, b) ← (b, \divisor{a} + \dividend{b})$`),
		{EN: `*return* $b$, or $0$ if $n = 0$`, FR: `*renvoyer* $b$, ou $0$ si $n = 0$`},
	}},
	{Name: "memo", Label: memoName, Code: []text.T{
		{EN: `*function* $F(n)$, with $T_0 = 0$, $T_1 = 1$`, FR: `*fonction* $F(n)$, avec $T_0 = 0$, $T_1 = 1$`},
		{EN: `  *if* $T_n$ is known, *return* it`, FR: `  *si* $T_n$ est connu, le *renvoyer*`},
		twoCalls,
		{EN: `  $T_n ← \dividend{x} + \divisor{y}$; *return* $T_n$`, FR: `  $T_n ← \dividend{x} + \divisor{y}$ ; *renvoyer* $T_n$`},
	}},
	{Name: "naive", Label: naiveName, Code: []text.T{
		{EN: `*function* $F(n)$`, FR: `*fonction* $F(n)$`},
		{EN: `  *if* $n ≤ 1$, *return* $n$`, FR: `  *si* $n ≤ 1$, *renvoyer* $n$`},
		twoCalls,
		{EN: `  *return* $\dividend{x} + \divisor{y}$`, FR: `  *renvoyer* $\dividend{x} + \divisor{y}$`},
	}},
	{Name: "binet", Label: text.Same("Binet"), Code: ladderCode(`φ`, `$\dividend{φ} = (1 + \sqrt{5})/2$`, text.T{
		EN: `*return* $(y - \bar{y})/\sqrt{5}$`, FR: `*renvoyer* $(y - \bar{y})/\sqrt{5}$`,
	})},
}

var twoCalls = text.Same(`  $\dividend{x} ← F(n - 1)$, $\,\divisor{y} ← F(n - 2)$`)

func ladderCode(base, definition string, ending text.T) []text.T {
	return []text.T{
		{EN: `$y ←$ ` + definition + `, or $1$ if $n = 0$`, FR: `$y ←$ ` + definition + `, ou $1$ si $n = 0$`},
		{EN: `*for* each further bit of $n$, from the left`, FR: `*pour* chaque bit suivant de $n$`},
		text.Same(`  $y ← \coefficient{y^2}$`),
		{EN: `  *if* it is $1$, $y ← y × \dividend{` + base + `}$`, FR: `  *s'il* vaut $1$, $y ← y × \dividend{` + base + `}$`},
		ending,
	}
}

// The largest n of the fast methods, of those that make n additions, and of the naive one.
const mostFast, mostLinear, mostNaive = 1_000_000, 100_000, 40

var (
	tooSlow    = text.T{EN: "The method “#1” is limited to $n ≤ #2$.", FR: "La méthode « #1 » est limitée à $n ≤ #2$."}
	conclusion = text.T{EN: "So $F_{#1} = #2$.", FR: "Ainsi $F_{#1} = #2$."}
	additions  = text.Same("Additions")
	inAll      = text.T{EN: "($#1 = #2$ in all)", FR: "($#1 = #2$ en tout)"}
)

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
func term(k int, value *big.Int, role f.Role) *f.Node { return f.Of(value).As(role).Key("F", k) }

// answer returns the last line of the work.
func answer(n int, value *f.Node) *scene.Note {
	return &scene.Note{Body: f.Math(`#1 = #2`, name(n), value.Boxed()), Large: true, Current: true}
}
