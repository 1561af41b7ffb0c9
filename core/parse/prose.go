package parse

import (
	"slices"
	"strings"
	"unicode"
)

// prose folds a question. It goes on from [spell], which knows only the LaTeX of values.
func prose(text string) glyphs {
	return spell(text).spellCommands(text).dropEchoes().dropProseBraces()
}

// commandWords gives what LaTeX commands stand for in a question. Any other is read as its name.
var commandWords = map[string]string{
	"pmod": "mod", "bmod": "mod", "pod": "mod", "wedge": "∧", "land": "∧", "vee": "∨", "lor": "∨", "in": "∈",
	"varphi": "φ", "phi": "φ", "%": "%", "colon": ":", "item": "", "hfill": "", "noindent": "", "newline": "\n", "cr": "\n",
	"overline": "", "bar": "", "dot": "", // the mark of a class modulo m
}

// spellCommands writes out the LaTeX commands that [spell] left unknown, and drops accents.
func (g glyphs) spellCommands(text string) (out glyphs) {
	for i := 0; i < len(g); i++ {
		c, typed := g[i], text[g[i].start:g[i].end]
		switch {
		case typed == `\\`:
			out = append(out, glyph{'\n', c.span})
		case c.r == '&' || c.r > 0 && strings.ContainsRune("⎧⎨⎩⎪", c.r):
			out = append(out, glyph{boundary, c.span})
		case c.r > 0 && unicode.Is(unicode.Mn, c.r), typed == "´" && unicode.ToLower(g.at(i+1)) == 'e': // a PDF gives d´eterminer
		case typed == `\'` || typed == "\\`" || typed == `\^`:
			if g.at(i+1) == '{' && g.at(i+3) == '}' {
				out, i = append(out, g[i+2]), i+3
			}
		case typed == `\begin` || typed == `\end`:
			out, i = append(out, glyph{'\n', c.span}), g.environmentEnd(i)
		case c.r == unknown && len(typed) > 1:
			word, known := commandWords[typed[1:]]
			if !known {
				word = typed[1:]
			}
			out = append(out, glyph{boundary, c.span})
			for _, r := range word {
				out = append(out, glyph{r, c.span})
			}
			out = append(out, glyph{boundary, c.span})
		default:
			out = append(out, c)
		}
	}
	return out
}

// environmentEnd returns the last index of the \begin{cases} or \begin{array}{rl} that starts at i.
func (g glyphs) environmentEnd(i int) int {
	for range 2 {
		open := g.skip(i+1, isSpace)
		end := g.skip(open+1, func(r rune) bool { return isLatin(r) || r == '*' || r == ' ' })
		if g.at(open) != '{' || g.at(end) != '}' {
			break
		}
		if i = end; g[open+1:end].String() != "array" {
			break
		}
	}
	return i
}

// dropEchoes is like dropEcho, for each formula of a sentence copied from Wikipedia.
func (g glyphs) dropEchoes() (out glyphs) {
	for i := 0; i < len(g); i++ {
		if g[i].r != displayed {
			out = append(out, g[i])
			continue
		}
		end := g.closingBrace(i)
		if end < 0 {
			return append(out, g[i:]...)
		}
		formula := g[i+1 : end].trim()
		out, i = append(out.withoutEchoOf(formula), formula...), end
	}
	return out
}

// withoutEchoOf removes from the end of g the flat copy of a formula, if it is there.
func (g glyphs) withoutEchoOf(formula glyphs) glyphs {
	isShown := func(r rune) bool { return isLetter(r) || isDigit(r) || r == '+' || r == '-' }
	end := len(g)
	for _, r := range slices.Backward([]rune(formula.only(isShown))) {
		for end > 0 && !isShown(g[end-1].r) {
			end--
		}
		if end == 0 || g[end-1].r != r {
			return g
		}
		end--
	}
	for end > 0 && end < len(g) && (isBlank(g[end-1].r) || symbolClass(g[end-1].r) == tOpen) {
		if end--; isBlank(g[end].r) && (end == 0 || symbolClass(g[end-1].r) != tOpen) {
			return g[:end+1]
		}
	}
	return g[:end]
}

// dropProseBraces blanks the braces that group no value: those of \text{ et } and of
// \mathbb{Z}, and the one that opens a system.
func (g glyphs) dropProseBraces() glyphs {
	type brace struct {
		at              int
		argument, prose bool // it follows ^, _ or \frac; it holds a word or an equation
	}
	var open []brace
	previous := endOfText
	for i, c := range g {
		last := len(open) - 1
		switch {
		case c.r == '{':
			open = append(open, brace{at: i, argument: previous == '^' || previous == raised || previous == '_' || previous == fraction})
		case c.r == '}' && last >= 0:
			b := open[last]
			open = open[:last]
			if inside := g[b.at+1 : i].trim(); !b.argument && (b.prose || len(inside) == 0 || len(inside) == 1 && !isDigit(inside[0].r)) {
				g[b.at].r, g[i].r = boundary, boundary
			}
			if b.prose && last > 0 {
				open[last-1].prose = true
			}
		case last >= 0 && (isEquals(c) || isLetter(c.r) && isLetter(g.at(i+1))):
			open[last].prose = true
		}
		if !isBlank(g[i].r) {
			previous = g[i].r
		}
	}
	for _, b := range open {
		if b.prose {
			g[b.at].r = boundary
		}
	}
	return g
}
