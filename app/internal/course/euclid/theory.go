package euclid

import (
	"ardoise/app/internal/course/shared/defined"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

var definitions = []text.T{
	defined.Divides, defined.Polynomials, defined.Gaussians, defined.Unit, defined.EuclideanRing, defined.GCD,
	{
		EN: `In $ℤ[i]$, $\gcd(a, b)$ is the one whose real part $\Re$ is positive and whose imaginary part $\Im$ is not negative.`,
		FR: `Dans $ℤ[i]$, $\gcd(a, b)$ est celui dont la partie réelle $\Re$ est strictement positive et la partie imaginaire $\Im$ positive ou nulle.`,
	},
	{
		EN: `A *least common multiple* of $a$ and $b$ is a multiple of both that divides every other common multiple. We pick $\lcm(a, b)$ among them as we pick the gcd.`,
		FR: `Un *plus petit multiple commun* à $a$ et $b$ est un multiple des deux qui divise tout autre multiple commun. On choisit $\lcm(a, b)$ parmi eux comme on choisit le pgcd.`,
	},
	{
		EN: `The *ideal* $(a, b)$ is the set of all $au + bv$, for $u$ and $v$ in the ring. A *generator* of it is an element whose multiples make up exactly that set.`,
		FR: `L'*idéal* $(a, b)$ est l'ensemble des $au + bv$, pour $u$ et $v$ dans l'anneau. Un *générateur* de cet idéal est un élément dont les multiples forment exactement cet ensemble.`,
	},
	{
		EN: `*Euclid's algorithm* starts from $r_0 = a$ and $r_1 = b$. While $r_k ≠ 0$, it divides $r_{k-1}$ by $r_k$: $r_{k-1} = q_k r_k + r_{k+1}$. We call $n$ the number of divisions.`,
		FR: `L'*algorithme d'Euclide* part de $r_0 = a$ et $r_1 = b$. Tant que $r_k ≠ 0$, il divise $r_{k-1}$ par $r_k$ : $r_{k-1} = q_k r_k + r_{k+1}$. On note $n$ le nombre de divisions.`,
	},
	defined.Fibonacci, defined.GoldenRatio, defined.Len, defined.BigO, defined.BitCost,
}

var theorems = []lesson.Theorem{algorithm, generator, leastMultiple, lame, bitCost, polynomialCost, centredCount, binaryCount}

var algorithm = lesson.Theorem{
	Name: text.T{EN: `Euclid's algorithm`, FR: `Algorithme d'Euclide`},
	Given: text.T{
		EN: `Let $a$ and $b$ be elements of a Euclidean ring, with $b ≠ 0$.`,
		FR: `Soient $a$ et $b$ deux éléments d'un anneau euclidien, avec $b ≠ 0$.`,
	},
	Statement: text.T{
		EN: `Then the divisions stop, and the last non-zero remainder $r_n$ is a gcd of $a$ and $b$.`,
		FR: `Alors les divisions s'arrêtent, et le dernier reste non nul $r_n$ est un pgcd de $a$ et $b$.`,
	},
	Steps: []lesson.Claim{{
		That: text.T{EN: `Some remainder $r_{n+1}$ is $0$.`, FR: `L'un des restes, $r_{n+1}$, est nul.`},
		Because: text.T{
			EN: `The sizes of the non-zero remainders are natural numbers that decrease strictly, which cannot go on for ever.`,
			FR: `Les tailles des restes non nuls sont des entiers naturels qui décroissent strictement, ce qui ne peut pas durer indéfiniment.`,
		},
	}, {
		That: text.T{
			EN: `Whatever divides $r_{k-1}$ and $r_k$ divides $r_{k+1}$.`,
			FR: `Tout diviseur de $r_{k-1}$ et de $r_k$ divise $r_{k+1}$.`,
		},
		Because: text.T{
			EN: `We have $r_{k+1} = r_{k-1} - q_k r_k$, and a divisor of two elements divides such a combination of them.`,
			FR: `On a $r_{k+1} = r_{k-1} - q_k r_k$, et un diviseur de deux éléments divise une telle combinaison.`,
		},
	}, {
		That: text.T{EN: `$r_n$ divides every $r_k$, and so $a$ and $b$.`, FR: `$r_n$ divise tous les $r_k$, donc $a$ et $b$.`},
		Because: text.T{
			EN: `It divides $r_{n+1} = 0$ and itself. Going back up, if it divides $r_{k+1}$ and $r_k$, it divides $r_{k-1} = q_k r_k + r_{k+1}$.`,
			FR: `Il divise $r_{n+1} = 0$ et lui-même. En remontant, s'il divise $r_{k+1}$ et $r_k$, il divise $r_{k-1} = q_k r_k + r_{k+1}$.`,
		},
	}, {
		That: text.T{EN: `$r_n$ is a gcd of $a$ and $b$.`, FR: `$r_n$ est un pgcd de $a$ et $b$.`},
		Because: text.T{
			EN: `It is a common divisor, by step 3. Any common divisor divides $r_0$ and $r_1$, then $r_2$, and so on down to $r_n$, by step 2.`,
			FR: `C'est un diviseur commun (étape 3). Tout diviseur commun divise $r_0$ et $r_1$, puis $r_2$, et ainsi de suite jusqu'à $r_n$ (étape 2).`,
		},
	}},
	Show: showAlgorithm,
}

var generator = lesson.Theorem{
	Name: text.T{EN: `The gcd generates (a, b)`, FR: `Le pgcd engendre (a, b)`},
	Given: text.T{
		EN: `Let $a$ and $b ≠ 0$ be elements of a Euclidean ring, and $d$ their last non-zero remainder.`,
		FR: `Soient $a$ et $b ≠ 0$ deux éléments d'un anneau euclidien, et $d$ leur dernier reste non nul.`,
	},
	Statement: text.T{
		EN: `Then $d$ is a generator of the ideal $(a, b)$, and every gcd of $a$ and $b$ is $d$ times a unit.`,
		FR: `Alors $d$ est un générateur de l'idéal $(a, b)$, et tout pgcd de $a$ et $b$ est le produit de $d$ par un inversible.`,
	},
	Steps: []lesson.Claim{{
		That: text.T{EN: `Every remainder is of the form $au + bv$.`, FR: `Chaque reste est de la forme $au + bv$.`},
		Because: text.T{
			EN: `So are $r_0 = a$ and $r_1 = b$. If $r_{k-1}$ and $r_k$ are, then so is $r_{k+1} = r_{k-1} - q_k r_k$.`,
			FR: `C'est le cas de $r_0 = a$ et de $r_1 = b$. Si c'est vrai de $r_{k-1}$ et de $r_k$, c'est vrai de $r_{k+1} = r_{k-1} - q_k r_k$.`,
		},
	}, {
		That: text.T{EN: `Every multiple of $d$ is in $(a, b)$.`, FR: `Tout multiple de $d$ est dans $(a, b)$.`},
		Because: text.T{
			EN: `By step 1, $d = au + bv$ for some $u$ and $v$. Then $td = a(tu) + b(tv)$, for any $t$.`,
			FR: `D'après l'étape 1, $d = au + bv$ pour certains $u$ et $v$. Alors $td = a(tu) + b(tv)$, quel que soit $t$.`,
		},
	}, {
		That: text.T{EN: `Every element of $(a, b)$ is a multiple of $d$.`, FR: `Tout élément de $(a, b)$ est un multiple de $d$.`},
		Because: text.T{
			EN: `By Euclid's algorithm, $d$ divides $a$ and $b$. So it divides every $au + bv$.`,
			FR: `D'après l'algorithme d'Euclide, $d$ divise $a$ et $b$. Il divise donc tous les $au + bv$.`,
		},
	}, {
		That: text.T{EN: `Any other gcd $e$ is $d$ times a unit.`, FR: `Tout autre pgcd $e$ est le produit de $d$ par un inversible.`},
		Because: text.T{
			EN: `Each divides the other: $e = sd$ and $d = te$. So $d = std$, and $st = 1$ since $d ≠ 0$: $s$ is a unit.`,
			FR: `Chacun divise l'autre : $e = sd$ et $d = te$. Donc $d = std$, et $st = 1$ puisque $d ≠ 0$ : $s$ est inversible.`,
		},
	}},
	Show: showGenerator,
}

var leastMultiple = lesson.Theorem{
	Name: text.T{EN: `The lcm from the gcd`, FR: `Le ppcm par le pgcd`},
	Given: text.T{
		EN: `Let $a$ and $b$ be non-zero elements of a Euclidean ring, and $d$ a gcd. Write $a = dx$ and $b = dy$.`,
		FR: `Soient $a$ et $b$ non nuls dans un anneau euclidien, et $d$ un pgcd. On écrit $a = dx$ et $b = dy$.`,
	},
	Statement: text.T{
		EN: `Then $m = dxy$, which is $ab/d$, is an lcm of $a$ and $b$.`,
		FR: `Alors $m = dxy$, c'est-à-dire $ab/d$, est un ppcm de $a$ et $b$.`,
	},
	Steps: []lesson.Claim{{
		That:    text.T{EN: `$m$ is a multiple of $a$ and of $b$.`, FR: `$m$ est un multiple de $a$ et de $b$.`},
		Because: text.T{EN: `We have $m = ay$ and $m = bx$.`, FR: `On a $m = ay$ et $m = bx$.`},
	}, {
		That: text.T{EN: `There are $u$ and $v$ with $xu + yv = 1$.`, FR: `Il existe $u$ et $v$ tels que $xu + yv = 1$.`},
		Because: text.T{
			EN: `The gcd generates $(a, b)$, so $au + bv = d$ for some $u$ and $v$. Divide this by $d$.`,
			FR: `Le pgcd engendre $(a, b)$, donc $au + bv = d$ pour certains $u$ et $v$. On divise cette égalité par $d$.`,
		},
	}, {
		That: text.T{EN: `$m$ divides every common multiple $c = as = bt$.`, FR: `$m$ divise tout multiple commun $c = as = bt$.`},
		Because: text.T{
			EN: `By step 2, $c = cxu + cyv$. Now $cx = btx = mt$ and $cy = asy = ms$, so $c = m(tu + sv)$.`,
			FR: `D'après l'étape 2, $c = cxu + cyv$. Or $cx = btx = mt$ et $cy = asy = ms$, donc $c = m(tu + sv)$.`,
		},
	}},
	Show: showLeastMultiple,
}

var lame = lesson.Theorem{
	Name: text.T{EN: `Lamé's theorem`, FR: `Théorème de Lamé`},
	Given: text.T{
		EN: `Let $a > b > 0$ be integers on which Euclid's algorithm takes $n$ divisions.`,
		FR: `Soient $a > b > 0$ des entiers pour lesquels l'algorithme d'Euclide fait $n$ divisions.`,
	},
	Statement: text.T{
		EN: `Then $a ≥ F_{n+2}$ and $b ≥ F_{n+1}$, so that $n ≤ \log b / \log φ + 1$. The pair $(F_{n+2}, F_{n+1})$ takes exactly $n$ divisions.`,
		FR: `Alors $a ≥ F_{n+2}$ et $b ≥ F_{n+1}$, d'où $n ≤ \log b / \log φ + 1$. Le couple $(F_{n+2}, F_{n+1})$ demande exactement $n$ divisions.`,
	},
	Steps: []lesson.Claim{{
		That: text.T{EN: `$r_n ≥ F_2$ and $r_{n-1} ≥ F_3$.`, FR: `$r_n ≥ F_2$ et $r_{n-1} ≥ F_3$.`},
		Because: text.T{
			EN: `These are integers with $r_{n-1} > r_n > 0$, while $F_2 = 1$ and $F_3 = 2$.`,
			FR: `Ce sont des entiers tels que $r_{n-1} > r_n > 0$, or $F_2 = 1$ et $F_3 = 2$.`,
		},
	}, {
		That: text.T{EN: `$r_{k-1} ≥ r_k + r_{k+1}$ for $1 ≤ k ≤ n$.`, FR: `$r_{k-1} ≥ r_k + r_{k+1}$ pour $1 ≤ k ≤ n$.`},
		Because: text.T{
			EN: `In $r_{k-1} = q_k r_k + r_{k+1}$ the quotient is at least $1$, since $r_{k-1} > r_k$.`,
			FR: `Dans $r_{k-1} = q_k r_k + r_{k+1}$, le quotient vaut au moins $1$, car $r_{k-1} > r_k$.`,
		},
	}, {
		That: text.T{
			EN: `$r_{n-j} ≥ F_{j+2}$ for $0 ≤ j ≤ n$. The last two cases are $b = r_1$ and $a = r_0$.`,
			FR: `$r_{n-j} ≥ F_{j+2}$ pour $0 ≤ j ≤ n$. Les deux derniers cas sont $b = r_1$ et $a = r_0$.`,
		},
		Because: text.T{
			EN: `By induction on $j$: step 1 starts it, and by step 2, $r_{n-j} ≥ F_{j+1} + F_j = F_{j+2}$.`,
			FR: `Par récurrence sur $j$ : l'étape 1 l'initialise et, d'après l'étape 2, $r_{n-j} ≥ F_{j+1} + F_j = F_{j+2}$.`,
		},
	}, {
		That: text.T{EN: `$F_{j+2} ≥ φ^j$ for every $j ≥ 0$.`, FR: `$F_{j+2} ≥ φ^j$ pour tout $j ≥ 0$.`},
		Because: text.T{
			EN: `By induction: $F_2 = 1$ and $F_3 > φ$. Then $F_{j+2} = F_{j+1} + F_j ≥ φ^{j-2}(φ + 1) = φ^j$, since $φ + 1 = φ^2$.`,
			FR: `Par récurrence : $F_2 = 1$ et $F_3 > φ$. Puis $F_{j+2} = F_{j+1} + F_j ≥ φ^{j-2}(φ + 1) = φ^j$, car $φ + 1 = φ^2$.`,
		},
	}, {
		That: text.Same(`$n ≤ \log b / \log φ + 1$.`),
		Because: text.T{
			EN: `By steps 3 and 4, $b ≥ F_{n+1} ≥ φ^{n-1}$. Take logarithms.`,
			FR: `D'après les étapes 3 et 4, $b ≥ F_{n+1} ≥ φ^{n-1}$. On passe aux logarithmes.`,
		},
	}, {
		That: text.T{
			EN: `The pair $(F_{n+2}, F_{n+1})$ takes exactly $n$ divisions.`,
			FR: `Le couple $(F_{n+2}, F_{n+1})$ demande exactement $n$ divisions.`,
		},
		Because: text.T{
			EN: `For $j ≥ 2$, dividing $F_{j+2}$ by $F_{j+1}$ leaves $F_j$. After $n - 1$ divisions we reach $(2, 1)$, which takes one more.`,
			FR: `Pour $j ≥ 2$, la division de $F_{j+2}$ par $F_{j+1}$ a pour reste $F_j$. Après $n - 1$ divisions on atteint $(2, 1)$, qui en demande une dernière.`,
		},
	}},
	Show: showLame,
}

var bitCost = lesson.Theorem{
	Name: text.T{EN: `The bit cost`, FR: `Le coût binaire`},
	Given: text.T{
		EN: `Let $a > b > 0$ be integers. Division $k$ costs $\len r_k × \len q_k$.`,
		FR: `Soient $a > b > 0$ des entiers. La division numéro $k$ coûte $\len r_k × \len q_k$.`,
	},
	Statement: text.T{
		EN: `Then Euclid's algorithm costs at most $3 \len a × \len b$, which is $O(\len a × \len b)$: no more, up to a constant, than the product $ab$.`,
		FR: `Alors l'algorithme d'Euclide coûte au plus $3 \len a × \len b$, soit $O(\len a × \len b)$ : pas plus, à une constante près, que le produit $ab$.`,
	},
	Steps: []lesson.Claim{{
		That: text.Same(`$q_1 q_2 ⋯ q_n ≤ a$.`),
		Because: text.T{
			EN: `Each division gives $r_{k-1} ≥ q_k r_k$. Chaining these, $a ≥ q_1 q_2 ⋯ q_n r_n$, and $r_n ≥ 1$.`,
			FR: `Chaque division donne $r_{k-1} ≥ q_k r_k$. En les enchaînant, $a ≥ q_1 q_2 ⋯ q_n r_n$, et $r_n ≥ 1$.`,
		},
	}, {
		That: text.Same(`$\len q_1 + ⋯ + \len q_n ≤ \len a + n$.`),
		Because: text.T{
			EN: `We have $2^{\len q_k - 1} ≤ q_k$. Multiply these, use step 1 and $a < 2^{\len a}$, and compare the exponents.`,
			FR: `On a $2^{\len q_k - 1} ≤ q_k$. On multiplie ces inégalités, on utilise l'étape 1 et $a < 2^{\len a}$, puis on compare les exposants.`,
		},
	}, {
		That: text.Same(`$n ≤ 2 \len b$.`),
		Because: text.T{
			EN: `Since $r_{k-1} ≥ r_k + r_{k+1} > 2r_{k+1}$, two divisions take at least one bit off the remainder, starting from $r_1 = b$.`,
			FR: `Comme $r_{k-1} ≥ r_k + r_{k+1} > 2r_{k+1}$, deux divisions font perdre au moins un bit au reste, à partir de $r_1 = b$.`,
		},
	}, {
		That: text.T{EN: `The cost is at most $3 \len a × \len b$.`, FR: `Le coût est au plus $3 \len a × \len b$.`},
		Because: text.T{
			EN: `Each divisor $r_k$ has at most $\len b$ bits. By steps 2 and 3, the lengths of the quotients add up to at most $3 \len a$.`,
			FR: `Chaque diviseur $r_k$ a au plus $\len b$ bits. D'après les étapes 2 et 3, la somme des longueurs des quotients est au plus $3 \len a$.`,
		},
	}},
	Show: showBitCost,
}

var polynomialCost = lesson.Theorem{
	Name: text.T{EN: `The cost on polynomials`, FR: `Le coût sur les polynômes`},
	Given: text.T{
		EN: `Let $a$ and $b$ be polynomials with $\deg a ≥ \deg b ≥ 1$.`,
		FR: `Soient $a$ et $b$ deux polynômes tels que $\deg a ≥ \deg b ≥ 1$.`,
	},
	Statement: text.T{
		EN: `Then the divisions take at most $(2 \deg a + 1)(\deg b + 1)$ multiplications in $K$, which is $O(\deg a × \deg b)$.`,
		FR: `Alors les divisions demandent au plus $(2 \deg a + 1)(\deg b + 1)$ multiplications dans $K$, soit $O(\deg a × \deg b)$.`,
	},
	Steps: []lesson.Claim{{
		That: text.Same(`$n ≤ \deg b + 1$.`),
		Because: text.T{
			EN: `The degrees of the divisors $r_1 = b$, …, $r_n$ decrease strictly, and none is negative.`,
			FR: `Les degrés des diviseurs $r_1 = b$, …, $r_n$ décroissent strictement, et aucun n'est négatif.`,
		},
	}, {
		That: text.Same(`$\deg q_1 + ⋯ + \deg q_n ≤ \deg a$.`),
		Because: text.T{
			EN: `We have $\deg q_k = \deg r_{k-1} - \deg r_k$. In the sum everything cancels but $\deg a - \deg r_n$.`,
			FR: `On a $\deg q_k = \deg r_{k-1} - \deg r_k$. Dans la somme, tout se simplifie sauf $\deg a - \deg r_n$.`,
		},
	}, {
		That: text.T{
			EN: `Division $k$ takes at most $(\deg q_k + 1)(\deg b + 1)$ multiplications.`,
			FR: `La division numéro $k$ demande au plus $(\deg q_k + 1)(\deg b + 1)$ multiplications.`,
		},
		Because: text.T{
			EN: `Each term of $q_k$ takes one for each coefficient of the divisor, whose degree is at most $\deg b$.`,
			FR: `Chaque terme de $q_k$ en demande une par coefficient du diviseur, dont le degré est au plus $\deg b$.`,
		},
	}, {
		That: text.T{
			EN: `In all there are at most $(2 \deg a + 1)(\deg b + 1)$.`,
			FR: `Il y en a en tout au plus $(2 \deg a + 1)(\deg b + 1)$.`,
		},
		Because: text.T{
			EN: `Add up step 3. By steps 1 and 2, the factors $\deg q_k + 1$ add up to at most $\deg a + n ≤ 2 \deg a + 1$.`,
			FR: `On additionne l'étape 3. D'après les étapes 1 et 2, la somme des facteurs $\deg q_k + 1$ est au plus $\deg a + n ≤ 2 \deg a + 1$.`,
		},
	}},
	Show: showPolynomialCost,
}

var centredCount = lesson.Theorem{
	Name: text.T{EN: `The centred method`, FR: `La méthode centrée`},
	Given: text.T{
		EN: `Let $a$ and $b$ be positive integers. Each division takes the multiple of the divisor nearest to the dividend.`,
		FR: `Soient $a$ et $b$ des entiers strictement positifs. Chaque division prend le multiple du diviseur le plus proche du dividende.`,
	},
	Statement: text.T{EN: `Then there are at most $\len b$ divisions.`, FR: `Alors il y a au plus $\len b$ divisions.`},
	Steps: []lesson.Claim{{
		That: text.Same(`$2|r_{k+1}| ≤ |r_k|$.`),
		Because: text.T{
			EN: `The multiples of $r_k$ are $|r_k|$ apart, so the nearest one is at most half that far from the dividend.`,
			FR: `Les multiples de $r_k$ sont espacés de $|r_k|$ : le plus proche est au plus à la moitié de cette distance du dividende.`,
		},
	}, {
		That: text.Same(`$2^{n-1} ≤ b$.`),
		Because: text.T{
			EN: `Going back up from $|r_n| ≥ 1$ to $r_1 = b$, step 1 applies $n - 1$ times.`,
			FR: `En remontant de $|r_n| ≥ 1$ à $r_1 = b$, on applique $n - 1$ fois l'étape 1.`,
		},
	}, {
		That:    text.Same(`$n ≤ \len b$.`),
		Because: text.T{EN: `By step 2, $2^{n-1} ≤ b < 2^{\len b}$.`, FR: `D'après l'étape 2, $2^{n-1} ≤ b < 2^{\len b}$.`},
	}},
	Show: showCentredCount,
}

var binaryCount = lesson.Theorem{
	Name: text.T{EN: `The binary method`, FR: `La méthode binaire`},
	Given: text.T{
		EN: `Let $u$ and $v$ be positive integers, with $v$ odd.`,
		FR: `Soient $u$ et $v$ des entiers strictement positifs, avec $v$ impair.`,
	},
	Statement: text.T{
		EN: `Then the binary method finds $\gcd(u, v)$ in at most $\len u + \len v$ iterations.`,
		FR: `Alors la méthode binaire trouve $\gcd(u, v)$ en au plus $\len u + \len v$ itérations.`,
	},
	Steps: []lesson.Claim{{
		That: text.T{EN: `Each iteration keeps the gcd, and leaves $v$ odd.`, FR: `Chaque itération conserve le pgcd, et laisse $v$ impair.`},
		Because: text.T{
			EN: `Taking one number from the other keeps their common divisors. These are odd, like $v$, so halving an even number keeps them too.`,
			FR: `Retrancher un nombre à l'autre conserve les diviseurs communs. Ils sont impairs, comme $v$ : diviser par $2$ un nombre pair les conserve aussi.`,
		},
	}, {
		That: text.T{EN: `Each iteration lowers $\len u + \len v$.`, FR: `Chaque itération diminue $\len u + \len v$.`},
		Because: text.T{
			EN: `One number stays, and the other gives way to at most its half, which is at least one bit shorter and still positive.`,
			FR: `Un nombre est conservé, et l'autre remplacé par au plus sa moitié, plus courte d'au moins un bit et encore strictement positive.`,
		},
	}, {
		That: text.T{EN: `The method stops in time, on the gcd.`, FR: `La méthode s'arrête à temps, sur le pgcd.`},
		Because: text.T{
			EN: `By step 2 there are at most $\len u + \len v$ iterations. They end when $u = v$, which is then the gcd, by step 1.`,
			FR: `D'après l'étape 2, il y a au plus $\len u + \len v$ itérations. Elles finissent quand $u = v$, qui est alors le pgcd (étape 1).`,
		},
	}},
	Show: showBinaryCount,
}
