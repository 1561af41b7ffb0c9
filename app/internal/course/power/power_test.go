package power

import (
	"fmt"
	"math/big"
	"math/bits"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ardoise/app/internal/lesson/lessontest"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

func TestValuesByEveryMethod(t *testing.T) {
	for keys, want := range map[string]string{
		"a=3&n=13": "1594323", "a=7&n=560&m=561": "1", "a=3&n=-2&m=7": "4", "a=0&n=0": "1", "a=0&n=5": "0",
		"a=2&n=0&m=1": "0", "a=-3&n=3&m=10": "3", "a=5&n=1&m=3": "2", "a=2&n=-1&m=10": "none", "a=-2&n=-1&m=7": "3",
		"a=-2&n=3&m=": "-8", "a=5&n=-3&m=1": "0", "a=0&n=-1&m=5": "none", "n=2": "9",
		"a=X+1&n=5": "1,5,10,10,5,1", "a=X+1&n=7&ring=F7": "1,0,0,0,0,0,0,1", "a=X&n=10&m=X^2-X-1": "34,55",
		"a=X&n=15&m=X^4+X+1&ring=F2": "1", "a=X+1&n=-1&m=X^2+1": "1/2,-1/2", "a=X&n=-1&m=X^2": "none",
		"a=X&n=3&m=2": "0", "a=0&n=2&ring=Q": "0", "a=1/2&n=3&ring=Q": "1/8",
	} {
		for _, method := range Lesson.Methods {
			lessontest.Expect(t, Lesson, keys+"&method="+method.Name, "power="+want)
		}
	}
}

func TestExamplesAndRandomProblems(t *testing.T) {
	lessontest.Expect(t, Lesson, "", "power=1594323 multiplications=5")
	lessontest.Offered(t, Lesson)
}

func TestCountsRiseByOneUpToTheTheorems(t *testing.T) {
	for n := 1; n <= 70; n++ {
		fast := bits.Len(uint(n)) + bits.OnesCount(uint(n)) - 2
		for method, want := range map[string]int{"recursive": fast, "iterative": fast, "naive": n - 1} {
			s, made := lessontest.Solve(t, Lesson, fmt.Sprintf("a=3&n=%d&m=101&method=%s", n, method)), 0
			for step := range s.Steps + 1 {
				count := s.Frame(step, scene.View{}).Counts[0].Value
				if count != made && count != made+1 {
					t.Fatalf("%s, n = %d, step %d: from %d to %d multiplications", method, n, step, made, count)
				}
				made = count
			}
			if got := lessontest.Results(s)["multiplications"]; made != want || got != fmt.Sprint(want) {
				t.Errorf("%s, n = %d: %d multiplications shown and %s reported, want %d", method, n, made, got, want)
			}
		}
	}
}

func TestAgreesWithMathBig(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, n, m := rapid.Int64().Draw(t, "a"), rapid.Int64Range(-40, 40).Draw(t, "n"), rapid.Int64Min(2).Draw(t, "m")
		want := "none"
		if x := new(big.Int).Mod(big.NewInt(a), big.NewInt(m)); x.Exp(x, big.NewInt(n), big.NewInt(m)) != nil {
			want = x.String()
		}
		method := rapid.SampledFrom(Lesson.Methods).Draw(t, "method").Name
		lessontest.Expect(t, Lesson, fmt.Sprintf("a=%d&n=%d&m=%d&method=%s", a, n, m, method), "power="+want)
	})
}

func TestUpToTheLimits(t *testing.T) {
	lessontest.Expect(t, Lesson, "a=10&n=99999", "power=1"+strings.Repeat("0", 99_999))
	lessontest.Expect(t, Lesson, "a=-1&n=10^2500-1", "power=-1")
	lessontest.Expect(t, Lesson, "a=-1&n=10^2500-2&m=10^2500-1&method=iterative", "power=1")
	lessontest.Expect(t, Lesson, "a=2&n=10000&m=101&method=naive", "power=1 multiplications=9999")
	lessontest.Expect(t, Lesson, "a=X+1&n=1024&ring=F2", "power=1"+strings.Repeat(",0", 1023)+",1")
	lessontest.Expect(t, Lesson, "a=3&n=6*10^100&ring=F7", "power=1")
}

func TestRefusals(t *testing.T) {
	for _, c := range [][3]string{
		{"a=2&n=3&m=0", "m", "positive"}, {"a=2&n=3&m=-7", "m", "positive"}, {"a=X&n=3&m=7&ring=F7", "m", "zero"},
		{"a=2&n=-1", "n", "needs a modulus"}, {"a=2&n=10^2500&m=7", "n", "2500 digits"}, {"a=2&n=3&m=10^2500", "m", "2500 digits"},
		{"a=10&n=100000", "n", "100,000 digits"}, {"a=10^100&n=1000", "n", "100,000 digits"}, {"a=2&n=10^400", "n", "100,000 digits"},
		{"a=X^2+1&n=513", "n", "1024"}, {"a=10^100X^2+X+1&n=100", "n", "10,000 digits"}, {"a=1/2&n=10^9&ring=Q", "n", "10,000 digits"},
		{"a=X+2&n=-1&m=X^41+1", "m", "degree 40"}, {"a=X+2&n=10^9&m=X^2-3", "a", "10,000 digits"},
	} {
		lessontest.Refused(t, Lesson, c[0], c[1], c[2])
	}
	if offer := lessontest.Refused(t, Lesson, "a=2&n=10001&m=7&method=naive", "n", "10,000").Offer; offer.Keys != "method=recursive" {
		t.Errorf("the naive method offers %q", offer.Keys)
	}
}

func TestTranscripts(t *testing.T) {
	lessontest.Golden(t, Lesson, "recursive", "a=3&n=13", text.EN)
	lessontest.Golden(t, Lesson, "iterative", "a=10&n=-10&m=7&method=iterative", text.FR)
	lessontest.Golden(t, Lesson, "naive", "a=X&n=4&m=X^2-X-1&method=naive", text.EN)
}
