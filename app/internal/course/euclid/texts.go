package euclid

import (
	"ardoise/app/internal/lesson/work"
	"ardoise/app/internal/notation/text"
	"ardoise/core/euclid"
)

// The classic and centred methods.
var (
	opening = text.T{
		EN: `If $a = qb + r$, then $\gcd(a, b) = \gcd(b, r)$. So to find the gcd we divide again and again, until the remainder is $0$.`,
		FR: `Si $a = qb + r$, alors $\gcd(a, b) = \gcd(b, r)$. Pour trouver le pgcd, on enchaîne donc les divisions, jusqu'à un reste nul.`,
	}
	divide = text.T{
		EN: `We divide $#1$ by $#2$. A division keeps the gcd, so we now want that of the divisor and the remainder, $\gcd(#2, #3)$.`,
		FR: `On divise $#1$ par $#2$. Une division conserve le pgcd : on cherche maintenant celui du diviseur et du reste, $\gcd(#2, #3)$.`,
	}
	dividePolynomials = text.T{
		EN: "The divisor has degree $#1$, and leaves a remainder of degree $#2$. A division keeps the gcd, so we go on with these two.",
		FR: "Le diviseur, de degré $#1$, laisse un reste de degré $#2$. Une division conserve le pgcd : on continue avec ces deux polynômes.",
	}
	onlySwaps = text.T{
		EN: "The quotient is $#1$, so the remainder is the dividend itself: this division only swaps the two.",
		FR: "Le quotient est $#1$, donc le reste est le dividende lui-même : cette division ne fait que les échanger.",
	}
	divideExactly = text.T{
		EN: "This division is exact: its remainder is $#1$. So the divisions stop.",
		FR: "Cette division tombe juste : son reste est $#1$. Les divisions s'arrêtent.",
	}
	lastIsGCD = text.T{
		EN: "The gcd is the last non-zero remainder, which is also the last divisor: $#1$.",
		FR: "Le pgcd est le dernier reste non nul, qui est aussi le dernier diviseur : $#1$.",
	}
	lastToScale = text.T{
		EN: "The common divisors are the divisors of the last non-zero remainder. That is a gcd, but not yet in the agreed form.",
		FR: "Les diviseurs communs sont les diviseurs du dernier reste non nul. C'est un pgcd, mais pas encore sous la forme convenue.",
	}
	nothingToDivide = text.T{
		EN: "Everything divides $0$, so no division is needed: the common divisors are those of $#1$.",
		FR: "Tout élément divise $0$ : il n'y a aucune division à faire, les diviseurs communs sont ceux de $#1$.",
	}
	makeMonic = text.T{
		EN: "The gcd is taken monic, that is, with leading coefficient $1$. So we multiply by $#1$.",
		FR: "On prend le pgcd unitaire, c'est-à-dire de coefficient dominant $1$. On multiplie donc par $#1$.",
	}
	dropSigns = text.T{
		EN: "Signs do not change the divisors, so we work with the absolute values, $#1$ and $#2$.",
		FR: "Le signe ne change pas les diviseurs : on travaille avec les valeurs absolues, $#1$ et $#2$.",
	}
	divideGaussians = text.T{
		EN: "We round each part of the exact quotient, $#1$, to get $#2$. The remainder has a smaller norm than the divisor: $#3 < #4$.",
		FR: "On arrondit chaque partie du quotient exact, $#1$, d'où $#2$. Le reste a une norme plus petite que le diviseur : $#3 < #4$.",
	}
	turn = text.T{
		EN: "We take the gcd whose real part is positive and whose imaginary part is not negative. So we multiply by the unit $#1$.",
		FR: "On prend le pgcd de partie réelle strictement positive et de partie imaginaire positive ou nulle. On multiplie donc par l'inversible $#1$.",
	}
	makePositive = text.T{
		EN: "By convention the gcd is positive: it is $#2$.",
		FR: "On prend le pgcd positif : c'est $#2$.",
	}
	divideCentred = text.T{
		EN: "We take the multiple of $#2$ nearest to $#1$. So the remainder, $#3$, is at most half the divisor in absolute value.",
		FR: "On prend le multiple de $#2$ le plus proche de $#1$. Ainsi le reste, $#3$, vaut au plus la moitié du diviseur en valeur absolue.",
	}
)

