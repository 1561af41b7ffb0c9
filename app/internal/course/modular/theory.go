package modular

import (
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

// The lines of a sum, a difference and a product.
const (
	reduceLine = iota + 1
	operateLine
	wrapLine
)

// The lines of an inverse and a quotient.
const (
	euclidLine = iota + 2
	bezoutLine
	noInverseLine
	inverseLine
	quotientLine
)

var (
	reduceBoth = text.T{EN: `reduce $\dividend{a}$ and $\quotient{b}$ modulo $\divisor{m}$`, FR: `réduire $\dividend{a}$ et $\quotient{b}$ modulo $\divisor{m}$`}
	returnIt   = text.T{EN: `*return* $\remainder{c}$`, FR: `*renvoyer* $\remainder{c}$`}
	noInverse  = text.T{EN: `*if* $d ≠ 1$, there is no inverse`, FR: `*si* $d ≠ 1$, pas d'inverse`}

	sumCode = []text.T{
		reduceBoth, text.Same(`$c ← a + b$`),
		{EN: `*if* $c ≥ m$, $c ← c - m$`, FR: `*si* $c ≥ m$, $c ← c - m$`}, returnIt,
	}
	differenceCode = []text.T{
		reduceBoth, text.Same(`$c ← a - b$`),
		{EN: `*if* $c < 0$, $c ← c + m$`, FR: `*si* $c < 0$, $c ← c + m$`}, returnIt,
	}
	productCode = []text.T{reduceBoth, text.Same(`$c ← a × b$`), text.Same(`$c ← c \mod m$`), returnIt}
	inverseCode = []text.T{
		{EN: `reduce $\dividend{a}$ modulo $\divisor{m}$`, FR: `réduire $\dividend{a}$ modulo $\divisor{m}$`},
		{EN: `run Euclid on $m$, $a$, with $r_i ≡ u_i a$`, FR: `Euclide sur $m$ et $a$, avec $r_i ≡ u_i a$`},
		{EN: `read off $a\coefficient{u} + mv = d$`, FR: `en déduire $a\coefficient{u} + mv = d$`},
		noInverse,
		{EN: `*return* $u \mod m$`, FR: `*renvoyer* $u \mod m$`},
	}
	quotientCode = []text.T{
		reduceBoth,
		{EN: `run Euclid on $m$, $b$, with $r_i ≡ u_i b$`, FR: `Euclide sur $m$ et $b$, avec $r_i ≡ u_i b$`},
		{EN: `read off $b\coefficient{u} + mv = d$`, FR: `en déduire $b\coefficient{u} + mv = d$`},
		noInverse,
		text.Same(`$b^{-1} ← u \mod m$`),
		{EN: `*return* $a × b^{-1} \mod m$`, FR: `*renvoyer* $a × b^{-1} \mod m$`},
	}
)

// The lines of an expression.
const (
	numberLine = iota + 2
	combinedLine
	raisedLine
	dividedLine
	wholeLine
)

var expressionCode = []text.T{
	{EN: `*for* each part, from the inside out, with $a$ and $b$ already reduced`, FR: `*pour* chaque morceau, de l'intérieur vers l'extérieur, $a$ et $b$ étant déjà réduits`},
	{EN: `  an integer: its remainder modulo $m$`, FR: `  un entier : son reste modulo $m$`},
	{EN: `  $a ± b$ or $a × b$: compute, then reduce`, FR: `  $a ± b$ ou $a × b$ : calculer, puis réduire`},
	{EN: `  $a^n$: fast exponentiation modulo $m$`, FR: `  $a^n$ : exponentiation rapide modulo $m$`},
	{EN: `  $a / b$: $a × b^{-1} \mod m$, if $b$ has an inverse`, FR: `  $a / b$ : $a × b^{-1} \mod m$, si $b$ est inversible`},
	{EN: `*return* the last remainder`, FR: `*renvoyer* le dernier reste`},
}

func termwiseCode(sign string) []text.T {
	return []text.T{
		reduceBoth,
		{EN: `$c ← a ` + sign + ` b$, term by term`, FR: `$c ← a ` + sign + ` b$, terme à terme`},
		{EN: `*return* $\remainder{c}$, as $\deg c < \deg m$`, FR: `*renvoyer* $\remainder{c}$, car $\deg c < \deg m$`},
	}
}

var theorems = []lesson.Theorem{
	{
		Name: text.T{EN: "Computing with classes", FR: "Calculer sur les classes"},
		Statement: text.T{
			EN: `If $a ≡ a'$ and $b ≡ b'$ modulo $m$, then $a + b ≡ a' + b'$ and $ab ≡ a'b'$. So a class can be represented by its remainder: from $0$ to $m - 1$ in $ℤ$, of degree below $\deg m$ in $K[X]$.`,
			FR: `Si $a ≡ a'$ et $b ≡ b'$ modulo $m$, alors $a + b ≡ a' + b'$ et $ab ≡ a'b'$. On peut donc représenter une classe par son reste : entre $0$ et $m - 1$ dans $ℤ$, de degré strictement inférieur à $\deg m$ dans $K[X]$.`,
		},
		Proof: []text.T{{
			EN: `The modulus divides $(a - a') + (b - b')$, and also $ab - a'b' = (a - a')b + a'(b - b')$.`,
			FR: `Le module divise $(a - a') + (b - b')$, ainsi que $ab - a'b' = (a - a')b + a'(b - b')$.`,
		}, {
			EN: `In $ℤ$, a sum of two remainders is less than $2m$, so one subtraction reduces it, in time $O(\len m)$. A product needs a division, in time $O(\len^2 m)$.`,
			FR: `Dans $ℤ$, la somme de deux restes est strictement inférieure à $2m$ : une soustraction suffit à la réduire, en temps $O(\len m)$. Un produit demande une division, en temps $O(\len^2 m)$.`,
		}},
	},
	{
		Name: text.T{EN: "The units", FR: "Les inversibles"},
		Statement: text.T{
			EN: `The class of $a$ has an inverse if and only if $\gcd(a, m) = 1$. So the quotient ring is a field if and only if $m$ is a prime, or an irreducible polynomial.`,
			FR: `La classe de $a$ est inversible si et seulement si $\gcd(a, m) = 1$. L'anneau quotient est donc un corps si et seulement si $m$ est un nombre premier, ou un polynôme irréductible.`,
		},
		Proof: []text.T{{
			EN: `Write $au + mv = d$, where $d$ is the gcd. If $d = 1$, then $au ≡ 1$. If not, $w = m/d$ is not $0$ modulo $m$, but $aw ≡ 0$: multiplying by an inverse of $a$ would give $w ≡ 0$.`,
			FR: `Écrivons $au + mv = d$, où $d$ est le pgcd. Si $d = 1$, alors $au ≡ 1$. Sinon $w = m/d$ n'est pas nul modulo $m$, et pourtant $aw ≡ 0$ : en multipliant par un inverse de $a$, on aurait $w ≡ 0$.`,
		}},
	},
}
