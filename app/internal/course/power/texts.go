package power

import "ardoise/app/internal/notation/text"

// The sentences that the three methods share.
var (
	wanted   = text.T{EN: "We want $a^n = #1$.", FR: "On veut calculer $a^n = #1$."}
	reducing = text.T{EN: "We reduce modulo $m$ as we go.", FR: "On réduit modulo $m$ au fur et à mesure."}
	inverted = text.T{
		EN: "The exponent is negative, so we replace $a$ by its inverse, and $n$ by $#1$. Bézout's identity gives that inverse: $#2$.",
		FR: "L'exposant est négatif : on remplace $a$ par son inverse, et $n$ par $#1$. La relation de Bézout donne cet inverse : $#2$.",
	}
	emptyProduct = text.T{EN: "By convention $a^0 = 1$, even for $a = 0$. So $#1$.", FR: "Par convention $a^0 = 1$, même pour $a = 0$. Donc $#1$."}
	oneProduct   = text.T{EN: "We get $#1$, in #2 multiplication.", FR: "On obtient $#1$, en #2 multiplication."}
	manyProducts = text.T{EN: "We get $#1$, in #2 multiplications.", FR: "On obtient $#1$, en #2 multiplications."}
)

// The recursive method.
var (
	recursivePlan = text.T{
		EN: "We halve the exponent down to $1$, then come back up by squaring.",
		FR: "On divise l'exposant par $2$ jusqu'à $1$, puis on remonte par des carrés.",
	}
	halveEven = text.T{
		EN: "$#1 = 2 × #2$ is even, so $a^{#1} = y^2$ with $y = a^{#2}$. We first need $y$.",
		FR: "$#1 = 2 × #2$ est pair, donc $a^{#1} = y^2$ avec $y = a^{#2}$. Il faut d'abord calculer $y$.",
	}
	halveOdd = text.T{
		EN: "$#1 = 2 × #2 + 1$ is odd, so $a^{#1} = y^2 × a$ with $y = a^{#2}$. We first need $y$.",
		FR: "$#1 = 2 × #2 + 1$ est impair, donc $a^{#1} = y^2 × a$ avec $y = a^{#2}$. Il faut d'abord calculer $y$.",
	}
	bottom = text.T{
		EN: "The exponent is $1$, so there is nothing to compute: $a^1 = #1$. We can go back up.",
		FR: "L'exposant vaut $1$, il n'y a rien à calculer : $a^1 = #1$. On peut remonter.",
	}
	squareEven = text.T{
		EN: "We apply $a^{#1} = y^2$ to the value $y$ just found: $#2$.",
		FR: "On applique $a^{#1} = y^2$ à la valeur $y$ qu'on vient de trouver : $#2$.",
	}
	squareOdd = text.T{
		EN: "We apply $a^{#1} = y^2 × a$ to the value $y$ just found. First the square: $#2$.",
		FR: "On applique $a^{#1} = y^2 × a$ à la valeur $y$ qu'on vient de trouver. D'abord le carré : $#2$.",
	}
	timesBase  = text.T{EN: "Then we multiply by $a$, which gives $a^{#1}$: $#2$.", FR: "Puis on multiplie par $a$, ce qui donne $a^{#1}$ : $#2$."}
	stackLabel = text.T{EN: "Calls stacked", FR: "Appels empilés"}
	stackBound = text.T{EN: "(one for each bit of $n$: #1)", FR: "(un par bit de $n$ : #1)"}
)

// The iterative method.
var (
	iterativePlan = text.T{
		EN: "We square $a$ again and again, and keep the squares that match the $1$s of $n$ in binary.",
		FR: "On calcule les carrés successifs de $a$, et l'on garde ceux qui correspondent aux $1$ de $n$ en binaire.",
	}
	firstSquare = text.T{
		EN: "The letter $s$ will hold the squares, and $r$ the product of those that we keep. We start from $s = a = #1$ and $r = 1$.",
		FR: "On note $s$ le carré en cours, et $r$ le produit de ceux que l'on garde. On part de $s = a = #1$ et $r = 1$.",
	}
	nextSquare = text.T{EN: "Squaring $s$ gives $a^{#1}$: $#2$.", FR: "Le carré de $s$ donne $a^{#1}$ : $#2$."}
	skipped    = text.T{EN: "Bit #1 is $0$, so $r$ does not change.", FR: "Le bit #1 vaut $0$ : $r$ ne change pas."}
	firstTaken = text.T{
		EN: "Bit #1 is $1$, so we multiply $r$ by $s$. As $r$ was $1$, this costs nothing: $r = #2$.",
		FR: "Le bit #1 vaut $1$ : on multiplie $r$ par $s$. Comme $r$ valait $1$, cela ne coûte rien : $r = #2$.",
	}
	taken = text.T{EN: "Bit #1 is $1$, so we multiply $r$ by $s$: $#2$.", FR: "Le bit #1 vaut $1$, donc on multiplie $r$ par $s$ : $#2$."}
)

// The naive method.
var (
	naivePlan   = text.T{EN: "We multiply by $a$, one factor at a time.", FR: "On multiplie par $a$, un facteur à la fois."}
	firstFactor = text.T{EN: "The first factor costs nothing: $a^1 = #1$.", FR: "Le premier facteur ne coûte rien : $a^1 = #1$."}
	nextFactor  = text.T{EN: "We apply $a^{#1} = a × a^{#3}$: $#2$.", FR: "On applique $a^{#1} = a × a^{#3}$ : $#2$."}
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

	costsTitle   = text.T{EN: "The three methods on this exponent", FR: "Les trois méthodes pour cet exposant"}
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
	invertFirst = text.T{
		EN: "Start with the inverse of $a$, which then takes the place of $a$.",
		FR: "Commencez par l'inverse de $a$, qui prend ensuite la place de $a$.",
	}
	inverseRule = text.T{
		EN: "The inverse of $a$ is the class whose product with $a$ is $1$ modulo $m$. It exists only if $a$ and $m$ are coprime.",
		FR: "L'inverse de $a$ est la classe dont le produit par $a$ vaut $1$ modulo $m$. Il n'existe que si $a$ et $m$ sont premiers entre eux.",
	}
	bitRule = text.T{EN: "It is the bit of weight $2^{#1}$: bits are counted from the right.", FR: "C'est le bit de poids $2^{#1}$ : on compte les bits depuis la droite."}
)
