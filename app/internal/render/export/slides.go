package export

import (
	"math"
	"slices"
	"strconv"
	"strings"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/latex"
)

var algorithmTitle = text.T{EN: "Algorithm", FR: "Algorithme"}

// slideCommands lay a slide out. \pane{width}{height}{zoom}{width ÷ zoom}{…} sets
// its content in a box, and shrinks it further if it is still too tall.
const slideCommands = `\setbeamertemplate{navigation symbols}{}
\setbeamersize{text margin left=6mm,text margin right=6mm}
\usefonttheme{serif}
\definecolor{accent}{HTML}{1D5C63}
\definecolor{glow}{HTML}{FBEFC0}
\setbeamercolor{structure}{fg=accent}
\setbeamerfont{frametitle}{size=\small}
\newcommand{\fresh}[1]{{\setlength{\fboxsep}{1pt}\hspace{-1pt}\colorbox{glow}{$#1$}\hspace{-1pt}}}
\newsavebox{\panebox}
\newcommand{\pane}[5]{%
  \sbox{\panebox}{\scalebox{#3}{\begin{minipage}[b]{#4em}\setlength{\parskip}{0.4em}#5\par\vspace{0pt}\end{minipage}}}%
  \parbox[t][#2em][t]{#1em}{\vspace{0pt}\ifdim\ht\panebox>#2em\resizebox{!}{#2em}{\usebox{\panebox}}\else\usebox{\panebox}\fi}}
`

// slides returns a Beamer document with a slide for each step.
func slides(r request) string {
	r = r.last(MostSteps)
	w, out := r.writer(), file{request: r}
	w.Slide, w.Digits, w.Terms, w.Longest = true, 20, 8, slideDigits
	title := latex.Text(r.Problem.Lesson.Title.In(r.lang))
	out.add("\\documentclass[aspectratio=169,10pt,t]{beamer}\n", w.Preamble(), slideCommands, w.Definitions(), "\n\\begin{document}\n\n")
	out.add(`\begin{frame}{\Large `, title, "}\n", pane(slideWidth, slideHeight+3.5, 1.25, w.Paragraph(r.given())+w.Paragraph(r.excerpt())+r.pseudocode(w)), "\n\\end{frame}\n\n")

	frames := make([]scene.Frame, 0, r.to-r.from+1)
	for step := r.from; step <= r.to; step++ {
		frames = append(frames, r.slide(step))
	}
	work, aside := r.parts(frames)
	for i, frame := range frames {
		out.add(`\begin{frame}{`, title, `\hskip 0pt plus 1filll `, strconv.Itoa(r.from+i), `\,/\,`, strconv.Itoa(r.Steps), "}\n", work.write(w, frame.Work))
		if aside.width > 0 {
			out.add(aside.after, aside.write(w, frame.Aside))
		}
		out.add("\n\n\\smallskip\n", pane(slideWidth, 3.6, 1, w.Paragraph(frame.Sentence)), "\n\\end{frame}\n\n")
	}
	if results := r.results(); len(results) > 0 {
		content := ""
		for _, line := range slices.Concat(results, counts(frames[len(frames)-1])) {
			content += w.Paragraph(line)
		}
		out.add(`\begin{frame}{\Large `, latex.Text(answerTitle.In(r.lang)), "}\n", pane(slideWidth, slideHeight+3, 1.2, content), "\n\\end{frame}\n\n")
	}
	out.add("\\end{document}\n")
	return out.String()
}

func pane(width, height, zoom float64, content string) string {
	zoom = math.Floor(100*zoom) / 100
	number := func(x float64) string { return "{" + strconv.FormatFloat(x, 'f', 2, 64) + "}" }
	return `\pane` + number(width) + number(height) + number(zoom) + number(width/zoom-0.05) + "{%\n" + strings.TrimSpace(content) + "}"
}

func (r request) pseudocode(w latex.Writer) string {
	code := `\medskip\structure{` + latex.Text(algorithmTitle.In(r.lang)) + "}\n\n\\setlength{\\parskip}{0.1em}\n"
	for _, line := range r.Problem.Method.Pseudocode(r.Problem.Ring) {
		bare := text.T{EN: strings.TrimLeft(line.EN, " "), FR: strings.TrimLeft(line.FR, " ")}
		code += `{\raggedright\leftskip=` + strconv.Itoa(1+len(line.EN)-len(bare.EN)) + "em " + w.Prose(f.Say(bare)) + "\\par}\n"
	}
	return code
}
