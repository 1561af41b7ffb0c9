package euclid

import (
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/text"
)

var theorems = []lesson.Theorem{
	{
		Name: text.T{EN: "Euclid's algorithm", FR: "Algorithme d'Euclide"},
		Statement: text.T{
			EN: `Put $r_0 = a$, $r_1 = b$ and $r_{i-1} = q_i r_i + r_{i+1}$ as long as $r_i ≠ 0$. The divisions stop, and the last non-zero remainder is a gcd of $a$ and $b$.`,
			FR: `Posons $r_0 = a$, $r_1 = b$ et $r_{i-1} = q_i r_i + r_{i+1}$ tant que $r_i ≠ 0$. Les divisions s'arrêtent, et le dernier reste non nul est un pgcd de $a$ et $b$.`,
		},
		Proof: []text.T{{
			EN: `If $a = qb + r$, whatever divides $a$ and $b$ divides $r = a - qb$, and whatever divides $b$ and $r$ divides $a$. So all the pairs $(r_i, r_{i+1})$ have the same common divisors. The remainders shrink, in absolute value or in degree, so one of them is $r_{n+1} = 0$; and the common divisors of $r_n$ and $0$ are the divisors of $r_n$.`,
			FR: `Si $a = qb + r$, tout diviseur de $a$ et $b$ divise $r = a - qb$, et tout diviseur de $b$ et $r$ divise $a$. Les couples $(r_i, r_{i+1})$ ont donc tous les mêmes diviseurs communs. Les restes décroissent strictement, en valeur absolue ou en degré : l'un d'eux, $r_{n+1}$, est nul, et les diviseurs communs à $r_n$ et $0$ sont les diviseurs de $r_n$.`,
		}},
	},
	{
		Name: text.T{EN: "Lamé's theorem", FR: "Théorème de Lamé"},
		Statement: text.T{
			EN: `If $a > b > 0$ need $n$ divisions, then $a ≥ F_{n+2}$ and $b ≥ F_{n+1}$, so that $n ≤ \log b / \log φ + 1$. The pair $(F_{n+2}, F_{n+1})$ needs exactly $n$.`,
			FR: `Si $a > b > 0$ demandent $n$ divisions, alors $a ≥ F_{n+2}$ et $b ≥ F_{n+1}$, d'où $n ≤ \log b / \log φ + 1$. Le couple $(F_{n+2}, F_{n+1})$ en demande exactement $n$.`,
		},
		Proof: []text.T{{
			EN: `Read the divisions from the end: $r_n ≥ 1 = F_2$ and $r_{n-1} ≥ 2 = F_3$. Every quotient is at least $1$, so $r_{i-1} ≥ r_i + r_{i+1}$, and by induction $r_{n-k} ≥ F_{k+2}$. Finally $F_{n+1} ≥ φ^{n-1}$. On Fibonacci numbers all these inequalities between remainders are equalities.`,
			FR: `Remontons les divisions : $r_n ≥ 1 = F_2$ et $r_{n-1} ≥ 2 = F_3$. Chaque quotient vaut au moins $1$, donc $r_{i-1} ≥ r_i + r_{i+1}$ et, par récurrence, $r_{n-k} ≥ F_{k+2}$. Enfin $F_{n+1} ≥ φ^{n-1}$. Pour les nombres de Fibonacci, toutes ces inégalités entre restes sont des égalités.`,
		}},
	},
	{
		Name: text.T{EN: "Cost", FR: "Coût"},
		Statement: text.T{
			EN: `With $\len x$ the number of bits of $x$, the bit cost $∑ \len r_i × \len q_i$ is $O(\len a × \len b)$. In $K[X]$ the algorithm makes $O(\deg a × \deg b)$ operations in $K$.`,
			FR: `En notant $\len x$ le nombre de bits de $x$, le coût binaire $∑ \len r_i × \len q_i$ est en $O(\len a × \len b)$. Dans $K[X]$, l'algorithme fait $O(\deg a × \deg b)$ opérations dans $K$.`,
		},
		Proof: []text.T{{
			EN: `Each $r_i$ is at most $b$, and the product of the quotients is at most $a$, so their lengths add up to at most $\len a + n$. Degrees add up in the same way.`,
			FR: `Chaque $r_i$ est majoré par $b$, et le produit des quotients par $a$ : la somme de leurs longueurs est au plus $\len a + n$. Les degrés s'ajoutent de la même façon.`,
		}},
	},
	{
		Name: text.T{EN: "The centred and binary methods", FR: "Méthodes centrée et binaire"},
		Statement: text.T{
			EN: `For $a, b > 0$, the centred method makes at most $\len b$ divisions, and the binary method at most $\len a + \len b$ iterations.`,
			FR: `Pour $a, b > 0$, la méthode centrée fait au plus $\len b$ divisions, et la méthode binaire au plus $\len a + \len b$ itérations.`,
		},
		Proof: []text.T{{
			EN: `A centred remainder is at most half its divisor, so it has at least one bit less. In the binary method $v$ is odd, so halving an even number keeps the gcd, as subtracting does; and each iteration takes at least one bit off $u$ and $v$ together.`,
			FR: `Un reste centré vaut au plus la moitié du diviseur : il a au moins un bit de moins. Dans la méthode binaire, $v$ est impair : diviser par $2$ un nombre pair conserve le pgcd, tout comme soustraire ; et chaque itération retire au moins un bit à l'ensemble de $u$ et $v$.`,
		}},
	},
}
