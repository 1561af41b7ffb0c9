package matrix

import (
	"fmt"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"ardoise/app/internal/lesson/lessontest"
	"ardoise/app/internal/notation/text"
)

func TestKnownValues(t *testing.T) {
	for fragment, results := range map[string]string{
		"":                       "gcd=19 u=-11 v=20",
		"a=87&b=24":              "gcd=3 u=-3 v=11",
		"a=13&b=21":              "gcd=1 u=-8 v=5",
		"a=2926&b=2046":          "gcd=22 u=7 v=-10",
		"a=212&b=31":             "gcd=1 u=6 v=-41",
		"a=-212&b=-31":           "gcd=1 u=-6 v=41",
		"a=11+3i&b=1+8i&ring=Zi": "gcd=2,1",
		"a=0&b=0":                "gcd=0 u=0 v=0",
		"a=X^4-1&b=X^3+2X^2-X-2": "gcd=-1,0,1 u=1/5 v=2/5,-1/5",
		"a=2X&b=0&ring=F5":       "gcd=0,1 u=3 v=0",
	} {
		lessontest.Expect(t, Lesson, fragment, results)
	}
}

func TestSmallPairs(t *testing.T) {
	for a := int64(-2); a <= 6; a++ {
		for b := int64(-2); b <= 6; b++ {
			gcd := new(big.Int).GCD(nil, nil, big.NewInt(a), big.NewInt(b))
			lessontest.Expect(t, Lesson, fmt.Sprintf("a=%d&b=%d", a, b), "gcd="+gcd.String())
		}
	}
}

func TestTheRelationHolds(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := big.NewInt(rapid.Int64().Draw(t, "a")), big.NewInt(rapid.Int64().Draw(t, "b"))
		results := lessontest.Results(lessontest.Solve(t, Lesson, fmt.Sprintf("a=%d&b=%d", a, b)))
		u, _ := new(big.Int).SetString(results["u"], 10)
		v, _ := new(big.Int).SetString(results["v"], 10)
		if sum := u.Add(u.Mul(u, a), v.Mul(v, b)); sum.Cmp(new(big.Int).GCD(nil, nil, a, b)) != 0 {
			t.Fatalf("au + bv = %v", sum)
		}
	})
}

func TestTranscript(t *testing.T) { lessontest.Golden(t, Lesson, "931-513", "a=931&b=513", text.EN) }
