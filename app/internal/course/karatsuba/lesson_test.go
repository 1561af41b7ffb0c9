package karatsuba

import (
	"fmt"
	"strconv"
	"strings"
	"testing"
	"unicode"

	"pgregory.net/rapid"

	"ardoise/app/internal/lesson/lessontest"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

func TestKnownValues(t *testing.T) {
	for fragment, results := range map[string]string{
		"":                                    "product=7006652 multiplications=9",
		"a=1234&b=5678":                       "product=7006652 multiplications=21",
		"a=99999999&b=99999999&method=carry":  "product=9999999800000001 multiplications=27",
		"a=1234&b=5678&method=difference":     "product=7006652 multiplications=9",
		"a=987&b=987":                         "product=974169",
		"a=100&b=14":                          "product=1400",
		"a=-12&b=34&base=2":                   "product=-408",
		"a=0&b=0":                             "product=0 multiplications=1",
		"a=10^63&b=10^63&method=difference":   "multiplications=729",
		"a=1+2X+3X^2+4X^3&b=5+6X+7X^2+8X^3":   "product=5,16,34,60,61,52,32 multiplications=9",
		"a=X+1&b=X+1&ring=F2&base=nonsense":   "product=1,0,1 multiplications=3",
		"a=1234&b=5678&cutoff=4&base=&ring=Z": "product=7006652 multiplications=16",
	} {
		lessontest.Expect(t, Lesson, fragment, results)
	}
}

func TestAnyBaseAndCutoff(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := rapid.Int64Range(-999, 9999).Draw(t, "a"), rapid.Int64Range(-999, 9999).Draw(t, "b")
		fragment := fmt.Sprintf("a=%d&b=%d&base=%d&cutoff=%d&method=%s", a, b, rapid.IntRange(2, 36).Draw(t, "base"),
			rapid.IntRange(1, 3).Draw(t, "cutoff"), rapid.SampledFrom([]string{"sum", "carry", "difference"}).Draw(t, "method"))
		if got := lessontest.Results(lessontest.Solve(t, Lesson, fragment))["product"]; got != strconv.FormatInt(a*b, 10) {
			t.Fatalf("%s gives %s", fragment, got)
		}
	})
}

func TestRefusals(t *testing.T) {
	lessontest.Refused(t, Lesson, "a=3&b=2^4096&base=2", "b", "4096 digits")
	lessontest.Refused(t, Lesson, "base=37", "base", "2 to 36")
	lessontest.Refused(t, Lesson, "cutoff=0", "cutoff", "from 1")
}

func count(n *scene.Node) int {
	total := 1
	for _, child := range n.Children {
		total += count(child)
	}
	return total
}

func TestATreeHoldsTheLevelsThatCanBeDrawnAndTheCurrentPath(t *testing.T) {
	small := lessontest.Solve(t, Lesson, "a=3141592653589793&b=2718281828459045&method=carry")
	if nodes := count(small.Frame(small.Steps, scene.View{}).Work[0].(*scene.Tree).Root); nodes != 1+3+9+27+81 {
		t.Errorf("16 digits make %d calls", nodes)
	}
	// 256 digits make nine levels. Step 9 is at the first leaf.
	large := lessontest.Solve(t, Lesson, "a=10^255&b=10^255&method=carry")
	if nodes := count(large.Frame(9, scene.View{}).Work[0].(*scene.Tree).Root); nodes != 1+3+9+27+81+243+3*3 {
		t.Errorf("the tree of 256 digits holds %d calls", nodes)
	}
}

func TestOnlyTheExampleOnCarriesLoses(t *testing.T) {
	for _, example := range Lesson.Examples {
		solution := lessontest.Solve(t, Lesson, example.Keys)
		count := solution.Frame(solution.Steps, scene.View{}).Counts[0]
		schoolbook, _ := strconv.Atoi(strings.Map(func(r rune) rune {
			if unicode.IsDigit(r) {
				return r
			}
			return -1
		}, f.Style{Lang: text.EN}.Sentence(count.Against)))
		if wins := count.Value < schoolbook; wins != (solution.Problem.Method.Name == "carry") {
			t.Errorf("%s takes %d multiplications, against %d", example.Keys, count.Value, schoolbook)
		}
	}
}

func TestTheSquareFillsAsTheLeavesFinish(t *testing.T) {
	solution := lessontest.Solve(t, Lesson, "a=12345678&b=87654321&method=carry")
	for step := range solution.Steps + 1 {
		frame, filled := solution.Frame(step, scene.View{}), 0
		for _, shape := range frame.Aside[0].(*scene.Picture).Shapes {
			if shape.Form == scene.PolygonForm && shape.Fill == scene.Solid {
				filled += len(shape.Points) / 4
			}
		}
		if made := frame.Counts[0].Value; filled != made {
			t.Fatalf("step %d fills %d squares for %d products", step, filled, made)
		}
	}
}

func TestTranscripts(t *testing.T) {
	lessontest.Golden(t, Lesson, "sum", "a=46&b=57", text.EN)
	lessontest.Golden(t, Lesson, "carry", "", text.FR)
	lessontest.Golden(t, Lesson, "difference", "a=1234&b=-8765&method=difference&cutoff=2", text.FR)
}
