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
		EN: "We want $#1 × #2$. Cutting each factor in two would give four products; Karatsuba makes do with three.",
		FR: "On veut calculer $#1 × #2$. En coupant chaque facteur en deux, il faudrait quatre produits ; Karatsuba se contente de trois.",
	}
	writtenInBase = text.T{EN: "Numbers are written in base #1.", FR: "Les nombres sont écrits en base #1."}
	signsAside    = text.T{EN: "Signs are set aside until the end.", FR: "Les signes sont mis de côté jusqu'à la fin."}
	split         = text.T{
		EN: "Cut both factors at $#1$: $#2$ into $#3$ and $#4$, and $#5$ into $#6$ and $#7$. Start two of the three products.",
		FR: "On coupe les deux facteurs à $#1$ : $#2$ en $#3$ et $#4$, et $#5$ en $#6$ et $#7$. On lance deux des trois produits.",
	}
	direct = text.T{EN: "These are short enough to multiply directly: $#1 × #2 = #3$.", FR: "C'est assez court pour multiplier directement : $#1 × #2 = #3$."}
	sums   = text.T{
		EN: "The third product is that of the sums $a + b = #1$ and $c + d = #2$.",
		FR: "Le troisième produit est celui des sommes $a + b = #1$ et $c + d = #2$.",
	}
	differences = text.T{
		EN: "The third product is that of the differences $a - b = #1$ and $c - d = #2$.",
		FR: "Le troisième produit est celui des différences $a - b = #1$ et $c - d = #2$.",
	}
	carries   = text.T{EN: "A *carry* makes this call one digit wider.", FR: "Une *retenue* allonge cet appel d'un chiffre."}
	noCarries = text.T{EN: "Unlike digits, coefficients never carry.", FR: "Contrairement aux chiffres, les coefficients ne font pas de retenue."}
	negative  = text.T{EN: "Their signs differ, so $N$ will be the negative of the call's result.", FR: "Leurs signes diffèrent : $N$ sera l'opposé du résultat de l'appel."}
	recombine = text.T{
		EN: "The three results come back up. The middle term is $#1 = #3$, and shifting and adding gives $#2$.",
		FR: "Les trois résultats remontent. Le terme du milieu vaut $#1 = #3$ ; en décalant et en ajoutant, on obtient $#2$.",
	}
	finish = text.T{EN: "So $#1 × #2 = #3$.", FR: "Ainsi $#1 × #2 = #3$."}
	tally  = text.T{
		EN: "Multiplications: #1, against #2 for the school method.",
		FR: "Multiplications effectuées : #1, contre #2 pour la méthode scolaire.",
	}
	carriesCost = text.T{
		EN: "Here, carries or leading zeros outweigh the gain.",
		FR: "Ici, les retenues ou les zéros de tête font perdre le gain.",
	}
	multiplications = text.T{EN: "Multiplications", FR: "Multiplications"}
	school          = text.T{EN: "(school method: #1)", FR: "(méthode scolaire : #1)"}
)

// The words on the board.
var (
	callTitle     = text.T{EN: "The call $#1$", FR: "L'appel $#1$"}
	rectanglesAlt = text.T{
		EN: "A rectangle of $a + b$ by $c + d$ is cut in four: $ac$, $bd$, and the two others, whose sum $M$ comes from $N$.",
		FR: "Un rectangle de $a + b$ sur $c + d$ est coupé en quatre : $ac$, $bd$, et les deux autres, dont la somme $M$ se déduit de $N$.",
	}
	treeAlt = text.T{
		EN: "The call tree. The current one is $#1$, at depth #2.",
		FR: "L'arbre des appels. L'appel en cours est $#1$, à la profondeur #2.",
	}
	baseTitle  = text.T{EN: "In base #1", FR: "En base #1"}
	trailTitle = text.T{EN: "Path: $#1$", FR: "Chemin : $#1$"}
	carryMark  = text.T{EN: "carry", FR: "retenue"}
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

	middleTerm    = work.NewSlip("middle-term", text.T{EN: "ac and bd not subtracted from N", FR: "ac et bd non retranchés de N"})
	wrongPower    = work.NewSlip("base-power", text.T{EN: "Wrong power of the base", FR: "Mauvaise puissance de la base"})
	halvesSwapped = work.NewSlip("halves-swapped", text.T{EN: "High and low halves swapped", FR: "Moitiés haute et basse interverties"})
)
