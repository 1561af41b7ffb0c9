package crt

import (
	"testing"

	"ardoise/app/internal/lesson/lessontest"
)

func TestSlipsAreNamed(t *testing.T) {
	for _, c := range []struct{ fragment, answers, want, words string }{
		{"r=2;3;2&m=3;5;7", "u:2=-3; v:2=2; e:2=10; f:2=-9; s:2=-7; m:2=15; x:2=8", "right", ""},
		{"r=2;3;2&m=3;5;7", "s:2=-3", "wrong uv-swapped", ""},
		{"a=2;6&r=1;4&m=5;8", "x:1=8", "right unreduced", ""},
		{"a=2;6&r=1;4&m=5;8", "r:2=1", "wrong other", "remainders 6 and 4"},
		{"r=3;5&m=4;6", "m:2=24", "wrong not-lcm", ""},
		{"r=1;2&m=4;6", "x:2=none", "right", ""},
	} {
		lessontest.Marked(t, Lesson, c.fragment, c.answers, c.want, c.words)
	}
}

func TestExercises(t *testing.T) {
	lessontest.SolvableWhenSmall(t, Lesson, "r=%s&m=%s", "r=%s;1&m=%s;6", "a=%s&r=%s&m=6", "a=2;%s&r=8;2&m=%s;4")
	lessontest.Discreet(t, Lesson, "r=12;34;56&m=101;103;107", "a=1234&r=77&m=1000003")
	lessontest.Alike(t, Lesson, "r=1;2&m=4;6", "r=3;5&m=4;6")
}
