package congruence

import (
	"ardoise/app/internal/lesson/work"
	"ardoise/app/internal/notation/text"
)

// The sentences of a linear congruence.
var (
	linearOpening = text.T{
		EN: `We want every integer $#1$ that satisfies a congruence of the form $a #1 ≡ b \pmod{m}$, with $m = #2$.`,
		FR: `On cherche tous les entiers $#1$ qui vérifient une congruence de la forme $a #1 ≡ b \pmod{m}$, avec $m = #2$.`,
	}
	naming    = text.T{EN: `Here $a = #1$ and $b = #2$.`, FR: `Ici $a = #1$ et $b = #2$.`}
	renamed   = text.T{EN: `We call the unknown $x$, since $#1$ has another meaning here.`, FR: `On note l'inconnue $x$, car $#1$ a ici un autre sens.`}
	gathering = text.T{
		EN: `As in an equation, we gather the terms in $#1$ on the left and the constants on the right: $a = #2$ and $b = #3$.`,
		FR: `Comme dans une équation, on regroupe les termes en $#1$ à gauche et les constantes à droite : $a = #2$ et $b = #3$.`,
	}
	reducing = text.T{
		EN: `Modulo $m$, a number may be replaced by its remainder: $#1$ and $#2$.`,
		FR: `Modulo $m$, on peut remplacer un nombre par son reste : $#1$ et $#2$.`,
	}
	gatheringAndReducing = text.T{
		EN: `We gather the terms in $#1$ on the left and the constants on the right, and take remainders: $#2$ and $#3$.`,
		FR: `On regroupe les termes en $#1$ à gauche, les constantes à droite, et on prend les restes : $#2$ et $#3$.`,
	}
	multiplesOfD = text.T{
		EN: `The gcd $d = #1$ divides $a$ and $m$. So the remainder of $a #2$ modulo $m$ is always a multiple of $d$.`,
		FR: `Le pgcd $d = #1$ divise $a$ et $m$. Le reste de $a #2$ modulo $m$ est donc toujours un multiple de $d$.`,
	}
	isUnit = text.T{
		EN: `The gcd of $a$ and $m$ is $d = 1$. So $a$ has an inverse modulo $m$, and there is a solution whatever $b$ is.`,
		FR: `Le pgcd de $a$ et $m$ est $d = 1$. Donc $a$ est inversible modulo $m$, et il y a une solution quel que soit $b$.`,
	}
	notDivisible = text.T{
		EN: `There is a solution only if $d$ divides $b$. But $#1$ does not divide $#2$: *no integer* $#3$ satisfies the congruence.`,
		FR: `Il n'y a de solution que si $d$ divise $b$. Or $#1$ ne divise pas $#2$ : *aucun entier* $#3$ ne vérifie la congruence.`,
	}
	divisible = text.T{
		EN: `There are solutions if and only if $d$ divides $b$. Here $#1$ divides $#2$, and we call the quotient $b'$.`,
		FR: `Il y a des solutions si et seulement si $d$ divise $b$. Ici $#1$ divise $#2$, et on note $b'$ le quotient.`,
	}
	dividing = text.T{
		EN: `Dividing both sides *and the modulus* by $d$ keeps the same solutions: $#1$ and $#2$.`,
		FR: `Diviser par $d$ les deux membres *et le module* ne change pas les solutions : $#1$ et $#2$.`,
	}
	alreadySolved = text.T{EN: `The coefficient of $#1$ is $1$, so there is nothing to invert.`, FR: `Le coefficient de $#1$ vaut $1$ : il n'y a rien à inverser.`}
	moduloOne     = text.T{
		EN: `Modulo $1$ all integers are congruent, so *every integer* is a solution.`,
		FR: `Modulo $1$, tous les entiers sont congrus entre eux : *tout entier* est solution.`,
	}
	leastSolution = text.T{EN: `The least non-negative solution is $#1 = #2$.`, FR: `La plus petite solution positive ou nulle est $#1 = #2$.`}
	inverting     = text.T{
		EN: `Since $#1$ and $#2$ are coprime, Bézout's identity gives an inverse of $#3$ modulo $#5$. It is $#4$.`,
		FR: `Comme $#1$ et $#2$ sont premiers entre eux, la relation de Bézout donne un inverse de $#3$ modulo $#5$ : c'est $#4$.`,
	}
	multiplying = text.T{
		EN: `Multiplying both sides by the inverse $#1$ leaves $#2$ alone on the left.`,
		FR: `En multipliant les deux membres par l'inverse $#1$, on isole $#2$.`,
	}
	onlySolution = text.T{
		EN: `As $d = 1$, there is *one solution* modulo $#1$. Check: $#2 × #3 ≡ #4 \pmod{#1}$.`,
		FR: `Comme $d = 1$, il y a *une seule solution* modulo $#1$. Vérification : $#2 × #3 ≡ #4 \pmod{#1}$.`,
	}
	listing = text.T{
		EN: `Adding $m' = #1$ to a solution gives the next one. So there are $d = #2$ *solutions* modulo $#3$.`,
		FR: `En ajoutant $m' = #1$ à une solution, on obtient la suivante. Il y a donc $d = #2$ *solutions* modulo $#3$.`,
	}
)

