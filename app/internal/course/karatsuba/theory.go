package karatsuba

import (
	"math/big"
	"math/bits"

	"ardoise/app/internal/course/shared/defined"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/karatsuba"
)

var definitions = []text.T{{
	EN: `An integer $x ≥ 0$ has *size* $n$ in base $B$ if it is written with $n$ digits, leading zeros allowed: $x < B^n$. A polynomial has size $n$ if its degree is less than $n$; its digits are its coefficients, and $B$ stands for $X$.`,
	FR: `Un entier $x ≥ 0$ est de *taille* $n$ en base $B$ s'il s'écrit avec $n$ chiffres, zéros de tête permis : $x < B^n$. Un polynôme est de taille $n$ si son degré est inférieur à $n$ ; ses chiffres sont ses coefficients, et $B$ désigne $X$.`,
}, {
	EN: `The *schoolbook method* multiplies each digit of $x$ by each digit of $y$: $n^2$ products at size $n$. Karatsuba's method uses it up to a size called the *cutoff*.`,
	FR: `La *multiplication posée* multiplie chaque chiffre de $x$ par chaque chiffre de $y$ : $n^2$ produits pour la taille $n$. La méthode de Karatsuba l'emploie jusqu'à une taille appelée *seuil*.`,
}, {
	EN: `The *ceiling* $⌈x⌉$ is the least integer that is at least $x$.`,
	FR: `La *partie entière supérieure* $⌈x⌉$ est le plus petit entier supérieur ou égal à $x$.`,
}, defined.BigO}

