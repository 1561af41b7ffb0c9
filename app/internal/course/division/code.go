package division

import (
	_ "embed"

	"ardoise/app/internal/notation/text"
)

// The lines of the pseudocode.
const (
	startLine = iota + 1
	loopLine
	termLine
	subtractLine
	returnLine
)

var returnCode = text.T{EN: `*return* $(\quotient{q}, \remainder{r})$`, FR: `*renvoyer* $(\quotient{q}, \remainder{r})$`}

var integerCode = []text.T{
	text.Same(`$\quotient{q} ← 0$, $\,\remainder{r} ← \dividend{a}$`),
	{EN: `*for* each power $p = …, 100, 10, 1$`, FR: `*pour* chaque puissance $p = …, 100, 10, 1$`},
	{EN: `  $\quotient{t} ← p × ⌊\frac{r}{p|b|}⌋$, negated if $b < 0$`, FR: `  $\quotient{t} ← p × ⌊\frac{r}{p|b|}⌋$, changé de signe si $b < 0$`},
	text.Same(`  $\remainder{r} ← r - \quotient{t} \divisor{b}$, $\,\quotient{q} ← q + \quotient{t}$`),
	returnCode,
}

var polynomialCode = []text.T{
	integerCode[0],
	{EN: `*while* $r ≠ 0$ and $\deg r ≥ \deg b$`, FR: `*tant que* $r ≠ 0$ et $\deg r ≥ \deg b$`},
	{EN: `  $\quotient{t} ←$ the leading term of $r$, divided by that of $b$`, FR: `  $\quotient{t} ←$ le terme dominant de $r$, divisé par celui de $b$`},
	integerCode[subtractLine-1],
	returnCode,
}

var increasingCode = []text.T{
	integerCode[0],
	{EN: `*while* $r$ has a term of degree $≤ n$`, FR: `*tant que* $r$ a un terme de degré $≤ n$`},
	{EN: `  $\quotient{t} ←$ the lowest term of $r$, divided by $b(0)$`, FR: `  $\quotient{t} ←$ le terme de plus bas degré de $r$, divisé par $b(0)$`},
	integerCode[subtractLine-1],
	{EN: `*return* $(\quotient{q}, \remainder{r} / X^{n+1})$`, FR: `*renvoyer* $(\quotient{q}, \remainder{r} / X^{n+1})$`},
}

// The lines of the pseudocode in Z[i], which ends on the same line as the others.
const (
	exactLine = iota + 2
	roundLine
	restLine
)

var gaussianCode = []text.T{
	{EN: `the norm is $N(x + yi) = x^2 + y^2$`, FR: `la norme est $N(x + yi) = x^2 + y^2$`},
	text.Same(`$z ← \dividend{a} \bar{b} / N(\divisor{b})$`),
	{EN: `$\quotient{q} ← z$, with each part rounded`, FR: `$\quotient{q} ← z$, dont on arrondit chaque partie`},
	text.Same(`$\remainder{r} ← \dividend{a} - \divisor{b} \quotient{q}$`),
	returnCode,
}

//go:embed listing.py
var python string
