// Package request reads a worksheet's link, and says what is wrong with it.
package request

import (
	"errors"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/family"
	"ardoise/app/internal/lesson/inputerror"
	"ardoise/app/internal/lesson/ownsheet"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
	"ardoise/core/parse"
)

// The link's keys, beside the ring's, the method's and those of the criteria.
const (
	LessonKey   = "lesson"
	CountKey    = "count"
	VariantsKey = "variants"
	SeedKey     = "seed"
	TitleKey    = "title"
	// QuestionsKey holds the teacher's own questions, in place of a lesson and its criteria.
	QuestionsKey = "questions"
)

// Defaults stand in for keys that are missing or empty. Like the generator, they never change.
var Defaults = map[string]string{CountKey: "10", VariantsKey: "1", SeedKey: "1"}

const (
	mostCount    = 200
	mostVariants = 200
	mostInAll    = 2000
	longestSeed  = 60
	longestTitle = 120
)

var (
	unknownLesson = text.T{
		EN: "The link asks for a lesson that has no worksheet. Choose one above.",
		FR: "Le lien demande une leçon qui n'a pas de feuille d'exercices. Choisissez-en une ci-dessus.",
	}
	unknownMethod = text.T{
		EN: "The link asks for a method that has no worksheet. Choose one above.",
		FR: "Le lien demande une méthode qui n'a pas de feuille d'exercices. Choisissez-en une ci-dessus.",
	}
	howManyQuestions = text.T{EN: "Type or paste from 1 to #1 questions.", FR: "Saisissez ou collez entre 1 et #1 questions."}
	outOfRange       = text.T{EN: "Type a whole number from #1 to #2.", FR: "Saisissez un entier entre #1 et #2."}
	tooLong          = text.T{EN: "Type at most #1 characters.", FR: "Saisissez au plus #1 caractères."}
	tooManyInAll     = text.T{
		EN: "That makes #1 exercises in all, and the limit is #2. Ask for fewer variants or fewer exercises.",
		FR: "Cela fait #1 exercices en tout, et la limite est de #2. Demandez moins de sujets ou moins d'exercices.",
	}
)

// A Request is what a worksheet's link asks for.
type Request struct {
	// Draw is for the exercises of all the variants.
	family.Draw
	Lesson *lesson.Lesson
	// Task is the one for the method that was chosen.
	Task *lesson.Task
	// Own is true for a sheet of the teacher's Questions, which any of the Lessons may answer.
	Own       bool
	Questions string
	Lessons   []*lesson.Lesson
	Variants  int
	Title     string
	// Mistakes holds messages by key. A request that has any gives no sheet, but its form can be shown.
	Mistakes map[string]string

	link link.Link
	lang text.Lang
}

// Topics returns those of the lessons that have worksheets.
func Topics(lessons []*lesson.Lesson) []*lesson.Lesson {
	return slices.DeleteFunc(slices.Clone(lessons), func(l *lesson.Lesson) bool { return l.Worksheet == nil })
}

// Read returns a link's request, with its mistakes worded in lang.
func Read(l link.Link, lessons []*lesson.Lesson, lang text.Lang) *Request {
	r := &Request{Mistakes: map[string]string{}, link: l, lang: lang}
	r.Lessons = lessons
	r.Seed, r.Title = r.words(SeedKey, longestSeed), r.words(TitleKey, longestTitle)
	r.Variants = r.number(VariantsKey, 1, mostVariants)
	if r.Questions, r.Own = l.Lookup(QuestionsKey); r.Own {
		r.readQuestions()
	} else {
		r.readDraw()
	}
	if r.Count > mostInAll {
		r.Mistakes[VariantsKey] = tooManyInAll.With(lang, lang.Count(r.Count), lang.Count(mostInAll))
	}
	return r
}

func (r *Request) readQuestions() {
	count := ownsheet.Count(r.Questions)
	if r.Count = r.Variants * count; count == 0 || count > mostCount {
		r.Mistakes[QuestionsKey] = howManyQuestions.With(r.lang, r.lang.Count(mostCount))
	}
}

func (r *Request) readDraw() {
	r.readTopic(Topics(r.Lessons))
	r.readRing()
	r.Count = r.Variants * r.number(CountKey, 1, mostCount)
	r.Family, r.Criteria = r.Lesson.Worksheet.Family(r.Task.Method, r.Ring), map[string]int{}
	for _, criterion := range r.Family.Criteria {
		if r.typed(criterion.Key) != "" {
			r.Criteria[criterion.Key] = r.number(criterion.Key, criterion.Least, criterion.Most)
		}
	}
}

func (r *Request) typed(key string) string {
	if typed := strings.TrimSpace(r.link.Get(key)); typed != "" {
		return typed
	}
	return Defaults[key]
}

func (r *Request) readTopic(topics []*lesson.Lesson) {
	name := r.typed(LessonKey)
	i := slices.IndexFunc(topics, func(l *lesson.Lesson) bool { return l.Name == name })
	if i < 0 {
		i = slices.IndexFunc(topics, func(l *lesson.Lesson) bool { return l.Worksheet.Default })
		if name != "" {
			r.Mistakes[LessonKey] = unknownLesson.In(r.lang)
		}
	}
	r.Lesson = topics[i]
	key, worksheet := r.Lesson.KeyOfMethod(), r.Lesson.Worksheet
	if r.Task = worksheet.Task(r.typed(key)); r.Task == nil {
		r.Task = &worksheet.Tasks[0]
		if r.typed(key) != "" && len(r.Lesson.Methods) > 1 {
			r.Mistakes[key] = unknownMethod.In(r.lang)
		}
	}
}

var noGaussianSheets = text.T{
	EN: "Exercises are not drawn in Z[i]. Choose another ring.",
	FR: "Les exercices ne sont pas tirés dans Z[i]. Choisissez un autre anneau.",
}

func (r *Request) readRing() {
	if typed := r.typed(lesson.RingKey); typed != "" && r.Lesson.Rings {
		var err error
		if r.Ring, err = parse.Ring(typed); r.misread(lesson.RingKey, err) {
			r.Ring = parse.RingName{Polynomial: true}
		} else if r.Ring.Gaussian {
			r.Ring, r.Mistakes[lesson.RingKey] = parse.RingName{}, noGaussianSheets.In(r.lang)
		}
	}
}

func (r *Request) misread(key string, err error) bool {
	cause, failed := errors.AsType[*parse.Error](err)
	if failed {
		r.Mistakes[key] = inputerror.Explain(cause, r.typed(key), r.lang)
	}
	return failed
}

func (r *Request) number(key string, least, most int) int {
	x, _, err := parse.Integer(r.typed(key), nil)
	if r.misread(key, err) {
		return least
	}
	if !x.IsInt64() || x.Int64() < int64(least) || x.Int64() > int64(most) {
		r.Mistakes[key] = outOfRange.With(r.lang, r.lang.Count(least), r.lang.Count(most))
		return least
	}
	return int(x.Int64())
}

// words returns a user's text on one line, without the characters that XML cannot hold.
func (r *Request) words(key string, longest int) string {
	if utf8.RuneCountInString(r.typed(key)) > longest {
		r.Mistakes[key] = tooLong.With(r.lang, r.lang.Count(longest))
	}
	return strings.Map(func(c rune) rune {
		if unicode.IsControl(c) || c == 0xfffe || c == 0xffff {
			return ' '
		}
		return c
	}, r.typed(key))
}
