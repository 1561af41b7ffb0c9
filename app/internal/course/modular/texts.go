package modular

import "ardoise/app/internal/notation/text"

// The problem.
var (
	needsB = text.T{EN: "This operation needs a second operand. Type one here.", FR: "Cette opération demande un second opérande. Saisissez-le ici."}

	wantInverse = text.T{
		EN: "We want the class $x$ such that $#1 × x ≡ 1$ in $#2$. Bézout's identity will give it, if there is one.",
		FR: "On cherche la classe $x$ telle que $#1 × x ≡ 1$ dans $#2$. La relation de Bézout la donnera, si elle existe.",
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
		EN: "Each row will satisfy $r_i ≡ u_i × #1$ modulo $#2$. The first two do, with $u_0 = 0$ and $u_1 = 1$.",
		FR: "Chaque ligne vérifiera $r_i ≡ u_i × #1$ modulo $#2$. C'est le cas des deux premières, avec $u_0 = 0$ et $u_1 = 1$.",
	}
	nextRow = text.T{
		EN: "We divide: $#1$. The same quotient gives $#2$.",
		FR: "On divise : $#1$. Le même quotient donne $#2$.",
	}
	lastRow = text.T{
		EN: "The division $#1 = #2 × #3$ is exact, so Euclid's algorithm stops.",
		FR: "La division $#1 = #2 × #3$ tombe juste : l'algorithme d'Euclide s'arrête.",
	}
	relation = text.T{
		EN: "The row of the last non-zero remainder gives Bézout's identity, with $u = #1$ and the gcd $d = #2$.",
		FR: "La ligne du dernier reste non nul donne la relation de Bézout, avec $u = #1$ et le pgcd $d = #2$.",
	}
	scaledRelation = text.T{
		EN: "We multiply the row of the last non-zero remainder by $#3$, to make it monic. That is Bézout's identity, with $u = #1$ and $d = #2$.",
		FR: "On multiplie par $#3$ la ligne du dernier reste non nul, pour le rendre unitaire. C'est la relation de Bézout, avec $u = #1$ et $d = #2$.",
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
		"div": {EN: "We multiply $a$ by the inverse of $b$, in $#1$: $#2$.", FR: "On multiplie $a$ par l'inverse de $b$, dans $#1$ : $#2$."},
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
		EN: "The sum has gone once round the clock. One subtraction is enough, with no division: $#1 - #2 = #3$.",
		FR: "La somme a fait un tour de cadran. Une soustraction suffit, sans division : $#1 - #2 = #3$.",
	}
	underflow = text.T{
		EN: "The difference is negative. Adding the modulus once is enough, with no division: $#1 + #2 = #3$.",
		FR: "La différence est négative. Il suffit d'ajouter une fois le module, sans division : $#1 + #2 = #3$.",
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
	notYet       = text.T{EN: "Do not reduce yet.", FR: "Ne réduisez pas encore."}
	unitRule     = text.T{
		EN: "There is an inverse if the gcd is $1$. Read it from the row of the last non-zero remainder.",
		FR: "L'inverse existe si le pgcd vaut $1$. On le lit sur la ligne du dernier reste non nul.",
	}
)
