package fibonacci

import (
	"testing"

	"ardoise/app/internal/lesson/lessontest"
)

func TestSlipsAreNamed(t *testing.T) {
	// M² has the rows (1, 1), (1, 2), and M⁴ the rows (2, 3), (3, 5). φ² = (3 + √5)/2, and φ⁴ = (7 + 3√5)/2.
	for _, c := range []struct{ fragment, answers, want string }{
		{"n=4", "a:3=2; b:3=3; c:3=5; fibonacci=3", "right"},
		{"n=4", "b:3=1", "wrong entries-squared"},
		{"n=4", "fibonacci=5", "wrong wrong-entry"},
		{"n=4", "b:3=4; fibonacci=4", "follows"},
		{"n=4&u0=2&u1=1", "fibonacci=7", "right"},
		{"n=4&u0=2&u1=1", "fibonacci=11", "wrong wrong-row"},
		{"n=4&method=binet", "p:3=14", "wrong denominator-lost"},
		{"n=4&method=binet&u0=2&u1=1", "p=15; q=7", "right"},
		{"n=4&method=iterative&u0=2&u1=1", "f:2=3; f:3=4; f:4=7", "right"},
		{"n=4&method=iterative&u0=2&u1=1", "f:4=8", "wrong term-twice"},
		{"n=4&method=memo", "p:3=2; p:2=3; p:1=5", "follows"},
		{"n=4&method=naive", "p:3=2; p:2=3; p:1=4", "follows"},
	} {
		lessontest.Marked(t, Lesson, c.fragment, c.answers, c.want, "")
	}
}

func TestExercises(t *testing.T) {
	for _, method := range Lesson.Methods {
		for _, inputs := range []string{"n=0", "n=1&u0=3", "n=2", "n=7", "n=6&u0=-4&u1=3"} {
			lessontest.Solvable(t, Lesson, inputs+"&method="+method.Name)
		}
		lessontest.Discreet(t, Lesson, "n=7&u0=1234&u1=5678&method="+method.Name)
		lessontest.Alike(t, Lesson, "n=5&method="+method.Name)
	}
	lessontest.TooLong(t, Lesson, "n=40&method=naive")
	lessontest.TooLong(t, Lesson, "n=100000&method=memo")
	lessontest.TooLong(t, Lesson, "n=10^6")
}
