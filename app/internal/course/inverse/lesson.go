// Package inverse is the lesson that solves ax ≡ 1 (mod m) with the table of qᵢ, rᵢ and Sᵢ.
package inverse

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
	Name:  "inverse",
	Title: text.T{EN: "The inverse table", FR: "Tableau de l'inverse"},
	Short: text.T{EN: "Inverse", FR: "Inverse"},
	Summary: text.T{
		EN: "The inverse of a modulo m, read off the continued fraction of m/a.",
		FR: "L'inverse de a modulo m, lu sur la fraction continue de m/a.",
	},
	Thumbnail: thumbnail,
	Fields: []lesson.Field{
		{Key: "a", Name: text.T{EN: "the integer to invert", FR: "l'entier à inverser"}},
		{Key: "m", Name: text.T{EN: "the modulus", FR: "le module"}},
	},
	Pair:    [2]string{"a", "m"},
	Methods: []lesson.Method{{Code: code}},
	Examples: []lesson.Example{
		{Label: text.T{EN: "5 modulo 7 (n odd)", FR: "5 modulo 7 (n impair)"}, Keys: "a=5&m=7"},
		{Label: text.T{EN: "3 modulo 7 (n even)", FR: "3 modulo 7 (n pair)"}, Keys: "a=3&m=7"},
		{Label: text.Same("7 modulo 26"), Keys: "a=7&m=26"},
		{Label: text.Same("−50 modulo 83"), Keys: "a=-50&m=83"},
		{Label: text.T{EN: "No inverse: 24 modulo 87", FR: "Pas d'inverse : 24 modulo 87"}, Keys: "a=24&m=87"},
		{Label: text.T{EN: "Worst case: 55 modulo 89", FR: "Pire cas : 55 modulo 89"}, Keys: "a=55&m=89"},
		{Label: text.T{EN: "An RSA key: 65537 modulo (p−1)(q−1)", FR: "Une clé RSA : 65537 modulo (p−1)(q−1)"}, Keys: "a=65537&m=(2^521-2)(2^607-2)"},
		{Label: text.T{EN: "RSA size: 2048 bits", FR: "Taille RSA : 2048 bits"}, Keys: "a=3^1292&m=2^2048+1"},
	},
	Random:   random,
	Theorems: theorems,
	Solve:    solve,
}

func random(dice *rand.Rand, _ lesson.Ring) string {
	for {
		a, m := big.NewInt(11+dice.Int64N(80)), big.NewInt(100+dice.Int64N(400))
		if new(big.Int).GCD(nil, nil, a, m).BitLen() == 1 {
			return lesson.Keys("a", a, "m", m)
		}
	}
}

const (
	startLine = iota + 1
	divideLine
	noInverseLine
	firstSumsLine
	sumLine
	oddLine
	evenLine
)

var code = []text.T{
	text.Same(`$r_0 = m$, $\,r_1 = a \mod m$`),
	{EN: `$r_{i-1} = \quotient{q_i} r_i + \remainder{r_{i+1}}$, until $r_{n+1} = 0$`, FR: `$r_{i-1} = \quotient{q_i} r_i + \remainder{r_{i+1}}$, jusqu'à $r_{n+1} = 0$`},
	{EN: `*if* $r_n > 1$, there is no inverse`, FR: `*si* $r_n > 1$, pas d'inverse`},
	text.Same(`$S_0 = 1$, $\,S_1 = q_1$`),
	text.Same(`$\coefficient{S_{i+1}} = \quotient{q_{i+1}} S_i + S_{i-1}$`),
	{EN: `$n$ odd: $x = S_{n-1}$`, FR: `$n$ impair : $x = S_{n-1}$`},
	{EN: `$n$ even: $x = (q_n - 1) S_{n-1} + S_{n-2}$`, FR: `$n$ pair : $x = (q_n - 1) S_{n-1} + S_{n-2}$`},
}

