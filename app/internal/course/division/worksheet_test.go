package division

import (
	"testing"

	"ardoise/app/internal/lesson/family/familytest"
)

func TestExercisesMeetTheirCriteria(t *testing.T) {
	familytest.MeetsCriteria(t, Lesson, func(p familytest.Problem) {
		p.HasSize(p.Value("a"))
		p.Has("divisor", p.Size(p.Value("b")))
	})
}

func TestExercisesRunShortOnlyWhenTheyMust(t *testing.T) {
	familytest.Gives(t, Lesson, "count=1&digits=2&divisor=3", "only 0 problems: relax digits or divisor")
}
