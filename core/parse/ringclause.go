package parse

import (
	"slices"
	"strings"
	"unicode"
)

// A setName is the name of a set as a question writes it, such as N², Z/26Z or F_5[X].
type setName struct {
	head     string // its first letters, in lower case
	size     glyphs // the 26 of Z/26Z or the 5 of F_5
	quotient bool   // the size follows a slash
	adjoined rune   // the letter in square brackets, or 0
	starred  bool   // as in (Z/13Z)*
	end      int
}

// ringClause reads the name of a set at i, if one is there, and returns where it ends.
// Without "in" before it, F_10 is a Fibonacci number and N a letter.
func (s *scanner) ringClause(i int) (end int) {
	if !isProse(s.previous()) {
		return i
	}
	set, found := s.setAt(i)
	if !found || !s.followsIn() && set.adjoined == 0 && !set.quotient {
		return i
	}
	place, isField := s.glyphs[i:set.end].place(), set.head == "f" || set.head == "gf"
	switch {
	case set.starred && len(set.size) == 0:
		place.refuse(NotUnderstood)
	case set.adjoined == 'i' && set.head == "z" && len(set.size) == 0:
		s.emitNamed(tRing, "Zi", i, set.end)
	case len(set.size) > 0 && set.adjoined != 'i' && (set.head == "z" || isField):
		if set.adjoined != 0 {
			s.emitNamed(tRing, primeField(set.size, place, !isField).String(), i, set.end)
			break
		}
		if isField {
			primeField(set.size, place, false)
		}
		s.emit(tModulo, i, set.end)
		size := lex(set.size, true)
		s.tokens = append(s.tokens, size[:len(size)-1]...)
		s.emit(tSeparator, i, set.end)
	case len(set.size) > 0 || set.adjoined == 'i' || isField || set.head == "k" || set.adjoined != 0 && (set.head == "z" || set.head == "n"):
		place.refuse(UnknownRing)
	case set.head == "z" || set.head == "n":
		s.emitNamed(tRing, strings.ToUpper(set.head), i, set.end)
	case set.adjoined == 0:
		s.emitNamed(tRing, "field", i, set.end)
	default:
		s.emitNamed(tRing, "Q", i, set.end)
	}
	if set.starred {
		s.emitNamed(tWord, "unit", i, set.end)
	}
	if next := s.skip(set.end, isBlank); set.adjoined != 0 && s.at(next) == '/' { // F_2[X]/(X^2 + X + 1)
		return s.emit(tModulo, next, next+1)
	}
	return set.end
}

// followsIn reports whether the fillers just read include "in", as those of "dans l'anneau" do.
func (s *scanner) followsIn() bool {
	const mostFillers = 5
	for _, t := range slices.Backward(s.tokens[max(0, len(s.tokens)-mostFillers):]) {
		if t.class != tFiller || isIn(t.name) {
			return t.class == tFiller
		}
	}
	return false
}

// setAt reads a letter, a size, a letter in square brackets and a power, in that order.
func (g glyphs) setAt(i int) (set setName, found bool) {
	bracketed := g.at(i) == '('
	if bracketed {
		i = g.skip(i+1, isBlank)
	}
	set.end = g.skip(i, isLetter)
	if set.end-i > 2 {
		return set, false
	}
	if set.head = strings.ToLower(g[i:set.end].String()); len(set.head) == 2 && set.head[0] == set.head[1] {
		set.head = set.head[:1]
	}
	if set.head != "gf" && (len(set.head) != 1 || !strings.Contains("nzqrcfk", set.head)) {
		return set, false
	}
	g.readSize(&set)
	if bracketed {
		next := g.skip(set.end, isBlank)
		if g.at(next) != ')' {
			return set, false
		}
		set.end = next + 1
	}
	if next := g.skip(set.end, isBlank); g.at(next) == '[' {
		if inside, end := g.operandAt(next); len(inside) == 1 && isLetter(inside[0].r) {
			set.adjoined, set.end = inside[0].r, end
		}
	}
	g.readPower(&set)
	return set, true
}

func (g glyphs) readSize(set *setName) {
	next, isField := g.skip(set.end, isBlank), set.head == "f" || set.head == "gf"
	var size glyphs
	var end int
	switch r := g.at(next); {
	case r == '_', r == '/' && set.head == "z":
		size, end = g.operandAt(next + 1)
		set.quotient = r == '/' && len(size) > 0
	case isDigit(r) && (isField || next == set.end), r == '(' && isField:
		size, end = g.operandAt(next)
	}
	if len(size) == 0 {
		return
	}
	if r := g.at(end); (r == '^' || r == raised) && isDigit(g[end-1].r) { // Z/2^8Z
		if exponent, after := g.operandAt(end + 1); len(exponent) > 0 {
			size, end = g[end-len(size):after], after
		}
	}
	set.size, set.end = size, end
	if z := g.skip(end, isBlank); set.quotient && unicode.ToLower(g.at(z)) == 'z' && !isLetter(g.at(z+1)) {
		set.end = z + 1
	} else if rest, cut := size.cutSuffix("z"); cut && set.quotient { // Z/(26Z)
		set.size = rest
	}
}

// readPower reads the ² of N², the ×N of N×N, or the star of a group of units.
func (g glyphs) readPower(set *setName) {
	next := g.skip(set.end, isBlank)
	switch r := g.at(next); {
	case r == '*':
		again := g.skip(next+1, isBlank)
		if end := g.skip(again, isLetter); strings.ToLower(g[again:end].String()) == set.head {
			set.end = end
		} else {
			set.starred, set.end = true, next+1
		}
	case r == '^' && g.at(next+1) == '*':
		set.starred, set.end = true, next+2
	case r == '^' || r == raised:
		if power, end := g.operandAt(next + 1); len(power) == 1 && (power[0].r == '*' || isDigit(power[0].r)) {
			set.starred, set.end = power[0].r == '*', end
		}
	case isDigit(r) && len(set.size) == 0 && r == '2' && !isAlphanumeric(g.at(next+1)): // Z 2, from a PDF
		set.end = next + 1
	}
}
