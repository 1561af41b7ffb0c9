package bezout

import "ardoise/app/internal/notation/text"

// What the three methods all say.
var (
	opening = text.T{
		EN: "We want the gcd $d$ of $#1$ and $#2$, with $u$ and $v$ such that $au + bv = d$.",
		FR: "On cherche le pgcd $d$ de $#1$ et $#2$, ainsi que $u$ et $v$ tels que $au + bv = d$.",
	}
	divide   = text.T{EN: "Divide $#1$ by $#3$: the quotient is $#2$ and the remainder $#4$.", FR: "On divise $#1$ par $#3$ : le quotient est $#2$ et le reste $#4$."}
	lastIsD  = text.T{EN: "So the gcd is $d = #1$, with $u = #2$ and $v = #3$.", FR: "Le pgcd est donc $d = #1$, avec $u = #2$ et $v = #3$."}
	notYetD  = text.T{EN: "It gives $#1$, with the coefficients $#2$ and $#3$.", FR: "On obtient $#1$, avec les coefficients $#2$ et $#3$."}
	putSigns = text.T{
		EN: "Restore the signs of $a$ and $b$. When one changes sign, so does its coefficient: $u = #1$ and $v = #2$.",
		FR: "On rend à $a$ et $b$ leur signe. Quand l'un change de signe, son coefficient aussi : $u = #1$ et $v = #2$.",
	}
	makeMonic = text.T{
		EN: "Multiply both sides by $#3$, so that the gcd $#4$ is monic: $u = #1$ and $v = #2$.",
		FR: "On multiplie les deux membres par $#3$ pour que le pgcd $#4$ soit unitaire : $u = #1$ et $v = #2$.",
	}
	goalTitle = text.T{EN: "To find: $d$, $u$ and $v$", FR: "À trouver : $d$, $u$ et $v$"}
)

// The table.
var (
	tablePlan   = text.T{EN: "Each row of the table will write a remainder in that form.", FR: "Chaque ligne du tableau écrira un reste sous cette forme."}
	tableSource = text.T{EN: "Read the row of the last non-zero remainder.", FR: "On lit la ligne du dernier reste non nul."}
	firstRows   = text.T{
		EN: "The first two rows are immediate: $#1 = 1 × r_0 + 0 × r_1$ and $#2 = 0 × r_0 + 1 × r_1$.",
		FR: "Les deux premières lignes sont immédiates : $#1 = 1 × r_0 + 0 × r_1$ et $#2 = 0 × r_0 + 1 × r_1$.",
	}
	newRow  = text.T{EN: "This starts row #1.", FR: "On commence la ligne #1."}
	lastRow = text.T{EN: "This row is the last.", FR: "Cette ligne sera la dernière."}
	nextX   = text.T{
		EN: "The entry two above, minus the quotient times the one above: $x_{#1} = #2 - #3 × #4 = #5$.",
		FR: "L'avant-dernier terme, moins le quotient fois le dernier : $x_{#1} = #2 - #3 × #4 = #5$.",
	}
	nextY = text.T{
		EN: "Likewise $y_{#1} = #2 - #3 × #4 = #5$. The row is complete, and $r_{#1} = x_{#1} r_0 + y_{#1} r_1$ still holds.",
		FR: "De même $y_{#1} = #2 - #3 × #4 = #5$. La ligne est complète, et l'on a encore $r_{#1} = x_{#1} r_0 + y_{#1} r_1$.",
	}
)

// Its invariants.
var (
	rowTitle        = text.T{EN: "On every row, $r_k = x_k r_0 + y_k r_1$", FR: "Sur chaque ligne, $r_k = x_k r_0 + y_k r_1$"}
	growthTitle     = text.T{EN: "The signs of $x_k$ alternate, and $|x_k|$ never decreases after row 1", FR: "Les signes des $x_k$ alternent, et $|x_k|$ croît dès la ligne 1"}
	invariantsTitle = text.T{EN: "The invariants.", FR: "Les invariants."}
	constantTitle   = text.T{EN: "$(-1)^k (r_k x_{k+1} - r_{k+1} x_k)$ is constant", FR: "$(-1)^k (r_k x_{k+1} - r_{k+1} x_k)$ est constant"}
	state           = text.T{
		EN: "$(a_{#1}, x_{#1}, y_{#1})$ is row #1, and $(b_{#1}, z_{#1}, t_{#1})$ is row #2",
		FR: "$(a_{#1}, x_{#1}, y_{#1})$ : ligne #1 ; $(b_{#1}, z_{#1}, t_{#1})$ : ligne #2",
	}
	stateTitle = text.T{
		EN: "Two rows form a state: $a_i = x_i a + y_i b$, $b_i = z_i a + t_i b$",
		FR: "Deux lignes forment un état : $a_i = x_i a + y_i b$, $b_i = z_i a + t_i b$",
	}
)

