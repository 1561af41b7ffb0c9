package euclid

import (
	"fmt"
	"math"
	"math/big"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ardoise/app/internal/lesson/lessontest"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

func TestKnownValues(t *testing.T) {
	for fragment, results := range map[string]string{
		"":                               "gcd=3 divisions=5",
		"a=2&b=1":                        "gcd=1 divisions=1",
		"a=1&b=2":                        "gcd=1 divisions=2",
		"a=7&b=-1":                       "gcd=1",
		"a=6&b=0":                        "gcd=6 divisions=0",
		"a=0&b=0":                        "gcd=0 divisions=0",
		"a=F(52)&b=F(51)":                "gcd=1 divisions=50",
		"a=F(52)&b=F(51)&method=centred": "gcd=1 divisions=26",
		"a=29&b=70&method=centred":       "gcd=1 divisions=6",
		"a=24&b=87&method=binary":        "gcd=3 iterations=7",
		"a=-48&b=20&method=binary":       "gcd=4",
		"a=89&b=55&method=compare":       "gcd=1 divisions=9 centred=5",
		"a=2^2048-1&b=2^1536-1":          "gcd=" + mersenne(512),
		"a=X^4-1&b=X^3+2X^2-X-2":         "gcd=-1,0,1",
		"a=2X^3-3X+1&b=0&ring=F5":        "gcd=3,1,0,1",
		"a=X^2-0.01&b=X-0.1":             "gcd=-1/10,1",
		"a=84&b=60&more=18":              "gcd=6 lcm=1260 divisions=6",
		"a=-84&b=60&more=18;-8&want=lcm&method=binary": "gcd=2 lcm=2520",
		"a=0&b=0&more=4;6&want=lcm&method=compare":     "gcd=2 lcm=0",
		"a=2X^2-2&b=X^2+X&want=lcm":                    "gcd=1,1 lcm=0,-1,0,1",
		"a=11+3i&b=1+8i":                               "gcd=2,1",
		"a=X^90-1&b=X^42-1":                            "gcd=-1,0,0,0,0,0,1",
		"a=X^10000-1&b=X^9998-1":                       "gcd=-1,0,1",
		"a=0&b=0&ring=Q":                               "gcd=0",
		"a=X^1024-1&b=X^768-1&ring=GF(2)":              "divisions=2",
		"a=10^9999&b=7&method=centred":                 "gcd=1",
		"a=2^300&b=2^200*3^90&method=binary":           "gcd=" + new(big.Int).Lsh(big.NewInt(1), 200).String(),
	} {
		lessontest.Expect(t, Lesson, fragment, results)
	}
}

func mersenne(n uint) string {
	x := new(big.Int).Lsh(big.NewInt(1), n)
	return x.Sub(x, big.NewInt(1)).String()
}

func TestSmallPairsByEveryMethod(t *testing.T) {
	for a := int64(-2); a <= 6; a++ {
		for b := int64(-2); b <= 6; b++ {
			gcd := new(big.Int).GCD(nil, nil, big.NewInt(a), big.NewInt(b))
			for _, method := range Lesson.Methods {
				lessontest.Expect(t, Lesson, fmt.Sprintf("a=%d&b=%d&method=%s", a, b, method.Name), "gcd="+gcd.String())
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	lessontest.Refused(t, Lesson, "a=X^10001&b=X", "a", "10,000")
	lessontest.Refused(t, Lesson, "a=(X+3)^9000+X&b=(X+5)^8999+1&ring=F65537", "a", "too long")
	lessontest.Refused(t, Lesson, "more="+strings.Repeat("2;", mostValues)+"2", "more", "at most 20")
	lessontest.Refused(t, Lesson, "a=i&b=2&method=centred", "method", "only for integers")
	lessontest.Refused(t, Lesson, "a=1&b=9^9^9", "b", "10,000")
	lessontest.Refused(t, Lesson, "method=fast", "method", "does not have")
	if offer := lessontest.Refused(t, Lesson, "a=X&b=1&method=binary", "method", "only for integers").Offer; offer.Keys != "method=classic" {
		t.Errorf("offers %q", offer.Keys)
	}
}

// The squares of a division and what is left make up the rectangle, with no gap and no overlap.
func TestSquaresFillTheirRectangle(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := rapid.Int64Range(1, 1e12).Draw(t, "a"), rapid.Int64Range(1, 1e12).Draw(t, "b")
		solution := lessontest.Solve(t, Lesson, fmt.Sprintf("a=%d&b=%d", a, b))
		for step := 1; step < solution.Steps; step++ {
			var parts, whole float64
			for _, shape := range solution.Frame(step, scene.View{}).Aside[0].(*scene.Picture).Shapes {
				switch area := shape.Box.W * shape.Box.H; {
				case shape.Thick:
					whole = area
				case shape.Role == f.Divisor, shape.Role == f.Remainder:
					parts += area
				}
			}
			if whole < 100 || math.Abs(parts/whole-1) > 1e-9 {
				t.Fatalf("step %d: parts of %g in a rectangle of %g", step, parts, whole)
			}
		}
	})
}

func TestTranscripts(t *testing.T) {
	lessontest.Golden(t, Lesson, "classic", "a=87&b=24", text.EN)
	lessontest.Golden(t, Lesson, "centred", "a=-87&b=24&method=centred", text.FR)
	lessontest.Golden(t, Lesson, "binary", "a=24&b=87&method=binary", text.EN)
	lessontest.Golden(t, Lesson, "polynomials", "a=X^4-1&b=X^3+2X^2-X-2", text.FR)
	lessontest.Golden(t, Lesson, "lcm", "a=84&b=60&more=-18&want=lcm", text.FR)
	lessontest.Golden(t, Lesson, "gaussian", "a=11+3i&b=1+8i&want=lcm", text.EN)
}
