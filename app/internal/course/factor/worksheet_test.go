package factor

import (
	"testing"

	"ardoise/app/internal/lesson/family/familytest"
)

func TestExercisesMeetTheirCriteria(t *testing.T) {
	familytest.MeetsCriteria(t, Lesson, func(p familytest.Problem) {
		trial := newTrial(p.Problem)
		p.Has("factors", trial.Lines())
		p.HasAtMost("prime", int(trial.Line(trial.Lines()).Prime.Int64()))
	})
}

func TestExercisesRunShortOnlyWhenTheyMust(t *testing.T) {
	familytest.Gives(t, Lesson, "count=4&factors=2&prime=4", "only 3 problems: relax factors or prime") // 4, 6 and 9
}
