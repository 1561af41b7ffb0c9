package fibonacci

import (
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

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

var (
	timeHead   = text.T{EN: "Operations", FR: "Opérations"}
	memoryHead = text.T{EN: "Integers kept", FR: "Entiers gardés"}
	ownCost    = text.T{EN: "*Time:* $#1$ operations. *Memory:* $#2$ integers.", FR: "*Temps :* $#1$ opérations. *Mémoire :* $#2$ entiers."}
	bothFast   = text.T{EN: "Matrix, Binet", FR: "Matrice, Binet"}
)

// A cost is a method's orders of time and memory.
type cost struct {
	name         text.T
	time, memory string
}

var (
	naiveCost = cost{naiveName, `O(φ^n)`, `O(n)`}
	memoCost  = cost{memoName, `O(n)`, `O(n)`}
	loopCost  = cost{iterativeName, `O(n)`, `O(1)`}
	fastCost  = cost{bothFast, `O(\log n)`, `O(1)`}
)

// block states the cost, and once the run has ended, compares it with the others.
func (c cost) block(ended bool) scene.Block {
	if !ended {
		return &scene.Note{Body: f.Say(ownCost, f.New(c.time), f.New(c.memory))}
	}
	t := &scene.Table{Ruled: true, Small: true, Columns: []scene.Column{{Align: scene.Left}, {}, {}}}
	t.Rows = append(t.Rows, scene.Heads(nil, f.Say(timeHead), f.Say(memoryHead)))
	for _, other := range []cost{naiveCost, memoCost, loopCost, fastCost} {
		t.Add(other == c, f.Say(other.name), other.time, other.memory)
	}
	return t
}
