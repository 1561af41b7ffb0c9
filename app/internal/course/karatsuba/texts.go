package karatsuba

import (
	"ardoise/app/internal/lesson/work"
	"ardoise/app/internal/notation/text"
)

// The sentences of the steps.
var (
	tooLong = text.T{
		EN: "The limit here is #1 digits in base #2. Take a shorter number, or a larger base.",
		FR: "La limite est ici de #1 chiffres en base #2. Prenez un nombre plus court, ou une base plus grande.",
	}
	opening = text.T{
		EN: "We want $#1$. Cutting each factor in two would give four products; Karatsuba makes do with three.",
		FR: "On veut calculer $#1$. En coupant chaque facteur en deux, il faudrait quatre produits ; Karatsuba se contente de trois.",
	}
	writtenInBase = text.T{EN: "On the board, numbers are written in base #1.", FR: "Au tableau, les nombres sont écrits en base #1."}
	signsAside    = text.T{EN: "Signs are set aside until the end.", FR: "Les signes sont mis de côté jusqu'à la fin."}
	split         = text.T{
		EN: "We cut $x$ into halves $a$, $b$ and $y$ into $c$, $d$: $#1$ and $#2$. We first need $ac$ and $bd$.",
		FR: "On coupe $x$ en deux moitiés $a$, $b$, et $y$ en $c$, $d$ : $#1$ et $#2$. Il faut d'abord $ac$ et $bd$.",
	}
	direct       = text.T{EN: "These factors are short enough to multiply directly: $#1 × #2 = #3$.", FR: "Ces facteurs sont assez courts pour être multipliés directement : $#1 × #2 = #3$."}
	thirdProduct = text.T{EN: "The third product, $N$, is that of $#1$ by $#2$.", FR: "Le troisième produit, $N$, est celui de $#1$ par $#2$."}
	carriesAside = text.T{
		EN: "$N$ is the product of $#1$ by $#2$. We set their *carries* $#3$ and $#4$ aside, and multiply what is left: $#5$ by $#6$.",
		FR: "$N$ est le produit de $#1$ par $#2$. On met à part leurs *retenues* $#3$ et $#4$, et on multiplie ce qui reste : $#5$ par $#6$.",
	}
	carryWidens = text.T{EN: "A *carry* makes this call one digit wider.", FR: "Une *retenue* allonge cet appel d'un chiffre."}
	noCarries   = text.T{EN: "Unlike digits, coefficients never carry.", FR: "Contrairement aux chiffres, les coefficients ne font pas de retenue."}
	negative    = text.T{EN: "Their signs differ, so $N$ will be the negative of the call's result.", FR: "Leurs signes diffèrent : $N$ sera l'opposé du résultat de l'appel."}
	recombine   = text.T{
		EN: "The three results come back up. The middle term is $#1$, so $#2$.",
		FR: "Les trois résultats remontent. Le terme du milieu est $#1$, d'où $#2$.",
	}
	carriesBack = text.T{
		EN: "We put the carries back: $#1$. The middle term is $#2$, so $#3$.",
		FR: "On rétablit les retenues : $#1$. Le terme du milieu est $#2$, d'où $#3$.",
	}
	finish     = text.T{EN: "So $#1 × #2 = #3$.", FR: "Ainsi $#1 × #2 = #3$."}
	finishLong = text.T{EN: "The product $xy$ is complete.", FR: "Le produit $xy$ est calculé."}
	tally      = text.T{
		EN: "Multiplications: #1, against #2 for the schoolbook method.",
		FR: "Multiplications : #1, contre #2 pour la multiplication posée.",
	}
	carriesCost = text.T{
		EN: "Here, carries or leading zeros outweigh the gain.",
		FR: "Ici, les retenues ou les zéros de tête font perdre le gain.",
	}
	paddingCosts = text.T{
		EN: "Here, the zeros that pad the shorter factor outweigh the gain.",
		FR: "Ici, les zéros qui complètent le facteur le plus court font perdre le gain.",
	}
	multiplications = text.T{EN: "Multiplications", FR: "Multiplications"}
	school          = text.T{EN: "(schoolbook method: #1)", FR: "(multiplication posée : #1)"}
)

