package matrix

import (
	"testing"

	"ardoise/app/internal/course/shared/pairs/pairstest"
	"ardoise/app/internal/lesson/family/familytest"
)

func TestExercisesMeetTheirCriteria(t *testing.T) {
	familytest.MeetsCriteria(t, Lesson, pairstest.Pair)
}

func TestExercisesRunShortOnlyWhenTheyMust(t *testing.T) {
	familytest.Gives(t, Lesson, "ring=F2&count=1000&divisions=1", "")
}
