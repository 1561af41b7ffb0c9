package order

import (
	"ardoise/app/internal/lesson/work"
	"ardoise/app/internal/notation/text"
)

// What is refused.
var (
	tooLong    = text.T{EN: `The modulus may have #1 digits at most.`, FR: `Le module doit avoir au plus #1 chiffres.`}
	tooTall    = text.T{EN: `The tower $n$ may have #1 floors at most.`, FR: `La tour $n$ doit avoir au plus #1 étages.`}
	unfactored = text.T{
		EN: `Finding the cycle takes the prime factors of $m$ and of $φ(m)$, and here they are too large to find. Any modulus up to $10^{12}$ will do.`,
		FR: `Pour trouver le cycle, il faut les facteurs premiers de $m$ et de $φ(m)$, ici trop grands pour être trouvés. Tout module jusqu'à $10^{12}$ convient.`,
	}
)

// The sentences that find the cycle.
var (
	opening = text.T{
		EN: `We follow the powers of $a = #1$ modulo $m = #2$. There are only $m$ remainders, so one of them must come back.`,
		FR: `On suit les puissances de $a = #1$ modulo $m = #2$. Il n'y a que $m$ restes : l'un d'eux reviendra forcément.`,
	}
	powerOpening = text.T{
		EN: `We want $a^n$ modulo $m = #2$, for $a = #1$. The remainders of the powers repeat, so we first look for their cycle.`,
		FR: `On cherche $a^n$ modulo $m = #2$, pour $a = #1$. Les restes des puissances se répètent : cherchons d'abord leur cycle.`,
	}
	reducing = text.T{EN: `Modulo $m$, the base may be replaced by its remainder.`, FR: `Modulo $m$, on peut remplacer la base par son reste.`}
	start    = text.T{
		EN: `Let $u_k$ be the remainder of $a^k$ modulo $m$. Since $a^0 = 1$, we start from $u_0 = #1$.`,
		FR: `Notons $u_k$ le reste de $a^k$ modulo $m$. Comme $a^0 = 1$, on part de $u_0 = #1$.`,
	}
	next      = text.T{EN: `Each power is the one before times $a$: $#1$.`, FR: `Chaque puissance est la précédente multipliée par $a$ : $#1$.`}
	metBefore = text.T{EN: `We have *met this remainder before*: it is $u_{#1}$.`, FR: `Ce reste est *déjà apparu* : c'est $u_{#1}$.`}
	unitCycle = text.T{
		EN: `The powers are back at the start, so they repeat in a cycle of length $L = #1$. This is the *order* of $#2$ modulo $#3$.`,
		FR: `Les puissances sont revenues au départ : elles se répètent en un cycle de longueur $L = #1$. C'est l'*ordre* de $#2$ modulo $#3$.`,
	}
	tailedCycle = text.T{
		EN: `From the exponent $T = #1$ on, the powers repeat in a cycle of length $L = #2$. They never return to $1$, so $a$ has *no order*.`,
		FR: `À partir de l'exposant $T = #1$, les puissances forment un cycle de longueur $L = #2$. Elles ne reviennent pas à $1$ : $a$ n'a *pas d'ordre*.`,
	}
	fermat = text.T{
		EN: `As $#1$ is prime and does not divide $a$, *Fermat's theorem* gives $#2^{#3} ≡ 1 \pmod{#1}$.`,
		FR: `Comme $#1$ est premier et ne divise pas $a$, le *théorème de Fermat* donne $#2^{#3} ≡ 1 \pmod{#1}$.`,
	}
	euler = text.T{
		EN: `As $a$ is coprime to $#2$, *Euler's theorem* gives $#1^{φ(m)} = #1^{#3} ≡ 1 \pmod{#2}$.`,
		FR: `Comme $a$ est premier avec $#2$, le *théorème d'Euler* donne $#1^{φ(m)} = #1^{#3} ≡ 1 \pmod{#2}$.`,
	}
	eulerOnDivisor = text.T{
		EN: `As $φ(m)$ is a multiple of $φ(c)$, *Euler's theorem* gives $#1^{#3} ≡ 1 \pmod{#2}$.`,
		FR: `Comme $φ(m)$ est multiple de $φ(c)$, le *théorème d'Euler* donne $#1^{#3} ≡ 1 \pmod{#2}$.`,
	}
	orderDivides   = text.T{EN: `So the order divides $φ(m)$, the number of invertible classes.`, FR: `L'ordre divise donc $φ(m)$, le nombre de classes inversibles.`}
	searchDivisors = text.T{EN: `The cycle is long, but its length $L$ must divide this exponent.`, FR: `Le cycle est long, mais sa longueur $L$ divise cet exposant.`}
	split          = text.T{
		EN: `The largest divisor of $m$ coprime to $a$ is $c = #1$. From the exponent $T = #2$ on, $m/c$ divides the powers, so we work modulo $c$.`,
		FR: `Le plus grand diviseur de $m$ premier avec $a$ est $c = #1$. Dès l'exposant $T = #2$, $m/c$ divise les puissances : on travaille modulo $c$.`,
	}
	lowering = text.T{
		EN: `We know that $L$ divides $#1$. We take out the prime factor $#2$, and try the exponent $#3$.`,
		FR: `On sait que $L$ divise $#1$. On retire le facteur premier $#2$, et on essaie l'exposant $#3$.`,
	}
	divides       = text.T{EN: `The power is $1$, so $L$ divides $#1$.`, FR: `La puissance vaut $1$, donc $L$ divise $#1$.`}
	doesNotDivide = text.T{EN: `The power is not $1$, so $L$ does not divide $#1$.`, FR: `La puissance ne vaut pas $1$ : $L$ ne divise pas $#1$.`}
	searchedOrder = text.T{
		EN: `No more prime factors can be taken out. So the *order* of $#2$ modulo $#3$ is $L = #1$.`,
		FR: `On ne peut plus retirer aucun facteur premier. L'*ordre* de $#2$ modulo $#3$ est donc $L = #1$.`,
	}
	searchedTail = text.T{
		EN: `No more prime factors can be taken out, so $L = #1$. Modulo $m$ the powers never return to $1$: $a$ has *no order*.`,
		FR: `On ne peut plus retirer aucun facteur premier, donc $L = #1$. Modulo $m$, les puissances ne reviennent pas à $1$ : $a$ n'a *pas d'ordre*.`,
	}
	allZero = text.T{
		EN: `Since $c = 1$, every power from the exponent $T$ on is $0$ modulo $m$: the cycle has length $L = 1$, and $a$ has *no order*.`,
		FR: `Comme $c = 1$, les puissances sont nulles modulo $m$ dès l'exposant $T$ : le cycle est de longueur $L = 1$, et $a$ n'a *pas d'ordre*.`,
	}
)

