// Package course lists the lessons in the order of the course.
package course

import (
	"ardoise/app/internal/course/bezout"
	"ardoise/app/internal/course/congruence"
	"ardoise/app/internal/course/crt"
	"ardoise/app/internal/course/division"
	"ardoise/app/internal/course/euclid"
	"ardoise/app/internal/course/factor"
	"ardoise/app/internal/course/fibonacci"
	"ardoise/app/internal/course/fraction"
	"ardoise/app/internal/course/inverse"
	"ardoise/app/internal/course/karatsuba"
	"ardoise/app/internal/course/matrix"
	"ardoise/app/internal/course/modular"
	"ardoise/app/internal/course/order"
	"ardoise/app/internal/course/power"
	"ardoise/app/internal/course/rsa"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

// A Chapter is lessons that go together.
type Chapter struct {
	Title   text.T
	Lessons []*lesson.Lesson
}

// Chapters is the course.
var Chapters = []Chapter{
	{
		text.T{EN: "Division and the gcd", FR: "Division euclidienne et pgcd"},
		[]*lesson.Lesson{division.Lesson, euclid.Lesson, bezout.Lesson, matrix.Lesson, fraction.Lesson},
	},
	{
		text.T{EN: "Modular arithmetic", FR: "Arithmétique modulaire"},
		[]*lesson.Lesson{modular.Lesson, inverse.Lesson, congruence.Lesson, crt.Lesson, order.Lesson},
	},
	{
		text.T{EN: "Computing fast", FR: "Calculer vite"},
		[]*lesson.Lesson{power.Lesson, fibonacci.Lesson, karatsuba.Lesson},
	},
	{
		text.T{EN: "Primes and RSA", FR: "Nombres premiers et RSA"},
		[]*lesson.Lesson{factor.Lesson, rsa.Lesson},
	},
}

// Central is the four lessons that the course is built around.
var Central = []*lesson.Lesson{euclid.Lesson, matrix.Lesson, inverse.Lesson, karatsuba.Lesson}

func init() {
	for _, l := range Lessons() {
		l.Offer()
	}
}

// Lessons returns every lesson.
func Lessons() []*lesson.Lesson {
	var all []*lesson.Lesson
	for _, chapter := range Chapters {
		all = append(all, chapter.Lessons...)
	}
	return all
}
