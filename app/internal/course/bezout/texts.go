package bezout

import (
	"ardoise/app/internal/lesson/work"
	"ardoise/app/internal/notation/text"
)

// What the three methods all say.
var (
	toSolve = text.T{
		EN: "To solve $ax + by = c$, we first find the gcd $d$ of $a$ and $b$, with $u$ and $v$ such that $au + bv = d$.",
		FR: "Pour résoudre $ax + by = c$, on cherche d'abord le pgcd $d$ de $a$ et $b$, ainsi que $u$ et $v$ tels que $au + bv = d$.",
	}
	divide = text.T{
		EN: "Divide $r_{#1}$ by $r_{#2}$, for the quotient $q_{#2}$ and the remainder $r_{#3}$.",
		FR: "On divise $r_{#1}$ par $r_{#2}$ : le quotient est $q_{#2}$, le reste $r_{#3}$.",
	}
	gives = text.T{EN: "We get $#1$.", FR: "On obtient $#1$."}
)

// The table.
var (
	tablePlan = text.T{
		EN: "Each row will write one of Euclid's remainders as $r_k = x_k r_0 + y_k r_1$.",
		FR: "Chaque ligne écrira un reste d'Euclide sous la forme $r_k = x_k r_0 + y_k r_1$.",
	}
	firstRows = text.T{
		EN: "The first two rows need no calculation: $r_0 = 1 × r_0 + 0 × r_1$ and $r_1 = 0 × r_0 + 1 × r_1$.",
		FR: "Les deux premières lignes ne demandent aucun calcul : $r_0 = 1 × r_0 + 0 × r_1$ et $r_1 = 0 × r_0 + 1 × r_1$.",
	}
	lastRow = text.T{EN: "This row is the last.", FR: "Cette ligne sera la dernière."}
	nextX   = text.T{
		EN: "The $x_k$ follow the rule of the remainders: $x_{k+1} = x_{k-1} - q_k x_k$.",
		FR: "Les $x_k$ suivent la règle des restes : $x_{k+1} = x_{k-1} - q_k x_k$.",
	}
	nextY       = text.T{EN: "Likewise, $y_{k+1} = y_{k-1} - q_k y_k$ completes the row.", FR: "De même, $y_{k+1} = y_{k-1} - q_k y_k$ complète la ligne."}
	tableSource = text.T{EN: "Read the row of the last non-zero remainder.", FR: "On lit la ligne du dernier reste non nul."}
)

// Its invariants.
var (
	holdsHere    = text.T{EN: "Here, $#1$.", FR: "Ici, $#1$."}
	rowInvariant = text.T{
		EN: "*Each row can be checked by itself*, since $r_k = x_k r_0 + y_k r_1$.",
		FR: "*Chaque ligne se vérifie seule*, puisque $r_k = x_k r_0 + y_k r_1$.",
	}
	growthInvariant = text.T{
		EN: "*The coefficients grow.* From row 1 on, $|x_k|$ never decreases, and from row 2 on, the signs of the $x_k$ alternate.",
		FR: "*Les coefficients grandissent.* Dès la ligne 1, $|x_k|$ ne diminue jamais, et dès la ligne 2, les signes des $x_k$ alternent.",
	}
	degreeInvariant = text.T{
		EN: `*The coefficients gain the degrees that the remainders lose:* $\deg x_{k+1} = \deg r_1 - \deg r_k$, for $k ≥ 1$.`,
		FR: `*Les coefficients gagnent les degrés que perdent les restes :* $\deg x_{k+1} = \deg r_1 - \deg r_k$, pour $k ≥ 1$.`,
	}
	crossInvariant = text.T{
		EN: "*Two neighbouring rows check each other:* $(-1)^k (r_k x_{k+1} - r_{k+1} x_k)$ is always $-r_1$.",
		FR: "*Deux lignes voisines se contrôlent :* $(-1)^k (r_k x_{k+1} - r_{k+1} x_k)$ vaut toujours $-r_1$.",
	}
	twoRows = text.T{
		EN: "*In other notations*, a course keeps two rows at a time. It calls row $k$ $(a_k, x_k, y_k)$ and the next one $(b_k, z_k, t_k)$, so that $a_k = x_k r_0 + y_k r_1$ and $b_k = z_k r_0 + t_k r_1$.",
		FR: "*Avec d'autres notations*, certains cours gardent deux lignes à la fois. Ils notent $(a_k, x_k, y_k)$ la ligne $k$ et $(b_k, z_k, t_k)$ la suivante, de sorte que $a_k = x_k r_0 + y_k r_1$ et $b_k = z_k r_0 + t_k r_1$.",
	}
)

