package rsa

import (
	"testing"

	"ardoise/app/internal/lesson/family/familytest"
)

func TestExercisesMeetTheirCriteria(t *testing.T) {
	familytest.MeetsCriteria(t, Lesson, func(p familytest.Problem) {
		p.HasSize(p.Value("p"))
		p.HasSize(p.Value("q"))
		p.Has("bits", p.Int("e").BitLen())
		p.Require(p.Solve() != nil, "it makes no key")
	})
}

// With one digit and e = 3, only p = 3 and q = 5 make a key, which has the messages 2 to 13.
func TestExercisesRunShortOnlyWhenTheyMust(t *testing.T) {
	familytest.Gives(t, Lesson, "count=13&digits=1&bits=2", "only 12 problems: relax digits or bits")
}
