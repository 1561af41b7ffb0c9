// Package text pairs each piece of the interface's wording in its two languages.
package text

import (
	"strconv"
	"strings"
)

// A Lang is a language of the interface, spelled as in links.
type Lang string

// The languages of the interface.
const (
	EN Lang = "en"
	FR Lang = "fr"
)

// Langs lists every language.
var Langs = []Lang{EN, FR}

// A T is one text in both languages. It is typed with plain spaces and
// apostrophes, which In typesets. The marks #1 to #9 stand for arguments.
type T struct{ EN, FR string }

// Same returns a text that reads alike in both languages, such as a formula.
func Same(s string) T { return T{s, s} }

var (
	english = strings.NewReplacer("'", "’")
	french  = strings.NewReplacer("'", "’", " :", "\u00a0:", " ;", "\u202f;", " ?", "\u202f?",
		" !", "\u202f!", "« ", "«\u00a0", " »", "\u00a0»")
)

// In returns the text in lang, typeset by that language's rules.
func (t T) In(lang Lang) string {
	if lang == FR {
		return french.Replace(t.FR)
	}
	return english.Replace(t.EN)
}

// With returns the text in lang with args in place of #1, #2, and so on.
// The arguments are copied as they are, so they may be a user's text.
func (t T) With(lang Lang, args ...string) string {
	pairs := make([]string, 0, 2*len(args))
	for i, arg := range args {
		pairs = append(pairs, "#"+strconv.Itoa(i+1), arg)
	}
	return strings.NewReplacer(pairs...).Replace(t.In(lang))
}

// Plural picks the form for a count of n. Zero is singular in French alone.
func Plural(n int, one, many T) T {
	switch n {
	case 0:
		return T{many.EN, one.FR}
	case 1:
		return one
	}
	return many
}

// Separator returns what lang puts between groups of three digits.
func (lang Lang) Separator() string {
	if lang == FR {
		return "\u202f"
	}
	return ","
}

// Group splits a run of five or more digits into groups of three.
func (lang Lang) Group(digits string) string {
	if len(digits) < 5 {
		return digits
	}
	var grouped strings.Builder
	for i := range len(digits) {
		if i > 0 && (len(digits)-i)%3 == 0 {
			grouped.WriteString(lang.Separator())
		}
		grouped.WriteByte(digits[i])
	}
	return grouped.String()
}

// Count writes n for a sentence.
func (lang Lang) Count(n int) string {
	if n < 0 {
		return "−" + lang.Count(-n)
	}
	return lang.Group(strconv.Itoa(n))
}

// Decimal writes x with the given number of places and lang's decimal mark.
func (lang Lang) Decimal(x float64, places int) string {
	s := strings.Replace(strconv.FormatFloat(x, 'f', places, 64), "-", "−", 1)
	if lang == FR {
		return strings.Replace(s, ".", ",", 1)
	}
	return s
}
