package bezout

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/course/shared/defined"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

var definitions = []text.T{
	defined.Divides, defined.Polynomials, defined.Gaussians, defined.Unit, defined.GCD, chain.RemaindersDefined,
	{
		EN: `The *extended algorithm* makes a table whose row $k$ is $(r_k, x_k, y_k)$. It starts with $(r_0, 1, 0)$ and $(r_1, 0, 1)$; then row $k + 1$ is row $k - 1$, minus $q_k$ times row $k$.`,
		FR: `L'*algorithme étendu* dresse un tableau dont la ligne $k$ est $(r_k, x_k, y_k)$. Il commence par $(r_0, 1, 0)$ et $(r_1, 0, 1)$ ; puis la ligne $k + 1$ est la ligne $k - 1$, moins $q_k$ fois la ligne $k$.`,
	},
	defined.BigO,
}

var theorems = []lesson.Theorem{identity, coprimality, workingBack, linearEquation, minimalPair, lowestPair, polynomialCost}

var identity = lesson.Theorem{
	Name: text.T{EN: `Bézout's identity`, FR: `Relation de Bézout`},
	Given: text.T{
		EN: `Let $a$ and $b$ be in $ℤ$, $K[X]$ or $ℤ[i]$, not both zero, and let $d = \gcd(a, b)$.`,
		FR: `Soient $a$ et $b$ dans $ℤ$, $K[X]$ ou $ℤ[i]$, non tous deux nuls, et $d = \gcd(a, b)$.`,
	},
	Statement: text.T{EN: `There are $u$ and $v$ such that $au + bv = d$.`, FR: `Il existe $u$ et $v$ tels que $au + bv = d$.`},
	Steps: []lesson.Claim{{
		That: text.T{EN: `$r_k = x_k r_0 + y_k r_1$ for $k = 0$ and $k = 1$.`, FR: `$r_k = x_k r_0 + y_k r_1$ pour $k = 0$ et $k = 1$.`},
		Because: text.T{
			EN: `The table starts with $(x_0, y_0) = (1, 0)$ and $(x_1, y_1) = (0, 1)$.`,
			FR: `Le tableau commence par $(x_0, y_0) = (1, 0)$ et $(x_1, y_1) = (0, 1)$.`,
		},
	}, {
		That: text.T{EN: `$r_k = x_k r_0 + y_k r_1$ on every row.`, FR: `$r_k = x_k r_0 + y_k r_1$ sur chaque ligne.`},
		Because: text.T{
			EN: `By induction: take this equality on row $k - 1$, and subtract $q_k$ times that of row $k$. The result is that of row $k + 1$.`,
			FR: `Par récurrence : à cette égalité pour la ligne $k - 1$, on retranche $q_k$ fois celle de la ligne $k$. On obtient celle de la ligne $k + 1$.`,
		},
	}, {
		That: text.T{EN: `$r_n$ is a greatest common divisor of $a$ and $b$.`, FR: `$r_n$ est un plus grand commun diviseur de $a$ et $b$.`},
		Because: text.T{
			EN: `As $r_{k-1} = q_k r_k + r_{k+1}$, the pairs $(r_{k-1}, r_k)$ and $(r_k, r_{k+1})$ have the same common divisors. The last pair is $(r_n, 0)$.`,
			FR: `Comme $r_{k-1} = q_k r_k + r_{k+1}$, les couples $(r_{k-1}, r_k)$ et $(r_k, r_{k+1})$ ont les mêmes diviseurs communs. Le dernier est $(r_n, 0)$.`,
		},
	}, {
		That: text.T{
			EN: `$d = ua + vb$, where $u$ and $v$ are $x_n$ and $y_n$ times units.`,
			FR: `$d = ua + vb$, où $u$ et $v$ sont $x_n$ et $y_n$ à un inversible près.`,
		},
		Because: text.T{
			EN: `By step 3, $d$ is $r_n$ times a unit: multiply row $n$ by it. In $ℤ$, the signs of $a$ and $b$ then go into the coefficients.`,
			FR: `D'après l'étape 3, $d$ est le produit de $r_n$ par un inversible : on multiplie la ligne $n$ par celui-ci. Dans $ℤ$, on reporte les signes de $a$ et $b$ sur les coefficients.`,
		},
	}},
	Show: shown(showIdentity),
}

