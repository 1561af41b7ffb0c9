package euclid

import (
	"strings"
	"testing"

	"ardoise/app/internal/lesson/lessontest"
	"ardoise/app/internal/notation/text"
)

func TestSlipsAreNamed(t *testing.T) {
	for _, c := range []struct{ fragment, answers, want, words string }{
		{"a=87&b=24", "q:1=2", "wrong off-by-one", "87 − 2 × 24 = 39"},
		{"a=87&b=24", "q:1=4", "wrong off-by-one", "= −9"},
		{"a=87&b=24", "q:1=7", "wrong other", "87 − 7 × 24 = −81"},
		{"a=87&b=24", "r:2=39", "wrong remainder-range", "too large: we need 0 ≤ r < 24"},
		{"a=87&b=24", "r:2=-9", "wrong remainder-range", "negative: we need 0 ≤ r < 24"},
		{"a=87&b=24", "r:2=159", "wrong added", "87 + 3 × 24"},
		{"a=87&b=24", "r:3=-21", "wrong previous-quotient", "24 − 3 × 15"},
		{"a=87&b=24", "r:2=14", "wrong other", "3 × 24 + 14 = 86, not 87"},
		{"a=87&b=24", "q:1=2; r:2=39", "follows", ""},
		{"a=87&b=24", "r:2=14; q:2=1", "right", ""},
		{"a=87&b=24", "r:2=14; q:2=1; r:3=10", "follows", ""},
		{"a=87&b=24", "r:2=0; q:2=5", "wrong other", "correct those first"},
		{"a=87&b=24", "q:1=(1+2)", "", ""},
		{"a=87&b=24", "gcd=0", "wrong wrong-row", "not zero"},
		{"a=87&b=24", "gcd=-3", "wrong sign", ""},
		{"a=87&b=24", "gcd=5", "wrong other", "87 ≡ 2, not 0"},
		{"a=87&b=24&method=centred", "q:1=3", "wrong off-by-one", "= 15"},
		{"a=87&b=24&method=centred", "r:2=15", "wrong remainder-range", ""},
		{"a=87&b=24&method=centred", "r:2=-33", "wrong remainder-range", "too far from zero"},
		{"a=11+3i&b=1+8i", "q:1=-i", "wrong other", "rounded to the nearest"},
		{"a=11+3i&b=1+8i", "gcd=-1+2i", "wrong not-turned", "by −i"},
		{"a=84&b=60&want=lcm", "lcm=5040", "wrong not-lcm", ""},
		{"a=84&b=60&more=18", "d:1=6; q2:1=0; r2:2=6", "follows", ""},
		{"a=24&b=87&method=binary", "u:4=84", "wrong not-halved", "87 − 3"},
		{"a=24&b=87&method=binary", "v:4=87", "wrong uv-swapped", ""},
		{"a=48&b=36&method=binary", "gcd=3", "wrong twos-forgotten", ""},
		{"a=X^4-1&b=X^3+2X^2-X-2&ring=Q", "gcd=5X^2-5", "wrong not-monic", "coefficient, 5"},
		{"a=X^4-1&b=X^3+2X^2-X-2&ring=Q", "gcd=x²−1", "right", ""},
		{"a=X^4-1&b=X^3+2X^2-X-2&ring=Q", "r:2=X^3", "wrong remainder-range", "deg"},
	} {
		lessontest.Marked(t, Lesson, c.fragment, c.answers, c.want, c.words)
	}
}

func TestExercises(t *testing.T) {
	lessontest.SolvableWhenSmall(t, Lesson, "a=%s&b=%s", "a=4&b=%s&more=%s&want=lcm")
	lessontest.Discreet(t, Lesson, "a=918273645&b=546372819", "a=918273645&b=546372819&method=binary")
	lessontest.Alike(t, Lesson, "a=89&b=55", "a=70&b=29&method=centred", "a=2^20&b=1&method=binary", "a=24&b=87", "a=11+3i&b=1+8i", "a=84&b=60&more=18&want=lcm")
	lessontest.Discreet(t, Lesson, "a=7*91827&b=5*91827&more=66&want=lcm", "a=642789&b=459135&more=66&method=binary")
	lessontest.TooLong(t, Lesson, "a=2^2048-1&b=3^1292")
}

func TestWorkingShowsTheStudentsValues(t *testing.T) {
	a := lessontest.Practise(t, Lesson, "a=87&b=24")
	lessontest.Fill(t, a, "q:1=3; r:2=14")
	const want = "87 = [q:1] × 24 + [r:2]\n24 = [q:2] × 14 + [r:3]\n14 = [q:3] × r₃ + [r:4]"
	if got := lessontest.Drawn(a, text.EN); !strings.Contains(got, want) {
		t.Errorf("got\n%s", got)
	}
}

// With r₂ = −9, the next quotient is that of 24 by −9, which is no floor.
func TestAQuotientByANegativeSlipIsNoFloor(t *testing.T) {
	a := lessontest.Practise(t, Lesson, "a=87&b=24")
	lessontest.Fill(t, a, "q:1=4; r:2=-9")
	for c := a.Cell("q:2"); a.AskHint(c); {
		if hint := lessontest.English(a.Hint(c)); strings.Contains(hint, "⌊") {
			t.Errorf("the hint is %q", hint)
		}
	}
}
