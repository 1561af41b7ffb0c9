package crt

import (
	"testing"

	"ardoise/app/internal/lesson/lessontest"
)

func TestACoefficientPastTheLimitIsRefused(t *testing.T) {
	for _, keys := range []string{
		"r=1;X&m=(X+1)^40+X^7;(X-2)^39+1",
		"r=1;2;3;4;5;6&m=X-2^4000;X-3^4000;X-5^4000;X-7^4000;X-11^4000;X-13^4000",
	} {
		lessontest.Refused(t, Lesson, keys, "r", "A coefficient")
	}
}