// The binary method.
var (
	binaryOpening = text.T{
		EN: "We find the gcd with subtractions and halvings alone. In binary, halving only shifts the bits.",
		FR: "On cherche le pgcd avec seulement des soustractions et des divisions par $2$. En binaire, celles-ci décalent simplement les bits.",
	}
	takeOutTwos = text.T{
		EN: "The largest power of $2$ that divides both is $2^{#1}$. We set it aside: it will come back at the end.",
		FR: "La plus grande puissance de $2$ qui divise les deux nombres est $2^{#1}$. On la met de côté : elle reviendra à la fin.",
	}
	swapToOdd = text.T{
		EN: "The method works on a pair $(u, v)$ with $v$ odd. So we swap the two numbers: $u = #1$ and $v = #2$.",
		FR: "La méthode travaille sur un couple $(u, v)$ où $v$ est impair. On échange donc les deux nombres : $u = #1$ et $v = #2$.",
	}
	startPair = text.T{
		EN: "The method works on a pair $(u, v)$ with $v$ odd. We start from $u = #1$ and $v = #2$.",
		FR: "La méthode travaille sur un couple $(u, v)$ où $v$ est impair. On part de $u = #1$ et $v = #2$.",
	}
	cases = map[euclid.Case]text.T{
		euclid.Even: {
			EN: "$u = #1$ is even and $v$ is odd, so $2$ is not a common factor: halve $u$, which gives $#3$.",
			FR: "$u = #1$ est pair et $v$ est impair : $2$ n'est pas un facteur commun. On divise $u$ par $2$, ce qui donne $#3$.",
		},
		euclid.OddGreater: {
			EN: "Both are odd and $u > v$, so their difference is even: $u$ becomes $(#1 - #2)/2 = #3$.",
			FR: "Les deux sont impairs et $u > v$ : leur différence est paire, et $u$ devient $(#1 - #2)/2 = #3$.",
		},
		euclid.OddSmaller: {
			EN: "Both are odd and $u < v$: $u$ becomes $(#2 - #1)/2 = #3$, and $v$ takes the smaller one, $#1$.",
			FR: "Les deux sont impairs et $u < v$ : $u$ devient $(#2 - #1)/2 = #3$, et $v$ reçoit le plus petit, $#1$.",
		},
	}
	pairIsEqual = text.T{EN: "Now $u = v = #1$, which is their gcd.", FR: "On a $u = v = #1$ : c'est leur pgcd."}
	putTwosBack = text.T{EN: "Putting back the factor set aside gives the gcd, $#1$.", FR: "On rétablit le facteur mis de côté : le pgcd est $#1$."}
	inBinary    = text.T{EN: "$#1$ in binary", FR: "$#1$ en binaire"}

	iterationsLabel = text.T{EN: "Iterations", FR: "Itérations"}
)

// The race between the three methods.
var (
	raceOpening = text.T{
		EN: "The three methods start from the same two numbers. Each line will show the pair that each one has reached.",
		FR: "Les trois méthodes partent des deux mêmes nombres. Chaque ligne montrera le couple atteint par chacune.",
	}
	raceStart = text.T{
		EN: "The three methods drop the signs, which do not change the gcd.",
		FR: "Les trois méthodes oublient les signes, sans effet sur le pgcd.",
	}
	binaryStart = text.T{
		EN: "The binary one also sets aside any common power of $2$, and puts an odd number second.",
		FR: "La binaire met aussi de côté la puissance de $2$ commune, et place un impair en second.",
	}
	raceRound = text.T{EN: "Each method that is still running makes its step #1.", FR: "Chaque méthode encore en course fait son étape #1."}
	finishes  = text.T{EN: "The method “#1” has finished.", FR: "La méthode « #1 » a fini."}
	raceEnd   = text.T{
		EN: "All three find $#1$. They take #2, #3 and #4 steps; but a binary step, a subtraction and a shift, costs far less than a division.",
		FR: "Toutes trouvent $#1$. Nombres d'étapes : #2, #3 et #4 ; mais une étape binaire (soustraction et décalage) coûte bien moins qu'une division.",
	}
)

