package laboratory

import (
	"math"
	"strconv"

	"ardoise/app/internal/experiment/growth"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/view/laboratory/figure"
	"ardoise/core/ring"
)

const maxN0, maxConstant = 100, 1000

// A notation is O, Ω, Θ or ∼. The last two have one constant for both sides.
type notation struct {
	name, symbol, inequality string
	// sides returns the multiples of g that bound f, given c.
	sides func(c float64) (low, high float64)
	// low and high name those multiples, where there is one.
	low, high string
}

var notations = []notation{
	{"o", "O", `f(n) ≤ c\,g(n)`, func(c float64) (float64, float64) { return 0, c }, "", "c"},
	{"omega", "Ω", `f(n) ≥ c\,g(n)`, func(c float64) (float64, float64) { return c, math.Inf(1) }, "c", ""},
	{"theta", "Θ", `g(n)/c ≤ f(n) ≤ c\,g(n)`, bothSides, "1/c", "c"},
	{"equivalent", "∼", `g(n)/c ≤ f(n) ≤ c\,g(n)`, bothSides, "1/c", "c"},
}

func bothSides(c float64) (low, high float64) { return 1 / c, c }

// isEquivalence tells ∼, which must hold with every constant above 1, from the others, for which one is enough.
func (n notation) isEquivalence() bool { return n.symbol == "∼" }

var (
	badConstant = text.T{EN: "Type a number from 1/#1 to #1, such as 4, 7/2 or 0.5.", FR: "Saisissez un nombre entre 1/#1 et #1, comme 4, 7/2 ou 0,5."}
	definition  = text.T{
		EN: `$f = #1(g)$ means that there are constants $c > 0$ and $n_0$ such that $#2$ for every $n ≥ n_0$. The page tries every $n$ up to #3; beyond that, the limit of $f/g$ decides.`,
		FR: `$f = #1(g)$ signifie qu'il existe des constantes $c > 0$ et $n_0$ telles que $#2$ pour tout $n ≥ n_0$. La page essaie chaque $n$ jusqu'à #3 ; au-delà, c'est la limite de $f/g$ qui décide.`,
	}
	equivalence = text.T{
		EN: `$f ∼ g$, read “$f$ is equivalent to $g$”, means that $f(n)/g(n)$ tends to $1$. It says more than $Θ$: for *every* $c > 1$, however close to $1$, there is an $n_0$ such that $#2$ for all $n ≥ n_0$. The page tries every $n$ up to #3.`,
		FR: `$f ∼ g$, qui se lit « $f$ est équivalente à $g$ », signifie que $f(n)/g(n)$ tend vers $1$. C'est plus précis que $Θ$ : pour *tout* $c > 1$, même très proche de $1$, il existe un $n_0$ tel que $#2$ pour tout $n ≥ n_0$. La page essaie chaque $n$ jusqu'à #3.`,
	}
	equivalent    = text.T{EN: `✓ As $f/g → 1$, we have $#1 ∼ #2$.`, FR: `✓ Comme $f/g → 1$, on a $#1 ∼ #2$.`}
	notEquivalent = text.T{EN: `✗ $f/g$ tends to $#1$, not to $1$: $f$ is not equivalent to $g$.`, FR: `✗ $f/g$ tend vers $#1$, et non vers $1$ : $f$ n'est pas équivalente à $g$.`}
	aboveOne      = text.T{EN: `Take $c > 1$ to find an $n_0$.`, FR: `Prenez $c > 1$ pour trouver un $n_0$.`}
	holdsFrom     = text.T{EN: `✓ $#1$ holds from $n_0 = #2$ on: $#3$.`, FR: `✓ On a $#1$ à partir de $n_0 = #2$ : $#3$.`}
	failsAt       = text.T{EN: `✗ $#1$ fails at $n = #2$.`, FR: `✗ L'inégalité $#1$ est fausse pour $n = #2$.`}
	failsLater    = text.T{EN: `✗ $#1$ holds up to #2, but fails later.`, FR: `✗ L'inégalité $#1$ est vraie jusqu'à #2, mais devient fausse ensuite.`}
	leastN0       = text.T{EN: `With this $c$, the least $n_0$ is #1.`, FR: `Pour ce $c$, le plus petit $n_0$ est #1.`}
	farN0         = text.T{EN: `With this $c$, the inequality still fails at $n = #1$.`, FR: `Pour ce $c$, l'inégalité est encore fausse pour $n = #1$.`}
	otherC        = text.T{EN: `As $f/g → #1$, no $n_0$ will do: change $c$.`, FR: `Comme $f/g → #1$, aucun $n_0$ ne convient : changez $c$.`}
	noConstant    = text.T{EN: `As $f/g → #1$, no constant will do: $f$ is not $#2(g)$.`, FR: `Comme $f/g → #1$, aucune constante ne convient : $f$ n'est pas un $#2(g)$.`}
)

