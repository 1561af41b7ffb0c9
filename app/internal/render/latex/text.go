package latex

import (
	"strconv"
	"strings"
	"unicode"
)

// Unknown starts what stands for a character that the fonts lack: its code, as in U+4E2D.
const Unknown = `\texttt{U+`

// longestWord is how many characters may go by without a place to break the line.
const longestWord = 24

// Text returns plain text, which may be a user's, so that it prints as it reads.
func Text(s string) string {
	var out strings.Builder
	runes, word := []rune(s), 0
	for i := 0; i < len(runes); i++ {
		r, previous := runes[i], rune(0)
		if i > 0 {
			previous = runes[i-1]
		}
		if word++; unicode.IsSpace(r) && r != '\u00a0' && r != '\u202f' {
			word = 0
		} else if word > longestWord {
			out.WriteString(`\allowbreak{}`)
			word = longestWord / 2
		}
		if script, length := scriptAt(runes[i:]); length > 0 {
			out.WriteString(script)
			i += length - 1
			continue
		}
		switch {
		case r == '\u202f' && i+1 < len(runes) && isHighPunctuation(runes[i+1]):
			out.WriteString("~") // babel replaces this space with its own, but would add to a thin one
		case isHighPunctuation(r) && i+1 < len(runes) && !unicode.IsSpace(previous) && !unicode.IsSpace(runes[i+1]):
			out.WriteString(`\string` + string(r)) // as in an address, where French babel must add no space
		case r == previous && strings.ContainsRune("-,’‘", r):
			out.WriteString("{}" + character(r)) // no ligature
		default:
			out.WriteString(character(r))
		}
	}
	return out.String()
}

func isHighPunctuation(r rune) bool { return strings.ContainsRune(":;!?", r) }

// scriptAt returns the exponent or index that runes start with, if any.
func scriptAt(runes []rune) (script string, length int) {
	small, command := raised, `\textsuperscript{`
	if lowered[runes[0]] != "" {
		small, command = lowered, `\textsubscript{`
	}
	for ; length < min(len(runes), longestWord) && small[runes[length]] != ""; length++ {
		script += strings.Replace(small[runes[length]], "-", `\textminus{}`, 1)
	}
	return command + script + "}", length
}

func character(r rune) string {
	switch {
	case textEscapes[r] != "":
		return textEscapes[r]
	case r == '′':
		return `\ensuremath{'}`
	case symbols[r] != "":
		return `\ensuremath{` + symbols[r] + `}`
	case r == '\u00a0':
		return "~"
	case r == '\u202f' || r == '\u2009':
		return `\,`
	case unicode.IsSpace(r):
		return " "
	case unicode.IsControl(r) || unicode.Is(unicode.Cf, r):
		return ""
	case r < 0x17f && !strings.ContainsRune("ĦħĸĿŀŉŦŧ", r): // what T1 and its companion font have
		return string(r)
	}
	return Unknown + strings.ToUpper(strconv.FormatInt(int64(r), 16)) + "}"
}
