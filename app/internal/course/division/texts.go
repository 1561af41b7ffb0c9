package division

import (
	"ardoise/app/internal/lesson/work"
	"ardoise/app/internal/notation/text"
)

// The division of integers.
var (
	byZero         = text.T{EN: "You cannot divide by 0. Type another divisor.", FR: "On ne peut pas diviser par 0. Saisissez un autre diviseur."}
	integerOpening = text.T{
		EN: "We want $q$ and $r$ with $a = bq + r$ and $0 ≤ r < |b|$. So $bq$ is the largest multiple of $#2$ that does not exceed $#1$.",
		FR: "On cherche $q$ et $r$ tels que $a = bq + r$ et $0 ≤ r < |b|$. Ainsi $bq$ est le plus grand multiple de $#2$ qui ne dépasse pas $#1$.",
	}
	markMultiples = text.T{EN: "Mark the multiples of $#1$ on the line: they are $#2$ apart.", FR: "On gradue la droite selon les multiples de $#1$ : ils sont espacés de $#2$."}
	longStrides   = text.T{
		EN: "Hops of $#1$ would be too many, so we start with hops of $#2 × #1 = #3$, and shorten them later.",
		FR: "Des sauts de $#1$ seraient trop nombreux : on commence par des sauts de $#2 × #1 = #3$, que l'on raccourcira ensuite.",
	}
	zoomIn      = text.T{EN: "The hops become ten times shorter.", FR: "Les sauts deviennent dix fois plus courts."}
	noHop       = text.T{EN: "A hop of $#2$ would already pass $a$.", FR: "Un saut de $#2$ dépasserait déjà $a$."}
	oneHop      = text.T{EN: "One hop of $#2$ fits, and a second would pass $a$.", FR: "On avance d'un saut de $#2$ ; un second dépasserait $a$."}
	manyHops    = text.T{EN: "There is room for #1 hops of $#2$, and one more would pass $a$.", FR: "On avance de #1 sauts de $#2$ ; un de plus dépasserait $a$."}
	oneHopBack  = text.T{EN: "A remainder is never negative, so hop back by $#2$, to $a$ or beyond.", FR: "Le reste doit être positif ou nul : on recule d'un saut de $#2$, pour atteindre ou dépasser $a$."}
	manyBack    = text.T{EN: "A remainder is never negative, so make #1 hops of $#2$ backwards, to $a$ or beyond.", FR: "Le reste doit être positif ou nul : on recule de #1 sauts de $#2$, pour atteindre ou dépasser $a$."}
	soManyTimes = text.T{
		EN: "In all we move by $#1 × #2$, so $#1$ goes into the quotient.",
		FR: "En tout, on se déplace de $#1 × #2$ : on ajoute $#1$ au quotient.",
	}
	wayLeft = text.T{
		EN: "We subtract, to find the distance left to $a$: it is $#4$, less than a hop of $#5$.",
		FR: "On soustrait, pour trouver la distance qui reste jusqu'à $a$ : elle vaut $#4$, moins qu'un saut de $#5$.",
	}
	integerClosing = text.T{
		EN: "Since $0 ≤ #2 < #3$, the division is complete: the quotient is $#1$ and the remainder $#2$.",
		FR: "Comme $0 ≤ #2 < #3$, la division est terminée : le quotient est $#1$ et le reste $#2$.",
	}
	sumOfTerms = text.T{EN: "The quotient is the sum of the terms.", FR: "Le quotient est la somme des termes trouvés."}

	placesLabel   = text.T{EN: "Powers of ten", FR: "Puissances de dix"}
	hopsLabel     = text.T{EN: "Hops", FR: "Sauts"}
	placesMeaning = text.T{
		EN: "the lengths of hop used so far, one for each digit of the quotient.",
		FR: "les longueurs de saut utilisées jusqu'ici, une par chiffre du quotient.",
	}
	hopsMeaning = text.T{EN: "each hop is one subtraction.", FR: "chaque saut est une soustraction."}
	hopsBound   = text.T{EN: "(at most 10 for each power)", FR: "(au plus 10 par puissance)"}
)

