package power

import (
	_ "embed"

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

//go:embed listing.py
var python string
