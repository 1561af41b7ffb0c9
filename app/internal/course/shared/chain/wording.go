package chain

import (
	"math/rand/v2"

	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

var (
	dropSigns = text.T{
		EN: "Signs do not affect divisibility, so we work with $|a| = #1$ and $|b| = #2$.",
		FR: "Le signe ne change pas les diviseurs : on travaille avec $|a| = #1$ et $|b| = #2$.",
	}
	// BothZero is the note on gcd(0, 0).
	BothZero = text.T{
		EN: "Everything divides $0$, and by convention $\\gcd(0, 0) = 0$. Many courses leave it undefined.",
		FR: "Tout élément divise $0$, et l'on convient que $\\gcd(0, 0) = 0$. Beaucoup de cours ne le définissent pas.",
	}

	// DivisionsLabel names the count of divisions.
	DivisionsLabel = text.T{EN: "Divisions", FR: "Divisions"}
	lameBound      = text.T{EN: "(Lamé's bound: #1)", FR: "(borne de Lamé : #1)"}
	// AtMost sets a bound beside a count.
	AtMost            = text.T{EN: "(at most #1)", FR: "(au plus #1)"}
	fieldOperations   = text.T{EN: "Multiplications", FR: "Multiplications"}
	operationsMeaning = text.T{EN: "the products of two coefficients made so far.", FR: "les produits de deux coefficients effectués jusqu'ici."}
	operationsBound   = text.T{EN: `(of the order of $(1 + \deg a)(1 + \deg b) = #1$)`, FR: `(de l'ordre de $(1 + \deg a)(1 + \deg b) = #1$)`}
	bitCost           = text.T{EN: "Bit cost", FR: "Coût binaire"}
	bitMeaning        = text.T{
		EN: `a division costs the length of its divisor times that of its quotient, where the length $\len x$ is the number of bits of $x$.`,
		FR: `une division coûte la longueur de son diviseur multipliée par celle de son quotient, où la longueur $\len x$ est le nombre de bits de $x$.`,
	}
	bitBound = text.T{EN: `(of the order of $\len a × \len b = #1$)`, FR: `(de l'ordre de $\len a × \len b = #1$)`}
)

// Start returns r₀ and r₁ as the heading of the work shows them; the first division takes them from there.
func (c *Chain) Start(signsDropped bool) (a, b *f.Node) {
	if c.SignsDropped() && !signsDropped {
		return f.Of(c.A).As(f.Dividend), f.Of(c.B).As(f.Divisor)
	}
	return R(c.Trace, 0, f.Dividend), R(c.Trace, 1, f.Divisor)
}

// LameCount returns a count of k divisions, beside a [LameBound].
func LameCount(k, bound int) scene.Count {
	return scene.Count{Label: DivisionsLabel, Value: k, Against: f.Say(lameBound, bound)}
}

// DivisionCount returns the count of the first k divisions, beside its bound.
func (c *Chain) DivisionCount(k int) scene.Count {
	if c.Ring.IsZ() {
		return LameCount(k, c.lame)
	}
	// Each remainder has a lower degree than the last, or at most half its norm. A first division of polynomials may only swap.
	bound := c.Ring.Size(c.B)
	if size := c.Ring.Size(c.A); size < bound && c.Ring.Polynomial {
		bound = size + 1
	}
	return scene.Count{Label: DivisionsLabel, Value: k, Against: f.Say(AtMost, bound)}
}

// Counts returns the count and the cost of the first k divisions. In K[X], extra operations are added to theirs.
func (c *Chain) Counts(k int, extra ring.Count) []scene.Count {
	if c.Ring.Gaussian {
		return []scene.Count{c.DivisionCount(k)}
	}
	sizeA, sizeB := max(1, c.Ring.Size(c.A)), max(1, c.Ring.Size(c.B))
	cost := scene.Count{Label: bitCost, Value: int(c.Cost(k)), Against: f.Say(bitBound, sizeA*sizeB), Meaning: f.Say(bitMeaning)}
	if c.Ring.Polynomial {
		cost = Multiplications(c.Ops(k).Plus(extra).Muls, f.Say(operationsBound, sizeA*sizeB))
	}
	if c.Ring.IsZero(c.A) || c.Ring.IsZero(c.B) {
		cost.Against = f.Prose{}
	}
	return []scene.Count{c.DivisionCount(k), cost}
}

// Multiplications returns the cost of a calculation on polynomials that has made n products of coefficients.
func Multiplications(n int, against f.Prose) scene.Count {
	return scene.Count{Label: fieldOperations, Value: n, Against: against, Meaning: f.Say(operationsMeaning)}
}

// NeedsScaling reports whether the last non-zero remainder is still to be made monic.
func (c *Chain) NeedsScaling() bool { return !c.Ring.IsOne(c.Unit()) }

// Fields are the inputs a and b.
var Fields = []lesson.Field{
	{Key: "a", Name: text.T{EN: "the first element", FR: "le premier élément"}},
	{Key: "b", Name: text.T{EN: "the second element", FR: "le second élément"}},
}

// The presets that suit every lesson on a pair.
var (
	WorstCase = lesson.Example{Label: text.T{EN: "Worst case: 89 and 55", FR: "Pire cas : 89 et 55"}, Keys: "a=89&b=55"}
	Negative  = lesson.Example{Label: text.T{EN: "With a sign: −212 and 31", FR: "Avec un signe : −212 et 31"}, Keys: "a=-212&b=31"}
	RSASized  = lesson.Example{Label: text.T{EN: "RSA size: 2048 bits", FR: "Taille RSA : 2048 bits"}, Keys: "a=2^2048-1&b=3^1292"}
	OverQ     = lesson.Example{Label: text.T{EN: "Polynomials over Q", FR: "Polynômes sur Q"}, Keys: "a=X^4 - 1&b=X^3 + 2X^2 - X - 2&ring=Q"}
	InZi      = lesson.Example{Label: text.T{EN: "Gaussian integers: 11 + 3i and 1 + 8i", FR: "Entiers de Gauss : 11 + 3i et 1 + 8i"}, Keys: "a=11 + 3i&b=1 + 8i&ring=Zi"}
	OverF7    = lesson.Example{Label: text.T{EN: "Polynomials over F₇", FR: "Polynômes sur F₇"}, Keys: "a=X^4 + 3X^3 + 4X + 6&b=X^3 + 2X^2 + 4X&ring=F7"}
)

// Pair returns the preset of two integers.
func Pair(a, b string) lesson.Example {
	return lesson.Example{Label: text.T{EN: a + " and " + b, FR: a + " et " + b}, Keys: "a=" + a + "&b=" + b}
}

// Random returns an a and a b with a common factor more often than chance would give.
func Random(dice *rand.Rand, r lesson.Ring) string {
	a, b, factor := r.Random(dice, 3), r.Random(dice, 2), r.Random(dice, 1)
	return lesson.Keys("a", r.Mul(a, factor), "b", r.Mul(b, factor))
}
