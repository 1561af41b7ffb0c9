package power

import (
	"ardoise/app/internal/course/shared/defined"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

var definitions = []text.T{
	defined.Floor, defined.Len, defined.Divides, defined.Congruence, defined.Inverse, defined.BigO, defined.BitCost,
}

var theorems = []lesson.Theorem{{
	Name: text.T{EN: `Fast exponentiation`, FR: `L'exponentiation rapide`},
	Given: text.T{
		EN: `Let $a$ be an integer, a polynomial or a class, and $n ≥ 1$ an integer.`,
		FR: `Soient $a$ un entier, un polynôme ou une classe, et $n ≥ 1$ un entier.`,
	},
	Statement: text.T{
		EN: `The recursive method finds $a^n$ in at most $2⌊\log_2 n⌋$ multiplications, whereas the naive one takes $n - 1$.`,
		FR: `La méthode récursive calcule $a^n$ en au plus $2⌊\log_2 n⌋$ multiplications, contre $n - 1$ pour la méthode naïve.`,
	},
	Steps: []lesson.Claim{{
		That: text.T{
			EN: `With $y = a^{⌊n/2⌋}$, $a^n$ is $y^2$ if $n$ is even, and $y^2 × a$ if it is odd.`,
			FR: `Avec $y = a^{⌊n/2⌋}$, $a^n$ vaut $y^2$ si $n$ est pair, et $y^2 × a$ sinon.`,
		},
		Because: text.T{
			EN: `$n$ is $2⌊n/2⌋$ or $2⌊n/2⌋ + 1$, and exponents add up in a product. By induction on $n$, the method is thus right.`,
			FR: `$n$ vaut $2⌊n/2⌋$ ou $2⌊n/2⌋ + 1$, et les exposants s'ajoutent dans un produit. Par récurrence sur $n$, la méthode est donc juste.`,
		},
	}, {
		That: text.T{EN: `The method makes $\len n$ calls.`, FR: `La méthode fait $\len n$ appels.`},
		Because: text.T{
			EN: `Going from $n$ to $⌊n/2⌋$ removes the last bit, and the calls stop at $1$, which has one bit.`,
			FR: `Passer de $n$ à $⌊n/2⌋$ retire le dernier bit, et les appels s'arrêtent à $1$, qui a un seul bit.`,
		},
	}, {
		That: text.T{
			EN: `It makes at most $2(\len n - 1) = 2⌊\log_2 n⌋$ multiplications.`,
			FR: `Elle fait au plus $2(\len n - 1) = 2⌊\log_2 n⌋$ multiplications.`,
		},
		Because: text.T{
			EN: `By step 1, a call makes a square and at most one more product. The call on $1$ makes none.`,
			FR: `D'après l'étape 1, un appel fait un carré et au plus un autre produit. L'appel sur $1$ n'en fait aucun.`,
		},
	}},
	Show: showRecursive,
}, {
	Name: text.T{EN: `The iterative method`, FR: `La méthode itérative`},
	Given: text.T{
		EN: `Let $n ≥ 1$, and let $b_i$ be its bits, so that $n = b_0 + 2b_1 + 4b_2 + ⋯$`,
		FR: `Soit $n ≥ 1$, et soient $b_i$ ses bits, de sorte que $n = b_0 + 2b_1 + 4b_2 + ⋯$`,
	},
	Statement: text.T{
		EN: `The loop finds $a^n$ in at most $2⌊\log_2 n⌋$ multiplications, and keeps only two values, $r$ and $s$.`,
		FR: `La boucle calcule $a^n$ en au plus $2⌊\log_2 n⌋$ multiplications, en ne gardant que deux valeurs, $r$ et $s$.`,
	},
	Steps: []lesson.Claim{{
		That:    text.T{EN: `When bit $i$ is read, $s = a^{2^i}$.`, FR: `Quand on lit le bit $i$, $s = a^{2^i}$.`},
		Because: text.T{EN: `At first $s = a$, and each squaring doubles the exponent.`, FR: `Au départ $s = a$, et chaque carré double l'exposant.`},
	}, {
		That: text.T{
			EN: `After bit $i$, $r = a^k$ with $k = b_0 + ⋯ + 2^i b_i$. At the end, $k = n$.`,
			FR: `Après le bit $i$, $r = a^k$ avec $k = b_0 + ⋯ + 2^i b_i$. À la fin, $k = n$.`,
		},
		Because: text.T{
			EN: `At first $r = a^0$. If $b_i = 1$ we multiply by $s$, which adds $2^i$ to the exponent by step 1.`,
			FR: `Au départ $r = a^0$. Si $b_i = 1$, on multiplie par $s$, ce qui ajoute $2^i$ à l'exposant d'après l'étape 1.`,
		},
	}, {
		That: text.T{
			EN: `There are at most $2(\len n - 1) = 2⌊\log_2 n⌋$ multiplications.`,
			FR: `Il y a au plus $2(\len n - 1) = 2⌊\log_2 n⌋$ multiplications.`,
		},
		Because: text.T{
			EN: `Each bit but the last costs a square. Each $1$ costs a product, except the first, where $r$ is still $1$.`,
			FR: `Chaque bit sauf le dernier coûte un carré. Chaque $1$ coûte un produit, sauf le premier, où $r$ vaut encore $1$.`,
		},
	}},
	Show: showIterative,
}, {
	Name: text.T{EN: `The bit cost of a power modulo m`, FR: `Coût binaire d'une puissance modulo m`},
	Given: text.T{
		EN: `Let $a$, $m$ and $n$ be integers with $0 ≤ a < m$ and $n ≥ 1$.`,
		FR: `Soient $a$, $m$ et $n$ des entiers tels que $0 ≤ a < m$ et $n ≥ 1$.`,
	},
	Statement: text.T{
		EN: `Fast exponentiation finds $a^n \mod m$ at a unit cost of $O(\len n)$, and a bit cost of $O(\len n × \len^2 m)$.`,
		FR: `L'exponentiation rapide calcule $a^n \mod m$ pour un coût unitaire $O(\len n)$, et un coût binaire $O(\len n × \len^2 m)$.`,
	},
	Steps: []lesson.Claim{{
		That: text.T{EN: `We may replace each product by its remainder modulo $m$.`, FR: `On peut remplacer chaque produit par son reste modulo $m$.`},
		Because: text.T{
			EN: `If $m$ divides $y - y'$ and $z - z'$, it divides $yz - y'z' = (y - y')z + y'(z - z')$.`,
			FR: `Si $m$ divise $y - y'$ et $z - z'$, il divise $yz - y'z' = (y - y')z + y'(z - z')$.`,
		},
	}, {
		That: text.T{
			EN: `A product and its reduction then have a bit cost of $O(\len^2 m)$.`,
			FR: `Un produit et sa réduction ont alors un coût binaire $O(\len^2 m)$.`,
		},
		Because: text.T{
			EN: `Both factors are less than $m$, and so is the quotient of their product by $m$: all have at most $\len m$ bits.`,
			FR: `Les deux facteurs sont inférieurs à $m$, tout comme le quotient de leur produit par $m$ : tous ont au plus $\len m$ bits.`,
		},
	}, {
		That: text.T{EN: `The whole costs $O(\len n × \len^2 m)$.`, FR: `Le tout coûte $O(\len n × \len^2 m)$.`},
		Because: text.T{
			EN: `There are fewer than $2 \len n$ products. Without step 1 the last ones would have about $n × \len a$ bits.`,
			FR: `Il y a moins de $2 \len n$ produits. Sans l'étape 1, les derniers auraient environ $n × \len a$ bits.`,
		},
	}},
	Show: showBitCost,
}}
