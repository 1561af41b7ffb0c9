package family

import (
	"errors"
	"maps"
	"math/big"
	"math/bits"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	"ardoise/app/internal/notation/link"
	"ardoise/core/parse"
)

// euclid runs the algorithm forwards, which the generator never does.
func euclid(r lesson.Ring, a, b lesson.Value) (gcd lesson.Value, quotients []lesson.Value) {
	for !r.IsZero(b) {
		q, rest := r.DivMod(a, b)
		a, b, quotients = b, rest, append(quotients, q)
	}
	return a, quotients
}

// measure returns, for each wish, what a problem has.
func measure(t *rapid.T, request Request, problem string) map[string]int {
	r, keys := algebra.NewRing(request.Ring, nil), link.Read("", problem)
	list := func(key string) (values []lesson.Value) {
		for typed := range strings.SplitSeq(keys.Get(key), ";") {
			value, _, err := r.Parse(typed)
			if err != nil {
				t.Fatalf("%s in %s: %v", key, problem, err)
			}
			values = append(values, value)
		}
		return values
	}
	size := func(x lesson.Value) int {
		if n, ok := x.(*big.Int); ok {
			return len(n.String())
		}
		return r.Size(x) - 1
	}
	has, largest := map[string]int{}, "a"
	if keys.Get("m") != "" {
		largest = "m"
	}
	has[Digits], has[Degree] = size(list(largest)[0]), size(list(largest)[0])
	switch request.Lesson {
	case "division":
		has[Divisor] = size(list("b")[0])
	case "karatsuba":
		if size(list("b")[0]) != has[Digits] {
			t.Fatalf("%s: unequal lengths", problem)
		}
	case "power":
		n, _ := new(big.Int).SetString(keys.Get("n"), 10)
		has[Bits] = n.BitLen()
	case "crt":
		moduli := list("m")
		has[Congruences] = len(list("r"))
		for i, m := range moduli {
			for _, other := range moduli[:i] {
				if gcd, _ := euclid(r, m, other); r.Size(gcd) != 1 || size(m) != has[Digits] {
					t.Fatalf("%s: the moduli are not coprime and of one size", problem)
				}
			}
		}
	default:
		second := "b"
		if largest == "m" && request.Method != "div" {
			second = "a"
		}
		gcd, quotients := euclid(r, list(largest)[0], list(second)[0])
		has[Divisions], has[Common] = len(quotients), r.Size(gcd)-1
		if largest == "m" && request.Offered()[0].Key == Divisions && r.Size(gcd) != 1 {
			t.Fatalf("%s has no inverse", problem)
		}
		if !r.Polynomial {
			top := slices.MaxFunc(quotients, func(x, y lesson.Value) int { return x.(*big.Int).Cmp(y.(*big.Int)) })
			has[GCD], has[Quotient] = int(gcd.(*big.Int).Int64()), int(top.(*big.Int).Int64())
		}
	}
	return has
}

func anyRequest(t *rapid.T) Request {
	lessons := strings.Fields("euclid bezout matrix inverse fraction division karatsuba power modular crt")
	r := Request{Lesson: rapid.SampledFrom(lessons).Draw(t, "lesson"), Wishes: map[string]int{}}
	r.Method = rapid.SampledFrom(Methods(r.Lesson)).Draw(t, "method")
	if r.Lesson != "inverse" && r.Lesson != "fraction" {
		r.Ring, _ = parse.Ring(rapid.SampledFrom([]string{"Z", "Z", "Q", "F2", "F7", "GF(2^89-1)"}).Draw(t, "ring"))
	}
	r.Seed, r.Count = rapid.String().Draw(t, "seed"), rapid.IntRange(1, 30).Draw(t, "count")
	for _, wish := range r.Offered() {
		if rapid.Bool().Draw(t, "made") {
			r.Wishes[wish.Key] = rapid.IntRange(wish.Least, wish.Most).Draw(t, wish.Key)
		}
	}
	return r
}

func TestProblemsAreDistinctAndMeetTheWishes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := anyRequest(t)
		batch, err := r.Problems(nil)
		if shortage, short := errors.AsType[*Shortage](err); short {
			if len(shortage.Relax) == 0 {
				t.Fatal("the refusal names no wish")
			}
			if r.Count = shortage.Possible; r.Count == 0 {
				return
			}
			batch, err = r.Problems(nil)
		}
		if distinct := slices.Compact(slices.Sorted(slices.Values(batch.Problems))); err != nil || len(distinct) != r.Count {
			t.Fatalf("%d distinct problems, %v", len(distinct), err)
		}
		wanted := maps.Clone(batch.Shared)
		maps.Copy(wanted, r.Wishes)
		for _, problem := range batch.Problems {
			has := measure(t, r, problem)
			for key, want := range wanted {
				if has[key] > want || has[key] < want && key != Quotient {
					t.Fatalf("%s: %s is %d, want %d", problem, key, has[key], want)
				}
			}
		}
	})
}

