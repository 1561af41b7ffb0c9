package latex

import (
	"strings"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// Blocks returns blocks one under the other.
func (w Writer) Blocks(blocks []scene.Block) string {
	var out strings.Builder
	for _, block := range blocks {
		out.WriteString(w.Block(block))
	}
	return out.String()
}

// Block returns any block as paragraphs, none of which is wider than the line or taller than the page.
func (w Writer) Block(block scene.Block) string {
	var out strings.Builder
	pieces := w.pieces(block)
	for i, piece := range pieces {
		w.Breathe()
		switch b := piece.(type) {
		case *scene.Note:
			out.WriteString(w.title(b.Title) + w.note(b))
		case *scene.Picture:
			out.WriteString(w.title(b.Title) + figure(w.picture(b)))
		case *scene.Table:
			if i > 0 && !b.Ruled {
				out.WriteString("\\vspace{-\\parskip}\\nointerlineskip\n")
			}
			out.WriteString(w.title(b.Title) + figure(w.table(b, w.widest(b, pieces))))
		}
	}
	return out.String()
}

func (w Writer) pieces(block scene.Block) []scene.Block {
	if !w.Slide {
		return w.Fit(block)
	}
	switch b := block.(type) {
	case *scene.Table:
		block = w.Shorten(b)
	case *scene.Tree:
		block = w.Drawn(b).Picture
	}
	return []scene.Block{block}
}

func figure(content string) string {
	if content == "" {
		return ""
	}
	return "\\noindent\\fitline{%\n" + content + "}\n\n"
}

func (w Writer) title(title f.Prose) string {
	if title.IsZero() {
		return ""
	}
	return `\smallskip{\raggedright\small\itshape ` + w.Prose(title) + "\\par}\\nopagebreak\n"
}

func (w Writer) note(n *scene.Note) string {
	if n.Large {
		return `{\raggedright\lineskiplimit=2pt\lineskip=2pt ` + w.Prose(n.Body) + "\\par}\n\n"
	}
	return w.Paragraph(n.Body)
}
