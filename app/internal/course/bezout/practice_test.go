package bezout

import (
	"testing"

	"ardoise/app/internal/lesson/lessontest"
	"ardoise/app/internal/lesson/work"
)

func TestSlipsAreNamed(t *testing.T) {
	for _, c := range []struct{ fragment, answers, want, words string }{
		{"a=87&b=24", "y:2=3", "wrong added", "0 + 3 × 1"},
		{"a=87&b=24", "y:3=10", "wrong previous-quotient", "1 − 3 × (−3)"},
		{"a=87&b=24", "y:4=7", "wrong rows-swapped", ""},
		{"a=87&b=24", "x:4=-7", "wrong uv-swapped", ""},
		{"a=87&b=24", "y:3=5", "wrong other", "not 9"},
		{"a=87&b=24", "y:2=3; x:3=-1; y:3=-2", "follows", ""},
		{"a=87&b=24", "u=11", "wrong uv-swapped", ""},
		{"a=87&b=24", "u=8", "wrong wrong-row", ""},
		{"a=87&b=24", "u=5", "right", ""},
		{"a=87&b=24", "u=5; v=-18", "right", ""},
		{"a=87&b=24", "u=5; v=11", "wrong other", "87 × 5 + 24 × 11 = 699, not 3"},
		{"a=87&b=24", "v=-18", "wrong other", "not 3"},
		{"a=87&b=24&c=6", "x=2; y=-7", "right", ""},
		{"a=87&b=24&c=7", "x=none", "right", ""},
		{"a=87&b=24&method=back", "v:2=0", "wrong added", ""},
		{"a=87&b=24&method=recursive", "u:0=11", "wrong uv-swapped", ""},
		{"a=7&b=9&c=100&natural=1", "count=1", "wrong end-left-out", "Both ends"},
		{"a=-87&b=24", "u=-3", "wrong sign", ""},
		{"a=X^4-1&b=X^3+2X^2-X-2&ring=Q", "u=1", "wrong not-monic", "leading coefficient"},
		{"a=X^4-1&b=X^3+2X^2-X-2&ring=Q", "u=X + 11/5; v=-X^2 - X/5 - 3/5", "right", ""},
	} {
		lessontest.Marked(t, Lesson, c.fragment, c.answers, c.want, c.words)
	}
}

func TestExercises(t *testing.T) {
	lessontest.SolvableWhenSmall(t, Lesson, "a=%s&b=%s", "a=%s&b=%s&c=6", "a=%s&b=%s&c=0", "a=%s&b=%s&c=6&natural=1")
	lessontest.Discreet(t, Lesson, "a=918273645&b=546372819", "a=918273645&b=546372819&method=back", "a=918273645&b=546372819&method=recursive")
	lessontest.Alike(t, Lesson, "a=-212&b=31&c=5")
	lessontest.TooLong(t, Lesson, "a=X^3-1&b=X^2+2&ring=F170141183460469231731687303715884105727&method=back")
}

func TestPairInEitherOrder(t *testing.T) {
	a := lessontest.Practise(t, Lesson, "a=87&b=24")
	lessontest.Fill(t, a, "v=-18; u=5")
	if u, v := a.Mark(a.Cell("u")), a.Mark(a.Cell("v")); u.Verdict != work.Right || v.Verdict != work.Right || len(a.Summary().Slips) > 0 {
		t.Errorf("u is %s and v is %s, with the slips %v", u.Verdict, v.Verdict, a.Summary().Slips)
	}
}
