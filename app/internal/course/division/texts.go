package division

import (
	"ardoise/app/internal/lesson/work"
	"ardoise/app/internal/notation/text"
)

// The division of integers.
var (
	byZero         = text.T{EN: "You cannot divide by 0. Type another divisor.", FR: "On ne peut pas diviser par 0. Saisissez un autre diviseur."}
	integerOpening = text.T{
		EN: "We divide $#1$ by $#2$: we want the largest multiple of $#2$ that does not exceed $#1$, and the gap between them.",
		FR: "On divise $#1$ par $#2$ : on cherche le plus grand multiple de $#2$ qui ne dépasse pas $#1$, et l'écart qui les sépare.",
	}
	markMultiples = text.T{EN: "Mark the multiples of $#1$ on the line: they are $#2$ apart.", FR: "On gradue la droite selon les multiples de $#1$ : ils sont espacés de $#2$."}
	longStrides   = text.T{
		EN: "It would take too many hops of $#1$, so we start with hops of $#2 × #1 = #3$, then shorten them.",
		FR: "Il faudrait trop de sauts de $#1$ : on commence par des sauts de $#2 × #1 = #3$, que l'on raccourcira ensuite.",
	}
	zoomIn      = text.T{EN: "Zoom in.", FR: "On zoome."}
	noHop       = text.T{EN: "A hop of $#2$ would already pass $a$.", FR: "Un saut de $#2$ dépasserait déjà $a$."}
	oneHop      = text.T{EN: "One hop of $#2$ fits, and a second would pass $a$.", FR: "On avance d'un saut de $#2$ ; un second dépasserait $a$."}
	manyHops    = text.T{EN: "There is room for #1 hops of $#2$, and one more would pass $a$.", FR: "On avance de #1 sauts de $#2$ ; un de plus dépasserait $a$."}
	oneHopBack  = text.T{EN: "A remainder is never negative, so hop back by $#2$, to $a$ or beyond.", FR: "Le reste doit être positif ou nul : on recule d'un saut de $#2$, pour atteindre ou dépasser $a$."}
	manyBack    = text.T{EN: "A remainder is never negative, so make #1 hops of $#2$ backwards, to $a$ or beyond.", FR: "Le reste doit être positif ou nul : on recule de #1 sauts de $#2$, pour atteindre ou dépasser $a$."}
	soManyTimes = text.T{EN: "That is $#1$ times $#2$.", FR: "Cela fait $#1$ fois $#2$."}
	wayLeft     = text.T{
		EN: "The distance left to $a$ is $#1 - #2 × #3 = #4$, less than a hop of $#5$.",
		FR: "Jusqu'à $a$, il reste $#1 - #2 × #3 = #4$, soit moins d'un saut de $#5$.",
	}
	integerClosing = text.T{
		EN: "Since $0 ≤ #2 < #3$, the division is complete: the quotient is $#1$ and the remainder $#2$.",
		FR: "Comme $0 ≤ #2 < #3$, la division est terminée : le quotient est $#1$ et le reste $#2$.",
	}
	sumOfTerms = text.T{EN: "The quotient is the sum of the terms.", FR: "Le quotient est la somme des termes trouvés."}

	placesLabel = text.T{EN: "Powers of ten", FR: "Puissances de dix"}
	hopsLabel   = text.T{EN: "Hops", FR: "Sauts"}
	hopsBound   = text.T{EN: "(at most 10 for each power)", FR: "(au plus 10 par puissance)"}
)

// The division of polynomials.
var (
	polynomialOpening = text.T{
		EN: "We divide $#1$ by $#2$. Each term of the quotient will cancel the leading term of what is left.",
		FR: "On pose la division de $#1$ par $#2$. Chaque terme du quotient va éliminer le terme dominant de ce qui reste.",
	}
	findTerm = text.T{
		EN: "Divide the leading terms: $#1$ by $#2$ gives $#3$, a term of the quotient.",
		FR: "On divise les termes dominants : $#1$ par $#2$ donne $#3$, que l'on écrit au quotient.",
	}
	byInverse = text.T{EN: "Modulo $#1$, dividing by $#2$ is multiplying by $#3$.", FR: "Modulo $#1$, diviser par $#2$, c'est multiplier par $#3$."}
	multiply  = text.T{
		EN: "Multiply the divisor by this term: $#1 × #2 = #3$, lining up terms of the same degree.",
		FR: "On multiplie le diviseur par ce terme : $#1 × #2 = #3$, en alignant les termes de même degré.",
	}
	subtract = text.T{EN: "Subtract: the leading terms cancel, and $#1$ is left.", FR: "On soustrait : les termes dominants s'éliminent, il reste $#1$."}
	goOn     = text.T{EN: "Its degree is at least $#1$, so we go on.", FR: "Son degré est au moins $#1$ : on continue."}
	tooLow   = text.T{
		EN: "What is left has degree $#3$, less than the divisor's $#4$, so we stop: the quotient is $#1$ and the remainder $#2$.",
		FR: "Ce qui reste est de degré $#3 < #4$ : on s'arrête. Le quotient est $#1$ et le reste $#2$.",
	}
	exact = text.T{
		EN: "Nothing is left: the divisor divides the dividend, with quotient $#1$ and remainder $#2$.",
		FR: "Il ne reste rien : la division tombe juste. Le quotient est $#1$ et le reste $#2$.",
	}

	termsLabel    = text.T{EN: "Terms", FR: "Termes"}
	productsLabel = text.T{EN: "Multiplications in K", FR: "Multiplications dans K"}
)

// What practice says.
var (
	integerTask = text.T{EN: "Give the quotient and the remainder, with $0 ≤ r < |b|$.", FR: "Donnez le quotient et le reste, avec $0 ≤ r < |b|$."}
	longTask    = text.T{
		EN: "At each step give a term of the quotient, its product with the divisor, and all that is left; then $q$ and $r$.",
		FR: "À chaque étape, donnez un terme du quotient, son produit par le diviseur, et tout ce qui reste ; puis $q$ et $r$.",
	}
	termRule = text.T{EN: "Divide the leading term of what is left by that of the divisor.", FR: "On divise le terme dominant de ce qui reste par celui du diviseur."}
	sumRule  = text.T{EN: "The quotient is the sum of the terms found.", FR: "Le quotient est la somme des termes trouvés."}
	restRule = text.T{EN: "The remainder is what is left at the end.", FR: "Le reste est ce qui subsiste à la fin."}
	onlyLead = text.T{EN: "Only the first term of $#1$ was subtracted: the others were added.", FR: "Seul le premier terme de $#1$ a été retranché : les autres ont été ajoutés."}

	leadForgotten = work.NewSlip("leading-term", text.T{EN: "Not divided by the leading coefficient", FR: "Division par le coefficient dominant oubliée"})
)
