// Package power is the lesson on aⁿ: by halving the exponent, along its bits, and one factor at a time.
package power

import (
	"math/rand/v2"

	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// Lesson is the lesson.
var Lesson = &lesson.Lesson{
	Name:  "power",
	Title: text.T{EN: "Fast exponentiation", FR: "Exponentiation rapide"},
	Short: text.T{EN: "Powers", FR: "Puissances"},
	Summary: text.T{
		EN: "Square and multiply: a power in as many steps as its exponent has bits.",
		FR: "Des carrés et des produits : autant d'étapes que l'exposant a de bits.",
	},
	Thumbnail: thumbnail,
	Fields: []lesson.Field{
		{Key: "a", Name: text.T{EN: "the base", FR: "la base"}},
		{Key: "n", Kind: lesson.Integer, Name: text.T{EN: "the exponent", FR: "l'exposant"}},
		{Key: "m", Optional: true, Name: text.T{EN: "the modulus, if any", FR: "le module, s'il y en a un"}},
	},
	Rings: true,
	Methods: []lesson.Method{
		{Name: "recursive", Label: recursiveName, Code: recursiveCode},
		{Name: "iterative", Label: iterativeName, Code: iterativeCode},
		{Name: "naive", Label: naiveName, Code: naiveCode},
	},
	Examples: []lesson.Example{
		{Label: text.Same("3¹³"), Keys: "a=3&n=13"},
		{Label: text.T{EN: "Best case: 3¹⁶", FR: "Meilleur cas : 3¹⁶"}, Keys: "a=3&n=16"},
		{Label: text.T{EN: "Worst case: 3³¹ modulo 100", FR: "Pire cas : 3³¹ modulo 100"}, Keys: "a=3&n=31&m=100"},
		{Label: text.T{EN: "A Carmichael number: 7⁵⁶⁰ modulo 561", FR: "Un nombre de Carmichael : 7⁵⁶⁰ modulo 561"}, Keys: "a=7&n=560&m=561"},
		{Label: text.T{EN: "A negative exponent: 3⁻² modulo 7", FR: "Un exposant négatif : 3⁻² modulo 7"}, Keys: "a=3&n=-2&m=7"},
		{Label: text.T{EN: "RSA encryption: exponent 65537", FR: "Chiffrement RSA : exposant 65537"}, Keys: "a=3^700&n=65537&m=(2^521-1)(2^607-1)&method=recursive"},
		{Label: text.T{EN: "RSA size: 2048 bits", FR: "Taille RSA : 2048 bits"}, Keys: "a=7^700&n=3^1292&m=2^2048+1&method=iterative"},
		{Label: text.T{EN: "Over Q: X¹⁰ modulo X² − X − 1", FR: "Sur Q : X¹⁰ modulo X² − X − 1"}, Keys: "a=X&n=10&m=X^2 - X - 1&ring=Q"},
		{Label: text.T{EN: "Over Q: (X + 1)⁵", FR: "Sur Q : (X + 1)⁵"}, Keys: "a=X + 1&n=5&ring=Q"},
		{Label: text.T{EN: "Over F₇: (X + 1)⁷ = X⁷ + 1", FR: "Sur F₇ : (X + 1)⁷ = X⁷ + 1"}, Keys: "a=X + 1&n=7&ring=F7"},
		{Label: text.T{EN: "Over F₂: X¹⁵ modulo X⁴ + X + 1", FR: "Sur F₂ : X¹⁵ modulo X⁴ + X + 1"}, Keys: "a=X&n=15&m=X^4 + X + 1&ring=F2"},
	},
	Random: func(dice *rand.Rand, r lesson.Ring) string {
		if r.Polynomial {
			return lesson.Keys("a", r.Random(dice, 1), "n", 5+dice.IntN(9), "m", r.Random(dice, 2))
		}
		return lesson.Keys("a", 2+dice.IntN(18), "n", 17+dice.IntN(84), "m", 21+dice.IntN(79))
	},
	Theorems:  theorems,
	Worksheet: worksheet,
	Solve:     solve,
}

var (
	recursiveName = text.T{EN: "Recursive", FR: "Récursive"}
	iterativeName = text.T{EN: "Iterative", FR: "Itérative"}
	naiveName     = text.T{EN: "Naive", FR: "Naïve"}

	prepare = text.T{
		EN: `reduce $a$; *if* $n < 0$, $(a, n) ← (a^{-1}, -n)$`,
		FR: `réduire $a$ ; *si* $n < 0$, $(a, n) ← (a^{-1}, -n)$`,
	}
	returnResult = text.T{EN: `*return* $\remainder{r}$`, FR: `*renvoyer* $\remainder{r}$`}

	recursiveCode = []text.T{
		prepare,
		{EN: `*function* $P(n)$`, FR: `*fonction* $P(n)$`},
		{EN: `  *return* $1$ *if* $n = 0$, $a$ *if* $n = 1$`, FR: `  *renvoyer* $1$ *si* $n = 0$, $a$ *si* $n = 1$`},
		text.Same(`  $\remainder{y} ← P(⌊\quotient{n}/2⌋)$`),
		{EN: `  $n$ even: *return* $\coefficient{y^2}$`, FR: `  $n$ pair : *renvoyer* $\coefficient{y^2}$`},
		{EN: `  $n$ odd: *return* $\coefficient{y^2} × \dividend{a}$`, FR: `  $n$ impair : *renvoyer* $\coefficient{y^2} × \dividend{a}$`},
	}
	iterativeCode = []text.T{
		prepare,
		text.Same(`$\remainder{r} ← 1$, $\,\coefficient{s} ← \dividend{a}$`),
		{EN: `*for* each bit of $n$, from the right`, FR: `*pour* chaque bit de $n$, depuis la droite`},
		{EN: `  *if* it is $1$, $\remainder{r} ← r × s$`, FR: `  *s'il* vaut $1$, $\remainder{r} ← r × s$`},
		{EN: `  *if* bits remain, $\coefficient{s} ← s^2$`, FR: `  *s'il* reste des bits, $\coefficient{s} ← s^2$`},
		returnResult,
	}
	naiveCode = []text.T{
		prepare,
		text.Same(`$\remainder{r} ← 1$`),
		{EN: `*for* $k$ from $1$ to $n$`, FR: `*pour* $k$ de $1$ à $n$`},
		text.Same(`  $\remainder{r} ← \dividend{a} × r$`),
		returnResult,
	}
)

// prepareLine opens every method's pseudocode.
const prepareLine = 1

var theorems = []lesson.Theorem{
	{
		Name: text.T{EN: "The cost of fast exponentiation", FR: "Coût de l'exponentiation rapide"},
		Statement: text.T{
			EN: `For $n ≥ 1$, both fast methods find $a^n$ in at most $2⌊\log_2 n⌋$ multiplications, whereas the naive one takes $n - 1$. The recursive one stacks $⌊\log_2 n⌋ + 1$ calls; the iterative one keeps two values.`,
			FR: `Pour $n ≥ 1$, les deux méthodes rapides calculent $a^n$ en au plus $2⌊\log_2 n⌋$ multiplications, contre $n - 1$ pour la méthode naïve. La récursive empile $⌊\log_2 n⌋ + 1$ appels ; l'itérative ne garde que deux valeurs.`,
		},
		Proof: []text.T{{
			EN: `With $y = a^{⌊n/2⌋}$, we have $a^n = y^2$ if $n$ is even and $a^n = y^2 a$ if it is odd. Halving $n$ drops its last bit, so each bit but the first costs a squaring, and one more product if it is $1$.`,
			FR: `En posant $y = a^{⌊n/2⌋}$, on a $a^n = y^2$ si $n$ est pair, et $a^n = y^2 a$ sinon. Diviser $n$ par $2$ lui retire son dernier bit : chaque bit sauf le premier coûte donc un carré, et un produit de plus s'il vaut $1$.`,
		}, {
			EN: `In the loop, $s = a^{2^i}$ when bit $i$ is read, and then $r = a^k$, where $k$ is the number formed by bits $0$ to $i$. After the last bit, $k = n$. The first product, by $1$, is free.`,
			FR: `Dans la boucle, $s = a^{2^i}$ quand on lit le bit $i$, puis $r = a^k$, où $k$ est l'entier formé des bits $0$ à $i$. Après le dernier bit, $k = n$. Le premier produit, par $1$, est gratuit.`,
		}},
	},
	{
		Name: text.T{EN: "Powers modulo m", FR: "Puissances modulo m"},
		Statement: text.T{
			EN: `One may reduce modulo $m$ after every product. For integers, $a^n \mod m$ then takes time $O(\len n × \len^2 m)$, whereas $a^n$ itself has up to $n × \len a$ bits.`,
			FR: `On peut réduire modulo $m$ après chaque produit. Pour des entiers, $a^n \mod m$ s'obtient alors en temps $O(\len n × \len^2 m)$, alors que $a^n$ lui-même peut avoir jusqu'à $n × \len a$ bits.`,
		},
		Proof: []text.T{{
			EN: `The class of a product depends only on the classes of its factors. So every factor can be kept between $0$ and $m - 1$, and each of the $O(\len n)$ products costs $O(\len^2 m)$, division included.`,
			FR: `La classe d'un produit ne dépend que de celles de ses facteurs. On peut donc garder chaque facteur entre $0$ et $m - 1$, et chacun des $O(\len n)$ produits coûte $O(\len^2 m)$, division comprise.`,
		}},
	},
}

// thumbnail shows the bits of 13, and the powers that they lead through.
func thumbnail() *scene.Picture {
	p := &scene.Picture{Width: 240, Height: 120}
	for i := range 4 {
		x, reached := 39+54*float64(i), 13>>(3-i)
		box := scene.Rect(scene.Box{X: x - 20, Y: 16, W: 40, H: 40}, f.Quotient, scene.Paper)
		if box.Radius = 5; reached%2 == 1 {
			box.Fill = scene.Tint
		}
		p.Add(box, scene.Label(box.Box.Centre(), 26, f.Of(reached%2).As(f.Quotient)),
			scene.Label(scene.Point{X: x, Y: 88}, 24, f.New(`a^{#1}`, reached).As(f.Remainder)))
	}
	return p
}
