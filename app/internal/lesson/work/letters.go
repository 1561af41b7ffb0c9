package work

import (
	"strings"
	"unicode"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

// Rename writes each letter of to in place of that of from, in the cells, lines and sentences that follow.
// A letter that has an index or a prime names something else, and stays.
func (p *Page) Rename(from, to string) {
	if from == to {
		return
	}
	p.letters = map[rune]rune{}
	for i, letter := range []rune(from) {
		p.letters[letter] = []rune(to)[i]
	}
}

// Say is [f.Say] in the page's letters.
func (p *Page) Say(sentence text.T, args ...any) f.Prose {
	return f.Say(text.T{EN: p.renamed(sentence.EN, false), FR: p.renamed(sentence.FR, false)}, args...)
}

// Formula is [f.New] in the page's letters.
func (p *Page) Formula(template string, args ...any) *f.Node {
	return f.New(p.renamed(template, true), args...)
}

// renamed changes the letters in the formulas of a template, which starts inside one or not.
func (p *Page) renamed(template string, inFormula bool) string {
	if p.letters == nil {
		return template
	}
	var out strings.Builder
	inCommand := false
	for i, r := range template {
		inFormula, inCommand = inFormula != (r == '$'), r == '\\' || inCommand && unicode.IsLetter(r)
		// The letters that are renamed take one byte.
		if letter, found := p.letters[r]; found && inFormula && !inCommand && strings.IndexAny(template[i+1:], "_'") != 0 {
			r = letter
		}
		out.WriteRune(r)
	}
	return out.String()
}