// Back-substitution.
var (
	divisionsTitle = text.T{EN: "The divisions", FR: "Les divisions"}
	backPlan       = text.T{EN: "We run Euclid's algorithm, then work back through its divisions.", FR: "On déroule l'algorithme d'Euclide, puis on le remonte."}
	backSource     = text.T{EN: "Only the two starting values are left.", FR: "Il ne reste que les deux éléments de départ."}
	nothingToClimb = text.T{EN: "One of the two divides the other: there is nothing to substitute.", FR: "L'un des deux divise l'autre : il n'y a rien à remonter."}
	divisionsEnd   = text.T{EN: "The divisions stop here.", FR: "Les divisions s'arrêtent là."}
	isolate        = text.T{
		EN: "Start from the division that leaves the last non-zero remainder, and isolate it: $#1 = #2 - #3 × #4$.",
		FR: "On part de la division qui donne le dernier reste non nul, et on isole ce reste : $#1 = #2 - #3 × #4$.",
	}
	substitute = text.T{
		EN: "The previous division gives $#1 = #2 - #3 × #4$. Substitute this for $#1$, without multiplying out.",
		FR: "La division précédente donne $#1 = #2 - #3 × #4$. On remplace $#1$ par cette expression, sans effectuer les produits.",
	}
	regroup = text.T{
		EN: "Regroup: $#1$ has the coefficient $#2$, and that of $#3$ becomes $#4 - #5 × #2 = #6$.",
		FR: "On regroupe : $#1$ a pour coefficient $#2$, et celui de $#3$ devient $#4 - #5 × #2 = #6$.",
	}
)

// The recursion.
var (
	recursivePlan   = text.T{EN: "Each call will ask the same question about a smaller pair.", FR: "Chaque appel va poser la même question pour un couple plus petit."}
	recursiveSource = text.T{EN: "The first call has returned, and the stack is empty.", FR: "Le premier appel a rendu son résultat : la pile est vide."}
	call            = text.T{
		EN: "Since $#1$, this call keeps the quotient $#2$ and waits for the answer for $(#3, #4)$.",
		FR: "Comme $#1$, cet appel retient le quotient $#2$ et attend la réponse pour $(#3, #4)$.",
	}
	base = text.T{
		EN: "Here $b = 0$, and $#1 = 1 × #1 + 0 × 0$: this call returns $(#1, 1, 0)$ at once, and the stack starts to unwind.",
		FR: "Ici $b = 0$ et $#1 = 1 × #1 + 0 × 0$ : cet appel renvoie aussitôt $(#1, 1, 0)$, et l'on commence à dépiler.",
	}
	unwind = text.T{
		EN: "Call #1 receives $u' = #2$ and $v' = #3$. It returns $u = v'$ and $v = u' - qv' = #2 - #4 × #3 = #5$.",
		FR: "L'appel #1 reçoit $u' = #2$ et $v' = #3$. Il renvoie $u = v'$ et $v = u' - qv' = #2 - #4 × #3 = #5$.",
	}
	depthLabel  = text.T{EN: "Calls on the stack", FR: "Appels dans la pile"}
	depthBound  = text.T{EN: "(at most the number of divisions + 1)", FR: "(au plus le nombre de divisions + 1)"}
	stackTitle  = text.T{EN: "The call stack", FR: "La pile des appels"}
	stackAlt    = text.T{EN: "A stack of height #1. The call on top is $#2$.", FR: "Une pile de hauteur #1. L'appel au sommet est $#2$."}
	moreBelow   = text.T{EN: "and #1 more below", FR: "et #1 de plus en dessous"}
	deeperCalls = text.T{EN: "⋮ down to call #1", FR: "⋮ jusqu'à l'appel #1"}
)

