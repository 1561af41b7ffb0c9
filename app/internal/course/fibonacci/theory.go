package fibonacci

import (
	"math"
	"math/big"
	"math/bits"

	"ardoise/app/internal/course/shared/defined"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/fibonacci"
)

var definitions = []text.T{defined.Fibonacci, {
	EN: `From any two integers $u_0$ and $u_1$, *the same rule* $u_{n+2} = u_{n+1} + u_n$ gives a sequence $u$. From $0$ and $1$ it is $F$.`,
	FR: `À partir de deux entiers $u_0$ et $u_1$ quelconques, *la même règle* $u_{n+2} = u_{n+1} + u_n$ donne une suite $u$. À partir de $0$ et $1$, c'est $F$.`,
}, defined.GoldenRatio, {
	EN: `The *conjugate* of $z = a + b\sqrt{5}$, with $a$ and $b$ rational, is $\bar{z} = a - b\sqrt{5}$. That of $φ$ is $ψ$, and $ψ^2 = ψ + 1$ too.`,
	FR: `Le *conjugué* de $z = a + b\sqrt{5}$, où $a$ et $b$ sont rationnels, est $\bar{z} = a - b\sqrt{5}$. Celui de $φ$ est $ψ$, et on a aussi $ψ^2 = ψ + 1$.`,
}, defined.Floor, defined.BigO}