var coprimality = lesson.Theorem{
	Name: text.T{EN: `Bézout's test for coprimality`, FR: `Théorème de Bézout : éléments premiers entre eux`},
	Given: text.T{
		EN: `Let $a$ and $b$ be in $ℤ$, $K[X]$ or $ℤ[i]$, not both zero, and let $d = \gcd(a, b)$.`,
		FR: `Soient $a$ et $b$ dans $ℤ$, $K[X]$ ou $ℤ[i]$, non tous deux nuls, et $d = \gcd(a, b)$.`,
	},
	Statement: text.T{
		EN: `$a$ and $b$ are coprime if and only if there are $u$ and $v$ such that $au + bv = 1$.`,
		FR: `$a$ et $b$ sont premiers entre eux si et seulement s'il existe $u$ et $v$ tels que $au + bv = 1$.`,
	},
	Steps: []lesson.Claim{{
		That:    text.T{EN: `If $d = 1$, there are $u$ and $v$ with $au + bv = 1$.`, FR: `Si $d = 1$, il existe $u$ et $v$ tels que $au + bv = 1$.`},
		Because: text.T{EN: `This is Bézout's identity.`, FR: `C'est la relation de Bézout.`},
	}, {
		That:    text.T{EN: `Whatever $u$ and $v$ are, $d$ divides $au + bv$.`, FR: `Quels que soient $u$ et $v$, $d$ divise $au + bv$.`},
		Because: text.T{EN: `It divides $a$ and $b$, so it is a factor of both terms.`, FR: `Il divise $a$ et $b$ : on peut le mettre en facteur dans les deux termes.`},
	}, {
		That: text.T{EN: `If $au + bv = 1$, then $d = 1$.`, FR: `Si $au + bv = 1$, alors $d = 1$.`},
		Because: text.T{
			EN: `By step 2, $d$ divides $1$, so it is a unit. The only unit that is written as a gcd is $1$.`,
			FR: `D'après l'étape 2, $d$ divise $1$ : c'est un inversible. Or le seul inversible que l'on prenne pour pgcd est $1$.`,
		},
	}},
	Show: shown(showCoprimality),
}

var workingBack = lesson.Theorem{
	Name: text.T{EN: `Working back gives the same pair`, FR: `La remontée donne le même couple`},
	Given: text.T{
		EN: `Let $(u_n, v_n) = (1, 0)$ and $(u_{k-1}, v_{k-1}) = (v_k, u_k - q_k v_k)$. Back-substitution and the recursion both compute these pairs.`,
		FR: `Posons $(u_n, v_n) = (1, 0)$ et $(u_{k-1}, v_{k-1}) = (v_k, u_k - q_k v_k)$. Ce sont les couples que calculent la remontée et la version récursive.`,
	},
	Statement: text.T{
		EN: `Then $r_n = u_0 r_0 + v_0 r_1$, and $(u_0, v_0)$ is the table's pair $(x_n, y_n)$.`,
		FR: `Alors $r_n = u_0 r_0 + v_0 r_1$, et $(u_0, v_0)$ est le couple $(x_n, y_n)$ du tableau.`,
	},
	Steps: []lesson.Claim{{
		That: text.T{EN: `$u_k r_k + v_k r_{k+1}$ does not depend on $k$.`, FR: `$u_k r_k + v_k r_{k+1}$ ne dépend pas de $k$.`},
		Because: text.T{
			EN: `Replace $r_{k+1}$ by $r_{k-1} - q_k r_k$ and regroup: it becomes $v_k r_{k-1} + (u_k - q_k v_k) r_k$, the same expression for $k - 1$.`,
			FR: `On remplace $r_{k+1}$ par $r_{k-1} - q_k r_k$ et on regroupe : il vient $v_k r_{k-1} + (u_k - q_k v_k) r_k$, la même expression pour $k - 1$.`,
		},
	}, {
		That: text.Same(`$r_n = u_0 r_0 + v_0 r_1$.`),
		Because: text.T{
			EN: `These are the values of that expression for $k = n$ and for $k = 0$.`,
			FR: `Ce sont les valeurs de cette expression pour $k = n$ et pour $k = 0$.`,
		},
	}, {
		That: text.T{EN: `$x_n = u_0$ and $y_n = v_0$.`, FR: `$x_n = u_0$ et $y_n = v_0$.`},
		Because: text.T{
			EN: `The $x_k$ follow the same rule as the $r_k$, so steps 1 and 2 give $x_n = u_0 x_0 + v_0 x_1 = u_0$. Likewise for the $y_k$.`,
			FR: `Les $x_k$ suivent la même règle que les $r_k$ : les étapes 1 et 2 donnent $x_n = u_0 x_0 + v_0 x_1 = u_0$. De même pour les $y_k$.`,
		},
	}},
	Show: shown(showWorkingBack),
}

