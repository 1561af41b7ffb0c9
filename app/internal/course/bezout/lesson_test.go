package bezout

import (
	"strings"
	"testing"

	"ardoise/app/internal/lesson/lessontest"
	"ardoise/app/internal/notation/text"
)

func TestKnownValues(t *testing.T) {
	for fragment, results := range map[string]string{
		"a=87&b=24":                   "gcd=3 u=-3 v=11",
		"a=13&b=21":                   "gcd=1 u=-8 v=5",
		"a=2926&b=2046":               "gcd=22 u=7 v=-10",
		"a=26&b=7":                    "gcd=1 u=3 v=-11",
		"a=212&b=31":                  "gcd=1 u=6 v=-41",
		"a=-212&b=31":                 "gcd=1 u=-6 v=-41",
		"a=7&b=-1":                    "gcd=1 u=0 v=-1",
		"a=6&b=0":                     "gcd=6 u=1 v=0",
		"a=0&b=-6":                    "gcd=6 u=0 v=-1",
		"a=0&b=0":                     "gcd=0 u=0 v=0",
		"a=87&b=24&c=12":              "x=-12 y=44",
		"a=87&b=24&c=10":              "gcd=3 x=none y=none",
		"a=0&b=0&c=0":                 "x=0 y=0",
		"a=0&b=0&c=5":                 "x=none y=none",
		"a=X^4-1&b=X^3+2X^2-X-2":      "gcd=-1,0,1 u=1/5 v=2/5,-1/5",
		"a=X^2-0.01&b=X-0.1":          "gcd=-1/10,1 u=0 v=1",
		"a=2X^3-3X+1&b=0&ring=F5":     "gcd=3,1,0,1 u=3 v=0",
		"a=X^2+1&b=X&c=X+2":           "gcd=1 x=2,1 y=0,-2,-1",
		"a=X^2-1&b=X^2+X&c=X&ring=F7": "gcd=1,1 x=none",
		"a=2&b=3&ring=Q":              "gcd=1 u=0 v=1/3",
		"a=11+3i&b=1+8i&ring=Zi":      "gcd=2,1",
		"a=7&b=9&c=100&natural=1":     "count=2",
		"a=7&b=9&c=47&natural=1":      "count=0",
		"a=6&b=9&c=100&natural=1":     "count=0 x=none",
		"a=7&b=-9&c=100&natural=1":    "count=infinite",
		"a=0&b=-5&c=10&natural=1":     "count=0",
		"a=0&b=0&c=0&natural=1":       "count=infinite",
		"a=1&b=1&c=10^20&natural=1":   "count=100000000000000000001",
		"a=0&b=0&ring=Q":              "gcd=0 u=0 v=0",
	} {
		for _, method := range Lesson.Methods {
			lessontest.Expect(t, Lesson, fragment+"&method="+method.Name, results)
		}
	}
}

func TestExamplesAgreeAcrossMethods(t *testing.T) {
	for _, example := range Lesson.Examples {
		keys := example.Keys
		want := lessontest.Results(lessontest.Solve(t, Lesson, keys))
		for _, method := range Lesson.Methods {
			lessontest.Expect(t, Lesson, keys+"&method="+method.Name, "gcd="+want["gcd"]+" u="+want["u"]+" v="+want["v"])
		}
	}
}

func TestOffered(t *testing.T) { lessontest.Offered(t, Lesson) }

func TestRefusals(t *testing.T) {
	lessontest.Refused(t, Lesson, "a=X^10001&b=X+1", "a", "10,000")
	for _, letters := range []string{"u", "u,u", "uv", "u,$", "é,v", "u,v,w"} {
		lessontest.Refused(t, Lesson, "a=87&b=24&letters="+letters, "letters", "different letter")
	}
	lessontest.Refused(t, Lesson, "a=87&b=24&c=X&ring=Z", "c", "X")
}

func TestAHighDegree(t *testing.T) {
	lessontest.Expect(t, Lesson, "a=X^10000-1&b=X^9999-1", "gcd=-1,1 u=1 v=0,-1")
}

func TestTheStudentsLetters(t *testing.T) {
	for fragment, want := range map[string]string{
		"a=26&b=7&c=1&letters=u,v": "u = 3 + 7k",
		"a=26&b=7&letters=p,s":     "with p = 3 and s = −11",
		"a=26&b=7&c=1&letters=a,b": "Your (a, b) is written (x, y)",
	} {
		if got := lessontest.Transcript(lessontest.Solve(t, Lesson, fragment), text.EN); !strings.Contains(got, want) {
			t.Errorf("%s does not say %q:\n%s", fragment, want, got)
		}
	}
}

func TestTranscripts(t *testing.T) {
	lessontest.Golden(t, Lesson, "natural", "a=7&b=9&c=100&natural=1&letters=u,v", text.FR)
	lessontest.Golden(t, Lesson, "table", "a=87&b=24&c=12", text.EN)
	lessontest.Golden(t, Lesson, "zero", "a=0&b=-5&c=10&method=back", text.FR)
	lessontest.Golden(t, Lesson, "back", "a=-26&b=7&method=back", text.FR)
	lessontest.Golden(t, Lesson, "recursive", "a=X^4-1&b=X^3+2X^2-X-2&c=X&method=recursive", text.EN)
}
