// Package modular is the lesson on the five operations of Z/mZ and K[X]/(P).
package modular

import (
	"math/rand/v2"

	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

// Lesson is the lesson.
var Lesson = &lesson.Lesson{
	Name:  "modular",
	Title: text.T{EN: "Residue classes", FR: "Calcul modulaire"},
	Short: text.T{EN: "Residues", FR: "Modulo"},
	Summary: text.T{
		EN: "Sum, product, inverse and quotient of classes, on a clock and in a table.",
		FR: "Somme, produit, inverse et quotient de classes, sur un cadran et dans une table.",
	},
	Thumbnail: thumbnail,
	Fields: []lesson.Field{
		{Key: "a", Name: text.T{EN: "the first operand", FR: "le premier opérande"}},
		{Key: "b", Optional: true, Name: text.T{EN: "the second operand, which the inverse does not need", FR: "le second opérande, inutile pour l'inverse"}},
		{Key: "m", Name: residue.ModulusName},
	},
	Rings:     true,
	Pair:      [2]string{"a", "m"},
	MethodKey: "op",
	Methods: []lesson.Method{
		{Name: "inv", Label: text.Same("a⁻¹"), Code: inverseCode},
		{Name: "add", Label: text.Same("a + b"), Code: sumCode, PolyCode: termwiseCode("+")},
		{Name: "sub", Label: text.Same("a − b"), Code: differenceCode, PolyCode: termwiseCode("-")},
		{Name: "mul", Label: text.Same("a × b"), Code: productCode},
		{Name: "div", Label: text.Same("a / b"), Code: quotientCode},
	},
	// Every example has a b, so that it stays a problem when the operation is changed.
	Examples: []lesson.Example{
		{Label: text.T{EN: "The inverse of 5 modulo 7", FR: "L'inverse de 5 modulo 7"}, Keys: "a=5&b=4&m=7&op=inv"},
		{Label: text.T{EN: "On a clock: 9 + 7 modulo 12", FR: "Sur un cadran : 9 + 7 modulo 12"}, Keys: "a=9&b=7&m=12&op=add"},
		{Label: text.Same("3 − 8 modulo 12"), Keys: "a=3&b=8&m=12&op=sub"},
		{Label: text.Same("7 × 8 modulo 10"), Keys: "a=7&b=8&m=10&op=mul"},
		{Label: text.Same("5 / 7 modulo 26"), Keys: "a=5&b=7&m=26&op=div"},
		{Label: text.T{EN: "No inverse: 8 modulo 12", FR: "Pas d'inverse : 8 modulo 12"}, Keys: "a=8&b=5&m=12&op=inv"},
		{Label: text.T{EN: "Worst case: the inverse of 55 modulo 89", FR: "Pire cas : l'inverse de 55 modulo 89"}, Keys: "a=55&b=34&m=89&op=inv"},
		{Label: text.T{EN: "RSA size: 2048 bits", FR: "Taille RSA : 2048 bits"}, Keys: "a=3^1292&b=7^700&m=2^2048+1&op=mul"},
		{Label: text.T{EN: "Over Q: the inverse of X + 1 modulo X² + 1", FR: "Sur Q : l'inverse de X + 1 modulo X² + 1"}, Keys: "a=X + 1&b=2X - 3&m=X^2 + 1&ring=Q&op=inv"},
		{Label: text.T{EN: "Over F₃: a field with 9 elements", FR: "Sur F₃ : un corps à 9 éléments"}, Keys: "a=X + 1&b=2X + 1&m=X^2 + 1&ring=F3&op=mul"},
		{Label: text.T{EN: "Over F₂: a ring that is not a field", FR: "Sur F₂ : un anneau qui n'est pas un corps"}, Keys: "a=X + 1&b=X^2&m=X^3 + 1&ring=F2&op=inv"},
		{Label: text.T{EN: "Over F₂: an inverse in the AES field", FR: "Sur F₂ : un inverse dans le corps de l'AES"}, Keys: "a=X^6 + X^4 + X + 1&b=X^2 + 1&m=X^8 + X^4 + X^3 + X + 1&ring=F2&op=inv"},
	},
	Random: func(dice *rand.Rand, r lesson.Ring) string {
		if r.Polynomial {
			return lesson.Keys("a", r.Random(dice, 2), "b", r.Random(dice, 1), "m", r.Random(dice, 3))
		}
		m := 7 + dice.IntN(24)
		return lesson.Keys("a", 2+dice.IntN(m-2), "b", 2+dice.IntN(m-2), "m", m)
	},
	Theorems:  theorems,
	Worksheet: worksheet,
	Solve:     solve,
}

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