var theorems = []lesson.Theorem{{
	Name:  text.T{EN: "The powers of a matrix", FR: "Les puissances d'une matrice"},
	Given: text.T{EN: `Let $M = \matrix{0 & 1 \\ 1 & 1}$ and $n ≥ 1$.`, FR: `Soient $M = \matrix{0 & 1 \\ 1 & 1}$ et $n ≥ 1$.`},
	Statement: text.T{
		EN: `Then $M^n = \matrix{F_{n-1} & F_n \\ F_n & F_{n+1}}$ and $u_n = F_{n-1}u_0 + F_n u_1$. This takes at most $2⌊\log_2 n⌋$ matrix products.`,
		FR: `Alors $M^n = \matrix{F_{n-1} & F_n \\ F_n & F_{n+1}}$ et $u_n = F_{n-1}u_0 + F_n u_1$. Il y faut au plus $2⌊\log_2 n⌋$ produits de matrices.`,
	},
	Steps: []lesson.Claim{{
		That:    text.Same(`$M^n = \matrix{F_{n-1} & F_n \\ F_n & F_{n+1}}$.`),
		Because: text.T{EN: `By induction: it holds for $n = 1$, and multiplying by $M$ on the right turns each row $(a, b)$ into $(b, a + b)$.`, FR: `Par récurrence : c'est vrai pour $n = 1$, et multiplier à droite par $M$ change chaque ligne $(a, b)$ en $(b, a + b)$.`},
	}, {
		That:    text.Same(`$\matrix{u_n \\ u_{n+1}} = M^n \matrix{u_0 \\ u_1}$.`),
		Because: text.T{EN: `$M$ sends the column $(u_k, u_{k+1})$ to $(u_{k+1}, u_k + u_{k+1}) = (u_{k+1}, u_{k+2})$. Apply it $n$ times.`, FR: `$M$ envoie la colonne $(u_k, u_{k+1})$ sur $(u_{k+1}, u_k + u_{k+1}) = (u_{k+1}, u_{k+2})$. On l'applique $n$ fois.`},
	}, {
		That:    text.Same(`$u_n = F_{n-1}u_0 + F_n u_1$.`),
		Because: text.T{EN: `This is the first row of step 2, with the entries of step 1.`, FR: `C'est la première ligne de l'étape 2, avec les coefficients de l'étape 1.`},
	}, {
		That:    text.T{EN: `$M^n$ takes at most $2⌊\log_2 n⌋$ products.`, FR: `$M^n$ demande au plus $2⌊\log_2 n⌋$ produits.`},
		Because: text.T{EN: `After its first bit, $n$ has $⌊\log_2 n⌋$ others. Each takes a square, and one more product if it is $1$.`, FR: `Après son premier bit, $n$ en a $⌊\log_2 n⌋$ autres. Chacun demande un carré, et un produit de plus s'il vaut $1$.`},
	}},
	Show: showMatrix,
}, {
	Name: text.T{EN: "The cost of the recursion", FR: "Coût de la récursion"},
	Given: text.T{
		EN: `Let $n ≥ 2$, and let $C_n$ be the number of calls, the first included, that the naive recursion makes for the term of index $n$.`,
		FR: `Soient $n ≥ 2$ et $C_n$ le nombre d'appels, le premier compris, que fait la récursion naïve pour le terme d'indice $n$.`,
	},
	Statement: text.T{
		EN: `Then $C_n = 2F_{n+1} - 1$, which lies between $φ^{n-1}$ and $2φ^n$. With a table there are only $2n - 1$ calls.`,
		FR: `Alors $C_n = 2F_{n+1} - 1$, qui est compris entre $φ^{n-1}$ et $2φ^n$. Avec une table, il n'y a que $2n - 1$ appels.`,
	},
	Steps: []lesson.Claim{{
		That:    text.T{EN: `$C_0 = C_1 = 1$, and $C_n = 1 + C_{n-1} + C_{n-2}$.`, FR: `$C_0 = C_1 = 1$, et $C_n = 1 + C_{n-1} + C_{n-2}$.`},
		Because: text.T{EN: `At index $0$ or $1$ a call returns at once. Any other counts for one, plus all that its two calls make.`, FR: `À l'indice $0$ ou $1$, un appel s'arrête aussitôt. Tout autre compte pour un, plus tout ce que font ses deux appels.`},
	}, {
		That:    text.Same(`$(C_n + 1)/2 = F_{n+1}$.`),
		Because: text.T{EN: `By step 1, $(C_n + 1)/2$ is the sum of its two previous values, and it starts with $1 = F_1$ and $1 = F_2$.`, FR: `D'après l'étape 1, $(C_n + 1)/2$ est la somme de ses deux valeurs précédentes, et commence par $1 = F_1$ et $1 = F_2$.`},
	}, {
		That:    text.T{EN: `$φ^{n-1} ≤ F_{n+1} ≤ φ^n$, and $F_{n+1} ≤ C_n < 2F_{n+1}$.`, FR: `$φ^{n-1} ≤ F_{n+1} ≤ φ^n$, et $F_{n+1} ≤ C_n < 2F_{n+1}$.`},
		Because: text.T{EN: `The first holds for $n = 0$ and $1$, then by induction: since $φ^2 = φ + 1$, all three members follow Fibonacci's rule. The second is step 2.`, FR: `Le premier vaut pour $n = 0$ et $1$, puis par récurrence : comme $φ^2 = φ + 1$, ses trois membres suivent la règle de Fibonacci. Le second vient de l'étape 2.`},
	}, {
		That:    text.T{EN: `With a table, there are $1 + 2(n - 1)$ calls.`, FR: `Avec une table, il y a $1 + 2(n - 1)$ appels.`},
		Because: text.T{EN: `Besides the first call, each index from $2$ to $n$ makes its two calls only once: after that it is in the table.`, FR: `Outre le premier appel, chaque indice de $2$ à $n$ ne fait ses deux appels qu'une fois : ensuite, il figure dans la table.`},
	}},
	Show: showCalls,
}, {
	Name:  text.T{EN: "Binet's formula", FR: "Formule de Binet"},
	Given: text.T{EN: `Let $n ≥ 0$ and $w = u_1 - u_0 ψ$, so that $w = 1$ for the Fibonacci numbers.`, FR: `Soient $n ≥ 0$ et $w = u_1 - u_0 ψ$, si bien que $w = 1$ pour les nombres de Fibonacci.`},
	Statement: text.T{
		EN: `Then $u_n = \frac{wφ^n - \bar{w}ψ^n}{\sqrt{5}}$. If $wφ^n = \frac{p + q\sqrt{5}}{2}$ with $p$ and $q$ rational, that is $q$.`,
		FR: `Alors $u_n = \frac{wφ^n - \bar{w}ψ^n}{\sqrt{5}}$. Si $wφ^n = \frac{p + q\sqrt{5}}{2}$ avec $p$ et $q$ rationnels, cela vaut $q$.`,
	},
	Steps: []lesson.Claim{{
		That:    text.T{EN: `$v_n = (wφ^n - \bar{w}ψ^n)/\sqrt{5}$ satisfies $v_{n+2} = v_{n+1} + v_n$.`, FR: `$v_n = (wφ^n - \bar{w}ψ^n)/\sqrt{5}$ vérifie $v_{n+2} = v_{n+1} + v_n$.`},
		Because: text.T{EN: `Multiplying $φ^2 = φ + 1$ by $φ^n$ shows that the powers of $φ$ follow this rule. So do those of $ψ$, and so any combination.`, FR: `En multipliant $φ^2 = φ + 1$ par $φ^n$, on voit que les puissances de $φ$ suivent cette règle. Celles de $ψ$ aussi, donc toute combinaison.`},
	}, {
		That:    text.T{EN: `$v_0 = u_0$ and $v_1 = u_1$, so $v_n = u_n$ for all $n$.`, FR: `$v_0 = u_0$ et $v_1 = u_1$, donc $v_n = u_n$ pour tout $n$.`},
		Because: text.T{EN: `$w - \bar{w} = u_0(φ - ψ)$ and $wφ - \bar{w}ψ = u_1(φ - ψ)$, where $φ - ψ = \sqrt{5}$. Two terms and the rule fix all the others.`, FR: `$w - \bar{w} = u_0(φ - ψ)$ et $wφ - \bar{w}ψ = u_1(φ - ψ)$, où $φ - ψ = \sqrt{5}$. Deux termes et la règle déterminent tous les autres.`},
	}, {
		That:    text.T{EN: `$\bar{w}ψ^n = (p - q\sqrt{5})/2$, so $u_n = q$.`, FR: `$\bar{w}ψ^n = (p - q\sqrt{5})/2$, donc $u_n = q$.`},
		Because: text.T{EN: `The conjugate of a product is the product of the conjugates, as expanding shows. The difference in step 1 is then $q\sqrt{5}$.`, FR: `Le conjugué d'un produit est le produit des conjugués, comme on le voit en développant. La différence de l'étape 1 vaut alors $q\sqrt{5}$.`},
	}},
	Show: showBinet,
}}

