package rsa

import (
	_ "embed"
	"math/big"

	"ardoise/app/internal/course/shared/defined"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

//go:embed listing.py
var python string

// The lines of the pseudocode.
const (
	modulusLine = iota + 1
	phiLine
	inverseLine
	encryptLine
	decryptLine
	exponentsLine
	halvesLine
	joinLine
)

var code = []text.T{
	text.Same(`$\divisor{n} = pq$`),
	text.Same(`$φ(n) = (p - 1)(q - 1)$`),
	text.Same(`$\quotient{d} = e^{-1} \mod φ(n)$`),
	{EN: `*encrypt:* $\remainder{c} = x^e \mod n$`, FR: `*chiffrer :* $\remainder{c} = x^e \mod n$`},
	{EN: `*decrypt:* $\dividend{x} = c^d \mod n$`, FR: `*déchiffrer :* $\dividend{x} = c^d \mod n$`},
	{EN: `*or:* $d_p = d \mod (p - 1)$, or $1$ if $p = 2$; likewise $d_q$`, FR: `*ou :* $d_p = d \mod (p - 1)$, ou $1$ si $p = 2$ ; de même $d_q$`},
	text.Same(`  $x_p = c^{d_p} \mod p$, $\,x_q = c^{d_q} \mod q$`),
	{EN: `  solve $x ≡ x_p \pmod{p}$, $\,x ≡ x_q \pmod{q}$`, FR: `  résoudre $x ≡ x_p \pmod{p}$, $\,x ≡ x_q \pmod{q}$`},
}

var definitions = []text.T{defined.Divides, defined.Prime, defined.GCD, defined.Congruence, defined.Inverse, defined.Totient, {
	EN: `An *RSA key* is made of two different primes $p$ and $q$, their product $n$, and positive exponents $e$ and $d$ with $ed ≡ 1$ modulo $φ(n) = (p - 1)(q - 1)$.`,
	FR: `Une *clé RSA* est formée de deux nombres premiers distincts $p$ et $q$, de leur produit $n$, et d'exposants $e ≥ 1$ et $d ≥ 1$ tels que $ed ≡ 1$ modulo $φ(n) = (p - 1)(q - 1)$.`,
}}

var theorems = []lesson.Theorem{{
	Name:      text.T{EN: "Decrypting gives the message back", FR: "Le déchiffrement redonne le message"},
	Given:     text.T{EN: `Take an RSA key, a message $0 ≤ x < n$, and $c = x^e \mod n$.`, FR: `Soient une clé RSA, un message $0 ≤ x < n$, et $c = x^e \mod n$.`},
	Statement: text.T{EN: `Then $c^d \mod n = x$, even if $x$ is not coprime to $n$.`, FR: `Alors $c^d \mod n = x$, même si $x$ n'est pas premier avec $n$.`},
	Steps: []lesson.Claim{{
		That:    text.T{EN: `$ed = 1 + k(p - 1)(q - 1)$ for an integer $k ≥ 0$.`, FR: `$ed = 1 + k(p - 1)(q - 1)$ pour un entier $k ≥ 0$.`},
		Because: text.T{EN: `That is what $ed ≡ 1 \pmod{φ(n)}$ means.`, FR: `C'est ce que signifie $ed ≡ 1 \pmod{φ(n)}$.`},
	}, {
		That: text.Same(`$x^{ed} ≡ x \pmod{p}$.`),
		Because: text.T{
			EN: `If $p$ divides $x$, both sides are $0$. If not, $x^{p-1} ≡ 1$ by Fermat's little theorem, and $x^{ed} = x (x^{p-1})^{k(q-1)}$ by step 1.`,
			FR: `Si $p$ divise $x$, les deux membres sont nuls. Sinon $x^{p-1} ≡ 1$ (petit théorème de Fermat), et $x^{ed} = x (x^{p-1})^{k(q-1)}$ d'après l'étape 1.`,
		},
	}, {
		That:    text.Same(`$x^{ed} ≡ x \pmod{q}$.`),
		Because: text.T{EN: `The same argument holds with $p$ and $q$ exchanged.`, FR: `Le même raisonnement vaut en échangeant $p$ et $q$.`},
	}, {
		That: text.Same(`$c^d ≡ x^{ed} ≡ x \pmod{n}$.`),
		Because: text.T{
			EN: `The different primes $p$ and $q$ both divide $x^{ed} - x$, so their product does. As $0 ≤ x < n$, the remainder is $x$ itself.`,
			FR: `Les nombres premiers distincts $p$ et $q$ divisent $x^{ed} - x$, donc leur produit aussi. Comme $0 ≤ x < n$, le reste est $x$ lui-même.`,
		},
	}},
	Show: func(p *lesson.Problem, on *lesson.Instance) {
		if t := shown(p, on, true); t != nil {
			ed := new(big.Int).Mul(t.E, t.D)
			on.Math(1, `#1 × #2 = 1 + #3 × #4 × #5`, t.E, t.D, new(big.Int).Quo(ed, t.Phi), pred(t.P), pred(t.Q))
			for i, prime := range []*big.Int{t.P, t.Q} {
				on.Math(2+i, `#1^{#2} ≡ #3 ≡ #1 \pmod{#4}`, t.x, ed, new(big.Int).Exp(t.x, ed, prime), prime)
			}
			on.Math(4, `#1^{#2} ≡ #3 \pmod{#4}`, t.c, t.D, t.x, t.N)
		}
	},
}, {
	Name: text.T{EN: "Decrypting by the Chinese remainder theorem", FR: "Déchiffrer par le théorème chinois"},
	Given: text.T{
		EN: `Take an RSA key and $x = c^d \mod n$. Let $d_p$ and $d_q$ be the least positive integers congruent to $d$ modulo $p - 1$ and $q - 1$.`,
		FR: `Soient une clé RSA et $x = c^d \mod n$. Soient $d_p$ et $d_q$ les plus petits entiers non nuls de $ℕ$ congrus à $d$ modulo $p - 1$ et $q - 1$.`,
	},
	Statement: text.T{
		EN: `Then $x$ is the only integer from $0$ to $n - 1$ with $x ≡ c^{d_p} \pmod{p}$ and $x ≡ c^{d_q} \pmod{q}$.`,
		FR: `Alors $x$ est le seul entier entre $0$ et $n - 1$ tel que $x ≡ c^{d_p} \pmod{p}$ et $x ≡ c^{d_q} \pmod{q}$.`,
	},
	Steps: []lesson.Claim{{
		That: text.Same(`$x ≡ c^d ≡ c^{d_p} \pmod{p}$.`),
		Because: text.T{
			EN: `If $p$ divides $c$, both powers are $0$. If not, $c^{p-1} ≡ 1$ by Fermat's little theorem, and $p - 1$ divides $d - d_p$.`,
			FR: `Si $p$ divise $c$, les deux puissances sont nulles. Sinon $c^{p-1} ≡ 1$ (petit théorème de Fermat), et $p - 1$ divise $d - d_p$.`,
		},
	}, {
		That:    text.Same(`$x ≡ c^d ≡ c^{d_q} \pmod{q}$.`),
		Because: text.T{EN: `The same argument holds for $q$.`, FR: `Le même raisonnement vaut pour $q$.`},
	}, {
		That: text.T{EN: `No other integer from $0$ to $n - 1$ has these two remainders.`, FR: `Aucun autre entier entre $0$ et $n - 1$ n'a ces deux restes.`},
		Because: text.T{
			EN: `Its difference with $x$ would be a multiple of $p$ and of $q$, and so of $n$.`,
			FR: `Sa différence avec $x$ serait multiple de $p$ et de $q$, donc de $n$.`,
		},
	}},
	Show: func(p *lesson.Problem, on *lesson.Instance) {
		if t := shown(p, on, true); t != nil {
			const line = `#1^{#2} ≡ #1^{#3} ≡ #4 \pmod{#5}`
			on.Math(1, line, t.c, t.D, t.shortcut.DP, t.shortcut.ModP.Power(), t.P)
			on.Math(2, line, t.c, t.D, t.shortcut.DQ, t.shortcut.ModQ.Power(), t.Q)
			on.Math(3, `x = #1`, t.shortcut.X)
		}
	},
}, {
	Name:  text.T{EN: "Finding φ(n) is as hard as factoring n", FR: "Trouver φ(n) est aussi difficile que décomposer n"},
	Given: text.T{EN: `Let $n = pq$ be the modulus of an RSA key.`, FR: `Soit $n = pq$ le module d'une clé RSA.`},
	Statement: text.T{
		EN: `Whoever knows $n$ and $φ(n)$ finds $p$ and $q$ with one square root.`,
		FR: `Qui connaît $n$ et $φ(n)$ retrouve $p$ et $q$ avec une seule racine carrée.`,
	},
	Steps: []lesson.Claim{{
		That:    text.Same(`$p + q = n + 1 - φ(n)$.`),
		Because: text.T{EN: `Expand $φ(n) = (p - 1)(q - 1) = n - (p + q) + 1$.`, FR: `On développe $φ(n) = (p - 1)(q - 1) = n - (p + q) + 1$.`},
	}, {
		That:    text.Same(`$(p - q)^2 = (p + q)^2 - 4n$.`),
		Because: text.T{EN: `The two squares differ by $4pq$. A square root then gives $|p - q|$.`, FR: `Les deux carrés diffèrent de $4pq$. Une racine carrée donne alors $|p - q|$.`},
	}, {
		That:    text.T{EN: `The primes are $\frac{p + q ± |p - q|}{2}$.`, FR: `Les deux facteurs sont $\frac{p + q ± |p - q|}{2}$.`},
		Because: text.T{EN: `Two numbers are known from their sum and their difference.`, FR: `Deux nombres se déduisent de leur somme et de leur différence.`},
	}},
	Show: func(p *lesson.Problem, on *lesson.Instance) {
		t := shown(p, on, false)
		sum, gap := new(big.Int).Add(t.P, t.Q), new(big.Int).Sub(t.P, t.Q)
		on.Math(1, `#1 + 1 - #2 = #3`, t.N, t.Phi, sum)
		on.Math(2, `#1^2 - 4 × #2 = #3^2`, sum, t.N, gap.Abs(gap))
		half := func(x *big.Int) *big.Int { return x.Rsh(x, 1) }
		on.Math(3, `\frac{#1 + #2}{2} = #3, \quad \frac{#1 - #2}{2} = #4`, sum, gap, half(new(big.Int).Add(sum, gap)), half(new(big.Int).Sub(sum, gap)))
	},
}}

var noMessage = text.T{EN: "Type a message $x$ to see this proof on your key.", FR: "Saisissez un message $x$ pour voir cette démonstration sur votre clé."}

// shown returns the exchange of an accepted problem, and says what its letters stand for.
// It declines, and returns nil, if a message is needed and there is none.
func shown(p *lesson.Problem, on *lesson.Instance, needsMessage bool) *exchange {
	t, _ := newExchange(p)
	if on.Unless(t.c != nil || !needsMessage, noMessage) {
		return nil
	}
	if on.Math(0, `p = #1, \quad q = #2, \quad n = #3`, t.P, t.Q, t.N); needsMessage {
		on.Math(0, `e = #1, \quad d = #2, \quad x = #3, \quad c = #4`, t.E, t.D, t.x, t.c)
	}
	return t
}
