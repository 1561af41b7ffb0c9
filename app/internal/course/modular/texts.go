package modular

import (
	"ardoise/app/internal/lesson/work"
	"ardoise/app/internal/notation/text"
)

// The problem.
var (
	needsB = text.T{EN: "This operation needs a second operand. Type one here.", FR: "Cette opération demande un second opérande. Saisissez-le ici."}

	wantInverse = text.T{
		EN: "We want the inverse of $#1$ modulo $#2$: the class whose product with $#1$ is $1$. Bézout's identity will give it, if there is one.",
		FR: "On cherche l'inverse de $#1$ modulo $#2$ : la classe dont le produit par $#1$ vaut $1$. La relation de Bézout la donnera, si elle existe.",
	}
	wantQuotient = text.T{
		EN: "To divide by $#1$ modulo $#2$ is to multiply by its inverse, so we look for that first.",
		FR: "Diviser par $#1$ modulo $#2$, c'est multiplier par son inverse : on commence par le chercher.",
	}
	wantOther = text.T{
		EN: "We want $#1$ modulo $#2$: we compute with the remainders, then reduce the result.",
		FR: "On cherche $#1$ modulo $#2$ : on calcule sur les restes, puis on réduit le résultat.",
	}
	within = text.T{EN: "$#1$ in $#2$", FR: "$#1$ dans $#2$"}
)

