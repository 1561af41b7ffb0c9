package fraction

import (
	"ardoise/app/internal/course/shared/defined"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

var definitions = []text.T{
	defined.Floor,
	{
		EN: `The *continued fraction* $[q_1; q_2, …, q_n]$ is $q_1 + 1/(q_2 + 1/(⋯ + 1/q_n))$. Its *quotients* $q_i$ are integers, and positive from $q_2$ on.`,
		FR: `La *fraction continue* $[q_1; q_2, …, q_n]$ est $q_1 + 1/(q_2 + 1/(⋯ + 1/q_n))$. Ses *quotients* $q_i$ sont des entiers, strictement positifs à partir de $q_2$.`,
	},
	{
		EN: `Its *convergents* are the fractions $h_i / k_i$, where $(h_0, k_0) = (1, 0)$, $(h_1, k_1) = (q_1, 1)$, and then $h_i = q_i h_{i-1} + h_{i-2}$ and $k_i = q_i k_{i-1} + k_{i-2}$.`,
		FR: `Ses *réduites* sont les fractions $h_i / k_i$, où $(h_0, k_0) = (1, 0)$, $(h_1, k_1) = (q_1, 1)$, puis $h_i = q_i h_{i-1} + h_{i-2}$ et $k_i = q_i k_{i-1} + k_{i-2}$.`,
	},
	{
		EN: `A fraction is *in lowest terms* if the only positive integer that divides its numerator and its denominator is $1$.`,
		FR: `Une fraction est *irréductible* si $1$ est le seul entier positif qui divise son numérateur et son dénominateur.`,
	},
}

var theorems = []lesson.Theorem{fromEuclid, convergents, closingIn}

var fromEuclid = lesson.Theorem{
	Name: text.T{EN: `The expansion of a fraction`, FR: `Le développement d'une fraction`},
	Given: text.T{
		EN: `Let $r_0 = a$ and $r_1 = b > 0$ be integers, and $r_{i-1} = q_i r_i + r_{i+1}$ their successive divisions, down to $r_{n+1} = 0$.`,
		FR: `Soient $r_0 = a$ et $r_1 = b > 0$ deux entiers, et $r_{i-1} = q_i r_i + r_{i+1}$ leurs divisions successives, jusqu'à $r_{n+1} = 0$.`,
	},
	Statement: text.T{EN: `Then $a/b = [q_1; q_2, …, q_n]$.`, FR: `Alors $a/b = [q_1; q_2, …, q_n]$.`},
	Steps: []lesson.Claim{{
		That: text.T{
			EN: `$r_{i-1}/r_i = q_i + r_{i+1}/r_i$, whose integer part is $q_i$.`,
			FR: `$r_{i-1}/r_i = q_i + r_{i+1}/r_i$, dont la partie entière est $q_i$.`,
		},
		Because: text.T{
			EN: `Divide the equality $r_{i-1} = q_i r_i + r_{i+1}$ by $r_i$, and remember that $0 ≤ r_{i+1} < r_i$.`,
			FR: `On divise l'égalité $r_{i-1} = q_i r_i + r_{i+1}$ par $r_i$, en se rappelant que $0 ≤ r_{i+1} < r_i$.`,
		},
	}, {
		That: text.Same(`$r_{n-1}/r_n = q_n$.`),
		Because: text.T{
			EN: `This is step 1 for the last division, whose remainder is $0$.`,
			FR: `C'est l'étape 1 pour la dernière division, dont le reste est nul.`,
		},
	}, {
		That: text.Same(`$a/b = [q_1; q_2, …, q_n]$.`),
		Because: text.T{
			EN: `In step 1, $r_{i+1}/r_i$ is the inverse of the next line's left side. Substitute each line into the one before.`,
			FR: `Dans l'étape 1, $r_{i+1}/r_i$ est l'inverse du membre de gauche de la ligne suivante. On reporte chaque ligne dans la précédente.`,
		},
	}},
	Show: showFromEuclid,
}

var convergents = lesson.Theorem{
	Name: text.T{EN: `The convergents`, FR: `Les réduites`},
	Given: text.T{
		EN: `Let $[q_1; q_2, …, q_n]$ be a continued fraction, and $1 ≤ i ≤ n$.`,
		FR: `Soient $[q_1; q_2, …, q_n]$ une fraction continue, et $1 ≤ i ≤ n$.`,
	},
	Statement: text.T{
		EN: `Then $[q_1; q_2, …, q_i] = h_i / k_i$, and this fraction is in lowest terms.`,
		FR: `Alors $[q_1; q_2, …, q_i] = h_i / k_i$, et cette fraction est irréductible.`,
	},
	Steps: []lesson.Claim{{
		That: text.Same(`$[q_1; q_2, …, q_i] = h_i / k_i$.`),
		Because: text.T{
			EN: `By induction. One more floor puts $q_i + 1/q_{i+1}$ for $q_i$ in $h_i$ and $k_i$; multiplied by $q_{i+1}$, they become $h_{i+1}$ and $k_{i+1}$.`,
			FR: `Par récurrence. Un étage de plus remplace $q_i$ par $q_i + 1/q_{i+1}$ dans $h_i$ et $k_i$ ; multipliés par $q_{i+1}$, ils deviennent $h_{i+1}$ et $k_{i+1}$.`,
		},
	}, {
		That: text.Same(`$h_i k_{i-1} - h_{i-1} k_i = (-1)^i$.`),
		Because: text.T{
			EN: `It is $-1$ for $i = 1$. Replace $h_i$ and $k_i$ by their definitions: the terms in $q_i$ cancel, and leave minus the value for $i - 1$.`,
			FR: `Cela vaut $-1$ pour $i = 1$. En remplaçant $h_i$ et $k_i$ par leur définition, les termes en $q_i$ s'éliminent : il reste l'opposé de la valeur pour $i - 1$.`,
		},
	}, {
		That: text.T{EN: `$h_i / k_i$ is in lowest terms.`, FR: `$h_i / k_i$ est irréductible.`},
		Because: text.T{
			EN: `A divisor of $h_i$ and $k_i$ divides the left side of step 2, and so divides $1$.`,
			FR: `Un diviseur de $h_i$ et de $k_i$ divise le membre de gauche de l'étape 2, donc divise $1$.`,
		},
	}},
	Show: showConvergents,
}

var closingIn = lesson.Theorem{
	Name:  text.T{EN: `Approximation from both sides`, FR: `L'encadrement`},
	Given: text.T{EN: `Let $a/b = [q_1; q_2, …, q_n]$, and $1 ≤ i < n$.`, FR: `Soient $a/b = [q_1; q_2, …, q_n]$ et $1 ≤ i < n$.`},
	Statement: text.T{
		EN: `Then $h_i / k_i$ is less than $a/b$ for odd $i$, and greater for even $i$. It is at most $1 / (k_i k_{i+1})$ away.`,
		FR: `Alors $h_i / k_i$ est inférieure à $a/b$ si $i$ est impair, et supérieure si $i$ est pair. L'écart est au plus $1 / (k_i k_{i+1})$.`,
	},
	Steps: []lesson.Claim{{
		That: text.Same(`$h_{i+1} / k_{i+1} - h_i / k_i = (-1)^{i+1} / (k_i k_{i+1})$.`),
		Because: text.T{
			EN: `Take a common denominator. The numerator is $(-1)^{i+1}$, by step 2 of the theorem on the convergents.`,
			FR: `On réduit au même dénominateur. Le numérateur vaut $(-1)^{i+1}$, d'après l'étape 2 du théorème sur les réduites.`,
		},
	}, {
		That: text.T{
			EN: `These jumps go right and left in turn, and each is shorter than the one before.`,
			FR: `Ces sauts vont tour à tour à droite et à gauche, et chacun est plus court que le précédent.`,
		},
		Because: text.T{
			EN: `Their signs alternate, and the products $k_i k_{i+1}$ increase, since $k_{i+2} ≥ k_{i+1} + k_i > k_i$.`,
			FR: `Leurs signes alternent, et les produits $k_i k_{i+1}$ croissent, car $k_{i+2} ≥ k_{i+1} + k_i > k_i$.`,
		},
	}, {
		That: text.T{
			EN: `$a/b$ lies between $h_i / k_i$ and $h_{i+1} / k_{i+1}$.`,
			FR: `$a/b$ est compris entre $h_i / k_i$ et $h_{i+1} / k_{i+1}$.`,
		},
		Because: text.T{
			EN: `By step 2, no later jump leaves that interval or returns to $h_i / k_i$, and the last one lands on $a/b$. Step 1 gives its side and its length.`,
			FR: `D'après l'étape 2, aucun saut ultérieur ne sort de cet intervalle ni ne revient en $h_i / k_i$, et le dernier mène à $a/b$. L'étape 1 donne son sens et sa longueur.`,
		},
	}},
	Show: showClosingIn,
}
