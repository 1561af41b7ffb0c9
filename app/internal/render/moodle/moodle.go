// Package moodle writes a worksheet in Moodle XML, as cloze questions.
//
// Moodle marks numbers and strings, not mathematics. So every box holds one number,
// and the question says which of several right answers it wants.
package moodle

import (
	"strconv"
	"strings"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/link"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/latex"
	"ardoise/app/internal/render/worksheet"
)

var (
	exerciseName = text.T{EN: "Exercise #1", FR: "Exercice #1"}
	workedName   = text.T{EN: "See the worked solution", FR: "Voir la solution détaillée"}

	overQ = text.T{
		EN: "Type each coefficient with its sign, as an integer or a fraction in lowest terms, such as -3/2.",
		FR: "Saisir chaque coefficient avec son signe, sous la forme d'un entier ou d'une fraction irréductible, comme -3/2.",
	}
	overFp = text.T{
		EN: "Type each coefficient as its smallest non-negative representative.",
		FR: "Saisir pour chaque coefficient son plus petit représentant positif ou nul.",
	}
)

// XML returns the file. With variants, each exercise has a category of its own, from
// which a quiz draws a variant. Address gives a link's full address, or "" if it has none that students can open.
func XML(s *worksheet.Sheet, address func(link.Link) string) string {
	var out strings.Builder
	out.WriteString("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n")
	// The user's words go here alone, where no cloze is read. A slash is doubled so as not to start a sub-category.
	path := "$course$/Ardoise – " + strings.ReplaceAll(s.Title()+" ("+s.Request.Seed+")", "/", "//")
	out.WriteString(category(path))
	for i := range s.Variants[0] {
		if len(s.Variants) > 1 {
			out.WriteString(category(path + "/" + exerciseName.With(s.Lang, padded(i+1, len(s.Variants[0])))))
		}
		for _, variant := range s.Variants {
			out.WriteString(question(s, variant[i], address(variant[i].Link)))
		}
	}
	return out.String() + "</quiz>\n"
}

// padded writes n as wide as most, since Moodle sorts names as text.
func padded(n, most int) string {
	return strings.Repeat("0", len(strconv.Itoa(most))-len(strconv.Itoa(n))) + strconv.Itoa(n)
}

func field(name, content string) *m.Node { return m.El(name, m.Says("text", content)) }

func category(path string) string {
	return m.El("question", field("category", path)).Set("type", "category").String() + "\n"
}

func question(s *worksheet.Sheet, e *worksheet.Exercise, address string) string {
	w := writer{latex.In(s.Lang)}
	w.Web, w.Digits, w.Terms = true, 0, 0
	answers := s.Answers(e)
	body := w.paragraph(s.Task()) + w.paragraph(e.Statement) + w.paragraph(convention(s))
	for _, answer := range answers {
		body += m.Says("p", w.math(f.New(`#1 =`, answer.Label))+" "+w.boxes(answer)).String()
	}
	feedback := w.paragraph(worksheet.Worded(answers))
	if address != "" {
		feedback += m.El("p", m.Says("a", workedName.In(s.Lang)).Set("href", address)).String()
	}
	name := s.Request.Lesson.Short.In(s.Lang) + " " + padded(e.Number, len(s.Variants[0]))
	if len(s.Variants) > 1 {
		name += "." + padded(e.Variant, len(s.Variants))
	}
	return m.El("question", field("name", name), field("questiontext", body).Set("format", "html"),
		field("generalfeedback", feedback).Set("format", "html")).Set("type", "cloze").String() + "\n"
}

// convention makes the answer unique.
func convention(s *worksheet.Sheet) (says f.Prose) {
	r := s.Request.Ring
	which := s.Request.Lesson.Worksheet.Convention.Integers
	if r.Polynomial {
		which = s.Request.Lesson.Worksheet.Convention.Polynomials
	}
	if which != (text.T{}) {
		says = f.Say(which)
	}
	switch {
	case r.P != nil:
		return says.Then(f.Say(overFp))
	case r.Polynomial:
		return says.Then(f.Say(overQ))
	}
	return says
}

// A writer writes formulas for Moodle's MathJax filter.
type writer struct{ latex.Writer }

func (w writer) math(n *f.Node) string { return `\(` + w.Math(n) + `\)` }

func (w writer) paragraph(p f.Prose) string {
	if p.IsZero() {
		return ""
	}
	var line strings.Builder
	for _, run := range p.Runs(w.Lang) {
		if line.WriteString(run.Words); run.Math != nil {
			line.WriteString(w.math(run.Math))
		}
	}
	return m.Says("p", line.String()).String()
}
