package fibonacci

import "ardoise/app/internal/notation/text"

// What all the methods share.
var (
	iterativeName = text.T{EN: "Iterative", FR: "Itérative"}
	memoName      = text.T{EN: "Memoised", FR: "Mémoïsée"}
	naiveName     = text.T{EN: "Naive", FR: "Naïve"}
	tooSlow       = text.T{EN: "The method “#1” is limited to $n ≤ #2$.", FR: "La méthode « #1 » est limitée à $n ≤ #2$."}
	conclusion    = text.T{EN: "So $F_{#1} = #2$.", FR: "Ainsi $F_{#1} = #2$."}
	additions     = text.Same("Additions")
	inAll         = text.T{EN: "($#1 = #2$ in all)", FR: "($#1 = #2$ en tout)"}
)

// The loop.
var (
	loopPlan = text.T{
		EN: "Each term is the sum of the two before it. We work up to $F_{#1}$, and only ever keep the last two.",
		FR: "Chaque terme est la somme des deux précédents. On monte jusqu'à $F_{#1}$ en ne gardant que les deux derniers.",
	}
	loopStart = text.T{EN: "By definition, $F_0 = 0$ and $F_1 = 1$.", FR: "Par définition, $F_0 = 0$ et $F_1 = 1$."}
	loopStep  = text.T{
		EN: "We add the last two terms: $F_{#1} = #2 + #3 = #4$. From now on $F_{#5}$ can be forgotten.",
		FR: "On additionne les deux derniers termes : $F_{#1} = #2 + #3 = #4$. On peut désormais oublier $F_{#5}$.",
	}
	loopEnd     = text.T{EN: "The loop never held more than two numbers.", FR: "La boucle n'a jamais gardé plus de deux entiers."}
	spiralTitle = text.T{EN: "Each square lies along the two before it", FR: "Chaque carré s'appuie sur les deux précédents"}
	spiralAlt   = text.T{EN: "A spiral of squares whose sides are the terms up to $F_{#1}$.", FR: "Une spirale de carrés dont les côtés sont les termes jusqu'à $F_{#1}$."}
)

// The two recursions.
var (
	naivePlan = text.T{
		EN: "We compute $F_{#1}$ straight from the definition: each call makes two others, down to $F_1$ and $F_0$, and remembers nothing.",
		FR: "On calcule $F_{#1}$ en suivant la définition : chaque appel en fait deux autres, jusqu'à $F_1$ et $F_0$, sans rien retenir.",
	}
	memoPlan = text.T{
		EN: "We compute $F_{#1}$ recursively, but write each result in a table, so that none is computed twice.",
		FR: "On calcule $F_{#1}$ récursivement, mais on note chaque résultat dans une table, pour ne jamais le recalculer.",
	}
	entering   = text.T{EN: "To find $#1$ we need $#2$, then $#3$.", FR: "Pour trouver $#1$, il faut $#2$, puis $#3$."}
	notInTable = text.T{EN: "$#1$ is not in the table yet, so we need $#2$, then $#3$.", FR: "$#1$ n'est pas encore dans la table : il faut $#2$, puis $#3$."}
	again      = text.T{
		EN: "$#1$ was found before, but not kept. We start it *all over again*, from $#2$ and $#3$.",
		FR: "$#1$ a déjà été calculé, mais pas conservé. On *recommence tout*, à partir de $#2$ et $#3$.",
	}
	baseCase = text.T{EN: "By definition $#1 = #2$: this call returns at once.", FR: "Par définition $#1 = #2$ : cet appel renvoie aussitôt sa valeur."}
	lookedUp = text.T{EN: "$#1 = #2$ is in the table: this call reads it, and makes no other.", FR: "$#1 = #2$ figure dans la table : cet appel le lit, et n'en fait aucun autre."}
	summing  = text.T{EN: "Both calls have returned, so $#1 = #2 + #3 = #4$.", FR: "Les deux appels sont terminés : $#1 = #2 + #3 = #4$."}
	noting   = text.T{EN: "We write it in the table.", FR: "On l'inscrit dans la table."}
	wasted   = text.T{EN: "It took #1 calls, for only #2 different terms.", FR: "Il a fallu #1 appels, pour seulement #2 termes distincts."}
	pruned   = text.T{
		EN: "It took #1 calls: the table has cut every repeated subtree down to a leaf.",
		FR: "Il a fallu #1 appels : la table a réduit chaque sous-arbre répété à une feuille.",
	}
	callsLabel  = text.T{EN: "Calls", FR: "Appels"}
	naiveTitle  = text.T{EN: "Dashed calls are repeats. A folded call shows its size.", FR: "En pointillé, les appels répétés. Un appel replié indique sa taille."}
	memoTitle   = text.T{EN: "Dashed calls are repeats, and stop there.", FR: "En pointillé, les appels répétés : on s'y arrête."}
	deepTitle   = text.T{EN: "⋮ Calls waiting above: #1", FR: "⋮ Appels en attente plus haut : #1"}
	treeAlt     = text.T{EN: "The call tree of $#1$.", FR: "L'arbre des appels de $#1$."}
	currentAlt  = text.T{EN: "The current call is $#1$, at depth #2.", FR: "L'appel en cours est $#1$, à la profondeur #2."}
	barsTitle   = text.T{EN: "How often each term has been called", FR: "Nombre d'appels de chaque terme"}
	barsAlt     = text.T{EN: "Calls so far, from $#1$ down to $F_0$: $#2$.", FR: "Nombre d'appels, de $#1$ à $F_0$ : $#2$."}
	memoryAlt   = text.T{EN: "The table is filled up to $T_{#1}$.", FR: "La table est remplie jusqu'à $T_{#1}$."}
	memoryTitle = text.T{EN: "The table", FR: "La table"}
)