var theorems = []lesson.Theorem{{
	Name: text.T{EN: "Three products are enough", FR: "Trois produits suffisent"},
	Given: text.T{
		EN: `Let $x = aB^m + b$ and $y = cB^m + d$, and put $N = (a + b)(c + d)$.`,
		FR: `Soient $x = aB^m + b$ et $y = cB^m + d$ ; posons $N = (a + b)(c + d)$.`,
	},
	Statement: text.T{
		EN: `Then $xy = acB^{2m} + MB^m + bd$, where $M = N - ac - bd$. Also $M = ac + bd - (a - b)(c - d)$.`,
		FR: `Alors $xy = acB^{2m} + MB^m + bd$, où $M = N - ac - bd$. On a aussi $M = ac + bd - (a - b)(c - d)$.`,
	},
	Steps: []lesson.Claim{{
		That:    text.Same(`$xy = acB^{2m} + (ad + bc)B^m + bd$.`),
		Because: text.T{EN: `Expand $(aB^m + b)(cB^m + d)$. Written so, it takes four products of halves.`, FR: `On développe $(aB^m + b)(cB^m + d)$. Sous cette forme, il faut quatre produits de moitiés.`},
	}, {
		That:    text.Same(`$ad + bc = N - ac - bd$.`),
		Because: text.T{EN: `Expanding gives $N = ac + ad + bc + bd$. We need $ac$ and $bd$ anyway, so one product replaces two.`, FR: `En développant, $N = ac + ad + bc + bd$. Il faut de toute façon $ac$ et $bd$ : un produit en remplace donc deux.`},
	}, {
		That:    text.Same(`$ad + bc = ac + bd - (a - b)(c - d)$.`),
		Because: text.T{EN: `Expanding gives $(a - b)(c - d) = ac - ad - bc + bd$. The method of differences uses this product in place of $N$.`, FR: `En développant, $(a - b)(c - d) = ac - ad - bc + bd$. La méthode des différences prend ce produit à la place de $N$.`},
	}},
	Show: showThreeProducts,
}, {
	Name: text.T{EN: "Setting the carries aside", FR: "Mettre les retenues à part"},
	Given: text.T{
		EN: `Let $a$, $b$, $c$, $d$ be integers of size $m$. Divide by $B^m$: $a + b = αB^m + s$ and $c + d = βB^m + t$.`,
		FR: `Soient $a$, $b$, $c$, $d$ des entiers de taille $m$. Divisons par $B^m$ : $a + b = αB^m + s$ et $c + d = βB^m + t$.`,
	},
	Statement: text.T{
		EN: `Then $N = (a + b)(c + d)$ takes one product of size $m$, and additions.`,
		FR: `Alors $N = (a + b)(c + d)$ demande un seul produit de taille $m$, et des additions.`,
	},
	Steps: []lesson.Claim{{
		That:    text.T{EN: `The carries $α$ and $β$ are $0$ or $1$, and $s$ and $t$ have size $m$.`, FR: `Les retenues $α$ et $β$ valent $0$ ou $1$, et $s$ et $t$ sont de taille $m$.`},
		Because: text.T{EN: `A sum of two numbers under $B^m$ is under $2B^m$, and a remainder is under its divisor $B^m$.`, FR: `La somme de deux nombres inférieurs à $B^m$ est inférieure à $2B^m$, et un reste est inférieur à son diviseur $B^m$.`},
	}, {
		That:    text.Same(`$N = st + (αt + βs)B^m + αβB^{2m}$.`),
		Because: text.T{EN: `Expand $(αB^m + s)(βB^m + t)$.`, FR: `On développe $(αB^m + s)(βB^m + t)$.`},
	}, {
		That:    text.T{EN: `Only $st$ is a true product.`, FR: `Seul $st$ est un vrai produit.`},
		Because: text.T{EN: `By step 1, multiplying by $α$ or $β$ keeps or drops a term. Multiplying by a power of $B$ only shifts the digits.`, FR: `D'après l'étape 1, multiplier par $α$ ou $β$ garde ou supprime un terme. Multiplier par une puissance de $B$ ne fait que décaler les chiffres.`},
	}},
	Show: showCarries,
}, {
	Name: text.T{EN: "Cost", FR: "Coût"},
	Given: text.T{
		EN: `Multiply two factors of size $n = 2^k$, with a cutoff of $1$, so that the third call has size $n/2$ too: with the carries aside, by differences, or on polynomials. Sums that keep their carries are not covered.`,
		FR: `Multiplions deux facteurs de taille $n = 2^k$, avec un seuil de $1$, de sorte que le troisième appel soit lui aussi de taille $n/2$ : retenues à part, par différences, ou sur des polynômes. Les sommes qui gardent leur retenue ne sont pas couvertes.`,
	},
	Statement: text.T{
		EN: `Then there are $3^k$ products of digits, against $4^k$ by the schoolbook method. For any $n$, it takes $O(n^{\log_2 3})$ operations on digits, and $O(n)$ digits of memory.`,
		FR: `Il y a alors $3^k$ produits de chiffres, contre $4^k$ pour la multiplication posée. Pour $n$ quelconque, il faut $O(n^{\log_2 3})$ opérations sur les chiffres, et une mémoire de $O(n)$ chiffres.`,
	},
	Steps: []lesson.Claim{{
		That:    text.T{EN: `Level $j$ of the tree has $3^j$ calls of size $2^{k-j}$, whose sizes total $3^j × 2^{k-j}$.`, FR: `Le niveau $j$ de l'arbre compte $3^j$ appels de taille $2^{k-j}$, dont les tailles totalisent $3^j × 2^{k-j}$.`},
		Because: text.T{EN: `By induction on $j$: level $0$ is the first call, and each call makes three of half its size.`, FR: `Par récurrence sur $j$ : le niveau $0$ est le premier appel, et chaque appel en fait trois de taille moitié.`},
	}, {
		That:    text.T{EN: `There are $3^k$ products of digits.`, FR: `Il y a $3^k$ produits de chiffres.`},
		Because: text.T{EN: `Only the calls of size $1$ multiply, once each, and they are level $k$. The schoolbook method makes $n^2 = 4^k$.`, FR: `Seuls les appels de taille $1$ multiplient, une fois chacun : c'est le niveau $k$. La multiplication posée en fait $n^2 = 4^k$.`},
	}, {
		That:    text.T{EN: `The sizes of all the calls total $3^{k+1} - 2^{k+1} < 3 × 3^k$.`, FR: `Les tailles de tous les appels totalisent $3^{k+1} - 2^{k+1} < 3 × 3^k$.`},
		Because: text.T{EN: `The totals of step 1, from $j = 0$ to $k$, form a geometric series with first term $2^k$ and ratio $3/2$.`, FR: `Les totaux de l'étape 1, de $j = 0$ à $k$, forment une suite géométrique de premier terme $2^k$ et de raison $3/2$.`},
	}, {
		That:    text.T{EN: `The time is $O(3^k)$, and $3^k = n^{\log_2 3}$.`, FR: `Le temps est $O(3^k)$, et $3^k = n^{\log_2 3}$.`},
		Because: text.T{EN: `Besides its three calls, a call makes a fixed number of additions and shifts, which cost in proportion to its size. Step 3 adds these up.`, FR: `Outre ses trois appels, un appel fait un nombre fixe d'additions et de décalages, de coût proportionnel à sa taille. L'étape 3 en fait la somme.`},
	}, {
		That:    text.T{EN: `The memory is $O(n)$.`, FR: `La mémoire est $O(n)$.`},
		Because: text.T{EN: `Only one call of each level is under way at a time. Each holds a fixed number of values of about its size, and $n + n/2 + ⋯ + 1 < 2n$.`, FR: `Un seul appel par niveau est en cours à la fois. Chacun garde un nombre fixe de valeurs de l'ordre de sa taille, et $n + n/2 + ⋯ + 1 < 2n$.`},
	}, {
		That:    text.T{EN: `Both bounds hold for any size.`, FR: `Ces deux bornes valent pour toute taille.`},
		Because: text.T{EN: `Leading zeros bring the size up to a power of $2$, which costs no less. That at most doubles $n$, and so at most triples $n^{\log_2 3}$.`, FR: `Des zéros de tête portent la taille à une puissance de $2$, ce qui ne coûte pas moins. Cela double $n$ au plus, donc triple au plus $n^{\log_2 3}$.`},
	}},
	Show: showCost,
}}