// possible returns how many problems a request can have.
func possible(r Request) int {
	r.Count = 1 << 30
	return len(r.search(nil).Problems)
}

func TestEveryPairOfTwoDigitsIsFound(t *testing.T) {
	type wishes struct{ divisions, gcd, quotient int } // 0 is a wish not made
	counts := map[wishes]int{}
	for a := 10; a < 100; a++ {
		for b := 1; b < a; b++ {
			x, y, n, top := a, b, 0, 0
			for ; y > 0; n++ {
				x, y, top = y, x%y, max(top, x/y)
			}
			for _, quotient := range []int{0, 2, 3, 7} {
				if quotient == 0 || top <= quotient {
					counts[wishes{n, x, quotient}]++
					counts[wishes{n, 0, quotient}]++
				}
			}
		}
	}
	for n := 1; n <= 11; n++ {
		for _, gcd := range []int{0, 1, 2, 7, 33, 50} {
			for _, quotient := range []int{0, 2, 3, 7} {
				r := Request{Lesson: "euclid", Wishes: map[string]int{Divisions: n, GCD: gcd, Quotient: quotient, Digits: 2}}
				maps.DeleteFunc(r.Wishes, func(_ string, value int) bool { return value == 0 })
				if got, want := possible(r), counts[wishes{n, gcd, quotient}]; got != want {
					t.Errorf("%v: %d problems, want %d", r.Wishes, got, want)
				}
			}
		}
	}
}

func TestEveryPairOverF2IsFound(t *testing.T) {
	const degree = 5
	counts := map[[2]int]int{}
	for a := uint(1) << degree; a < 2<<degree; a++ { // a polynomial's coefficients are the bits
		for b := uint(1); b < 2<<degree; b++ {
			x, y, n := a, b, 0
			for ; y > 0; n++ {
				for bits.Len(x) >= bits.Len(y) {
					x ^= y << (bits.Len(x) - bits.Len(y))
				}
				x, y = y, x
			}
			counts[[2]int{n, bits.Len(x) - 1}]++
		}
	}
	for n := 1; n <= degree+2; n++ {
		for common := range degree + 2 {
			r := request(t, "euclid F2")
			r.Wishes = map[string]int{Degree: degree, Divisions: n, Common: common}
			if got, want := possible(r), counts[[2]int{n, common}]; got != want {
				t.Errorf("%v: %d problems, want %d", r.Wishes, got, want)
			}
		}
	}
}

func TestShortages(t *testing.T) {
	for words, want := range map[string]string{
		"euclid Z count=1 divisions=10 digits=2":            "only 0 problems: relax divisions or digits", // F₁₂ = 144
		"euclid Z count=2 divisions=9 digits=2 quotient=50": "only 1 problems: relax divisions or digits", // (89, 55)
		"euclid Z count=5 divisions=3 gcd=1 quotient=2":     "only 4 problems: relax divisions or gcd or quotient",
		"euclid Z count=1 divisions=3 gcd=100 digits=2":     "only 0 problems: relax gcd or digits",
		"bezout Q count=1 divisions=5 degree=3":             "only 0 problems: relax divisions or degree",
		"karatsuba Z count=37 digits=1":                     "only 36 problems: relax digits", // 2 ≤ b ≤ a ≤ 9
		"crt Z count=1 congruences=5 digits=1":              "only 0 problems: relax congruences or digits",
		"crt F2 count=1 congruences=5 degree=3":             "only 0 problems: relax congruences or degree",
		"division Z count=1 digits=2 divisor=3":             "only 0 problems: relax digits or divisor",
	} {
		if _, err := request(t, words).Problems(nil); err == nil || err.Error() != "generate: "+want {
			t.Errorf("%s: got %v, want %s", words, err, want)
		}
	}
}

func TestWishesNotMadeGiveWay(t *testing.T) {
	for _, words := range []string{
		"euclid Z count=1000 divisions=1", "inverse Z count=1000 divisions=1", "euclid Z count=10 divisions=100",
		"euclid Z count=200 gcd=1 quotient=2", "euclid Z count=162 divisions=5 gcd=1 quotient=3", // all 3⁴ × 2
		"matrix F2 count=1000 divisions=1", "crt F2 count=200 congruences=6", "power F2 count=200 degree=2",
	} {
		if _, err := request(t, words).Problems(nil); err != nil {
			t.Errorf("%s: %v", words, err)
		}
	}
}
