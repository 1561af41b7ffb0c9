package factor

import (
	_ "embed"
	"math/big"

	"ardoise/app/internal/course/shared/defined"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/factor"
)

//go:embed listing.py
var python string

// The lines of the pseudocode.
const (
	startLine = iota + 1
	_
	_
	divideLine
	primeLine
	testLine
	groupLine
	countLine
	phiLine
)

var code = []text.T{
	text.Same(`$m ← n$`),
	{EN: `*for* each prime $p ≤ 10^6$, *while* $p^2 ≤ m$`, FR: `*pour* chaque premier $p ≤ 10^6$, *tant que* $p^2 ≤ m$`},
	{EN: `  *while* $p^2 ≤ m$ and $p$ divides $m$`, FR: `  *tant que* $p^2 ≤ m$ et que $p$ divise $m$`},
	{EN: `    write $\divisor{p}$; $\dividend{m} ← m / p$`, FR: `    noter $\divisor{p}$ ; $\dividend{m} ← m / p$`},
	{EN: `*if* $m > 1$ and $⌊\sqrt{m}⌋ ≤ 10^6$, write $\divisor{m}$`, FR: `*si* $m > 1$ et $⌊\sqrt{m}⌋ ≤ 10^6$, noter $\divisor{m}$`},
	{EN: `*else if* $m > 1$: write $m$ if it is probably prime, or stop`, FR: `*sinon, si* $m > 1$ : noter $m$ s'il est probablement premier, ou s'arrêter`},
	text.Same(`$n = q_1^{e_1} ⋯ q_r^{e_r}$`),
	text.Same(`$d(n) = (e_1 + 1) ⋯ (e_r + 1)$`),
	text.Same(`$φ(n) = q_1^{e_1 - 1} (q_1 - 1) ⋯ q_r^{e_r - 1} (q_r - 1)$`),
}

var definitions = []text.T{defined.Divides, defined.Prime, defined.GCD, defined.Totient, defined.Floor, defined.Len}

var factored = text.T{
	EN: `Let $n = q_1^{e_1} ⋯ q_r^{e_r}$, with different primes $q_j$ and exponents $e_j ≥ 1$.`,
	FR: `Soit $n = q_1^{e_1} ⋯ q_r^{e_r}$, où les $q_j$ sont des nombres premiers distincts et les $e_j ≥ 1$.`,
}

