package power

import (
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

var (
	recursiveName = text.T{EN: "Recursive", FR: "Récursive"}
	iterativeName = text.T{EN: "Iterative", FR: "Itérative"}
	naiveName     = text.T{EN: "Naive", FR: "Naïve"}

	prepare = text.T{
		EN: "modulo $m$: reduce $a$ and each product; *if* $n < 0$, $(a, n) ← (a^{-1}, -n)$",
		FR: "modulo $m$ : réduire $a$ et chaque produit ; *si* $n < 0$, $(a, n) ← (a^{-1}, -n)$",
	}
	returnResult = text.T{EN: `*return* $\remainder{r}$`, FR: `*renvoyer* $\remainder{r}$`}

	recursiveCode = []text.T{
		prepare,
		{EN: `*function* $P(n)$`, FR: `*fonction* $P(n)$`},
		{EN: `  *return* $1$ *if* $n = 0$, $a$ *if* $n = 1$`, FR: `  *renvoyer* $1$ *si* $n = 0$, $a$ *si* $n = 1$`},
		text.Same(`  $\remainder{y} ← P(⌊\quotient{n}/2⌋)$`),
		{EN: `  $n$ even: *return* $\coefficient{y^2}$`, FR: `  $n$ pair : *renvoyer* $\coefficient{y^2}$`},
		{EN: `  $n$ odd: *return* $\coefficient{y^2} × \dividend{a}$`, FR: `  $n$ impair : *renvoyer* $\coefficient{y^2} × \dividend{a}$`},
	}
	iterativeCode = []text.T{
		prepare,
		text.Same(`$\remainder{r} ← 1$, $\,\coefficient{s} ← \dividend{a}$`),
		{EN: `*for* each bit of $n$, from the right`, FR: `*pour* chaque bit de $n$, depuis la droite`},
		{EN: `  *if* it is $1$, $\remainder{r} ← r × s$`, FR: `  *s'il* vaut $1$, $\remainder{r} ← r × s$`},
		{EN: `  *if* bits remain, $\coefficient{s} ← s^2$`, FR: `  *s'il* reste des bits, $\coefficient{s} ← s^2$`},
		returnResult,
	}
	naiveCode = []text.T{
		prepare,
		text.Same(`$\remainder{r} ← 1$`),
		{EN: `*for* $k$ from $1$ to $n$`, FR: `*pour* $k$ de $1$ à $n$`},
		text.Same(`  $\remainder{r} ← \dividend{a} × r$`),
		returnResult,
	}
)

// The lines of the pseudocode. All three methods start with the same one.
const (
	prepareLine = 1

	bottomLine, callLine, evenLine, oddLine     = 3, 4, 5, 6
	startLine, takeLine, squareLine, returnLine = 2, 4, 5, 6
	factorLine, naiveReturnLine                 = 4, 5
)

var theorems = []lesson.Theorem{
	{
		Name: text.T{EN: "The cost of fast exponentiation", FR: "Coût de l'exponentiation rapide"},
		Statement: text.T{
			EN: `For $n ≥ 1$, both fast methods find $a^n$ in at most $2⌊\log_2 n⌋$ multiplications, whereas the naive one takes $n - 1$. The recursive one stacks $⌊\log_2 n⌋ + 1$ calls; the iterative one keeps two values.`,
			FR: `Pour $n ≥ 1$, les deux méthodes rapides calculent $a^n$ en au plus $2⌊\log_2 n⌋$ multiplications, contre $n - 1$ pour la méthode naïve. La récursive empile $⌊\log_2 n⌋ + 1$ appels ; l'itérative ne garde que deux valeurs.`,
		},
		Proof: []text.T{{
			EN: `With $y = a^{⌊n/2⌋}$, we have $a^n = y^2$ if $n$ is even and $a^n = y^2 a$ if it is odd. Halving $n$ drops its last bit, so each bit but the first costs a squaring, and one more product if it is $1$.`,
			FR: `En posant $y = a^{⌊n/2⌋}$, on a $a^n = y^2$ si $n$ est pair, et $a^n = y^2 a$ sinon. Diviser $n$ par $2$ lui retire son dernier bit : chaque bit sauf le premier coûte donc un carré, et un produit de plus s'il vaut $1$.`,
		}, {
			EN: `In the loop, $s = a^{2^i}$ when bit $i$ is read, and then $r = a^k$, where $k$ is the number formed by bits $0$ to $i$. After the last bit, $k = n$. The first product, by $1$, is free.`,
			FR: `Dans la boucle, $s = a^{2^i}$ quand on lit le bit $i$, puis $r = a^k$, où $k$ est l'entier formé des bits $0$ à $i$. Après le dernier bit, $k = n$. Le premier produit, par $1$, est gratuit.`,
		}},
	},
	{
		Name: text.T{EN: "Powers modulo m", FR: "Puissances modulo m"},
		Statement: text.T{
			EN: `One may reduce modulo $m$ after every product. For integers, $a^n \mod m$ then takes time $O(\len n × \len^2 m)$, whereas $a^n$ itself has up to $n × \len a$ bits.`,
			FR: `On peut réduire modulo $m$ après chaque produit. Pour des entiers, $a^n \mod m$ s'obtient alors en temps $O(\len n × \len^2 m)$, alors que $a^n$ lui-même peut avoir jusqu'à $n × \len a$ bits.`,
		},
		Proof: []text.T{{
			EN: `The class of a product depends only on the classes of its factors. So every factor can be kept between $0$ and $m - 1$, and each of the $O(\len n)$ products costs $O(\len^2 m)$, division included.`,
			FR: `La classe d'un produit ne dépend que de celles de ses facteurs. On peut donc garder chaque facteur entre $0$ et $m - 1$, et chacun des $O(\len n)$ produits coûte $O(\len^2 m)$, division comprise.`,
		}},
	},
}
