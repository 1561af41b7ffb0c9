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
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
	"ardoise/core/parse"
)

// The link's keys, beside the ring's, the method's and those of the wishes.
const (
	LessonKey   = "lesson"
	CountKey    = "count"
	VariantsKey = "variants"
	SeedKey     = "seed"
	TitleKey    = "title"
)

// Defaults stand in for keys that are missing or empty. Like the generator, they never change.
var Defaults = map[string]string{LessonKey: "euclid", CountKey: "10", VariantsKey: "1", SeedKey: "1"}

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
	outOfRange   = text.T{EN: "Type a whole number from #1 to #2.", FR: "Saisissez un entier entre #1 et #2."}
	tooLong      = text.T{EN: "Type at most #1 characters.", FR: "Saisissez au plus #1 caractères."}
	tooManyInAll = text.T{
		EN: "That makes #1 exercises in all, and the limit is #2. Ask for fewer variants or fewer exercises.",
		FR: "Cela fait #1 exercices en tout, et la limite est de #2. Demandez moins de sujets ou moins d'exercices.",
	}
)

// An Order is what a link asks for.
type Order struct {
	// Request is for the exercises of all the variants.
	family.Request
	Topic    *lesson.Lesson
	Variants int
	Title    string
	// Mistakes holds messages by key. An order that has any cannot be filled, but its Topic and Ring can be shown.
	Mistakes map[string]string

	link link.Link
	lang text.Lang
}

// Topics returns those of the lessons that have worksheets.
func Topics(lessons []*lesson.Lesson) []*lesson.Lesson {
	return slices.DeleteFunc(slices.Clone(lessons), func(l *lesson.Lesson) bool { return family.Methods(l.Name) == nil })
}

// Read returns a link's order, with its mistakes worded in lang.
func Read(l link.Link, lessons []*lesson.Lesson, lang text.Lang) *Order {
	o := &Order{Mistakes: map[string]string{}, link: l, lang: lang}
	o.readTopic(Topics(lessons))
	o.readRing()
	o.Seed, o.Title = o.words(SeedKey, longestSeed), o.words(TitleKey, longestTitle)
	o.Variants = o.number(VariantsKey, 1, mostVariants)
	if o.Count = o.Variants * o.number(CountKey, 1, mostCount); o.Count > mostInAll {
		o.Mistakes[VariantsKey] = tooManyInAll.With(lang, lang.Count(o.Count), lang.Count(mostInAll))
	}
	o.Wishes = map[string]int{}
	for _, wish := range o.Offered() {
		if o.typed(wish.Key) != "" {
			o.Wishes[wish.Key] = o.number(wish.Key, wish.Least, wish.Most)
		}
	}
	return o
}

func (o *Order) typed(key string) string {
	if typed := strings.TrimSpace(o.link.Get(key)); typed != "" {
		return typed
	}
	return Defaults[key]
}

func (o *Order) readTopic(topics []*lesson.Lesson) {
	find := func(name string) int {
		return slices.IndexFunc(topics, func(l *lesson.Lesson) bool { return l.Name == name })
	}
	i := find(o.typed(LessonKey))
	if i < 0 {
		i, o.Mistakes[LessonKey] = find(Defaults[LessonKey]), unknownLesson.In(o.lang)
	}
	o.Topic, o.Lesson = topics[i], topics[i].Name
	key, methods := o.Topic.KeyOfMethod(), family.Methods(o.Lesson)
	switch o.Method = methods[0]; {
	case slices.Contains(methods, o.typed(key)):
		o.Method = o.typed(key)
	case o.typed(key) != "" && len(o.Topic.Methods) > 1:
		o.Mistakes[key] = unknownMethod.In(o.lang)
	}
}

func (o *Order) readRing() {
	if typed := o.typed(lesson.RingKey); typed != "" && o.Topic.Rings {
		var err error
		if o.Ring, err = parse.Ring(typed); o.misread(lesson.RingKey, err) {
			o.Ring = parse.RingName{Polynomial: true}
		}
	}
}

func (o *Order) misread(key string, err error) bool {
	cause, failed := errors.AsType[*parse.Error](err)
	if failed {
		o.Mistakes[key] = inputerror.Explain(cause, o.typed(key), o.lang)
	}
	return failed
}

func (o *Order) number(key string, least, most int) int {
	x, _, err := parse.Integer(o.typed(key), nil)
	if o.misread(key, err) {
		return least
	}
	if !x.IsInt64() || x.Int64() < int64(least) || x.Int64() > int64(most) {
		o.Mistakes[key] = outOfRange.With(o.lang, o.lang.Count(least), o.lang.Count(most))
		return least
	}
	return int(x.Int64())
}

// words returns a user's text on one line, without the characters that XML cannot hold.
func (o *Order) words(key string, longest int) string {
	if utf8.RuneCountInString(o.typed(key)) > longest {
		o.Mistakes[key] = tooLong.With(o.lang, o.lang.Count(longest))
	}
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == 0xfffe || r == 0xffff {
			return ' '
		}
		return r
	}, o.typed(key))
}
