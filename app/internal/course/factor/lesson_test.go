package factor

import (
	"fmt"
	"math/big"
	"testing"

	"ardoise/app/internal/lesson/lessontest"
	"ardoise/app/internal/notation/text"
)

func TestKnownValues(t *testing.T) {
	for fragment, results := range map[string]string{
		"n=360":        "primes=2,3,5 exponents=3,2,1 divisors=24 phi=96",
		"n=1":          "primes= exponents= divisors=1 phi=1",
		"n=999983^2":   "primes=999983 exponents=2 divisors=3",
		"n=2^64+1":     "primes=274177,67280421310721 exponents=1,1 divisors=4",
		"n=2^61-1":     "exponents=1 divisors=2 phi=2305843009213693950",
		"n=12*2^67-12": "primes=2,3 exponents=2,1 divisors=none phi=none rest=147573952589676412927",
		"n=2^996":      "primes=2 exponents=996 divisors=997",
	} {
		lessontest.Expect(t, Lesson, fragment, results)
	}
}

func TestSmallIntegersAgainstACount(t *testing.T) {
	for n := int64(1); n <= 50; n++ {
		divisors, coprime := 0, 0
		for k := int64(1); k <= n; k++ {
			if n%k == 0 {
				divisors++
			}
			if new(big.Int).GCD(nil, nil, big.NewInt(k), big.NewInt(n)).Int64() == 1 {
				coprime++
			}
		}
		lessontest.Expect(t, Lesson, fmt.Sprint("n=", n), fmt.Sprintf("divisors=%d phi=%d", divisors, coprime))
		lessontest.Solvable(t, Lesson, fmt.Sprint("n=", n))
	}
}

func TestRefusals(t *testing.T) {
	lessontest.Refused(t, Lesson, "n=0", "n", "positive")
	lessontest.Refused(t, Lesson, "n=10^300", "n", "300 digits")
	if offer := lessontest.Refused(t, Lesson, "n=-12", "n", "positive").Offer; offer.Keys != "n=12" {
		t.Errorf("the offer is %q", offer.Keys)
	}
}

func TestTranscripts(t *testing.T) {
	lessontest.Golden(t, Lesson, "complete", "n=360", text.FR)
	lessontest.Golden(t, Lesson, "prime", "n=211", text.EN)
	lessontest.Golden(t, Lesson, "probable", "n=2^64+1", text.EN)
	lessontest.Golden(t, Lesson, "composite", "n=12*2^67-12", text.EN)
}

func TestSlipsAreNamed(t *testing.T) {
	for _, c := range []struct{ answers, want, words string }{
		{"p:1=4", "wrong not-prime", "only primes"},
		{"p:1=7", "wrong not-divisor", "leaves 3"},
		{"p:1=5", "right", "smallest"},
		{"p:1=5; m:1=72; p:2=3; m:2=24; p:3=3; m:3=8; p:4=2; m:4=4; p:5=2; m:5=2; p:6=2; m:6=1; e:1=3", "right", ""},
		{"m:1=170; p:2=17", "follows", ""},
		{"divisors=6", "wrong exponent-zero", "3 × 2 × 1"},
		{"divisors=9", "wrong choices-added", ""},
		{"phi=8", "wrong phi-exponents", ""},
		{"e:1=2; e:2=2; e:3=1; divisors=18", "follows", ""},
	} {
		lessontest.Marked(t, Lesson, "n=360", c.answers, c.want, c.words)
	}
}

func TestExercises(t *testing.T) {
	lessontest.Discreet(t, Lesson, "n=85766121")
	lessontest.Alike(t, Lesson, "n=360", "n=211")
	lessontest.TooLong(t, Lesson, "n=1000003*1000033", "n=1000003")
}
