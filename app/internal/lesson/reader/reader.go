// Package reader finds the lesson that answers a question, from the forms that the lessons declare.
package reader

import (
	"errors"
	"slices"
	"strings"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/inputerror"
	"ardoise/app/internal/lesson/question"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
	"ardoise/core/parse"
	"ardoise/core/ring"
)

var (
	noForm = text.T{
		EN: "Ardoise has no lesson that answers this question as it stands. It can find a gcd, solve $ax + by = c$ or congruences, " +
			"divide, invert or raise to a power: see the examples.",
		FR: "Aucune leçon d'Ardoise ne répond à cette question telle quelle. Ardoise sait calculer un pgcd, résoudre $ax + by = c$ ou des congruences, " +
			"diviser, inverser ou élever à une puissance : voyez les exemples.",
	}
	otherReading = text.T{
		EN: "It is not clear where a value ends in this question. Did you mean this?",
		FR: "On ne voit pas bien où finit une valeur dans cette question. Vouliez-vous dire ceci ?",
	}
	integersOnly = text.T{
		EN: "Ardoise answers this question for integers only.",
		FR: "Ardoise ne traite cette question que pour des entiers.",
	}
	tooLarge = text.T{
		EN: "Once its letters are replaced by their values, this question is too long, or has no end.",
		FR: "Une fois les lettres remplacées par leurs valeurs, cette question est trop longue, ou sans fin.",
	}
)

// A Reader reads questions for a course.
type Reader struct {
	lessons []*lesson.Lesson
	phrases []string
}

// New returns the reader of the questions that these lessons answer.
func New(lessons []*lesson.Lesson) *Reader {
	r := &Reader{lessons: lessons}
	for _, l := range lessons {
		for _, form := range l.Questions {
			r.phrases = append(r.phrases, strings.FieldsFunc(strings.Join(form.Words, ","), func(c rune) bool { return c == ',' })...)
		}
	}
	slices.Sort(r.phrases)
	r.phrases = slices.Compact(r.phrases)
	return r
}

// An Answer is a lesson's link that solves a question.
type Answer struct {
	Lesson *lesson.Lesson
	Link   link.Link
	// Reading is the question as it was understood.
	Reading f.Prose
	// Worded is false for a bare expression, such as 7/2, which may only be a value in the wrong place.
	Worded bool
	// bare is set if the text was only the values of the lesson's fields.
	bare bool
}

// A Result is what becomes of a question.
type Result struct {
	// Answers has one for each lesson that solves the question, the best first.
	Answers []Answer
	// Message says why there is none. Start and End are the bytes that it is about, if they differ.
	Message    f.Prose
	Start, End int
	// Choices then answer the other ways to read the text.
	Choices []Answer
}

// Read returns what becomes of a question. Its message is in lang.
func (r *Reader) Read(typed string, lang text.Lang) Result {
	result, readings := r.read(typed, lang)
	if len(result.Answers) == 0 {
		result.Choices = r.choices(readings, lang, 2)
	}
	if len(result.Choices) > 0 && result.Start == result.End {
		result.Message = f.Say(otherReading)
	}
	return result
}

// Parts returns the parts of a question that can be read, each with its place in the text.
func (r *Reader) Parts(typed string) []*parse.Tree {
	parts, _, _ := parse.Question(typed, r.phrases)
	return parts
}

// choices answers the readings of a text, and theirs in turn if it is ambiguous in several places.
func (r *Reader) choices(readings []string, lang text.Lang, depth int) (choices []Answer) {
	for _, reading := range readings {
		result, further := r.read(reading, lang)
		found := result.Answers[:min(1, len(result.Answers))]
		if result.Start != result.End && depth > 0 && len(reading) < 1000 {
			found = r.choices(further, lang, depth-1)
		}
		for _, answer := range found {
			if len(choices) < maxChoices && !slices.ContainsFunc(choices, func(other Answer) bool { return other.Link.Equal(answer.Link) }) {
				choices = append(choices, answer)
			}
		}
	}
	return choices
}

const maxChoices = 4

func (r *Reader) read(typed string, lang text.Lang) (result Result, readings []string) {
	parts, readings, err := parse.Question(typed, r.phrases)
	if refusal, ok := errors.AsType[*parse.Error](err); ok {
		message := f.Say(text.Same("#1"), inputerror.Explain(refusal, typed, lang))
		return Result{Message: message, Start: refusal.Start, End: refusal.End}, readings
	}
	q := question.New(parts)
	if len(parts) == 0 {
		return Result{Message: f.Say(noForm)}, nil
	} else if q == nil {
		return Result{Message: f.Say(tooLarge)}, nil
	}
	var fallbacks []Answer
	fewest := len(typed)
	result.Message = f.Say(noForm)
	for _, l := range r.lessons {
		for _, form := range l.Questions {
			attempt := q.Try(form, typed)
			if attempt == nil {
				continue
			}
			answer, refusal := check(l, attempt, lang)
			answer.Worded = len(parts) > 1 || slices.Contains([]string{"call", "=", "list"}, parts[0].Op)
			switch distance := 2*attempt.Left + count(attempt.Fallback); {
			case refusal.IsZero() && attempt.Fallback:
				fallbacks = append(fallbacks, answer)
			case refusal.IsZero():
				result.Answers = append(result.Answers, answer)
			case distance < fewest:
				result.Message, fewest = refusal, distance
			}
		}
	}
	for _, answer := range fallbacks {
		if !slices.ContainsFunc(result.Answers, func(a Answer) bool { return a.Lesson == answer.Lesson }) {
			result.Answers = append(result.Answers, answer)
		}
	}
	if len(result.Answers) > 0 {
		result.Message = f.Prose{}
	}
	return result, readings
}

func count(b bool) int {
	if b {
		return 1
	}
	return 0
}

// check returns the answer of an attempt, or why the lesson does not take its inputs.
func check(l *lesson.Lesson, attempt *question.Attempt, lang text.Lang) (answer Answer, refusal f.Prose) {
	switch {
	case !attempt.Refusal.IsZero():
		return answer, attempt.Refusal
	case attempt.Ring != "" && !l.Rings:
		return answer, f.Say(integersOnly)
	}
	answer = Answer{Lesson: l, Link: attempt.Keys, Reading: attempt.Reading}
	if answer.Link.Page = l.Name; attempt.Ring != "" {
		answer.Link = answer.Link.With(lesson.RingKey, attempt.Ring)
	}
	problem := readQuickly(l, answer.Link)
	switch {
	case problem == nil:
	case len(problem.Mistakes) > 0:
		return answer, problem.Mistakes[0].Message(lang)
	case attempt.Ring != "":
		answer.Reading = attempt.In(problem.Ring.Formula())
	}
	return answer, refusal
}

// tooSlow is the panic that ends readQuickly.
type tooSlow struct{}

// readQuickly returns the problem that a link states, or nil if its values are too costly to
// compute between two keystrokes. The lesson's page then computes them, with its progress bar.
func readQuickly(l *lesson.Lesson, to link.Link) *lesson.Problem {
	defer func() {
		if cause := recover(); cause != nil && cause != (tooSlow{}) {
			panic(cause)
		}
	}()
	pulses := 0
	return l.Read(to, &ring.Meter{Pulse: func() {
		if pulses++; pulses > 20 {
			panic(tooSlow{})
		}
	}})
}
