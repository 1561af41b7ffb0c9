package inverse

import (
	"testing"

	"ardoise/app/internal/course/shared/pairs/pairstest"
	"ardoise/app/internal/lesson/family/familytest"
)

func TestExercisesMeetTheirCriteria(t *testing.T) {
	familytest.MeetsCriteria(t, Lesson, func(p familytest.Problem) { pairstest.Unit(p, "a") })
}

func TestExercisesRunShortOnlyWhenTheyMust(t *testing.T) {
	familytest.Gives(t, Lesson, "count=1000&divisions=1", "")
}