// shown returns the problem for a theorem that needs n ≥ least. Past mostShown its terms are too long to read.
func shown(p *lesson.Problem, on *lesson.Instance, least int) (u sequence, ok bool) {
	const mostShown = 140
	if u = read(p); on.Unless(u.n >= least, lesson.OutsideHypotheses) || on.Unless(u.n <= mostShown, lesson.TooLargeToShow) {
		return u, false
	}
	on.Math(0, `n = #1, \quad u_0 = #2, \quad u_1 = #3`, u.n, u.start.U0, u.start.U1)
	return u, true
}

func showMatrix(p *lesson.Problem, on *lesson.Instance) {
	u, ok := shown(p, on, 1)
	if !ok {
		return
	}
	trace, n := fibonacci.Matrix(u.n, u.meter), big.NewInt(int64(u.n))
	x := trace.Power()
	this, next := trace.From(u.start, u.meter)
	power := f.Matrix(2, x[0][0], x[0][1], x[1][0], x[1][1])
	on.Math(1, `M^{#1} = #2`, u.n, power)
	on.Math(2, `#1 = #2 #3`, f.Matrix(1, this, next), power, f.Matrix(1, u.start.U0, u.start.U1))
	on.Math(3, `u_{#1} = #2 × #3 + #4 × #5 = #6`, u.n, x[0][0], u.start.U0, x[0][1], u.start.U1, this)
	on.Math(4, `#1 + #2 ≤ 2 × #1`, n.BitLen()-1, bits.OnesCount(uint(u.n))-1)
}

func showCalls(p *lesson.Problem, on *lesson.Instance) {
	u, ok := shown(p, on, 2)
	if !ok {
		return
	}
	calls, next := []*big.Int{big.NewInt(1), big.NewInt(1)}, fibonacci.Iterative(u.n+1, u.meter).Value()
	for k := 2; k <= u.n; k++ {
		sum := new(big.Int).Add(calls[k-1], calls[k-2])
		calls = append(calls, sum.Add(sum, calls[0]))
	}
	on.Each(1, 2, u.n, func(k int) *f.Node { return f.New(`C_{#1} = 1 + #2 + #3 = #4`, k, calls[k-1], calls[k-2], calls[k]) })
	on.Math(2, `(#1 + 1)/2 = #2 = F_{#3}`, calls[u.n], next, u.n+1)
	approximately, _ := next.Float64()
	on.Math(3, `F_{#1} ≈ #2 × φ^{#3}`, u.n+1, f.Decimal(approximately/math.Pow(math.Phi, float64(u.n)), 2), u.n)
	on.Math(3, `#1 ≤ #2 < 2 × #1`, next, calls[u.n])
	on.Math(4, `1 + 2 × #1 = #2`, u.n-1, 2*u.n-1)
}

func showBinet(p *lesson.Problem, on *lesson.Instance) {
	u, ok := shown(p, on, 0)
	if !ok {
		return
	}
	v := func(k int) *big.Int {
		_, product := fibonacci.Binet(k, u.meter).From(u.start, u.meter)
		return product.Q
	}
	weight, product := fibonacci.Binet(u.n, u.meter).From(u.start, u.meter)
	on.Math(0, `w = #1`, surd(weight.P, "+", weight.Q))
	k := max(2, u.n)
	on.Math(1, `v_{#1} = #2 = #3 + #4`, k, v(k), v(k-1), v(k-2))
	on.Math(2, `v_0 = #1 = u_0, \quad v_1 = #2 = u_1`, v(0), v(1))
	on.Math(3, `wφ^{#1} = #2`, u.n, surd(product.P, "+", product.Q))
	on.Math(3, `u_{#1} = #2`, u.n, product.Q)
}
