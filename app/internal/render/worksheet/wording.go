package worksheet

import (
	"strconv"

	"ardoise/app/internal/lesson/algebra"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

var (
	inRing       = text.T{EN: "Work in $#1$.", FR: "On se place dans $#1$."}
	keyTitle     = text.T{EN: "#1: answer key", FR: "#1 : corrigé"}
	variantName  = text.T{EN: "Variant #1", FR: "Sujet #1"}
	exerciseName = text.T{EN: "Exercise #1", FR: "Exercice #1"}
	studentName  = text.T{EN: "Name:", FR: "Nom :"}
	seedName     = text.T{EN: "Ardoise, seed #1", FR: "Ardoise, graine #1"}
	workedName   = text.T{EN: "Worked solutions", FR: "Solutions détaillées"}
	cutShort     = text.T{
		EN: "The worked solutions stop here: all of them would be too much for one document. Every answer is listed above, and each exercise's link opens its solution.",
		FR: "Les solutions détaillées s'arrêtent ici : elles ne tiendraient pas toutes dans un seul document. Toutes les réponses figurent plus haut, et le lien de chaque exercice ouvre sa solution.",
	}
)

// OwnTitle is the title of a sheet of the teacher's questions, until it is given one.
var OwnTitle = text.T{EN: "Exercises", FR: "Exercices"}

// Title returns the teacher's title, or else the lesson's, as plain text.
func (s *Sheet) Title() string {
	if s.Request.Title != "" {
		return s.Request.Title
	}
	if s.Request.Own {
		return OwnTitle.In(s.Lang)
	}
	return s.Request.Lesson.Title.In(s.Lang)
}

func (s *Sheet) heading(key bool) string {
	if key {
		return keyTitle.With(s.Lang, s.Title())
	}
	return s.Title()
}

// Task says what to do in each exercise.
func (s *Sheet) Task() f.Prose {
	r := s.Request
	if r.Own { // Each question says it.
		return f.Prose{}
	}
	task := f.Say(r.Task.Instruction)
	if !r.Ring.Polynomial {
		return task
	}
	task = f.Say(inRing, algebra.NewRing(r.Ring, nil).Formula()).Then(task)
	if remark := r.Lesson.Worksheet.PolyRemark; remark != (text.T{}) {
		task = task.Then(f.Say(remark))
	}
	return task
}

// variant names a variant, from 1, unless it is the only one.
func (s *Sheet) variant(number int) string {
	if len(s.Variants) == 1 {
		return ""
	}
	return variantName.With(s.Lang, strconv.Itoa(number))
}

// Name tells an exercise from all the others.
func (s *Sheet) Name(e *Exercise) string {
	name := exerciseName.With(s.Lang, strconv.Itoa(e.Number))
	if variant := s.variant(e.Variant); variant != "" {
		return variant + " · " + name
	}
	return name
}
