package order

import (
	"math/big"

	"ardoise/app/internal/course/shared/defined"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/order"
)

// The lines of the pseudocode.
const (
	startLine = iota + 1
	walkLine
	lengthLine
	_
	splitLine
	phiLine
	testLine
	towerLine
	reduceLine
	powerLine
)

var code = []text.T{
	text.Same(`$u_0 = 1 \mod m$`),
	{EN: `$\remainder{u_k} = (u_{k-1} × a) \mod m$, for $k$ from $1$ to $24$`, FR: `$\remainder{u_k} = (u_{k-1} × a) \mod m$, pour $k$ de $1$ à $24$`},
	{EN: `  *if* $u_k$ is an earlier $u_T$, stop with $\quotient{L} = k - T$`, FR: `  *si* $u_k$ est un $u_T$ déjà vu, s'arrêter avec $\quotient{L} = k - T$`},
	{EN: `*if* no remainder came back`, FR: `*si* aucun reste n'est revenu`},
	{EN: `  $c = m$; divide $c$ by $\gcd(a, c)$ until that is $1$, in $T$ divisions`, FR: `  $c = m$ ; diviser $c$ par $\gcd(a, c)$ jusqu'à ce qu'il vaille $1$, en $T$ divisions`},
	text.Same(`  $\quotient{L} = φ(m)$`),
	{EN: `  *while* a prime $p$ divides $L$ and $a^{L/p} ≡ 1 \pmod{c}$, divide $L$ by $p$`, FR: `  *tant qu'*un premier $p$ divise $L$ et que $a^{L/p} ≡ 1 \pmod{c}$, diviser $L$ par $p$`},
	{EN: `*if* $n$ is a power, find $n \mod L$ by this same method`, FR: `*si* $n$ est une puissance, trouver $n \mod L$ par cette même méthode`},
	{EN: `$\coefficient{r} = T + ((n - T) \mod L)$, but $r = n$ if $0 ≤ n < T$`, FR: `$\coefficient{r} = T + ((n - T) \mod L)$, mais $r = n$ si $0 ≤ n < T$`},
	{EN: `*return* $a^r \mod m$, or nothing if $n < 0 < T$`, FR: `*renvoyer* $a^r \mod m$, ou rien si $n < 0 < T$`},
}

var definitions = []text.T{defined.Divides, defined.GCD, defined.Congruence, defined.Inverse, defined.Prime, defined.Totient, {
	EN: `The *order* of $a$ modulo $m$, written $\ord_m(a)$, is the least $k ≥ 1$ with $a^k ≡ 1 \pmod{m}$, if there is one.`,
	FR: `L'*ordre* de $a$ modulo $m$, noté $\ord_m(a)$, est le plus petit $k ≥ 1$ tel que $a^k ≡ 1 \pmod{m}$, s'il en existe.`,
}, {
	EN: `A *tower* is read from the top: $3^{3^3}$ is $3^{27}$. We agree that $0^0 = 1$.`,
	FR: `Une *tour* se lit depuis le haut : $3^{3^3}$ vaut $3^{27}$. On convient que $0^0 = 1$.`,
}}

