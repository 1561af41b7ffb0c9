package euclid

import (
	"testing"

	"ardoise/app/internal/lesson/lessontest"
)

func TestACoefficientPastTheLimitIsRefused(t *testing.T) {
	lessontest.Refused(t, Lesson, "a=(X+1)^40+X^7&b=(X-2)^39+1", "a", "A coefficient")
}

func TestCoefficientsWithinTheLimitAreSolved(t *testing.T) {
	lessontest.Solve(t, Lesson, "a=(X+10^200)^40&b=(X+10^200)^39(X+1)") // two divisions
}
