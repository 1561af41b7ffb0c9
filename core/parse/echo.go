package parse

import (
	"slices"
	"strings"
)

// dropEcho keeps only the LaTeX of a formula copied from Wikipedia, which comes
// two or three times: x 2 + 1 {\displaystyle x^{2}+1} x^{2}+1. The comma that
// the sentence leaves inside the braces is blanked.
func (g glyphs) dropEcho() glyphs {
	start := slices.IndexFunc(g, func(c glyph) bool { return c.r == displayed })
	if start < 0 {
		return g
	}
	end := g.closingBrace(start)
	if end < 0 {
		return g
	}
	before, formula, after := g[:start].trim(), g[start:end+1], g[end+1:].unspaced()
	inner := g[start+1 : end].trim()
	if len(inner) == 0 || len(before) > 0 && !before.echoes(inner) {
		return g
	}
	if after != "" && after != inner.unspaced() && after != formula.unspaced() {
		return g[start:]
	}
	if last := &inner[len(inner)-1]; symbolClass(last.r) == tSeparator {
		last.r = boundary
	}
	return formula
}

// closingBrace returns the index of the brace that closes the one at open, or −1.
func (g glyphs) closingBrace(open int) int {
	depth := 0
	for i := open; i < len(g); i++ {
		switch g[i].r {
		case '{', displayed:
			depth++
		case '}':
			if depth--; depth == 0 {
				return i
			}
		}
	}
	return -1
}

// echoes reports whether g is the flat copy of formula that a browser makes from
// MathML: the same letters, digits and signs, with no layout. If g ends with an
// operator or a separator, it is a value of its own that happens to look the same.
func (g glyphs) echoes(formula glyphs) bool {
	last := g[len(g)-1].r
	if class := symbolClass(last); awaitsOperand(class) || class == tSeparator && last != formula[len(formula)-1].r {
		return false
	}
	shown := func(r rune) bool { return isAlphanumeric(r) || r == '+' || r == '-' }
	return g.only(shown) == formula.only(shown)
}

func (g glyphs) unspaced() string { return g.only(func(r rune) bool { return !isBlank(r) }) }

// only returns the characters of g that are in the class.
func (g glyphs) only(class func(rune) bool) string {
	var s strings.Builder
	for _, c := range g {
		if class(c.r) {
			s.WriteRune(c.r)
		}
	}
	return s.String()
}
