// Package export turns a lesson's scenes into files and a printout. It knows no lesson in particular.
package export

import (
	"errors"
	"slices"
	"strings"

	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/latex"
	"ardoise/app/internal/render/pagination"
)

// A Format is a kind of file.
type Format struct {
	// Name is the value of data-export.
	Name, Label  string
	Suffix, MIME string
	Purpose      text.T
	write        func(request) string
}

// Printout is the worked solution in HTML, for paper.
var Printout = Format{write: printout}

// Formats are the files that a lesson offers.
var Formats = []Format{
	{"latex", "LaTeX", ".tex", "application/x-tex", text.T{EN: "the worked solution", FR: "le corrigé rédigé"}, document},
	{"beamer", "Beamer", "-slides.tex", "application/x-tex", text.T{EN: "a slide for each step", FR: "une diapositive par étape"}, slides},
	{"markdown", "Markdown", ".md", "text/markdown", text.T{EN: "the solution, with formulas", FR: "le corrigé, avec formules"}, markdown},
	{"csv", "CSV", ".csv", "text/csv", text.T{EN: "the tables, every digit", FR: "les tableaux, sans abréger"}, csv},
	{"python", "Python", ".py", "text/x-python", text.T{EN: "the algorithm, to run", FR: "l'algorithme, à exécuter"}, python},
	{"svg", "SVG", ".svg", "image/svg+xml", text.T{EN: "this step, as a drawing", FR: "cette étape, en vectoriel"}, svg},
	{"png", "PNG", ".png", "image/png", text.T{EN: "this step, as an image", FR: "cette étape, en image"}, svg}, // the browser paints it
}

const (
	// MostSteps is the longest range that a document or slides cover: some ten pages.
	MostSteps = 150
	// MostBytes is the size of the largest file.
	MostBytes = 16 << 20
)

// ErrTooLarge is the panic that ends an export past MostBytes.
var ErrTooLarge = errors.New("export: too large")

// A request says what to export.
type request struct {
	*lesson.Solution
	lang text.Lang
	// from and to are the range of steps, both included; shown is the step on screen.
	from, to, shown int
	// address is the link to the lesson, or "" if it would be of no use to a reader.
	address string
}

// whole returns the request for all of a solution.
func whole(s *lesson.Solution, lang text.Lang) request {
	return request{Solution: s, lang: lang, to: s.Steps, shown: s.Steps}
}

// last returns the request with its range cut down to the last n steps.
func (r request) last(n int) request {
	if r.to-r.from > n {
		r.from = r.to - n + 1
	}
	return r
}

// frame returns a step, with room for so many rows.
func (r request) frame(step, rows int) scene.Frame {
	r.breathe()
	return r.Frame(step, scene.View{Lang: r.lang, Rows: rows})
}

// within returns the request cut down to its last steps, and its final frame.
// The range stays whole if that frame loses nothing by it, as a tree does not.
func (r request) within(most int) (request, scene.Frame) {
	cut := r.last(most)
	frame := cut.final(most)
	if cut.from != r.from && cells(frame) == cells(r.frame(r.to, 2*most)) {
		return r, frame
	}
	return cut, frame
}

func cells(frame scene.Frame) (n int) {
	for _, block := range slices.Concat(frame.Work, frame.Aside) {
		if table, ok := block.(*scene.Table); ok {
			n += len(table.Rows) * pagination.Columns(table)
		}
		n++
	}
	return n
}

// final returns the last step of the range, with the rows that the range wrote.
func (r request) final(most int) scene.Frame {
	view := scene.View{Lang: r.lang, Rows: r.to - r.from + 1}
	if r.from == 0 {
		view.Rows = 2 * most // a step may write several
	}
	r.breathe()
	return r.Frame(r.to, view)
}

// breathe lets the job that makes the export pause, or be cancelled.
func (r request) breathe() {
	if pulse := r.Problem.Ring.Meter().Pulse; pulse != nil {
		pulse()
	}
}

// writer returns the LaTeX writer, whose sheet is an A4 page.
func (r request) writer() latex.Writer {
	w := latex.In(r.lang)
	w.Pulse = r.breathe
	return w
}

// A file collects an export, with a pause after each piece.
type file struct {
	strings.Builder
	request
}

func (out *file) add(pieces ...string) {
	for _, piece := range pieces {
		out.WriteString(piece)
	}
	if out.breathe(); out.Len() > MostBytes {
		panic(ErrTooLarge)
	}
}

// fileName returns a name such as euclid-87-24.tex. Only small integers go into it.
func (r request) fileName(of Format) string {
	name := r.Problem.Lesson.Name
	for _, input := range r.Problem.Inputs {
		for _, value := range input.Values {
			if typed := f.Typed(value); input.Default == "" && len(name+typed) < 40 && strings.Trim(typed, "0123456789") == "" {
				name += "-" + typed
			}
		}
	}
	if strings.HasPrefix(of.MIME, "image/") && r.shown < r.Steps {
		name += "-step" + f.Typed(r.shown)
	}
	return name + of.Suffix
}