// An inverse.
var (
	startRows = text.T{
		EN: "We run Euclid's algorithm on $r_0 = m$ and $r_1 = #1$. Beside each remainder $r_i$ we keep a $u_i$ such that $r_i ≡ u_i × #1$ modulo $m$.",
		FR: "On applique l'algorithme d'Euclide à $r_0 = m$ et $r_1 = #1$. À côté de chaque reste $r_i$, on note un $u_i$ tel que $r_i ≡ u_i × #1$ modulo $m$.",
	}
	nextRow = text.T{
		EN: "We divide: $#1$. With the same quotient, we apply $#2$.",
		FR: "On divise : $#1$. Avec le même quotient, on applique $#2$.",
	}
	lastRow = text.T{
		EN: "The division $#1$ is exact, so Euclid's algorithm stops.",
		FR: "La division $#1$ tombe juste : l'algorithme d'Euclide s'arrête.",
	}
	relation = text.T{
		EN: "The last non-zero remainder is the gcd, $d = #1$. Its row gives Bézout's identity $#2u + mv = d$, where $u = u_{#3}$.",
		FR: "Le dernier reste non nul est le pgcd, $d = #1$. Sa ligne donne la relation de Bézout $#2u + mv = d$, où $u = u_{#3}$.",
	}
	scaledRelation = text.T{
		EN: "Dividing row #3 by the leading coefficient of $r_{#3}$ gives the monic gcd $d = #1$, and Bézout's identity $#2u + mv = d$.",
		FR: "En divisant la ligne #3 par le coefficient dominant de $r_{#3}$, on obtient le pgcd unitaire $d = #1$ et la relation de Bézout $#2u + mv = d$.",
	}
	found = text.T{
		EN: "Modulo $m$ the identity reads $#1 ≡ 1$, so the inverse is the remainder of $u$, which is $#2$.",
		FR: "Modulo $m$, la relation s'écrit $#1 ≡ 1$ : l'inverse est donc le reste de $u$, soit $#2$.",
	}
	foundAsIs = text.T{
		EN: "Modulo $m$ the identity reads $#1 ≡ 1$, so the inverse is $u$.",
		FR: "Modulo $m$, la relation s'écrit $#1 ≡ 1$ : l'inverse est donc $u$.",
	}
	solutionsAnyway = text.T{
		EN: "The quotient does not exist. The congruence $#1$ has solutions all the same, since the gcd $#2$ divides $#3$.",
		FR: "Le quotient n'existe pas. La congruence $#1$ a pourtant des solutions, car le pgcd $#2$ divise $#3$.",
	}
	noSolutionEither = text.T{
		EN: "The congruence $#1$ has no solution either, since the gcd $#2$ does not divide $#3$.",
		FR: "La congruence $#1$ n'a pas de solution non plus, car le pgcd $#2$ ne divise pas $#3$.",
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

// An expression.
var (
	needsExpression   = text.T{EN: "Type an expression, such as 3^4444 + 4^3333.", FR: "Saisissez une expression, par exemple 3^4444 + 4^3333."}
	takeExample       = text.T{EN: "Take this one", FR: "Prendre celle-ci"}
	tooManyOperations = text.T{EN: "An expression is limited to #1 operations.", FR: "Une expression est limitée à #1 opérations."}
	badExponent       = text.T{
		EN: "Each exponent must be an integer of at most #1 digits, and $#2$ is not.",
		FR: "Chaque exposant doit être un entier d'au plus #1 chiffres, ce qui n'est pas le cas de $#2$.",
	}
	notComputable = text.T{
		EN: "Ardoise cannot compute $#1$: it must be an integer of at most #2 digits.",
		FR: "Ardoise ne peut pas calculer $#1$ : ce doit être un entier d'au plus #2 chiffres.",
	}
	modulusTooLong = text.T{EN: "The modulus of an expression is limited to #1 digits.", FR: "Le module d'une expression est limité à #1 chiffres."}
	wantExpression = text.T{
		EN: "We want $#1$ modulo $m = #2$. We replace each part by its remainder as soon as it is computed, so the numbers stay small.",
		FR: "On cherche $#1$ modulo $m = #2$. On remplace chaque morceau par son reste dès qu'il est calculé : les nombres restent petits.",
	}
	reduceNumber   = text.T{EN: "We replace $#1$ by its remainder: $#2$.", FR: "On remplace $#1$ par son reste : $#2$."}
	reduceComputed = text.T{
		EN: "We compute the integer $#1 = #3$, and replace it by its remainder: $#2$.",
		FR: "On calcule l'entier $#1 = #3$, et on le remplace par son reste : $#2$.",
	}
	onRemainders = text.T{EN: "For $#1$, we compute with the remainders: $#2$.", FR: "Pour $#1$, on calcule sur les restes : $#2$."}
	raisedFast   = text.T{
		EN: "For $#1$, fast exponentiation gives $#2$. The base may be reduced modulo $m$, but not the exponent.",
		FR: "Pour $#1$, l'exponentiation rapide donne $#2$. On peut réduire la base modulo $m$, mais pas l'exposant.",
	}
	timesInverse = text.T{
		EN: "For $#1$, we multiply by the inverse of $#3$, which is $#4$: $#2$.",
		FR: "Pour $#1$, on multiplie par l'inverse de $#3$, qui vaut $#4$ : $#2$.",
	}
	meaningless = text.T{
		EN: `For $#1$ we need the inverse of $#2$, but $\gcd(#2, #3) = #4$. There is none, so the expression has *no value* modulo $#3$.`,
		FR: `Pour $#1$, il faudrait l'inverse de $#2$, or $\gcd(#2, #3) = #4$. Il n'existe pas : l'expression n'a *pas de valeur* modulo $#3$.`,
	}
	noValue        = text.T{EN: "No value: $#1$ has no inverse modulo $#2$", FR: "Pas de valeur : $#1$ n'a pas d'inverse modulo $#2$"}
	nextPart       = text.T{EN: "the next part", FR: "le morceau suivant"}
	wholeValue     = text.T{EN: "Nothing is left to compute: $#1$.", FR: "Il ne reste rien à calculer : $#1$."}
	expressionTask = text.T{
		EN: "Work out each part modulo $m$, from the remainders of the parts before it.",
		FR: "Calculez chaque morceau modulo $m$, à partir des restes des morceaux précédents.",
	}
	needsUnit = text.T{
		EN: "One can divide modulo $m$ only by an integer that is coprime to $m$.",
		FR: "On ne peut diviser modulo $m$ que par un entier premier avec $m$.",
	}
	exponentReduced = work.NewSlip("exponent-reduced", text.T{EN: "Exponent reduced modulo m", FR: "Exposant réduit modulo m"})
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
