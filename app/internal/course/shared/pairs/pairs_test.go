package pairs

import (
	"errors"
	"maps"
	"math/big"
	"math/bits"
	"testing"

	"ardoise/app/internal/lesson/family"
	"ardoise/core/parse"
)

// expectExactly checks how many pairs meet the criteria, by asking for one more.
func expectExactly(t *testing.T, want int, r parse.RingName, criteria map[string]int) {
	t.Helper()
	_, err := family.Draw{Family: Family("", r), Ring: r, Count: want + 1, Criteria: criteria}.Problems(nil)
	if shortage, short := errors.AsType[*family.Shortage](err); !short || shortage.Possible != want {
		t.Errorf("%v: want only %d problems, got %v", criteria, want, err)
	}
}

func TestEveryPairOfTwoDigitsIsFound(t *testing.T) {
	type criteria struct{ divisions, gcd, quotient int } // 0 is a criterion that is not set
	counts := map[criteria]int{}
	for a := 10; a < 100; a++ {
		for b := 1; b < a; b++ {
			x, y, n, top := a, b, 0, 0
			for ; y > 0; n++ {
				x, y, top = y, x%y, max(top, x/y)
			}
			for _, quotient := range []int{0, 2, 3, 7} {
				if quotient == 0 || top <= quotient {
					counts[criteria{n, x, quotient}]++
					counts[criteria{n, 0, quotient}]++
				}
			}
		}
	}
	for n := 1; n <= 11; n++ {
		for _, gcd := range []int{0, 1, 2, 7, 33, 50} {
			for _, quotient := range []int{0, 2, 3, 7} {
				set := map[string]int{Divisions: n, GCD: gcd, Quotient: quotient, family.Digits: 2}
				maps.DeleteFunc(set, func(_ string, value int) bool { return value == 0 })
				expectExactly(t, counts[criteria{n, gcd, quotient}], parse.RingName{}, set)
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
			set := map[string]int{family.Degree: degree, Divisions: n, Common: common}
			expectExactly(t, counts[[2]int{n, common}], parse.RingName{Polynomial: true, P: big.NewInt(2)}, set)
		}
	}
}
