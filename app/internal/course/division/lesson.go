// Package division is the lesson on Euclidean division: of integers on a number
// line, and of polynomials term by term.
package division

import (
	"math/rand/v2"

	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// Lesson is the lesson.
var Lesson = &lesson.Lesson{
	Name:  "division",
	Title: text.T{EN: "Euclidean division", FR: "Division euclidienne"},
	Short: text.Same("Division"),
	Summary: text.T{
		EN: "Quotient and remainder: of integers on a number line, of polynomials term by term.",
		FR: "Quotient et reste : sur une droite graduée pour les entiers, en posant la division pour les polynômes.",
	},
	Thumbnail: thumbnail,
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
}

func random(dice *rand.Rand, r lesson.Ring) string {
	return lesson.Keys("a", r.Random(dice, 3+dice.IntN(2)), "b", r.Random(dice, 2))
}

var byZero = text.T{EN: "You cannot divide by 0. Type another divisor.", FR: "On ne peut pas diviser par 0. Saisissez un autre diviseur."}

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

func (o outcome) dividend() *f.Node  { return f.Of(o.a).As(f.Dividend) }
func (o outcome) divisor() *f.Node   { return f.Of(o.b).As(f.Divisor) }
func (o outcome) quotient() *f.Node  { return f.Of(o.q).As(f.Quotient).Key("quotient", 0) }
func (o outcome) remainder() *f.Node { return f.Of(o.r).As(f.Remainder).Key("remainder", 0) }

func (o outcome) results() []lesson.Result {
	return []lesson.Result{{Name: "quotient", Label: f.New(`q`), Value: o.q}, {Name: "remainder", Label: f.New(`r`), Value: o.r}}
}

// conclusion returns the last line of the work.
func (o outcome) conclusion() *scene.Note {
	line := scene.Line(`#1 = #2 × #3 + #4`, o.dividend(), o.divisor(), o.quotient().Boxed().Fresh(), o.remainder().Boxed().Fresh())
	line.Current = true
	return line
}

var theorems = []lesson.Theorem{
	{
		Name: text.T{EN: "Division of integers", FR: "Division euclidienne dans ℤ"},
		Statement: text.T{
			EN: `If $b ≠ 0$, there is exactly one pair $(q, r)$ with $a = bq + r$ and $0 ≤ r < |b|$. Finding it costs $O(\len b × \len q)$ bit operations.`,
			FR: `Si $b ≠ 0$, il existe un unique couple $(q, r)$ tel que $a = bq + r$ et $0 ≤ r < |b|$. Son calcul demande $O(\len b × \len q)$ opérations binaires.`,
		},
		Proof: []text.T{{
			EN: `Let $bq$ be the greatest multiple of $b$ that is at most $a$. The next one is greater than $a$, so $r = a - bq$ is less than $|b|$. Two such remainders differ by a multiple of $b$ that is less than $|b|$ in absolute value: they are equal, and so are the quotients.`,
			FR: `Soit $bq$ le plus grand multiple de $b$ inférieur ou égal à $a$. Le suivant dépasse $a$, donc $r = a - bq$ est strictement inférieur à $|b|$. Deux tels restes diffèrent d'un multiple de $b$ de valeur absolue strictement inférieure à $|b|$ : ils sont égaux, et les quotients aussi.`,
		}, {
			EN: `Each digit of $q$ takes at most ten subtractions of a shifted copy of $b$, which touch only as many digits as $b$ has.`,
			FR: `Chaque chiffre de $q$ demande au plus dix soustractions d'une copie décalée de $b$, qui ne portent que sur autant de chiffres que $b$ en compte.`,
		}},
	},
	{
		Name: text.T{EN: "Division of polynomials", FR: "Division euclidienne dans K[X]"},
		Statement: text.T{
			EN: `Over a field, if $b ≠ 0$, there is exactly one pair $(q, r)$ with $a = bq + r$ and $\deg r < \deg b$. For $\deg a ≥ \deg b$ it takes at most $\deg a - \deg b + 1$ steps, each of at most $\deg b + 1$ multiplications.`,
			FR: `Sur un corps, si $b ≠ 0$, il existe un unique couple $(q, r)$ tel que $a = bq + r$ et $\deg r < \deg b$. Si $\deg a ≥ \deg b$, il faut au plus $\deg a - \deg b + 1$ étapes, d'au plus $\deg b + 1$ multiplications chacune.`,
		},
		Proof: []text.T{{
			EN: `Each step keeps $a = bq + r$ and cancels the leading term of $r$, whose degree drops. It makes one multiplication for the new term, and one for each other coefficient of $b$. If $(q', r')$ is another pair, then $b(q - q') = r' - r$ has a lower degree than $b$, so both sides are $0$.`,
			FR: `Chaque étape conserve $a = bq + r$ et élimine le terme dominant de $r$, dont le degré baisse. Elle demande une multiplication pour le nouveau terme, et une par autre coefficient de $b$. Si $(q', r')$ convient aussi, $b(q - q') = r' - r$ est de degré strictement inférieur à celui de $b$ : les deux membres sont nuls.`,
		}},
	},
}

// thumbnail is three hops and a remainder.
func thumbnail() *scene.Picture {
	const y, start, stride, end = 78.0, 20.0, 54.0, 216.0
	p := &scene.Picture{Width: 240, Height: 120}
	p.Add(scene.Stroke(f.Muted, scene.Point{X: 8, Y: y}, scene.Point{X: 232, Y: y}))
	for i := range 3 {
		from := scene.Point{X: start + stride*float64(i), Y: y}
		p.Add(arc(from, stride), scene.Label(scene.Point{X: from.X + stride/2, Y: 38}, 20, f.New(`\divisor{b}`)))
	}
	rest := scene.Rect(scene.Box{X: start + 3*stride, Y: y - 4, W: end - start - 3*stride, H: 8}, f.Remainder, scene.Solid)
	p.Add(rest, scene.Label(scene.Point{X: rest.Box.Centre().X, Y: 58}, 20, f.New(`\remainder{r}`)),
		scene.Label(scene.Point{X: start, Y: 98}, 20, f.Of(0).As(f.Muted)),
		scene.Label(scene.Point{X: start + 3*stride - 4, Y: 98}, 20, f.New(`\divisor{b} \quotient{q}`)),
		scene.Label(scene.Point{X: end + 2, Y: 98}, 20, f.New(`\dividend{a}`)))
	return p
}
