package power

import (
	"testing"

	"ardoise/app/internal/lesson/lessontest"
)

func TestSlipsAreNamed(t *testing.T) {
	for _, c := range []struct{ fragment, answers, want, words string }{
		{"a=3&n=13&m=100", "s:2=6", "wrong doubled", ""},
		{"a=3&n=13&m=100", "p:2=9", "wrong bit-misread", ""},
		{"a=3&n=13&m=100", "p:3=729", "right unreduced", "between 0 and 99"},
		{"a=3&n=13&m=100&method=iterative", "b:1=1", "wrong bit-misread", "from the right"},
		{"a=3&n=13&m=100&method=iterative", "b:1=1; s:1=9; r:1=27", "follows", ""},
		{"a=3&n=-2&m=7", "inverse=3", "wrong not-inverted", ""},
	} {
		lessontest.Marked(t, Lesson, c.fragment, c.answers, c.want, c.words)
	}
}

func TestExercises(t *testing.T) {
	lessontest.SolvableWhenSmall(t, Lesson, "a=%s&m=%s&n=0", "a=%s&m=%s&n=1", "a=%s&m=%s&n=-5", "a=%s&n=6&unused=%s")
	lessontest.Discreet(t, Lesson, "a=4321&n=45&m=98765")
	lessontest.Alike(t, Lesson, "a=3&n=-2&m=7", "a=3&n=13")
	lessontest.TooLong(t, Lesson, "a=3&n=100", "a=3&n=9999&m=7&method=naive")
}