var linearEquation = lesson.Theorem{
	Name: text.T{EN: `The equation ax + by = c`, FR: `L'équation ax + by = c`},
	Given: text.T{
		EN: `Let $d = \gcd(a, b)$ be non-zero, with $au + bv = d$. Write $a = a'd$ and $b = b'd$.`,
		FR: `Soit $d = \gcd(a, b)$, non nul, avec $au + bv = d$. On écrit $a = a'd$ et $b = b'd$.`,
	},
	Statement: text.T{
		EN: `The equation $ax + by = c$ has solutions if and only if $c$ is a multiple $c'd$ of $d$. They are then $x = uc' + kb'$, $y = vc' - ka'$, for any $k$ in the ring.`,
		FR: `L'équation $ax + by = c$ a des solutions si et seulement si $c$ est un multiple $c'd$ de $d$. Ce sont alors les $x = uc' + kb'$, $y = vc' - ka'$, où $k$ décrit l'anneau.`,
	},
	Steps: []lesson.Claim{{
		That:    text.T{EN: `If there is a solution, $d$ divides $c$.`, FR: `S'il y a une solution, $d$ divise $c$.`},
		Because: text.T{EN: `Then $c = ax + by = (a'x + b'y) d$.`, FR: `On a alors $c = ax + by = (a'x + b'y) d$.`},
	}, {
		That:    text.T{EN: `If $c = c'd$, then $(uc', vc')$ is a solution.`, FR: `Si $c = c'd$, alors $(uc', vc')$ est solution.`},
		Because: text.T{EN: `Multiply $au + bv = d$ by $c'$.`, FR: `On multiplie $au + bv = d$ par $c'$.`},
	}, {
		That: text.T{
			EN: `$(uc' + s, vc' + t)$ is a solution if and only if $a's + b't = 0$.`,
			FR: `$(uc' + s, vc' + t)$ est solution si et seulement si $a's + b't = 0$.`,
		},
		Because: text.T{
			EN: `Subtract the equality of step 2 from the equation, and divide by $d$.`,
			FR: `On retranche à l'équation l'égalité de l'étape 2, puis on divise par $d$.`,
		},
	}, {
		That: text.T{
			EN: `$a's + b't = 0$ if and only if $(s, t) = (kb', -ka')$ for some $k$.`,
			FR: `$a's + b't = 0$ si et seulement si $(s, t) = (kb', -ka')$ pour un certain $k$.`,
		},
		Because: text.T{
			EN: `These pairs work. Conversely, take $k = vs - ut$: as $-b't = a's$, we get $kb' = (b'v + a'u) s = s$, and likewise $ka' = -t$.`,
			FR: `Ces couples conviennent. Réciproquement, prenons $k = vs - ut$ : comme $-b't = a's$, il vient $kb' = (b'v + a'u) s = s$, et de même $ka' = -t$.`,
		},
	}},
	Show: shown(showEquation),
}

