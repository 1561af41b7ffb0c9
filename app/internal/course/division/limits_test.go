package division

import (
	"testing"

	"ardoise/app/internal/lesson/lessontest"
)

func TestACoefficientPastTheLimitIsRefused(t *testing.T) {
	for _, keys := range []string{
		"a=(X+1)^1024&b=10^300X^10+(X+1)^9",
		"a=X^1024&b=(X^50+10^700)(X+1)^50",
	} {
		lessontest.Refused(t, Lesson, keys, "a", "A coefficient")
	}
}

func TestCoefficientsWithinTheLimitAreSolved(t *testing.T) {
	for _, keys := range []string{
		"a=X^1000&b=X-10^9",                                    // the remainder has 9,001 digits
		"a=(X+10^9)^1000&b=X+10^9",                             // exact, with coefficients of up to 8,992 digits
		"a=X^1000(X+10^200)^20&b=X&ring=Q",                     // the long coefficients are those of the dividend
		"a=X^1024-10^2000X^1004&b=X-10^100",                    // the dividend cancels the growth after 20 terms
		"a=X^999/3^99+X^998/5^99+X^997/7^99+X^996/11^99&b=X-1", // four denominators meet, and no more
	} {
		lessontest.Solve(t, Lesson, keys)
	}
}
