package reader

import (
	"slices"
	"strings"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/question"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
	"ardoise/core/parse"
)

// ReadOn is [Reader.Read] on the page of a lesson. That lesson answers first if it can, and
// bare values, as in "84, 60" or "a = 84, b = 60", are its inputs.
func (r *Reader) ReadOn(l *lesson.Lesson, typed string, lang text.Lang) Result {
	result := r.Read(typed, lang)
	if i := slices.IndexFunc(result.Answers, func(a Answer) bool { return a.Lesson == l }); i > 0 {
		result.Answers[0], result.Answers[i] = result.Answers[i], result.Answers[0]
	}
	if len(result.Answers) > 0 {
		return result
	}
	if answer, ok := asInputs(l, typed, lang); ok {
		return Result{Answers: []Answer{answer}}
	}
	return result
}

func asInputs(l *lesson.Lesson, typed string, lang text.Lang) (answer Answer, ok bool) {
	parts, _, err := parse.Question(typed, nil)
	q := question.New(parts)
	if err != nil || q == nil || slices.ContainsFunc(parts, func(part *parse.Tree) bool { return part.Op == "ring" }) {
		return answer, false
	}
	attempt := q.Try(question.Form{Read: func(q *question.Question) *question.Answer { return fillFields(l, q) }}, typed)
	if attempt == nil {
		return answer, false
	}
	answer, refusal := check(l, attempt, lang)
	answer.Reading, answer.bare = attempt.Reading, true
	return answer, refusal.IsZero()
}

// fillFields gives each field the value that has its name, or else the next one. It fills at least the first two.
func fillFields(l *lesson.Lesson, q *question.Question) *question.Answer {
	fields := slices.DeleteFunc(slices.Clone(l.Fields), func(field lesson.Field) bool { return field.Default != "" })
	values := make([]*question.Tree, len(fields))
	for i, field := range fields {
		values[i] = q.Named(field.Key)
	}
	unnamed, answer := q.Values(), &question.Answer{}
	var shown []*f.Node
	for i, field := range fields {
		if values[i] == nil && len(unnamed) > 0 {
			values[i], unnamed = unnamed[0], unnamed[1:]
		}
		if values[i] == nil && (i < 2 || !field.Optional) || values[i] != nil && field.Kind == lesson.List {
			return nil
		}
		if answer.With(field.Key, values[i]); values[i] != nil {
			shown = append(shown, f.New(field.Key+` = #1`, question.Formula(values[i])))
		}
	}
	if len(unnamed) > 0 {
		return nil
	}
	answer.Reading = f.Math(`#1`, f.Join(",", shown...))
	return answer
}

// Takes reports whether a field of a lesson, on the page of a link, can read a text.
func Takes(l *lesson.Lesson, on link.Link, key, typed string) bool {
	problem := readQuickly(l, on.With(key, typed))
	return problem == nil || !slices.ContainsFunc(problem.Mistakes, func(m *lesson.Mistake) bool { return m.Key == key })
}

// OneLine returns a question without the line breaks that a field would lose. A tab reads as they do.
func OneLine(question string) string {
	return strings.Join(strings.FieldsFunc(question, func(r rune) bool { return r == '\n' || r == '\r' }), "\t")
}

// From returns the link of the answer, in the language and the mode of the page that it is opened from.
// Bare values also keep that page's method and, if they are polynomials, its field of coefficients.
func (a Answer) From(page link.Link) link.Link {
	to := a.Link
	if a.bare {
		to = to.Carry(page, a.Lesson.KeyOfMethod())
		if name, err := parse.Ring(page.Get(lesson.RingKey)); err == nil && name.Polynomial && to.Get(lesson.RingKey) == "Q" {
			to = to.Carry(page, lesson.RingKey)
		}
	}
	return to.Carry(page, "lang", "mode", "ask")
}
