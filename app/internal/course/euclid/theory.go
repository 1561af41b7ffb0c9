package euclid

import (
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

// The lines of the classic and centred methods.
const (
	signsLine  = 1
	divideLine = 3
	returnLine = 5
)

// The lines of the binary method; the three cases follow each other.
const (
	twosLine         = 2
	swapLine         = 3
	evenLine         = 5
	binaryReturnLine = 8
)

// The lines of the race.
const (
	raceStartLine = 1
	raceRoundLine = 3
	raceEndLine   = 4
)

var (
	dropSigns = text.Same(`$(a, b) ← (|a|, |b|)$`)
	whileLine = text.T{EN: `*while* $b ≠ 0$`, FR: `*tant que* $b ≠ 0$`}
	shiftLine = text.Same(`  $(a, b) ← (\divisor{b}, \remainder{r})$`)

	classicCode = []text.T{
		dropSigns, whileLine,
		text.Same(`  $\dividend{a} = \quotient{q}\divisor{b} + \remainder{r}$, $\,0 ≤ r < b$`),
		shiftLine,
		{EN: `*return* $a$`, FR: `*renvoyer* $a$`},
	}
	polynomialCode = []text.T{
		{EN: `$a$, $b$ in $K[X]$`, FR: `$a$, $b$ dans $K[X]$`}, whileLine,
		text.Same(`  $\dividend{a} = \quotient{q}\divisor{b} + \remainder{r}$, $\,\deg r < \deg b$`),
		shiftLine,
		{EN: `*return* $a$, made monic`, FR: `*renvoyer* $a$, rendu unitaire`},
	}
	centredCode = []text.T{
		dropSigns, whileLine,
		text.Same(`  $\dividend{a} = \quotient{q}\divisor{b} + \remainder{r}$, $\,|r| ≤ |b|/2$`),
		shiftLine,
		{EN: `*return* $|a|$`, FR: `*renvoyer* $|a|$`},
	}
	binaryCode = []text.T{
		text.Same(`$(u, v) ← (|a|, |b|)$`),
		{EN: `take out the common factor $2^k$`, FR: `extraire le facteur commun $2^k$`},
		{EN: `*if* $v$ is even, swap $u$ and $v$`, FR: `*si* $v$ est pair, échanger $u$ et $v$`},
		{EN: `*while* $u ≠ v$`, FR: `*tant que* $u ≠ v$`},
		{EN: `  $u$ even: $(u/2, v)$`, FR: `  $u$ pair : $(u/2, v)$`},
		{EN: `  $u$ odd, $u > v$: $((u - v)/2, v)$`, FR: `  $u$ impair, $u > v$ : $((u - v)/2, v)$`},
		{EN: `  $u$ odd, $u < v$: $((v - u)/2, u)$`, FR: `  $u$ impair, $u < v$ : $((v - u)/2, u)$`},
		{EN: `*return* $2^k u$`, FR: `*renvoyer* $2^k u$`},
	}
	raceCode = []text.T{
		{EN: `start all three from $(|a|, |b|)$`, FR: `lancer les trois sur $(|a|, |b|)$`},
		{EN: `*while* one is still running`, FR: `*tant que* l'une n'a pas fini`},
		{EN: `  each takes one step`, FR: `  chacune fait une étape`},
		{EN: `compare the counts`, FR: `comparer les nombres d'étapes`},
	}
)

var theorems = []lesson.Theorem{
	{
		Name: text.T{EN: "Euclid's algorithm", FR: "Algorithme d'Euclide"},
		Statement: text.T{
			EN: `Let $r_0 = a$ and $r_1 = b$, not both zero. As long as $r_i ≠ 0$, divide $r_{i-1}$ by $r_i$: $r_{i-1} = q_i r_i + r_{i+1}$. The divisions stop, and the last non-zero remainder is a gcd of $a$ and $b$.`,
			FR: `Soient $r_0 = a$ et $r_1 = b$, non tous deux nuls. Tant que $r_i ≠ 0$, on divise $r_{i-1}$ par $r_i$ : $r_{i-1} = q_i r_i + r_{i+1}$. Les divisions s'arrêtent, et le dernier reste non nul est un pgcd de $a$ et $b$.`,
		},
		Proof: []text.T{{
			EN: `If $a = qb + r$, whatever divides $a$ and $b$ divides $r = a - qb$, and whatever divides $b$ and $r$ divides $a$. So all the pairs $(r_i, r_{i+1})$ have the same common divisors. The remainders decrease strictly, in absolute value or in degree, so one of them is $r_{n+1} = 0$; and the common divisors of $r_n$ and $0$ are the divisors of $r_n$.`,
			FR: `Si $a = qb + r$, tout diviseur de $a$ et $b$ divise $r = a - qb$, et tout diviseur de $b$ et $r$ divise $a$. Les couples $(r_i, r_{i+1})$ ont donc tous les mêmes diviseurs communs. Les restes décroissent strictement, en valeur absolue ou en degré : l'un d'eux, $r_{n+1}$, est nul, et les diviseurs communs à $r_n$ et $0$ sont les diviseurs de $r_n$.`,
		}},
	},
	{
		Name: text.T{EN: "Lamé's theorem", FR: "Théorème de Lamé"},
		Statement: text.T{
			EN: `If the algorithm takes $n$ divisions on $a > b > 0$, then $a ≥ F_{n+2}$ and $b ≥ F_{n+1}$, so that $n ≤ \log b / \log φ + 1$. The pair $(F_{n+2}, F_{n+1})$ takes exactly $n$.`,
			FR: `Si l'algorithme fait $n$ divisions sur $a > b > 0$, alors $a ≥ F_{n+2}$ et $b ≥ F_{n+1}$, d'où $n ≤ \log b / \log φ + 1$. Le couple $(F_{n+2}, F_{n+1})$ en demande exactement $n$.`,
		},
		Proof: []text.T{{
			EN: `Read the divisions from the end: $r_n ≥ 1 = F_2$ and $r_{n-1} ≥ 2 = F_3$. Every quotient is at least $1$, so $r_{i-1} ≥ r_i + r_{i+1}$, and by induction $r_{n-k} ≥ F_{k+2}$. Finally $F_{n+1} ≥ φ^{n-1}$. On Fibonacci numbers all these inequalities between remainders are equalities.`,
			FR: `Remontons les divisions : $r_n ≥ 1 = F_2$ et $r_{n-1} ≥ 2 = F_3$. Chaque quotient vaut au moins $1$, donc $r_{i-1} ≥ r_i + r_{i+1}$ et, par récurrence, $r_{n-k} ≥ F_{k+2}$. Enfin $F_{n+1} ≥ φ^{n-1}$. Pour les nombres de Fibonacci, toutes ces inégalités entre restes sont des égalités.`,
		}},
	},
	{
		Name: text.T{EN: "Cost", FR: "Coût"},
		Statement: text.T{
			EN: `Let $\len x$ be the number of bits of $x$. The bit cost $∑ \len r_i × \len q_i$ is $O(\len a × \len b)$. On non-constant polynomials, the algorithm takes $O(\deg a × \deg b)$ operations in $K$.`,
			FR: `En notant $\len x$ le nombre de bits de $x$, le coût binaire $∑ \len r_i × \len q_i$ est en $O(\len a × \len b)$. Sur des polynômes non constants, l'algorithme fait $O(\deg a × \deg b)$ opérations dans $K$.`,
		},
		Proof: []text.T{{
			EN: `We may assume $a ≥ b > 0$. Each divisor $r_i$ is at most $b$. The product of the $n$ quotients is at most $a$, so their lengths add up to at most $\len a + n$, which is $O(\len a)$ by Lamé's theorem. Degrees add up in the same way.`,
			FR: `On peut supposer $a ≥ b > 0$. Chaque diviseur $r_i$ est majoré par $b$. Le produit des $n$ quotients est majoré par $a$ : la somme de leurs longueurs est au plus $\len a + n$, qui est un $O(\len a)$ d'après le théorème de Lamé. Les degrés s'ajoutent de la même façon.`,
		}},
	},
	{
		Name: text.T{EN: "The centred and binary methods", FR: "Méthodes centrée et binaire"},
		Statement: text.T{
			EN: `For $a, b > 0$, the centred method takes at most $\len b$ divisions, and the binary method at most $\len a + \len b$ iterations.`,
			FR: `Pour $a, b > 0$, la méthode centrée fait au plus $\len b$ divisions, et la méthode binaire au plus $\len a + \len b$ itérations.`,
		},
		Proof: []text.T{{
			EN: `In absolute value, a centred remainder is at most half its divisor, so it is zero or at least one bit shorter. In the binary method $v$ is odd, so halving an even number preserves the gcd, as does subtracting; and each iteration lowers $\len u + \len v$ by at least $1$.`,
			FR: `En valeur absolue, un reste centré vaut au plus la moitié du diviseur : il est nul, ou plus court d'au moins un bit. Dans la méthode binaire, $v$ est impair : diviser par $2$ un nombre pair conserve le pgcd, tout comme soustraire ; et chaque itération diminue $\len u + \len v$ d'au moins $1$.`,
		}},
	},
}
