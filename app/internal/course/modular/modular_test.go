package modular

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ardoise/app/internal/lesson/lessontest"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

func TestValues(t *testing.T) {
	for keys, want := range map[string]string{
		"": "3", "a=5&m=7": "3", "a=5&b=&m=7": "3", "a=-50&m=83": "78", "a=0&m=5": "none", "a=8&m=12": "none", "a=4&m=1": "0",
		"a=9&b=7&m=12&op=add": "4", "a=3&b=8&m=12&op=sub": "7", "a=7&b=8&m=10&op=mul": "6", "a=5&b=7&m=26&op=div": "23",
		"a=4&b=2&m=6&op=div": "none", "a=-1&b=-1&m=10^9999&op=mul": "1", "a=-1&b=2&m=10^9999&op=add": "1",
		"a=X+1&m=X^2+1": "1/2,-1/2", "a=X^6+X^4+X+1&m=X^8+X^4+X^3+X+1&ring=F2": "0,1,0,1,0,0,1,1",
		"a=X+1&m=X^3+1&ring=F2": "none", "a=X&b=X&m=X^2+1&op=mul": "-1", "a=1&b=X&m=2X^2+2&op=div": "0,-1",
		"a=X^2&b=X&m=X^2+1&op=sub&ring=F3": "2,2", "a=X&b=X&m=X^2&op=add&ring=F2": "0", "a=X&m=3": "0", "a=0&m=X": "none",
		"a=3&m=X+1&ring=F13": "9", "a=X&b=X^1023&m=X^1024-2&op=mul": "2",
	} {
		lessontest.Expect(t, Lesson, keys, "value="+want)
	}
	lessontest.Offered(t, Lesson)
}

func TestExpressions(t *testing.T) {
	for keys, want := range map[string]string{
		"e=3^4444+4^3333&m=7": "5", "e=3&m=7": "3", "e=-3&m=7": "4", "e=-(2+3)*4&m=7": "1", "e=2^-1+1/3&m=7": "2", "e=0^0&m=5": "1",
		"e=(2^10-1)/3&m=9": "8", "e=1/2+1&m=4": "none", "e=2^-1&m=4": "none", "e=6!+F(10)&m=7": "5", "e=7^7^7+1&m=10": "4", "e=5*5&m=1": "0",
	} {
		lessontest.Expect(t, Lesson, "op=expression&"+keys, "value="+want)
		lessontest.Solvable(t, Lesson, "op=expression&"+keys)
	}
}

func TestAQuotientThatDoesNotExistOpensItsCongruence(t *testing.T) {
	for keys, want := range map[string]string{"a=4&b=6": "6x ≡ 4 (mod 10) has solutions", "a=3&b=6": "6x ≡ 3 (mod 10) has no solution"} {
		if all := lessontest.Transcript(lessontest.Solve(t, Lesson, keys+"&m=10&op=div"), text.EN); !strings.Contains(all, want) {
			t.Errorf("%s gives\n%s", keys, all)
		}
	}
}

// search returns the x from 0 to m−1 with bx ≡ a, if b is a unit.
func search(a, b, m int) string {
	for x := range m {
		if b*x%m == 1%m {
			return fmt.Sprint(a * x % m)
		}
	}
	return "none"
}

func TestEverySmallRing(t *testing.T) {
	for m := 1; m <= 18; m++ {
		for a := range m {
			for b := range m {
				for op, want := range map[string]any{"add": (a + b) % m, "sub": (a - b + m) % m, "mul": a * b % m, "inv": search(1, a, m), "div": search(a, b, m)} {
					s := lessontest.Solve(t, Lesson, fmt.Sprintf("a=%d&b=%d&m=%d&op=%s", a, b, m, op))
					if got := lessontest.Results(s)["value"]; got != fmt.Sprint(want) {
						t.Errorf("%s of %d and %d modulo %d is %s, want %v", op, a, b, m, got, want)
					}
					if m <= 4 {
						lessontest.Sound(t, s)
					}
				}
			}
		}
	}
}

func TestAQuotientTimesItsDivisor(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := big.NewInt(rapid.Int64().Draw(t, "a")), big.NewInt(rapid.Int64().Draw(t, "b"))
		m, want := big.NewInt(rapid.Int64Min(2).Draw(t, "m")), "none"
		if x := new(big.Int).ModInverse(b, m); x != nil {
			want = x.Mul(x, a).Mod(x, m).String()
		}
		lessontest.Expect(t, Lesson, fmt.Sprintf("a=%d&b=%d&m=%d&op=div", a, b, m), "value="+want)
	})
}

func TestTheTableNamesTheUnitsOnlyAtTheEnd(t *testing.T) {
	for keys, units := range map[string]string{
		"a=5&m=12": "1, 5, 7, 11.", "a=X&m=X^3+1&ring=F2": "1, X, X².", "a=X&m=X^2&ring=F3": "1, 2, X + 1, X + 2, 2X + 1, 2X + 2.",
	} {
		s := lessontest.Solve(t, Lesson, keys)
		for step := range s.Steps + 1 {
			alt := f.Style{Lang: text.EN}.Sentence(s.Frame(step, scene.View{}).Aside[0].(*scene.Picture).Alt)
			if strings.HasSuffix(alt, "are "+units) != (step == s.Steps) {
				t.Errorf("%s, step %d: %s", keys, step, alt)
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range [][3]string{
		{"a=2&m=0", "m", "positive"}, {"a=2&b=1&m=-5&op=add", "m", "positive"}, {"a=X&m=0", "m", "zero"},
		{"m=7&op=expression", "e", "Type an expression"}, {"e=2^(1/2)&m=7&op=expression", "e", "exponent must be an integer"},
		{"e=2^9^9^9&m=7&op=expression", "e", "2500 digits"}, {"e=99999!&m=7&op=expression", "e", "10,000 digits"},
		{"e=" + strings.Repeat("1+", 101) + "1&m=7&op=expression", "e", "100 operations"}, {"e=1&m=10^2500&op=expression", "m", "2500 digits"},
		{"a=2&m=5&op=mul", "b", "second operand"}, {"a=X&m=X^41+1", "m", "degree 40"}, {"a=1&b=X&m=X^41+1&op=div", "m", "degree 40"},
	} {
		lessontest.Refused(t, Lesson, c[0], c[1], c[2])
	}
}

func TestTranscripts(t *testing.T) {
	lessontest.Golden(t, Lesson, "quotient", "a=31&b=7&m=26&op=div", text.EN)
	lessontest.Golden(t, Lesson, "no-inverse", "a=8&m=12", text.FR)
	lessontest.Golden(t, Lesson, "difference", "a=3&b=8&m=12&op=sub", text.FR)
	lessontest.Golden(t, Lesson, "expression", "e=17^4444-2*5!/3&m=7&op=expression", text.FR)
	lessontest.Golden(t, Lesson, "polynomial", "a=X+1&m=X^2+1", text.EN)
}
