package bezout

import (
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

// The lines of each method's pseudocode. The last one solves the equation, and the one before gives the relation.
const (
	firstRowsLine, quotientLine, xLine, yLine               = 1, 3, 4, 5
	divisionsLine, isolateLine, substituteLine, regroupLine = 1, 2, 4, 5
	baseLine, callLine, returnLine                          = 2, 4, 5
	relationLine, equationLine                              = 6, 7
)

var tableCode = []text.T{
	{EN: `rows $(a, 1, 0)$ and $(b, 0, 1)$`, FR: `lignes $(a, 1, 0)$ et $(b, 0, 1)$`},
	{EN: `*for* $k = 1, 2, …$ *while* $r_k ≠ 0$`, FR: `*pour* $k = 1, 2, …$ *tant que* $r_k ≠ 0$`},
	text.Same(`  $r_{k-1} = \quotient{q_k} r_k + \remainder{r_{k+1}}$`),
	text.Same(`  $\coefficient{x_{k+1}} = x_{k-1} - \quotient{q_k} x_k$`),
	text.Same(`  $\coefficient{y_{k+1}} = y_{k-1} - \quotient{q_k} y_k$`),
	{EN: `*return* the last row with $r_k ≠ 0$`, FR: `*renvoyer* la dernière ligne où $r_k ≠ 0$`},
	equationCode,
}

var backCode = []text.T{
	{EN: `$r_{k-1} = \quotient{q_k} r_k + \remainder{r_{k+1}}$, until $r_{n+1} = 0$`, FR: `$r_{k-1} = \quotient{q_k} r_k + \remainder{r_{k+1}}$, jusqu'à $r_{n+1} = 0$`},
	text.Same(`$\remainder{r_n} = r_{n-2} - \quotient{q_{n-1}} r_{n-1}$`),
	{EN: `*for* $k$ *from* $n - 2$ *down to* $1$`, FR: `*pour* $k$ *de* $n - 2$ *à* $1$`},
	{EN: `  replace $r_{k+1}$ by $r_{k-1} - \quotient{q_k} r_k$`, FR: `  remplacer $r_{k+1}$ par $r_{k-1} - \quotient{q_k} r_k$`},
	{EN: `  regroup as $\coefficient{u} r_{k-1} + \coefficient{v} r_k$`, FR: `  regrouper en $\coefficient{u} r_{k-1} + \coefficient{v} r_k$`},
	{EN: `*return* $(r_n, u, v)$`, FR: `*renvoyer* $(r_n, u, v)$`},
	equationCode,
}

var recursiveCode = []text.T{
	{EN: `*function* $\bezout(a, b)$`, FR: `*fonction* $\bezout(a, b)$`},
	{EN: `  *if* $b = 0$, *return* $(a, 1, 0)$`, FR: `  *si* $b = 0$, *renvoyer* $(a, 1, 0)$`},
	text.Same(`  $\dividend{a} = \quotient{q} \divisor{b} + \remainder{r}$`),
	text.Same(`  $(d, u', v') ← \bezout(\divisor{b}, \remainder{r})$`),
	{EN: `  *return* $(d, v', u' - \quotient{q} v')$`, FR: `  *renvoyer* $(d, v', u' - \quotient{q} v')$`},
	text.Same(`$(d, u, v) ← \bezout(a, b)$`),
	equationCode,
}

var equationCode = text.T{
	EN: `$ax + by = c$ has a solution *if* $d$ divides $c$`,
	FR: `$ax + by = c$ a une solution *si* $d$ divise $c$`,
}

var theorems = []lesson.Theorem{
	{
		Name: text.T{EN: "Bézout's identity", FR: "Relation de Bézout"},
		Statement: text.T{
			EN: `If $d = \gcd(a, b)$, there are $u$ and $v$ with $au + bv = d$. The three methods find the same pair.`,
			FR: `Si $d = \gcd(a, b)$, il existe $u$ et $v$ tels que $au + bv = d$. Les trois méthodes donnent le même couple.`,
		},
		Proof: []text.T{{
			EN: `The relation $r_k = x_k a + y_k b$ holds on rows $0$ and $1$, and carries over to each new row, which is the row two above minus $q_k$ times the row above. On row $n$ it gives the gcd, up to a unit.`,
			FR: `La relation $r_k = x_k a + y_k b$ est vraie aux lignes $0$ et $1$, et se transmet à chaque nouvelle ligne, qui est l'avant-dernière moins $q_k$ fois la dernière. À la ligne $n$, elle donne le pgcd, à un inversible près.`,
		}, {
			EN: `From the other end: if $d = u' b + v' r$ and $r = a - qb$, then $d = v' a + (u' - q v') b$. Back-substitution and the recursion both repeat this. They multiply the same matrices $\matrix{0 & 1 \\ 1 & -q_k}$ as the table, starting from the other side, so the product is the same.`,
			FR: `En partant de la fin : si $d = u' b + v' r$ et $r = a - qb$, alors $d = v' a + (u' - q v') b$. C'est ce que répètent la remontée et la version récursive. Elles multiplient les mêmes matrices $\matrix{0 & 1 \\ 1 & -q_k}$ que le tableau, en commençant par l'autre bout : le produit est le même.`,
		}},
	},
	{
		Name: text.T{EN: "The minimal pair", FR: "Le couple minimal"},
		Statement: text.T{
			EN: `Suppose that neither of $a$ and $b$ divides the other. For integers $a, b > 0$, the algorithm gives $|u| ≤ ⌊b/2d⌋$ and $|v| ≤ ⌊a/2d⌋$. For polynomials, $\deg u < \deg b - \deg d$ and $\deg v < \deg a - \deg d$.`,
			FR: `Supposons qu'aucun des éléments $a$ et $b$ ne divise l'autre. Pour des entiers $a, b > 0$, l'algorithme donne $|u| ≤ ⌊b/2d⌋$ et $|v| ≤ ⌊a/2d⌋$. Pour des polynômes, $\deg u < \deg b - \deg d$ et $\deg v < \deg a - \deg d$.`,
		},
		Proof: []text.T{{
			EN: `Each row changes the sign of $r_k x_{k+1} - r_{k+1} x_k$, which starts at $-b$. At $k = n$ this gives $x_{n+1} = ±b/r_n$.`,
			FR: `Chaque ligne change le signe de $r_k x_{k+1} - r_{k+1} x_k$, qui vaut $-b$ au départ. Pour $k = n$, il vient $x_{n+1} = ±b/r_n$.`,
		}, {
			EN: `In $ℤ$ the signs of the $x_k$ alternate, so $|x_{k+1}| = |x_{k-1}| + q_k |x_k|$. The last quotient is at least $2$, hence $b/d ≥ 2|x_n|$. In $K[X]$ the degrees of the $x_k$ increase strictly from $k = 2$ on, hence $\deg x_n < \deg x_{n+1}$. The same goes for the $y_k$.`,
			FR: `Dans $ℤ$, les signes des $x_k$ alternent, donc $|x_{k+1}| = |x_{k-1}| + q_k |x_k|$. Le dernier quotient vaut au moins $2$, d'où $b/d ≥ 2|x_n|$. Dans $K[X]$, les degrés des $x_k$ croissent strictement à partir de $k = 2$, d'où $\deg x_n < \deg x_{n+1}$. On raisonne de même pour les $y_k$.`,
		}},
	},
	{
		Name: text.T{EN: "The equation ax + by = c", FR: "L'équation ax + by = c"},
		Statement: text.T{
			EN: `Suppose that $d ≠ 0$. The equation has solutions if and only if $d$ divides $c$. They are then the pairs $(uc/d + kb/d, \, vc/d - ka/d)$, for any $k$ in the ring.`,
			FR: `Supposons $d ≠ 0$. L'équation a des solutions si et seulement si $d$ divise $c$. Ce sont alors les couples $(uc/d + kb/d, \, vc/d - ka/d)$, où $k$ décrit l'anneau.`,
		},
		Proof: []text.T{{
			EN: `The gcd divides every $ax + by$; conversely, multiply Bézout's identity by $c/d$. The difference $(x, y)$ of two solutions satisfies $(a/d) x = -(b/d) y$. As $a/d$ and $b/d$ are coprime, Euclid's lemma gives $x = kb/d$ and $y = -ka/d$.`,
			FR: `Le pgcd divise tous les $ax + by$ ; réciproquement, on multiplie la relation de Bézout par $c/d$. La différence $(x, y)$ de deux solutions vérifie $(a/d) x = -(b/d) y$. Comme $a/d$ et $b/d$ sont premiers entre eux, le lemme de Gauss donne $x = kb/d$ et $y = -ka/d$.`,
		}},
	},
}