var minimalPair = lesson.Theorem{
	Name: text.T{EN: `The minimal pair in Z`, FR: `Le couple minimal dans Z`},
	Given: text.T{
		EN: `Let $a$ and $b$ be positive integers, neither of which divides the other, and let $d = \gcd(a, b)$.`,
		FR: `Soient $a$ et $b$ des entiers strictement positifs dont aucun ne divise l'autre, et $d = \gcd(a, b)$.`,
	},
	Statement: text.T{
		EN: `Exactly one pair has $au + bv = d$ with $|u| ≤ \frac{b}{2d}$ and $|v| ≤ \frac{a}{2d}$. It is the algorithm's, $(x_n, y_n)$.`,
		FR: `Un seul couple vérifie $au + bv = d$ avec $|u| ≤ \frac{b}{2d}$ et $|v| ≤ \frac{a}{2d}$. C'est celui de l'algorithme, $(x_n, y_n)$.`,
	},
	Steps: []lesson.Claim{{
		That: text.T{EN: `$|r_k x_{k+1} - r_{k+1} x_k| = b$ for $0 ≤ k ≤ n$.`, FR: `$|r_k x_{k+1} - r_{k+1} x_k| = b$ pour $0 ≤ k ≤ n$.`},
		Because: text.T{
			EN: `For $k = 0$ this difference is $-b$. The rule of the rows, applied to $x_{k+1}$ and $r_{k+1}$, shows that it only changes sign from $k - 1$ to $k$.`,
			FR: `Pour $k = 0$, cette différence vaut $-b$. La règle des lignes, appliquée à $x_{k+1}$ et $r_{k+1}$, montre qu'elle change seulement de signe de $k - 1$ à $k$.`,
		},
	}, {
		That:    text.Same(`$|x_{n+1}| = b/d$.`),
		Because: text.T{EN: `Take $k = n$ in step 1: then $r_n = d$ and $r_{n+1} = 0$.`, FR: `On prend $k = n$ dans l'étape 1 : alors $r_n = d$ et $r_{n+1} = 0$.`},
	}, {
		That: text.Same(`$|x_{n+1}| = |x_{n-1}| + q_n |x_n|$.`),
		Because: text.T{
			EN: `By induction, $x_k ≥ 0$ for even $k$ and $x_k ≤ 0$ for odd $k$. So $x_{n-1}$ and $-q_n x_n$ do not have opposite signs.`,
			FR: `Par récurrence, $x_k ≥ 0$ si $k$ est pair et $x_k ≤ 0$ sinon. Ainsi $x_{n-1}$ et $-q_n x_n$ ne sont pas de signes contraires.`,
		},
	}, {
		That: text.T{EN: `$|x_n| ≤ \frac{b}{2d}$, and likewise $|y_n| ≤ \frac{a}{2d}$.`, FR: `$|x_n| ≤ \frac{b}{2d}$, et de même $|y_n| ≤ \frac{a}{2d}$.`},
		Because: text.T{
			EN: `The last division is exact and $r_{n-1} > r_n$, so $q_n ≥ 2$. Steps 2 and 3 then give $b/d ≥ 2|x_n|$.`,
			FR: `La dernière division est exacte et $r_{n-1} > r_n$, donc $q_n ≥ 2$. Les étapes 2 et 3 donnent alors $b/d ≥ 2|x_n|$.`,
		},
	}, {
		That: text.T{EN: `No other pair is within both bounds.`, FR: `Aucun autre couple ne respecte les deux bornes.`},
		Because: text.T{
			EN: `Pairs differ by multiples of $(b/d, -a/d)$, so two such pairs would lie on the bounds. Then $a/d$ and $b/d$ would both be even, yet they are coprime.`,
			FR: `Les couples diffèrent de multiples de $(b/d, -a/d)$ : deux tels couples seraient sur les bornes. Alors $a/d$ et $b/d$ seraient pairs, or ils sont premiers entre eux.`,
		},
	}},
	Show: shown(showMinimalPair),
}

