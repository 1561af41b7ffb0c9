// Package euclid is the lesson on the gcd: the classic, centred and binary methods, and their race.
package euclid

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

// Lesson is the lesson.
var Lesson = &lesson.Lesson{
	Name:  "euclid",
	Title: text.T{EN: "Euclid's algorithm", FR: "Algorithme d'Euclide"},
	Short: text.T{EN: "Euclid", FR: "Euclide"},
	Summary: text.T{
		EN: "The gcd by successive divisions, with its centred and binary variants.",
		FR: "Le pgcd par divisions successives, avec ses variantes centrée et binaire.",
	},
	Thumbnail: thumbnail,
	Fields:    chain.Fields,
	Rings:     true,
	Pair:      [2]string{"a", "b"},
	Methods: []lesson.Method{
		{Name: "classic", Label: text.T{EN: "Classic", FR: "Classique"}, Code: classicCode, PolyCode: polynomialCode},
		{Name: "centred", Label: text.T{EN: "Centred", FR: "Centrée"}, IntegersOnly: true, Code: centredCode},
		{Name: "binary", Label: text.T{EN: "Binary", FR: "Binaire"}, IntegersOnly: true, Code: binaryCode},
		{Name: "compare", Label: text.T{EN: "All three", FR: "Les trois"}, IntegersOnly: true, Code: raceCode},
	},
	Examples: []lesson.Example{
		chain.Pair("87", "24"),
		chain.Pair("931", "513"),
		chain.Pair("2926", "2046"),
		{Label: text.T{EN: "Binary: 24 and 87", FR: "Binaire : 24 et 87"}, Keys: "a=24&b=87&method=binary"},
		chain.WorstCase,
		{Label: text.T{EN: "Worst case, centred: 70 and 29", FR: "Pire cas centré : 70 et 29"}, Keys: "a=70&b=29&method=centred"},
		{Label: text.T{EN: "A huge quotient", FR: "Un très grand quotient"}, Keys: "a=1000003&b=97"},
		chain.Negative, chain.RSASized, chain.OverQ, chain.OverF7,
	},
	Random:    chain.Random,
	Theorems:  theorems,
	Worksheet: worksheet,
	Solve: func(p *lesson.Problem) (*lesson.Solution, error) {
		switch p.Method.Name {
		case "centred":
			return solveCentred(p), nil
		case "binary":
			return solveBinary(p), nil
		case "compare":
			return solveRace(p), nil
		}
		return solveClassic(p)
	},
}

// The lines of the classic and centred methods.
const (
	signsLine  = 1
	divideLine = 3
	returnLine = 5
)

var (
	dropSigns = text.Same(`$(a, b) ← (|a|, |b|)$`)
	whileLine = text.T{EN: `*while* $b ≠ 0$`, FR: `*tant que* $b ≠ 0$`}
	shiftLine = text.Same(`  $(a, b) ← (\divisor{b}, \remainder{r})$`)

	classicCode = []text.T{
		dropSigns, whileLine,
		text.Same(`  $\dividend{a} = \quotient{q}\divisor{b} + \remainder{r}$, $\,0 ≤ r < b$`),
		shiftLine,
		{EN: `*return* $a$`, FR: `*renvoyer* $a$`},
	}
	polynomialCode = []text.T{
		{EN: `$a$, $b$ in $K[X]$`, FR: `$a$, $b$ dans $K[X]$`}, whileLine,
		text.Same(`  $\dividend{a} = \quotient{q}\divisor{b} + \remainder{r}$, $\,\deg r < \deg b$`),
		shiftLine,
		{EN: `*return* $a$, made monic`, FR: `*renvoyer* $a$, rendu unitaire`},
	}
	centredCode = []text.T{
		dropSigns, whileLine,
		text.Same(`  $\dividend{a} = \quotient{q}\divisor{b} + \remainder{r}$, $\,|r| ≤ |b|/2$`),
		shiftLine,
		{EN: `*return* $|a|$`, FR: `*renvoyer* $|a|$`},
	}
	binaryCode = []text.T{
		text.Same(`$(u, v) ← (|a|, |b|)$`),
		{EN: `take out the common factor $2^k$`, FR: `extraire le facteur commun $2^k$`},
		{EN: `*if* $v$ is even, swap $u$ and $v$`, FR: `*si* $v$ est pair, échanger $u$ et $v$`},
		{EN: `*while* $u ≠ v$`, FR: `*tant que* $u ≠ v$`},
		{EN: `  $u$ even: $(u/2, v)$`, FR: `  $u$ pair : $(u/2, v)$`},
		{EN: `  $u$ odd, $u > v$: $((u - v)/2, v)$`, FR: `  $u$ impair, $u > v$ : $((u - v)/2, v)$`},
		{EN: `  $u$ odd, $u < v$: $((v - u)/2, u)$`, FR: `  $u$ impair, $u < v$ : $((v - u)/2, u)$`},
		{EN: `*return* $2^k u$`, FR: `*renvoyer* $2^k u$`},
	}
	raceCode = []text.T{
		{EN: `start all three from $(|a|, |b|)$`, FR: `lancer les trois sur $(|a|, |b|)$`},
		{EN: `*while* one is still running`, FR: `*tant que* l'une n'a pas fini`},
		{EN: `  each takes one step`, FR: `  chacune fait une étape`},
		{EN: `compare the counts`, FR: `comparer les nombres d'étapes`},
	}
)
