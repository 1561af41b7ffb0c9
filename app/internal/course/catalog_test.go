package course

import (
	"math/rand/v2"
	"strings"
	"testing"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	"ardoise/app/internal/lesson/lessontest"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/core/parse"
)

func TestEveryExampleIsSound(t *testing.T) {
	for _, l := range Lessons() {
		t.Run(l.Name, func(t *testing.T) {
			for _, example := range l.Examples {
				lessontest.Sound(t, lessontest.Solve(t, l, example.Keys))
			}
			if link.Read(l.Name, l.Examples[0].Keys).Get(lesson.RingKey) != "" {
				t.Error("the first example is not over Z")
			}
		})
	}
}

func TestRandomProblemsSuitEveryMethodAndRing(t *testing.T) {
	dice := rand.New(rand.NewPCG(1, 2))
	for _, l := range Lessons() {
		for _, ring := range []string{"Z", "Q", "F2", "F101", "Zi"} {
			name, _ := parse.Ring(ring)
			for _, method := range l.Methods {
				if !l.Offers(name) || !method.Suits(name) {
					continue
				}
				for range 3 {
					keys := l.Random(dice, algebra.NewRing(name, nil)) + "&ring=" + ring + "&" + l.KeyOfMethod() + "=" + method.Name
					lessontest.Sound(t, lessontest.Solve(t, l, keys))
				}
			}
		}
	}
}

func TestEveryLessonIsWrittenInBothLanguages(t *testing.T) {
	for _, l := range Lessons() {
		texts := []text.T{l.Title, l.Short, l.Summary}
		for _, method := range l.Methods {
			texts = append(append(texts, method.Code...), method.PolyCode...)
		}
		if len(l.Theorems) == 0 || len(l.Thumbnail().Shapes) == 0 {
			t.Errorf("%s lacks a theorem or a thumbnail", l.Name)
		}
		for _, both := range texts {
			for _, lang := range text.Langs {
				if page := html.In(lang).Text(both).String(); both.In(lang) == "" || strings.ContainsAny(page, `$\*#`) {
					t.Errorf("%s, %s: %q is empty or malformed", l.Name, lang, both.EN)
				}
			}
		}
	}
}
