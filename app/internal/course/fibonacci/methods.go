package fibonacci

import (
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

// The lines of the pseudocode: of the fast powers, of the loop, and of the recursions.
const (
	baseLine, squareLine, timesLine, readLine = 1, 3, 4, 5
	firstTermsLine, addLine, loopReturnLine   = 1, 3, 4
	leafLine, callsLine, sumLine              = 2, 3, 4
)

var methods = []lesson.Method{
	{Name: "matrix", Label: text.T{EN: "Matrix", FR: "Matrice"}, Code: ladderCode(`M`, `$\dividend{M} = \matrix{0 & 1 \\ 1 & 1}$`, text.T{
		EN: `*return* the first entry of $y \matrix{u_0 \\ u_1}$`, FR: `*renvoyer* le premier coefficient de $y \matrix{u_0 \\ u_1}$`,
	})},
	{Name: "iterative", Label: iterativeName, Code: []text.T{
		text.Same(`$(a, b) ← (u_0, u_1)$`),
		{EN: `*for* $k$ from $2$ to $n$`, FR: `*pour* $k$ de $2$ à $n$`},
		text.Same(`  $(a, b) ← (b, \divisor{a} + \dividend{b})$`),
		{EN: `*return* $b$, or $a$ if $n = 0$`, FR: `*renvoyer* $b$, ou $a$ si $n = 0$`},
	}},
	{Name: "memo", Label: memoName, Code: []text.T{
		{EN: `*function* $U(n)$, with $T_0 = u_0$, $T_1 = u_1$`, FR: `*fonction* $U(n)$, avec $T_0 = u_0$, $T_1 = u_1$`},
		{EN: `  *if* $T_n$ is known, *return* it`, FR: `  *si* $T_n$ est connu, le *renvoyer*`},
		twoCalls,
		{EN: `  $T_n ← \dividend{x} + \divisor{y}$; *return* $T_n$`, FR: `  $T_n ← \dividend{x} + \divisor{y}$ ; *renvoyer* $T_n$`},
	}},
	{Name: "naive", Label: naiveName, Code: []text.T{
		{EN: `*function* $U(n)$`, FR: `*fonction* $U(n)$`},
		{EN: `  *if* $n ≤ 1$, *return* $u_n$`, FR: `  *si* $n ≤ 1$, *renvoyer* $u_n$`},
		twoCalls,
		{EN: `  *return* $\dividend{x} + \divisor{y}$`, FR: `  *renvoyer* $\dividend{x} + \divisor{y}$`},
	}},
	{Name: "binet", Label: text.Same("Binet"), Code: ladderCode(`φ`, `$\dividend{φ} = (1 + \sqrt{5})/2$`, text.T{
		EN: `*return* $(z - \bar{z})/\sqrt{5}$, where $z = (u_1 - u_0 ψ)y$`, FR: `*renvoyer* $(z - \bar{z})/\sqrt{5}$, où $z = (u_1 - u_0 ψ)y$`,
	})},
}

var twoCalls = text.Same(`  $\dividend{x} ← U(n - 1)$, $\,\divisor{y} ← U(n - 2)$`)

func ladderCode(base, definition string, ending text.T) []text.T {
	return []text.T{
		{EN: `$y ←$ ` + definition + `, or the identity if $n = 0$`, FR: `$y ←$ ` + definition + `, ou l'élément neutre si $n = 0$`},
		{EN: `*for* each further bit of $n$, from the left`, FR: `*pour* chaque bit suivant de $n$, de gauche à droite`},
		text.Same(`  $y ← \coefficient{y^2}$`),
		{EN: `  *if* it is $1$, $y ← y × \dividend{` + base + `}$`, FR: `  *s'il* vaut $1$, $y ← y × \dividend{` + base + `}$`},
		ending,
	}
}
