package fibonacci

import (
	"ardoise/app/internal/lesson/work"
	"ardoise/app/internal/notation/text"
)

// What all the methods share.
var (
	iterativeName = text.T{EN: "Iterative", FR: "Itérative"}
	memoName      = text.T{EN: "Memoised", FR: "Mémoïsée"}
	naiveName     = text.T{EN: "Naive", FR: "Naïve"}
	tooSlow       = text.T{EN: "The method “#1” is limited to $n ≤ #2$.", FR: "La méthode « #1 » est limitée à $n ≤ #2$."}
	conclusion    = text.T{EN: "So $#1 = #2$.", FR: "Ainsi $#1 = #2$."}
	additions     = text.Same("Additions")
	inAll         = text.T{EN: "($#1 = #2$ in all)", FR: "($#1 = #2$ en tout)"}
)

// The loop.
var (
	loopPlan = text.T{
		EN: "Each term is the sum of the two before it. We work up to $#1$, and only ever keep the last two.",
		FR: "Chaque terme est la somme des deux précédents. On monte jusqu'à $#1$ en ne gardant que les deux derniers.",
	}
	loopStart = text.T{EN: "The first two terms are given: $#1 = #2$ and $#3 = #4$.", FR: "Les deux premiers termes sont donnés : $#1 = #2$ et $#3 = #4$."}
	loopStep  = text.T{
		EN: "We add the last two terms: $#1 = #2 + #3 = #4$. From now on $#5$ can be forgotten.",
		FR: "On additionne les deux derniers termes : $#1 = #2 + #3 = #4$. On peut désormais oublier $#5$.",
	}
	loopEnd     = text.T{EN: "The loop never held more than two numbers.", FR: "La boucle n'a jamais gardé plus de deux entiers."}
	spiralTitle = text.T{EN: "Each square lies along the two before it", FR: "Chaque carré s'appuie sur les deux précédents"}
	spiralAlt   = text.T{EN: "A spiral of squares whose sides are the terms up to $F_{#1}$.", FR: "Une spirale de carrés dont les côtés sont les termes jusqu'à $F_{#1}$."}
)

// The two recursions.
var (
	naivePlan = text.T{
		EN: "We compute $#1$ straight from the definition: each call makes two others, down to $#2$ and $#3$, and remembers nothing.",
		FR: "On calcule $#1$ en suivant la définition : chaque appel en fait deux autres, jusqu'à $#2$ et $#3$, sans rien retenir.",
	}
	memoPlan = text.T{
		EN: "We compute $#1$ recursively, but write each result in a table, so that none is computed twice.",
		FR: "On calcule $#1$ récursivement, mais on note chaque résultat dans une table, pour ne jamais le recalculer.",
	}
	entering   = text.T{EN: "To find $#1$ we need $#2$, then $#3$.", FR: "Pour trouver $#1$, il faut $#2$, puis $#3$."}
	notInTable = text.T{EN: "$#1$ is not in the table yet, so we need $#2$, then $#3$.", FR: "$#1$ n'est pas encore dans la table : il faut $#2$, puis $#3$."}
	again      = text.T{
		EN: "$#1$ was found before, but not kept. We start it *all over again*, from $#2$ and $#3$.",
		FR: "$#1$ a déjà été calculé, mais pas conservé. On *recommence tout*, à partir de $#2$ et $#3$.",
	}
	baseCase = text.T{EN: "$#1 = #2$ is given: this call returns at once.", FR: "$#1 = #2$ est donné : cet appel renvoie aussitôt sa valeur."}
	lookedUp = text.T{EN: "$#1 = #2$ is in the table: this call reads it, and makes no other.", FR: "$#1 = #2$ figure dans la table : cet appel le lit, et n'en fait aucun autre."}
	summing  = text.T{EN: "Both calls have returned, so $#1 = #2 + #3 = #4$.", FR: "Les deux appels sont terminés : $#1 = #2 + #3 = #4$."}
	noting   = text.T{EN: "We write it in the table.", FR: "On l'inscrit dans la table."}
	wasted   = text.T{EN: "It took #1 calls, for only #2 different terms.", FR: "Il a fallu #1 appels, pour seulement #2 termes distincts."}
	pruned   = text.T{
		EN: "It took #1 calls: the table has cut every repeated subtree down to a leaf.",
		FR: "Il a fallu #1 appels : la table a réduit chaque sous-arbre répété à une feuille.",
	}
	callsLabel   = text.T{EN: "Calls", FR: "Appels"}
	callsHead    = text.T{EN: "calls", FR: "appels"}
	indexHead    = text.T{EN: "index", FR: "rang"}
	repeatsTitle = text.T{EN: "Dashed or hollow: a repeated call.", FR: "En pointillé ou en creux : un appel répété."}
	deepTitle    = text.T{EN: "⋮ Calls waiting above: #1", FR: "⋮ Appels en attente plus haut : #1"}
	treeAlt      = text.T{EN: "The call tree of $#1$.", FR: "L'arbre des appels de $#1$."}
	currentAlt   = text.T{EN: "The current call is $#1$, at depth #2.", FR: "L'appel en cours est $#1$, à la profondeur #2."}
	barsTitle    = text.T{EN: "How often each term has been called", FR: "Nombre d'appels de chaque terme"}
	barsAlt      = text.T{EN: "Calls so far, from $#1$ down to $#2$: $#3$.", FR: "Nombre d'appels, de $#1$ à $#2$ : $#3$."}
	memoryAlt    = text.T{EN: "The table is filled up to $T_{#1}$.", FR: "La table est remplie jusqu'à $T_{#1}$."}
	memoryTitle  = text.T{EN: "The table", FR: "La table"}
)

