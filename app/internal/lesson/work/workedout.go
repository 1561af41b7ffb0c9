package work

import (
	"strings"
	"unicode"

	"ardoise/core/parse"
	"ardoise/core/ring"
)

// plainSigns leaves one spelling of each sign, and takes away what only groups digits.
var plainSigns = strings.NewReplacer("−", "-", "–", "-", "**", "^", `\frac`, "", `\dfrac`, "", "}{", "/", "{", "", "}", "", "$", "", ",", "", ".", "", "'", "", "’", "", "_", "")

// isWorkedOut reports whether a text that can be read is a result, and not a calculation still to be
// done. A result is an integer, or a sum of terms cXⁿ of different degrees, which may all stand over one denominator.
func isWorkedOut(typed string, fractions bool) bool {
	text := plainSigns.Replace(strings.Join(strings.Fields(typed), ""))
	if slash := strings.LastIndex(text, ")/"); fractions && slash > 0 && text[0] == '(' && strings.Trim(text[slash+2:], "0123456789") == "" {
		text = text[1:slash]
	}
	text = strings.NewReplacer("(-", "(", "(+", "(").Replace(text)
	terms := strings.FieldsFunc(text, func(r rune) bool { return r == '+' || r == '-' })
	for _, term := range terms {
		if !isOneTerm(term, fractions) {
			return false
		}
	}
	if len(terms) == 1 {
		return true
	}
	// Like terms are not gathered if the sum has fewer terms than its text. Any letter may be the variable, i too.
	sum, _, err := parse.Polynomial(strings.ReplaceAll(typed, "i", "X"), ring.Q(nil))
	count := 0
	for _, c := range sum {
		count += c.Sign() * c.Sign()
	}
	return err != nil || count == len(terms)
}

// isOneTerm reports whether a text has at most a coefficient, a denominator, and one letter with its exponent.
func isOneTerm(term string, fractions bool) bool {
	numbers, letters, previous, inExponent := 0, 0, ' ', false
	for _, r := range term {
		switch {
		case unicode.IsLetter(r):
			letters, inExponent = letters+1, true
		case r == '^' || strings.ContainsRune("⁰¹²³⁴⁵⁶⁷⁸⁹", r):
			if !inExponent || r == '^' && !unicode.IsLetter(previous) {
				return false
			}
		case unicode.IsDigit(r):
			if !inExponent && !unicode.IsDigit(previous) {
				numbers++
			}
		case r == '!', r == '(' && unicode.IsLetter(previous):
			return false
		default:
			inExponent = inExponent && previous == '^'
		}
		previous = r
	}
	slashes := strings.Count(term, "/")
	return letters <= 1 && numbers <= 1+slashes && (slashes == 0 || slashes == 1 && fractions) && strings.Count(term, "(") == strings.Count(term, ")")
}
