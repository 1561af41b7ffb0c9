package fibonacci

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ardoise/app/internal/lesson/lessontest"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/fibonacci"
)

func reference(n int) *big.Int {
	a, b := big.NewInt(0), big.NewInt(1)
	for range n {
		a, b = b, a.Add(a, b)
	}
	return a
}

func TestValues(t *testing.T) {
	for keys, want := range map[string]string{
		"": "fibonacci=55", "n=10&method=naive": "fibonacci=55 calls=177", "n=10&method=memo": "calls=19",
		"n=40&method=naive": "fibonacci=102334155 calls=331160281", "n=71&method=binet": "fibonacci=308061521170129",
		"n=100": "fibonacci=354224848179261915075",
	} {
		lessontest.Expect(t, Lesson, keys, want)
	}
	lessontest.Offered(t, Lesson)
}

func TestEverySmallIndex(t *testing.T) {
	for n := range 9 {
		for _, method := range Lesson.Methods {
			lessontest.Expect(t, Lesson, fmt.Sprintf("n=%d&method=%s", n, method.Name), "fibonacci="+reference(n).String())
		}
	}
}

func TestAnyFirstTerms(t *testing.T) {
	for _, start := range [][2]int{{2, 1}, {0, 0}, {-7, 4}, {1, -1}, {0, 5}} {
		for n, a, b := 0, start[0], start[1]; n <= 10; n, a, b = n+1, b, a+b {
			for _, method := range Lesson.Methods {
				lessontest.Expect(t, Lesson, fmt.Sprintf("n=%d&u0=%d&u1=%d&method=%s", n, start[0], start[1], method.Name), fmt.Sprint("fibonacci=", a))
			}
		}
	}
}

func TestTheFiguresBesideATreeAreThoseOfItsLevels(t *testing.T) {
	for _, inputs := range []string{"n=0&method=naive", "n=2&method=naive", "n=9&method=naive", "n=10&method=naive", "n=1&method=memo", "n=12&method=memo"} {
		s := lessontest.Solve(t, Lesson, inputs)
		tree := s.Frame(s.Steps, scene.View{}).Work[0].(*scene.Tree)
		level, drawn := []*scene.Node{tree.Root}, 0
		for depth, figures := range tree.Levels {
			var below []*scene.Node
			var indices []int
			for _, n := range level {
				k, _ := strconv.Atoi(strings.TrimPrefix(n.Key, "f:"))
				below, indices = append(below, n.Children...), append(indices, k)
			}
			plain := f.Style{Lang: text.EN}.Text
			if plain(figures[0]) != strconv.Itoa(len(level)) || plain(figures[1]) != plain(scene.Between(slices.Min(indices), slices.Max(indices))) {
				t.Errorf("%s, level %d: %s calls of %s, for %v", inputs, depth, plain(figures[0]), plain(figures[1]), indices)
			}
			level, drawn = below, drawn+len(level)
		}
		if calls := lessontest.Results(s)["calls"]; calls != strconv.Itoa(drawn) {
			t.Errorf("%s: the tree holds %d calls of %s", inputs, drawn, calls)
		}
	}
}

func TestTheMethodsAgree(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n, method := rapid.IntRange(0, 3000).Draw(t, "n"), rapid.SampledFrom([]string{"matrix", "iterative", "memo", "binet"}).Draw(t, "method")
		s := lessontest.Solve(t, Lesson, fmt.Sprintf("n=%d&method=%s", n, method))
		if got := lessontest.Results(s)["fibonacci"]; got != reference(n).String() {
			t.Fatalf("got %s", got)
		}
		if frame := s.Frame(rapid.IntRange(0, s.Steps).Draw(t, "step"), scene.View{}); frame.Sentence.IsZero() {
			t.Fatalf("a step has no sentence")
		}
	})
}

func TestUpToTheLimits(t *testing.T) {
	for _, method := range []string{"iterative", "memo"} {
		lessontest.Expect(t, Lesson, "n=100000&method="+method, "fibonacci="+reference(100_000).String())
	}
	// The length and the ends are PARI/GP's.
	got := lessontest.Results(lessontest.Solve(t, Lesson, "n=10^6&method=binet"))["fibonacci"]
	if len(got) != 208_988 || !strings.HasPrefix(got, "1953282128") || !strings.HasSuffix(got, "8242546875") {
		t.Errorf("the millionth term has %d digits and starts with %.10s", len(got), got)
	}
}

func TestTheBarsCountTheCallsOfARealRecursion(t *testing.T) {
	const n = 8
	r := &recursion{Tree: fibonacci.Naive(n, nil), sequence: sequence{n: n}, census: census(n)}
	calls, step := make([]int, n+1), 0
	compare := func() {
		if step++; !slices.Equal(r.walkTo(step).called(), calls) {
			t.Fatalf("step %d: got %v, want %v", step, r.walkTo(step).called(), calls)
		}
	}
	var call func(k int)
	call = func(k int) {
		calls[k]++
		if compare(); k >= 2 {
			call(k - 1)
			call(k - 2)
			compare()
		}
	}
	call(n)
	compare()
}

func TestRefusals(t *testing.T) {
	lessontest.Refused(t, Lesson, "n=-1", "n", "from 0 to 1,000,000")
	lessontest.Refused(t, Lesson, "n=1000001&method=binet", "n", "from 0 to 1,000,000")
	for keys, limit := range map[string]string{"n=41&method=naive": "40", "n=100001&method=memo": "100,000", "n=100001&method=iterative": "100,000"} {
		if offer := lessontest.Refused(t, Lesson, keys, "n", limit).Offer; offer.Keys != "method=matrix" {
			t.Errorf("%s offers %q", keys, offer.Keys)
		}
	}
}

func TestTranscripts(t *testing.T) {
	lessontest.Golden(t, Lesson, "matrix", "n=10", text.EN)
	lessontest.Golden(t, Lesson, "iterative", "n=5&method=iterative", text.FR)
	lessontest.Golden(t, Lesson, "memo", "n=4&method=memo", text.FR)
	lessontest.Golden(t, Lesson, "naive", "n=4&method=naive", text.EN)
	lessontest.Golden(t, Lesson, "start", "n=3&u0=2&u1=-1&method=binet", text.EN)
	lessontest.Golden(t, Lesson, "binet", "n=5&method=binet", text.FR)
}