// The fast powers, of the matrix and of φ.
var (
	firstBit   = text.T{EN: "We read $#1$ in binary, from the left. Its first bit is $1$, so we start from $#2$ itself.", FR: "On lit $#1$ en binaire, de gauche à droite. Son premier bit vaut $1$ : on part de $#2$."}
	doubling   = text.T{EN: "The next bit doubles the exponent: we square $#1$.", FR: "Le bit suivant double l'exposant : on élève $#1$ au carré."}
	oneMore    = text.T{EN: "This bit is $1$, so we also multiply by $#1$.", FR: "Ce bit vaut $1$ : on multiplie encore par $#1$."}
	noBits     = text.T{EN: "The exponent is $0$, so $#1$ is the identity.", FR: "L'exposant est nul : $#1$ est l'élément neutre."}
	matrixPlan = text.T{
		EN: "The matrix $M$ sends $(F_{k-1}, F_k)$ to $(F_k, F_{k+1})$. So $#1$ is an entry of $M^{#2}$, which fast exponentiation finds in a few products.",
		FR: "La matrice $M$ envoie $(F_{k-1}, F_k)$ sur $(F_k, F_{k+1})$. On lit donc $#1$ dans $M^{#2}$, que l'exponentiation rapide calcule en quelques produits.",
	}
	matrixPlanFromStart = text.T{
		EN: "The matrix $M$ sends $(u_{k-1}, u_k)$ to $(u_k, u_{k+1})$. So $#1$ comes from $M^{#2}$, which fast exponentiation finds in a few products.",
		FR: "La matrice $M$ envoie $(u_{k-1}, u_k)$ sur $(u_k, u_{k+1})$. On tire donc $#1$ de $M^{#2}$, que l'exponentiation rapide calcule en quelques produits.",
	}
	matrixSquared = text.T{
		EN: "At the top right, row 1 times column 2 gives $#1 = #2$.",
		FR: "En haut à droite, la ligne 1 fois la colonne 2 donne $#1 = #2$.",
	}
	matrixMultiplied = text.T{
		EN: "Each row $(a, b)$ becomes $(b, a + b)$, so the top right entry is $#1 = #2$.",
		FR: "Chaque ligne $(a, b)$ devient $(b, a + b)$ : en haut à droite, on trouve $#1 = #2$.",
	}
	topRight       = text.T{EN: "We read the top right entry of $M^{#1}$.", FR: "On lit le coefficient en haut à droite de $M^{#1}$."}
	firstRow       = text.T{EN: "We multiply the first row of $M^{#1}$ by the column $(u_0, u_1)$.", FR: "On multiplie la première ligne de $M^{#1}$ par la colonne $(u_0, u_1)$."}
	matrixProducts = text.T{EN: "Matrix products", FR: "Produits de matrices"}
	binetPlan      = text.T{
		EN: `Binet's formula for $#1$ needs $φ^{#2}$. We keep each power as $(p + q\sqrt{5})/2$, with integers $p$ and $q$, so that nothing is rounded.`,
		FR: `Pour $#1$, la formule de Binet demande $φ^{#2}$. On écrit chaque puissance $(p + q\sqrt{5})/2$, avec $p$ et $q$ entiers : ainsi rien n'est arrondi.`,
	}
	expanding   = text.T{EN: "Expanding gives $p = #1 = #2$ and $q = #3 = #4$.", FR: "En développant, $p = #1 = #2$ et $q = #3 = #4$."}
	conjugating = text.T{
		EN: `Changing the sign of $\sqrt{5}$ turns $φ$ into $ψ$, and preserves products. So $ψ^{#1}$ costs nothing more.`,
		FR: `Changer le signe de $\sqrt{5}$ transforme $φ$ en $ψ$ et respecte les produits : $ψ^{#1}$ ne coûte rien de plus.`,
	}
	weighting = text.T{
		EN: `We multiply $φ^{#1}$ by $w$. Changing the sign of $\sqrt{5}$, which the bar stands for, then gives $\bar{w}ψ^{#1}$ at no cost.`,
		FR: `On multiplie $φ^{#1}$ par $w$. Changer le signe de $\sqrt{5}$, ce que note la barre, donne alors $\bar{w}ψ^{#1}$ sans calcul.`,
	}
	subtracting = text.T{
		EN: `In $#1$ the rational parts cancel, which leaves $#2\sqrt{5}$.`,
		FR: `Dans $#1$, les parties rationnelles se simplifient et il reste $#2\sqrt{5}$.`,
	}
)

