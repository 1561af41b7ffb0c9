package bezout

import (
	_ "embed"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

// The lines of each method's pseudocode. The last one solves the equation.
const (
	firstRowsLine, quotientLine, xLine, yLine  = 3, 5, 6, 7
	divisionsLine, substituteLine, regroupLine = 3, 6, 7
	baseLine, callLine, returnLine             = 4, 6, 7
	equationLine                               = 10
)

var methods = []lesson.Method{
	chain.IdentityMethod("table", text.T{EN: "Table", FR: "Tableau"},
		text.Same(`$(x_0, y_0) = (1, 0)$, $\,(x_1, y_1) = (0, 1)$`),
		text.T{EN: `*for* $k = 1, 2, …, n$, *while* $r_k ≠ 0$`, FR: `*pour* $k = 1, 2, …, n$, *tant que* $r_k ≠ 0$`},
		text.Same(`  $r_{k-1} = \quotient{q_k} r_k + \remainder{r_{k+1}}$`),
		text.Same(`  $\coefficient{x_{k+1}} = x_{k-1} - \quotient{q_k} x_k$`),
		text.Same(`  $\coefficient{y_{k+1}} = y_{k-1} - \quotient{q_k} y_k$`),
		text.T{EN: `take $r_n$, $x_n$ and $y_n$`, FR: `prendre $r_n$, $x_n$ et $y_n$`},
		equationCode),
	chain.IdentityMethod("back", text.T{EN: "Back-substitution", FR: "Remontée"},
		text.T{EN: `$r_{k-1} = \quotient{q_k} r_k + \remainder{r_{k+1}}$, until $r_{n+1} = 0$`, FR: `$r_{k-1} = \quotient{q_k} r_k + \remainder{r_{k+1}}$, jusqu'à $r_{n+1} = 0$`},
		text.T{EN: `start from $r_n = 1 × r_n + 0 × r_{n+1}$`, FR: `partir de $r_n = 1 × r_n + 0 × r_{n+1}$`},
		text.T{EN: `*for* $k$ *from* $n$ *down to* $1$`, FR: `*pour* $k$ *de* $n$ *à* $1$`},
		text.T{EN: `  replace $r_{k+1}$ by $r_{k-1} - \quotient{q_k} r_k$`, FR: `  remplacer $r_{k+1}$ par $r_{k-1} - \quotient{q_k} r_k$`},
		text.T{EN: `  regroup as $\coefficient{u_{k-1}} r_{k-1} + \coefficient{v_{k-1}} r_k$`, FR: `  regrouper en $\coefficient{u_{k-1}} r_{k-1} + \coefficient{v_{k-1}} r_k$`},
		text.T{EN: `take $r_n$, $u_0$ and $v_0$`, FR: `prendre $r_n$, $u_0$ et $v_0$`},
		equationCode),
	chain.IdentityMethod("recursive", text.T{EN: "Recursive", FR: "Récursive"},
		text.T{EN: `*function* $\bezout(a, b)$`, FR: `*fonction* $\bezout(a, b)$`},
		text.T{EN: `  *if* $b = 0$, *return* $(a, 1, 0)$`, FR: `  *si* $b = 0$, *renvoyer* $(a, 1, 0)$`},
		text.Same(`  $\dividend{a} = \quotient{q} \divisor{b} + \remainder{r}$`),
		text.Same(`  $(r_n, u', v') ← \bezout(\divisor{b}, \remainder{r})$`),
		text.T{EN: `  *return* $(r_n, v', u' - \quotient{q} v')$`, FR: `  *renvoyer* $(r_n, v', u' - \quotient{q} v')$`},
		text.T{EN: `take the three values of $\bezout(r_0, r_1)$`, FR: `prendre les trois valeurs de $\bezout(r_0, r_1)$`},
		equationCode),
}

var equationCode = text.T{
	EN: `to reach $c$, multiply by $c/d$; no solution unless $d$ divides $c$`,
	FR: `pour obtenir $c$, multiplier par $c/d$ ; pas de solution si $d$ ne divise pas $c$`,
}

//go:embed listing.py
var python string
