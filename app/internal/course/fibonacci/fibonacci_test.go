package fibonacci

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ardoise/app/internal/lesson/lessontest"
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
	r := &recursion{Tree: fibonacci.Naive(n, nil), n: n, census: census(n)}
	calls, step := make([]int, n+1), 0
	compare := func() {
		if step++; !slices.Equal(r.walkTo(step, scene.View{}).called(), calls) {
			t.Fatalf("step %d: got %v, want %v", step, r.walkTo(step, scene.View{}).called(), calls)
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
	lessontest.Golden(t, Lesson, "binet", "n=5&method=binet", text.FR)
}
