package parse

import "slices"

// A line of this many characters may have been wrapped at a margin, so its end need not be the end of a value.
const wrappedLength = 40

// partingBreaks returns the line breaks and tabs that part two formulas, where
// reading on would multiply them or join their digits: x+1 above 2x−1 is not
// x+12x−1. A number alone may be wrapped at any width.
func (g glyphs) partingBreaks() (breaks []int) {
	lineStart := g.skip(0, isBlank)
	for i := lineStart; i < len(g); i++ {
		if !isBlank(g[i].r) {
			continue
		}
		next := g.skip(i, isBlank)
		find := func(r rune) int { return slices.IndexFunc(g[i:next], func(c glyph) bool { return c.r == r }) }
		tab, newline := find('\t'), find('\n')
		before, after := g[i-1].r, g.at(next)
		switch adjacent := endsOperand(before) && startsOperand(after); {
		case adjacent && tab >= 0:
			breaks = append(breaks, i+tab)
		case newline < 0:
		case adjacent && i-lineStart < wrappedLength, before == '-' && after == '-': // a sign may be repeated after a break
			breaks = append(breaks, i+newline)
		}
		if i = next; newline >= 0 {
			lineStart = next
		}
	}
	isFormula := func(t token) bool {
		return t.class == tLetter && isIndeterminate(t.r) || t.class == tCaret || t.class == tRaised
	}
	if breaks == nil || !slices.ContainsFunc(lex(g, true), isFormula) {
		return nil
	}
	return breaks
}

func endsOperand(r rune) bool { return isAlphanumeric(r) || r == '!' || symbolClass(r) == tClose }

// startsOperand reports whether an operand can start with r. A brace does not count, since it may
// hold the denominator of a \frac.
func startsOperand(r rune) bool { return isAlphanumeric(r) || r == fraction || r == '(' || r == '[' }
