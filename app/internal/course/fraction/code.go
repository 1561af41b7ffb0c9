package fraction

import (
	_ "embed"

	"ardoise/app/internal/notation/text"
)

// The lines of the pseudocode that expands a/b.
const (
	startLine  = 1
	divideLine = 3
)

// codeLines are where a method finds its first convergent and the next ones, and where it ends.
type codeLines struct{ first, next, end int }

var expansionLines, evaluationLines = codeLines{4, 5, 6}, codeLines{1, 3, 4}

var (
	firstCode = `$(h_0, k_0) = (1, 0)$, $\,\coefficient{(h_1, k_1)} = (\quotient{q_1}, 1)$`
	nextCode  = `$\coefficient{(h_i, k_i)} = \quotient{q_i} (h_{i-1}, k_{i-1}) + (h_{i-2}, k_{i-2})$`

	code = []text.T{
		{EN: `$(r_0, r_1) = (a, b)$, or $(-a, -b)$ if $b < 0$`, FR: `$(r_0, r_1) = (a, b)$, ou $(-a, -b)$ si $b < 0$`},
		{EN: `*for* $i = 1, 2, …$ *while* $r_i ≠ 0$`, FR: `*pour* $i = 1, 2, …$ *tant que* $r_i ≠ 0$`},
		text.Same(`  $r_{i-1} = \quotient{q_i} r_i + \remainder{r_{i+1}}$, $\,0 ≤ r_{i+1} < r_i$`),
		{EN: `  *if* $i = 1$: ` + firstCode, FR: `  *si* $i = 1$ : ` + firstCode},
		{EN: `  *else* ` + nextCode, FR: `  *sinon* ` + nextCode},
		{EN: `*return* $[q_1; q_2, …]$`, FR: `*renvoyer* $[q_1; q_2, …]$`},
	}
	evaluationCode = []text.T{
		text.Same(firstCode),
		{EN: `*for* each further quotient $q_i$`, FR: `*pour* chaque autre quotient $q_i$`},
		text.Same(`  ` + nextCode),
		{EN: `*return* the last $h_i / k_i$`, FR: `*renvoyer* le dernier $h_i / k_i$`},
	}
)

//go:embed listing.py
var python string
