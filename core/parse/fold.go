package parse

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Folded characters are ASCII, or one of these marks. Being negative, a mark
// cannot be typed.
const (
	invisible  rune = -iota - 1 // is skipped, even between two digits
	boundary                    // ends a number and has no other meaning: $, a quotation mark
	raised                      // stands before a run of superscripts, as ^ would
	scriptOpen                  // opens the brackets that are put around superscripts and subscripts
	scriptEnd                   // closes them
	fraction                    // \frac
	tightMark                   // {,}, the decimal comma of LaTeX, which never separates a list
	displayed                   // the brace that opens {\displaystyle …}
	ellipsis                    // … or \dots
	unknown                     // a LaTeX command that is not read
	endOfText                   // what is found past the last character
)

// lookalikes gives the characters that stand for another.
var lookalikes = [...]struct {
	plain rune
	typed string
}{
	{'\n', "\u0085\u2028\u2029"},
	{'-', "−˗⁃➖ー"}, // and every dash of Unicode
	{'+', "➕﹢˖"},
	{'*', "×·⋅∙•∗⋆✕✖⨯⨉﹡・\u0387\u2062\uf0b4\uf0d7"},
	{'/', "÷⁄∕➗⧸"},
	{'^', "ˆ˄↑‸⌃\u0302"},
	{'\'', "’‘ʼ´′\u066c"},
	{',', "،、﹐\u2063"},
	{'.', "\u066b。"},
	{';', "؛﹔\u037e"},
	{'!', "❗ǃ"},
	{'=', "≔"},
	{'≡', "≣≅"},
	{'x', "х"},  // Cyrillic
	{'X', "ХΧ"}, // Cyrillic, Greek
	{'Z', "ℤ"},
	{'Q', "ℚ"},
	{'N', "ℕ"},
	{'R', "ℝ"},
	{'C', "ℂ"},
	{'F', "ℱ"},
	{'i', "ⅈ"},
	{boundary, "“”„«»"},
	{ellipsis, "…⋯"},
	{invisible, "\u034f\ufe0e\ufe0f"}, // and the format characters of Unicode
}

// fold returns the plain character or the mark that r stands for. Unlike NFKC,
// it leaves superscripts, subscripts and fractions alone.
func fold(r rune) rune {
	switch {
	case r < utf8.RuneSelf:
		return foldASCII(r)
	case '！' <= r && r <= '～':
		return foldASCII(r - '！' + '!')
	case '\uf028' <= r && r <= '\uf039': // the signs and digits of Word's Symbol font
		return r - '\uf000'
	case '𝐀' <= r && r <= '𝚣': // thirteen alphabets of 26 capitals and 26 small letters
		i := (r - '𝐀') % 52
		if i < 26 {
			return 'A' + i
		}
		return 'a' + i - 26
	case unicode.Is(unicode.Zs, r):
		return ' '
	case unicode.IsDigit(r):
		zero := r
		for unicode.IsDigit(zero - 1) { // digits come in runs of ten, from 0 to 9
			zero--
		}
		return '0' + (r-zero)%10
	}
	for _, l := range &lookalikes {
		if strings.ContainsRune(l.typed, r) {
			return l.plain
		}
	}
	switch {
	case unicode.Is(unicode.Pd, r):
		return '-'
	case unicode.Is(unicode.Cf, r) && r != '\u2064': // U+2064 is an invisible plus
		return invisible
	}
	return r
}

func foldASCII(r rune) rune {
	switch r {
	case '\r', '\v', '\f':
		return '\n'
	case '~':
		return ' '
	case '$', '"', '`':
		return boundary
	}
	return r
}

const (
	superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"
	subscripts   = "₀₁₂₃₄₅₆₇₈₉₊₋"
	unscripted   = "0123456789+-"

	vulgarFractions = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒"
	vulgarValues    = "1/2 1/3 2/3 1/4 3/4 1/5 2/5 3/5 4/5 1/6 5/6 1/7 1/8 3/8 5/8 7/8 1/9 1/10"
)

// position counts the characters of set before r, and is −1 if r is not in set.
func position(set string, r rune) int {
	if i := strings.IndexRune(set, r); i >= 0 {
		return utf8.RuneCountInString(set[:i])
	}
	return -1
}

// command returns what the LaTeX command of this name stands for.
func command(name string) rune {
	switch name {
	case ",", ";", ":", ">", " ", "thinspace", "nobreakspace", "space", "enspace":
		return ' '
	case "(", ")", "[", "]", "\\", "quad", "qquad", "displaystyle", "textstyle", "scriptstyle":
		return boundary
	case "!", "-", "allowbreak", "left", "right", "big", "Big", "bigg", "Bigg", "bigl", "bigr", "Bigl", "Bigr",
		"biggl", "biggr", "Biggl", "Biggr", "mathrm", "mathit", "mathbf", "mathsf", "mathtt", "mathbb", "Bbb", "Bold",
		"bm", "boldsymbol", "text", "textrm", "textbf", "textit", "texttt", "mbox", "boxed", "mleft", "mright",
		"mathnormal", "textup", "textnormal", "emph", "operatorname", "ensuremath", "num", "numprint", "np", "nombre":
		return invisible
	case "times", "cdot", "cdotp", "centerdot", "ast":
		return '*'
	case "div":
		return '/'
	case "frac", "dfrac", "tfrac", "cfrac", "nicefrac", "sfrac":
		return fraction
	case "{", "lbrace":
		return '{'
	case "}", "rbrace":
		return '}'
	case "lparen":
		return '('
	case "rparen":
		return ')'
	case "textsuperscript":
		return raised
	case "lbrack":
		return '['
	case "rbrack":
		return ']'
	case "dots", "ldots", "cdots":
		return ellipsis
	case "equiv":
		return '≡'
	case "N", "NN", "Z", "ZZ", "Q", "QQ", "R", "RR", "C", "CC", "F", "FF", "_":
		return rune(name[0])
	}
	return unknown
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func isLatin(r rune) bool { return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' }

func isBlank(r rune) bool { return r == ' ' || r == '\t' || r == '\n' || r == boundary }

func isLineBreak(r rune) bool {
	return '\n' <= r && r <= '\r' || r == '\u0085' || r == '\u2028' || r == '\u2029'
}
