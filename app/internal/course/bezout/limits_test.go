package bezout

import (
	"testing"

	"ardoise/app/internal/lesson/lessontest"
)

func TestACoefficientPastTheLimitIsRefused(t *testing.T) {
	lessontest.Refused(t, Lesson, "a=(X^2+99X+3)^20+(X+5)^38&b=(7X-10)^39+(X+1)^39", "a", "A coefficient")
}
