package modular

import (
	"testing"

	"ardoise/app/internal/lesson/lessontest"
)

func TestSlipsAreNamed(t *testing.T) {
	for _, c := range []struct{ fragment, answers, want, words string }{
		{"a=5&b=9&m=12&op=sub", "raw=14", "wrong added", ""},
		{"a=5&b=9&m=12&op=sub", "value=4", "wrong sign", ""},
		{"a=9&b=7&m=12&op=add", "raw=4", "right", "already reduced it modulo 12: before that, 9 + 7 = 16"},
		{"a=9&b=7&m=12&op=add", "raw=4; value=4", "right", ""},
		{"e=3^10+1&m=7&op=expression", "t:1=6", "wrong exponent-reduced", ""},
		{"e=3^10+1&m=7&op=expression", "t:1=6; value=0", "follows", ""},
		{"a=7&m=26", "value=-11", "right unreduced", ""},
		{"a=X+1&m=X^2+1", "value=1-X", "wrong not-monic", ""},
		{"a=X+1&b=X&m=X^2+1&op=mul", "value=X^2+X", "right unreduced", "remainder"},
	} {
		lessontest.Marked(t, Lesson, c.fragment, c.answers, c.want, c.words)
	}
}

func TestExercises(t *testing.T) {
	lessontest.SolvableWhenSmall(t, Lesson, "a=%[1]s&b=%[1]s&e=2*(%[1]s)^3&m=%[2]s")
	lessontest.Discreet(t, Lesson, "a=546372819&m=918273647", "e=12345^67*89+1&m=9876543&op=expression")
	lessontest.Alike(t, Lesson, "e=3^44+12^33&m=7&op=expression")
}
