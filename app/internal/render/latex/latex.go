// Package latex writes formulas, sentences and scenes for pdflatex. It uses only
// amsmath, amssymb and TikZ, so what it writes can be pasted into other documents.
//
//	w := latex.In(text.FR)
//	source := w.Document(latex.Text(title), w.Paragraph(sentence)+w.Blocks(frame.Work))
package latex

import (
	"strings"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/pagination"
)

// A Writer writes in one language, for a page of one size.
type Writer struct {
	// Sheet is the room for a block. Make it narrower for a column or a list.
	pagination.Sheet
	// Digits and Terms are the longest number and polynomial that a sentence
	// writes whole, over several lines if need be. Zero is no limit.
	Digits, Terms int
	// Black leaves the colours out of formulas.
	Black bool
	// Slide keeps each block in one piece, and highlights what the step computes.
	Slide bool
	// Web formulas are for MathJax, KaTeX and pandoc: black, and with no command of ours.
	Web bool

	// nested is true inside a fraction, a script or a matrix, where no line can break.
	nested bool
	// label is true in a picture, where a formula has the height of one line.
	label bool
}

// In returns the writer for an A4 page.
func In(lang text.Lang) Writer { return Writer{Sheet: pagination.A4(lang), Digits: 40, Terms: 16} }

func (w Writer) style() f.Style { return f.Style{Lang: w.Lang, Digits: w.Digits, Terms: w.Terms} }

// Prose returns a sentence, with its formulas between dollars.
func (w Writer) Prose(p f.Prose) string {
	var out strings.Builder
	for _, run := range p.Runs(w.Lang) {
		switch {
		case run.Math != nil:
			out.WriteString(w.Inline(run.Math))
		case run.Strong:
			out.WriteString(`\textbf{` + Text(run.Words) + `}`)
		default:
			out.WriteString(Text(run.Words))
		}
	}
	return Joined(out.String())
}

// Joined makes one formula of a name and its value, where a sentence has them apart.
func Joined(sentence string) string { return strings.ReplaceAll(sentence, "=$ $", "=") }

// Paragraph returns a sentence as a paragraph. It is ragged, since formulas break in few places.
func (w Writer) Paragraph(p f.Prose) string {
	if p.IsZero() {
		return ""
	}
	return `{\raggedright ` + w.Prose(p) + "\\par}\n\n"
}

var languages = map[text.Lang]string{text.EN: "english", text.FR: "french"}

// Preamble returns the packages that any class needs to set what w writes.
func (w Writer) Preamble() string {
	return `\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\usepackage{lmodern}
\usepackage[` + languages[w.Lang] + `]{babel}
\usepackage{amsmath,amssymb,tikz}
`
}

var pasteAdvice = text.T{
	EN: "What follows can be pasted into any document that loads amsmath, amssymb and tikz.",
	FR: "Ce qui suit peut être collé dans tout document qui charge amsmath, amssymb et tikz.",
}

// Definitions returns our colours and commands. They may stand in a document's body, and more than once.
func (w Writer) Definitions() string {
	var out strings.Builder
	for _, role := range f.Roles {
		out.WriteString(`\providecolor{` + string(role) + `}{HTML}{` + pagination.Colours[role] + "}\n")
	}
	return out.String() + `\providecommand{\fitline}[1]{{\sbox0{#1}\ifdim\wd0>\linewidth\resizebox{.99\linewidth}{!}{\usebox0}\else\usebox0\fi}}
\providecommand{\padded}[1]{{\setlength{\fboxrule}{0pt}\setlength{\fboxsep}{2pt}\hspace{-2pt}\fbox{$#1$}\hspace{-2pt}}}
`
}

// Document returns a whole A4 document. The title, which may be empty, and the body are LaTeX.
func (w Writer) Document(title, body string) string {
	if title != "" {
		title = `\section*{` + title + "}\n\n"
	}
	return `\documentclass[a4paper,11pt]{article}
` + w.Preamble() + `\usepackage[margin=2cm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.5em}

\begin{document}
% ` + pasteAdvice.In(w.Lang) + "\n" + w.Definitions() + "\n" + title + body + `\end{document}
`
}