var lowestPair = lesson.Theorem{
	Name: text.T{EN: `The minimal pair in K[X]`, FR: `Le couple minimal dans K[X]`},
	Given: text.T{
		EN: `Let $a$ and $b$ be polynomials, neither of which divides the other, and let $d = \gcd(a, b)$.`,
		FR: `Soient $a$ et $b$ des polynômes dont aucun ne divise l'autre, et $d = \gcd(a, b)$.`,
	},
	Statement: text.T{
		EN: `Exactly one pair has $au + bv = d$ with $\deg u < \deg b - \deg d$ and $\deg v < \deg a - \deg d$. It is the algorithm's.`,
		FR: `Un seul couple vérifie $au + bv = d$ avec $\deg u < \deg b - \deg d$ et $\deg v < \deg a - \deg d$. C'est celui de l'algorithme.`,
	},
	Steps: []lesson.Claim{{
		That: text.T{EN: `$\deg x_{k+1} = \deg b - \deg r_k$ for $1 ≤ k ≤ n$.`, FR: `$\deg x_{k+1} = \deg b - \deg r_k$ pour $1 ≤ k ≤ n$.`},
		Because: text.T{
			EN: `First, $x_2 = 1$. Then $q_k x_k$ has a higher degree than $x_{k-1}$, so each row adds $\deg q_k = \deg r_{k-1} - \deg r_k$ to the degree.`,
			FR: `D'abord $x_2 = 1$. Ensuite $q_k x_k$ est de degré plus grand que $x_{k-1}$ : chaque ligne ajoute au degré $\deg q_k = \deg r_{k-1} - \deg r_k$.`,
		},
	}, {
		That: text.Same(`$\deg u < \deg b - \deg d$.`),
		Because: text.T{
			EN: `$u$ is $x_n$ times a constant. Take $k = n - 1$ in step 1, and use $\deg r_{n-1} > \deg r_n = \deg d$.`,
			FR: `$u$ est $x_n$ à une constante près. On prend $k = n - 1$ dans l'étape 1, avec $\deg r_{n-1} > \deg r_n = \deg d$.`,
		},
	}, {
		That: text.Same(`$\deg v < \deg a - \deg d$.`),
		Because: text.T{
			EN: `In $bv = d - au$, the term $au$ has the higher degree. So $\deg b + \deg v = \deg a + \deg u$, and step 2 concludes.`,
			FR: `Dans $bv = d - au$, le terme $au$ a le plus grand degré. Donc $\deg b + \deg v = \deg a + \deg u$, et l'étape 2 conclut.`,
		},
	}, {
		That: text.T{EN: `No other pair has such low degrees.`, FR: `Aucun autre couple n'a des degrés aussi bas.`},
		Because: text.T{
			EN: `Another pair adds to $u$ a non-zero multiple of $b/d$, whose degree is at least $\deg b - \deg d$. By step 2, $u$ cannot cancel its leading term.`,
			FR: `Un autre couple ajoute à $u$ un multiple non nul de $b/d$, de degré au moins $\deg b - \deg d$. D'après l'étape 2, $u$ ne peut pas en compenser le terme dominant.`,
		},
	}},
	Show: shown(showLowestPair),
}

