package euclid

import (
	"ardoise/app/internal/lesson/work"
	"ardoise/app/internal/notation/text"
	"ardoise/core/euclid"
)

// The classic and centred methods.
var (
	opening = text.T{
		EN: "We want the gcd of $#1$ and $#2$. Each division will replace this pair by a smaller one with the same common divisors.",
		FR: "On cherche le pgcd de $#1$ et $#2$. Chaque division va remplacer ce couple par un plus petit, qui a les mêmes diviseurs communs.",
	}
	divide = text.T{
		EN: "Divide $#1$ by $#3$: the quotient is $#2$ and the remainder $#4$. So $\\gcd(#1, #3) = \\gcd(#3, #4)$.",
		FR: "On divise $#1$ par $#3$ : le quotient est $#2$ et le reste $#4$. Donc $\\gcd(#1, #3) = \\gcd(#3, #4)$.",
	}
	dividePolynomials = text.T{
		EN: "Divide $#1$ by $#3$: the quotient is $#2$ and the remainder $#4$, of lower degree. The gcd does not change.",
		FR: "On divise $#1$ par $#3$ : le quotient est $#2$ et le reste $#4$, de degré plus petit. Le pgcd ne change pas.",
	}
	onlySwaps = text.T{
		EN: "Divide $#1$ by $#3$: the quotient is $#2$ and all of $#1$ is left, so this division only swaps the two.",
		FR: "On divise $#1$ par $#3$ : le quotient est $#2$ et il reste $#1$. Cette division ne fait que les échanger.",
	}
	divideExactly = text.T{
		EN: "Divide $#1$ by $#3$: the quotient is $#2$ and the remainder is $#4$, so the divisions stop.",
		FR: "On divise $#1$ par $#3$ : le quotient est $#2$ et le reste vaut $#4$ ; les divisions s'arrêtent.",
	}
	lastIsGCD = text.T{
		EN: "The last non-zero remainder, $#1$, divides every remainder before it. It is the gcd.",
		FR: "Le dernier reste non nul, $#1$, divise tous les restes précédents : c'est le pgcd.",
	}
	lastToScale = text.T{
		EN: "The last non-zero remainder is $#1$. It is the gcd up to a unit.",
		FR: "Le dernier reste non nul est $#1$ : c'est le pgcd, à un inversible près.",
	}
	nothingToDivide = text.T{
		EN: "Everything divides $0$, so no division is needed: the common divisors are those of $#1$.",
		FR: "Tout élément divise $0$ : il n'y a aucune division à faire, les diviseurs communs sont ceux de $#1$.",
	}
	makeMonic = text.T{
		EN: "Multiply it by $#1$, the inverse of its leading coefficient, to make it monic: the gcd is $#2$.",
		FR: "On le multiplie par $#1$, l'inverse de son coefficient dominant, pour le rendre unitaire : le pgcd est $#2$.",
	}
	makePositive = text.T{
		EN: "By convention the gcd is positive: it is $#2$.",
		FR: "On prend le pgcd positif : c'est $#2$.",
	}
	divideCentred = text.T{
		EN: "The multiple of $#3$ nearest to $#1$ is $#2 × #3$. It leaves $#4$: at most half the divisor, ignoring signs.",
		FR: "Le multiple de $#3$ le plus proche de $#1$ est $#2 × #3$. Il reste $#4$ : au plus la moitié du diviseur, au signe près.",
	}
	centredBound = text.T{EN: "(at most $\\len b = #1$)", FR: "(au plus $\\len b = #1$)"}
)

// The binary method.
var (
	binaryOpening = text.T{
		EN: "We want the gcd of $#1$ and $#2$ without dividing: only subtractions, and halvings, which shift the bits.",
		FR: "On cherche le pgcd de $#1$ et $#2$ sans division : rien que des soustractions, et des décalages de bits.",
	}
	takeOutTwos = text.T{
		EN: "Both are multiples of $2^{#1}$. Set that factor aside: it will come back at the end.",
		FR: "Les deux sont multiples de $2^{#1}$. On met ce facteur de côté : il reviendra à la fin.",
	}
	swapToOdd = text.T{
		EN: "The method needs $v$ odd, so swap the two: $u = #1$ and $v = #2$.",
		FR: "Il faut que $v$ soit impair : on les échange, $u = #1$ et $v = #2$.",
	}
	startPair = text.T{
		EN: "Start from $u = #1$ and $v = #2$, which is odd.",
		FR: "On part de $u = #1$ et $v = #2$, qui est impair.",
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
	binaryBound     = text.T{EN: "(at most $\\len a + \\len b = #1$)", FR: "(au plus $\\len a + \\len b = #1$)"}
)

// The race between the three methods.
var (
	raceOpening = text.T{
		EN: "The three methods start from $#1$ and $#2$. Each line shows the pair that each one has reached.",
		FR: "Les trois méthodes partent de $#1$ et $#2$. Chaque ligne montre le couple atteint par chacune.",
	}
	raceStart = text.T{
		EN: "Signs are dropped, and the binary method takes out the common power of $2$ and makes its second number odd.",
		FR: "On oublie les signes ; la méthode binaire extrait la puissance de $2$ commune et met un nombre impair en second.",
	}
	raceRound = text.T{EN: "Step #1.", FR: "Étape #1."}
	reaches   = text.T{EN: "#1 reaches $#2$.", FR: "#1 : $#2$."}
	finishes  = text.T{EN: "#1 finishes at $#2$.", FR: "#1 : fin sur $#2$."}
	raceEnd   = text.T{
		EN: "All three find $#1$, in #2, #3 and #4 steps. A binary step is only a subtraction and a shift: far cheaper than a division.",
		FR: "Toutes trouvent $#1$, en #2, #3 et #4 étapes. Une étape binaire (soustraction et décalage) coûte bien moins qu'une division.",
	}
)

// What practice says.
var (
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
