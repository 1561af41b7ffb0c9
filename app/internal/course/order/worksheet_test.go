package order

import (
	"testing"

	"ardoise/app/internal/lesson/family/familytest"
)

func TestExercisesMeetTheirCriteria(t *testing.T) {
	familytest.MeetsCriteria(t, Lesson, func(p familytest.Problem) {
		c := cycleOf(p.Problem)
		p.HasSize(c.M)
		p.Has("order", int(c.Length.Int64()))
		p.Require(c.Tail == 0, "is no unit")
	})
}
