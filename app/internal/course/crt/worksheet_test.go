package crt

import (
	"testing"

	"ardoise/app/internal/lesson/family/familytest"
)

func TestExercisesMeetTheirCriteria(t *testing.T) {
	familytest.MeetsCriteria(t, Lesson, func(p familytest.Problem) {
		p.Has("congruences", len(p.List("r")))
		moduli := p.List("m")
		for i, m := range moduli {
			p.HasSize(m)
			for _, other := range moduli[:i] {
				gcd, _ := p.Euclid(m, other)
				p.Require(p.Ring.Size(gcd) == 1, "the moduli are not coprime")
			}
		}
	})
}

func TestExercisesRunShortOnlyWhenTheyMust(t *testing.T) {
	familytest.Gives(t, Lesson, "count=1&congruences=5&digits=1", "only 0 problems: relax congruences or digits")
	familytest.Gives(t, Lesson, "ring=F2&count=1&congruences=5&degree=3", "only 0 problems: relax congruences or degree")
	familytest.Gives(t, Lesson, "ring=F2&count=200&congruences=6", "")
}
