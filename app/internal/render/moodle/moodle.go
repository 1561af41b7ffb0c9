// Package moodle writes a worksheet in Moodle XML, as cloze questions.
//
// Moodle compares numbers and strings, not mathematics. Its NUMERICAL box reads 3/2 as 3 with the unit
// "/2", and rounds long integers, so it can give a mark to a wrong value. Every box here is therefore a
// SHORTANSWER, which lists the spellings of one value, and the question says how to type that value.
package moodle

import (
	"hash/fnv"
	"strconv"
	"strings"

	"ardoise/app/internal/lesson"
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
)

// XML returns the file. With variants, each exercise has a category of its own, from
// which a quiz draws a variant. Address gives a link's full address, or "" if it has none that students can open.
func XML(s *worksheet.Sheet, address func(link.Link) string) string {
	var out strings.Builder
	out.WriteString("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n")
	answers := map[*worksheet.Exercise][]lesson.Answer{}
	// Exercises of one kind get the same directions. On a teacher's own sheet, each question is a kind.
	kindOf := func(e *worksheet.Exercise) int {
		if s.Request.Own {
			return e.Number
		}
		return 0
	}
	ofKind := map[int][]lesson.Answer{}
	for _, e := range s.Exercises() {
		answers[e] = s.Answers(e)
		ofKind[kindOf(e)] = append(ofKind[kindOf(e)], answers[e]...)
	}
	path := categoryPath(s)
	out.WriteString(category(path))
	for i, first := range s.Variants[0] {
		problem := s.Problem(first)
		howToType := directions(problem, ofKind[kindOf(first)])
		if len(s.Variants) > 1 {
			out.WriteString(category(path + "/" + exerciseName.With(s.Lang, padded(i+1, len(s.Variants[0])))))
		}
		for _, variant := range s.Variants {
			out.WriteString(question(s, problem.Ring, variant[i], answers[variant[i]], howToType, address(variant[i].Link)))
		}
	}
	return out.String() + "</quiz>\n"
}

// categoryPath names the sheet's category. Moodle merges categories of the same name, so the name has
// a fingerprint of the exercises. The path names no context, such as $course$, so that the questions go
// to the bank that is open. The user's words go here alone, where no cloze is read, and last, since
// Moodle may cut them. A slash is doubled so as not to start a sub-category.
func categoryPath(s *worksheet.Sheet) string {
	r := s.Request
	fingerprint := fnv.New32a()
	fingerprint.Write([]byte(string(s.Lang) + strconv.Itoa(len(s.Variants))))
	for _, e := range s.Exercises() {
		fingerprint.Write([]byte(e.Link.Href()))
	}
	name := s.Title() + " (" + r.Ring.String() + ", " + r.Seed + ")"
	if r.Own {
		name = s.Title() + " (" + r.Seed + ")"
	}
	return "Ardoise " + strconv.FormatUint(uint64(fingerprint.Sum32()), 36) + " – " + strings.ReplaceAll(name, "/", "//")
}

// padded writes n as wide as most, since Moodle sorts names as text.
func padded(n, most int) string {
	return strings.Repeat("0", len(strconv.Itoa(most))-len(strconv.Itoa(n))) + strconv.Itoa(n)
}

func field(name, content string) *m.Node { return m.El(name, m.Says("text", content)) }

func category(path string) string {
	return m.El("question", field("category", path)).Set("type", "category").String() + "\n"
}

func question(s *worksheet.Sheet, r lesson.Ring, e *worksheet.Exercise, answers []lesson.Answer, howToType f.Prose, address string) string {
	w := writer{latex.In(s.Lang), r.Polynomial && r.P == nil}
	w.Web, w.Digits, w.Terms = true, 0, 0
	body := w.paragraph(s.Task()) + w.paragraph(e.Statement) + w.paragraph(howToType)
	for _, answer := range answers {
		body += m.Says("p", w.math(f.New(`#1 =`, answer.Label))+" "+w.boxes(answer)).String()
	}
	feedback := w.paragraph(worksheet.Worded(answers))
	if address != "" {
		feedback += m.El("p", m.Says("a", workedName.In(s.Lang)).Set("href", address)).String()
	}
	name := e.Lesson.Short.In(s.Lang) + " " + padded(e.Number, len(s.Variants[0]))
	if len(s.Variants) > 1 {
		name += "." + padded(e.Variant, len(s.Variants))
	}
	return m.El("question", field("name", name), field("questiontext", body).Set("format", "html"),
		field("generalfeedback", feedback).Set("format", "html")).Set("type", "cloze").String() + "\n"
}

// A writer writes formulas for Moodle's MathJax filter, and boxes.
type writer struct {
	latex.Writer
	// fractions is true over Q, where the question invites them.
	fractions bool
}

func (w writer) math(n *f.Node) string { return `\(` + w.Math(n) + `\)` }

func (w writer) paragraph(p f.Prose) string {
	var line strings.Builder
	for _, run := range p.Runs(w.Lang) {
		if line.WriteString(run.Words); run.Math != nil {
			line.WriteString(w.math(run.Math))
		}
	}
	return m.Says("p", line.String()).String()
}
