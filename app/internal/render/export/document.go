package export

import (
	"strconv"

	"ardoise/app/internal/render/latex"
)

// document returns the worked solution in LaTeX.
func document(r request) string {
	h, w, out := r.handout(), r.writer(), file{request: r}
	full := w
	full.Digits, full.Terms = r.inFull().Digits, r.inFull().Terms
	if r.address != "" {
		out.add("% ", r.address, "\n")
	}
	out.add(full.Paragraph(h.given), w.Paragraph(h.excerpt), "\\medskip\n")
	for _, block := range h.blocks {
		out.add(w.Block(block))
	}
	if len(h.sentences) == 1 {
		out.add(w.Paragraph(h.sentences[0]))
	} else {
		out.add(`\subsection*{`, latex.Text(stepsTitle.In(r.lang)), "}\n\\begin{enumerate}\\raggedright\\setlength{\\itemsep}{0pt}\n")
		for i, sentence := range h.sentences {
			out.add(`\item[`, strconv.Itoa(h.first+i), ".] ", w.Prose(sentence), "\n")
		}
		out.add("\\end{enumerate}\n\n")
	}
	if len(h.results) > 0 {
		out.add(`\subsection*{`, latex.Text(answerTitle.In(r.lang)), "}\n")
	}
	for _, result := range h.results {
		out.add(full.Paragraph(result))
	}
	for _, count := range h.counts {
		out.add(`{\small`, w.Paragraph(count), "}\n")
	}
	return w.Document(latex.Text(h.title.In(r.lang)), out.String())
}