var (
	tooShort = text.T{
		EN: "Factors of a single digit cannot be cut in two. Take longer ones to see the proof on them.",
		FR: "On ne peut pas couper en deux des facteurs d'un seul chiffre. Prenez-en de plus longs pour y voir la démonstration.",
	}
	shownInDecimal = text.T{EN: "Numbers are in decimal here, and without their signs.", FR: "Les nombres sont ici en décimal, et sans leur signe."}
	shownByCarry   = text.T{EN: "The counts are those with the carries aside, and a cutoff of $1$.", FR: "Les décomptes sont ceux des retenues à part, avec un seuil de $1$."}
	padded         = text.T{EN: "Your factors have size $#1$, and $#1 ≤ #2 < 2 × #1$.", FR: "Vos facteurs sont de taille $#1$, et $#1 ≤ #2 < 2 × #1$."}
)

// byCarry runs the problem with its carries aside, down to single digits, as the theorems do.
func byCarry(p *lesson.Problem) *run {
	r := &run{polynomial: p.Ring.Polynomial, options: karatsuba.Options{Method: karatsuba.Carry}}
	if !r.polynomial {
		r.options.Base = int(p.Int("base").Int64())
	}
	r.Trace = karatsuba.Multiply(p.Ring.Euclidean, p.Value("a"), p.Value("b"), r.options)
	return r
}

// showHalves says how the factors are cut, and returns nil if they cannot be.
func showHalves(p *lesson.Problem, on *lesson.Instance) *run {
	r := byCarry(p)
	root := r.Root()
	if on.Unless(!root.IsLeaf(), tooShort) {
		return nil
	}
	s := root.Split()
	on.Math(0, `x = #1 = #2 × #3 + #4`, root.X, s.A, r.power(s.M), s.B)
	on.Math(0, `y = #1 = #2 × #3 + #4`, root.Y, s.C, r.power(s.M), s.D)
	if !r.polynomial && (r.options.Base != 10 || p.Int("a").Sign() < 0 || p.Int("b").Sign() < 0) {
		on.Say(0, shownInDecimal)
	}
	return r
}

func showThreeProducts(p *lesson.Problem, on *lesson.Instance) {
	r := showHalves(p, on)
	if r == nil {
		return
	}
	s, t, in := r.Root().Split(), r.Root().Terms(), p.Ring
	on.Math(1, `#1 = #2 × #3 + (#4 + #5) × #6 + #7`, r.Root().Product, t.AC, r.power(2*s.M), in.Mul(s.A, s.D), in.Mul(s.B, s.C), r.power(s.M), t.BD)
	on.Math(2, `N = #1 × #2 = #3`, s.Left, s.Right, t.N)
	on.Math(2, `M = #1 - #2 - #3 = #4`, t.N, t.AC, t.BD, t.Middle)
	on.Math(3, `M = #1 + #2 - #3 × #4 = #5`, t.AC, t.BD, in.Sub(s.A, s.B), in.Sub(s.C, s.D), t.Middle)
}

func showCarries(p *lesson.Problem, on *lesson.Instance) {
	if on.Unless(!p.Ring.Polynomial, lesson.NeedsIntegers) {
		return
	}
	r := showHalves(p, on)
	if r == nil {
		return
	}
	s, t := r.Root().Split(), r.Root().Terms()
	on.Math(1, `a + b = #1 = #2 × #3 + #4`, s.Left, s.Alpha, r.power(s.M), s.S)
	on.Math(1, `c + d = #1 = #2 × #3 + #4`, s.Right, s.Beta, r.power(s.M), s.T)
	on.Math(2, `#1 = #2 + (#3 × #6 + #4 × #5) × #7 + #3 × #4 × #8`, t.N, t.ST, s.Alpha, s.Beta, s.S, s.T, r.power(s.M), r.power(2*s.M))
	on.Math(3, `st = #1 × #2 = #3`, s.S, s.T, t.ST)
}

func showCost(p *lesson.Problem, on *lesson.Instance) {
	size := byCarry(p).Root().Width
	k := bits.Len(uint(size - 1))
	n, calls := 1<<k, func(j int) int { return int(new(big.Int).Exp(big.NewInt(3), big.NewInt(int64(j)), nil).Int64()) }
	total := 3*calls(k) - 2*n
	on.Math(0, `n = #1, \quad k = #2`, n, k)
	if p.Method.Name == "sum" && !p.Ring.Polynomial || p.Int("cutoff").Int64() > 1 {
		on.Say(0, shownByCarry)
	}
	on.Each(1, 0, k, func(j int) *f.Node { return f.New(`#1 × #2 = #3`, calls(j), n>>j, calls(j)*(n>>j)) })
	on.Math(2, `3^{#1} = #2 ≤ #3 = 4^{#1}`, k, calls(k), n*n)
	on.Math(3, `#1 - #2 = #3 < #1`, 3*calls(k), 2*n, total)
	on.Math(4, `n^{\log_2 3} = 3^{#1} = #2`, k, calls(k))
	on.Math(5, `#1 < #2 = 2n`, 2*n-1, 2*n)
	on.Say(6, padded, size, n)
}
