package division

import (
	"ardoise/app/internal/course/shared/defined"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

var definitions = []text.T{
	defined.Divides, defined.Floor, defined.Polynomials, defined.Gaussians,
	{
		EN: `The *conjugate* of $b = x + yi$ is $\bar{b} = x - yi$. Then $b \bar{b} = N(b)$. The formula for the norm holds for all real $x$ and $y$.`,
		FR: `Le *conjugué* de $b = x + yi$ est $\bar{b} = x - yi$. On a $b \bar{b} = N(b)$. La formule de la norme vaut pour tous réels $x$ et $y$.`,
	},
	defined.EuclideanRing,
}

var theorems = []lesson.Theorem{ofIntegers, ofPolynomials, byIncreasingPowers, ofGaussians}

var ofIntegers = lesson.Theorem{
	Name:  text.T{EN: `Division of integers`, FR: `Division euclidienne dans ℤ`},
	Given: text.T{EN: `Let $a$ and $b$ be integers, with $b ≠ 0$.`, FR: `Soient $a$ et $b$ deux entiers, avec $b ≠ 0$.`},
	Statement: text.T{
		EN: `Then there is exactly one pair of integers $(q, r)$ with $a = bq + r$ and $0 ≤ r < |b|$. So $ℤ$ is a Euclidean ring.`,
		FR: `Alors il existe un unique couple d'entiers $(q, r)$ tel que $a = bq + r$ et $0 ≤ r < |b|$. Ainsi $ℤ$ est un anneau euclidien.`,
	},
	Steps: []lesson.Claim{{
		That: text.T{EN: `Some multiple $bq$ satisfies $bq ≤ a < bq + |b|$.`, FR: `Un multiple $bq$ vérifie $bq ≤ a < bq + |b|$.`},
		Because: text.T{
			EN: `The multiples of $b$ are $|b|$ apart, and go on for ever both ways. Take the largest one that does not exceed $a$.`,
			FR: `Les multiples de $b$ sont espacés de $|b|$, sans fin des deux côtés. On prend le plus grand qui ne dépasse pas $a$.`,
		},
	}, {
		That:    text.T{EN: `$r = a - bq$ satisfies $0 ≤ r < |b|$.`, FR: `$r = a - bq$ vérifie $0 ≤ r < |b|$.`},
		Because: text.T{EN: `Subtract $bq$ from each member of step 1.`, FR: `On retranche $bq$ à chaque membre de l'étape 1.`},
	}, {
		That: text.T{EN: `No other pair will do.`, FR: `Aucun autre couple ne convient.`},
		Because: text.T{
			EN: `Changing $q$ changes $a - bq$ by at least $|b|$, which makes it negative, or at least $|b|$. And $q$ determines $r$.`,
			FR: `Changer $q$ change $a - bq$ d'au moins $|b|$, ce qui le rend négatif, ou au moins égal à $|b|$. Et $q$ détermine $r$.`,
		},
	}},
	Show: showOfIntegers,
}

var ofPolynomials = lesson.Theorem{
	Name: text.T{EN: `Division of polynomials`, FR: `Division euclidienne dans K[X]`},
	Given: text.T{
		EN: `Let $a$ and $b$ be polynomials in $K[X]$, with $b ≠ 0$.`,
		FR: `Soient $a$ et $b$ deux polynômes de $K[X]$, avec $b ≠ 0$.`,
	},
	Statement: text.T{
		EN: `Then there is exactly one pair $(q, r)$ with $a = bq + r$ and $\deg r < \deg b$. So $K[X]$ is a Euclidean ring. Each term of $q$ takes at most $\deg b + 1$ multiplications in $K$.`,
		FR: `Alors il existe un unique couple $(q, r)$ tel que $a = bq + r$ et $\deg r < \deg b$. Ainsi $K[X]$ est un anneau euclidien. Chaque terme de $q$ demande au plus $\deg b + 1$ multiplications dans $K$.`,
	},
	Steps: []lesson.Claim{{
		That: text.T{EN: `The algorithm keeps $a = bq + r$ all along.`, FR: `L'algorithme conserve l'égalité $a = bq + r$.`},
		Because: text.T{
			EN: `It holds at first, with $q = 0$ and $r = a$. Each step adds a term $t$ to $q$, and takes $tb$ from $r$.`,
			FR: `Elle est vraie au départ, avec $q = 0$ et $r = a$. Chaque étape ajoute un terme $t$ à $q$, et retranche $tb$ à $r$.`,
		},
	}, {
		That: text.T{EN: `It stops, with $\deg r < \deg b$.`, FR: `Il s'arrête, avec $\deg r < \deg b$.`},
		Because: text.T{
			EN: `As $K$ is a field, $t$ can be chosen so that $tb$ has the leading term of $r$. So each step lowers the degree of $r$.`,
			FR: `Comme $K$ est un corps, on peut choisir $t$ pour que $tb$ ait le terme dominant de $r$. Chaque étape fait donc baisser le degré de $r$.`,
		},
	}, {
		That: text.T{EN: `No other pair $(Q, R)$ will do.`, FR: `Aucun autre couple $(Q, R)$ ne convient.`},
		Because: text.T{
			EN: `We would have $b(q - Q) = R - r$, of lower degree than $b$. The only such multiple of $b$ is $0$, so $Q = q$ and $R = r$.`,
			FR: `On aurait $b(q - Q) = R - r$, de degré inférieur à celui de $b$. Le seul tel multiple de $b$ est $0$, donc $Q = q$ et $R = r$.`,
		},
	}, {
		That: text.T{EN: `A step takes at most $\deg b + 1$ multiplications.`, FR: `Une étape demande au plus $\deg b + 1$ multiplications.`},
		Because: text.T{
			EN: `One gives $t$, once the leading coefficient of $b$ is inverted. Then $tb$ takes one for each other coefficient of $b$.`,
			FR: `Une donne $t$, une fois inversé le coefficient dominant de $b$. Puis $tb$ en demande une par autre coefficient de $b$.`,
		},
	}},
	Show: showOfPolynomials,
}

var byIncreasingPowers = lesson.Theorem{
	Name: text.T{EN: `Division by increasing powers`, FR: `Division suivant les puissances croissantes`},
	Given: text.T{
		EN: `Let $a$ and $b$ be polynomials in $K[X]$, with $b(0) ≠ 0$, and let $n ≥ 0$ be an integer.`,
		FR: `Soient $a$ et $b$ deux polynômes de $K[X]$, avec $b(0) ≠ 0$, et un entier $n ≥ 0$.`,
	},
	Statement: text.T{
		EN: `Then there is exactly one pair $(q, r)$ with $a = bq + X^{n+1} r$ and $\deg q ≤ n$.`,
		FR: `Alors il existe un unique couple $(q, r)$ tel que $a = bq + X^{n+1} r$ et $\deg q ≤ n$.`,
	},
	Steps: []lesson.Claim{{
		That: text.T{
			EN: `Each step raises the lowest degree in what is left, $a - bq$.`,
			FR: `Chaque étape fait monter le plus bas degré de ce qui reste, $a - bq$.`,
		},
		Because: text.T{
			EN: `It adds to $q$ the term $t$ for which $t × b(0)$ is the lowest term left. Taking $tb$ away cancels that term, and adds only higher ones.`,
			FR: `Elle ajoute à $q$ le terme $t$ tel que $t × b(0)$ soit le plus bas terme restant. Retrancher $tb$ l'élimine, et n'ajoute que des termes plus hauts.`,
		},
	}, {
		That: text.T{
			EN: `In the end $a - bq = X^{n+1} r$, with $\deg q ≤ n$.`,
			FR: `À la fin, $a - bq = X^{n+1} r$, avec $\deg q ≤ n$.`,
		},
		Because: text.T{
			EN: `By step 1, at most $n + 1$ steps cancel all the terms of degree $≤ n$. Each $t$ has the degree of the term that it cancels.`,
			FR: `D'après l'étape 1, au plus $n + 1$ étapes éliminent tous les termes de degré $≤ n$. Chaque $t$ a le degré du terme qu'il élimine.`,
		},
	}, {
		That: text.T{EN: `No other pair $(Q, R)$ will do.`, FR: `Aucun autre couple $(Q, R)$ ne convient.`},
		Because: text.T{
			EN: `We would have $b(q - Q) = X^{n+1}(R - r)$. If $q ≠ Q$, the left side has a term of degree $≤ n$, since $b(0) ≠ 0$; the right side has none.`,
			FR: `On aurait $b(q - Q) = X^{n+1}(R - r)$. Si $q ≠ Q$, le membre de gauche a un terme de degré $≤ n$, car $b(0) ≠ 0$ ; celui de droite n'en a pas.`,
		},
	}},
	Show: showByIncreasingPowers,
}

var ofGaussians = lesson.Theorem{
	Name: text.T{EN: `Division of Gaussian integers`, FR: `Division euclidienne dans ℤ[i]`},
	Given: text.T{
		EN: `Let $a$ and $b$ be Gaussian integers, with $b ≠ 0$.`,
		FR: `Soient $a$ et $b$ deux entiers de Gauss, avec $b ≠ 0$.`,
	},
	Statement: text.T{
		EN: `Then there are Gaussian integers $q$ and $r$ with $a = bq + r$ and $N(r) ≤ N(b)/2$. So $ℤ[i]$ is a Euclidean ring.`,
		FR: `Alors il existe des entiers de Gauss $q$ et $r$ tels que $a = bq + r$ et $N(r) ≤ N(b)/2$. Ainsi $ℤ[i]$ est un anneau euclidien.`,
	},
	Steps: []lesson.Claim{{
		That: text.T{EN: `The complex number $a/b$ has rational parts.`, FR: `Le nombre complexe $a/b$ a des parties rationnelles.`},
		Because: text.T{
			EN: `It is $a \bar{b} / N(b)$: a Gaussian integer divided by a positive integer.`,
			FR: `Il vaut $a \bar{b} / N(b)$ : un entier de Gauss divisé par un entier strictement positif.`,
		},
	}, {
		That: text.T{EN: `Some Gaussian integer $q$ has $N(a/b - q) ≤ 1/2$.`, FR: `Un entier de Gauss $q$ vérifie $N(a/b - q) ≤ 1/2$.`},
		Because: text.T{
			EN: `Round each part of $a/b$ to the nearest integer. Each moves by at most $1/2$, and $(1/2)^2 + (1/2)^2 = 1/2$.`,
			FR: `On arrondit chaque partie de $a/b$ à l'entier le plus proche. Chacune bouge d'au plus $1/2$, et $(1/2)^2 + (1/2)^2 = 1/2$.`,
		},
	}, {
		That: text.T{EN: `$r = a - bq$ has $N(r) ≤ N(b)/2$.`, FR: `$r = a - bq$ vérifie $N(r) ≤ N(b)/2$.`},
		Because: text.T{
			EN: `We have $r = b(a/b - q)$, and the norm of a product is the product of the norms. Step 2 concludes.`,
			FR: `On a $r = b(a/b - q)$, et la norme d'un produit est le produit des normes. L'étape 2 conclut.`,
		},
	}},
	Show: showOfGaussians,
}