// Further values, and the lcm.
var (
	tooManyValues  = text.T{EN: "There can be at most #1 further values.", FR: "On peut ajouter au plus #1 autres valeurs."}
	severalOpening = text.T{
		EN: `The gcd of several values is found two at a time: $\gcd(a, b, c) = \gcd(\gcd(a, b), c)$.`,
		FR: `Le pgcd de plusieurs valeurs se calcule de proche en proche : $\gcd(a, b, c) = \gcd(\gcd(a, b), c)$.`,
	}
	nextValue = text.T{
		EN: "The values are taken in one at a time: we now want the gcd of the next one and of the gcd found so far.",
		FR: "On prend les valeurs une à une : on cherche maintenant le pgcd de la suivante et du pgcd déjà trouvé.",
	}
	lastIsGCDOfAll = text.T{
		EN: "Every value has been taken in, so the gcd of them all is the last one found, $#1$.",
		FR: "Toutes les valeurs ont servi : leur pgcd est le dernier trouvé, $#1$.",
	}
	lcmOpening = text.T{
		EN: "The least common multiple, or lcm, of two values is their product divided by their gcd. So we first find the gcd.",
		FR: "Le plus petit multiple commun, ou ppcm, de deux valeurs est leur produit divisé par leur pgcd. On commence donc par le pgcd.",
	}
	gcdForLCM = text.T{
		EN: "The lcm too takes the values one at a time. We need the gcd of the next one and of the lcm so far: Euclid's algorithm gives $#1$.",
		FR: "Le ppcm aussi prend les valeurs une à une. Il faut le pgcd de la suivante et du ppcm déjà trouvé : l'algorithme d'Euclide donne $#1$.",
	}
	integerLCM = text.T{
		EN: "The lcm of two integers is their product, without its sign, divided by their gcd.",
		FR: "Le ppcm de deux entiers est leur produit, sans son signe, divisé par leur pgcd.",
	}
	polynomialLCM = text.T{
		EN: "For the lcm, we divide the first polynomial by the gcd, multiply by the second, and make the result monic.",
		FR: "Pour le ppcm, on divise le premier polynôme par le pgcd, on multiplie par le second, et l'on rend le résultat unitaire.",
	}
	gaussianLCM = text.T{
		EN: "For the lcm, we divide the first value by the gcd and multiply by the second, then by a unit, as for a gcd.",
		FR: "Pour le ppcm, on divise la première valeur par le pgcd, on multiplie par la seconde, puis par un inversible, comme pour un pgcd.",
	}
	lcmOfZero = text.T{EN: "The only multiple of $0$ is $0$, so the lcm is $0$.", FR: "Le seul multiple de $0$ est $0$ : le ppcm est donc $0$."}
)

// What practice says.
var (
	gaussianTask = text.T{
		EN: `Do the divisions, rounding each part of a quotient to the nearest integer (down on a tie), then give the gcd with $\Re > 0$ and $\Im ≥ 0$.`,
		FR: `Effectuez les divisions en arrondissant chaque partie du quotient à l'entier le plus proche (vers le bas en cas d'égalité), puis donnez le pgcd avec $\Re > 0$ et $\Im ≥ 0$.`,
	}
	severalTask = text.T{EN: "Go on in the same way with each further value.", FR: "Continuez de même avec chacune des autres valeurs."}
	lcmTask     = text.T{EN: "Then give the lcm.", FR: "Donnez enfin le ppcm."}
	gcdWithZero = text.T{
		EN: "The gcd of $0$ and a number is the absolute value of that number.",
		FR: "Le pgcd de $0$ et d'un nombre est la valeur absolue de ce nombre.",
	}
	euclidTask  = text.T{EN: "Do the divisions until the remainder is zero, then give the gcd.", FR: "Effectuez les divisions jusqu'à un reste nul, puis donnez le pgcd."}
	centredTask = text.T{
		EN: "Do the divisions with the remainder nearest to zero (the positive one on a tie), then give the gcd.",
		FR: "Effectuez les divisions avec le reste le plus proche de zéro (le positif en cas d'égalité), puis donnez le pgcd.",
	}
	zeroTask   = text.T{EN: "No step is needed: give the gcd.", FR: "Il n'y a aucune étape à effectuer : donnez le pgcd."}
	raceTask   = text.T{EN: "The three methods are practised one at a time: this is the classic one. #1", FR: "On s'exerce à une méthode à la fois : voici la méthode classique. #1"}
	binaryTask = text.T{
		EN: "Halve and subtract, one iteration per row, until $u = v$; then give the gcd.",
		FR: "Divisez par 2 et soustrayez, une itération par ligne, jusqu'à $u = v$ ; donnez ensuite le pgcd.",
	}
	binaryRule = text.T{
		EN: "If $u$ is even: $(u/2, v)$. If it is odd: half the difference, then the smaller of the two.",
		FR: "Si $u$ est pair : $(u/2, v)$. S'il est impair : la moitié de la différence, puis le plus petit des deux.",
	}
	twosBack = text.T{EN: "The gcd is the last $u$, times any power of 2 set aside.", FR: "Le pgcd est le dernier $u$, multiplié par la puissance de 2 éventuellement mise de côté."}

	notHalved     = work.NewSlip("not-halved", text.T{EN: "Difference not halved", FR: "Différence non divisée par 2"})
	twosForgotten = work.NewSlip("twos-forgotten", text.T{EN: "Common power of 2 forgotten", FR: "Puissance de 2 commune oubliée"})
)
