package congruence

import (
	"testing"

	"ardoise/app/internal/lesson/family/familytest"
)

func TestExercisesMeetTheirCriteria(t *testing.T) {
	familytest.MeetsCriteria(t, Lesson, func(p familytest.Problem) {
		e, _ := read(p.Problem)
		d, _ := p.Euclid(e.modulus, e.coefficient(1))
		_, excess := p.Ring.DivMod(e.coefficient(0), d)
		p.HasSize(e.modulus)
		p.Has("solutions", int(integer(d).Int64()))
		p.Require(p.Ring.IsZero(excess), "has no solution")
	})
}
