package bezout

import (
	"testing"

	"ardoise/app/internal/course/shared/pairs/pairstest"
	"ardoise/app/internal/lesson/family/familytest"
)

func TestExercisesMeetTheirCriteria(t *testing.T) {
	familytest.MeetsCriteria(t, Lesson, pairstest.Pair)
}

func TestExercisesRunShortOnlyWhenTheyMust(t *testing.T) {
	familytest.Gives(t, Lesson, "ring=Q&count=1&divisions=5&degree=3", "only 0 problems: relax divisions or degree")
}
