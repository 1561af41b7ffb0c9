package modular

import "ardoise/app/internal/notation/text"

// The problem.
var (
	needsB = text.T{EN: "This operation needs a second operand. Type one here.", FR: "Cette opération demande un second opérande. Saisissez-le ici."}

	wantInverse = text.T{
		EN: "We want the inverse of $#1$ in $#2$: the class whose product with $#1$ is $1$. Bézout's identity will give it, if there is one.",
		FR: "On cherche l'inverse de $#1$ dans $#2$ : la classe dont le produit par $#1$ vaut $1$. La relation de Bézout la donnera, si elle existe.",
	}
	wantQuotient = text.T{
		EN: "To divide by $#1$ in $#2$ is to multiply by its inverse, so we look for that first.",
		FR: "Diviser par $#1$ dans $#2$, c'est multiplier par son inverse : on commence par le chercher.",
	}
	wantOther = text.T{
		EN: "We want $#1$ in $#2$: we compute with the remainders, then reduce the result.",
		FR: "On cherche $#1$ dans $#2$ : on calcule sur les restes, puis on réduit le résultat.",
	}
	within = text.T{EN: "$#1$ in $#2$", FR: "$#1$ dans $#2$"}
)

// An inverse.
var (
	startRows = text.T{
		EN: "We run Euclid's algorithm on $r_0 = #2$ and $r_1 = #1$. Beside each remainder $r_i$ we keep a $u_i$ such that $r_i ≡ u_i × #1$, starting from $u_0 = 0$ and $u_1 = 1$.",
		FR: "On applique l'algorithme d'Euclide à $r_0 = #2$ et $r_1 = #1$. À côté de chaque reste $r_i$, on note un $u_i$ tel que $r_i ≡ u_i × #1$, en partant de $u_0 = 0$ et $u_1 = 1$.",
	}
	nextRow = text.T{
		EN: "We divide: $#1$. With this quotient $q_{#3}$, we apply $#4$: $#2$.",
		FR: "On divise : $#1$. Avec ce quotient $q_{#3}$, on applique $#4$ : $#2$.",
	}
	lastRow = text.T{
		EN: "The division $#1 = #2 × #3$ is exact, so Euclid's algorithm stops.",
		FR: "La division $#1 = #2 × #3$ tombe juste : l'algorithme d'Euclide s'arrête.",
	}
	relation = text.T{
		EN: "The last non-zero remainder is the gcd, $d = #2$. Its row gives Bézout's identity $#3u + mv = d$, with $u = #1$.",
		FR: "Le dernier reste non nul est le pgcd, $d = #2$. Sa ligne donne la relation de Bézout $#3u + mv = d$, avec $u = #1$.",
	}
	scaledRelation = text.T{
		EN: "We multiply the row of the last non-zero remainder by $#4$, to get the monic gcd $d = #2$. This gives Bézout's identity $#3u + mv = d$, with $u = #1$.",
		FR: "On multiplie par $#4$ la ligne du dernier reste non nul, pour obtenir le pgcd unitaire $d = #2$. D'où la relation de Bézout $#3u + mv = d$, avec $u = #1$.",
	}
	found = text.T{
		EN: "Modulo $m$ the identity reads $#1 × #2 ≡ 1$, so the inverse is the class of $#2$, that is, $#3$.",
		FR: "Modulo $m$, la relation s'écrit $#1 × #2 ≡ 1$ : l'inverse est la classe de $#2$, c'est-à-dire $#3$.",
	}
	foundAsIs = text.T{
		EN: "Modulo $m$ the identity reads $#1 × #2 ≡ 1$, so the inverse is $#3$.",
		FR: "Modulo $m$, la relation s'écrit $#1 × #2 ≡ 1$ : l'inverse est $#3$.",
	}
)

// A sum, a difference or a product.
var (
	combined = map[string]text.T{
		"add": {EN: "We add the remainders in $#1$: $#2$.", FR: "On additionne les restes dans $#1$ : $#2$."},
		"sub": {EN: "We subtract the remainders in $#1$: $#2$.", FR: "On soustrait les restes dans $#1$ : $#2$."},
		"mul": {EN: "We multiply the remainders in $#1$: $#2$.", FR: "On multiplie les restes dans $#1$ : $#2$."},
		"div": {EN: "It remains to multiply $a$ by this inverse. In $#1$, $#2$.", FR: "Il reste à multiplier $a$ par cet inverse. Dans $#1$, $#2$."},
	}
	inRange = text.T{
		EN: "$#1$ is already between $0$ and $m - 1$: there is nothing to reduce.",
		FR: "$#1$ est déjà compris entre $0$ et $m - 1$ : il n'y a rien à réduire.",
	}
	lowDegree = text.T{
		EN: "The degree of $#1$ is already below that of the modulus: there is nothing to reduce.",
		FR: "Le degré de $#1$ est déjà plus petit que celui du module : il n'y a rien à réduire.",
	}
	overflow = text.T{
		EN: "The sum is at least $m$, but less than $2m$, so we subtract $m$ once: $#1 - #2 = #3$.",
		FR: "La somme est au moins égale à $m$, sans atteindre $2m$ : on retranche une fois $m$, $#1 - #2 = #3$.",
	}
	underflow = text.T{
		EN: "The difference is negative, but greater than $-m$, so we add $m$ once: $#1 + #2 = #3$.",
		FR: "La différence est négative, sans descendre jusqu'à $-m$ : on ajoute une fois $m$, $#1 + #2 = #3$.",
	}
	divided = text.T{
		EN: "We divide by the modulus, and keep only the remainder: $#1$.",
		FR: "On divise par le module, et l'on ne garde que le reste : $#1$.",
	}

	additions      = text.T{EN: "Additions and subtractions", FR: "Additions et soustractions"}
	additionsInK   = text.T{EN: "Additions in K", FR: "Additions dans K"}
	longOperations = text.T{EN: "Products and divisions", FR: "Produits et divisions"}
)

// What practice says.
var (
	operationTask = text.T{EN: "Compute with the reduced operands, then reduce the result modulo $m$.", FR: "Calculez avec les opérandes réduits, puis réduisez le résultat modulo $m$."}
	inversionTask = text.T{
		EN: "Run Euclid's algorithm on $m$ and $#1$, keeping $r_i ≡ u_i #1$, and give the inverse of $#1$. #2 #3",
		FR: "Appliquez l'algorithme d'Euclide à $m$ et $#1$, en gardant $r_i ≡ u_i #1$, et donnez l'inverse de $#1$. #2 #3",
	}
	thenMultiply = text.T{EN: "Then multiply $a$ by it.", FR: "Multipliez ensuite $a$ par cet inverse."}
	notYet       = text.T{EN: "This is the result before it is reduced.", FR: "C'est le résultat avant réduction."}
	reducedEarly = text.T{
		EN: "You have already reduced it modulo $#2$: before that, $#1$.",
		FR: "Vous l'avez déjà réduit modulo $#2$ : avant cela, $#1$.",
	}
	unitRule = text.T{
		EN: "There is an inverse only if the gcd is $1$. It is then read on the row of the last non-zero remainder.",
		FR: "L'inverse n'existe que si le pgcd vaut $1$. On le lit alors sur la ligne du dernier reste non nul.",
	}
)