var polynomialCost = lesson.Theorem{
	Name:  text.T{EN: `The cost in K[X]`, FR: `Le coût dans K[X]`},
	Given: text.T{EN: `Let $a$ and $b$ be polynomials with $\deg a ≥ \deg b ≥ 1$.`, FR: `Soient $a$ et $b$ des polynômes tels que $\deg a ≥ \deg b ≥ 1$.`},
	Statement: text.T{
		EN: `The whole table takes $O(\deg a × \deg b)$ operations in $K$, as Euclid's algorithm alone does.`,
		FR: `Le tableau entier demande $O(\deg a × \deg b)$ opérations dans $K$, comme l'algorithme d'Euclide seul.`,
	},
	Steps: []lesson.Claim{{
		That: text.T{EN: `The first division and its row cost $O(\deg a × \deg b)$.`, FR: `La première division et sa ligne coûtent $O(\deg a × \deg b)$.`},
		Because: text.T{
			EN: `Each of the $\deg q_1 + 1$ coefficients of $q_1$ multiplies the $\deg b + 1$ of $b$. As $x_1 = 0$ and $y_1 = 1$, the rest is copying.`,
			FR: `Chacun des $\deg q_1 + 1$ coefficients de $q_1$ multiplie les $\deg b + 1$ de $b$. Comme $x_1 = 0$ et $y_1 = 1$, le reste n'est qu'une copie.`,
		},
	}, {
		That: text.T{
			EN: `For $k ≥ 2$, division $k$ and its row cost $O(\deg q_k × \deg a)$.`,
			FR: `Pour $k ≥ 2$, la division $k$ et sa ligne coûtent $O(\deg q_k × \deg a)$.`,
		},
		Because: text.T{
			EN: `They multiply $q_k$, of degree at least $1$, by $r_k$, $x_k$ and $y_k$. None of these has a degree above $\deg a$: see the minimal pair.`,
			FR: `On y multiplie $q_k$, de degré au moins $1$, par $r_k$, $x_k$ et $y_k$. Aucun de ceux-ci ne dépasse le degré $\deg a$ : voir le couple minimal.`,
		},
	}, {
		That: text.Same(`$\deg q_2 + ⋯ + \deg q_n ≤ \deg b$.`),
		Because: text.T{
			EN: `As $\deg q_k = \deg r_{k-1} - \deg r_k$, the terms cancel in pairs, which leaves $\deg r_1 - \deg r_n$.`,
			FR: `Comme $\deg q_k = \deg r_{k-1} - \deg r_k$, la somme est télescopique et vaut $\deg r_1 - \deg r_n$.`,
		},
	}, {
		That: text.T{EN: `The total is $O(\deg a × \deg b)$.`, FR: `Le total est en $O(\deg a × \deg b)$.`},
		Because: text.T{
			EN: `Add up step 2 over all $k$, with the help of step 3, and then add step 1.`,
			FR: `On somme l'étape 2 sur tous les $k$, à l'aide de l'étape 3, puis on ajoute l'étape 1.`,
		},
	}},
	Show: shown(showCost),
}

// What stands beside the proofs.
var (
	notCoprime   = text.T{EN: `Here $d = #1$, so $a$ and $b$ are not coprime.`, FR: `Ici $d = #1$ : $a$ et $b$ ne sont pas premiers entre eux.`}
	neverOne     = text.T{EN: `$#1$ does not divide $1$, so $au + bv$ is never $1$.`, FR: `$#1$ ne divise pas $1$, donc $au + bv$ ne vaut jamais $1$.`}
	withoutSigns = text.T{EN: "We drop the signs of $a$ and $b$.", FR: "On enlève les signes de $a$ et $b$."}
	takeD        = text.T{EN: `We take $c = d$.`, FR: `On prend $c = d$.`}
	notAMultiple = text.T{
		EN: `$#1$ does not divide your $c = #2$: no solution. From here on, we take $c = d$.`,
		FR: `$#1$ ne divise pas votre $c = #2$ : pas de solution. Dans la suite, on prend $c = d$.`,
	}
	nearestPairs    = text.T{EN: `The nearest pairs are $(#1, #2)$ and $(#3, #4)$.`, FR: `Les couples voisins sont $(#1, #2)$ et $(#3, #4)$.`}
	multiplications = text.T{EN: `Multiplications in $K$: $#1$, for $#2$.`, FR: `Multiplications dans $K$ : $#1$, pour $#2$.`}
)
