package fraction

import "ardoise/app/internal/notation/text"

// The sentences of the steps.
var (
	zeroBelow = text.T{EN: "A denominator cannot be 0. Type another integer.", FR: "Un dénominateur ne peut pas être nul. Saisissez un autre entier."}
	opening   = text.T{
		EN: "We expand $#1$: take out its integer part, invert what is left, and repeat.",
		FR: "On développe $#1$ : on extrait sa partie entière, on inverse ce qui reste, et l'on recommence.",
	}
	moveSign   = text.T{EN: "Change both signs, so that the denominator is positive: the fraction is $#1$.", FR: "On change les deux signes pour avoir un dénominateur positif : la fraction s'écrit $#1$."}
	firstFloor = text.T{
		EN: "The integer part is the quotient of the division $#1$. So $q_1 = #2$, and $#3$ is left.",
		FR: "La partie entière est le quotient de la division $#1$. Donc $q_1 = #2$, et il reste $#3$.",
	}
	roundsDown = text.T{EN: "We round down, so that what is left is positive.", FR: "On arrondit par défaut, pour que ce reste soit positif."}
	nextFloor  = text.T{
		EN: "We invert $#4$, and take the integer part again: $#1$. So $q_{#5} = #2$, and $#3$ is left.",
		FR: "On inverse $#4$, et l'on reprend la partie entière : $#1$. Donc $q_{#5} = #2$, et il reste $#3$.",
	}
	lastFloor = text.T{
		EN: "The division $#1$ is exact: the last quotient is $q_{#3} = #2$.",
		FR: "La division $#1$ tombe juste : le dernier quotient est $q_{#3} = #2$.",
	}
	firstConvergent = text.T{
		EN: "Stopping after $q_i$ gives a fraction $h_i / k_i$, called a convergent. The first is $q_1 / 1 = #1 / #2$.",
		FR: "S'arrêter après $q_i$ donne une fraction $h_i / k_i$, appelée réduite. La première est $q_1 / 1 = #1 / #2$.",
	}
	nextConvergent = text.T{
		EN: "We apply $h_i = q_i h_{i-1} + h_{i-2}$, and the same rule to $k$: $#1$ and $#2$.",
		FR: "On applique $h_i = q_i h_{i-1} + h_{i-2}$, et la même règle à $k$ : $#1$ et $#2$.",
	}
	fallsBelow = text.T{EN: "This convergent is less than $a/b$.", FR: "Cette réduite est inférieure à $a/b$."}
	fallsAbove = text.T{EN: "This convergent is greater than $a/b$.", FR: "Cette réduite est supérieure à $a/b$."}
	fallsOn    = text.T{EN: "This convergent is $a/b$ itself.", FR: "Cette réduite est $a/b$."}
	closing    = text.T{
		EN: "The quotients make the continued fraction. Its last convergent, $#1$, is $a/b$ in lowest terms.",
		FR: "Les quotients forment la fraction continue. Sa dernière réduite, $#1$, est la forme irréductible de $a/b$.",
	}
)

// From the quotients to the fraction.
var (
	notPositive = text.T{
		EN: "Only the first quotient may be zero or negative, and number #1 is. Type 1 or more there.",
		FR: "Seul le premier quotient peut être nul ou négatif, or le numéro #1 l'est. Saisissez-y au moins 1.",
	}
	tooManyDigits = text.T{
		EN: "The quotients may have #1 digits in all. Type fewer, or smaller ones.",
		FR: "Les quotients peuvent compter #1 chiffres en tout. Saisissez-en moins, ou de plus petits.",
	}
	evaluationOpening = text.T{
		EN: "We want the fraction $a/b$ that has these quotients $q_i$. The table takes them in from the left, one at a time.",
		FR: "On cherche la fraction $a/b$ dont voici les quotients $q_i$. Le tableau les prend un par un, en partant de la gauche.",
	}
	evaluated = text.T{
		EN: "The last convergent uses every quotient, so the fraction is $#1$. It is in lowest terms.",
		FR: "La dernière réduite utilise tous les quotients : la fraction vaut $#1$. Elle est irréductible.",
	}
)

// What practice says.
var (
	evaluationTask = text.T{
		EN: "Find the convergents $h_i/k_i$. The last one is the fraction.",
		FR: "Trouvez les réduites $h_i/k_i$. La dernière est la fraction cherchée.",
	}
	task = text.T{
		EN: "Find the quotients, rounding down, and their remainders; then the convergents $h_i/k_i$.",
		FR: "Trouvez les quotients, arrondis par défaut, et leurs restes ; puis les réduites $h_i/k_i$.",
	}
	startsAtQuotient = text.T{EN: "The first convergent is $q_1/1$.", FR: "La première réduite est $q_1/1$."}
)