// Back-substitution.
var (
	backPlan = text.T{
		EN: "We make Euclid's divisions, whose remainders $r_0, r_1, …$ start with $a$ and $b$, then work back through them.",
		FR: "On fait les divisions d'Euclide, dont les restes $r_0, r_1, …$ commencent par $a$ et $b$, puis on les remonte.",
	}
	divisionsEnd = text.T{EN: "The divisions stop here.", FR: "Les divisions s'arrêtent là."}
	backTitle    = text.T{EN: "Working back", FR: "La remontée"}
	isolate      = text.T{
		EN: "Start from the division that leaves the last non-zero remainder, and isolate that remainder: $#1$.",
		FR: "On part de la division qui donne le dernier reste non nul, et on isole ce reste : $#1$.",
	}
	substitute = text.T{
		EN: "The previous division gives $#1$. Substitute this for $#2$, without multiplying out.",
		FR: "La division précédente donne $#1$. On remplace $#2$ par cette expression, sans effectuer les produits.",
	}
	regroup        = text.T{EN: "Expand the bracket, and collect the two terms in $#1$.", FR: "On développe la parenthèse, et on regroupe les deux termes en $#1$."}
	newCoefficient = text.T{EN: "Its coefficient becomes $#1 = #2$.", FR: "Son coefficient devient $#1 = #2$."}
	backSource     = text.T{EN: "Only the two starting values are left.", FR: "Il ne reste que les deux éléments de départ."}
	nothingToClimb = text.T{EN: "One of the two divides the other: there is nothing to substitute.", FR: "L'un des deux divise l'autre : il n'y a rien à remonter."}
)

// The recursion.
var (
	recursivePlan = text.T{EN: "Each call will ask the same question about the divisor and the remainder.", FR: "Chaque appel va poser la même question pour le diviseur et le reste."}
	call          = text.T{
		EN: "Call #1 divides its $a$ by its $b$. It keeps the quotient, and waits for the answer for $b$ and the remainder.",
		FR: "L'appel #1 divise son $a$ par son $b$. Il retient le quotient, et attend la réponse pour $b$ et le reste.",
	}
	base = text.T{
		EN: "This call has $b = 0$, and $a = 1 × a + 0 × b$. So it returns $(#1, 1, 0)$ at once.",
		FR: "Pour cet appel $b = 0$, et $a = 1 × a + 0 × b$. Il renvoie donc aussitôt $(#1, 1, 0)$.",
	}
	unwind = text.T{
		EN: "Call #1 receives the coefficients $(u', v')$, and returns $(v', u' - qv')$.",
		FR: "L'appel #1 reçoit les coefficients $(u', v')$, et renvoie $(v', u' - qv')$.",
	}
	becomes         = text.T{EN: "So $(#1, #2)$ becomes $(#2, #3)$.", FR: "Ainsi $(#1, #2)$ devient $(#2, #3)$."}
	recursiveSource = text.T{EN: "Read what the first call returns.", FR: "On lit ce que renvoie le premier appel."}
	depthLabel      = text.T{EN: "Calls on the stack", FR: "Appels dans la pile"}
	depthBound      = text.T{EN: "(at most the number of divisions + 1)", FR: "(au plus le nombre de divisions + 1)"}
	stackTitle      = text.T{EN: "The call stack", FR: "La pile des appels"}
	stackAlt        = text.T{EN: "A stack of height #1. On top is $#2$.", FR: "Une pile de hauteur #1. Au sommet : $#2$."}
	moreBelow       = text.T{EN: "and #1 more below", FR: "et #1 de plus en dessous"}
	deeperCalls     = text.T{EN: "⋮ down to call #1", FR: "⋮ jusqu'à l'appel #1"}
	callWord        = text.T{EN: "call", FR: "appel"}
	waits           = text.T{EN: "waits", FR: "attend"}
	answers         = text.T{EN: "returns", FR: "répond"}
)