var theorems = []lesson.Theorem{{
	Name:  text.T{EN: "The square root is far enough", FR: "Il suffit d'aller jusqu'à la racine carrée"},
	Given: text.T{EN: `Let $n ≥ 2$, and let $p$ be its smallest divisor above $1$.`, FR: `Soient $n ≥ 2$ et $p$ son plus petit diviseur supérieur à $1$.`},
	Statement: text.T{
		EN: `Then $p$ is prime, and either $p = n$ or $p^2 ≤ n$. So if no prime up to $\sqrt{n}$ divides $n$, then $n$ is prime.`,
		FR: `Alors $p$ est premier, et $p = n$ ou $p^2 ≤ n$. Si aucun nombre premier jusqu'à $\sqrt{n}$ ne divise $n$, alors $n$ est donc premier.`,
	},
	Steps: []lesson.Claim{{
		That:    text.T{EN: `$p$ is prime.`, FR: `$p$ est premier.`},
		Because: text.T{EN: `A divisor of $p$ strictly between $1$ and $p$ would divide $n$, and be smaller than $p$.`, FR: `Un diviseur de $p$ strictement entre $1$ et $p$ diviserait $n$, en étant plus petit que $p$.`},
	}, {
		That:    text.T{EN: `$n = pm$, with $m = 1$ or $m ≥ p$.`, FR: `$n = pm$, avec $m = 1$ ou $m ≥ p$.`},
		Because: text.T{EN: `The quotient $m$ also divides $n$, and $p$ is the smallest divisor above $1$.`, FR: `Le quotient $m$ divise aussi $n$, et $p$ est le plus petit diviseur supérieur à $1$.`},
	}, {
		That:    text.T{EN: `$p = n$ or $p^2 ≤ n$.`, FR: `$p = n$ ou $p^2 ≤ n$.`},
		Because: text.T{EN: `These are the two cases of step 2: if $m ≥ p$, then $p^2 ≤ pm = n$.`, FR: `Ce sont les deux cas de l'étape 2 : si $m ≥ p$, alors $p^2 ≤ pm = n$.`},
	}},
	Show: shown(func(t *trial, on *lesson.Instance) {
		p, m := t.Line(1).Prime, t.left(1)
		on.Math(1, `p = #1`, p)
		if on.Math(2, `#1 = #2 × #3`, t.n, p, m); t.Lines() == 1 {
			on.Math(3, `p = n`)
		} else {
			on.Math(3, `#1^2 ≤ #2`, p, t.n)
		}
	}),
}, {
	Name:  text.T{EN: "The fundamental theorem of arithmetic", FR: "Théorème fondamental de l'arithmétique"},
	Given: text.T{EN: `Let $n ≥ 2$ be an integer.`, FR: `Soit un entier $n ≥ 2$.`},
	Statement: text.T{
		EN: `Then $n$ is a product of primes, in only one way but for their order.`,
		FR: `Alors $n$ est un produit de nombres premiers, de façon unique à l'ordre près.`,
	},
	Steps: []lesson.Claim{{
		That: text.T{EN: `$n$ is a product of primes $p_1, p_2, …$`, FR: `$n$ est un produit de nombres premiers $p_1, p_2, …$`},
		Because: text.T{
			EN: `Its smallest divisor $p_1 > 1$ is prime. Start again from $n / p_1$: the quotients decrease, so they reach $1$.`,
			FR: `Son plus petit diviseur $p_1 > 1$ est premier. On recommence avec $n / p_1$ : les quotients décroissent, donc atteignent $1$.`,
		},
	}, {
		That: text.T{EN: `A prime $p$ that divides $ab$ divides $a$ or $b$ (Euclid's lemma).`, FR: `Un nombre premier $p$ qui divise $ab$ divise $a$ ou $b$ (lemme d'Euclide).`},
		Because: text.T{
			EN: `If $p$ does not divide $a$, Bézout's identity gives $pu + av = 1$. Then $p$ divides $pub + abv = b$.`,
			FR: `Si $p$ ne divise pas $a$, la relation de Bézout donne $pu + av = 1$. Alors $p$ divise $pub + abv = b$.`,
		},
	}, {
		That: text.T{EN: `Any product of primes that equals $n$ has the same factors.`, FR: `Tout produit de nombres premiers égal à $n$ a les mêmes facteurs.`},
		Because: text.T{
			EN: `By step 2, $p_1$ divides one of its factors, which is prime and so is $p_1$. Cancel it, then go on with $p_2$.`,
			FR: `D'après l'étape 2, $p_1$ divise l'un de ses facteurs, qui est premier, donc égal à $p_1$. On simplifie, puis on passe à $p_2$.`,
		},
	}},
	Show: shown(func(t *trial, on *lesson.Instance) {
		on.Each(1, 1, t.Lines(), func(k int) *f.Node { return f.New(`#1 = #2 × #3`, t.left(k-1), t.Line(k).Prime, t.left(k)) })
		p := t.powers[len(t.powers)-1].Prime
		on.Say(2, text.T{EN: `$#1$ divides $#2 × #3$, and it divides $#3$.`, FR: `$#1$ divise $#2 × #3$, et il divise $#3$.`}, p, t.Line(1).Prime, t.left(min(1, t.Lines()-1)))
		on.Math(3, `n = #1`, product(t.powers))
	}),
}, {
	Name:  text.T{EN: "The divisors and Euler's function", FR: "Les diviseurs et l'indicatrice d'Euler"},
	Given: factored,
	Statement: text.T{
		EN: `Then $n$ has $d(n) = (e_1 + 1) ⋯ (e_r + 1)$ positive divisors, and $φ(n)$ is the product of the $q_j^{e_j - 1} (q_j - 1)$.`,
		FR: `Alors $n$ a $d(n) = (e_1 + 1) ⋯ (e_r + 1)$ diviseurs positifs, et $φ(n)$ est le produit des $q_j^{e_j - 1} (q_j - 1)$.`,
	},
	Steps: []lesson.Claim{{
		That: text.T{EN: `The positive divisors are the $q_1^{k_1} ⋯ q_r^{k_r}$ with $0 ≤ k_j ≤ e_j$.`, FR: `Les diviseurs positifs sont les $q_1^{k_1} ⋯ q_r^{k_r}$ avec $0 ≤ k_j ≤ e_j$.`},
		Because: text.T{
			EN: `If $n = ab$, the prime factors of $a$ and of $b$ together are those of $n$, by the fundamental theorem.`,
			FR: `Si $n = ab$, les facteurs premiers de $a$ et de $b$ réunis sont ceux de $n$, d'après le théorème fondamental.`,
		},
	}, {
		That: text.Same(`$d(n) = (e_1 + 1) ⋯ (e_r + 1)$.`),
		Because: text.T{
			EN: `Each $k_j$ has $e_j + 1$ values, and by the same theorem different choices give different divisors.`,
			FR: `Chaque $k_j$ prend $e_j + 1$ valeurs et, d'après le même théorème, des choix différents donnent des diviseurs différents.`,
		},
	}, {
		That: text.T{EN: `$φ(q^e) = q^e - q^{e-1} = q^{e-1} (q - 1)$ for a prime $q$.`, FR: `$φ(q^e) = q^e - q^{e-1} = q^{e-1} (q - 1)$ pour $q$ premier.`},
		Because: text.T{
			EN: `From $1$ to $q^e$, only the $q^{e-1}$ multiples of $q$ are not coprime to $q^e$.`,
			FR: `De $1$ à $q^e$, seuls les $q^{e-1}$ multiples de $q$ ne sont pas premiers avec $q^e$.`,
		},
	}, {
		That: text.Same(`$φ(n) = φ(q_1^{e_1}) ⋯ φ(q_r^{e_r})$.`),
		Because: text.T{
			EN: `By the Chinese remainder theorem, to choose a remainder coprime to $n$ is to choose one coprime to $q_j^{e_j}$ for each $j$.`,
			FR: `D'après le théorème chinois, choisir un reste premier avec $n$ revient à en choisir un premier avec $q_j^{e_j}$ pour chaque $j$.`,
		},
	}},
	Show: shown(func(t *trial, on *lesson.Instance) {
		var choices, phis []*f.Node
		on.Each(1, 1, len(t.powers), func(j int) *f.Node {
			return f.New(`q_{#1} = #2, \quad 0 ≤ k_{#1} ≤ #3`, j, t.prime(j-1), t.exponent(j-1))
		})
		for _, power := range t.powers {
			whole := new(big.Int).Exp(power.Prime, big.NewInt(int64(power.Exponent)), nil)
			multiples := new(big.Int).Quo(whole, power.Prime)
			phi := f.Of(new(big.Int).Sub(whole, multiples))
			on.Math(3, `φ(#1) = #1 - #2 = #3`, whole, multiples, phi)
			choices, phis = append(choices, f.Of(power.Exponent+1)), append(phis, phi)
		}
		on.Math(2, `d(n) = #1 = #2`, f.Join("×", choices...), t.divisorCount)
		on.Math(4, `φ(n) = #1 = #2`, f.Join("×", phis...), t.phi)
	}),
}, {
	Name:  text.T{EN: "The cost of trial division", FR: "Le coût des divisions successives"},
	Given: text.T{EN: `Let $n ≥ 2$ be factored by trial division, with no limit on the primes.`, FR: `Soit $n ≥ 2$, décomposé par divisions successives, sans limite sur les nombres premiers.`},
	Statement: text.T{
		EN: `This takes at most $\sqrt{n} + \len n$ divisions. That bound is exponential in $\len n$, whereas Euclid's algorithm on numbers up to $n$ takes at most $2 \len n + 1$.`,
		FR: `Il faut au plus $\sqrt{n} + \len n$ divisions. Cette borne est exponentielle en $\len n$, alors que l'algorithme d'Euclide, sur des nombres jusqu'à $n$, en fait au plus $2 \len n + 1$.`,
	},
	Steps: []lesson.Claim{{
		That:    text.T{EN: `At most $\len n$ divisions are exact.`, FR: `Au plus $\len n$ divisions tombent juste.`},
		Because: text.T{EN: `Each of them at least halves what is left, and $n < 2^{\len n}$.`, FR: `Chacune divise au moins par $2$ ce qui reste, et $n < 2^{\len n}$.`},
	}, {
		That: text.T{EN: `At most $\sqrt{n}$ are not, and $\sqrt{n} < 2^{(\len n) / 2}$.`, FR: `Au plus $\sqrt{n}$ ne tombent pas juste, et $\sqrt{n} < 2^{(\len n) / 2}$.`},
		Because: text.T{
			EN: `After each of them we go on to the next prime, and none above $\sqrt{n}$ is tried. If $n$ is prime, all those up to $\sqrt{n}$ are.`,
			FR: `Après chacune on passe au nombre premier suivant, sans dépasser $\sqrt{n}$. Si $n$ est premier, on les essaie tous jusqu'à $\sqrt{n}$.`,
		},
	}, {
		That: text.T{EN: `Euclid's algorithm takes at most $2 \len n + 1$ divisions.`, FR: `L'algorithme d'Euclide fait au plus $2 \len n + 1$ divisions.`},
		Because: text.T{
			EN: `After the first division, each remainder is less than half its dividend: the remainders lose a bit every two divisions.`,
			FR: `Après la première division, chaque reste est inférieur à la moitié de son dividende : les restes perdent un bit toutes les deux divisions.`,
		},
	}},
	Show: shown(func(t *trial, on *lesson.Instance) {
		exact := t.Lines() - 1 // the last prime is known by its square root
		on.Math(1, `#1 ≤ #2 = \len n`, exact, t.n.BitLen())
		on.Math(2, `#1 ≤ #2 = ⌊\sqrt{n}⌋`, t.Trials()-exact, new(big.Int).Sqrt(t.n))
		on.Math(3, `2 × #1 + 1 = #2`, t.n.BitLen(), 2*t.n.BitLen()+1)
	}),
}}

// shown returns a [lesson.Theorem.Show] for an n ≥ 2 that is sure to be factored in full.
func shown(show func(t *trial, on *lesson.Instance)) func(*lesson.Problem, *lesson.Instance) {
	return func(p *lesson.Problem, on *lesson.Instance) {
		n := p.Int("n")
		if !on.Unless(n.BitLen() > 1, lesson.OutsideHypotheses) && !on.Unless(reach(n) < factor.LargestDivisor, lesson.TooLargeToShow) {
			on.Math(0, `n = #1`, n)
			show(newTrial(p), on)
		}
	}
}
