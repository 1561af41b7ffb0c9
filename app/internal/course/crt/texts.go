package crt

import "ardoise/app/internal/notation/text"

// The sentences of the steps.
var (
	opening = text.T{
		EN: "We want every $#1$ that satisfies these #2 congruences. We merge them two at a time, until one is left.",
		FR: "On cherche tous les $#1$ qui vérifient ces #2 congruences. On les fusionne deux par deux, jusqu'à n'en avoir plus qu'une.",
	}
	alone  = text.T{EN: "There is only one congruence, so there is nothing to merge.", FR: "Il n'y a qu'une congruence : il n'y a rien à fusionner."}
	points = text.T{EN: "Modulo $X - c$, a polynomial equals its value at $c$: this is interpolation.", FR: "Modulo $X - c$, un polynôme est congru à sa valeur en $c$ : c'est une interpolation."}
	tidy   = text.T{
		EN: "Only classes matter, so we first reduce each remainder.",
		FR: "Seules comptent les classes : on commence par réduire chaque reste.",
	}
	tidyPolynomials = text.T{
		EN: "Only classes matter, so we first make each modulus monic, and reduce its remainder.",
		FR: "Seules comptent les classes : on commence par rendre chaque module unitaire et réduire son reste.",
	}
	coprime = text.T{
		EN: "The moduli $a = #1$ and $b = #2$ are coprime: Euclid's algorithm gives $au + bv = 1$, with $u = #3$ and $v = #4$.",
		FR: "Les modules $a = #1$ et $b = #2$ sont premiers entre eux : l'algorithme d'Euclide donne $au + bv = 1$, avec $u = #3$ et $v = #4$.",
	}
	agreeing = text.T{
		EN: "The moduli $a = #1$ and $b = #2$ have gcd $d = #3$. It divides $#4 - #5$, so the two congruences agree and can be merged.",
		FR: "Les modules $a = #1$ et $b = #2$ ont pour pgcd $d = #3$. Il divise $#4 - #5$ : les deux congruences sont compatibles, on peut les fusionner.",
	}
	basis = text.T{
		EN: "So $e = #1$ is $1$ modulo $#3$ and $0$ modulo $#4$, and $f = #2$ is the other way round.",
		FR: "Ainsi $e = #1$ vaut $1$ modulo $#3$ et $0$ modulo $#4$ ; pour $f = #2$, c'est le contraire.",
	}
	dividedBasis = text.T{
		EN: "We divide $au + bv = d$ by $d = #3$: its terms $e = #1$ and $f = #2$ now add up to $1$.",
		FR: "On divise $au + bv = d$ par $d = #3$ : ses termes $e = #1$ et $f = #2$ ont alors pour somme $1$.",
	}
	combine = text.T{
		EN: "We weight them by the remainders $x = #2$ and $y = #4$. The sum $#1$ is $x$ modulo $#3$, and $y$ modulo $#5$.",
		FR: "On les pondère par les restes $x = #2$ et $y = #4$. La somme $#1$ vaut $x$ modulo $#3$, et $y$ modulo $#5$.",
	}
	byProduct = text.T{
		EN: "The solution is unique modulo the product $#1 × #2 = #3$. The two congruences become one: $#4$.",
		FR: "La solution est unique modulo le produit $#1 × #2 = #3$. Les deux congruences n'en font plus qu'une : $#4$.",
	}
	byLCM = text.T{
		EN: "The solution is unique modulo $\\lcm(#1, #2) = #3$. The two congruences become one: $#4$.",
		FR: "La solution est unique modulo $\\lcm(#1, #2) = #3$. Les deux congruences n'en font plus qu'une : $#4$.",
	}
	clash = text.T{
		EN: "The moduli of congruences #1 and #2 have the common factor $#3$, so each of them determines $#4$ modulo $#3$.",
		FR: "Les modules des congruences #1 et #2 ont le facteur commun $#3$ : chacune impose donc la valeur de $#4$ modulo $#3$.",
	}
	noSolution = text.T{
		EN: "Modulo $#3$, congruence #1 requires $#4$ and congruence #2 requires $#5$. They conflict: there is *no solution*.",
		FR: "Modulo $#3$, la congruence #1 impose $#4$ et la congruence #2 impose $#5$. Elles se contredisent : il n'y a *pas de solution*.",
	}
	wayBack = text.T{
		EN: "In the other direction, a division is enough: $#1$ gives back the remainder of congruence #2.",
		FR: "Dans l'autre sens, une division suffit : $#1$ redonne le reste de la congruence #2.",
	}
	solutions = text.T{
		EN: "The solutions are $#1$ plus any multiple of $#2$, and there are no others.",
		FR: "On obtient toutes les solutions en ajoutant à $#1$ un multiple quelconque de $#2$.",
	}
)

// The words on the board.
var (
	foldTitle    = text.T{EN: "Merging $#1$ and $#2$", FR: "Fusion de $#1$ et $#2$"}
	earlierFolds = text.T{EN: "⋮ Merges left out: #1", FR: "⋮ Fusions omises : #1"}
	checksTitle  = text.T{EN: "The other direction", FR: "Dans l'autre sens"}
	clashTitle   = text.T{EN: "Congruences #1 and #2", FR: "Congruences #1 et #2"}
	contradicts  = text.T{EN: "These conflict: no solution", FR: "Contradiction : pas de solution"}
	foldsLabel   = text.T{EN: "Bézout identities", FR: "Relations de Bézout"}
)

// Why a system is refused.
var (
	unequalLists = text.T{
		EN: "Each remainder needs its modulus, but the lists have different lengths: #1 for the remainders, #2 for the moduli.",
		FR: "Il faut un module par reste, or les listes n'ont pas la même longueur : #1 pour les restes, #2 pour les modules.",
	}
	tooManyDigits = text.T{
		EN: "The moduli are limited to #1 digits in total.",
		FR: "Les modules sont limités à #1 chiffres en tout.",
	}
	degreeTooHigh = text.T{
		EN: "The degrees of the moduli add up to #1, and the limit is #2.",
		FR: "La somme des degrés des modules vaut #1, et la limite est #2.",
	}
)

// What practice says.
var (
	systemTask = text.T{
		EN: "Merge the congruences one at a time, each with a Bézout identity of your choice. Type “none” for $#1$ if there is no solution.",
		FR: "Fusionnez les congruences une à une, avec la relation de Bézout de votre choix. S'il n'y a pas de solution, saisissez « aucun » pour $#1$.",
	}
	byEuclid = text.T{
		EN: "Use the extended Euclidean algorithm on the moduli $a$ and $b$, or any pair with $au + bv = d$.",
		FR: "Appliquez l'algorithme d'Euclide étendu aux modules $a$ et $b$, ou prenez tout couple tel que $au + bv = d$.",
	}
	agreeRule = text.T{EN: "There is a solution if the two remainders agree modulo $d$.", FR: "Il y a une solution si les deux restes sont congrus modulo $d$."}
)
