package crt

import (
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

// The lines of the pseudocode.
const (
	startLine = iota + 1
	_
	bezoutLine
	conflictLine
	basisLine
	sumLine
	reduceLine
	returnLine
)

var code = []text.T{
	{EN: `write each congruence as $x ≡ r_i \pmod{m_i}$; $(\dividend{r}, \dividend{a}) ← (r_1, m_1)$`, FR: `écrire chaque congruence $x ≡ r_i \pmod{m_i}$ ; $(\dividend{r}, \dividend{a}) ← (r_1, m_1)$`},
	{EN: `*for* each other $(\divisor{s}, \divisor{b}) = (r_i, m_i)$`, FR: `*pour* chaque autre $(\divisor{s}, \divisor{b}) = (r_i, m_i)$`},
	{EN: `  find $au + bv = d = \gcd(a, b)$`, FR: `  trouver $au + bv = d = \gcd(a, b)$`},
	{EN: `  *if* $r ≢ s \pmod{d}$, no solution`, FR: `  *si* $r ≢ s \pmod{d}$, pas de solution`},
	text.Same(`  $\coefficient{e} ← bv/d$, $\,\coefficient{f} ← au/d$`),
	text.Same(`  $z ← re + sf$`),
	text.Same(`  $a ← ab/d$, $\,\remainder{r} ← z \mod a$`),
	{EN: `*return* $x ≡ r \pmod{a}$`, FR: `*renvoyer* $x ≡ r \pmod{a}$`},
}

var theorems = []lesson.Theorem{
	{
		Name: text.T{EN: "The Chinese remainder theorem", FR: "Théorème des restes chinois"},
		Statement: text.T{
			EN: `If $au + bv = 1$, taking remainders is a ring isomorphism from $ℤ/abℤ$ to $ℤ/aℤ × ℤ/bℤ$. Its inverse sends $(x, y)$ to $x·bv + y·au$. The same holds in $K[X]$.`,
			FR: `Si $au + bv = 1$, le passage aux restes est un isomorphisme d'anneaux de $ℤ/abℤ$ sur $ℤ/aℤ × ℤ/bℤ$. Sa réciproque envoie $(x, y)$ sur $x·bv + y·au$. Il en va de même dans $K[X]$.`,
		},
		Proof: []text.T{{
			EN: `Taking remainders is compatible with sums and products. The term $bv$ is congruent to $1$ modulo $a$ and $0$ modulo $b$, and $au$ is the other way round, so $x·bv + y·au$ has the remainders $(x, y)$. If $a$ and $b$ both divide $z$, then $ab$ divides $z = z·au + z·bv$: the solution is unique.`,
			FR: `Le passage aux restes est compatible avec la somme et le produit. Le terme $bv$ est congru à $1$ modulo $a$ et à $0$ modulo $b$, et c'est le contraire pour $au$ : $x·bv + y·au$ a donc pour restes $(x, y)$. Si $a$ et $b$ divisent $z$, alors $ab$ divise $z = z·au + z·bv$, d'où l'unicité.`,
		}},
	},
	{
		Name: text.T{EN: "Moduli with a common factor", FR: "Modules non premiers entre eux"},
		Statement: text.T{
			EN: `If $au + bv = d = \gcd(a, b)$, the system $z ≡ x \pmod{a}$, $z ≡ y \pmod{b}$ has a solution if and only if $x ≡ y \pmod{d}$. Then $z = x·bv/d + y·au/d$ is the only one modulo $\lcm(a, b) = ab/d$.`,
			FR: `Si $au + bv = d = \gcd(a, b)$, le système $z ≡ x \pmod{a}$, $z ≡ y \pmod{b}$ a une solution si et seulement si $x ≡ y \pmod{d}$. Alors $z = x·bv/d + y·au/d$ est la seule modulo $\lcm(a, b) = ab/d$.`,
		},
		Proof: []text.T{{
			EN: `A solution is congruent to both $x$ and $y$ modulo $d$. Conversely, if $y - x = kd$, then $z - x = kau$ and $z - y = -kbv$. Two solutions differ by a common multiple of $a$ and $b$.`,
			FR: `Une solution est congrue à la fois à $x$ et à $y$ modulo $d$. Réciproquement, si $y - x = kd$, alors $z - x = kau$ et $z - y = -kbv$. Deux solutions diffèrent d'un multiple commun à $a$ et $b$.`,
		}},
	},
	{
		Name: text.Same("Interpolation"),
		Statement: text.T{
			EN: `Given $n$ distinct points $c_i$ of $K$ and values $r_i$, exactly one polynomial $P$ of degree less than $n$ satisfies $P(c_i) = r_i$ for every $i$.`,
			FR: `Étant donnés $n$ points distincts $c_i$ de $K$ et des valeurs $r_i$, il existe un unique polynôme $P$ de degré strictement inférieur à $n$ tel que $P(c_i) = r_i$ pour tout $i$.`,
		},
		Proof: []text.T{{
			EN: `The remainder of $P$ on division by $X - c$ is $P(c)$. The moduli $X - c_i$ are pairwise coprime, and their product has degree $n$.`,
			FR: `Le reste de la division de $P$ par $X - c$ est $P(c)$. Les modules $X - c_i$ sont deux à deux premiers entre eux, et leur produit est de degré $n$.`,
		}},
	},
}
