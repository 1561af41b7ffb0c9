package power

import "ardoise/app/internal/notation/text"

// The sentences that the three methods share.
var (
	wanted   = text.T{EN: "We want $#1$.", FR: "On veut calculer $#1$."}
	reducing = text.T{EN: "Every product will be reduced modulo $#1$.", FR: "Chaque produit sera réduit modulo $#1$."}
	inverted = text.T{
		EN: "The exponent is negative, so we raise the inverse to the power $#1$. Bézout's identity $#2 × #3 + #4 × #5 = 1$ gives that inverse: $#6$.",
		FR: "L'exposant est négatif : on élève l'inverse à la puissance $#1$. La relation de Bézout $#2 × #3 + #4 × #5 = 1$ donne cet inverse, $#6$.",
	}
	emptyProduct = text.T{
		EN: "An empty product is $1$, whatever the base, even $0$. So $#1$.",
		FR: "Un produit vide vaut $1$, quelle que soit la base, même $0$. Donc $#1$.",
	}
	oneProduct   = text.T{EN: "So $#1$, in #2 multiplication.", FR: "Ainsi $#1$, en #2 multiplication."}
	manyProducts = text.T{EN: "So $#1$, in #2 multiplications.", FR: "Ainsi $#1$, en #2 multiplications."}
)

// The recursive method.
var (
	recursivePlan = text.T{
		EN: "We halve the exponent down to $1$, then come back up by squaring.",
		FR: "On divise l'exposant par $2$ jusqu'à $1$, puis on remonte par des carrés.",
	}
	halveEven = text.T{
		EN: "$#1 = 2 × #2$ is even, so $a^{#1}$ is the square of $a^{#2}$. This call waits for the next.",
		FR: "$#1 = 2 × #2$ est pair : $a^{#1}$ est le carré de $a^{#2}$. Cet appel attend le suivant.",
	}
	halveOdd = text.T{
		EN: "$#1 = 2 × #2 + 1$ is odd, so $a^{#1}$ is the square of $a^{#2}$, times $a$. This call waits for the next.",
		FR: "$#1 = 2 × #2 + 1$ est impair : $a^{#1}$ est le carré de $a^{#2}$, multiplié par $a$. Cet appel attend le suivant.",
	}
	bottom     = text.T{EN: "The exponent is $1$, so the call returns at once: $a^1 = #1$.", FR: "L'exposant vaut $1$ : l'appel renvoie aussitôt $a^1 = #1$."}
	squareEven = text.T{
		EN: "Back in the call on $#1$, we square what was returned: $#2$. The exponent is even, so that is $a^{#1}$.",
		FR: "De retour dans l'appel sur $#1$, on élève au carré : $#2$. L'exposant étant pair, c'est $a^{#1}$.",
	}
	squareOdd = text.T{
		EN: "Back in the call on $#1$, we square what was returned: $#2$.",
		FR: "De retour dans l'appel sur $#1$, on élève au carré : $#2$.",
	}
	timesBase = text.T{
		EN: "The exponent $#1$ is odd, so one more factor $a$ is needed: $#2$.",
		FR: "L'exposant $#1$ est impair, donc on multiplie encore par $a$ : $#2$.",
	}
	callHead   = text.T{EN: "call", FR: "appel"}
	stackLabel = text.T{EN: "Calls stacked", FR: "Appels empilés"}
	stackBound = text.Same(`($\len n = #1$)`)
)

// The iterative method.
var (
	iterativePlan = text.T{
		EN: "We square $a$ again and again, and keep the squares that the exponent's bits call for.",
		FR: "On calcule les carrés successifs de $a$, et l'on garde ceux que désignent les bits de l'exposant.",
	}
	firstSquare = text.T{EN: "We start from $r = 1$ and $s = a = #1$.", FR: "On part de $r = 1$ et $s = a = #1$."}
	nextSquare  = text.T{EN: "Squaring $s$ gives $a^{#1}$: $#2$.", FR: "Le carré de $s$ donne $a^{#1}$ : $#2$."}
	skipped     = text.T{EN: "Bit #1 is $0$, so $r$ does not change.", FR: "Le bit #1 vaut $0$ : $r$ ne change pas."}
	firstTaken  = text.T{
		EN: "Bit #1 is $1$, so we multiply $r$ by $s$. As $r$ was $1$, this costs nothing: $r = #2$.",
		FR: "Le bit #1 vaut $1$ : on multiplie $r$ par $s$. Comme $r$ valait $1$, cela ne coûte rien : $r = #2$.",
	}
	taken = text.T{EN: "Bit #1 is $1$, so we multiply $r$ by $s$: $#2$.", FR: "Le bit #1 vaut $1$, donc on multiplie $r$ par $s$ : $#2$."}
)

