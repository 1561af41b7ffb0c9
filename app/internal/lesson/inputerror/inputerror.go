// Package inputerror turns the parser's errors into messages that say what is wrong and what to type.
package inputerror

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"ardoise/app/internal/notation/text"
	"ardoise/core/parse"
)

// Explain returns the message for err, as plain text. Typed is the text that
// the offsets of err refer to.
func Explain(err *parse.Error, typed string, lang text.Lang) string {
	end := min(max(err.End, 0), len(typed))
	place := typed[min(max(err.Start, 0), end):end]
	return messages[err.Kind].With(lang, excerpt(place), lang.Count(err.Limit), excerpt(err.Instead))
}

// A long excerpt keeps this many characters at each end.
const endLength = 12

// excerpt returns s on one line and short enough to quote. A character that
// cannot be seen is dropped, or named by its code if there is nothing else.
func excerpt(s string) string {
	visible := []rune(strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case !unicode.IsGraphic(r):
			return -1
		}
		return r
	}, s))
	switch n := len(visible); {
	case n == 0 && s != "":
		r, _ := utf8.DecodeRuneInString(s)
		code := strings.ToUpper(strconv.FormatInt(int64(r), 16))
		return "U+" + strings.Repeat("0", max(0, 4-len(code))) + code
	case n > 2*endLength+1:
		return string(visible[:endLength]) + "…" + string(visible[n-endLength:])
	}
	return string(visible)
}