// The fast powers, of the matrix and of φ.
var (
	firstBit   = text.T{EN: "The first bit of $#1$ is a $1$, so we start from $#2$ itself.", FR: "Le premier bit de $#1$ est un $1$ : on part de $#2$."}
	doubling   = text.T{EN: "The next bit doubles the exponent: we square $#1$.", FR: "Le bit suivant double l'exposant : on élève $#1$ au carré."}
	oneMore    = text.T{EN: "This bit is $1$, so we also multiply by $#1$.", FR: "Ce bit vaut $1$ : on multiplie encore par $#1$."}
	noBits     = text.T{EN: "The exponent is $0$, so the power is the identity, $#1$.", FR: "L'exposant est nul : la puissance est l'élément neutre, $#1$."}
	matrixPlan = text.T{
		EN: "The matrix $M$ sends $(F_{k-1}, F_k)$ to $(F_k, F_{k+1})$. So $F_{#1}$ is an entry of $M^{#1}$, which fast exponentiation finds in a few products.",
		FR: "La matrice $M$ envoie $(F_{k-1}, F_k)$ sur $(F_k, F_{k+1})$. On lit donc $F_{#1}$ dans $M^{#1}$, que l'exponentiation rapide calcule en quelques produits.",
	}
	matrixSquared = text.T{
		EN: "The top right entry becomes $#1 × #2 + #2 × #3 = #4$.",
		FR: "Le coefficient en haut à droite devient $#1 × #2 + #2 × #3 = #4$.",
	}
	matrixMultiplied = text.T{
		EN: "Each row $(u, v)$ becomes $(v, u + v)$, so the top right entry is $#1 + #2 = #3$.",
		FR: "Chaque ligne $(u, v)$ devient $(v, u + v)$ : le coefficient en haut à droite vaut $#1 + #2 = #3$.",
	}
	topRight       = text.T{EN: "We read the top right entry of $M^{#1}$.", FR: "On lit le coefficient en haut à droite de $M^{#1}$."}
	matrixProducts = text.T{EN: "Matrix products", FR: "Produits de matrices"}
	binetPlan      = text.T{
		EN: "Binet's formula needs $φ^{#1}$. We keep each power as $(p + q\\sqrt{5})/2$, with integers $p$ and $q$, so that nothing is rounded.",
		FR: "La formule de Binet demande $φ^{#1}$. On écrit chaque puissance $(p + q\\sqrt{5})/2$, avec $p$ et $q$ entiers : ainsi rien n'est arrondi.",
	}
	surdSquared = text.T{
		EN: "Then $p = (#1^2 + 5 × #2^2)/2 = #3$ and $q = #1 × #2 = #4$.",
		FR: "Il vient $p = (#1^2 + 5 × #2^2)/2 = #3$ et $q = #1 × #2 = #4$.",
	}
	surdMultiplied = text.T{
		EN: "Then $p = (#1 + 5 × #2)/2 = #3$ and $q = (#1 + #2)/2 = #4$.",
		FR: "Il vient $p = (#1 + 5 × #2)/2 = #3$ et $q = (#1 + #2)/2 = #4$.",
	}
	conjugating = text.T{
		EN: "Changing the sign of $\\sqrt{5}$ turns $φ$ into $ψ$, and preserves products. So $ψ^{#1}$ costs nothing more.",
		FR: "Changer le signe de $\\sqrt{5}$ transforme $φ$ en $ψ$ et respecte les produits : $ψ^{#1}$ ne coûte rien de plus.",
	}
	subtracting = text.T{
		EN: "In $φ^{#1} - ψ^{#1}$ the rational parts cancel, which leaves $#2\\sqrt{5}$.",
		FR: "Dans $φ^{#1} - ψ^{#1}$, les parties rationnelles se simplifient et il reste $#2\\sqrt{5}$.",
	}
	surdProducts = text.T{EN: "Products in Q(√5)", FR: "Produits dans Q(√5)"}
)

// The costs.
var (
	timeHead   = text.T{EN: "Operations", FR: "Opérations"}
	memoryHead = text.T{EN: "Integers kept", FR: "Entiers gardés"}
	ownCost    = text.T{EN: "*Time:* $#1$ operations. *Memory:* $#2$ integers.", FR: "*Temps :* $#1$ opérations. *Mémoire :* $#2$ entiers."}
	bothFast   = text.T{EN: "Matrix, Binet", FR: "Matrice, Binet"}
)
