package crt

import "ardoise/app/internal/notation/text"

// The sentences of the steps.
var (
	opening = text.T{
		EN: "We want every $#1$ that satisfies these #2 congruences. We merge them two at a time, until one is left.",
		FR: "On cherche tous les $#1$ qui vérifient ces #2 congruences. On les fusionne deux par deux, jusqu'à n'en avoir plus qu'une.",
	}
	alone  = text.T{EN: "There is only one congruence, so there is nothing to merge.", FR: "Il n'y a qu'une congruence : il n'y a rien à fusionner."}
	points = text.T{
		EN: "Modulo $X - t$, a polynomial is congruent to its value at $t$: this is interpolation.",
		FR: "Modulo $X - t$, un polynôme est congru à sa valeur en $t$ : c'est une interpolation.",
	}
	byInverse = text.T{
		EN: "In congruence #1, we multiply both sides by $#2$, the inverse of $#3$ modulo $#4$.",
		FR: "Dans la congruence #1, on multiplie les deux membres par $#2$, l'inverse de $#3$ modulo $#4$.",
	}
	byGCD = text.T{
		EN: `In congruence #1, we divide both sides and the modulus by $\gcd(#5, #6) = #7$, then multiply by $#2$, the inverse of $#3$ modulo $#4$.`,
		FR: `Dans la congruence #1, on divise les deux membres et le module par $\gcd(#5, #6) = #7$, puis on multiplie par $#2$, inverse de $#3$ modulo $#4$.`,
	}
	unsolvable = text.T{
		EN: `In congruence #1, $\gcd(#2, #3) = #4$ divides the left side and the modulus, but not $#5$. This congruence alone has *no solution*, so the system has none.`,
		FR: `Dans la congruence #1, $\gcd(#2, #3) = #4$ divise le membre de gauche et le module, mais pas $#5$. Cette congruence n'a *pas de solution*, donc le système non plus.`,
	}
	tidy = text.T{
		EN: "We first replace each right-hand side by its remainder, which does not change the solutions.",
		FR: "On remplace d'abord chaque second membre par son reste, ce qui ne change pas les solutions.",
	}
	tidyPolynomials = text.T{
		EN: "We first make each modulus monic, and replace each right-hand side by its remainder. This does not change the solutions.",
		FR: "On rend d'abord chaque module unitaire, et l'on remplace chaque second membre par son reste. Cela ne change pas les solutions.",
	}
	coprime = text.T{
		EN: "The moduli $#1$ and $#2$ are coprime, so Euclid's algorithm gives a Bézout identity $1 = au + bv$.",
		FR: "Les modules $#1$ et $#2$ sont premiers entre eux : l'algorithme d'Euclide donne une relation de Bézout $1 = au + bv$.",
	}
	agreeing = text.T{
		EN: "The moduli $#1$ and $#2$ have gcd $d = au + bv = #3$. It divides the difference of the remainders, $#4$, so we can merge.",
		FR: "Les modules $#1$ et $#2$ ont pour pgcd $d = au + bv = #3$. Il divise la différence des restes, $#4$ : on peut fusionner.",
	}
	basis = text.T{
		EN: "Since $au + bv = 1$, the term $#1$ is $1$ modulo $#3$ and $0$ modulo $#4$. For $#2$, it is the other way round.",
		FR: "Comme $au + bv = 1$, le terme $#1$ vaut $1$ modulo $#3$ et $0$ modulo $#4$. Pour $#2$, c'est le contraire.",
	}
	dividedBasis = text.T{
		EN: "We divide $au + bv = d$ by $d$. Its terms become $e = bv/d$ and $f = au/d$, whose sum is $1$.",
		FR: "On divise $au + bv = d$ par $d$. Ses termes deviennent $e = bv/d$ et $f = au/d$, de somme $1$.",
	}
	combine = text.T{
		EN: "With the two remainders $#1$ and $#2$, we form $z = re + sf$. It is a solution: $z ≡ r$ modulo $#3$, and $z ≡ s$ modulo $#4$.",
		FR: "Avec les deux restes $#1$ et $#2$, on forme $z = re + sf$. C'est une solution : $z ≡ r$ modulo $#3$, et $z ≡ s$ modulo $#4$.",
	}
	byProduct = text.T{
		EN: "The solution is unique modulo the product $#1$, so we take the remainder of $z$. The two congruences become one.",
		FR: "La solution est unique modulo le produit $#1$ : on prend le reste de $z$. Les deux congruences n'en font plus qu'une.",
	}
	byLCM = text.T{
		EN: "The solution is unique modulo $#1$, so we take the remainder of $z$. The two congruences become one.",
		FR: "La solution est unique modulo $#1$ : on prend le reste de $z$. Les deux congruences n'en font plus qu'une.",
	}
	clash = text.T{
		EN: "The moduli of congruences #1 and #2 have the common factor $#3$, so each of them determines $#4$ modulo $#3$.",
		FR: "Les modules des congruences #1 et #2 ont le facteur commun $#3$ : chacune impose donc la valeur de $#4$ modulo $#3$.",
	}
	noSolution = text.T{
		EN: "Modulo $#3$, congruence #1 requires $#6 ≡ #4$ and congruence #2 requires $#6 ≡ #5$. They conflict: there is *no solution*.",
		FR: "Modulo $#3$, la congruence #1 impose $#6 ≡ #4$ et la congruence #2 impose $#6 ≡ #5$. Elles se contredisent : il n'y a *pas de solution*.",
	}
	wayBack = text.T{
		EN: "We check congruence #1 by dividing the solution by its modulus. The remainder is $#2$, as it should be.",
		FR: "On vérifie la congruence #1 en divisant la solution par son module. Le reste est bien $#2$.",
	}
	solutions = text.T{
		EN: "The solutions are $#1$ plus any multiple of $#2$, and there are no others.",
		FR: "On obtient toutes les solutions en ajoutant à $#1$ un multiple quelconque de $#2$.",
	}
	framedValue = text.T{EN: "the framed value", FR: "la valeur encadrée"}
	itsModulus  = text.T{EN: "its modulus", FR: "son module"}
)

