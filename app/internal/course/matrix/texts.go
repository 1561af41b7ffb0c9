package matrix

import "ardoise/app/internal/notation/text"

// The sentences of the steps.
var (
	opening = text.T{
		EN: "We want the gcd $d$ of $#1$ and $#2$, with $u$ and $v$ such that $au + bv = d$. A product of matrices will keep track of the divisions.",
		FR: "On cherche le pgcd $d$ de $#1$ et $#2$, ainsi que $u$ et $v$ tels que $au + bv = d$. Un produit de matrices va garder la trace des divisions.",
	}
	divide = text.T{
		EN: "The division $#1$ takes the pair $(#2, #3)$ to $(#3, #4)$. That is the effect of the matrix $A_{#5}$.",
		FR: "La division $#1$ fait passer du couple $(#2, #3)$ à $(#3, #4)$ : c'est l'effet de la matrice $A_{#5}$.",
	}
	entry = text.T{
		EN: "Row #1 of $A_{#3}$ times column #2 of $M_{#4}$: $#5$.",
		FR: "Ligne #1 de $A_{#3}$ par colonne #2 de $M_{#4}$ : $#5$.",
	}
	movesUp = text.T{EN: "The second row simply moves up.", FR: "La seconde ligne ne fait que remonter."}
	read    = text.T{
		EN: "The remainder is $0$, so $M_{#1}$ sends the starting pair to $(#2, 0)$. Its first row expresses $#2$ in terms of that pair.",
		FR: "Le reste est nul : $M_{#1}$ envoie le couple de départ sur $(#2, 0)$. Sa première ligne exprime $#2$ en fonction de ce couple.",
	}
	signsBack = text.T{
		EN: "Restore the signs of $a$ and $b$, and apply them to the coefficients: $u = #1$ and $v = #2$.",
		FR: "On rend à $a$ et $b$ leur signe, que l'on reporte sur les coefficients : $u = #1$ et $v = #2$.",
	}
	makeMonic = text.T{
		EN: "Multiply both sides by $#3$, so that the gcd is monic: $u = #1$ and $v = #2$.",
		FR: "On multiplie les deux membres par $#3$ pour que le pgcd soit unitaire : $u = #1$ et $v = #2$.",
	}
	check = text.T{
		EN: "Check: the two products add up to $#1$. This is Bézout's identity.",
		FR: "Vérification : la somme des deux produits vaut bien $#1$. C'est la relation de Bézout.",
	}
)

// The words on the board.
var (
	divisionsTitle = text.T{EN: "The divisions", FR: "Les divisions"}
	asMatrixTitle  = text.T{EN: "The last one, as a matrix", FR: "La dernière, sous forme matricielle"}
	soFarTitle     = text.T{EN: "All of them at once, with $\\det M_{#1} = #2$", FR: "Toutes à la fois, avec $\\det M_{#1} = #2$"}
)

// What practice says.
var (
	task = text.T{
		EN: "Do the divisions, multiply their matrices, each new one on the left, then read off $d = ua + vb$.",
		FR: "Effectuez les divisions, multipliez leurs matrices, chaque nouvelle à gauche, puis lisez $d = ua + vb$.",
	}
	rowByColumn = text.T{EN: "Row #1 of the left matrix, times column #2 of the right one.", FR: "Ligne #1 de la matrice de gauche, fois colonne #2 de celle de droite."}
	firstMatrix = text.T{EN: "A division's matrix is $\\matrix{0 & 1 \\\\ 1 & -q}$.", FR: "La matrice d'une division est $\\matrix{0 & 1 \\\\ 1 & -q}$."}
	otherOrder  = text.T{
		EN: "That is the entry of $M_{#1} #2$. The new matrix goes on the left: $#2 M_{#1}$.",
		FR: "C'est le coefficient de $M_{#1} #2$. La nouvelle matrice se met à gauche : $#2 M_{#1}$.",
	}
)
