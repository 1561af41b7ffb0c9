// Package matrix is the lesson that writes Euclid's divisions as 2 × 2 matrices.
package matrix

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// Lesson is the lesson.
var Lesson = &lesson.Lesson{
	Name:  "matrix",
	Title: text.T{EN: "The matrix method", FR: "Méthode matricielle"},
	Short: text.T{EN: "Matrices", FR: "Matrices"},
	Summary: text.T{
		EN: "Each division is a 2 × 2 matrix, and their product contains Bézout's identity.",
		FR: "Chaque division est une matrice 2 × 2, et leur produit contient la relation de Bézout.",
	},
	Thumbnail: thumbnail,
	Fields:    chain.Fields,
	Rings:     true,
	Pair:      [2]string{"a", "b"},
	Methods:   []lesson.Method{{Code: code}},
	Examples: []lesson.Example{
		chain.Pair("931", "513"), chain.Pair("87", "24"), chain.Pair("2926", "2046"),
		chain.WorstCase, chain.Negative, chain.RSASized, chain.OverQ, chain.OverF7,
	},
	Random:    chain.Random,
	Theorems:  theorems,
	Worksheet: worksheet,
	Solve:     solve,
}

const (
	startLine    = 1
	divideLine   = 3
	multiplyLine = 4
	readLine     = 6
)

var code = []text.T{
	text.Same(`$M ← I$`),
	{EN: `*while* $b ≠ 0$`, FR: `*tant que* $b ≠ 0$`},
	text.Same(`  $\dividend{a} = \quotient{q}\divisor{b} + \remainder{r}$`),
	text.Same(`  $M ← \matrix{0 & 1 \\ 1 & -\quotient{q}} M$`),
	text.Same(`  $(a, b) ← (\divisor{b}, \remainder{r})$`),
	{EN: `*return* $a$ and the first row of $M$`, FR: `*renvoyer* $a$ et la ligne 1 de $M$`},
}

var theorems = []lesson.Theorem{{
	Name: text.T{EN: "The matrix form of Euclid's algorithm", FR: "Forme matricielle de l'algorithme d'Euclide"},
	Statement: text.T{
		EN: `Let $A_i = \matrix{0 & 1 \\ 1 & -q_i}$ and $M_k = A_k ⋯ A_1$. Then $M_k \matrix{a \\ b} = \matrix{r_k \\ r_{k+1}}$ and $\det M_k = (-1)^k$. After the last division, the first row $(u, v)$ of $M_n$ gives $au + bv = r_n$, a gcd of $a$ and $b$.`,
		FR: `Posons $A_i = \matrix{0 & 1 \\ 1 & -q_i}$ et $M_k = A_k ⋯ A_1$. Alors $M_k \matrix{a \\ b} = \matrix{r_k \\ r_{k+1}}$ et $\det M_k = (-1)^k$. Après la dernière division, la première ligne $(u, v)$ de $M_n$ donne $au + bv = r_n$, un pgcd de $a$ et $b$.`,
	},
	Proof: []text.T{{
		EN: `Division $i$ reads $r_{i+1} = r_{i-1} - q_i r_i$, which says that $A_i$ sends $(r_{i-1}, r_i)$ to $(r_i, r_{i+1})$. The formula for $M_k$ follows by induction, and each $A_i$ has determinant $-1$.`,
		FR: `La division $i$ s'écrit $r_{i+1} = r_{i-1} - q_i r_i$, c'est-à-dire que $A_i$ envoie $(r_{i-1}, r_i)$ sur $(r_i, r_{i+1})$. La formule pour $M_k$ s'en déduit par récurrence, et chaque $A_i$ est de déterminant $-1$.`,
	}, {
		EN: `So $M_n$ has an inverse with entries in the same ring, which sends $(r_n, 0)$ back to $(a, b)$: $r_n$ divides both. And whatever divides both divides $au + bv = r_n$.`,
		FR: `Ainsi $M_n$ a un inverse à coefficients dans le même anneau, qui renvoie $(r_n, 0)$ sur $(a, b)$ : $r_n$ divise $a$ et $b$. Et tout diviseur commun divise $au + bv = r_n$.`,
	}},
}}

func thumbnail() *scene.Picture {
	p := &scene.Picture{Width: 240, Height: 120}
	matrix := func(x float64, entries ...*f.Node) {
		for side, sign := range []float64{-1, 1} {
			edge := x - 40 + 80*float64(side)
			p.Add(scene.Curve("", scene.Point{X: edge, Y: 24}, scene.Point{X: edge + 11*sign, Y: 44},
				scene.Point{X: edge + 11*sign, Y: 76}, scene.Point{X: edge, Y: 96}))
		}
		for i, entry := range entries {
			p.Add(scene.Label(scene.Point{X: x - 21 + 40*float64(i%2), Y: 43 + 34*float64(i/2)}, 23, entry))
		}
	}
	matrix(64, f.Of(0), f.Of(1), f.Of(1), f.New(`-q`).As(f.Quotient))
	matrix(176, f.New(`u`).As(f.Coefficient), f.New(`v`).As(f.Coefficient), f.New(`s`).As(f.Muted), f.New(`t`).As(f.Muted))
	return p
}
