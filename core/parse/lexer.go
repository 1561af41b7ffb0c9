package parse

import (
	"strings"
	"unicode"
)

// A class is the part that a token plays in the grammar.
type class uint8

const (
	tEnd class = iota
	tFault
	tNumber
	tLetter // one letter alone
	tFibonacci
	tFactorial // the word, as opposed to tBang
	tFraction
	tPlus
	tMinus
	tTimes
	tOver
	tCaret
	tRaised // the start of an exponent in superscripts
	tBang
	tIndex
	tOpen
	tClose
	tSeparator

	// These occur only in questions.
	tEquals
	tModulo
	tBy       // the "by" of a division
	tWord     // a word of the caller's vocabulary
	tInfix    // a symbol of the caller's vocabulary, such as ∧
	tFiller   // a word that says nothing
	tMultiple // "divisible by", which the scanner spells out as a congruence
	tRing     // the name of a ring
)

type token struct {
	class class
	fault uint8 // for tFault, its Kind
	r     rune  // its first character
	span
	literal *literal // for tNumber
	name    string   // for a word or a ring of a question, and for a letter with an index
}

type lexer struct {
	glyphs
	wraps  bool // a line break continues the value, where in a list it would separate two
	tokens []token
}

// lex cuts g into tokens, the last of which is tEnd. What cannot be read becomes
// a token too, so that the grammar reports the leftmost fault.
func lex(g glyphs, wraps bool) []token {
	l := lexer{glyphs: g, wraps: wraps, tokens: make([]token, 0, len(g)+1)}
	for i := 0; i < len(g); {
		i = l.next(i)
	}
	return append(l.tokens, token{})
}

func (l *lexer) emit(class class, i, end int) int {
	l.tokens = append(l.tokens, token{class: class, r: l.at(i), span: l.glyphs[i:end].place()})
	return end
}

func (l *lexer) emitFault(kind Kind, i, end int) int {
	l.emit(tFault, i, end)
	l.tokens[len(l.tokens)-1].fault = uint8(kind)
	return end
}

func (l *lexer) emitNumber(i, end int, n *literal) {
	l.emit(tNumber, i, end)
	l.tokens[len(l.tokens)-1].literal = n
}

// follows reports whether the last token is of this class.
func (l *lexer) follows(class class) bool {
	return len(l.tokens) > 0 && l.tokens[len(l.tokens)-1].class == class
}

// next reads what starts at i, and returns where it ends.
func (l *lexer) next(i int) int {
	switch r := l.at(i); {
	case !l.wraps && (r == '\n' || r == '\t'):
		return l.emit(tSeparator, i, i+1)
	case isBlank(r):
		return i + 1
	case isDigit(r):
		if base := l.prefixedBase(i); base != 0 {
			return l.prefixed(i, base)
		}
		return l.decimal(i)
	case r == '.':
		return l.point(i)
	case r == fraction:
		return l.fraction(i)
	case r == '*' && l.at(i+1) == '*':
		return l.emit(tCaret, i, i+2)
	case r == '^' && l.at(i+1) == '^': // a dead key pressed twice
		return l.emit(tCaret, i, i+2)
	case r == raised && l.follows(tCaret): // a dead key, then the ² key
		l.tokens[len(l.tokens)-1].class = tRaised
		return i + 1
	case r == ellipsis:
		return l.emitFault(Shortened, i, i+1)
	case isLetter(r):
		return l.word(i)
	}
	if class := symbolClass(l.at(i)); class != tFault {
		return l.emit(class, i, i+1)
	}
	return l.emitFault(UnknownSymbol, i, i+1)
}

func isLetter(r rune) bool { return r > 0 && unicode.IsLetter(r) }

func isIndeterminate(r rune) bool { return r == 'x' || r == 'X' || r == 't' || r == 'T' }

func symbolClass(r rune) class {
	switch r {
	case '+':
		return tPlus
	case '-':
		return tMinus
	case '*':
		return tTimes
	case '/':
		return tOver
	case '^':
		return tCaret
	case raised:
		return tRaised
	case '!':
		return tBang
	case '_':
		return tIndex
	case '(', '[', '{', displayed, scriptOpen:
		return tOpen
	case ')', ']', '}', scriptEnd:
		return tClose
	case ',', ';':
		return tSeparator
	}
	return tFault
}

// point reads a point that stands between no two digits: that of .5, of
// (x+1).(x-1), or of 12. at the end of a sentence or of a float.
func (l *lexer) point(i int) int {
	after := l.at(l.skip(i+1, isBlank))
	switch {
	case isDigit(l.at(i + 1)):
		return l.decimal(i)
	case isLetter(after) || symbolClass(after) == tOpen:
		if l.wraps || l.at(l.skip(i+1, isSpace)) == after {
			return l.emit(tTimes, i, i+1)
		}
		return i + 1
	case after == endOfText && !l.follows(tFault), l.follows(tNumber) && symbolClass(after) != tFault:
		return i + 1
	}
	return l.emitFault(UnknownSymbol, i, i+1)
}

// fraction reads \frac, and the digits of \frac12, which are one argument each.
func (l *lexer) fraction(i int) int {
	end := l.emit(tFraction, i, i+1)
	for range 2 {
		if i = l.skip(end, isBlank); !isDigit(l.at(i)) {
			break
		}
		end = i + 1
		l.emitNumber(i, end, &literal{number: number{string(l.at(i)), 10, 0}, point: -1})
	}
	return end
}

func (l *lexer) word(i int) int {
	end := l.skip(i, isLetter)
	if end == i+1 && unicode.ToLower(l.at(i)) != 'f' {
		return l.emit(tLetter, i, end)
	}
	switch strings.ToLower(l.glyphs[i:end].String()) {
	case "f", "fib", "fibonacci":
		return l.emit(tFibonacci, i, end)
	case "factorial":
		return l.emit(tFactorial, i, end)
	case "and", "et":
		if !l.wraps {
			return l.emit(tSeparator, i, end)
		}
	}
	return l.emitFault(UnknownWord, i, end)
}
