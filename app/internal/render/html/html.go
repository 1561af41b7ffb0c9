// Package html turns scenes into HTML, MathML and SVG: one function for each kind of block.
package html

import (
	"strconv"
	"strings"

	f "ardoise/app/internal/notation/formula"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// A Pen draws in one language and style.
type Pen struct {
	f.Typesetter
	// Portable pictures are for files: they have no buttons and nothing that moves,
	// and their letters are slanted ones, which every font has.
	Portable bool
}

// In returns the page's usual pen for a language.
func In(lang text.Lang) Pen {
	return Pen{Typesetter: f.Typesetter{Style: f.Style{Lang: lang, Digits: 24, Terms: 9}}}
}

// Text returns a text with no arguments, typeset.
func (p Pen) Text(t text.T) *m.Node { return p.Prose(f.Say(t)) }

// Prose returns a sentence, whose formulas may break across lines.
func (p Pen) Prose(prose f.Prose) *m.Node {
	span := m.El("span").Freeze()
	afterMath := false
	for _, run := range prose.Runs(p.Lang) {
		if afterMath && !run.Strong {
			run.Words = holdPunctuation(span, run.Words)
		}
		switch afterMath = run.Math != nil; {
		case run.Math != nil:
			span.Add(p.Wrapped(run.Math)...)
			span.Frozen = span.Frozen && !run.Math.HasWidget()
		case run.Strong:
			span.Add(m.Says("b", run.Words))
		default:
			span.Add(m.Text(run.Words))
		}
	}
	return span
}

// holdPunctuation ties the punctuation that starts words to the formula that ends
// span, since a browser would break the line between them. It returns the other words.
func holdPunctuation(span *m.Node, words string) string {
	rest := strings.TrimLeft(words, ".,;:?!)\u00a0\u202f")
	if last := &span.Children[len(span.Children)-1]; rest != words {
		*last = m.El("span.tied", *last, m.Text(words[:len(words)-len(rest)]))
	}
	return rest
}

// Block draws any block. A tree is whole and still, as on paper: the board has a camera for its own.
func (p Pen) Block(block scene.Block) *m.Node {
	switch b := block.(type) {
	case *scene.Table:
		return m.El("div.block.block-table", p.Title(b.Title), p.Table(b)).Flag("data-wrapping", b.Wraps())
	case *scene.Picture:
		return m.El("div.block.block-picture", p.Title(b.Title), p.SVG(b))
	case *scene.Tree:
		picture, _ := b.Picture()
		return m.El("div.block.block-tree", p.Title(b.Title), p.SVG(picture))
	case *scene.Note:
		body := m.El("p", p.Prose(b.Body)).Flag("data-large", b.Large).Flag("data-current", b.Current)
		return m.El("div.block.block-note", p.Title(b.Title), body)
	}
	return nil
}

// Title draws the title of a block, if it has one.
func (p Pen) Title(title f.Prose) *m.Node {
	if title.IsZero() {
		return nil
	}
	return m.El("p.block-title", p.Prose(title))
}

func number(x float64) string {
	return strconv.FormatFloat(float64(int64(x*100))/100, 'f', -1, 64)
}

func numbers(xs ...float64) string {
	s := number(xs[0])
	for _, x := range xs[1:] {
		s += " " + number(x)
	}
	return s
}
