package fraction

import (
	"testing"

	"ardoise/app/internal/course/shared/pairs/pairstest"
	"ardoise/app/internal/lesson/family/familytest"
)

func TestExercisesMeetTheirCriteria(t *testing.T) {
	familytest.MeetsCriteria(t, Lesson, pairstest.Pair)
}
