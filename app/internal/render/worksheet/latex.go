package worksheet

import (
	"strconv"
	"strings"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/render/latex"
)

// LaTeX returns the sheet, or its key, as a whole document.
func (s *Sheet) LaTeX(key bool) string {
	w := latex.In(s.Lang)
	full := w
	full.Digits, full.Terms = 0, 0
	var out strings.Builder
	for i, variant := range s.Variants {
		out.WriteString(s.latexHead(full, i+1, key))
		out.WriteString(s.latexList(full, s.lines(variant, key), key))
	}
	if key {
		out.WriteString(`\section*{` + latex.Text(workedName.In(s.Lang)) + "}\n")
		s.latexSolutions(&out, w, full)
	}
	return w.Document("", out.String())
}

func (s *Sheet) latexHead(w latex.Writer, variant int, key bool) (head string) {
	if variant > 1 && !key {
		head = "\\clearpage\n"
	}
	if variant == 1 || !key {
		head += `\section*{` + latex.Text(s.heading(key)) + "}\n" +
			`{\raggedright\footnotesize ` + latex.Text(seedName.With(s.Lang, s.Request.Seed)) + "\\par}\n\n"
	}
	name := latex.Text(s.variant(variant))
	if !key {
		head += `\noindent\textbf{` + name + `}\hfill ` + latex.Text(studentName.In(s.Lang)) + " \\rule{7cm}{0.4pt}\n\n\\medskip\n"
	}
	if variant == 1 || !key {
		head += w.Paragraph(s.Task())
	}
	if key && name != "" {
		head += `\subsection*{` + name + "}\n"
	}
	return head
}

// latexList numbers lines, in rows of one or two.
func (s *Sheet) latexList(w latex.Writer, lines []f.Prose, key bool) string {
	var out strings.Builder
	columns := s.columns(lines)
	for i, line := range lines {
		s.breathe()
		item := `\leftskip=2.6em\advance\linewidth-2.6em\noindent\llap{\textbf{` + strconv.Itoa(i+1) + `.}\enspace}` + w.Prose(line) + `\par`
		if !key && i%columns == 0 {
			out.WriteString("\\medskip\n")
		}
		switch {
		case columns == 1:
			out.WriteString(`{\raggedright` + item + "}\n\n")
		case i%2 == 0 && i+1 < len(lines):
			out.WriteString(half(`\raggedright`+item) + "\\hfill\n")
		default:
			out.WriteString(half(`\raggedright`+item) + "\n\n")
		}
	}
	return out.String()
}

func half(content string) string {
	return "\\noindent\\begin{minipage}[t]{0.48\\linewidth}\\setlength{\\parskip}{0.4em}\n" + content + "\n\\end{minipage}"
}

func (s *Sheet) latexSolutions(out *strings.Builder, w, full latex.Writer) {
	onLeft := false // a half stands there, and waits for another
	for _, e := range s.Exercises() {
		if out.Len() > s.MostBytes/4 { // LaTeX says as much in fewer bytes
			out.WriteString("\\par\\bigskip\n" + w.Paragraph(f.Say(cutShort)))
			return
		}
		working := s.working(e)
		source := `{\raggedright\textbf{` + latex.Text(s.Name(e)) + `.} ` + full.Prose(e.Statement) + "\\par}\\nopagebreak\n"
		for _, block := range working {
			s.breathe()
			source += w.Block(block)
		}
		isHalf := s.fitsHalf(e, working)
		if isHalf {
			source = half(source)
		}
		if onLeft && isHalf {
			out.WriteString("\\hfill\n" + source)
		} else {
			out.WriteString("\n\n\\bigskip\n" + source)
		}
		onLeft = isHalf && !onLeft
	}
	out.WriteString("\n\n")
}
