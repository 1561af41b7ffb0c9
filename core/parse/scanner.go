package parse

import (
	"slices"
	"strings"
	"unicode"
)

// A scanner is the lexer of a question, which also has words, relations and rings.
type scanner struct {
	lexer
	words vocabulary
}

// scan is like [lex], for a question.
func scan(g glyphs, words vocabulary) []token {
	s := scanner{lexer{glyphs: g}, words}
	for i := 0; i < len(g); {
		i = s.next(i)
	}
	return append(s.tokens, token{})
}

func (s *scanner) emitNamed(class class, name string, i, end int) int {
	s.emit(class, i, end)
	s.tokens[len(s.tokens)-1].name = name
	return end
}

// previous returns the last token, or one of class tEnd at the start.
func (s *scanner) previous() token {
	if len(s.tokens) == 0 {
		return token{}
	}
	return s.tokens[len(s.tokens)-1]
}

func (s *scanner) next(i int) int {
	r := s.at(i)
	if r == '(' || isLatin(r) {
		if end := s.ringClause(i); end > i {
			return end
		}
	}
	switch after := s.at(i + 1); {
	case isLetter(r):
		return s.letters(i)
	case isEquals(s.glyphs[i]):
		return s.emit(tEquals, i, i+1)
	case r == ':' && after == '=':
		return i + 1
	case r == '-' && s.previous().name != "" && s.previous().end == s.glyphs[i].start && s.skip(i+1, isLetter) > i+2: // sont-ils
		return i + 1
	case r == '%':
		return s.emit(tModulo, i, i+1)
	case r == '?', r == ':', r == '.' && (isBlank(after) || after == endOfText || after == '}'), r == '!' && isProse(s.previous()):
		return s.emit(tSeparator, i, i+1)
	case r == '∈':
		return s.emitNamed(tFiller, "∈", i, i+1)
	case r > 0 && s.words[string(r)] == tWord:
		return s.emitNamed(tInfix, string(r), i, i+1)
	}
	return s.lexer.next(i)
}

// isProse reports whether t is no part of an expression.
func isProse(t token) bool {
	return t.class == tEnd || t.class == tSeparator || t.class > tEquals && t.class != tInfix
}

// letters reads a phrase, an unknown, or two unknowns side by side as in ax + by.
func (s *scanner) letters(i int) int {
	run := s.skip(i, isLetter)
	phrase, end := s.words.phraseAt(s.glyphs, i)
	class, after := s.words[phrase], s.at(s.skip(run, isBlank))
	switch word := strings.ToLower(s.glyphs[i:run].String()); {
	case (word == "fib" || word == "fibonacci" || word == "factorial") && (after == '(' || after == '_'):
		return s.word(i)
	case word == "e" && s.previous().class == tNumber && s.previous().end == s.glyphs[i].start && s.wordFollows(i): // le 20e nombre
		return s.emitNamed(tFiller, word, i, run)
	case run == i+1 && end <= run && class != tWord && !s.isShortWord(i):
		return s.unknown(i)
	case run == i+2 && class != tWord && end <= run && s.isAmongSigns(i, run, class):
		s.emit(tLetter, i, i+1)
		return s.unknown(i + 1)
	case class == tMultiple: // a is a multiple of m when a ≡ 0 mod m
		s.emitNamed(tEquals, "congruent", i, end)
		s.emitNumber(i, end, &literal{number: number{"0", 10, 0}, point: -1})
		return s.emit(tModulo, i, end)
	case phrase != "":
		return s.emitNamed(class, phrase, i, end)
	case after == '(' || after == '{':
		return s.emitFault(UnknownFunction, i, run)
	}
	return s.emitFault(NotUnderstood, i, run)
}

// isShortWord reports whether the letter at i is a word: à, the a of "find a solution", or
// the l or d of an elision that was typed without its apostrophe.
func (s *scanner) isShortWord(i int) bool {
	before := s.previous()
	standsAlone := isProse(before) || endsValue(before) && before.end < s.glyphs[i].start
	return unicode.ToLower(s.at(i)) == 'à' || standsAlone && s.leadsToWord(i, 2)
}

// leadsToWord reports whether a word follows the a, l or d at i, after at most so many more of them.
func (s *scanner) leadsToWord(i, more int) bool {
	if r := unicode.ToLower(s.at(i)); r != 'a' && r != 'l' && r != 'd' {
		return false
	}
	next := s.skip(i+1, isBlank)
	return s.wordFollows(i) || more > 0 && s.skip(next, isLetter) == next+1 && s.leadsToWord(next, more-1)
}

// wordFollows reports whether the letter at i is followed by a word that could not follow an unknown.
func (s *scanner) wordFollows(i int) bool {
	next := s.skip(i+1, isBlank)
	phrase, end := s.words.phraseAt(s.glyphs, next)
	class := s.words[phrase]
	return end > next+1 && (class == tWord || class == tFiller || class == tRing) && !isIn(phrase) && phrase != "is" && phrase != "est"
}

// isIn reports whether a filler may introduce a ring.
func isIn(phrase string) bool {
	return slices.Contains([]string{Phrase("dans"), "sur", "in", "over", "∈"}, phrase)
}

// isAmongSigns reports whether two letters, of this class as a word, are a term of a formula.
func (s *scanner) isAmongSigns(i, end int, class class) bool {
	before, after := s.previous(), s.at(s.skip(end, isBlank))
	if awaitsOperand(before.class) || after == '+' || after == '^' || after == raised || after == '=' && class == tEnd || after == '≡' {
		return true
	}
	return class == tEnd && (before.class == tEquals || after == '-' || before.class == tNumber && before.end == s.glyphs[i].start)
}

// unknown reads a letter, with the index of u_0 or the (X) of P(X). F(50) is a Fibonacci number.
func (s *scanner) unknown(i int) int {
	r, next := s.at(i), s.skip(i+1, isBlank)
	switch after := s.at(next); {
	case after == '(' && isIndeterminate(s.at(next+1)) && s.at(next+2) == ')' && !isIndeterminate(r):
		return s.emit(tLetter, i, next+3)
	case unicode.ToLower(r) == 'f' && (after == '(' || after == '_'):
		return s.emit(tFibonacci, i, i+1)
	case r == 'F' && isDigit(s.at(i+1)): // F50
		s.emit(tFibonacci, i, i+1)
		return s.emit(tIndex, i, i+1)
	case after == '_':
		if index, end := s.operandAt(next + 1); len(index) > 0 && index.skip(0, isDigit) == len(index) {
			return s.emitNamed(tLetter, string(r)+"_"+index.String(), i, end)
		}
	}
	return s.emit(tLetter, i, i+1)
}

// operandAt returns the digits or the inside of the bracket that stand at i, and where they end.
func (g glyphs) operandAt(i int) (operand glyphs, end int) {
	i = g.skip(i, isBlank)
	if symbolClass(g.at(i)) != tOpen {
		end = g.skip(i, isDigit)
		return g[min(i, len(g)):min(end, len(g))], end
	}
	for depth, j := 0, i; j < min(len(g), i+2*maxPrimeDigits); j++ {
		if class := symbolClass(g[j].r); class == tOpen {
			depth++
		} else if class == tClose {
			if depth--; depth == 0 {
				return g[i+1 : j].trim(), j + 1
			}
		}
	}
	return nil, i
}
