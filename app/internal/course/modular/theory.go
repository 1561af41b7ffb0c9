package modular

import (
	"ardoise/app/internal/course/shared/defined"
	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

var definitions = []text.T{
	defined.Divides, defined.Polynomials, defined.Unit, defined.GCD, defined.Congruence, residue.Classes, defined.Inverse, defined.Prime,
	{
		EN: `A polynomial is *irreducible* if it is not constant, and is not the product of two that are not constant.`,
		FR: `Un polynôme est *irréductible* s'il n'est pas constant, et n'est pas le produit de deux polynômes non constants.`,
	},
	{
		EN: `A *field* is a commutative ring, not reduced to $0$, in which every non-zero element has an inverse.`,
		FR: `Un *corps* est un anneau commutatif, non réduit à $0$, où tout élément non nul a un inverse.`,
	},
	defined.Len, defined.BigO, defined.BitCost,
}

var theorems = []lesson.Theorem{{
	Name:  text.T{EN: `Computing with classes`, FR: `Calculer sur les classes`},
	Given: text.T{EN: `Let $a ≡ a'$ and $b ≡ b'$ modulo $m$.`, FR: `Soient $a ≡ a'$ et $b ≡ b'$ modulo $m$.`},
	Statement: text.T{
		EN: `Then $a + b ≡ a' + b'$ and $ab ≡ a'b'$. So in a sum or a product, any term may be replaced by its remainder.`,
		FR: `Alors $a + b ≡ a' + b'$ et $ab ≡ a'b'$. Dans une somme ou un produit, on peut donc remplacer tout terme par son reste.`,
	},
	Steps: []lesson.Claim{{
		That:    text.T{EN: `$a - a' = km$ and $b - b' = lm$, for some $k$ and $l$.`, FR: `$a - a' = km$ et $b - b' = lm$, pour certains $k$ et $l$.`},
		Because: text.T{EN: `This is what the two congruences mean.`, FR: `C'est ce que signifient les deux congruences.`},
	}, {
		That: text.Same(`$(a + b) - (a' + b') = (k + l)m$.`),
		Because: text.T{
			EN: `We add the two equalities of step 1. The difference is a multiple of $m$, so the sums are congruent.`,
			FR: `On additionne les deux égalités de l'étape 1. La différence est un multiple de $m$ : les sommes sont congrues.`,
		},
	}, {
		That: text.Same(`$ab - a'b' = (kb + a'l)m$.`),
		Because: text.T{
			EN: `We write $ab - a'b' = (a - a')b + a'(b - b')$, and use step 1. So the products are congruent.`,
			FR: `On écrit $ab - a'b' = (a - a')b + a'(b - b')$, et l'on utilise l'étape 1. Les produits sont donc congrus.`,
		},
	}},
	Show: showClasses,
}, {
	Name:  text.T{EN: `The invertible classes`, FR: `Les classes inversibles`},
	Given: text.T{EN: `Let $m ≠ 0$, and let $d = \gcd(a, m)$.`, FR: `Soit $m ≠ 0$, et soit $d = \gcd(a, m)$.`},
	Statement: text.T{
		EN: `Then $a$ is invertible modulo $m$ if and only if $d = 1$.`,
		FR: `Alors $a$ est inversible modulo $m$ si et seulement si $d = 1$.`,
	},
	Steps: []lesson.Claim{{
		That: text.T{EN: `$au + mv = d$, for some $u$ and $v$.`, FR: `$au + mv = d$, pour certains $u$ et $v$.`},
		Because: text.T{
			EN: `This is Bézout's identity, which Euclid's algorithm gives.`,
			FR: `C'est la relation de Bézout, que donne l'algorithme d'Euclide.`,
		},
	}, {
		That:    text.T{EN: `If $d = 1$, then $u$ is an inverse of $a$.`, FR: `Si $d = 1$, alors $u$ est un inverse de $a$.`},
		Because: text.T{EN: `By step 1, $au - 1 = -mv$ is a multiple of $m$.`, FR: `D'après l'étape 1, $au - 1 = -mv$ est un multiple de $m$.`},
	}, {
		That: text.T{EN: `If $d ≠ 1$, then $w = m/d$ satisfies $w ≢ 0$ and $aw ≡ 0$.`, FR: `Si $d ≠ 1$, alors $w = m/d$ vérifie $w ≢ 0$ et $aw ≡ 0$.`},
		Because: text.T{
			EN: `$w$ is not zero, and is smaller than $m$, or of lower degree. And $aw = (a/d)m$.`,
			FR: `$w$ est non nul, et plus petit que $m$, ou de degré inférieur. Et $aw = (a/d)m$.`,
		},
	}, {
		That: text.T{EN: `In that case $a$ has no inverse.`, FR: `Dans ce cas, $a$ n'a pas d'inverse.`},
		Because: text.T{
			EN: `Multiplying $aw ≡ 0$ by an inverse of $a$ would give $w ≡ 0$, against step 3.`,
			FR: `En multipliant $aw ≡ 0$ par un inverse de $a$, on aurait $w ≡ 0$, contrairement à l'étape 3.`,
		},
	}},
	Show: showUnits,
}, {
	Name: text.T{EN: `When the classes form a field`, FR: `Quand les classes forment un corps`},
	Given: text.T{
		EN: `Let $m$ be an integer with $m ≥ 2$, or a polynomial that is not constant.`,
		FR: `Soit $m$ un entier tel que $m ≥ 2$, ou un polynôme non constant.`,
	},
	Statement: text.T{
		EN: `The classes modulo $m$ form a field if and only if $m$ is prime, or irreducible.`,
		FR: `Les classes modulo $m$ forment un corps si et seulement si $m$ est premier, ou irréductible.`,
	},
	Steps: []lesson.Claim{{
		That: text.T{
			EN: `If $m$ is prime or irreducible, and $a ≢ 0$, then $\gcd(a, m) = 1$.`,
			FR: `Si $m$ est premier ou irréductible, et si $a ≢ 0$, alors $\gcd(a, m) = 1$.`,
		},
		Because: text.T{
			EN: `The gcd divides $m$, so it is $1$ or $m$, up to a unit. It also divides $a$, which $m$ does not.`,
			FR: `Le pgcd divise $m$ : à un inversible près, c'est $1$ ou $m$. Or il divise $a$, ce que $m$ ne fait pas.`,
		},
	}, {
		That: text.T{EN: `The classes then form a field.`, FR: `Les classes forment alors un corps.`},
		Because: text.T{
			EN: `By step 1 and the theorem on invertible classes, every non-zero class has an inverse.`,
			FR: `D'après l'étape 1 et le théorème sur les classes inversibles, toute classe non nulle a un inverse.`,
		},
	}, {
		That: text.T{EN: `Otherwise $m = bc$, with $b ≢ 0$ and $c ≢ 0$.`, FR: `Sinon $m = bc$, avec $b ≢ 0$ et $c ≢ 0$.`},
		Because: text.T{
			EN: `$m$ has two factors that are smaller than itself, or of lower degree, so it divides neither.`,
			FR: `$m$ a deux facteurs plus petits que lui, ou de degré inférieur : il ne divise aucun des deux.`,
		},
	}, {
		That: text.T{EN: `The classes then do not form a field.`, FR: `Les classes ne forment alors pas un corps.`},
		Because: text.T{
			EN: `$b$ has no inverse: multiplying $bc ≡ 0$ by one would give $c ≡ 0$, against step 3.`,
			FR: `$b$ n'a pas d'inverse : en multipliant $bc ≡ 0$ par un inverse, on aurait $c ≡ 0$, contrairement à l'étape 3.`,
		},
	}},
	Show: showField,
}, {
	Name: text.T{EN: `The cost of the operations`, FR: `Le coût des opérations`},
	Given: text.T{
		EN: `Let $a$ and $b$ be remainders modulo $m$. The size of an integer is its length, and that of a polynomial its number of coefficients. Let $n$ be the size of $m$.`,
		FR: `Soient $a$ et $b$ des restes modulo $m$. La taille d'un entier est sa longueur, celle d'un polynôme son nombre de coefficients. Soit $n$ la taille de $m$.`,
	},
	Statement: text.T{
		EN: `A sum of classes costs $O(n)$; a product or an inverse costs $O(n^2)$. These count operations on bits in $ℤ/mℤ$, and operations in $K$ in $K[X]/(m)$.`,
		FR: `Une somme de classes coûte $O(n)$ ; un produit ou un inverse coûte $O(n^2)$. On compte les opérations sur les bits dans $ℤ/mℤ$, et les opérations de $K$ dans $K[X]/(m)$.`,
	},
	Steps: []lesson.Claim{{
		That: text.T{EN: `A sum costs $O(n)$.`, FR: `Une somme coûte $O(n)$.`},
		Because: text.T{
			EN: `We add term by term. An integer sum is less than $2m$, so one subtraction reduces it; a polynomial one needs none.`,
			FR: `On additionne terme à terme. Une somme d'entiers est inférieure à $2m$ : une soustraction la réduit. Pour des polynômes, il n'en faut aucune.`,
		},
	}, {
		That: text.T{EN: `A product costs $O(n^2)$.`, FR: `Un produit coûte $O(n^2)$.`},
		Because: text.T{
			EN: `Each term of $a$ meets each term of $b$. The quotient by $m$ then has at most $n$ terms, and each costs $O(n)$.`,
			FR: `Chaque terme de $a$ rencontre chaque terme de $b$. Le quotient par $m$ a ensuite au plus $n$ termes, qui coûtent $O(n)$ chacun.`,
		},
	}, {
		That: text.T{
			EN: `In Euclid's algorithm on $m$ and $a$, the sizes of the quotients add up to $O(n)$.`,
			FR: `Dans l'algorithme d'Euclide sur $m$ et $a$, la somme des tailles des quotients est $O(n)$.`,
		},
		Because: text.T{
			EN: `Their product is at most $m$, or of degree at most that of $m$; and there are $O(n)$ of them, by Lamé's theorem or as degrees fall.`,
			FR: `Leur produit ne dépasse pas $m$, en valeur ou en degré ; et il y en a $O(n)$, par le théorème de Lamé ou parce que les degrés baissent.`,
		},
	}, {
		That: text.T{EN: `An inverse costs $O(n^2)$.`, FR: `Un inverse coûte $O(n^2)$.`},
		Because: text.T{
			EN: `The remainders and the $u_i$ have size at most $n$, so a row costs $O(n)$ times the size of its quotient. Step 3 adds these up.`,
			FR: `Les restes et les $u_i$ sont de taille au plus $n$ : une ligne coûte $O(n)$ fois la taille de son quotient. L'étape 3 en fait la somme.`,
		},
	}},
	Show: showCosts,
}}
