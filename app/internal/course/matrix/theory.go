package matrix

import (
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

// The lines of the pseudocode.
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
