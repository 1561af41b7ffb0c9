package inverse

import (
	_ "embed"

	"ardoise/app/internal/notation/text"
)

// The lines of the pseudocode.
const (
	moduloOneLine = iota + 1
	startLine
	divideLine
	noInverseLine
	firstSumsLine
	sumLine
	oddLine
	evenLine
)

var code = []text.T{
	{EN: `*if* $m = 1$, *return* $0$`, FR: `*si* $m = 1$, *renvoyer* $0$`},
	text.Same(`$r_0 = m$, $\,r_1 = a \mod m$`),
	{EN: `$r_{i-1} = \quotient{q_i} r_i + \remainder{r_{i+1}}$, until $r_{n+1} = 0$`, FR: `$r_{i-1} = \quotient{q_i} r_i + \remainder{r_{i+1}}$, jusqu'à $r_{n+1} = 0$`},
	{EN: `*if* $r_n > 1$, there is no inverse`, FR: `*si* $r_n > 1$, pas d'inverse`},
	text.Same(`$S_0 = 1$, $\,S_1 = q_1$`),
	{EN: `$\coefficient{S_i} = \quotient{q_i} S_{i-1} + S_{i-2}$, up to $i = n$`, FR: `$\coefficient{S_i} = \quotient{q_i} S_{i-1} + S_{i-2}$, jusqu'à $i = n$`},
	{EN: `$n$ odd: *return* $S_{n-1}$`, FR: `$n$ impair : *renvoyer* $S_{n-1}$`},
	{EN: `$n$ even: *return* $(q_n - 1) S_{n-1} + S_{n-2}$`, FR: `$n$ pair : *renvoyer* $(q_n - 1) S_{n-1} + S_{n-2}$`},
}

//go:embed listing.py
var python string
