package matrix

import (
	"testing"

	"ardoise/app/internal/lesson/lessontest"
)

func TestSlipsAreNamed(t *testing.T) {
	for _, c := range []struct{ fragment, answers, want, words string }{
		// M₂ = [[1, −1], [−1, 2]] and q₃ = 4: M₂A₃ = [[−1, 5], [2, −9]], whereas A₃M₂ = [[−1, 2], [5, −9]].
		{"a=931&b=513", "m12:3=5", "wrong matrix-order", "on the left"},
		{"a=931&b=513", "m21:3=2", "wrong matrix-order", ""},
		{"a=931&b=513", "m22:3=7", "wrong added", ""},
		{"a=931&b=513", "m12:3=-9", "wrong rows-swapped", ""},
		{"a=931&b=513", "m22:1=1", "wrong sign", ""},
	} {
		lessontest.Marked(t, Lesson, c.fragment, c.answers, c.want, c.words)
	}
}

func TestExercises(t *testing.T) {
	lessontest.SolvableWhenSmall(t, Lesson, "a=%s&b=%s")
	lessontest.Discreet(t, Lesson, "a=987654&b=123457")
	lessontest.TooLong(t, Lesson, "a=F(60)&b=F(59)")
}
