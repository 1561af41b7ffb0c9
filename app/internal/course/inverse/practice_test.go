package inverse

import (
	"testing"

	"ardoise/app/internal/lesson/lessontest"
	"ardoise/app/internal/lesson/work"
)

func TestSlipsAreNamed(t *testing.T) {
	for _, c := range []struct{ fragment, answers, want, words string }{
		{"a=7&m=26", "s:2=10", "wrong previous-quotient", "3 × 3 + 1"},
		{"a=7&m=26", "s:3=5", "wrong subtracted", ""},
		{"a=7&m=26", "s:3=10", "wrong rows-swapped", ""},
		{"a=7&m=26", "s:3=12", "wrong other", "not 26"},
		{"a=7&m=26", "s:2=5; s:3=13", "follows", ""},
		{"a=7&m=26", "inverse=11", "wrong even-rule", ""},
		{"a=7&m=26", "inverse=-11", "right unreduced", "Right, now reduce it: write x between 0 and 25"},
		{"a=7&m=26", "inverse=41", "right unreduced", "now reduce it"},
		{"a=7&m=26", "inverse=9", "wrong other", "7 × 9 ≡ 11, not 1"},
		{"a=7&m=26", "inverse=none", "wrong other", "This value does exist"},
		{"a=3&m=7", "inverse=3", "wrong previous-quotient", "Some notes misprint"},
		{"a=5&m=7", "inverse=4", "wrong odd-rule", ""},
		{"a=24&m=87", "inverse=Aucun", "right", ""},
		{"a=24&m=87", "inverse=11", "wrong other", "not 1"},
	} {
		lessontest.Marked(t, Lesson, c.fragment, c.answers, c.want, c.words)
	}
}

func TestExercises(t *testing.T) {
	lessontest.SolvableWhenSmall(t, Lesson, "a=%s&m=%s")
	lessontest.Discreet(t, Lesson, "a=546372819&m=918273647")
	lessontest.Alike(t, Lesson, "a=24&m=87")
}

// With q₄ = 3 in place of 2, the rule for even n gives x = 2 × 123 + 19 = 265, which is the modulus itself.
func TestAnUnreducedConsequenceFollows(t *testing.T) {
	a := lessontest.Practise(t, Lesson, "a=28&m=265")
	for _, c := range a.Cells {
		typed := lessontest.Typed(a, a.Expected(c))
		if c.Key == "q:4" {
			typed = "3"
		}
		if mark := lessontest.Enter(a, c, typed); c.Key == "inverse" && (typed != "265" || mark.Verdict != work.Follows) {
			t.Errorf("x = %s is %s", typed, mark.Verdict)
		}
	}
}
