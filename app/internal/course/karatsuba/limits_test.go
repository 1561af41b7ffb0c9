package karatsuba

import (
	"testing"

	"ardoise/app/internal/lesson/lessontest"
)

func TestACoefficientPastTheLimitIsRefused(t *testing.T) {
	lessontest.Refused(t, Lesson, "a=(X+10^90)^100&b=(X+10^90)^100", "a", "A coefficient")
}
