package parse

import (
	"slices"
	"unicode"
)

func isEquals(c glyph) bool { return c.r == '=' || c.r == '≡' }

// dropLabel removes the name that a value is given, as in a = 84, P(X) = X^2 + 1 and
// gcd(84, 60) = 12, and the = that starts a spreadsheet's formula.
func (g glyphs) dropLabel() glyphs {
	i := slices.IndexFunc(g, isEquals)
	if i < 0 || g[i].r != '=' || len(g[i+1:].trim()) == 0 {
		return g
	}
	name, _ := g[:i].trim().cutSuffix(":")
	letter, named := nameIn(lex(name, true))
	isOwnLetter := func(t token) bool { return t.class == tLetter && unicode.ToLower(t.r) == letter }
	if !named || isIndeterminate(letter) && slices.ContainsFunc(lex(g[i+1:], true), isOwnLetter) { // x = 2x + 1 is an equation
		return g
	}
	return g[i+1:]
}

// nameIn reports whether tokens are no more than a name: words, a letter, an index, then
// arguments, each of which may be missing. It returns the letter in lower case, or 0.
func nameIn(tokens []token) (letter rune, named bool) {
	isWord := func(t token) bool { return t.class == tFault && Kind(t.fault) == UnknownWord && t.end-t.start > 2 }
	rest := tokens
	for isWord(rest[0]) {
		rest = rest[1:]
	}
	if class := rest[0].class; class == tLetter || class == tFibonacci {
		letter, rest = unicode.ToLower(rest[0].r), rest[1:]
	}
	if len(rest) == len(tokens) {
		return 0, rest[0].class == tEnd
	}
	if rest[0].class == tIndex && rest[1].class != tEnd {
		rest = afterOperand(rest[1:])
	} else if rest[0].class == tNumber && letter != 0 && !isIndeterminate(letter) { // P1, from a PDF
		rest = rest[1:]
	}
	if len(rest) > 0 && rest[0].r == '(' && !isIndeterminate(letter) {
		// a(x + 1) may be a product, but a(x) and t(87, 24) are names.
		isSign := func(t token) bool { return awaitsOperand(t.class) }
		if letter == 0 || !slices.ContainsFunc(rest, isSign) {
			rest = afterOperand(rest)
		}
	}
	return letter, len(rest) == 1
}

// afterOperand drops the first token, with its bracket if it opens one. Nothing is left if that is not closed.
func afterOperand(tokens []token) []token {
	depth := 0
	for i, t := range tokens {
		switch t.class {
		case tOpen:
			depth++
		case tClose:
			depth--
		}
		if depth <= 0 {
			return tokens[i+1:]
		}
	}
	return nil
}

// refuseEquals refuses an equation, and marks its sign with the side that says least.
func (g glyphs) refuseEquals() {
	i := slices.IndexFunc(g, isEquals)
	if i < 0 {
		return
	}
	side := g[:i+1]
	if right := g[i+1:].unspaced(); right == "" || right == "0" {
		side = g[i:]
	}
	side.place().refuse(Equation)
}