var theorems = []lesson.Theorem{{
	Name:  text.T{EN: "The powers run into a cycle", FR: "Les puissances entrent dans un cycle"},
	Given: text.T{EN: `Let $a$ and $m ≥ 1$ be integers.`, FR: `Soient $a$ et $m ≥ 1$ des entiers.`},
	Statement: text.T{
		EN: `There are $T ≥ 0$ and $L ≥ 1$ such that $a^{k+L} ≡ a^k \pmod{m}$ for every $k ≥ T$. We can take $T = 0$ if and only if $a$ is invertible modulo $m$.`,
		FR: `Il existe $T ≥ 0$ et $L ≥ 1$ tels que $a^{k+L} ≡ a^k \pmod{m}$ pour tout $k ≥ T$. On peut prendre $T = 0$ si et seulement si $a$ est inversible modulo $m$.`,
	},
	Steps: []lesson.Claim{{
		That:    text.T{EN: `Two powers are congruent: $a^{T+L} ≡ a^T$, with $L ≥ 1$.`, FR: `Deux puissances sont congrues : $a^{T+L} ≡ a^T$, avec $L ≥ 1$.`},
		Because: text.T{EN: `The $m + 1$ powers from $a^0$ to $a^m$ have only $m$ possible remainders.`, FR: `Les $m + 1$ puissances de $a^0$ à $a^m$ n'ont que $m$ restes possibles.`},
	}, {
		That:    text.T{EN: `$a^{k+L} ≡ a^k$ for every $k ≥ T$.`, FR: `$a^{k+L} ≡ a^k$ pour tout $k ≥ T$.`},
		Because: text.T{EN: `Multiply the congruence of step 1 by $a^{k-T}$.`, FR: `On multiplie la congruence de l'étape 1 par $a^{k-T}$.`},
	}, {
		That: text.T{EN: `$a^L ≡ 1$, which is the case $T = 0$, if and only if $a$ is invertible.`, FR: `On a $a^L ≡ 1$, c'est-à-dire le cas $T = 0$, si et seulement si $a$ est inversible.`},
		Because: text.T{
			EN: `If $a$ has an inverse, multiply step 1 by it $T$ times. Conversely, if $a^L ≡ 1$, then $a^{L-1}$ is an inverse of $a$.`,
			FR: `Si $a$ a un inverse, on multiplie $T$ fois l'étape 1 par cet inverse. Réciproquement, si $a^L ≡ 1$, alors $a^{L-1}$ est un inverse de $a$.`,
		},
	}},
	Show: showCycle,
}, {
	Name:  text.T{EN: "The theorems of Euler and Fermat", FR: "Théorèmes d'Euler et de Fermat"},
	Given: text.T{EN: `Let $a$ be an integer that is coprime to $m ≥ 1$.`, FR: `Soit $a$ un entier premier avec $m ≥ 1$.`},
	Statement: text.T{
		EN: `Then $a^{φ(m)} ≡ 1 \pmod{m}$ (Euler). If $m$ is prime, then $φ(m) = m - 1$, so $a^{m-1} ≡ 1 \pmod{m}$ (Fermat).`,
		FR: `Alors $a^{φ(m)} ≡ 1 \pmod{m}$ (Euler). Si $m$ est premier, alors $φ(m) = m - 1$, donc $a^{m-1} ≡ 1 \pmod{m}$ (Fermat).`,
	},
	Steps: []lesson.Claim{{
		That: text.T{EN: `The $φ(m)$ integers $x$ from $1$ to $m$ that are coprime to $m$ are the invertible ones.`, FR: `Les $φ(m)$ entiers $x$ de $1$ à $m$ premiers avec $m$ sont les inversibles.`},
		Because: text.T{
			EN: `By Bézout's identity, $x$ is coprime to $m$ if and only if some multiple of $x$ is congruent to $1$.`,
			FR: `D'après la relation de Bézout, $x$ est premier avec $m$ si et seulement si un multiple de $x$ est congru à $1$.`,
		},
	}, {
		That: text.T{EN: `Modulo $m$, the $ax$ are these same $x$, perhaps in another order.`, FR: `Modulo $m$, les $ax$ sont ces mêmes $x$, à l'ordre près.`},
		Because: text.T{
			EN: `A product of invertible numbers is invertible. And the $ax$ all differ, since multiplying by $a^{-1}$ gives $x$ back.`,
			FR: `Un produit d'inversibles est inversible. Et les $ax$ sont tous distincts, car on retrouve $x$ en multipliant par $a^{-1}$.`,
		},
	}, {
		That:    text.T{EN: `The product $P$ of these $x$ satisfies $a^{φ(m)} P ≡ P$.`, FR: `Le produit $P$ de ces $x$ vérifie $a^{φ(m)} P ≡ P$.`},
		Because: text.T{EN: `The left side is the product of the $ax$, which by step 2 has the same factors modulo $m$.`, FR: `Le membre de gauche est le produit des $ax$, qui a les mêmes facteurs modulo $m$ d'après l'étape 2.`},
	}, {
		That:    text.Same(`$a^{φ(m)} ≡ 1 \pmod{m}$.`),
		Because: text.T{EN: `$P$ is a product of invertible numbers, so we can multiply step 3 by its inverse.`, FR: `$P$ est un produit d'inversibles : on peut multiplier l'étape 3 par son inverse.`},
	}},
	Show: showEuler,
}, {
	Name:  text.T{EN: "Exponents count modulo the order", FR: "Les exposants comptent modulo l'ordre"},
	Given: text.T{EN: `Let $a$ have order $L$ modulo $m$, let $k ≥ 0$ be an integer, and $r = k \mod L$.`, FR: `Soient $a$ d'ordre $L$ modulo $m$, $k ≥ 0$ un entier, et $r = k \mod L$.`},
	Statement: text.T{
		EN: `Then $a^k ≡ a^r \pmod{m}$, and $a^k ≡ 1$ if and only if $L$ divides $k$. In particular, $L$ divides $φ(m)$.`,
		FR: `Alors $a^k ≡ a^r \pmod{m}$, et $a^k ≡ 1$ si et seulement si $L$ divise $k$. En particulier, $L$ divise $φ(m)$.`,
	},
	Steps: []lesson.Claim{{
		That:    text.Same(`$a^k ≡ a^r \pmod{m}$.`),
		Because: text.T{EN: `The division $k = qL + r$ gives $a^k = (a^L)^q × a^r$, and $a^L ≡ 1$.`, FR: `La division $k = qL + r$ donne $a^k = (a^L)^q × a^r$, et $a^L ≡ 1$.`},
	}, {
		That:    text.T{EN: `$a^k ≡ 1$ if and only if $r = 0$.`, FR: `$a^k ≡ 1$ si et seulement si $r = 0$.`},
		Because: text.T{EN: `We have $r < L$, and $L$ is the least positive exponent that gives $1$.`, FR: `On a $r < L$, et $L$ est le plus petit exposant strictement positif qui donne $1$.`},
	}, {
		That:    text.T{EN: `$L$ divides $φ(m)$.`, FR: `$L$ divise $φ(m)$.`},
		Because: text.T{EN: `By Euler's theorem, step 2 applies to the exponent $φ(m)$.`, FR: `D'après le théorème d'Euler, l'étape 2 s'applique à l'exposant $φ(m)$.`},
	}},
	Show: showExponent,
}}

