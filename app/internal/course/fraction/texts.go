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
		EN: "Since $#1$, the integer part is $q_1 = #2$, and $#3$ is left.",
		FR: "Comme $#1$, la partie entière est $q_1 = #2$, et il reste $#3$.",
	}
	roundsDown = text.T{EN: "We round down, so that what is left is positive.", FR: "On arrondit par défaut, pour que ce reste soit positif."}
	nextFloor  = text.T{
		EN: "Invert $#4$. Since $#1$, the next quotient is $q_{#5} = #2$, and $#3$ is left.",
		FR: "On inverse $#4$. Comme $#1$, le quotient suivant est $q_{#5} = #2$, et il reste $#3$.",
	}
	lastFloor = text.T{
		EN: "The division $#1$ is exact: the last quotient is $q_{#3} = #2$.",
		FR: "La division $#1$ tombe juste : le dernier quotient est $q_{#3} = #2$.",
	}
	firstConvergent = text.T{EN: "Stopping here gives the first convergent, $h_1 / k_1 = #1 / #2$.", FR: "En s'arrêtant là, on obtient la première réduite, $h_1 / k_1 = #1 / #2$."}
	nextConvergent  = text.T{
		EN: "The next convergent has $h_{#1} = #2$ and $k_{#1} = #3$.",
		FR: "La réduite suivante est donnée par $h_{#1} = #2$ et $k_{#1} = #3$.",
	}
	fallsBelow = text.T{EN: "It lies below $a/b$.", FR: "Elle approche $a/b$ par défaut."}
	fallsAbove = text.T{EN: "It lies above $a/b$.", FR: "Elle approche $a/b$ par excès."}
	fallsOn    = text.T{EN: "It is $a/b$ itself.", FR: "C'est exactement $a/b$."}
	closing    = text.T{
		EN: "The continued fraction is $#1$. Its last convergent, $#2$, is $a/b$ in lowest terms.",
		FR: "La fraction continue est $#1$. Sa dernière réduite, $#2$, est la forme irréductible de $a/b$.",
	}
)

// What practice says.
var (
	task = text.T{
		EN: "Find the quotients, rounding down, and their remainders; then the convergents $h_i/k_i$.",
		FR: "Trouvez les quotients, arrondis par défaut, et leurs restes ; puis les réduites $h_i/k_i$.",
	}
	startsAtQuotient = text.T{EN: "The first convergent is $q_1/1$.", FR: "La première réduite est $q_1/1$."}
)
