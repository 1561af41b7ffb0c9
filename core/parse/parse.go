// Package parse reads what people type or paste: integers, polynomials, lists,
// the names of rings, equations and whole questions.
//
// It takes the spellings of keyboards, PDFs, LaTeX and other programs, such as
// 1 234 567, 2**64+1, x²−½ and \frac{1}{2}X^{10}, and it never guesses: a text
// with two readings, such as 1,234, gives an [*Error] that marks the place.
//
// The limits are 100,000 characters, 100 nested brackets, 10,000 digits in an
// integer, a numerator or a denominator, and degree 1,024. A text past them is
// refused from an estimate, before the costly part is computed.
//
// A text goes through four stages: characters are folded into a small alphabet,
// cut into tokens, parsed into a tree, and evaluated exactly. [Expression] and
// [Question] stop before the last, and return the [Tree].
package parse

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"ardoise/core/ring"
)

// A Reading tells what a person should be shown about how their text was read.
type Reading struct {
	// Differs is false when the text, outer spaces aside, is the plain spelling
	// of its value, such as -1234 or -X^3 + 1/2 X^2 - 3X + 47/2.
	Differs bool

	// Vanished lists, in increasing order, the degrees of the terms that are not
	// zero over Q but are modulo p. It can miss some in a product whose
	// coefficients run to hundreds of digits.
	Vanished []int
}

// Integer reads an expression whose value is an integer. The meter may be nil;
// a panic from its Pulse passes through.
func Integer(text string, meter *ring.Meter) (x *big.Int, reading Reading, err error) {
	defer catch(&err)
	checkLength(text)
	digits, negative := strings.CutPrefix(strings.Trim(text, " "), "-")
	if !isPlain(digits) || negative && digits == "0" || len(digits) > maxDigits {
		return integer(spell(text), meter), Reading{Differs: true}, nil
	}
	if x = decimalValue(digits); negative {
		x.Neg(x)
	}
	return x, Reading{}, nil
}

// isPlain reports whether s is ASCII digits with no leading zero.
func isPlain(s string) bool {
	for i := range len(s) {
		if !isDigit(rune(s[i])) {
			return false
		}
	}
	return s == "0" || s != "" && s[0] != '0'
}

func integer(g glyphs, meter *ring.Meter) *big.Int {
	n := parse(g, noLetter)
	x := value{terms: evaluate(n, nil, maxDegree, meter)}.scalar()
	if !x.IsInt() {
		n.refuse(NotInteger)
	}
	return new(big.Int).Set(x.Num())
}

// Polynomial reads a polynomial over k, in x, X or t. The meter of k watches the
// work; a panic from its Pulse passes through.
func Polynomial(text string, k ring.Field) (f ring.Poly, reading Reading, err error) {
	return PolynomialUpTo(text, k, maxDegree)
}

// PolynomialUpTo is like [Polynomial], with another limit on the degree.
func PolynomialUpTo(text string, k ring.Field, degree int) (f ring.Poly, reading Reading, err error) {
	defer catch(&err)
	checkLength(text)
	f, reading.Vanished = polynomial(parse(spell(text), indeterminates), k, degree)
	reading.Differs = !spells(strings.Trim(text, " "), f)
	return f, reading, nil
}

// polynomial returns the value of n over k, and the degrees of the terms that vanish there.
func polynomial(n *node, k ring.Field, degree int) (f ring.Poly, vanished []int) {
	p := k.Characteristic()
	if p.Sign() == 0 {
		p = nil
	}
	for _, t := range evaluate(n, p, degree, k.Meter()) {
		c := image(k, t.coefficient)
		if c.Sign() == 0 {
			vanished = append(vanished, t.degree)
			continue
		}
		for len(f) < t.degree {
			f = append(f, k.Zero())
		}
		f = append(f, new(big.Rat).Set(c))
	}
	return ring.NewPoly(f...), vanished
}

// spells reports whether text is the plain spelling of f.
func spells(text string, f ring.Poly) bool {
	if len(f) == 0 {
		return text == "0"
	}
	plus, minus := "", "-"
	for degree, c := range slices.Backward(f) {
		if c.Sign() == 0 {
			continue
		}
		sign := plus
		if c.Sign() < 0 {
			sign = minus
		}
		rest, matches := strings.CutPrefix(text, sign+plainTerm(c, degree))
		if !matches {
			return false
		}
		text, plus, minus = rest, " + ", " - "
	}
	return text == ""
}

// plainTerm writes |c|·X^degree.
func plainTerm(c *big.Rat, degree int) string {
	s := strings.TrimPrefix(c.RatString(), "-")
	switch {
	case degree == 0:
		return s
	case s == "1":
		s = ""
	case !c.IsInt():
		s += " "
	}
	if degree == 1 {
		return s + "X"
	}
	return s + "X^" + strconv.Itoa(degree)
}

// Indeterminate returns the first letter that text uses as an indeterminate:
// 'x', 'X' or 't', or 0 if there is none. The text need not be valid.
func Indeterminate(text string) rune {
	if len(text) > 4*maxCharacters || isPlain(text) {
		return 0
	}
	for _, t := range lex(spell(text).dropEcho().dropLabel(), true) {
		if t.class == tLetter && isIndeterminate(t.r) {
			if t.r == 'T' {
				return 't'
			}
			return t.r
		}
	}
	return 0
}