// The division of polynomials.
var (
	byInverse = text.T{EN: "Modulo $#1$, dividing by $#2$ is multiplying by $#3$.", FR: "Modulo $#1$, diviser par $#2$, c'est multiplier par $#3$."}
	multiply  = text.T{EN: "Multiply the divisor by this term, $#1$, and write the product under what is left.", FR: "On multiplie le diviseur par ce terme, $#1$, et l'on écrit le produit sous ce qui reste."}
	tooLow    = text.T{
		EN: "What is left has degree $#1$, less than the divisor's $#2$, so we stop. It is the remainder $r$, and the terms found add up to the quotient $q$.",
		FR: "Ce qui reste est de degré $#1 < #2$ : on s'arrête. C'est le reste $r$, et la somme des termes trouvés est le quotient $q$.",
	}
	exact = text.T{
		EN: "Nothing is left, so the division is exact: $r = 0$. The terms found add up to the quotient $q$.",
		FR: "Il ne reste rien : la division tombe juste, $r = 0$. La somme des termes trouvés est le quotient $q$.",
	}

	termsLabel = text.T{EN: "Terms", FR: "Termes"}
)

// A wording is the sentences that differ between the two divisions of polynomials.
type wording struct{ opening, findTerm, subtract, goOn, task, termRule text.T }

var (
	decreasing = wording{
		opening: text.T{
			EN: `We want $q$ and $r$ with $a = bq + r$ and $\deg r < \deg b$. Each term of $q$ will cancel the leading term, that of highest degree, of what is left.`,
			FR: `On cherche $q$ et $r$ tels que $a = bq + r$ et $\deg r < \deg b$. Chaque terme de $q$ va éliminer le terme dominant, celui de plus haut degré, de ce qui reste.`,
		},
		findTerm: text.T{
			EN: "Divide the leading terms: $#1$ by $#2$ gives $#3$, a term of the quotient.",
			FR: "On divise les termes dominants : $#1$ par $#2$ donne $#3$, que l'on écrit au quotient.",
		},
		subtract: text.T{EN: "Subtract: the leading terms cancel, and we write what is left.", FR: "On soustrait : les termes dominants s'éliminent, et l'on écrit ce qui reste."},
		goOn: text.T{
			EN: "Its degree is at least $#1$, that of the divisor, so we go on.",
			FR: "Son degré est au moins $#1$, celui du diviseur : on continue.",
		},
		task: text.T{
			EN: "At each step give a term of the quotient, its product with the divisor, and all that is left; then $q$ and $r$.",
			FR: "À chaque étape, donnez un terme du quotient, son produit par le diviseur, et tout ce qui reste ; puis $q$ et $r$.",
		},
		termRule: text.T{
			EN: "Divide the leading term (written lead) of what is left by that of the divisor.",
			FR: "On divise le terme dominant (noté dom) de ce qui reste par celui du diviseur.",
		},
	}
	increasing = wording{
		opening: text.T{
			EN: `To order $#3$, we want $q$ and $r$ with $a = bq + #4 r$ and $\deg q ≤ #3$. Each term of $q$ will cancel the term of lowest degree of what is left.`,
			FR: `À l'ordre $#3$, on cherche $q$ et $r$ tels que $a = bq + #4 r$ et $\deg q ≤ #3$. Chaque terme de $q$ va éliminer le terme de plus bas degré de ce qui reste.`,
		},
		findTerm: text.T{
			EN: "Divide the terms of lowest degree: $#1$ by $#2$ gives $#3$, a term of the quotient.",
			FR: "On divise les termes de plus bas degré : $#1$ par $#2$ donne $#3$, que l'on écrit au quotient.",
		},
		subtract: text.T{
			EN: "Subtract: the terms of lowest degree cancel, and we write what is left.",
			FR: "On soustrait : les termes de plus bas degré s'éliminent, et l'on écrit ce qui reste.",
		},
		goOn: text.T{EN: "It still has a term of degree at most $#2$, so we go on.", FR: "Ce reste a encore un terme de degré au plus $#2$ : on continue."},
		task: text.T{
			EN: "From the lowest degree up, give each term of the quotient, its product with the divisor, and all that is left; then $q$ and $r$.",
			FR: "En partant du plus bas degré, donnez chaque terme du quotient, son produit par le diviseur, et tout ce qui reste ; puis $q$ et $r$.",
		},
		termRule: text.T{
			EN: "Divide the term of lowest degree (written low) of what is left by that of the divisor.",
			FR: "On divise le terme de plus bas degré (noté bas) de ce qui reste par celui du diviseur.",
		},
	}
	pastTheOrder = text.T{
		EN: "What is left has no term of degree $#1$ or less, so we stop, and factor out $#2$ to get $r$. The terms found add up to $q$.",
		FR: "Ce qui reste n'a aucun terme de degré au plus $#1$ : on s'arrête, et l'on met $#2$ en facteur pour obtenir $r$. La somme des termes trouvés est $q$.",
	}
	noConstantTerm = text.T{
		EN: "By increasing powers, the divisor needs a constant term that is not 0. Factor out its power of X first.",
		FR: "Suivant les puissances croissantes, le terme constant du diviseur doit être non nul. Mettez d'abord sa puissance de X en facteur.",
	}
)

