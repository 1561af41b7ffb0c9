package inverse

import (
	"ardoise/app/internal/course/shared/defined"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

var definitions = []text.T{
	defined.Divides, defined.Congruence, defined.Inverse,
	{
		EN: `The *table* starts from $r_0 = m$ and $r_1 = a \mod m$. Dividing $r_{i-1}$ by $r_i$ gives the quotient $q_i$ and the remainder $r_{i+1}$, until $r_{n+1} = 0$. Its last row is $S_0 = 1$, $S_1 = q_1$, and then $S_i = q_i S_{i-1} + S_{i-2}$.`,
		FR: `Le *tableau* part de $r_0 = m$ et $r_1 = a \mod m$. La division de $r_{i-1}$ par $r_i$ donne le quotient $q_i$ et le reste $r_{i+1}$, jusqu'à $r_{n+1} = 0$. Sa dernière ligne est $S_0 = 1$, $S_1 = q_1$, puis $S_i = q_i S_{i-1} + S_{i-2}$.`,
	},
}

var theorems = []lesson.Theorem{fromTheTable, symmetryOfRows}

var fromTheTable = lesson.Theorem{
	Name:  text.T{EN: `The inverse from the table`, FR: `L'inverse par le tableau`},
	Given: text.T{EN: `Let $m ≥ 2$, and let $a$ be an integer that $m$ does not divide.`, FR: `Soient $m ≥ 2$ et $a$ un entier que $m$ ne divise pas.`},
	Statement: text.T{
		EN: `$a$ has an inverse modulo $m$ if and only if $r_n = 1$. It is then $S_{n-1}$ if $n$ is odd, and $(q_n - 1) S_{n-1} + S_{n-2}$ if $n$ is even.`,
		FR: `$a$ est inversible modulo $m$ si et seulement si $r_n = 1$. Son inverse est alors $S_{n-1}$ si $n$ est impair, et $(q_n - 1) S_{n-1} + S_{n-2}$ si $n$ est pair.`,
	},
	Steps: []lesson.Claim{{
		That: text.T{EN: `$S_i a ≡ (-1)^i r_{i+1} \pmod{m}$ for $0 ≤ i ≤ n$.`, FR: `$S_i a ≡ (-1)^i r_{i+1} \pmod{m}$ pour $0 ≤ i ≤ n$.`},
		Because: text.T{
			EN: `It holds for $i = 0$, and for $i = 1$ since $q_1 r_1 = m - r_2$. Then both sides follow the rule of the $S_i$, since $r_{i+1} = r_{i-1} - q_i r_i$.`,
			FR: `C'est vrai pour $i = 0$, et pour $i = 1$ car $q_1 r_1 = m - r_2$. Ensuite les deux membres suivent la règle des $S_i$, car $r_{i+1} = r_{i-1} - q_i r_i$.`,
		},
	}, {
		That: text.T{
			EN: `$S_i r_i + S_{i-1} r_{i+1} = m$ for $1 ≤ i ≤ n$. In particular, $S_n r_n = m$.`,
			FR: `$S_i r_i + S_{i-1} r_{i+1} = m$ pour $1 ≤ i ≤ n$. En particulier, $S_n r_n = m$.`,
		},
		Because: text.T{
			EN: `For $i = 1$ this is the first division. Replacing $r_i$ by $q_{i+1} r_{i+1} + r_{i+2}$ turns it into the same equality for $i + 1$.`,
			FR: `Pour $i = 1$, c'est la première division. En remplaçant $r_i$ par $q_{i+1} r_{i+1} + r_{i+2}$, on obtient la même égalité pour $i + 1$.`,
		},
	}, {
		That:    text.T{EN: `If $r_n = 1$ and $n$ is odd, $S_{n-1}$ is an inverse.`, FR: `Si $r_n = 1$ et si $n$ est impair, $S_{n-1}$ est un inverse.`},
		Because: text.T{EN: `Step 1, for $i = n - 1$, reads $S_{n-1} a ≡ 1$.`, FR: `L'étape 1, pour $i = n - 1$, s'écrit $S_{n-1} a ≡ 1$.`},
	}, {
		That: text.T{
			EN: `If $r_n = 1$ and $n$ is even, $m - S_{n-1} = (q_n - 1) S_{n-1} + S_{n-2}$ is an inverse.`,
			FR: `Si $r_n = 1$ et si $n$ est pair, $m - S_{n-1} = (q_n - 1) S_{n-1} + S_{n-2}$ est un inverse.`,
		},
		Because: text.T{
			EN: `Step 1 now gives $-S_{n-1} a ≡ 1$. And by step 2, $m = S_n = q_n S_{n-1} + S_{n-2}$.`,
			FR: `L'étape 1 donne cette fois $-S_{n-1} a ≡ 1$. Et d'après l'étape 2, $m = S_n = q_n S_{n-1} + S_{n-2}$.`,
		},
	}, {
		That: text.T{EN: `If $r_n > 1$, there is no inverse.`, FR: `Si $r_n > 1$, il n'y a pas d'inverse.`},
		Because: text.T{
			EN: `Step 1 gives $S_n a ≡ 0$. Multiplying this by an inverse would make $S_n$ a multiple of $m$, whereas step 2 gives $0 < S_n < m$.`,
			FR: `L'étape 1 donne $S_n a ≡ 0$. En multipliant par un inverse, $S_n$ serait un multiple de $m$, alors que l'étape 2 donne $0 < S_n < m$.`,
		},
	}},
	Show: showInverse,
}

var symmetryOfRows = lesson.Theorem{
	Name: text.T{EN: `The symmetry of the table`, FR: `La symétrie du tableau`},
	Given: text.T{
		EN: `Let $m ≥ 2$ and $r_n = 1$. Write $Q_i = \matrix{q_i & 1 \\ 1 & 0}$.`,
		FR: `Supposons $m ≥ 2$ et $r_n = 1$. On pose $Q_i = \matrix{q_i & 1 \\ 1 & 0}$.`,
	},
	Statement: text.T{
		EN: `The first column of $Q_1 ⋯ Q_n$ is $(m, r_1)$, and that of $Q_n ⋯ Q_1$ is $(m, S_{n-1})$.`,
		FR: `La première colonne de $Q_1 ⋯ Q_n$ est $(m, r_1)$, et celle de $Q_n ⋯ Q_1$ est $(m, S_{n-1})$.`,
	},
	Steps: []lesson.Claim{{
		That: text.T{EN: `$Q_1 ⋯ Q_n$ sends $(1, 0)$ to $(r_0, r_1)$.`, FR: `$Q_1 ⋯ Q_n$ envoie $(1, 0)$ sur $(r_0, r_1)$.`},
		Because: text.T{
			EN: `Division $i$ says that $Q_i$ sends $(r_i, r_{i+1})$ to $(r_{i-1}, r_i)$. Start from $(r_n, r_{n+1}) = (1, 0)$.`,
			FR: `La division $i$ dit que $Q_i$ envoie $(r_i, r_{i+1})$ sur $(r_{i-1}, r_i)$. On part de $(r_n, r_{n+1}) = (1, 0)$.`,
		},
	}, {
		That: text.T{EN: `$Q_n ⋯ Q_1$ sends $(1, 0)$ to $(S_n, S_{n-1})$.`, FR: `$Q_n ⋯ Q_1$ envoie $(1, 0)$ sur $(S_n, S_{n-1})$.`},
		Because: text.T{
			EN: `$Q_1$ sends $(1, 0)$ to $(S_1, S_0)$. Then the rule of the $S_i$ says that $Q_i$ sends $(S_{i-1}, S_{i-2})$ to $(S_i, S_{i-1})$.`,
			FR: `$Q_1$ envoie $(1, 0)$ sur $(S_1, S_0)$. Puis la règle des $S_i$ dit que $Q_i$ envoie $(S_{i-1}, S_{i-2})$ sur $(S_i, S_{i-1})$.`,
		},
	}, {
		That: text.Same(`$S_n = r_0 = m$.`),
		Because: text.T{
			EN: `Swapping rows and columns leaves each $Q_i$ as it is, and reverses a product. So the two products have the same top left entry.`,
			FR: `Échanger lignes et colonnes ne change pas les $Q_i$, et renverse l'ordre d'un produit. Les deux produits ont donc le même coefficient en haut à gauche.`,
		},
	}},
	Show: showSymmetry,
}

var otherCase = text.T{EN: `This is not your case: $r_n = #1$ and $n = #2$.`, FR: `Ce n'est pas votre cas : $r_n = #1$ et $n = #2$.`}
