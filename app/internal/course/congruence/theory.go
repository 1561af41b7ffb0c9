package congruence

import (
	"math/big"

	"ardoise/app/internal/course/shared/defined"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

// The lines of the pseudocode.
const (
	formLine = iota + 1
	_
	gcdLine
	testLine
	divideLine
	multiplyLine
	listLine
	tryLine
)

var code = []text.T{
	{EN: `$P(x)$ = left side − right side`, FR: `$P(x)$ = membre de gauche − membre de droite`},
	{EN: `*if* $P(x) = ax - b$`, FR: `*si* $P(x) = ax - b$`},
	text.Same(`  $\coefficient{d} = \gcd(a, m)$`),
	{EN: `  *if* $d$ does not divide $b$, *return* no solution`, FR: `  *si* $d$ ne divise pas $b$, *renvoyer* aucune solution`},
	text.Same(`  $a' = a/d$, $\,b' = b/d$, $\,m' = m/d$`),
	text.Same(`  $\quotient{x_0} = ({a'}^{-1} b') \mod m'$`),
	{EN: `  *return* the $x_0 + km'$, for $0 ≤ k < d$`, FR: `  *renvoyer* les $x_0 + km'$, pour $0 ≤ k < d$`},
	{EN: `*else return* the $x$ from $0$ to $m - 1$ with $P(x) \mod m = 0$`, FR: `*sinon renvoyer* les $x$ de $0$ à $m - 1$ tels que $P(x) \mod m = 0$`},
}

var definitions = []text.T{defined.Divides, defined.GCD, defined.Congruence, defined.Inverse, {
	EN: `A congruence is *linear* if it can be written $ax ≡ b \pmod{m}$. Its *solutions modulo* $m$ are the integers $x$ from $0$ to $m - 1$ that satisfy it.`,
	FR: `Une congruence est *linéaire* si elle peut s'écrire $ax ≡ b \pmod{m}$. Ses *solutions modulo* $m$ sont les entiers $x$ de $0$ à $m - 1$ qui la vérifient.`,
}}

var theorems = []lesson.Theorem{{
	Name:  text.T{EN: "Linear congruences", FR: "Congruences linéaires"},
	Given: text.T{EN: `Let $a$, $b$ and $m ≥ 1$ be integers, and $d = \gcd(a, m)$.`, FR: `Soient $a$, $b$ et $m ≥ 1$ des entiers, et $d = \gcd(a, m)$.`},
	Statement: text.T{
		EN: `The congruence $ax ≡ b \pmod{m}$ has a solution if and only if $d$ divides $b$. It then has $d$ solutions modulo $m$, which are $m/d$ apart.`,
		FR: `La congruence $ax ≡ b \pmod{m}$ a une solution si et seulement si $d$ divise $b$. Elle a alors $d$ solutions modulo $m$, espacées de $m/d$.`,
	},
	Steps: []lesson.Claim{{
		That: text.T{EN: `If there is a solution $x$, then $d$ divides $b$. From now on suppose that it does.`, FR: `S'il y a une solution $x$, alors $d$ divise $b$. Supposons-le désormais.`},
		Because: text.T{
			EN: `The congruence says that $b = ax - qm$ for some integer $q$, and $d$ divides both $a$ and $m$.`,
			FR: `La congruence dit que $b = ax - qm$ pour un entier $q$, et $d$ divise à la fois $a$ et $m$.`,
		},
	}, {
		That: text.T{
			EN: `With $a = da'$, $b = db'$ and $m = dm'$, the congruence is equivalent to $a'x ≡ b' \pmod{m'}$.`,
			FR: `Avec $a = da'$, $b = db'$ et $m = dm'$, la congruence équivaut à $a'x ≡ b' \pmod{m'}$.`,
		},
		Because: text.T{EN: `Dividing $ax - b = qm$ by $d$ gives $a'x - b' = qm'$, and multiplying by $d$ leads back.`, FR: `En divisant $ax - b = qm$ par $d$, on obtient $a'x - b' = qm'$, et on revient en multipliant par $d$.`},
	}, {
		That: text.T{EN: `$a'$ has an inverse $u$ modulo $m'$.`, FR: `$a'$ a un inverse $u$ modulo $m'$.`},
		Because: text.T{
			EN: `Bézout's identity gives integers $u$ and $v$ with $au + mv = d$. Dividing by $d$ gives $a'u + m'v = 1$.`,
			FR: `La relation de Bézout donne des entiers $u$ et $v$ tels que $au + mv = d$. En divisant par $d$, il vient $a'u + m'v = 1$.`,
		},
	}, {
		That: text.T{EN: `The solutions are the $x ≡ x_0 \pmod{m'}$, where $x_0 = (ub') \mod m'$.`, FR: `Les solutions sont les $x ≡ x_0 \pmod{m'}$, où $x_0 = (ub') \mod m'$.`},
		Because: text.T{
			EN: `Multiplying the congruence of step 2 by $u$ gives $x ≡ ub'$, and multiplying that by $a'$ leads back.`,
			FR: `En multipliant la congruence de l'étape 2 par $u$, on obtient $x ≡ ub'$, et on revient en multipliant par $a'$.`,
		},
	}, {
		That: text.T{EN: `Those from $0$ to $m - 1$ are the $x_0 + km'$ with $0 ≤ k < d$.`, FR: `Celles de $0$ à $m - 1$ sont les $x_0 + km'$ avec $0 ≤ k < d$.`},
		Because: text.T{
			EN: `Since $0 ≤ x_0 < m'$, we have $0 ≤ x_0 + km' < dm' = m$ for exactly these $k$.`,
			FR: `Comme $0 ≤ x_0 < m'$, on a $0 ≤ x_0 + km' < dm' = m$ pour ces $k$ et pour eux seuls.`,
		},
	}},
	Show: showLinear,
}, {
	Name: text.T{EN: "A table is enough", FR: "Un tableau suffit"},
	Given: text.T{
		EN: `Let $P$ be a polynomial with integer coefficients, and let $x$, $y$ and $m ≥ 1$ be integers with $y ≡ x \pmod{m}$.`,
		FR: `Soient $P$ un polynôme à coefficients entiers, et $x$, $y$ et $m ≥ 1$ des entiers tels que $y ≡ x \pmod{m}$.`,
	},
	Statement: text.T{
		EN: `Then $P(y) ≡ P(x) \pmod{m}$. So to solve $P(x) ≡ 0$, it is enough to try $x$ from $0$ to $m - 1$.`,
		FR: `Alors $P(y) ≡ P(x) \pmod{m}$. Pour résoudre $P(x) ≡ 0$, il suffit donc d'essayer $x$ de $0$ à $m - 1$.`,
	},
	Steps: []lesson.Claim{{
		That:    text.T{EN: `$m$ divides $y - x$.`, FR: `$m$ divise $y - x$.`},
		Because: text.T{EN: `That is what $y ≡ x \pmod{m}$ means.`, FR: `C'est la définition de $y ≡ x \pmod{m}$.`},
	}, {
		That: text.T{EN: `$y^k ≡ x^k \pmod{m}$ for every $k ≥ 0$.`, FR: `$y^k ≡ x^k \pmod{m}$ pour tout $k ≥ 0$.`},
		Because: text.T{
			EN: `By induction on $k$: $y^{k+1} - x^{k+1} = y(y^k - x^k) + x^k (y - x)$, and $m$ divides both terms.`,
			FR: `Par récurrence sur $k$ : $y^{k+1} - x^{k+1} = y(y^k - x^k) + x^k (y - x)$, et $m$ divise les deux termes.`,
		},
	}, {
		That: text.Same(`$P(y) ≡ P(x) \pmod{m}$.`),
		Because: text.T{
			EN: `$P(y) - P(x)$ is a sum of integer multiples of the $y^k - x^k$, which $m$ divides by step 2.`,
			FR: `$P(y) - P(x)$ est une somme de multiples entiers des $y^k - x^k$, que $m$ divise d'après l'étape 2.`,
		},
	}},
	Show: showTable,
}}

var (
	notLinear = text.T{EN: `Your congruence is not linear. Type a linear one to see the proof on it.`, FR: `Votre congruence n'est pas linéaire. Saisissez-en une qui le soit pour y suivre la démonstration.`}
	stopsHere = text.T{EN: `$#1$ does not divide $#2$: there is no solution, and the other steps do not apply.`, FR: `$#1$ ne divise pas $#2$ : il n'y a pas de solution, et les autres étapes sont sans objet.`}
	noStep    = text.T{EN: `Does not apply.`, FR: `Sans objet.`}
)

func showLinear(p *lesson.Problem, on *lesson.Instance) {
	e, _ := read(p)
	if on.Unless(e.isLinear(), notLinear) {
		return
	}
	l := e.solveLinear(p.Ring)
	d, m := integer(l.D), e.modulus
	if on.Unless(d.BitLen() < 31, lesson.TooLargeToShow) {
		return
	}
	on.Math(0, `a = #1, \quad b = #2, \quad m = #3, \quad d = #4`, l.A.Value, l.B.Value, m, d)
	if !l.Solvable {
		on.Say(1, stopsHere, d, l.B.Value)
		for step := 2; step < len(on.Lines); step++ {
			on.Say(step, noStep)
		}
		return
	}
	u := l.Inverse.Result.Value
	on.Math(1, `#1 = #2 × #3`, l.B.Value, d, l.BOverD)
	on.Math(2, `#1 x ≡ #2 \pmod{#3}`, l.AOverD, l.BOverD, l.Modulus)
	on.Math(3, `#1 × #2 ≡ 1 \pmod{#3}`, l.AOverD, u, l.Modulus)
	on.Math(4, `x_0 = (#1 × #2) \mod #3 = #4`, u, l.BOverD, l.Modulus, l.X.Value)
	on.Each(5, 0, int(d.Int64())-1, func(k int) *f.Node { return f.New(`#1 + #2 × #3 = #4`, l.X.Value, k, l.Modulus, l.solution(k)) })
}

// showTable compares x = 2 with y = m + 2.
func showTable(p *lesson.Problem, on *lesson.Instance) {
	e, _ := read(p)
	m, x := e.modulus, big.NewInt(2)
	if on.Unless(e.difference.Degree()*m.BitLen() < 300, lesson.TooLargeToShow) {
		return
	}
	y := new(big.Int).Add(x, m)
	on.Math(0, `P(x) = #1, \quad m = #2, \quad x = #3, \quad y = #4`, written(e.difference, f.New(`x`)), m, x, y)
	on.Math(1, `#1 - #2 = #3`, y, x, m)
	on.Each(2, 1, max(1, e.difference.Degree()), func(k int) *f.Node { return f.New(`#1^{#3} ≡ #2^{#3} \pmod{#4}`, y, x, k, m) })
	on.Math(3, `#1 ≡ #2 \pmod{#3}`, written(e.difference, f.Of(y)), written(e.difference, f.Of(x)), m)
}
