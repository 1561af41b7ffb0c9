package matrix

import (
	"ardoise/app/internal/lesson/work"
	"ardoise/app/internal/notation/text"
)

// The sentences of the steps.
var (
	plan   = text.T{EN: "A product of matrices will keep track of Euclid's divisions.", FR: "Un produit de matrices va garder la trace des divisions d'Euclide."}
	divide = text.T{
		EN: "Division #1 turns (dividend, divisor) into (divisor, remainder). That is what the matrix $A_{#1}$ does.",
		FR: "La division #1 change (dividende, diviseur) en (diviseur, reste) : c'est ce que fait la matrice $A_{#1}$.",
	}
	itsQuotient  = text.T{EN: "The quotient is $#1$.", FR: "Le quotient est $#1$."}
	firstProduct = text.T{EN: "The product starts with $M_1 = A_1$.", FR: "Le produit commence par $M_1 = A_1$."}
	entry        = text.T{
		EN: "For $M_{#3} = A_{#3} M_{#4}$, multiply row #1 of $A_{#3}$ by column #2 of $M_{#4}$.",
		FR: "Pour $M_{#3} = A_{#3} M_{#4}$, on multiplie la ligne #1 de $A_{#3}$ par la colonne #2 de $M_{#4}$.",
	}
	gives   = text.T{EN: "We get $#1$.", FR: "On obtient $#1$."}
	movesUp = text.T{EN: "This copies the second row of $M_{#1}$.", FR: "Cela recopie la seconde ligne de $M_{#1}$."}
	read    = text.T{
		EN: "The remainder is $0$: we read the first row of $M_{#1}$, which gives the last non-zero remainder.",
		FR: "Le reste est nul : on lit la première ligne de $M_{#1}$, qui donne le dernier reste non nul.",
	}
	noDivision = text.T{
		EN: "As $b = 0$, there is no division: we read the first row of the identity matrix, $M_0$.",
		FR: "Comme $b = 0$, il n'y a aucune division : on lit la première ligne de la matrice identité, $M_0$.",
	}
	check = text.T{
		EN: "Check: the two products add up to $#1$. This is Bézout's identity.",
		FR: "Vérification : la somme des deux produits vaut bien $#1$. C'est la relation de Bézout.",
	}
)

// The words on the board.
var (
	tableTitle = text.T{
		EN: "Division $k$, its matrix $A_k$, and the product $M_k = A_k M_{k-1}$",
		FR: "La division $k$, sa matrice $A_k$ et le produit $M_k = A_k M_{k-1}$",
	}
	invariant = text.T{
		EN: "The product $M_k$ makes $k$ divisions at once: it sends the first two remainders $(r_0, r_1)$ to $(r_k, r_{k+1})$. Its determinant is $(-1)^k$.",
		FR: "Le produit $M_k$ fait $k$ divisions d'un coup : il envoie les deux premiers restes $(r_0, r_1)$ sur $(r_k, r_{k+1})$. Son déterminant est $(-1)^k$.",
	}
	invariantHere = text.T{EN: "For $k = #1$: $#2$ and $#3$.", FR: "Pour $k = #1$ : $#2$ et $#3$."}
)

// What practice says.
var (
	task = text.T{
		EN: "Do the divisions, work out the entries $x_k$, $y_k$, $z_k$, $t_k$ of each product $M_k = A_k M_{k-1}$, then read off $d = ua + vb$.",
		FR: "Effectuez les divisions, calculez les coefficients $x_k$, $y_k$, $z_k$, $t_k$ de chaque produit $M_k = A_k M_{k-1}$, puis lisez $d = ua + vb$.",
	}
	rowByColumn = text.T{EN: "Multiply row #1 of $A_{#3}$ by column #2 of $M_{#4}$.", FR: "On multiplie la ligne #1 de $A_{#3}$ par la colonne #2 de $M_{#4}$."}
	firstMatrix = text.T{EN: "The first product is $M_1 = A_1 = \\matrix{0 & 1 \\\\ 1 & -q_1}$.", FR: "Le premier produit est $M_1 = A_1 = \\matrix{0 & 1 \\\\ 1 & -q_1}$."}
	otherOrder  = text.T{
		EN: "That is the entry of $M_{#1} A_{#2}$. The new matrix goes on the left: $A_{#2} M_{#1}$.",
		FR: "C'est le coefficient de $M_{#1} A_{#2}$. La nouvelle matrice se met à gauche : $A_{#2} M_{#1}$.",
	}
	wrongOrder = work.NewSlip("matrix-order", text.T{EN: "Matrices multiplied in the wrong order", FR: "Matrices multipliées dans le mauvais ordre"})
)
