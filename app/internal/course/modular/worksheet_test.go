package modular

import (
	"testing"

	"ardoise/app/internal/course/shared/pairs/pairstest"
	"ardoise/app/internal/lesson/family/familytest"
)

func TestExercisesMeetTheirCriteria(t *testing.T) {
	familytest.MeetsCriteria(t, Lesson, func(p familytest.Problem) {
		switch p.Method.Name {
		case "inv":
			pairstest.Unit(p, "a")
		case "div":
			pairstest.Unit(p, "b")
		default:
			p.HasSize(p.Value("m"))
		}
	})
}
