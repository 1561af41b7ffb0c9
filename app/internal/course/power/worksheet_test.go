package power

import (
	"testing"

	"ardoise/app/internal/lesson/family/familytest"
)

func TestExercisesMeetTheirCriteria(t *testing.T) {
	familytest.MeetsCriteria(t, Lesson, func(p familytest.Problem) {
		p.HasSize(p.Value("m"))
		p.Has("bits", p.Int("n").BitLen())
	})
}

func TestExercisesRunShortOnlyWhenTheyMust(t *testing.T) {
	familytest.Gives(t, Lesson, "ring=F2&count=200&degree=2", "")
}