func boundsTab() tab {
	function := func(key, usual string) choice {
		c := choice{key: key, name: text.T{EN: "The function " + key, FR: "La fonction " + key}, menu: key + "(n) ="}
		for i, function := range growth.Functions {
			if c.options = append(c.options, option{function.Name, text.Same(function.Label)}); function.Name == usual {
				c.usual = i
			}
		}
		return c
	}
	kind := choice{key: "bound", name: text.Same("Notation")}
	for _, n := range notations {
		kind.options = append(kind.options, option{n.name, text.Same(n.symbol)})
	}
	constant := field{Field: lesson.Field{Key: "c", Name: text.T{EN: "the constant", FR: "la constante"}}, usual: "4",
		stops: []float64{0.1, 0.2, 0.25, 0.4, 0.5, 0.75, 1, 1.01, 1.1, 1.5, 2, 2.5, 3, 3.1, 3.25, 3.5, 4, 5, 6, 8, 10, 20, 50, 100}}
	start := integerField("n0", text.T{EN: "where the bound starts", FR: "le rang de départ"}, "14", 1, maxN0)
	start.formula, start.stops = "n_0 =", upTo(40)
	in := inputs{choices: []choice{function("f", "quadratic"), kind, function("g", "square")}, fields: []field{constant, start}}
	return tab{name: "bounds", label: text.Same("O, Ω, Θ, ∼"), inputs: func(options) inputs { return in }, open: openBounds}
}

// A claim is that a bound holds from n0 on.
type claim struct {
	growth.Bound
	notation
	n0 int
	// firstFailure is from n0 on, and lastFailure from 1 on.
	firstFailure, lastFailure int
}

func openBounds(r *settings) (*study, *lesson.Mistake) {
	constant := number(r.problem, "c")
	if constant < 1.0/maxConstant || constant > maxConstant {
		return nil, lesson.Refuse("c", badConstant, maxConstant)
	}
	c := &claim{notation: notations[r.chosen["bound"]], n0: r.numbers["n0"]}
	c.F, c.G = growth.Functions[r.chosen["f"]], growth.Functions[r.chosen["g"]]
	c.Low, c.High = c.sides(constant)
	return &study{
		prepare: func(*ring.Meter) { c.firstFailure, c.lastFailure = c.Failures(c.n0) },
		draw: func(lang text.Lang) content {
			holds, verdict, meaning := c.firstFailure == 0 && c.Lasts(), c.verdict(), definition
			if c.isEquivalence() {
				holds, verdict, meaning = growth.Limit(c.F, c.G) == 1, c.equivalenceVerdict(), equivalence
			}
			return content{
				results: []*m.Node{result("holds", strconv.FormatBool(holds), lang, verdict)},
				figures: []*figure.Figure{{Plot: c.values(lang)}, {Plot: c.ratios(lang)}},
				below:   remark(lang, f.Say(meaning, f.New(c.symbol), f.New(c.inequality), growth.Horizon)),
			}
		},
	}, nil
}

func (c *claim) verdict() f.Prose {
	inequality, symbol, limit := f.New(c.inequality), f.New(c.symbol), growth.Limit(c.F, c.G)
	var verdict f.Prose
	switch {
	case c.firstFailure > 0:
		verdict = f.Say(failsAt, inequality, c.firstFailure)
	case c.Lasts():
		verdict = f.Say(holdsFrom, inequality, c.n0, f.New(c.F.Formula+" = "+c.symbol+"("+c.G.Formula+")"))
	default:
		verdict = f.Say(failsLater, inequality, growth.Horizon)
	}
	switch {
	case limit == 0 && c.low != "":
		return verdict.Then(f.Say(noConstant, 0, symbol))
	case math.IsInf(limit, 1) && c.high != "":
		return verdict.Then(f.Say(noConstant, f.New("∞"), symbol))
	case growth.ExactLimit(c.F, c.G) != nil && (!c.Lasts() || c.lastFailure == growth.Horizon && (limit == c.Low || limit == c.High)):
		return verdict.Then(f.Say(otherC, growth.ExactLimit(c.F, c.G)))
	}
	return verdict.Then(c.start())
}

// start says from where the inequality holds.
func (c *claim) start() f.Prose {
	if c.lastFailure == growth.Horizon {
		return f.Say(farN0, growth.Horizon)
	}
	return f.Say(leastN0, c.lastFailure+1)
}

func (c *claim) equivalenceVerdict() f.Prose {
	switch limit := growth.Limit(c.F, c.G); {
	case limit == 0:
		return f.Say(notEquivalent, 0)
	case math.IsInf(limit, 1):
		return f.Say(notEquivalent, f.New("∞"))
	case limit != 1:
		return f.Say(notEquivalent, growth.ExactLimit(c.F, c.G))
	}
	verdict := f.Say(equivalent, f.New(c.F.Formula), f.New(c.G.Formula))
	if c.High <= 1 {
		return verdict.Then(f.Say(aboveOne))
	}
	return verdict.Then(c.start())
}
