package fraction

import (
	"testing"

	"ardoise/app/internal/lesson/lessontest"
)

func TestSlipsAreNamed(t *testing.T) {
	for _, c := range []struct{ fragment, answers, want, words string }{
		{"a=-17&b=12", "q:1=-1", "wrong off-by-one", "= −5"},
		{"a=87&b=24", "h:2=10", "wrong previous-quotient", ""},
		{"a=87&b=24", "k:3=5", "wrong other", "not −1"},
	} {
		lessontest.Marked(t, Lesson, c.fragment, c.answers, c.want, c.words)
	}
}

func TestExercises(t *testing.T) {
	lessontest.SolvableWhenSmall(t, Lesson, "a=%s&b=%s")
	lessontest.Discreet(t, Lesson, "a=918273645&b=546372819")
	lessontest.Alike(t, Lesson, "a=-17&b=12", "quotients=3;7;16")
}
