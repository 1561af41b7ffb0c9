// Package crt is the lesson on the Chinese remainder theorem, in Z and K[X].
package crt

import (
	"math/big"
	"math/rand/v2"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

// Lesson is the lesson.
var Lesson = &lesson.Lesson{
	Name:  "crt",
	Title: text.T{EN: "The Chinese remainder theorem", FR: "Théorème des restes chinois"},
	Short: text.T{EN: "Chinese remainders", FR: "Restes chinois"},
	Summary: text.T{
		EN: "Recover an integer from its remainders, or a polynomial from its values.",
		FR: "Retrouver un entier à partir de ses restes, un polynôme à partir de ses valeurs.",
	},
	Thumbnail: thumbnail,
	Fields: []lesson.Field{
		{Key: "r", Kind: lesson.List, Name: text.T{EN: "the remainders, separated by semicolons", FR: "les restes, séparés par des points-virgules"}},
		{Key: "m", Kind: lesson.List, Name: text.T{EN: "the moduli, separated by semicolons", FR: "les modules, séparés par des points-virgules"}},
	},
	Rings:   true,
	Methods: []lesson.Method{{Code: code}},
	Examples: []lesson.Example{
		{Label: text.T{EN: "Sunzi's problem: modulo 3, 5 and 7", FR: "Le problème de Sunzi : modulo 3, 5 et 7"}, Keys: "r=2; 3; 2&m=3; 5; 7"},
		{Label: text.T{EN: "Two moduli: 5 and 7", FR: "Deux modules : 5 et 7"}, Keys: "r=3; 4&m=5; 7"},
		{Label: text.T{EN: "A common factor: 4 and 6", FR: "Un facteur commun : 4 et 6"}, Keys: "r=3; 5&m=4; 6"},
		{Label: text.T{EN: "No solution: 4, 5 and 6", FR: "Pas de solution : 4, 5 et 6"}, Keys: "r=1; 3; 2&m=4; 5; 6"},
		{Label: text.T{EN: "Worst case: 89 and 55", FR: "Pire cas : 89 et 55"}, Keys: "r=10; 20&m=89; 55"},
		{Label: text.T{EN: "RSA size: two 1024-bit moduli", FR: "Taille RSA : deux modules de 1024 bits"}, Keys: "r=5^400; 7^300&m=2^1024-105; 3^646"},
		{Label: text.T{EN: "Over Q: a parabola through three points", FR: "Sur Q : une parabole par trois points"}, Keys: "r=1; 2; 5&m=X; X - 1; X - 2&ring=Q"},
		{Label: text.T{EN: "Over Q: a curve through five points", FR: "Sur Q : une courbe par cinq points"}, Keys: "r=1; -1; 2; 0; 3&m=X + 2; X + 1; X; X - 1; X - 2&ring=Q"},
		{Label: text.T{EN: "Polynomials over F₇", FR: "Polynômes sur F₇"}, Keys: "r=X + 2; 3&m=X^2 + 1; X + 3&ring=F7"},
	},
	Random:    random,
	Theorems:  theorems,
	Worksheet: worksheet,
	Solve:     solve,
}

// random returns coprime moduli: small integers, or X − c for different c.
func random(dice *rand.Rand, r lesson.Ring) string {
	var residues, moduli []lesson.Value
	if !r.Polynomial {
		powers := [][]int64{{4, 8}, {3, 9}, {5}, {7}, {11}}
		for _, i := range dice.Perm(len(powers))[:2+dice.IntN(2)] {
			m := powers[i][dice.IntN(len(powers[i]))]
			residues, moduli = append(residues, big.NewInt(1+dice.Int64N(m-1))), append(moduli, big.NewInt(m))
		}
		return lesson.Keys("r", residues, "m", moduli)
	}
	scalar := func(c int) *big.Rat {
		x, _ := r.Field.FromRat(big.NewRat(int64(c), 1))
		return x
	}
	points, first := 3, dice.IntN(4)-2
	if r.P != nil && r.P.Cmp(big.NewInt(2)) == 0 {
		points = 2
	}
	for c := first; c < first+points; c++ {
		residues = append(residues, ring.NewPoly(scalar(dice.IntN(9)-3)))
		moduli = append(moduli, ring.NewPoly(scalar(-c), scalar(1)))
	}
	return lesson.Keys("r", residues, "m", moduli)
}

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
	text.Same(`$(\dividend{x}, \dividend{a}) ← (r_1, m_1)$`),
	{EN: `*for* each other $(\divisor{y}, \divisor{b}) = (r_i, m_i)$`, FR: `*pour* chaque autre $(\divisor{y}, \divisor{b}) = (r_i, m_i)$`},
	text.Same(`  $au + bv = d = \gcd(a, b)$`),
	{EN: `  *if* $x ≢ y \pmod{d}$, no solution`, FR: `  *si* $x ≢ y \pmod{d}$, pas de solution`},
	text.Same(`  $\coefficient{e} ← bv/d$, $\,\coefficient{f} ← au/d$`),
	text.Same(`  $x ← xe + yf$`),
	text.Same(`  $a ← ab/d$, $\,\remainder{x} ← x \mod a$`),
	{EN: `*return* $x$ modulo $a$`, FR: `*renvoyer* $x$ modulo $a$`},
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
