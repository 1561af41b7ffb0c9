package congruence

import (
	"fmt"
	"strings"
	"testing"

	"ardoise/app/internal/lesson/lessontest"
	"ardoise/app/internal/notation/text"
)

func TestKnownValues(t *testing.T) {
	for fragment, results := range map[string]string{
		"e=8x ≡ 4&m=12":          "solutions=2,5,8,11 x=2 modulus=3",
		"e=8x + 1 = 5&m=12":      "solutions=2,5,8,11",
		"e=8x ≡ 3&m=12":          "solutions=none x=none modulus=none",
		"e=x^2 ≡ 4&m=15":         "solutions=2,7,8,13",
		"e=x^2 ≡ 3&m=7":          "solutions=none",
		"e=x^2 + x ≡ x^2&m=10^6": "solutions=0",
		"e=3(a+1) = a&m=7":       "solutions=2",
		"e=x^1000 = 0&m=10":      "solutions=0",
		"e=10^20x = 0&m=10^30":   "x=0 modulus=10000000000",
	} {
		lessontest.Expect(t, Lesson, fragment, results)
	}
}

func TestSmallModuliAgainstASearch(t *testing.T) {
	for _, m := range []int{1, 2, 6, 9} {
		for square := range 2 {
			for a := -1; a <= m+1; a++ {
				for b := -1; b <= 3; b++ {
					var want []string
					for y := range m {
						if (square*y*y+a*y+1-(2*y+b))%m == 0 {
							want = append(want, fmt.Sprint(y))
						}
					}
					if want == nil {
						want = []string{"none"}
					}
					fragment := fmt.Sprintf("e=%dy^2 + (%d)y + 1 = 2y + (%d)&m=%d", square, a, b, m)
					lessontest.Expect(t, Lesson, fragment, "solutions="+strings.Join(want, ","))
					lessontest.Solvable(t, Lesson, fragment)
				}
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	lessontest.Refused(t, Lesson, "e=3x=1&m=0", "m", "positive")
	lessontest.Refused(t, Lesson, "e=x^2=1&m=10001", "m", "10,000")
	lessontest.Refused(t, Lesson, "e=x^1001=1&m=7", "e", "1000")
	lessontest.Refused(t, Lesson, "e=x+y=1&m=7", "e", "second unknown")
	lessontest.Refused(t, Lesson, "e=x/2=1&m=7", "e", "not an integer")
}

func TestTranscripts(t *testing.T) {
	lessontest.Golden(t, Lesson, "four", "e=8x ≡ 4&m=12", text.EN)
	lessontest.Golden(t, Lesson, "one", "e=2n + 11 ≡ 5n + 1&m=26", text.FR)
	lessontest.Golden(t, Lesson, "none", "e=-4a ≡ 3&m=12", text.EN)
	lessontest.Golden(t, Lesson, "table", "e=2y^2 ≡ y + 3&m=6", text.FR)
}

func TestSlipsAreNamed(t *testing.T) {
	for _, c := range []struct{ fragment, answers, want, words string }{
		{"e=8x + 1 = 5&m=12", "b=6", "wrong added", ""},
		{"e=8x = 2&m=12", "d=2", "wrong gcd-of-sides", ""},
		{"e=8x = 4&m=12", "m:1=12", "wrong modulus-kept", ""},
		{"e=8x = 4&m=12", "x:1=6", "wrong solutions-stride", ""},
		{"e=8x = 3&m=12", "b:1=none", "right", ""},
		{"e=7x = 5&m=26", "x:0=9", "wrong not-inverted", ""},
		{"e=7x = 5&m=26", "x:0=75", "right unreduced", ""},
		{"e=7x = 5&m=26", "inverse=11; x:0=3", "follows", ""},
		{"e=x^2 = 4&m=15", "r:3=9", "wrong right-side", ""},
	} {
		lessontest.Marked(t, Lesson, c.fragment, c.answers, c.want, c.words)
	}
}

func TestExercises(t *testing.T) {
	lessontest.Discreet(t, Lesson, "e=1639118457x = 370370367&m=2754820941")
	lessontest.Alike(t, Lesson, "e=8x = 4&m=12", "e=8x = 3&m=12", "e=7x = 5&m=26", "e=x^2 = 4&m=15")
	lessontest.TooLong(t, Lesson, "e=x^2 = 4&m=500")
}
