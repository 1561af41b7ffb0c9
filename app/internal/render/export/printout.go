package export

import (
	"strconv"

	f "ardoise/app/internal/notation/formula"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/render/html"
)

// printout returns the worked solution in HTML.
func printout(r request) string {
	h, pen, out := r.handout(), html.In(r.lang), file{request: r}
	pen.Portable = true
	out.add(m.Says("h1", h.title.In(r.lang)).String(), r.fullLine(h.given).String(), m.El("p", pen.Prose(h.excerpt)).String())
	for _, block := range h.blocks {
		for _, piece := range printable(r, block) {
			out.add(pen.Block(piece).String())
		}
	}
	if len(h.sentences) == 1 {
		out.add(m.El("p", pen.Prose(h.sentences[0])).String())
	} else {
		out.add(m.Says("h2", stepsTitle.In(r.lang)).String(), `<ol start="`, strconv.Itoa(h.first), `">`)
		for _, sentence := range h.sentences {
			out.add(m.El("li", pen.Prose(sentence)).String())
		}
		out.add("</ol>")
	}
	if len(h.results) > 0 {
		out.add(m.Says("h2", answerTitle.In(r.lang)).String())
	}
	for _, result := range h.results {
		out.add(r.fullLine(result).String())
	}
	for _, count := range h.counts {
		out.add(m.El("p.count", pen.Prose(count)).String())
	}
	return out.String()
}

// printable fits a block to the page's width. The browser itself cuts equations between their rows.
func printable(r request, block scene.Block) []scene.Block {
	sheet := r.writer().Sheet
	if table, ok := block.(*scene.Table); ok && !table.Ruled {
		sheet.Height = endless
	}
	return sheet.Fit(block)
}

// fullLine writes values in full. A long integer is text, since MathML would not break it.
func (r request) fullLine(p f.Prose) *m.Node {
	set, line := f.Typesetter{Style: r.inFull()}, m.El("p.full")
	for _, run := range p.Runs(r.lang) {
		if line.Add(m.Text(run.Words)); run.Math == nil {
			continue
		}
		value, length := set.Lower(run.Math), ""
		if value.Kind == f.Shortened {
			value, length = value.Kids[0], " ("+value.Text+")"
		}
		if value.Kind == f.Literal {
			line.Add(m.Says("span", value.Text))
		} else {
			line.Add(set.Wrapped(value)...)
		}
		line.Add(m.Text(length))
	}
	return line
}
