package bezout

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/lessontest"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// checkWritten reads back every equality between values
// that a solution writes in a sentence or a note, and returns how many it checked.
func checkWritten(t lessontest.T, s *lesson.Solution) (checked int) {
	for step := range s.Steps + 1 {
		frame := s.Frame(step, scene.View{})
		all := []f.Prose{frame.Sentence}
		for _, block := range append(frame.Work, frame.Aside...) {
			if note, ok := block.(*scene.Note); ok {
				all = append(all, note.Body)
			}
		}
		for _, prose := range all {
			for _, run := range prose.Runs(text.FR) {
				if run.Math != nil {
					checked += checkEqual(t, s, f.Style{Lang: text.FR}.Text(run.Math))
				}
			}
		}
	}
	return checked
}

// checkEqual compares the sides of an equality that have no letter but X.
func checkEqual(t lessontest.T, s *lesson.Solution, equality string) (checked int) {
	var previous lesson.Value
	for side := range strings.SplitSeq(equality, "=") {
		if strings.ContainsAny(side, "abcdhkqruvxyz,|") {
			previous = nil
			continue
		}
		value, _, err := s.Problem.Ring.Parse(side)
		if err != nil {
			continue
		}
		if previous != nil {
			if checked++; !s.Problem.Ring.Equal(previous, value) {
				t.Fatalf("%s writes %s", s.Problem.Link.Href(), equality)
			}
		}
		previous = value
	}
	return checked
}

// checkClimb reads back the lines of back-substitution, which must all equal the first one's left side.
func checkClimb(t lessontest.T, s *lesson.Solution) {
	var equality string
	climb, ok := s.Frame(s.Steps, scene.View{}).Aside[0].(*scene.Table)
	if !ok { // one of a and b divides the other
		return
	}
	for _, row := range climb.Rows {
		for _, cell := range row.Cells {
			if cell.Math != nil {
				equality += f.Style{Lang: text.FR}.Text(cell.Math)
			}
		}
	}
	if got, want := checkEqual(t, s, equality), strings.Count(equality, "="); got != want {
		t.Errorf("read %d of the %d lines of %s", got, want, equality)
	}
}

func checkIntegers(t lessontest.T, a, b, c int64, method string) *lesson.Solution {
	s := lessontest.Solve(t, Lesson, fmt.Sprintf("a=%d&b=%d&c=%d&method=%s", a, b, c, method))
	got := map[string]int64{}
	for _, result := range s.Results {
		if value, ok := result.Value.(*big.Int); ok {
			got[result.Name] = value.Int64()
		}
	}
	d, u, v := new(big.Int).GCD(nil, nil, big.NewInt(a), big.NewInt(b)).Int64(), got["u"], got["v"]
	_, solved := got["x"]
	switch abs := func(x int64) int64 { return max(x, -x) }; {
	case got["gcd"] != d || a*u+b*v != d:
		t.Errorf("%d, %d by %s: %v is no Bézout relation", a, b, method, got)
	case a != 0 && b != 0 && d != min(abs(a), abs(b)) && (2*d*abs(u) > abs(b) || 2*d*abs(v) > abs(a)):
		t.Errorf("%d, %d by %s: %v is not minimal", a, b, method, got)
	case solved != (c == 0 || d != 0 && c%d == 0) || solved && a*got["x"]+b*got["y"] != c:
		t.Errorf("%dx + %dy = %d by %s: got %v", a, b, c, method, got)
	}
	return s
}

func TestSmallPairs(t *testing.T) {
	for a := int64(-15); a <= 15; a++ {
		for b := int64(-15); b <= 15; b++ {
			for _, method := range Lesson.Methods {
				if s := checkIntegers(t, a, b, 6, method.Name); a*a <= 9 && b*b <= 9 {
					checkWritten(t, s)
				}
			}
		}
	}
}

func TestWhatIsWrittenOfIntegersIsTrue(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		size := rapid.Int64Range(-9999, 9999)
		method := rapid.SampledFrom(Lesson.Methods).Draw(t, "method").Name
		s := checkIntegers(t, size.Draw(t, "a"), size.Draw(t, "b"), size.Draw(t, "c"), method)
		if checkWritten(t, s) == 0 {
			t.Fatalf("no equality was read")
		}
		if method == "back" {
			checkClimb(t, s)
		}
	})
}

func TestWhatIsWrittenOfPolynomialsIsTrue(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		draw := func(name string) string {
			typed := "0"
			for n, c := range rapid.SliceOfN(rapid.IntRange(-3, 3), 0, 4).Draw(t, name) {
				typed += fmt.Sprintf("+(%d)X^%d", c, n)
			}
			return typed
		}
		s := lessontest.Solve(t, Lesson, lesson.Keys("a", draw("a"), "b", draw("b"), "c", draw("c"),
			"ring", rapid.SampledFrom([]string{"Q", "F2", "F7"}).Draw(t, "ring"),
			"method", rapid.SampledFrom(Lesson.Methods).Draw(t, "method").Name))
		checkWritten(t, s)
		p, r := s.Problem, s.Problem.Ring
		combine := func(x, y lesson.Result) lesson.Value {
			return r.Add(r.Mul(p.Value("a"), x.Value), r.Mul(p.Value("b"), y.Value))
		}
		if d := s.Results[0].Value; !r.Equal(combine(s.Results[1], s.Results[2]), d) || !r.IsOne(r.Normalizer(d)) {
			t.Fatalf("got %v", lessontest.Results(s))
		}
		if s.Results[3].Value != nil && !r.Equal(combine(s.Results[3], s.Results[4]), p.Value("c")) {
			t.Fatalf("got %v", lessontest.Results(s))
		}
	})
}
