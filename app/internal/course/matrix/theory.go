package matrix

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/course/shared/defined"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

var definitions = []text.T{
	defined.Divides, defined.Polynomials, defined.Gaussians, defined.Unit, defined.GCD, chain.RemaindersDefined,
	{
		EN: `A *matrix* acts on a column by $\matrix{α & β \\ γ & δ} \matrix{a \\ b} = \matrix{αa + βb \\ γa + δb}$. The *product* $AM$ is $A$ applied to each column of $M$. The *determinant*, written $\det$, is $αδ - βγ$.`,
		FR: `Une *matrice* agit sur une colonne par $\matrix{α & β \\ γ & δ} \matrix{a \\ b} = \matrix{αa + βb \\ γa + δb}$. Le *produit* $AM$ s'obtient en appliquant $A$ à chaque colonne de $M$. Le *déterminant*, noté $\det$, est $αδ - βγ$.`,
	},
}

var theorems = []lesson.Theorem{ofADivision, ofAllDivisions}

var ofADivision = lesson.Theorem{
	Name: text.T{EN: `The matrix of a division`, FR: `La matrice d'une division`},
	Given: text.T{
		EN: `Let $q$ be a quotient. We want a matrix $A$ that sends $(a, b)$ to $(b, r)$ whenever $a = qb + r$.`,
		FR: `Soit $q$ un quotient. On cherche une matrice $A$ qui envoie $(a, b)$ sur $(b, r)$ chaque fois que $a = qb + r$.`,
	},
	Statement: text.T{
		EN: `There is exactly one, $A = \matrix{0 & 1 \\ 1 & -q}$, and its determinant is $-1$.`,
		FR: `Il y en a exactement une, $A = \matrix{0 & 1 \\ 1 & -q}$, et son déterminant vaut $-1$.`,
	},
	Steps: []lesson.Claim{{
		That: text.T{
			EN: `With unknown entries, $A = \matrix{α & β \\ γ & δ}$ must give $αa + βb = b$ and $γa + δb = r$.`,
			FR: `Avec des coefficients inconnus, $A = \matrix{α & β \\ γ & δ}$ doit donner $αa + βb = b$ et $γa + δb = r$.`,
		},
		Because: text.T{
			EN: `Each row of $A$, times the column $(a, b)$, gives one entry of $(b, r)$.`,
			FR: `Chaque ligne de $A$, multipliée par la colonne $(a, b)$, donne un coefficient de $(b, r)$.`,
		},
	}, {
		That: text.T{EN: `$αa + βb = 0 × a + 1 × b$ and $γa + δb = 1 × a - qb$.`, FR: `$αa + βb = 0 × a + 1 × b$ et $γa + δb = 1 × a - qb$.`},
		Because: text.T{
			EN: `Write the right-hand sides in terms of $a$ and $b$ too, with $r = a - qb$.`,
			FR: `On écrit aussi les seconds membres en fonction de $a$ et $b$, avec $r = a - qb$.`,
		},
	}, {
		That: text.T{EN: `$α = 0$, $β = 1$, $γ = 1$ and $δ = -q$.`, FR: `$α = 0$, $β = 1$, $γ = 1$ et $δ = -q$.`},
		Because: text.T{
			EN: `Step 2 must hold for all $a$ and $b$: take $(a, b) = (1, 0)$, then $(0, 1)$. Conversely, these four values satisfy it.`,
			FR: `L'étape 2 doit valoir pour tous $a$ et $b$ : on prend $(a, b) = (1, 0)$, puis $(0, 1)$. Réciproquement, ces quatre valeurs conviennent.`,
		},
	}, {
		That:    text.Same(`$\det A = -1$.`),
		Because: text.T{EN: `It is $αδ - βγ$.`, FR: `C'est $αδ - βγ$.`},
	}},
	Show: showDivision,
}

var ofAllDivisions = lesson.Theorem{
	Name: text.T{EN: `The matrix form of Euclid's algorithm`, FR: `Forme matricielle de l'algorithme d'Euclide`},
	Given: text.T{
		EN: `Let $b ≠ 0$. Write $A_k$ for the matrix of division $k$, and $M_k$ for the product $A_k ⋯ A_1$.`,
		FR: `Soit $b ≠ 0$. On note $A_k$ la matrice de la division $k$, et $M_k$ le produit $A_k ⋯ A_1$.`,
	},
	Statement: text.T{
		EN: `The first row $(x, y)$ of $M_n$ gives $r_n = x r_0 + y r_1$, and $r_n$ is a greatest common divisor of $a$ and $b$.`,
		FR: `La première ligne $(x, y)$ de $M_n$ donne $r_n = x r_0 + y r_1$, et $r_n$ est un plus grand commun diviseur de $a$ et $b$.`,
	},
	Steps: []lesson.Claim{{
		That: text.T{
			EN: `$M_k \matrix{r_0 \\ r_1} = \matrix{r_k \\ r_{k+1}}$ for $1 ≤ k ≤ n$.`,
			FR: `$M_k \matrix{r_0 \\ r_1} = \matrix{r_k \\ r_{k+1}}$ pour $1 ≤ k ≤ n$.`,
		},
		Because: text.T{
			EN: `By induction: $M_k = A_k M_{k-1}$, and $A_k$ sends $(r_{k-1}, r_k)$ to $(r_k, r_{k+1})$.`,
			FR: `Par récurrence : $M_k = A_k M_{k-1}$, et $A_k$ envoie $(r_{k-1}, r_k)$ sur $(r_k, r_{k+1})$.`,
		},
	}, {
		That: text.T{
			EN: `$r_n = x r_0 + y r_1$, so every common divisor of $a$ and $b$ divides $r_n$.`,
			FR: `$r_n = x r_0 + y r_1$, donc tout diviseur commun à $a$ et $b$ divise $r_n$.`,
		},
		Because: text.T{EN: `This is the first row of step 1, for $k = n$.`, FR: `C'est la première ligne de l'étape 1, pour $k = n$.`},
	}, {
		That: text.Same(`$\det M_n = (-1)^n$.`),
		Because: text.T{
			EN: `The determinant of a product is the product of the determinants, and each $A_k$ has $-1$.`,
			FR: `Le déterminant d'un produit est le produit des déterminants, et celui de chaque $A_k$ vaut $-1$.`,
		},
	}, {
		That: text.T{
			EN: `$r_n$ divides $a$ and $b$. With step 2, it is a greatest common divisor.`,
			FR: `$r_n$ divise $a$ et $b$. Avec l'étape 2, c'est un plus grand commun diviseur.`,
		},
		Because: text.T{
			EN: `By step 3, inverting $M_n$ only takes a division by $±1$. The inverse sends $(r_n, 0)$ back to $(r_0, r_1)$, which are thus multiples of $r_n$.`,
			FR: `D'après l'étape 3, inverser $M_n$ ne demande qu'une division par $±1$. L'inverse renvoie $(r_n, 0)$ sur $(r_0, r_1)$, qui sont donc des multiples de $r_n$.`,
		},
	}},
	Show: showProduct,
}
