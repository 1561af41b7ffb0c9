package crt

import (
	"ardoise/app/internal/course/shared/defined"
	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

var definitions = []text.T{
	defined.Divides, defined.Polynomials, defined.GCD,
	{
		EN: `The *least common multiple* $\lcm(a, b)$ of two moduli is $ab/\gcd(a, b)$.`,
		FR: `Le *plus petit commun multiple* $\lcm(a, b)$ de deux modules est $ab/\gcd(a, b)$.`,
	},
	defined.Congruence, residue.Classes, defined.Len, defined.BigO, defined.BitCost,
}

var theorems = []lesson.Theorem{{
	Name: text.T{EN: `The Chinese remainder theorem`, FR: `Théorème des restes chinois`},
	Given: text.T{
		EN: `Let $a$ and $b$ be coprime integers or polynomials, and $au + bv = 1$ a Bézout identity. Put $e = bv$ and $f = au$.`,
		FR: `Soient $a$ et $b$ des entiers ou des polynômes premiers entre eux, et $au + bv = 1$ une relation de Bézout. On pose $e = bv$ et $f = au$.`,
	},
	Statement: text.T{
		EN: `For any $r$ and $s$, the system $x ≡ r \pmod{a}$, $x ≡ s \pmod{b}$ has exactly one solution modulo $ab$, which is $z = re + sf$. So taking remainders is a ring isomorphism from $ℤ/abℤ$ to $ℤ/aℤ × ℤ/bℤ$, and likewise in $K[X]$.`,
		FR: `Pour tous $r$ et $s$, le système $x ≡ r \pmod{a}$, $x ≡ s \pmod{b}$ a exactement une solution modulo $ab$, qui est $z = re + sf$. Le passage aux restes est donc un isomorphisme d'anneaux de $ℤ/abℤ$ sur $ℤ/aℤ × ℤ/bℤ$, et de même dans $K[X]$.`,
	},
	Steps: []lesson.Claim{{
		That: text.T{
			EN: `Modulo $a$, $e ≡ 1$ and $f ≡ 0$. Modulo $b$, $e ≡ 0$ and $f ≡ 1$.`,
			FR: `Modulo $a$, $e ≡ 1$ et $f ≡ 0$. Modulo $b$, $e ≡ 0$ et $f ≡ 1$.`,
		},
		Because: text.T{
			EN: `$f$ is a multiple of $a$, $e$ is a multiple of $b$, and $e + f = 1$.`,
			FR: `$f$ est un multiple de $a$, $e$ est un multiple de $b$, et $e + f = 1$.`,
		},
	}, {
		That: text.T{
			EN: `$z$ is a solution, and so is $z$ plus any multiple of $ab$.`,
			FR: `$z$ est une solution, ainsi que $z$ plus tout multiple de $ab$.`,
		},
		Because: text.T{
			EN: `By step 1, $z ≡ r × 1 + s × 0$ modulo $a$, and $z ≡ r × 0 + s × 1$ modulo $b$.`,
			FR: `D'après l'étape 1, $z ≡ r × 1 + s × 0$ modulo $a$, et $z ≡ r × 0 + s × 1$ modulo $b$.`,
		},
	}, {
		That: text.T{EN: `The difference $w$ of two solutions is a multiple of $ab$.`, FR: `La différence $w$ de deux solutions est un multiple de $ab$.`},
		Because: text.T{
			EN: `Both $a$ and $b$ divide $w$. So $ab$ divides $w × bv$ and $w × au$, whose sum is $w$.`,
			FR: `$a$ et $b$ divisent $w$. Donc $ab$ divise $w × bv$ et $w × au$, dont la somme est $w$.`,
		},
	}, {
		That: text.T{EN: `Taking remainders is a ring isomorphism.`, FR: `Le passage aux restes est un isomorphisme d'anneaux.`},
		Because: text.T{
			EN: `It respects sums and products. By steps 2 and 3, each pair $(r, s)$ comes from exactly one class modulo $ab$.`,
			FR: `Il respecte les sommes et les produits. D'après les étapes 2 et 3, chaque couple $(r, s)$ provient d'exactement une classe modulo $ab$.`,
		},
	}},
	Show: showCoprime,
}, {
	Name: text.T{EN: `Moduli with a common factor`, FR: `Modules non premiers entre eux`},
	Given: text.T{
		EN: `Let $au + bv = d = \gcd(a, b)$. Put $e = bv/d$ and $f = au/d$, so that $e + f = 1$.`,
		FR: `Soit $au + bv = d = \gcd(a, b)$. On pose $e = bv/d$ et $f = au/d$, de sorte que $e + f = 1$.`,
	},
	Statement: text.T{
		EN: `The system $x ≡ r \pmod{a}$, $x ≡ s \pmod{b}$ has a solution if and only if $r ≡ s \pmod{d}$. Then $z = re + sf$ is the only one modulo $\lcm(a, b)$.`,
		FR: `Le système $x ≡ r \pmod{a}$, $x ≡ s \pmod{b}$ a une solution si et seulement si $r ≡ s \pmod{d}$. Alors $z = re + sf$ est la seule modulo $\lcm(a, b)$.`,
	},
	Steps: []lesson.Claim{{
		That: text.T{EN: `There is a solution only if $r ≡ s \pmod{d}$.`, FR: `Il n'y a de solution que si $r ≡ s \pmod{d}$.`},
		Because: text.T{
			EN: `$d$ divides $a$ and $b$, so a solution is congruent to both $r$ and $s$ modulo $d$.`,
			FR: `$d$ divise $a$ et $b$ : une solution est donc congrue à la fois à $r$ et à $s$ modulo $d$.`,
		},
	}, {
		That: text.T{
			EN: `If $s - r = kd$, then $z - r = kau$ and $z - s = -kbv$: $z$ is a solution.`,
			FR: `Si $s - r = kd$, alors $z - r = kau$ et $z - s = -kbv$ : $z$ est une solution.`,
		},
		Because: text.T{
			EN: `As $e + f = 1$, we have $z - r = (s - r)f$ and $z - s = (r - s)e$.`,
			FR: `Comme $e + f = 1$, on a $z - r = (s - r)f$ et $z - s = (r - s)e$.`,
		},
	}, {
		That: text.T{
			EN: `The difference $w$ of two solutions is a multiple of $ab/d$.`,
			FR: `La différence $w$ de deux solutions est un multiple de $ab/d$.`,
		},
		Because: text.T{
			EN: `Both $a$ and $b$ divide $w$. So $ab/d$ divides $we$ and $wf$, whose sum is $w$.`,
			FR: `$a$ et $b$ divisent $w$. Donc $ab/d$ divise $we$ et $wf$, dont la somme est $w$.`,
		},
	}},
	Show: showCommonFactor,
}, {
	Name: text.T{EN: `Interpolation`, FR: `Interpolation`},
	Given: text.T{
		EN: `Let $t_1$, …, $t_k$ be distinct elements of $K$, and $r_1$, …, $r_k$ any elements of $K$.`,
		FR: `Soient $t_1$, …, $t_k$ des éléments distincts de $K$, et $r_1$, …, $r_k$ des éléments quelconques de $K$.`,
	},
	Statement: text.T{
		EN: `Exactly one polynomial $P$ of degree less than $k$ satisfies $P(t_i) = r_i$ for every $i$.`,
		FR: `Il existe un unique polynôme $P$ de degré strictement inférieur à $k$ tel que $P(t_i) = r_i$ pour tout $i$.`,
	},
	Steps: []lesson.Claim{{
		That: text.T{EN: `$P(t_i) = r_i$ means that $P ≡ r_i \pmod{X - t_i}$.`, FR: `$P(t_i) = r_i$ signifie que $P ≡ r_i \pmod{X - t_i}$.`},
		Because: text.T{
			EN: `The remainder of $P$ by $X - t_i$ is a constant, and putting $X = t_i$ in the division shows that it is $P(t_i)$.`,
			FR: `Le reste de $P$ par $X - t_i$ est une constante ; en faisant $X = t_i$ dans la division, on voit que c'est $P(t_i)$.`,
		},
	}, {
		That: text.T{
			EN: `Each $X - t_i$ is coprime to the product of those before it.`,
			FR: `Chaque $X - t_i$ est premier avec le produit des précédents.`,
		},
		Because: text.T{
			EN: `It has degree $1$, and does not divide that product, which is not zero at $t_i$.`,
			FR: `Il est de degré $1$, et ne divise pas ce produit, qui ne s'annule pas en $t_i$.`,
		},
	}, {
		That: text.T{
			EN: `There is exactly one solution of degree less than $k$.`,
			FR: `Il y a exactement une solution de degré strictement inférieur à $k$.`,
		},
		Because: text.T{
			EN: `By the Chinese remainder theorem, the solutions form one class modulo the product, which has degree $k$. We take its remainder.`,
			FR: `D'après le théorème des restes chinois, les solutions forment une classe modulo le produit, qui est de degré $k$. On prend son reste.`,
		},
	}},
	Show: showInterpolation,
}, {
	Name: text.T{EN: `The cost of solving a system`, FR: `Coût de la résolution d'un système`},
	Given: text.T{
		EN: `Take $k ≥ 2$ congruences with reduced remainders. The size of an integer is its length, and that of a polynomial its number of coefficients. Let $N$ be the sum of the sizes of the moduli.`,
		FR: `On prend $k ≥ 2$ congruences aux restes réduits. La taille d'un entier est sa longueur, celle d'un polynôme son nombre de coefficients. Soit $N$ la somme des tailles des modules.`,
	},
	Statement: text.T{
		EN: `The algorithm costs $O(kN^2)$ operations: on bits in $ℤ$, and in $K$ for polynomials.`,
		FR: `L'algorithme coûte $O(kN^2)$ opérations : sur les bits dans $ℤ$, et dans $K$ pour des polynômes.`,
	},
	Steps: []lesson.Claim{{
		That: text.T{
			EN: `In each merge, the sizes of $a$ and $b$ add up to at most $N$.`,
			FR: `Dans chaque fusion, la somme des tailles de $a$ et $b$ ne dépasse pas $N$.`,
		},
		Because: text.T{
			EN: `$a$ divides the product of the earlier moduli, and the size of a product is at most the sum of the sizes.`,
			FR: `$a$ divise le produit des modules précédents, et la taille d'un produit ne dépasse pas la somme des tailles.`,
		},
	}, {
		That: text.T{EN: `A merge costs $O(N^2)$.`, FR: `Une fusion coûte $O(N^2)$.`},
		Because: text.T{
			EN: `So does the extended Euclidean algorithm, by step 1. The rest is a few products and divisions, on values of size $O(N)$.`,
			FR: `C'est le coût de l'algorithme d'Euclide étendu, d'après l'étape 1. Restent quelques produits et divisions, sur des valeurs de taille $O(N)$.`,
		},
	}, {
		That:    text.T{EN: `The whole costs $O(kN^2)$.`, FR: `Le tout coûte $O(kN^2)$.`},
		Because: text.T{EN: `There are at most $k - 1$ merges.`, FR: `Il y a au plus $k - 1$ fusions.`},
	}},
	Show: showCost,
}}
