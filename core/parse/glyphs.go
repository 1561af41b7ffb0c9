package parse

import (
	"strings"
	"unicode/utf8"
)

// A glyph is a folded character, with the place of what was typed for it.
type glyph struct {
	r rune
	span
}

type glyphs []glyph

// at returns the character at i, or endOfText.
func (g glyphs) at(i int) rune {
	if i < len(g) {
		return g[i].r
	}
	return endOfText
}

// skip returns the first index from i on whose character is not in the class.
func (g glyphs) skip(i int, class func(rune) bool) int {
	for i < len(g) && class(g[i].r) {
		i++
	}
	return i
}

// place returns the span of g, which is not empty.
func (g glyphs) place() span { return g[0].to(g[len(g)-1].span) }

func (g glyphs) String() string {
	var s strings.Builder
	s.Grow(len(g))
	for _, c := range g {
		s.WriteRune(c.r)
	}
	return s.String()
}

// trim drops the blanks at both ends.
func (g glyphs) trim() glyphs {
	g = g[g.skip(0, isBlank):]
	for len(g) > 0 && isBlank(g[len(g)-1].r) {
		g = g[:len(g)-1]
	}
	return g
}

// checkLength refuses a text that is too long, and marks the excess.
func checkLength(text string) {
	if len(text) <= maxCharacters {
		return
	}
	count := 0
	for i := range text {
		if count++; count > maxCharacters {
			span{int32(i), int32(len(text))}.refuse(TooLong)
		}
	}
}

// spell rewrites text in a small alphabet, so that later stages know nothing of
// Unicode or LaTeX. Scripts and fractions are spelled out: x² as x^{2}, F₇ as
// F_{7}, and ½ as \frac{1}{2}.
func spell(text string) glyphs {
	g := make(glyphs, 0, len(text))
	script := invisible // raised or '_' while a run of scripts goes on
	for i := 0; i < len(text); {
		r, size := nextCharacter(text[i:])
		here := span{int32(i), int32(i + size)}
		i += size
		if r == invisible {
			continue
		}
		if r < utf8.RuneSelf {
			g, script = append(g, glyph{r, here}), invisible
			continue
		}
		level, n := raised, position(superscripts, r)
		if n < 0 {
			level, n = '_', position(subscripts, r)
		}
		if n < 0 {
			g, script = g.appendSymbol(r, here), invisible
			continue
		}
		if level == script {
			g = g[:len(g)-1] // reopen the bracket
		} else {
			g = append(g, glyph{level, here}, glyph{scriptOpen, here})
		}
		g, script = append(g, glyph{rune(unscripted[n]), here}, glyph{scriptEnd, here}), level
	}
	return g
}

// appendSymbol appends r, spelled out if it is a fraction.
func (g glyphs) appendSymbol(r rune, here span) glyphs {
	n := position(vulgarFractions, r)
	if n < 0 {
		return append(g, glyph{r, here})
	}
	g = append(g, glyph{fraction, here})
	value, _, _ := strings.Cut(vulgarValues[n*len("1/2 "):], " ")
	for part := range strings.SplitSeq(value, "/") {
		g = append(g, glyph{scriptOpen, here})
		for _, digit := range part {
			g = append(g, glyph{digit, here})
		}
		g = append(g, glyph{scriptEnd, here})
	}
	return g
}

// nextCharacter folds the character or the LaTeX sequence that starts s.
func nextCharacter(s string) (r rune, size int) {
	switch s[0] {
	case '\\':
		return nextCommand(s)
	case '{':
		switch {
		case strings.HasPrefix(s, "{,}"):
			return tightMark, 3
		case strings.HasPrefix(s, "{.}"):
			return '.', 3
		case strings.HasPrefix(s, `{\,}`):
			return ' ', 4
		case strings.HasPrefix(s, `{\displaystyle`), strings.HasPrefix(s, `{\textstyle`):
			return displayed, 1
		case strings.HasPrefix(s, "{}"):
			return boundary, 2
		}
	case '.':
		if strings.HasPrefix(s, "...") {
			return ellipsis, 3
		}
	}
	r, size = utf8.DecodeRuneInString(s)
	return fold(r), size
}

func nextCommand(s string) (r rune, size int) {
	size = 1
	for size < len(s) && isLatin(rune(s[size])) {
		size++
	}
	if size == 1 {
		next, n := utf8.DecodeRuneInString(s[1:])
		if size += n; isLineBreak(next) { // how bc and Maple continue a number
			return '\n', size
		}
	}
	return command(s[1:size]), size
}