// The sentences that reduce the exponent.
var (
	noNegativePower = text.T{
		EN: `A negative power is a power of the inverse. But $a$ has no inverse modulo $m$, so $a^n$ *does not exist*.`,
		FR: `Une puissance négative est une puissance de l'inverse. Or $a$ n'est pas inversible modulo $m$ : $a^n$ *n'existe pas*.`,
	}
	climbing = text.T{
		EN: `The exponent matters modulo $#1$, and it is itself a power of $#2$. Modulo $#1$, those powers have a cycle of length $#3$.`,
		FR: `L'exposant compte modulo $#1$, et c'est lui-même une puissance de $#2$. Modulo $#1$, ces puissances ont un cycle de longueur $#3$.`,
	}
	afterTail  = text.T{EN: `It starts at the exponent $#1$.`, FR: `Il commence à l'exposant $#1$.`}
	wholeTurns = text.T{
		EN: `A whole turn of the cycle changes nothing, so we replace the exponent by its remainder modulo the length $#1$.`,
		FR: `Un tour complet du cycle ne change rien : on remplace l'exposant par son reste modulo la longueur $#1$.`,
	}
	turnsPastTail = text.T{
		EN: `We take whole turns of length $#1$ off the exponent, but keep it at least $#2$, so as to stay on the cycle.`,
		FR: `On retire à l'exposant des tours complets de longueur $#1$, sans descendre sous $#2$, pour rester sur le cycle.`,
	}
	inTail = text.T{
		EN: `This exponent is so small that the cycle has not begun, so it cannot be reduced.`,
		FR: `Cet exposant est si petit que le cycle n'a pas commencé : on ne peut pas le réduire.`,
	}
	exponentBelow = text.T{
		EN: `With the exponent $#1$, this power is $#2$ modulo $#3$. It is the exponent of the floor below.`,
		FR: `Avec l'exposant $#1$, cette puissance vaut $#2$ modulo $#3$. C'est l'exposant de l'étage du dessous.`,
	}
	conclusion = text.T{
		EN: `The exponent $#1$ gives the same power as $n$. So the remainder of $a^n$ modulo $#3$ is $#2$.`,
		FR: `L'exposant $#1$ donne la même puissance que $n$. Le reste de $a^n$ modulo $#3$ est donc $#2$.`,
	}
)

