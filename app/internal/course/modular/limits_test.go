package modular

import (
	"testing"

	"ardoise/app/internal/lesson/lessontest"
)

func TestACoefficientPastTheLimitIsRefused(t *testing.T) {
	for _, keys := range []string{
		"a=(X+1)^39+X^7&m=(X-2)^40+1",
		"a=(X+1)^1024&m=10^300X^30+(X+1)^29",
		"op=mul&a=(X+1)^50&b=(X+2)^50&m=10^300X^51+(X+1)^50",
	} {
		lessontest.Refused(t, Lesson, keys, "a", "A coefficient")
	}
}
