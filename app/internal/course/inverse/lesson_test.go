package inverse

import (
	"fmt"
	"testing"

	"ardoise/app/internal/lesson/lessontest"
	"ardoise/app/internal/notation/text"
)

func TestKnownValues(t *testing.T) {
	for fragment, results := range map[string]string{
		"a=5&m=7":    "inverse=3 q=1,2,2 r=7,5,2,1 s=1,1,3,7",
		"a=3&m=7":    "inverse=5 q=2,3 r=7,3,1 s=1,2,7",
		"a=7&m=26":   "inverse=15 q=3,1,2,2 r=26,7,5,2,1 s=1,3,4,11,26",
		"a=-50&m=83": "inverse=78",
		"a=0&m=5":    "inverse=none q= r=5 s=1",
		"a=24&m=87":  "inverse=none r=87,24,15,9,6,3",
		"a=4&m=1":    "inverse=0",
	} {
		lessontest.Expect(t, Lesson, fragment, results)
	}
}

func TestSmallModuliAgainstASearch(t *testing.T) {
	for m := 1; m <= 16; m++ {
		for a := -3; a <= m+1; a++ {
			want := "none"
			for x := range m {
				if (a*x-1)%m == 0 {
					want = fmt.Sprint(x)
				}
			}
			lessontest.Expect(t, Lesson, fmt.Sprintf("a=%d&m=%d", a, m), "inverse="+want)
		}
	}
}

func TestTheModulusIsPositive(t *testing.T) {
	lessontest.Refused(t, Lesson, "a=3&m=0", "m", "positive")
	lessontest.Refused(t, Lesson, "a=3&m=-7", "m", "positive")
}

func TestTranscripts(t *testing.T) {
	lessontest.Golden(t, Lesson, "letter", "a=3&m=7&letters=d", text.FR)
	lessontest.Golden(t, Lesson, "odd", "a=5&m=7", text.EN)
	lessontest.Golden(t, Lesson, "even", "a=7&m=26", text.FR)
	lessontest.Golden(t, Lesson, "none", "a=-6&m=15", text.EN)
}
