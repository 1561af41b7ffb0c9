package karatsuba

import (
	"fmt"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"ardoise/app/internal/lesson/lessontest"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

func TestKnownValues(t *testing.T) {
	for fragment, results := range map[string]string{
		"":                                    "product=7006652",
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
			rapid.IntRange(1, 3).Draw(t, "cutoff"), rapid.SampledFrom([]string{"sum", "difference"}).Draw(t, "method"))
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

func TestALargeTreeOpensAlongOneBranch(t *testing.T) {
	solution := lessontest.Solve(t, Lesson, "a=3^134&b=7^75&method=difference")
	for step := range solution.Steps + 1 {
		// 64 digits make six levels of three calls under the root.
		if nodes := count(solution.Frame(step, scene.View{}).Work[0].(*scene.Tree).Root); nodes > 1+3*6 {
			t.Fatalf("step %d draws %d nodes", step, nodes)
		}
	}
}

func TestAProjectedTreeOfPolynomialsIsOneColumn(t *testing.T) {
	solution := lessontest.Solve(t, Lesson, "a=(X+1)^7&b=(X+2)^7&ring=F7")
	for step := range solution.Steps + 1 {
		picture, _ := solution.Frame(step, scene.View{Projected: true}).Work[0].(*scene.Tree).Picture()
		bottom := 0.0
		for _, shape := range picture.Shapes {
			if shape.Action != "select" {
				continue
			}
			if box := shape.Box; box.Y < bottom || box.X+box.W > picture.Width || box.Y+box.H > picture.Height {
				t.Fatalf("step %d: node %s overlaps another, or leaves the picture", step, shape.Arg)
			}
			bottom = shape.Box.Y + shape.Box.H
		}
	}
}

func TestTranscripts(t *testing.T) {
	lessontest.Golden(t, Lesson, "sum", "a=46&b=57", text.EN)
	lessontest.Golden(t, Lesson, "difference", "a=1234&b=-8765&method=difference&cutoff=2", text.FR)
}
