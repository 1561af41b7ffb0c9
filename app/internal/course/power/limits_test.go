package power

import (
	"testing"

	"ardoise/app/internal/lesson/lessontest"
)

func TestACoefficientPastTheLimitIsRefused(t *testing.T) {
	for _, keys := range []string{
		"a=X&n=10^9&m=X^16-X-1",
		"a=X/2&n=10^6&m=X^10+(X+1)^5",
		"a=X&n=10^2000&m=(X-1)^8",
		"a=X^2+X/10^1000+1&n=500",
		"a=X^2+10^1000X+1&n=512",
	} {
		lessontest.Refused(t, Lesson, keys, "a", "A coefficient")
	}
}

func TestCoefficientsWithinTheLimitAreSolved(t *testing.T) {
	for _, keys := range []string{
		"a=X&n=47000&m=X^2-X-1",           // F(47000) has 9,823 digits
		"a=X&n=10^200&m=(X-1)^3(X^2+X+1)", // about n², so 400 digits
		"a=X+1&n=10^20&m=(X+1)^40",        // zero, after forty powers that grow
	} {
		lessontest.Solve(t, Lesson, keys)
	}
}
