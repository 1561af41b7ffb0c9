package modular

import (
	_ "embed"

	"ardoise/app/internal/lesson/listing"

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

//go:embed listing.py
var python string

// variables gives the listing its expression, as nested triples such as ("plus", 3, 4).
func variables(p *lesson.Problem) []any {
	if p.Method.Name != "expression" {
		return nil
	}
	e, _ := newEvaluation(p) // the problem was accepted
	return []any{"e", e.last().python()}
}

var pythonNames = map[string]string{"+": "plus", "-": "minus", "neg": "minus", "*": "times", "/": "over", "^": "power"}

func (p *part) python() string {
	var a, b string
	switch {
	case p.whole != nil:
		return listing.Spell(p.whole)
	case p.Op == "neg":
		a, b = "0", p.operands[0].python()
	case p.Op == "^":
		a, b = p.operands[0].python(), listing.Spell(p.exponent)
	default:
		a, b = p.operands[0].python(), p.operands[1].python()
	}
	return `("` + pythonNames[p.Op] + `", ` + a + ", " + b + ")"
}