// The costs.
var (
	costsMeaning = text.T{
		EN: "*The cost of each method.* An operation counts for one here, although the terms grow to about $7n/10$ bits. The golden ratio $φ$ is about 1.618.",
		FR: "*Le coût de chaque méthode.* Une opération compte ici pour un, bien que les termes atteignent environ $7n/10$ bits. Le nombre d'or $φ$ vaut environ 1,618.",
	}
	timeHead   = text.T{EN: "Operations", FR: "Opérations"}
	memoryHead = text.T{EN: "Integers kept", FR: "Entiers gardés"}
	bothFast   = text.T{EN: "Matrix, Binet", FR: "Matrice, Binet"}
)

// What practice says.
var (
	loopTask = text.T{EN: "Work out the terms one after another, up to $#1$.", FR: "Calculez les termes l'un après l'autre, jusqu'à $#1$."}
	treeTask = text.T{
		EN: "Work out what each call returns, up to $#1$: the tree shows your values.",
		FR: "Calculez ce que renvoie chaque appel, jusqu'à $#1$ : l'arbre reprend vos valeurs.",
	}
	matrixTask = text.T{EN: "Work out $M^{#2}$ by fast exponentiation, then $#1$.", FR: "Calculez $M^{#2}$ par exponentiation rapide, puis $#1$."}
	binetTask  = text.T{
		EN: `Work out $φ^{#2}$ by fast exponentiation, with each power $φ^k$ as $(p_k + q_k\sqrt{5})/2$, then $#1$.`,
		FR: `Calculez $φ^{#2}$ par exponentiation rapide, en écrivant chaque puissance $φ^k$ sous la forme $(p_k + q_k\sqrt{5})/2$, puis $#1$.`,
	}

	termTwice      = work.NewSlip("term-twice", text.T{EN: "The same term added twice", FR: "Le même terme ajouté deux fois"})
	entriesSquared = work.NewSlip("entries-squared", text.T{EN: "Each part squared by itself", FR: "Chaque partie élevée au carré séparément"})
	notHalved      = work.NewSlip("denominator-lost", text.T{EN: "The denominator 2 forgotten", FR: "Dénominateur 2 oublié"})
	wrongEntry     = work.NewSlip("wrong-entry", text.T{EN: "The wrong coefficient was read", FR: "Lecture du mauvais coefficient"})
)