// The words on the board.
var (
	callTitle = text.T{EN: "The call $#1$", FR: "L'appel $#1$"}
	treeAlt   = text.T{
		EN: "The call tree. The current one is $#1$, at depth #2.",
		FR: "L'arbre des appels. L'appel en cours est $#1$, à la profondeur #2.",
	}
	baseTitle     = text.T{EN: "In base #1.", FR: "En base #1."}
	widenedTitle  = text.T{EN: "Dashed or hollow: widened by a carry.", FR: "En pointillé ou en creux : allongé par une retenue."}
	callsHead     = text.T{EN: "calls", FR: "appels"}
	sizeHead      = text.T{EN: "size", FR: "taille"}
	totalHead     = text.Same("total")
	levelsMeaning = text.T{
		EN: "*The work of each level* $j$ of the tree. The size of a call is the number of digits, or coefficients, of its factors. Its additions cost in proportion to that size, so a level costs in proportion to the total of its sizes.",
		FR: "*Le travail de chaque niveau* $j$ de l'arbre. La taille d'un appel est le nombre de chiffres, ou de coefficients, de ses facteurs. Ses additions ont un coût proportionnel à cette taille : celui d'un niveau est donc proportionnel au total de ses tailles.",
	}

	digitProducts       = text.T{EN: "The $#1 × #1$ digit products", FR: "Les $#1 × #1$ produits de chiffres"}
	coefficientProducts = text.T{EN: "The $#1 × #1$ products", FR: "Les $#1 × #1$ produits"}
	notToScale          = text.T{EN: "(sketch)", FR: "(schéma)"}
	savingAlt           = text.T{
		EN: "A square of $#1 × #1$ products, of which each level of the tree keeps three quarters. Products made so far: #2.",
		FR: "Un carré de $#1 × #1$ produits, dont chaque niveau de l'arbre garde les trois quarts. Produits déjà faits : #2.",
	}
	doneLegend  = text.T{EN: "made", FR: "faits"}
	toDoLegend  = text.T{EN: "to make", FR: "à faire"}
	savedLegend = text.T{EN: "saved", FR: "évités"}
	colon       = text.T{EN: ": ", FR: " : "}
)

// What practice says.
var (
	task = text.T{
		EN: "Split the factors, then work out each call: the tree shows your values. A higher cutoff makes it smaller. #1",
		FR: "Coupez les facteurs, puis calculez chaque appel : l'arbre reprend vos valeurs. Un seuil plus élevé le réduit. #1",
	}
	typeInBase  = text.T{EN: "Write every number in base #1.", FR: "Écrivez tous les nombres en base #1."}
	signOfN     = text.T{EN: "The call drops the signs of the two differences: put them back.", FR: "L'appel ignore les signes des deux différences : il faut les rétablir."}
	signOfWhole = text.T{EN: "The tree drops the signs of the factors: put them back.", FR: "L'arbre ignore les signes des facteurs : il faut les rétablir."}

	middleTerm     = work.NewSlip("middle-term", text.T{EN: "ac and bd not subtracted from N", FR: "ac et bd non retranchés de N"})
	wrongPower     = work.NewSlip("base-power", text.T{EN: "Wrong power of the base", FR: "Mauvaise puissance de la base"})
	carryLost      = work.NewSlip("carry-lost", text.T{EN: "A carry not put back", FR: "Retenue non rétablie"})
	carriesSwapped = work.NewSlip("carries-swapped", text.T{EN: "Each carry paired with its own sum", FR: "Chaque retenue associée à sa propre somme"})
	halvesSwapped  = work.NewSlip("halves-swapped", text.T{EN: "High and low halves swapped", FR: "Moitiés haute et basse interverties"})
)