// What follows from the identity.
var (
	minimalTitle = text.T{EN: "The minimal pair", FR: "Le couple minimal"}
	minimal      = text.T{
		EN: `This pair is the *minimal* one: no other has both $|u| ≤ \frac{|b|}{2d}$ and $|v| ≤ \frac{|a|}{2d}$. Also, $u$ and $v$ are coprime, since $u \frac{a}{d} + v \frac{b}{d} = 1$.`,
		FR: `Ce couple est *minimal* : aucun autre ne vérifie à la fois $|u| ≤ \frac{|b|}{2d}$ et $|v| ≤ \frac{|a|}{2d}$. De plus $u$ et $v$ sont premiers entre eux, car $u \frac{a}{d} + v \frac{b}{d} = 1$.`,
	}
	lowestDegrees = text.T{
		EN: `This pair is the *minimal* one: no other has both $\deg u < \deg b - \deg d$ and $\deg v < \deg a - \deg d$.`,
		FR: `Ce couple est *minimal* : aucun autre ne vérifie à la fois $\deg u < \deg b - \deg d$ et $\deg v < \deg a - \deg d$.`,
	}
	allPairsTitle = text.T{EN: "All the pairs, for $k ∈ #1$", FR: "Tous les couples, pour $k ∈ #1$"}
	allPairs      = text.T{
		EN: "Adding $b/d$ to $u$ while subtracting $a/d$ from $v$ does not change $au + bv$. Doing so $k$ times gives all the other pairs.",
		FR: "Ajouter $b/d$ à $u$ tout en retranchant $a/d$ à $v$ ne change pas $au + bv$. En le faisant $k$ fois, on obtient tous les autres couples.",
	}
	dividesTitle = text.T{EN: "The gcd divides $c$", FR: "Le pgcd divise $c$"}
	divides      = text.T{
		EN: "The equation has solutions if and only if $d$ divides $c$. It does: $#1 = #3 × #2$.",
		FR: "L'équation a des solutions si et seulement si $d$ divise $c$. C'est le cas : $#1 = #3 × #2$.",
	}
	noSolution    = text.T{EN: "*No solution:* the gcd does not divide $c$", FR: "*Pas de solution :* le pgcd ne divise pas $c$"}
	doesNotDivide = text.T{
		EN: "The gcd $#2$ divides every $ax + by$, but it does not divide $#1$: the equation has *no solution*.",
		FR: "Le pgcd $#2$ divise tous les $ax + by$, mais ne divise pas $#1$ : l'équation n'a *pas de solution*.",
	}
	solutionTitle = text.T{EN: "One solution", FR: "Une solution particulière"}
	scaleUp       = text.T{
		EN: "Multiplying Bézout's identity by $c/d$ gives one solution.",
		FR: "En multipliant la relation de Bézout par $c/d$, on obtient une solution particulière.",
	}
	itIs         = text.T{EN: "It is $x = #1$, $y = #2$.", FR: "C'est $x = #1$, $y = #2$."}
	familyTitle  = text.T{EN: "All the solutions, for $k ∈ #1$", FR: "Toutes les solutions, pour $k ∈ #1$"}
	allSolutions = text.T{
		EN: "Two solutions differ by a solution of $ax + by = 0$, that is, by a multiple of $(b/d, -a/d)$.",
		FR: "Deux solutions diffèrent d'une solution de $ax + by = 0$, c'est-à-dire d'un multiple de $(b/d, -a/d)$.",
	}
	oneIsFree = text.T{
		EN: "Since $#1 = 0$, the equation $#2$ determines $#3$, and $#4$ can take any value $k$.",
		FR: "Comme $#1 = 0$, l'équation $#2$ détermine $#3$, et $#4$ peut prendre n'importe quelle valeur $k$.",
	}
	anyPair = text.T{
		EN: "With $a = b = c = 0$, every pair solves $ax + by = c$: for instance $x = y = 0$.",
		FR: "Comme $a = b = c = 0$, tout couple est solution de $ax + by = c$, par exemple $x = y = 0$.",
	}
)

