package division

import (
	"testing"

	"ardoise/app/internal/lesson/lessontest"
)

func TestSlipsAreNamed(t *testing.T) {
	for _, c := range []struct{ fragment, answers, want, words string }{
		{"a=-17&b=5", "quotient=-3", "wrong off-by-one", "= −2"},
		{"a=-17&b=5", "remainder=-2", "wrong remainder-range", ""},
		{"a=X^3+2X+5&b=3X+1&ring=F7", "t:1=X^2", "wrong leading-term", ""},
		{"a=X^3+2X+5&b=3X+1&ring=F7", "t:1=12X^2", "right coefficient", "not reduced modulo 7"},
		{"a=X^3+2X+5&b=3X+1&ring=F7", "t:1=X^2/3", "right coefficient", "now reduce it"},
		{"a=X^3+2X+5&b=3X+1&ring=F7", "t:1=-2X^2", "right", ""},
		{"a=X^3+2X+5&b=3X+1&ring=F7", "r:1=5X^2+2X+5", "wrong added", "Only the first term"},
		{"a=2+X&b=1-X+X^2&method=increasing", "remainder=2X^5-3X^4", "wrong not-factored", ""},
		{"a=1&b=2-X&method=increasing", "t:1=1", "wrong leading-term", ""},
		{"a=27-23i&b=8+i", "quotient=2-3i", "wrong other", "rounded to the nearest"},
		{"a=27-23i&b=8+i", "remainder=8-i", "wrong remainder-range", "N(r) < N(8 + i)"},
	} {
		lessontest.Marked(t, Lesson, c.fragment, c.answers, c.want, c.words)
	}
}

func TestExercises(t *testing.T) {
	lessontest.SolvableWhenSmall(t, Lesson, "a=%s&b=%s")
	lessontest.Discreet(t, Lesson, "a=918273645&b=5463")
	lessontest.Alike(t, Lesson, "a=2+X&b=1-X+X^2&method=increasing", "a=27-23i&b=8+i")
	lessontest.TooLong(t, Lesson, "a=X^40&b=X+1")
}