var theorems = []lesson.Theorem{
	{
		Name: text.T{EN: "The inverse from the table", FR: "L'inverse par le tableau"},
		Statement: text.T{
			EN: `Let $m ≥ 2$. An integer $a$ has an inverse modulo $m$ if and only if $r_n = 1$. That inverse is $S_{n-1}$ if $n$ is odd, and $(q_n - 1) S_{n-1} + S_{n-2} = m - S_{n-1}$ if $n$ is even.`,
			FR: `Soit $m ≥ 2$. L'entier $a$ est inversible modulo $m$ si et seulement si $r_n = 1$. Son inverse est alors $S_{n-1}$ si $n$ est impair, et $(q_n - 1) S_{n-1} + S_{n-2} = m - S_{n-1}$ si $n$ est pair.`,
		},
		Proof: []text.T{{
			EN: `We have $S_i a ≡ (-1)^i r_{i+1} \pmod{m}$. It holds for $i = 0$ and $i = 1$, and both sides satisfy the same recurrence, since $r_{i+2} = r_i - q_{i+1} r_{i+1}$. For $i = n - 1$ and $r_n = 1$ it gives $S_{n-1} a ≡ (-1)^{n-1}$. If $n$ is even the inverse is thus $m - S_{n-1}$, where $m = S_n = q_n S_{n-1} + S_{n-2}$.`,
			FR: `On a $S_i a ≡ (-1)^i r_{i+1} \pmod{m}$ : c'est vrai pour $i = 0$ et $i = 1$, et les deux membres vérifient la même récurrence, car $r_{i+2} = r_i - q_{i+1} r_{i+1}$. Pour $i = n - 1$ et $r_n = 1$, il vient $S_{n-1} a ≡ (-1)^{n-1}$. Si $n$ est pair, l'inverse est donc $m - S_{n-1}$, où $m = S_n = q_n S_{n-1} + S_{n-2}$.`,
		}, {
			EN: `If $d = r_n > 1$, then $a × (m/d) ≡ 0$ while $m/d$ is not $0$ modulo $m$, so $a$ cannot have an inverse.`,
			FR: `Si $d = r_n > 1$, alors $a × (m/d) ≡ 0$ sans que $m/d$ soit nul modulo $m$ : $a$ ne peut pas être inversible.`,
		}},
	},
	{
		Name: text.T{EN: "The symmetry of the table", FR: "La symétrie du tableau"},
		Statement: text.T{
			EN: `With $Q_i = \matrix{q_i & 1 \\ 1 & 0}$ and $r_n = 1$, the first column of $Q_1 ⋯ Q_n$ is $(m, a)$, and that of $Q_n ⋯ Q_1$ is $(m, S_{n-1})$.`,
			FR: `Avec $Q_i = \matrix{q_i & 1 \\ 1 & 0}$ et $r_n = 1$, la première colonne de $Q_1 ⋯ Q_n$ est $(m, a)$, et celle de $Q_n ⋯ Q_1$ est $(m, S_{n-1})$.`,
		},
		Proof: []text.T{{
			EN: `$Q_i$ sends $(r_i, r_{i+1})$ to $(r_{i-1}, r_i)$, and $(S_{i-1}, S_{i-2})$ to $(S_i, S_{i-1})$; with $S_{-1} = 0$, both sequences start from $(1, 0)$. Each $Q_i$ is symmetric, so the two products are transposes of each other, and share their first entry: $S_n = m$.`,
			FR: `$Q_i$ envoie $(r_i, r_{i+1})$ sur $(r_{i-1}, r_i)$, et $(S_{i-1}, S_{i-2})$ sur $(S_i, S_{i-1})$ ; avec $S_{-1} = 0$, les deux suites partent de $(1, 0)$. Chaque $Q_i$ étant symétrique, les deux produits sont transposés l'un de l'autre et ont le même premier coefficient : $S_n = m$.`,
		}},
	},
}

// thumbnail is the table of 7 modulo 26.
func thumbnail() *scene.Picture {
	p := &scene.Picture{Width: 240, Height: 120}
	for i, row := range []struct {
		name   string
		role   f.Role
		values []int
	}{{"q", f.Quotient, []int{0, 3, 1, 2, 2}}, {"r", f.Remainder, []int{26, 7, 5, 2, 1}}, {"S", f.Coefficient, []int{1, 3, 4, 11, 26}}} {
		y := 26 + 34*float64(i)
		p.Add(scene.Label(scene.Point{X: 26, Y: y}, 20, f.New(row.name+"_i").As(f.Muted)))
		for column, value := range row.values {
			if value > 0 {
				p.Add(scene.Label(scene.Point{X: 68 + 36*float64(column), Y: y}, 21, f.Of(value).As(row.role)))
			}
		}
		if i > 0 {
			p.Add(scene.Stroke(f.Muted, scene.Point{X: 10, Y: y - 17}, scene.Point{X: 230, Y: y - 17}))
		}
	}
	p.Add(scene.Stroke(f.Muted, scene.Point{X: 46, Y: 10}, scene.Point{X: 46, Y: 110}))
	return p
}