// The solutions in natural numbers.
var (
	boundIsWhole   = text.T{EN: "For $#1$ to be a natural number, we need $#1 ≥ 0$, that is, $#2$.", FR: "Pour que $#1$ soit un entier naturel, il faut $#1 ≥ 0$, c'est-à-dire $#2$."}
	boundIsRounded = text.T{
		EN: "For $#1$ to be a natural number, we need $#1 ≥ 0$, that is, $#2$. As $k$ is an integer, this means $#3$.",
		FR: "Pour que $#1$ soit un entier naturel, il faut $#1 ≥ 0$, c'est-à-dire $#2$. Comme $k$ est entier, cela revient à $#3$.",
	}
	bothSides = text.T{
		EN: "Both conditions hold for $#1$, and each such $k$ gives one solution in natural numbers: that makes $#2$.",
		FR: "Les deux conditions sont remplies pour $#1$, et chacun de ces $k$ donne une solution en entiers naturels : cela en fait $#2$.",
	}
	oneSided = text.T{
		EN: "Both conditions hold for every $#1$: there are *infinitely many* solutions in natural numbers.",
		FR: "Les deux conditions sont remplies pour tout $#1$ : il y a *une infinité* de solutions en entiers naturels.",
	}
	boundsClash = text.T{
		EN: "No $k$ has both $k ≥ #1$ and $k ≤ #2$: there is *no solution* in natural numbers.",
		FR: "Aucun $k$ ne vérifie à la fois $k ≥ #1$ et $k ≤ #2$ : il n'y a *pas de solution* en entiers naturels.",
	}
	noIntegers    = text.T{EN: "With no solution in integers, there is none in natural numbers.", FR: "Sans solution entière, il n'y en a pas non plus en entiers naturels."}
	fixedNegative = text.T{
		EN: "The unknown that the equation determines is negative: there is *no solution* in natural numbers.",
		FR: "L'inconnue que l'équation détermine est négative : il n'y a *pas de solution* en entiers naturels.",
	}
	freeNatural = text.T{
		EN: "No unknown has to be negative, and one can take any value: there are *infinitely many* solutions in natural numbers.",
		FR: "Aucune inconnue n'est forcée d'être négative, et l'une est libre : il y a *une infinité* de solutions en entiers naturels.",
	}
	naturalsTitle  = text.T{EN: "The solutions $(x, y)$ in natural numbers", FR: "Les solutions $(x, y)$ en entiers naturels"}
	noneInWords    = text.T{EN: "none", FR: "aucune"}
	infinitelyMany = text.T{EN: "infinitely many", FR: "une infinité"}
	lineTitle      = text.T{EN: "The integer points of the line", FR: "Les points entiers de la droite"}
	lineAlt        = text.T{
		EN: "The line $#1$, with its integer points. Those with $x ≥ 0$ and $y ≥ 0$ are filled in.",
		FR: "La droite $#1$, avec ses points entiers. Ceux où $x ≥ 0$ et $y ≥ 0$ sont pleins.",
	}
)

// What practice says.
var (
	tableTask = text.T{
		EN: "Fill in the table row by row, so that $r_k = x_k r_0 + y_k r_1$, then give $d = ua + vb$.",
		FR: "Complétez le tableau ligne par ligne, de sorte que $r_k = x_k r_0 + y_k r_1$, puis donnez $d = ua + vb$.",
	}
	backTask = text.T{
		EN: "Do the divisions, work back through them, regrouping after each substitution, then give $d = ua + vb$.",
		FR: "Effectuez les divisions, remontez-les en regroupant après chaque substitution, puis donnez $d = ua + vb$.",
	}
	recursiveTask = text.T{
		EN: "Do the division of each call on the way down, find what each returns on the way up, then give $d = ua + vb$.",
		FR: "Effectuez la division de chaque appel, puis remontez en calculant ce que chacun renvoie ; donnez enfin $d = ua + vb$.",
	}
	withEquation = text.T{EN: "#1 Then find a solution of $ax + by = c$. #2", FR: "#1 Trouvez ensuite une solution de $ax + by = c$. #2"}

	rowRule = text.T{
		EN: "The coefficients follow the rule of the remainders: row $k + 1$ is row $k - 1$, minus $q_k$ times row $k$.",
		FR: "Les coefficients suivent la règle des restes : la ligne $k + 1$ est la ligne $k - 1$, moins $q_k$ fois la ligne $k$.",
	}
	climbRule    = text.T{EN: "Going up through a division of quotient $q$, the pair $(u', v')$ becomes $(v', u' - qv')$.", FR: "En remontant une division de quotient $q$, le couple $(u', v')$ devient $(v', u' - qv')$."}
	deepestCall  = text.T{EN: "The call on $(a, 0)$ returns $u = 1$ and $v = 0$.", FR: "L'appel sur $(a, 0)$ renvoie $u = 1$ et $v = 0$."}
	equationRule = text.T{
		EN: "There are solutions if and only if $d$ divides $c$: then multiply $u$ and $v$ by $c/d$. Any solution will do.",
		FR: "Il y a des solutions si et seulement si $d$ divise $c$ : on multiplie alors $u$ et $v$ par $c/d$. Toute solution convient.",
	}
	countTitle = text.T{EN: "The number of solutions with $x ≥ 0$ and $y ≥ 0$", FR: "Le nombre de solutions où $x ≥ 0$ et $y ≥ 0$"}
	countRule  = text.T{
		EN: "From one solution $(x, y)$, the others are $(x + kb/d, y - ka/d)$. Count the integers $k$ that make both at least $0$.",
		FR: "À partir d'une solution $(x, y)$, les autres sont $(x + kb/d, y - ka/d)$. Comptez les entiers $k$ qui rendent les deux positifs ou nuls.",
	}
	bothEnds   = text.T{EN: "One is missing. Both ends of the range of $k$ count, and $0$ is a natural number.", FR: "Il en manque une. Les deux bornes sur $k$ comptent, et $0$ est un entier naturel."}
	endLeftOut = work.NewSlip("end-left-out", text.T{EN: "One end of a range not counted", FR: "Une borne oubliée dans un décompte"})
)
