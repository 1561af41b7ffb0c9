package division

import (
	"testing"

	"ardoise/app/internal/lesson/lessontest"
	"ardoise/app/internal/notation/text"
)

const overQ = "a=X^3 - 1/2 X^2 + 3/2 X - 1&b=2X + 5"

func TestKnownValues(t *testing.T) {
	for fragment, results := range map[string]string{
		"a=87&b=24":                             "quotient=3 remainder=15",
		"a=-87&b=24":                            "quotient=-4 remainder=9",
		"a=87&b=-24":                            "quotient=-3 remainder=15",
		"a=-87&b=-24":                           "quotient=4 remainder=9",
		"a=0&b=5":                               "quotient=0 remainder=0",
		"a=-1&b=10^50":                          "quotient=-1",
		"a=1000003&b=97":                        "quotient=10309 remainder=30",
		"a=10^9999&b=7":                         "remainder=6",
		overQ:                                   "quotient=9/2,-3/2,1/2 remainder=-47/2",
		"a=X^3+2X+5&b=3X+1&ring=F7":             "quotient=2,3,5 remainder=3",
		"a=3X+1&b=2":                            "quotient=1/2,3/2 remainder=0",
		"a=X&b=X^2+1":                           "quotient=0 remainder=0,1",
		"a=X^2026&b=X^2+X+1":                    "remainder=0,1",
		"a=X^10000&b=X-1&ring=F7":               "remainder=1",
		"a=27-23i&b=8+i":                        "quotient=3,-3 remainder=0,-2",
		"a=1+i&b=2":                             "quotient=0,0 remainder=1,1",
		"a=2+X&b=1-X+X^2&n=3&method=increasing": "quotient=2,3,1,-2 remainder=-3,2",
		"a=1&b=1-X-X^2&n=6&method=increasing":   "quotient=1,1,2,3,5,8,13 remainder=21,13",
		"a=X^5&b=2&n=1&method=increasing":       "quotient=0 remainder=0,0,0,1",
		"a=0&b=X":                               "quotient=0 remainder=0",
		"a=X^1024&b=X-1":                        "remainder=1",
		"a=(X+1)^1024&b=X^512&ring=F2":          "remainder=1",
		"a=(X+1)^60&b=(X+1)^30&ring=F7":         "remainder=0",
	} {
		lessontest.Expect(t, Lesson, fragment, results)
	}
	lessontest.Offered(t, Lesson)
}

func TestRefusals(t *testing.T) {
	lessontest.Refused(t, Lesson, "a=5&b=0", "b", "divide by 0")
	lessontest.Refused(t, Lesson, "a=X&b=7X&ring=F7", "b", "divide by 0")
	lessontest.Refused(t, Lesson, "a=X^1024&b=X-10^100", "a", "10,000 digits")
	lessontest.Refused(t, Lesson, "a=(X+3)^10000&b=(X+5)^5000&ring=F65537", "a", "too long")
	lessontest.Refused(t, Lesson, "a=1&b=X&method=increasing", "b", "constant term")
	lessontest.Refused(t, Lesson, "a=1&b=1-X&n=-1&method=increasing", "n", "from 0 to")
	lessontest.Refused(t, Lesson, "a=1&b=2&ring=Z&method=increasing", "method", "only for polynomials")
}

func TestTranscripts(t *testing.T) {
	lessontest.Golden(t, Lesson, "integers", "a=-1234&b=-7", text.EN)
	lessontest.Golden(t, Lesson, "potence", overQ, text.FR)
	lessontest.Golden(t, Lesson, "bracket", "a=X^3+2X+5&b=3X+1&ring=F7", text.EN)
	lessontest.Golden(t, Lesson, "increasing", "a=2+X&b=1-X+X^2&n=3&method=increasing", text.FR)
	lessontest.Golden(t, Lesson, "gaussian", "a=27-23i&b=8+i", text.EN)
}
