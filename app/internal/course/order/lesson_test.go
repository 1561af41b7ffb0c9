package order

import (
	"fmt"
	"math/big"
	"testing"

	"ardoise/app/internal/lesson/lessontest"
	"ardoise/app/internal/notation/text"
)

func TestKnownValues(t *testing.T) {
	for fragment, results := range map[string]string{
		"a=3&m=13":              "order=3",
		"a=5&m=101":             "order=25",
		"a=2&m=12&n=100":        "order=none power=4",
		"a=3&m=100&n=3^3^3":     "order=20 power=87",
		"a=3&m=13&n=10^100 + 1": "power=9",
		"a=3&m=13&n=(-2)^2":     "power=3",
		"a=3&m=13&n=-1":         "power=9",
		"a=2&m=12&n=-1":         "power=none",
		"a=2&m=2^30&n=2^2^2":    "order=none power=65536",
		"a=2&m=404&n=102":       "order=none power=4",
		"a=0&m=5&n=0":           "power=1",
	} {
		lessontest.Expect(t, Lesson, fragment, results)
	}
}

func TestSmallTowersAgainstTheirValues(t *testing.T) {
	for _, m := range []int64{1, 2, 8, 9, 20, 24} {
		for a := int64(-1); a <= 4; a++ {
			for _, n := range [][3]int64{{0, 0, 1}, {1, 5, 2}, {2, 1, 1}, {2, 2, 3}, {3, 2, 2}} {
				power := func(x int64, e, m *big.Int) *big.Int { return new(big.Int).Exp(big.NewInt(x), e, m) }
				want := power(a+m, power(n[0], power(n[1], big.NewInt(n[2]), nil), nil), big.NewInt(m))
				fragment := fmt.Sprintf("a=%d&m=%d&n=%d^%d^%d", a, m, n[0], n[1], n[2])
				lessontest.Expect(t, Lesson, fragment, "power="+want.String())
				lessontest.Solvable(t, Lesson, fragment)
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	lessontest.Refused(t, Lesson, "a=3&m=0", "m", "positive")
	lessontest.Refused(t, Lesson, "a=3&m=10^100", "m", "100 digits")
	lessontest.Refused(t, Lesson, "a=3&m=(2^31-1)(2^61-1)&n=5", "m", "prime factors")
	lessontest.Refused(t, Lesson, "a=3&m=7&n=2^2^2^2^2^2^2^2^2^2^2", "n", "10 floors")
	lessontest.Refused(t, Lesson, "a=3&m=7&n=9^9^9 + 1", "n", "digits")
}

func TestTranscripts(t *testing.T) {
	lessontest.Golden(t, Lesson, "unit", "a=16&m=13&n=100", text.EN)
	lessontest.Golden(t, Lesson, "tail", "a=2&m=12&n=100", text.FR)
	lessontest.Golden(t, Lesson, "long", "a=18&m=724", text.EN)
	lessontest.Golden(t, Lesson, "tower", "a=5&m=97&n=2^3^4", text.FR)
}

func TestSlipsAreNamed(t *testing.T) {
	for _, c := range []struct{ fragment, answers, want, words string }{
		{"a=3&m=13&n=100", "u:2=6", "wrong base-added", ""},
		{"a=3&m=13&n=100", "u:3=27", "right unreduced", ""},
		{"a=3&m=13&n=100", "length=12", "wrong order-multiple", "sooner"},
		{"a=3&m=13&n=101", "r=10", "wrong exponent-modulus", ""},
		{"a=3&m=13&n=100", "r=2; power=9", "follows", ""},
		{"a=2&m=12&n=100", "r=0", "wrong tail-forgotten", ""},
	} {
		lessontest.Marked(t, Lesson, c.fragment, c.answers, c.want, c.words)
	}
}

func TestExercises(t *testing.T) {
	lessontest.SolvableWhenSmall(t, Lesson, "a=%s&m=%s", "a=%s&m=12&n=%s")
	lessontest.Discreet(t, Lesson, "a=12345&m=12345^3-1&n=101")
	lessontest.Alike(t, Lesson, "a=3&m=13", "a=2&m=12&n=100", "a=5&m=101")
}
