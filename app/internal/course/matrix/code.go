package matrix

import (
	_ "embed"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/notation/text"
)

// The lines of the pseudocode that write Aₖ and Mₖ.
const factorLine, multiplyLine = 6, 7

var method = chain.IdentityMethod("", text.T{},
	text.Same(`$M_0 = \matrix{1 & 0 \\ 0 & 1}$`),
	text.T{EN: `*for* $k = 1, 2, …, n$, *while* $r_k ≠ 0$`, FR: `*pour* $k = 1, 2, …, n$, *tant que* $r_k ≠ 0$`},
	text.Same(`  $r_{k-1} = \quotient{q_k} r_k + \remainder{r_{k+1}}$`),
	text.Same(`  $A_k = \matrix{0 & 1 \\ 1 & -\quotient{q_k}}$`),
	text.Same(`  $\coefficient{M_k} = A_k M_{k-1}$`),
	text.T{EN: `take $r_n$ and the first row of $M_n$`, FR: `prendre $r_n$ et la ligne 1 de $M_n$`},
)

//go:embed listing.py
var python string
