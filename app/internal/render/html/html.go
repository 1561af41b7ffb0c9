// Package html turns scenes into HTML, MathML and SVG: one function for each kind of block.
package html

import (
	"strconv"
	"strings"

	f "ardoise/app/internal/notation/formula"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/layout"
)

// A Pen draws in one language and style.
type Pen struct {
	f.Typesetter
	// Portable pictures are for files: they have no buttons and nothing that moves,
	// and their letters are slanted ones, which every font has.
	Portable bool
	// Carried holds the keys, such as the language, that links to other lessons keep.
	Carried string
}

// In returns the page's usual pen for a language.
func In(lang text.Lang) Pen {
	return Pen{Typesetter: f.Typesetter{Style: f.Board(lang)}}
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

// Block draws any block. A tree is drawn as for a sheet of paper: the board fits its own to the screen.
func (p Pen) Block(block scene.Block) *m.Node {
	switch b := block.(type) {
	case *scene.Table:
		element := m.El("div.block.block-table", p.Title(b.Title))
		for _, table := range layout.Tables(p.Style, b, p.Room) {
			element.Add(p.Table(table))
		}
		return element
	case *scene.Picture:
		return m.El("div.block.block-picture", p.Title(b.Title), p.SVG(b))
	case *scene.Tree:
		picture := b.Draw(scene.TreeRoom{Width: 640, Height: 400, Least: 16, Most: 20}).Picture
		return m.El("div.block.block-tree", p.Title(b.Title), p.SVG(picture))
	case *scene.Note:
		body := m.El("p", p.note(b), p.opening(b.Opens)).Flag("data-large", b.Large).Flag("data-current", b.Current)
		return m.El("div.block.block-note", p.Title(b.Title), body)
	}
	return nil
}

func (p Pen) note(note *scene.Note) *m.Node {
	runs := note.Body.Runs(p.Lang)
	if !note.Large || len(runs) != 1 || runs[0].Math == nil {
		return p.Prose(note.Body)
	}
	if note.Opens != nil {
		p.Room = max(0, p.Room-layout.OpeningWidth)
	}
	return p.line(runs[0].Math)
}

// line draws a formula that stands by itself. If it is too wide, its next lines hang under the first.
func (p Pen) line(n *f.Node) *m.Node {
	p.Room = max(0, p.Room-layout.LineMargins)
	line := m.El("span.line", p.Line(n)...)
	line.Frozen = !n.HasWidget()
	return line
}

// opening draws the link to a calculation in another lesson, if there is one.
func (p Pen) opening(opens *scene.Opening) *m.Node {
	if opens == nil || p.Portable {
		return nil
	}
	name := opens.Name.In(p.Lang)
	return m.El("a.step-in", StepIn.Markup()).Set("href", opens.Link.Merge(p.Carried).Href()).Set("aria-label", name).Set("title", name).Freeze()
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
