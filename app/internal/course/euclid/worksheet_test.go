package euclid

import (
	"testing"

	"ardoise/app/internal/course/shared/pairs/pairstest"
	"ardoise/app/internal/lesson/family/familytest"
)

func TestExercisesMeetTheirCriteria(t *testing.T) {
	familytest.MeetsCriteria(t, Lesson, pairstest.Pair)
}

func TestExercisesRunShortOnlyWhenTheyMust(t *testing.T) {
	familytest.Gives(t, Lesson, "count=1&divisions=10&digits=2", "only 0 problems: relax divisions or digits")            // F₁₂ = 144
	familytest.Gives(t, Lesson, "count=2&divisions=9&digits=2&quotient=50", "only 1 problems: relax divisions or digits") // (89, 55)
	familytest.Gives(t, Lesson, "count=5&divisions=3&gcd=1&quotient=2", "only 4 problems: relax divisions or gcd or quotient")
	familytest.Gives(t, Lesson, "count=1&divisions=3&gcd=100&digits=2", "only 0 problems: relax gcd or digits")
	familytest.Gives(t, Lesson, "count=1000&divisions=1", "")
	familytest.Gives(t, Lesson, "count=10&divisions=100", "")
	familytest.Gives(t, Lesson, "count=200&gcd=1&quotient=2", "")
	familytest.Gives(t, Lesson, "count=162&divisions=5&gcd=1&quotient=3", "") // all 3⁴ × 2
}