// The naive method.
var (
	naivePlan   = text.T{EN: "We multiply by $a$, one factor at a time.", FR: "On multiplie par $a$, un facteur à la fois."}
	firstFactor = text.T{EN: "The first factor costs nothing: $a^1 = #1$.", FR: "Le premier facteur ne coûte rien : $a^1 = #1$."}
	nextFactor  = text.T{EN: "One more factor gives $a^{#1}$: $#2$.", FR: "Un facteur de plus donne $a^{#1}$ : $#2$."}
	naiveCount  = text.T{EN: "($n - 1 = #1$ in all)", FR: "($n - 1 = #1$ en tout)"}
)

// What the methods cost.
var (
	recursiveCost = text.T{
		EN: "*Time:* one or two products for each bit. *Memory:* one call for each bit.",
		FR: "*Temps :* un ou deux produits par bit. *Mémoire :* un appel par bit.",
	}
	iterativeCost = text.T{
		EN: "*Time:* one or two products for each bit. *Memory:* only $r$ and $s$.",
		FR: "*Temps :* un ou deux produits par bit. *Mémoire :* seulement $r$ et $s$.",
	}
	naiveCost = text.T{
		EN: "*Time:* twice as long for each extra bit. *Memory:* only $r$.",
		FR: "*Temps :* il double à chaque bit de plus. *Mémoire :* seulement $r$.",
	}

	timeHead     = text.T{EN: "Time (products)", FR: "Temps (produits)"}
	memoryHead   = text.T{EN: "Memory (values)", FR: "Mémoire (valeurs)"}
	productsHead = text.T{EN: "Products", FR: "Produits"}
	valuesHead   = text.T{EN: "Values kept", FR: "Valeurs gardées"}
	fastBound    = text.T{EN: "(at most $2⌊\\log_2 n⌋ = #1$)", FR: "(au plus $2⌊\\log_2 n⌋ = #1$)"}
)

// What practice says.
var (
	recursiveTask = text.T{EN: "From the deepest call up: square, and multiply by $a$ if the exponent is odd.", FR: "Du dernier appel au premier : élevez au carré, et multipliez par $a$ si l'exposant est impair."}
	iterativeTask = text.T{
		EN: "Read the bits of the exponent from the right. Square $s$ on each row, and multiply $r$ by it if the bit is $1$.",
		FR: "Lisez les bits de l'exposant depuis la droite. Élevez $s$ au carré à chaque ligne, et multipliez $r$ par $s$ si le bit vaut $1$.",
	}
	naiveTask   = text.T{EN: "Multiply by $a$, one row at a time.", FR: "Multipliez par $a$, ligne après ligne."}
	reduceEach  = text.T{EN: "Reduce each value modulo $m$.", FR: "Réduisez chaque valeur modulo $m$."}
	invertFirst = text.T{EN: "Start with the inverse of $a$, which takes its place.", FR: "Commencez par l'inverse de $a$, qui prend sa place."}
	inverseRule = text.T{
		EN: "The inverse is the $x$ with $ax ≡ 1 \\pmod{m}$. It exists if $a$ and $m$ are coprime.",
		FR: "L'inverse est le $x$ tel que $ax ≡ 1 \\pmod{m}$. Il existe si $a$ et $m$ sont premiers entre eux.",
	}
	bitRule = text.T{EN: "It is the bit of weight $2^{#1}$: bits are counted from the right.", FR: "C'est le bit de poids $2^{#1}$ : on compte les bits depuis la droite."}
)