// The words on the board.
var (
	foldTitle    = text.T{EN: "Merging $#1$ and $#2$", FR: "Fusion de $#1$ et $#2$"}
	earlierFolds = text.T{EN: "⋮ Merges left out: #1", FR: "⋮ Fusions omises : #1"}
	clashTitle   = text.T{EN: "Congruences #1 and #2", FR: "Congruences #1 et #2"}
	contradicts  = text.T{EN: "These conflict: no solution", FR: "Contradiction : pas de solution"}
	witness      = text.T{EN: "No solution: $#1$ does not divide $#2$", FR: "Pas de solution : $#1$ ne divise pas $#2$"}
	foldsLabel   = text.T{EN: "Bézout identities", FR: "Relations de Bézout"}
)

// Why a system is refused.
var (
	unequalLists = text.T{
		EN: "Each remainder needs its modulus, but the lists have different lengths: #1 for the remainders, #2 for the moduli.",
		FR: "Il faut un module par reste, or les listes n'ont pas la même longueur : #1 pour les restes, #2 pour les modules.",
	}
	tooManyCoefficients = text.T{EN: "There are #1 coefficients, but only #2 congruences.", FR: "Il y a #1 coefficients, mais seulement #2 congruences."}
	tooManyDigits       = text.T{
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
	agreeRule = text.T{
		EN: "There is a solution only if the remainders $r$ and $s$ are congruent modulo $d$, the gcd of the moduli.",
		FR: "Il n'y a de solution que si les restes $r$ et $s$ sont congrus modulo $d$, le pgcd des modules.",
	}
	isolateFirst = text.T{EN: "First solve each congruence that has a coefficient.", FR: "Résolvez d'abord chaque congruence qui a un coefficient."}
	isolateRule  = text.T{
		EN: "There is a solution only if the gcd of the coefficient and the modulus divides the right-hand side. Divide all three by it, then multiply by the inverse of the new coefficient.",
		FR: "Il n'y a de solution que si le pgcd du coefficient et du module divise le second membre. Divisez les trois par ce pgcd, puis multipliez par l'inverse du nouveau coefficient.",
	}
)
