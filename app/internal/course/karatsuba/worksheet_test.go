package karatsuba

import (
	"testing"

	"ardoise/app/internal/lesson/family/familytest"
)

func TestExercisesMeetTheirCriteria(t *testing.T) {
	familytest.MeetsCriteria(t, Lesson, func(p familytest.Problem) {
		p.HasSize(p.Value("a"))
		p.HasSize(p.Value("b"))
	})
}

func TestExercisesRunShortOnlyWhenTheyMust(t *testing.T) {
	familytest.Gives(t, Lesson, "count=37&digits=1", "only 36 problems: relax digits") // 2 ≤ b ≤ a ≤ 9
}
