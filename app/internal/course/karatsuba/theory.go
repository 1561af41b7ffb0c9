package karatsuba

import (
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

// The lines of the pseudocode.
const (
	leafLine = iota + 2
	splitLine
	_
	thirdLine
	_
	returnLine
)

func code(difference bool, base string) []text.T {
	third, middle := `K(a + b, c + d)`, `\quotient{N} - \dividend{ac} - \divisor{bd}`
	if difference {
		third, middle = `K(a - b, c - d)`, `\dividend{ac} + \divisor{bd} - \quotient{N}`
	}
	sum := `$\dividend{ac} ` + base + `^{2m} + \coefficient{M} ` + base + `^m + \divisor{bd}$`
	return []text.T{
		{EN: `*function* $K(x, y)$`, FR: `*fonction* $K(x, y)$`},
		{EN: `  *if* $x$, $y$ are short, *return* $xy$`, FR: `  *si* $x$, $y$ courts, *renvoyer* $xy$`},
		text.Same(`  $x = a` + base + `^m + b$, $\,y = c` + base + `^m + d$`),
		text.Same(`  $\dividend{ac} ← K(a, c)$, $\,\divisor{bd} ← K(b, d)$`),
		text.Same(`  $\quotient{N} ← ` + third + `$`),
		text.Same(`  $\coefficient{M} ← ` + middle + `$`),
		{EN: `  *return* ` + sum, FR: `  *renvoyer* ` + sum},
	}
}

var theorems = []lesson.Theorem{
	{
		Name: text.T{EN: "Three products are enough", FR: "Trois produits suffisent"},
		Statement: text.T{
			EN: `If $x = aB^m + b$, $y = cB^m + d$ and $N = (a + b)(c + d)$, then $xy = acB^{2m} + (N - ac - bd)B^m + bd$. The same holds for polynomials, with $X$ in place of $B$.`,
			FR: `Si $x = aB^m + b$, $y = cB^m + d$ et $N = (a + b)(c + d)$, alors $xy = acB^{2m} + (N - ac - bd)B^m + bd$. Il en va de même des polynômes, avec $X$ à la place de $B$.`,
		},
		Proof: []text.T{{
			EN: `Expanding $xy$ gives the middle term $ad + bc$, and $N = ac + ad + bc + bd$. One may also take $N = (a - b)(c - d)$, for which $ad + bc = ac + bd - N$: a difference never has more digits than its terms, whereas a sum of integers can carry.`,
			FR: `En développant $xy$, le terme du milieu est $ad + bc$ ; or $N = ac + ad + bc + bd$. On peut aussi prendre $N = (a - b)(c - d)$, et alors $ad + bc = ac + bd - N$ : une différence n'a jamais plus de chiffres que ses termes, tandis qu'une somme d'entiers peut produire une retenue.`,
		}},
	},
	{
		Name: text.T{EN: "Cost", FR: "Coût"},
		Statement: text.T{
			EN: `On $n$ digits the algorithm takes time $O(n^{\log_2 3})$ and memory $O(n)$. For $n = 2^k$, with a cutoff of $1$ and no carries, it takes $3^k$ single-digit multiplications, against $4^k$ for the school method.`,
			FR: `Sur $n$ chiffres, l'algorithme demande un temps $O(n^{\log_2 3})$ et une mémoire $O(n)$. Pour $n = 2^k$, avec un seuil de $1$ et sans retenue, il fait $3^k$ multiplications de chiffres, contre $4^k$ pour la méthode scolaire.`,
		},
		Proof: []text.T{{
			EN: `The time satisfies $u_n ≤ 3u_{⌈n/2⌉} + O(n)$. Level $j$ of the tree has $3^j$ calls of size $n/2^j$, so the costs of the levels form a geometric series of ratio $3/2$, dominated by its last term $3^k = n^{\log_2 3}$. Only one branch is in memory at a time, and its sizes add up to about $2n$.`,
			FR: `Le temps vérifie $u_n ≤ 3u_{⌈n/2⌉} + O(n)$. Le niveau $j$ de l'arbre compte $3^j$ appels de taille $n/2^j$ : les coûts des niveaux forment une suite géométrique de raison $3/2$, dominée par son dernier terme $3^k = n^{\log_2 3}$. Une seule branche est en mémoire à la fois, et la somme de ses tailles vaut environ $2n$.`,
		}},
	},
}
