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
		EN: `*return* the top right entry of $y$`, FR: `*renvoyer* le coefficient $(1, 2)$ de $y$`,
	})},
	{Name: "iterative", Label: iterativeName, Code: []text.T{
		text.Same(`$(a, b) ← (0, 1)$`),
		{EN: `*for* $k$ from $2$ to $n$`, FR: `*pour* $k$ de $2$ à $n$`},
		text.Same(`  $(a, b) ← (b, \divisor{a} + \dividend{b})$`),
		{EN: `*return* $b$, or $0$ if $n = 0$`, FR: `*renvoyer* $b$, ou $0$ si $n = 0$`},
	}},
	{Name: "memo", Label: memoName, Code: []text.T{
		{EN: `*function* $F(n)$, with $T_0 = 0$, $T_1 = 1$`, FR: `*fonction* $F(n)$, avec $T_0 = 0$, $T_1 = 1$`},
		{EN: `  *if* $T_n$ is known, *return* it`, FR: `  *si* $T_n$ est connu, le *renvoyer*`},
		twoCalls,
		{EN: `  $T_n ← \dividend{x} + \divisor{y}$; *return* $T_n$`, FR: `  $T_n ← \dividend{x} + \divisor{y}$ ; *renvoyer* $T_n$`},
	}},
	{Name: "naive", Label: naiveName, Code: []text.T{
		{EN: `*function* $F(n)$`, FR: `*fonction* $F(n)$`},
		{EN: `  *if* $n ≤ 1$, *return* $n$`, FR: `  *si* $n ≤ 1$, *renvoyer* $n$`},
		twoCalls,
		{EN: `  *return* $\dividend{x} + \divisor{y}$`, FR: `  *renvoyer* $\dividend{x} + \divisor{y}$`},
	}},
	{Name: "binet", Label: text.Same("Binet"), Code: ladderCode(`φ`, `$\dividend{φ} = (1 + \sqrt{5})/2$`, text.T{
		EN: `*return* $(y - \bar{y})/\sqrt{5}$`, FR: `*renvoyer* $(y - \bar{y})/\sqrt{5}$`,
	})},
}

var twoCalls = text.Same(`  $\dividend{x} ← F(n - 1)$, $\,\divisor{y} ← F(n - 2)$`)

func ladderCode(base, definition string, ending text.T) []text.T {
	return []text.T{
		{EN: `$y ←$ ` + definition + `, or $1$ if $n = 0$`, FR: `$y ←$ ` + definition + `, ou $1$ si $n = 0$`},
		{EN: `*for* each further bit of $n$, from the left`, FR: `*pour* chaque bit suivant de $n$`},
		text.Same(`  $y ← \coefficient{y^2}$`),
		{EN: `  *if* it is $1$, $y ← y × \dividend{` + base + `}$`, FR: `  *s'il* vaut $1$, $y ← y × \dividend{` + base + `}$`},
		ending,
	}
}

var theorems = []lesson.Theorem{
	{
		Name: text.T{EN: "The powers of a matrix", FR: "Les puissances d'une matrice"},
		Statement: text.T{
			EN: `For $n ≥ 1$, $\matrix{0 & 1 \\ 1 & 1}^n = \matrix{F_{n-1} & F_n \\ F_n & F_{n+1}}$. So $F_n$ takes at most $2⌊\log_2 n⌋$ matrix products.`,
			FR: `Pour $n ≥ 1$, $\matrix{0 & 1 \\ 1 & 1}^n = \matrix{F_{n-1} & F_n \\ F_n & F_{n+1}}$. On obtient donc $F_n$ en au plus $2⌊\log_2 n⌋$ produits de matrices.`,
		},
		Proof: []text.T{{
			EN: `It holds for $n = 1$, and one more factor sends each row $(x, y)$ to $(y, x + y)$. Fast exponentiation does the rest. Each squaring doubles the length of the entries, up to about $7n/10$ bits, so the last products cost the most.`,
			FR: `C'est vrai pour $n = 1$, et un facteur de plus envoie chaque ligne $(x, y)$ sur $(y, x + y)$. L'exponentiation rapide fait le reste. Chaque carré double la longueur des coefficients, jusqu'à environ $7n/10$ bits : ce sont les derniers produits qui coûtent le plus.`,
		}},
	},
	{
		Name: text.T{EN: "The cost of the recursion", FR: "Coût de la récursion"},
		Statement: text.T{
			EN: `The naive recursion makes $2F_{n+1} - 1$ calls, which grows like $φ^n$. With a table it makes $2n - 1$, for $n ≥ 1$. Both have up to $n$ calls on the stack, whereas the loop keeps two numbers.`,
			FR: `La récursion naïve fait $2F_{n+1} - 1$ appels, nombre qui croît comme $φ^n$. Avec une table, elle en fait $2n - 1$ pour $n ≥ 1$. Toutes deux empilent jusqu'à $n$ appels, alors que la boucle ne garde que deux entiers.`,
		},
		Proof: []text.T{{
			EN: `The number of calls satisfies $C_n = 1 + C_{n-1} + C_{n-2}$, so $(C_n + 1)/2$ satisfies the Fibonacci recurrence, and starts with $1, 1$. With a table, each of $F_2, …, F_n$ makes its two calls only once.`,
			FR: `Le nombre d'appels vérifie $C_n = 1 + C_{n-1} + C_{n-2}$ : la suite $(C_n + 1)/2$ suit donc la récurrence de Fibonacci, et commence par $1, 1$. Avec une table, chacun des $F_2, …, F_n$ ne fait ses deux appels qu'une fois.`,
		}},
	},
	{
		Name: text.T{EN: "Binet's formula", FR: "Formule de Binet"},
		Statement: text.T{
			EN: `With $φ = \frac{1 + \sqrt{5}}{2}$ and $ψ = \frac{1 - \sqrt{5}}{2}$, we have $F_n = \frac{φ^n - ψ^n}{\sqrt{5}}$.`,
			FR: `En posant $φ = \frac{1 + \sqrt{5}}{2}$ et $ψ = \frac{1 - \sqrt{5}}{2}$, on a $F_n = \frac{φ^n - ψ^n}{\sqrt{5}}$.`,
		},
		Proof: []text.T{{
			EN: `Both are roots of $x^2 = x + 1$, so their powers satisfy the Fibonacci recurrence, and the formula holds for $n = 0$ and $n = 1$. Changing the sign of $\sqrt{5}$ preserves products, so $ψ^n$ is the conjugate of $φ^n$: one power in $ℚ(\sqrt{5})$ is enough, and nothing is rounded.`,
			FR: `Ce sont les racines de $x^2 = x + 1$ : leurs puissances suivent donc la récurrence de Fibonacci, et la formule est vraie pour $n = 0$ et $n = 1$. Changer le signe de $\sqrt{5}$ respecte les produits, donc $ψ^n$ est le conjugué de $φ^n$ : une seule puissance dans $ℚ(\sqrt{5})$ suffit, sans aucun arrondi.`,
		}},
	},
}