// The sentences of a table of values.
var (
	tableTooLong = text.T{
		EN: `A congruence of degree 2 or more is solved by trying every remainder, so its modulus may be #1 at most.`,
		FR: `Une congruence de degré 2 ou plus se résout en essayant tous les restes : son module ne peut pas dépasser #1.`,
	}
	tableOpening = text.T{
		EN: `This congruence is not linear. But only the remainder of $#1$ modulo $m$ matters, so we can try every $#1$ from $0$ to $m - 1 = #2$.`,
		FR: `Cette congruence n'est pas linéaire. Mais seul compte le reste de $#1$ modulo $m$ : on peut essayer tous les $#1$ de $0$ à $m - 1 = #2$.`,
	}
	oneSide = text.T{
		EN: `Let $P(#1)$ be the left side minus the right side. We want $P(#1) ≡ 0$, so we make a table of the remainders of $P(#1)$.`,
		FR: `Soit $P(#1)$ le membre de gauche moins celui de droite. On veut $P(#1) ≡ 0$ : on dresse le tableau des restes de $P(#1)$.`,
	}
	trying = text.T{EN: `We try $#1$: $P(#1) = #2 ≡ #3 \pmod{#4}$.`, FR: `On essaie $#1$ : $P(#1) = #2 ≡ #3 \pmod{#4}$.`}
	found  = text.T{EN: `So $#1$ is a *solution*.`, FR: `Donc $#1$ est *solution*.`}
	noZero = text.T{EN: `No remainder in the table is $0$: there is *no solution*.`, FR: `Aucun reste du tableau n'est nul : il n'y a *aucune solution*.`}
	zeros  = text.T{
		EN: `The solutions are the $#1$ for which the table shows $0$. Their number modulo $#3$ is $#2$.`,
		FR: `Les solutions sont les $#1$ pour lesquels le tableau indique $0$. Il y en a $#2$ modulo $#3$.`,
	}
)

// The words on the board.
var (
	none           = text.T{EN: `No solution`, FR: `Aucune solution`}
	tableTitle     = text.T{EN: `$r_{#1}$ is the remainder of $P(#1)$ modulo $#2$`, FR: `$r_{#1}$ est le reste de $P(#1)$ modulo $#2$`}
	tried          = text.T{EN: `Values tried`, FR: `Valeurs essayées`}
	outOf          = text.T{EN: `(out of $#1$)`, FR: `(sur $#1$)`}
	hopsTitle      = text.T{EN: `The multiples of $a$ modulo $#1$`, FR: `Les multiples de $a$ modulo $#1$`}
	solutionsTitle = text.T{EN: `The solutions modulo $#1$`, FR: `Les solutions modulo $#1$`}
	orbitAlt       = text.T{EN: `Hops of $#1$ from $0$ reach the multiples of $#2$.`, FR: `Depuis $0$, les sauts de $#1$ atteignent les multiples de $#2$.`}
	landsAlt       = text.T{EN: `With hops of $#2$ from $0$, hop number $#1$ lands on $#3$.`, FR: `Par sauts de $#2$ depuis $0$, le saut numéro $#1$ arrive en $#3$.`}
	spacedAlt      = text.T{EN: `The solutions are evenly spaced, $#1$ apart.`, FR: `Les solutions sont régulièrement espacées de $#1$.`}
)

// What practice says.
var (
	linearTask = text.T{
		EN: `Solve the congruence in the form $a #1 ≡ b \pmod{m}$, with the gcd $d$ of $a$ and $m$. Type “none” for a quotient that is not an integer.`,
		FR: `Résolvez la congruence sous la forme $a #1 ≡ b \pmod{m}$, à l'aide du pgcd $d$ de $a$ et $m$. Écrivez « aucun » si un quotient n'est pas entier.`,
	}
	tableTask = text.T{
		EN: `Fill in the remainders of $P(#1)$. The solutions are the $#1$ that give $0$.`,
		FR: `Complétez les restes de $P(#1)$. Les solutions sont les $#1$ qui donnent $0$.`,
	}
	gatherReason = text.T{
		EN: `A term changes sign when it crosses to the other side. Then take the remainder modulo $m$.`,
		FR: `Un terme change de signe en changeant de membre. On prend ensuite le reste modulo $m$.`,
	}
	gcdReason       = text.T{EN: `It is the gcd of the unknown's coefficient and the modulus.`, FR: `C'est le pgcd du coefficient de l'inconnue et du module.`}
	divisibleReason = text.T{EN: `There is a solution only if $d$ divides $b$.`, FR: `Il n'y a de solution que si $d$ divise $b$.`}
	divideReason    = text.T{EN: `Divide both sides and the modulus by $d$.`, FR: `On divise par $d$ les deux membres et le module.`}
	inverseReason   = text.T{EN: `Its product with $#1$ is $1$ modulo $#2$.`, FR: `Son produit par $#1$ vaut $1$ modulo $#2$.`}
	multiplyReason  = text.T{EN: `Multiply both sides by the inverse.`, FR: `On multiplie les deux membres par l'inverse.`}
	listReason      = text.T{EN: `The solutions are $m'$ apart.`, FR: `Les solutions sont espacées de $m'$.`}
	valueReason     = text.T{EN: `Replace $#1$ by $#2$ in $P$, and take the remainder.`, FR: `On remplace $#1$ par $#2$ dans $P$, puis on prend le reste.`}

	wrongGCD       = work.NewSlip("gcd-of-sides", text.T{EN: "Gcd of a and b, not of a and m", FR: "Pgcd de a et b, et non de a et m"})
	modulusKept    = work.NewSlip("modulus-kept", text.T{EN: "The modulus was not divided", FR: "Module non divisé"})
	wrongStride    = work.NewSlip("solutions-stride", text.T{EN: "Solutions spaced by d, not by m/d", FR: "Solutions espacées de d, et non de m/d"})
	rightForgotten = work.NewSlip("right-side", text.T{EN: "The right side was forgotten", FR: "Second membre oublié"})
)
