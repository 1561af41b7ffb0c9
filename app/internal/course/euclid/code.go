package euclid

import (
	_ "embed"

	"ardoise/app/internal/notation/text"
)

// The lines of the classic and centred methods.
const (
	signsLine  = 1
	divideLine = 3
	returnLine = 5
)

// The lines of the binary method; the three cases follow each other.
const (
	zeroLine         = 2
	twosLine         = 3
	swapLine         = 4
	evenLine         = 6
	binaryReturnLine = 9
)

// The lines of the race.
const (
	raceStartLine = 1
	raceRoundLine = 3
	raceEndLine   = 4
)

var (
	signsCode = text.Same(`$(a, b) ← (|a|, |b|)$`)
	whileLine = text.T{EN: `*while* $b ≠ 0$`, FR: `*tant que* $b ≠ 0$`}
	shiftLine = text.Same(`  $(a, b) ← (\divisor{b}, \remainder{r})$`)

	classicCode = []text.T{
		signsCode, whileLine,
		text.Same(`  $\dividend{a} = \quotient{q}\divisor{b} + \remainder{r}$, $\,0 ≤ r < b$`),
		shiftLine,
		{EN: `*return* $a$`, FR: `*renvoyer* $a$`},
	}
	polynomialCode = []text.T{
		{EN: `$a$ and $b$ are polynomials`, FR: `$a$ et $b$ sont des polynômes`}, whileLine,
		text.Same(`  $\dividend{a} = \quotient{q}\divisor{b} + \remainder{r}$, $\,\deg r < \deg b$`),
		shiftLine,
		{EN: `*return* $a$, made monic if it is not $0$`, FR: `*renvoyer* $a$, rendu unitaire s'il est non nul`},
	}
	gaussianCode = []text.T{
		{EN: `the norm is $N(x + yi) = x^2 + y^2$`, FR: `la norme est $N(x + yi) = x^2 + y^2$`}, whileLine,
		{EN: `  $\quotient{q} ← a/b$, rounded; $\,\remainder{r} ← \dividend{a} - \quotient{q}\divisor{b}$`, FR: `  $\quotient{q} ← a/b$, arrondi ; $\,\remainder{r} ← \dividend{a} - \quotient{q}\divisor{b}$`},
		shiftLine,
		{EN: `*return* $0$, or the one of $±a$, $±ia$ with $\Re > 0$, $\Im ≥ 0$`, FR: `*renvoyer* $0$, ou celui de $±a$, $±ia$ qui a $\Re > 0$, $\Im ≥ 0$`},
	}
	centredCode = []text.T{
		signsCode, whileLine,
		text.Same(`  $\dividend{a} = \quotient{q}\divisor{b} + \remainder{r}$, $\,-|b|/2 < r ≤ |b|/2$`),
		shiftLine,
		{EN: `*return* $|a|$`, FR: `*renvoyer* $|a|$`},
	}
	binaryCode = []text.T{
		text.Same(`$(u, v) ← (|a|, |b|)$`),
		{EN: `*if* $u = 0$ or $v = 0$, *return* $u + v$`, FR: `*si* $u = 0$ ou $v = 0$, *renvoyer* $u + v$`},
		{EN: `divide both by their largest common $2^k$`, FR: `les diviser par le plus grand $2^k$ commun`},
		{EN: `*if* $v$ is even, swap $u$ and $v$`, FR: `*si* $v$ est pair, échanger $u$ et $v$`},
		{EN: `*while* $u ≠ v$`, FR: `*tant que* $u ≠ v$`},
		{EN: `  $u$ even: $u ← u/2$`, FR: `  $u$ pair : $u ← u/2$`},
		{EN: `  $u$ odd, $u > v$: $u ← (u - v)/2$`, FR: `  $u$ impair, $u > v$ : $u ← (u - v)/2$`},
		{EN: `  $u$ odd, $u < v$: $(u, v) ← ((v - u)/2, u)$`, FR: `  $u$ impair, $u < v$ : $(u, v) ← ((v - u)/2, u)$`},
		{EN: `*return* $2^k u$`, FR: `*renvoyer* $2^k u$`},
	}
	raceCode = []text.T{
		{EN: `start all three from $(|a|, |b|)$`, FR: `lancer les trois sur $(|a|, |b|)$`},
		{EN: `*while* one is still running`, FR: `*tant que* l'une n'a pas fini`},
		{EN: `  each takes one step`, FR: `  chacune fait une étape`},
		{EN: `compare the counts`, FR: `comparer les nombres d'étapes`},
	}
)

//go:embed listing.py
var python string
