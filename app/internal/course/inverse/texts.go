package inverse

import (
	"ardoise/app/internal/lesson/work"
	"ardoise/app/internal/notation/text"
)

// The sentences of the steps.
var (
	badModulus = text.T{EN: "The modulus must be positive. Type 1 or more.", FR: "Le module doit être strictement positif. Saisissez au moins 1."}
	opening    = text.T{
		EN: `We want the inverse $x$ of $a = #1$ modulo $m = #2$. The table will hold the divisions of $m$ by $a$, then numbers $S_i$ that give $x$.`,
		FR: `On cherche l'inverse $x$ de $a = #1$ modulo $m = #2$. Le tableau recevra les divisions de $m$ par $a$, puis des nombres $S_i$ qui donneront $x$.`,
	}
	reduce = text.T{
		EN: `We may replace $a$ by its remainder modulo $m$: $#1 ≡ #2 \pmod{#3}$.`,
		FR: `On peut remplacer $a$ par son reste modulo $m$ : $#1 ≡ #2 \pmod{#3}$.`,
	}
	start = text.T{
		EN: `The row of remainders starts with $r_0 = m = #1$ and $r_1 = a \mod m = #2$.`,
		FR: `La ligne des restes commence par $r_0 = m = #1$ et $r_1 = a \mod m = #2$.`,
	}
	quotient = text.T{
		EN: `Divide each remainder by the next. The quotient of $#2$ by $#3$ is $q_{#1} = #4$.`,
		FR: `On divise chaque reste par le suivant. Le quotient de $#2$ par $#3$ est $q_{#1} = #4$.`,
	}
	remainder = text.T{
		EN: `The remainder of this division is $r_{i+1} = r_{i-1} - q_i r_i$: here $r_{#1} = #2$.`,
		FR: `Le reste de cette division est $r_{i+1} = r_{i-1} - q_i r_i$ : ici $r_{#1} = #2$.`,
	}
	exact     = text.T{EN: "Nothing is left, so the table ends at $n = #1$.", FR: "La division tombe juste : le tableau s'arrête à $n = #1$."}
	firstSum  = text.T{EN: "The last row is built from the left. It starts with $S_0 = #1$.", FR: "La dernière ligne se construit par la gauche. Elle commence par $S_0 = #1$."}
	secondSum = text.T{EN: "Then $S_1 = q_1 = #1$.", FR: "Puis $S_1 = q_1 = #1$."}
	nextSum   = text.T{
		EN: `Apply $S_i = q_i S_{i-1} + S_{i-2}$: it gives $S_{#1} = #2$.`,
		FR: `On applique $S_i = q_i S_{i-1} + S_{i-2}$ : on obtient $S_{#1} = #2$.`,
	}
	endsAtModulus = text.T{EN: "We get $m$ back, as expected.", FR: "On retrouve bien $m$."}
	symmetry      = text.T{
		EN: `One rule builds both rows, each from $1$ up to $m$: the $S_i$ from left to right, and the $r_i$ from right to left.`,
		FR: `Une même règle construit les deux lignes, chacune de $1$ jusqu'à $m$ : les $S_i$ de gauche à droite, les $r_i$ de droite à gauche.`,
	}
	oddRule = text.T{
		EN: `When $n$ is odd, the inverse is $S_{n-1}$. Here $n = #1$, so $x = #2$.`,
		FR: `Quand $n$ est impair, l'inverse est $S_{n-1}$. Ici $n = #1$, donc $x = #2$.`,
	}
	evenRule = text.T{
		EN: `When $n$ is even, the inverse is $(q_n - 1) S_{n-1} + S_{n-2}$, which is $m - S_{n-1}$. Here $n = #1$, so $x = #2$.`,
		FR: `Quand $n$ est pair, l'inverse est $(q_n - 1) S_{n-1} + S_{n-2}$, c'est-à-dire $m - S_{n-1}$. Ici $n = #1$, donc $x = #2$.`,
	}
	check = text.T{
		EN: "Check: $#1 × #2$ is one more than a multiple of $#3$.",
		FR: "Vérification : $#1 × #2$ dépasse de $1$ un multiple de $#3$.",
	}
	forwards = text.T{
		EN: `The matrix $Q_i$ applies the rule of both rows once. From $(1, 0)$, the product $Q_1 ⋯ Q_n$ rebuilds the remainders, up to $(r_0, r_1)$.`,
		FR: `La matrice $Q_i$ applique une fois la règle des deux lignes. À partir de $(1, 0)$, le produit $Q_1 ⋯ Q_n$ reconstruit les restes, jusqu'à $(r_0, r_1)$.`,
	}
	backwards = text.T{
		EN: `In the other order, the same matrices build the $S_i$, up to $(S_n, S_{n-1})$, from which we read the inverse.`,
		FR: `Dans l'autre ordre, les mêmes matrices construisent les $S_i$, jusqu'à $(S_n, S_{n-1})$, d'où l'on a tiré l'inverse.`,
	}
	noInverse = text.T{
		EN: `The gcd is $r_{#1} = #2$, not $1$: there is *no inverse*. If there were, multiplying $a × #3 ≡ 0$ by it would make $#3$ a multiple of $m$.`,
		FR: `Le pgcd est $r_{#1} = #2$, et non $1$ : il n'y a *pas d'inverse*. Sinon, $a × #3 ≡ 0$, multiplié par cet inverse, ferait de $#3$ un multiple de $m$.`,
	}
	moduloOne = text.T{
		EN: `Modulo $1$, all integers are congruent to each other, so $a × 0 ≡ 1$: the inverse is $0$.`,
		FR: `Modulo $1$, tous les entiers sont congrus entre eux, donc $a × 0 ≡ 1$ : l'inverse est $0$.`,
	}
)