// What follows from the relation.
var (
	minimalTitle = text.T{EN: "The minimal pair, with $\\gcd(u, v) = 1$", FR: "Le couple minimal, avec $\\gcd(u, v) = 1$"}
	minimal      = text.T{
		EN: "This pair is the minimal one: $|u| ≤ ⌊|b|/2d⌋ = #1$ and $|v| ≤ ⌊|a|/2d⌋ = #2$. Also, $u$ and $v$ are coprime, since $u(a/d) + v(b/d) = 1$.",
		FR: "Ce couple est minimal : $|u| ≤ ⌊|b|/2d⌋ = #1$ et $|v| ≤ ⌊|a|/2d⌋ = #2$. De plus $u$ et $v$ sont premiers entre eux, car $u(a/d) + v(b/d) = 1$.",
	}
	lowestDegrees = text.T{
		EN: "No other pair has such low degrees: $\\deg u < \\deg b - \\deg d = #1$ and $\\deg v < \\deg a - \\deg d = #2$.",
		FR: "C'est le seul couple de degrés aussi bas : $\\deg u < \\deg b - \\deg d = #1$ et $\\deg v < \\deg a - \\deg d = #2$.",
	}
	allPairsTitle = text.T{EN: "All solutions of $au + bv = d$, for $k ∈ #1$", FR: "Toutes les solutions de $au + bv = d$, pour $k ∈ #1$"}
	equationTitle = text.T{EN: "The equation $ax + by = #1$", FR: "L'équation $ax + by = #1$"}
	familyTitle   = text.T{EN: "All its solutions, for $k ∈ #1$", FR: "Toutes ses solutions, pour $k ∈ #1$"}
	noSolution    = text.T{EN: "$#1$: *no solution*", FR: "$#1$ : *pas de solution*"}

	allPairs = text.T{
		EN: "Adding $b/d = #1$ to $u$ and subtracting $a/d = #2$ from $v$ does not change $au + bv$. Multiples of this shift give all the solutions.",
		FR: "Ajouter $b/d = #1$ à $u$ et retrancher $a/d = #2$ à $v$ ne change pas $au + bv$. Les multiples de ce décalage donnent toutes les solutions.",
	}
	divides = text.T{
		EN: "Now for $ax + by = #1$. The gcd $#2$ divides $c$, with quotient $#3$, so there are solutions.",
		FR: "Passons à $ax + by = #1$. Le pgcd $#2$ divise $c$, avec pour quotient $#3$ : il y a des solutions.",
	}
	doesNotDivide = text.T{
		EN: "The gcd $#2$ divides every $ax + by$, but it does not divide $#1$: the equation $ax + by = c$ has *no solution*.",
		FR: "Le pgcd $#2$ divise tous les $ax + by$, mais ne divise pas $#1$ : l'équation $ax + by = c$ n'a *pas de solution*.",
	}
	scaleUp = text.T{
		EN: "Multiply Bézout's identity by $#1$: one solution is $x = #2$, $y = #3$.",
		FR: "On multiplie la relation de Bézout par $#1$ : une solution particulière est $x = #2$, $y = #3$.",
	}
	family = text.T{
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
	withEquation = text.T{EN: "#1 End with a solution of $ax + by = c$. #2", FR: "#1 Terminez par une solution de $ax + by = c$. #2"}

	rowRule      = text.T{EN: "Take the row two above, minus $q$ times the row above.", FR: "On prend la ligne située deux rangs plus haut, moins $q$ fois la précédente."}
	climbRule    = text.T{EN: "After the pair $(u', v')$ comes $(v', u' - qv')$.", FR: "Après le couple $(u', v')$ vient $(v', u' - qv')$."}
	deepestCall  = text.T{EN: "The call on $(a, 0)$ returns $u = 1$ and $v = 0$.", FR: "L'appel sur $(a, 0)$ renvoie $u = 1$ et $v = 0$."}
	equationRule = text.T{
		EN: "There are solutions if $d$ divides $c$: multiply $u$ and $v$ by $c/d$. Any solution will do.",
		FR: "Il y a des solutions si $d$ divise $c$ : on multiplie $u$ et $v$ par $c/d$. Toute solution convient.",
	}
)
