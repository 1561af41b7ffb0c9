package latex

import (
	"strconv"
	"strings"
	"unicode"
)

// longestNumber is the most characters of a number that are kept on one line.
const longestNumber = 26

func (w Writer) literal(digits string) string {
	var parts []string
	runes := []rune(digits)
	breaks := !w.nested && !w.Web && len(runes) > longestNumber
	grouped := strings.ContainsAny(digits, ",\u202f")
	for i, r := range runes {
		switch {
		case r == ',':
			parts = append(parts, "{,}")
		case r == '…':
			parts = append(parts, `{\ldots}`)
		case isLatin(r):
			parts = append(parts, `\mathrm{`+string(r)+"}")
		default:
			parts = append(parts, w.symbol(r))
		}
		if breaks && (r == ',' || r == '\u202f' || !grouped && i%4 == 3) {
			parts = append(parts, `\allowbreak`)
		}
	}
	return join(parts...)
}

func (w Writer) operator(symbol string) string {
	if symbol == "mod" {
		return `\bmod`
	}
	return w.symbols(symbol)
}

// bracket returns a bracket of ordinary size. A bar is told which side it is, for the sign that may follow.
func (w Writer) bracket(symbol, bar string) string {
	if symbol == "|" {
		return bar
	}
	return w.symbols(symbol)
}

func (w Writer) symbols(s string) string {
	var parts []string
	for _, r := range s {
		parts = append(parts, w.symbol(r))
	}
	return join(parts...)
}

// webEscapes keep a formula clear of Markdown's own signs.
var webEscapes = pairs(`< \lt > \gt * \ast { \lbrace } \rbrace`)

func (w Writer) symbol(r rune) string {
	switch {
	case w.Web && webEscapes[r] != "":
		return webEscapes[r]
	case symbols[r] != "":
		return symbols[r]
	case mathEscapes[r] != "":
		return mathEscapes[r]
	case r == '\u202f':
		return w.space("0.17")
	case r > ' ' && r < unicode.MaxASCII && r != '`' && r != '"':
		return string(r)
	}
	return w.words(string(r))
}

func (w Writer) words(s string) string {
	if !w.Web {
		return `\text{` + Text(s) + "}"
	}
	// MathJax reads no command inside \text, so special characters stand between texts.
	var parts []string
	for s != "" {
		i := strings.IndexAny(s, `{}#$%&_\^~|<>*`)
		switch {
		case i == 0:
			parts, s = append(parts, w.symbol(rune(s[0]))), s[1:]
			continue
		case i < 0:
			i = len(s)
		}
		parts, s = append(parts, `\text{`+strings.Join(strings.Split(s[:i], "\n"), " ")+"}"), s[i:]
	}
	return join(parts...)
}

func (w Writer) space(em string) string {
	if size, err := strconv.ParseFloat(em, 64); w.Web && err == nil && size != 1 {
		// Markdown may read \, as a comma, and pandoc knows neither \thinspace nor a length with decimals.
		return `\hspace{` + strconv.Itoa(int(10*size+0.5)) + "pt}"
	}
	switch em {
	case "0.17":
		return `\,`
	case "0.33":
		return `\ `
	case "0.5": // before (mod m)
		if !w.nested {
			return `\allowbreak\enspace`
		}
		return `\enspace`
	case "1":
		return `\quad`
	}
	return `\hspace{` + em + "em}"
}