// The words on the board.
var (
	fractionTitle = text.T{EN: "The continued fraction", FR: "La fraction continue"}
	productsTitle = text.T{EN: "With $Q_i = \\matrix{q_i & 1 \\\\ 1 & 0}$", FR: "Avec $Q_i = \\matrix{q_i & 1 \\\\ 1 & 0}$"}
	witnessTitle  = text.T{
		EN: `*No inverse*`,
		FR: `*Pas d'inverse*`,
	}
)

// What practice says.
var (
	task = text.T{
		EN: "Fill in the quotients and remainders, then the $S_i$, and give the inverse $x$. #1",
		FR: "Complétez les quotients et les restes, puis les $S_i$, et donnez l'inverse $x$. #1",
	}
	sumsStart  = text.T{EN: "The row starts with $S_0 = 1$ and $S_1 = q_1$.", FR: "La ligne commence par $S_0 = 1$ et $S_1 = q_1$."}
	parityRule = text.T{
		EN: `There is an inverse if and only if the last non-zero remainder $r_n$ is $1$. It is $S_{n-1}$ for odd $n$, and $(q_n - 1) S_{n-1} + S_{n-2}$ for even $n$.`,
		FR: `L'inverse existe si et seulement si le dernier reste non nul $r_n$ vaut $1$. C'est $S_{n-1}$ si $n$ est impair, $(q_n - 1) S_{n-1} + S_{n-2}$ si $n$ est pair.`,
	}
	misprinted = text.T{
		EN: "Your value is $#1$, with $#3$. Some notes misprint the rule so, but it takes the last quotient, $#2$.",
		FR: "Votre valeur est $#1$, avec $#3$. Certains polycopiés contiennent cette coquille, mais la règle emploie le dernier quotient, $#2$.",
	}
	forgotEvenRule = work.NewSlip("even-rule", text.T{EN: "The rule for even n was forgotten", FR: "Règle du cas n pair oubliée"})
	usedEvenRule   = work.NewSlip("odd-rule", text.T{EN: "The rule for even n was used, with n odd", FR: "Règle du cas pair appliquée à n impair"})
)