// The division of Gaussian integers.
var (
	gaussianOpening = text.T{
		EN: "We want $q$ and $r$ in $ℤ[i]$ with $a = bq + r$ and $N(r) < N(b)$, where the norm $N(x + yi)$ is $x^2 + y^2$.",
		FR: "On cherche $q$ et $r$ dans $ℤ[i]$ tels que $a = bq + r$ et $N(r) < N(b)$, où la norme $N(x + yi)$ vaut $x^2 + y^2$.",
	}
	byConjugate = text.T{
		EN: "To divide complex numbers, we multiply both by the conjugate of $b$, which is $#1$. The denominator becomes $N(b) = #2$.",
		FR: "Pour diviser deux complexes, on les multiplie par le conjugué de $b$, qui est $#1$. Le dénominateur devient $N(b) = #2$.",
	}
	roundToNearest = text.T{
		EN: "We round each part to the nearest integer, and down on a tie: $q = #1$. No multiple of $b$ is nearer to $a$ than $bq$.",
		FR: "On arrondit chaque partie à l'entier le plus proche, vers le bas en cas d'égalité : $q = #1$. Aucun multiple de $b$ n'est plus proche de $a$ que $bq$.",
	}
	gaussianRest = text.T{
		EN: "The remainder is $r = a - bq$, where $bq = #2$. That gives $r = #3$.",
		FR: "Le reste est $r = a - bq$, où $bq = #2$. On trouve $r = #3$.",
	}
	smallerNorm = text.T{
		EN: "Since $N(r) = #1$ is less than $N(b) = #2$, the division is complete: the quotient is $#3$ and the remainder $#4$.",
		FR: "Comme $N(r) = #1$ est plus petit que $N(b) = #2$, la division est terminée : le quotient est $#3$ et le reste $#4$.",
	}
)

// What practice says.
var (
	gaussianTask = text.T{
		EN: "Give $q$ by rounding each part of $a/b$ to the nearest integer (down on a tie), then $r$.",
		FR: "Donnez $q$ en arrondissant chaque partie de $a/b$ à l'entier le plus proche (vers le bas en cas d'égalité), puis $r$.",
	}
	factoredRule = text.T{EN: "What is left at the end is $#1 r$.", FR: "Ce qui reste à la fin est $#1 r$."}
	notFactored  = work.NewSlip("not-factored", text.T{EN: "Power of X not factored out", FR: "Puissance de X non mise en facteur"})
	integerTask  = text.T{EN: "Give the quotient and the remainder, with $0 ≤ r < |b|$.", FR: "Donnez le quotient et le reste, avec $0 ≤ r < |b|$."}
	sumRule      = text.T{EN: "The quotient is the sum of the terms found.", FR: "Le quotient est la somme des termes trouvés."}
	restRule     = text.T{EN: "The remainder is what is left at the end.", FR: "Le reste est ce qui subsiste à la fin."}
	onlyLead     = text.T{EN: "Only the first term of $#1$ was subtracted: the others were added.", FR: "Seul le premier terme de $#1$ a été retranché : les autres ont été ajoutés."}

	leadForgotten = work.NewSlip("leading-term", text.T{EN: "Not divided by the divisor's coefficient", FR: "Division par le coefficient du diviseur oubliée"})
)
