// Package catalog lists the lessons in the order of the course.
package catalog

import (
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lessons/bezout"
	"ardoise/app/internal/lessons/crt"
	"ardoise/app/internal/lessons/division"
	"ardoise/app/internal/lessons/euclid"
	"ardoise/app/internal/lessons/fibonacci"
	"ardoise/app/internal/lessons/fraction"
	"ardoise/app/internal/lessons/inverse"
	"ardoise/app/internal/lessons/karatsuba"
	"ardoise/app/internal/lessons/matrix"
	"ardoise/app/internal/lessons/modular"
	"ardoise/app/internal/lessons/power"
	"ardoise/app/internal/text"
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
		[]*lesson.Lesson{modular.Lesson, inverse.Lesson, crt.Lesson},
	},
	{
		text.T{EN: "Computing fast", FR: "Calculer vite"},
		[]*lesson.Lesson{power.Lesson, fibonacci.Lesson, karatsuba.Lesson},
	},
}

// Lessons returns every lesson.
func Lessons() []*lesson.Lesson {
	var all []*lesson.Lesson
	for _, chapter := range Chapters {
		all = append(all, chapter.Lessons...)
	}
	return all
}
