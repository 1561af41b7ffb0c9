package inverse

import (
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

// The lines of the pseudocode.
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
