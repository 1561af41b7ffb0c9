package fraction

import (
	"fmt"
	"math"
	"math/big"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ardoise/app/internal/lesson/lessontest"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/euclid"
)

func TestKnownValues(t *testing.T) {
	for fragment, quotients := range map[string]string{
		"a=-17&b=12":       "-2,1,1,2,2",
		"a=17&b=-12":       "-2,1,1,2,2",
		"a=87&b=24":        "3,1,1,1,2",
		"a=931&b=513":      "1,1,4,2,2",
		"a=103993&b=33102": "3,7,15,1,292",
		"a=2422&b=10000":   "0,4,7,1,3,4,1,1,1,2",
		"a=0&b=5":          "0",
		"a=-6&b=-3":        "2",
		"a=1&b=10^400":     "0,1" + strings.Repeat("0", 400),
	} {
		lessontest.Expect(t, Lesson, fragment, "quotients="+quotients)
	}
	lessontest.Expect(t, Lesson, "quotients=3;7;16", "numerator=355 denominator=113")
	lessontest.Expect(t, Lesson, "quotients=-2;1;1;2;1;1", "numerator=-17 denominator=12")
	lessontest.Expect(t, Lesson, "quotients=0", "numerator=0 denominator=1")
	lessontest.Refused(t, Lesson, "quotients=3;0;2", "quotients", "number 2")
	lessontest.Refused(t, Lesson, "quotients=10^6000;10^6000", "quotients", "10,000 digits")
	lessontest.Offered(t, Lesson)
	lessontest.Refused(t, Lesson, "a=3&b=0", "b", "cannot be 0")
}

func TestTranscripts(t *testing.T) {
	lessontest.Golden(t, Lesson, "negative", "a=17&b=-12", text.FR)
	lessontest.Golden(t, Lesson, "pi", "a=355&b=113", text.EN)
	lessontest.Golden(t, Lesson, "quotients", "quotients=3;7;16", text.FR)
}

// check folds the quotients back into a/b, and compares their number with the bound shown.
func check(t lessontest.T, a, b int64) {
	s := lessontest.Solve(t, Lesson, fmt.Sprintf("a=%d&b=%d", a, b))
	quotients := strings.Split(lessontest.Results(s)["quotients"], ",")
	var value *big.Rat
	for i := len(quotients) - 1; i >= 0; i-- {
		q, _ := new(big.Rat).SetString(quotients[i])
		if i > 0 && q.Sign() <= 0 {
			t.Fatalf("%d/%d: quotient %d is %v", a, b, i+1, q)
		}
		if value != nil {
			q.Add(q, value.Inv(value))
		}
		value = q
	}
	if value.Cmp(big.NewRat(a, b)) != 0 {
		t.Errorf("%d/%d: %v is %v", a, b, quotients, value)
	}
	if bound := euclid.Lame(big.NewInt(b), nil); len(quotients) > bound {
		t.Errorf("%d/%d: %d quotients pass the bound %d", a, b, len(quotients), bound)
	}
	for step := range s.Steps + 1 {
		for _, shape := range s.Frame(step, scene.View{}).Aside[0].(*scene.Picture).Shapes {
			for _, point := range shape.Points {
				if inside := point.X >= 0 && point.X <= width; !inside && !shape.Passing {
					t.Fatalf("%d/%d, step %d: a shape is at %v", a, b, step, point)
				}
			}
		}
	}
}

func TestSmallFractions(t *testing.T) {
	for a := int64(-20); a <= 20; a++ {
		for b := int64(1); b <= 20; b++ {
			check(t, a, b)
			check(t, a, -b)
		}
	}
}

func TestAnyFraction(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		check(t, rapid.Int64Range(-1e12, 1e12).Draw(t, "a"), rapid.Int64Range(1, 1e12).Draw(t, "b"))
	})
}

func TestPointsAreDrawnToScale(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := big.NewInt(rapid.Int64Range(-1e9, 1e9).Draw(t, "a")), big.NewInt(rapid.Int64Range(1, 1e9).Draw(t, "b"))
		e := &expansion{continued: euclid.ContinuedFraction(a, b, nil)}
		convergent := func(i int) *big.Rat { return new(big.Rat).SetFrac(e.Convergent(i)) }
		for i := 1; i <= e.Divisions(); i++ {
			from, length := convergent(max(1, i-2)), big.NewRat(1, 1)
			if i > 2 {
				length.Sub(convergent(i-1), from)
			}
			s := stretch{expansion: e, i: i}
			for x, drawn := range map[*big.Rat]float64{new(big.Rat).SetFrac(a, b): s.target(), convergent(i): s.landing()} {
				if want, _ := x.Quo(x.Sub(x, from), length).Float64(); math.Abs(drawn-want) > 1e-9 {
					t.Fatalf("stretch %d: drawn at %v, want %v", i, drawn, want)
				}
			}
		}
	})
}