var notInvertible = text.T{EN: `$#1$ is not invertible, and $#1^{#2} \mod #3 = #4 ≠ 1$.`, FR: `$#1$ n'est pas inversible, et $#1^{#2} \mod #3 = #4 ≠ 1$.`}

// cycleOf returns the cycle of a problem that the lesson accepts.
func cycleOf(p *lesson.Problem) *order.Cycle {
	c, _ := order.Of(p.Int("a"), p.Int("m"), p.Ring.Meter())
	return c
}

// congruent writes aᵏ ≡ value (mod m).
func congruent(c *order.Cycle, k *big.Int, value any) *f.Node {
	return f.New(`#1^{#2} ≡ #3 \pmod{#4}`, c.A, k, value, c.M)
}

func showCycle(p *lesson.Problem, on *lesson.Instance) {
	c := cycleOf(p)
	turn := func(k int) *f.Node {
		before := big.NewInt(int64(k))
		return f.New(`#1^{#2} ≡ #1^{#3} ≡ #4 \pmod{#5}`, c.A, new(big.Int).Add(before, c.Length), k, c.Power(before), c.M)
	}
	on.Math(0, `a ≡ #1, \quad m = #2, \quad T = #3, \quad L = #4`, c.A, c.M, c.Tail, c.Length)
	on.Math(1, `#1`, turn(c.Tail))
	on.Each(2, c.Tail+1, c.Tail+2, turn)
	if c.Tail > 0 {
		on.Say(3, notInvertible, c.A, c.Length, c.M, c.Power(c.Length))
	} else {
		on.Math(3, `#1`, congruent(c, c.Length, 1))
	}
}

func showEuler(p *lesson.Problem, on *lesson.Instance) {
	if on.Unless(p.Int("m").BitLen() <= 14, lesson.TooLargeToShow) {
		return
	}
	c := cycleOf(p)
	if on.Unless(c.Tail == 0, lesson.OutsideHypotheses) {
		return
	}
	var units []int
	a, m, product := int(c.A.Int64()), int(c.M.Int64()), 1
	for x := 1; x <= m; x++ {
		if new(big.Int).GCD(nil, nil, big.NewInt(int64(x)), c.M).BitLen() == 1 {
			units, product = append(units, x), product*x%m
		}
	}
	on.Math(0, `a ≡ #1, \quad m = #2, \quad φ(m) = #3`, a, m, c.Phi)
	on.Each(1, 0, len(units)-1, func(i int) *f.Node { return f.New(`\gcd(#1, #2) = 1`, units[i], m) })
	on.Each(2, 0, len(units)-1, func(i int) *f.Node { return f.New(`#1 × #2 ≡ #3 \pmod{#4}`, a, units[i], a*units[i]%m, m) })
	on.Math(3, `P ≡ #3, \quad #1^{#2} × #3 ≡ #3 \pmod{#4}`, a, c.Phi, product, m)
	on.Math(4, `#1`, congruent(c, c.Phi, 1))
}

// showExponent takes for k the problem's n if that is a plain natural number, and else 100.
func showExponent(p *lesson.Problem, on *lesson.Instance) {
	c, k := cycleOf(p), big.NewInt(100)
	if on.Unless(c.Tail == 0, lesson.OutsideHypotheses) {
		return
	}
	if n, _ := readExponent(p); len(n) == 1 && n[0].Sign() >= 0 {
		k = n[0]
	}
	q, r := new(big.Int).QuoRem(k, c.Length, new(big.Int))
	on.Math(0, `a ≡ #1, \quad m = #2, \quad L = #3, \quad k = #4`, c.A, c.M, c.Length, k)
	on.Math(1, `#1 = #2 × #3 + #4`, k, q, c.Length, r)
	on.Math(1, `#1`, congruent(c, k, f.New(`#1^{#2}`, c.A, r)))
	on.Math(2, `r = #1, \quad #2`, r, congruent(c, k, c.Power(r)))
	on.Math(3, `#1 = #2 × #3`, c.Phi, new(big.Int).Quo(c.Phi, c.Length), c.Length)
}
