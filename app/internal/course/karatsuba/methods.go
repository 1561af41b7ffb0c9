package karatsuba

import (
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

// The lines of the pseudocode.
const leafLine, splitLine, thirdLine, returnLine = 2, 3, 5, 8

// The default method is sum, which links that name none have always meant. The examples prefer carry.
var methods = []lesson.Method{
	{
		Name: "sum", Label: text.T{EN: "Sums", FR: "Sommes"}, PolyCode: code("X", ofSums, directN, middleOfSums),
		Code: code("B", ofSums, text.T{
			EN: `  $\quotient{N} ← K(s, t, m)$, with $m + 1$ if $s$ or $t ≥ B^m$`,
			FR: `  $\quotient{N} ← K(s, t, m)$, avec $m + 1$ si $s$ ou $t ≥ B^m$`,
		}, middleOfSums),
	},
	{
		Name: "carry", Label: text.T{EN: "Carries aside", FR: "Retenues à part"}, PolyCode: code("X", ofSums, directN, middleOfSums),
		Code: code("B", `$a + b = αB^m + s$, $\,c + d = βB^m + t$`, text.Same(`  $\quotient{N} ← K(s, t, m) + (αt + βs)B^m + αβB^{2m}$`), middleOfSums),
	},
	{
		Name: "difference", Label: text.T{EN: "Differences", FR: "Différences"}, PolyCode: code("X", ofDifferences, directN, middleOfDifferences),
		Code: code("B", ofDifferences, text.T{
			EN: `  $\quotient{N} ← ±K(|s|, |t|, m)$, with the sign of $st$`,
			FR: `  $\quotient{N} ← ±K(|s|, |t|, m)$, du signe de $st$`,
		}, middleOfDifferences),
	},
}

const (
	ofSums, middleOfSums               = `$s ← a + b$, $\,t ← c + d$`, `\quotient{N} - \dividend{ac} - \divisor{bd}`
	ofDifferences, middleOfDifferences = `$s ← a - b$, $\,t ← c - d$`, `\dividend{ac} + \divisor{bd} - \quotient{N}`
)

var directN = text.Same(`  $\quotient{N} ← K(s, t, m)$`)

// code returns the pseudocode in a base, B or X. The methods differ in their third product and their middle term.
func code(base, factors string, third text.T, middle string) []text.T {
	heading := text.T{EN: `*function* $K(x, y, n)$, for $x, y ≥ 0$ of $n$ digits in base $B$`, FR: `*fonction* $K(x, y, n)$, pour $x, y ≥ 0$ à $n$ chiffres en base $B$`}
	if base == "X" {
		heading = text.T{EN: `*function* $K(x, y, n)$, for $x$, $y$ of degree $< n$`, FR: `*fonction* $K(x, y, n)$, pour $x$, $y$ de degré $< n$`}
	}
	sum := `$\dividend{ac} ` + base + `^{2m} + \coefficient{M} ` + base + `^m + \divisor{bd}$`
	return []text.T{
		heading,
		{EN: `  *if* $n$ is at most the cutoff, *return* $xy$`, FR: `  *si* $n$ ne dépasse pas le seuil, *renvoyer* $xy$`},
		text.Same(`  $m ← ⌈n/2⌉$, $\,x = a` + base + `^m + b$, $\,y = c` + base + `^m + d$`),
		text.Same(`  $\dividend{ac} ← K(a, c, n - m)$, $\,\divisor{bd} ← K(b, d, m)$`),
		text.Same(`  ` + factors),
		third,
		text.Same(`  $\coefficient{M} ← ` + middle + `$`),
		{EN: `  *return* ` + sum, FR: `  *renvoyer* ` + sum},
	}
}