// The words on the board.
var (
	noPower      = text.T{EN: `This power does not exist`, FR: `Cette puissance n'existe pas`}
	pictureTitle = text.T{EN: `Each arrow multiplies by $#1$`, FR: `Chaque flèche multiplie par $#1$`}
	pictureAlt   = text.T{EN: `The powers of $#1$ modulo $#2$ found so far, each joined to the next.`, FR: `Les puissances de $#1$ modulo $#2$ déjà trouvées, chacune reliée à la suivante.`}
)

// What practice says.
var (
	task = text.T{
		EN: `Compute the powers, then give the length $L$ of their cycle and, if it is not $0$, the exponent $T$ at which it starts. #1`,
		FR: `Calculez les puissances, puis donnez la longueur $L$ de leur cycle et, s'il n'est pas nul, l'exposant $T$ où il commence. #1`,
	}
	withPower = text.T{EN: `Then reduce the exponent, and find the power.`, FR: `Réduisez ensuite l'exposant, et trouvez la puissance.`}

	firstToReturn    = text.T{EN: `start of the cycle`, FR: `début du cycle`}
	cycleLength      = text.T{EN: `length of the cycle`, FR: `longueur du cycle`}
	walkReason       = text.T{EN: `Multiply the previous remainder by $a$.`, FR: `On multiplie le reste précédent par $a$.`}
	testReason       = text.T{EN: `Use fast exponentiation.`, FR: `On utilise l'exponentiation rapide.`}
	tailReason       = text.T{EN: `It is the first exponent whose remainder comes back later.`, FR: `C'est le premier exposant dont le reste revient plus loin.`}
	orderReason      = text.T{EN: `It is the least exponent $k ≥ 1$ for which the power is $1$.`, FR: `C'est le plus petit exposant $k ≥ 1$ pour lequel la puissance vaut $1$.`}
	lengthReason     = text.T{EN: `It is the number of steps that a remainder of the cycle takes to come back.`, FR: `C'est le nombre de pas que met un reste du cycle pour revenir.`}
	smallPowerReason = text.T{EN: `The reduced exponent gives the same power.`, FR: `L'exposant réduit donne la même puissance.`}
	comesBackSooner  = text.T{EN: `The powers do repeat after so many steps, but already sooner.`, FR: `Les puissances se répètent bien après autant de pas, mais aussi plus tôt.`}

	addedBase     = work.NewSlip("base-added", text.T{EN: "Added instead of multiplied", FR: "Addition au lieu d'une multiplication"})
	notLeast      = work.NewSlip("order-multiple", text.T{EN: "A multiple of the cycle's length", FR: "Multiple de la longueur du cycle"})
	wrongModulus  = work.NewSlip("exponent-modulus", text.T{EN: "Exponent reduced modulo m, not modulo the order", FR: "Exposant réduit modulo m, et non modulo l'ordre"})
	tailForgotten = work.NewSlip("tail-forgotten", text.T{EN: "Exponent reduced to before the cycle", FR: "Exposant ramené avant le cycle"})
)
