package crt

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/lessontest"
	"ardoise/app/internal/notation/text"
)

func TestValues(t *testing.T) {
	for keys, want := range map[string]string{
		"": "x=23 modulus=105", "r=3;5&m=4;6": "x=11 modulus=12", "r=45;0&m=90;135": "x=135 modulus=270",
		"r=-1&m=7": "x=6 modulus=7", "r=5;9&m=1;1": "x=0 modulus=1", "r=2;9&m=7;7": "x=2 modulus=7",
		"r=1;3;2&m=4;5;6": "x=none modulus=none", "r=1;2&m=400;600": "x=none modulus=none",
		"r=1;2;5&m=X;X-1;X-2": "x=1,0,1 modulus=0,2,-3,1", "r=X;X&m=2X;3X-3": "x=0,1 modulus=0,-1,1",
		"a=2;6&r=1;4&m=5;8": "x=18 modulus=20", "a=;2&r=3;1&m=7;5": "x=3 modulus=35", "a=2&r=1&m=5": "x=3 modulus=5", "a=0;1&r=0;2&m=4;3": "x=2 modulus=3",
		"a=1;2&r=1;1&m=5;4": "x=none modulus=none", "a=2;3&r=1;1&m=4;5": "x=none", "a=3;1&r=1;0&m=4;6": "x=none", "a=X;1&r=1;0&m=X-2;X": "x=0,1/4",
		"r=1;2&m=X;X": "x=none", "r=1;1&m=X;2X": "x=1 modulus=0,1", "r=3&m=X-1": "x=3", "r=X;1&m=5;X": "x=1 modulus=0,1",
		"r=X%2B2;3&m=X^2+1;X+3&ring=F7": "x=1,1,6 modulus=3,1,3,1", "r=0;10^400&m=X;X-1": "x=0,1" + strings.Repeat("0", 400),
	} {
		lessontest.Expect(t, Lesson, keys, want)
	}
	lessontest.Offered(t, Lesson)
}

func TestEverySmallPair(t *testing.T) {
	for a := 1; a <= 9; a++ {
		for b := 1; b <= 9; b++ {
			for k := range a * b {
				x, y, want := k%a, k/a, "none"
				for z := a*b - 1; z >= 0; z-- {
					if z%a == x && z%b == y {
						want = fmt.Sprint(z)
					}
				}
				s := lessontest.Solve(t, Lesson, fmt.Sprintf("r=%d;%d&m=%d;%d", x, y, a, b))
				if got := lessontest.Results(s)["x"]; got != want {
					t.Errorf("%d mod %d and %d mod %d give %s, want %s", x, a, y, b, got, want)
				}
				if a*b <= 8 {
					lessontest.Sound(t, s)
				}
			}
		}
	}
}

// systemOf returns the problem whose solution is x, and its results.
func systemOf(x *big.Int, moduli []int64) (keys, results string) {
	var rs, ms []lesson.Value
	lcm := big.NewInt(1)
	for _, modulus := range moduli {
		m := big.NewInt(modulus)
		rs, ms = append(rs, new(big.Int).Mod(x, m)), append(ms, m)
		lcm.Mul(lcm, new(big.Int).Quo(m, new(big.Int).GCD(nil, nil, lcm, m)))
	}
	return lesson.Keys("r", rs, "m", ms), fmt.Sprintf("x=%d modulus=%d", new(big.Int).Mod(x, lcm), lcm)
}

func TestANumberComesBackFromItsRemainders(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		keys, want := systemOf(big.NewInt(rapid.Int64().Draw(t, "x")), rapid.SliceOfN(rapid.Int64Range(1, 1000), 1, 4).Draw(t, "m"))
		lessontest.Expect(t, Lesson, keys, want)
	})
}

func TestUpToTheLimits(t *testing.T) {
	var moduli []int64
	for m := range int64(100) {
		moduli = append(moduli, 1000+m)
	}
	keys, want := systemOf(new(big.Int).Lsh(big.NewInt(1), 400), moduli)
	lessontest.Expect(t, Lesson, keys, want)
	lessontest.Expect(t, Lesson, "r="+strings.Repeat("7;", 10)+"&m="+strings.Repeat("10^9999;", 10), "x=7")
}

func TestRefusals(t *testing.T) {
	for _, c := range [][3]string{
		{"r=1;2&m=3;5;7", "r", "2 for the remainders, 3 for the moduli"}, {"r=1;2&m=3", "m", "different lengths"},
		{"a=1;2;3&r=1;2&m=3;5", "a", "3 coefficients"}, {"r=1;2&m=3;5&letters=xy", "letters", "letter"},
		{"r=1;2&m=3;0", "m", "positive"}, {"r=1;2&m=-3;5", "m", "positive"}, {"r=1;2&m=X;0", "m", "zero"},
		{"r=1;2&m=X;X^41+1", "m", "degree 40"}, {"r=1;2&m=X^1000;X^25+1&ring=F7", "m", "add up to 1025"},
		{"r=" + strings.Repeat("7;", 11) + "&m=" + strings.Repeat("10^9999;", 10) + "3", "m", "100,000 digits"},
	} {
		lessontest.Refused(t, Lesson, c[0], c[1], c[2])
	}
}

func TestTranscripts(t *testing.T) {
	lessontest.Golden(t, Lesson, "three", "r=2;3;2&m=3;5;7", text.EN)
	lessontest.Golden(t, Lesson, "common-factor", "r=7;5&m=4;6", text.FR)
	lessontest.Golden(t, Lesson, "conflict", "r=1;3;2&m=4;5;6", text.FR)
	lessontest.Golden(t, Lesson, "coefficients", "a=2;6;1&r=1;4;10&m=5;8;3&letters=n", text.FR)
	lessontest.Golden(t, Lesson, "interpolation", "r=1;2;5&m=X;X-1;X-2", text.EN)
}
