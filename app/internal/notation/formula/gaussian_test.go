package formula

import (
	"math/big"
	"testing"

	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

func TestGaussianIntegers(t *testing.T) {
	for _, c := range []struct {
		re, im        int64
		typed, double string
	}{
		{0, 0, "0", "2 × 0"}, {-7, 0, "-7", "2 × (−7)"}, {0, 1, "i", "2 × i"}, {0, -1, "-i", "2 × (−i)"},
		{0, 4, "4i", "2 × 4i"}, {2, -1, "2 - i", "2 × (2 − i)"}, {-11, 3, "-11 + 3i", "2 × (−11 + 3i)"},
	} {
		z := ring.Gaussian{Re: big.NewInt(c.re), Im: big.NewInt(c.im)}
		if typed, double := Typed(Of(z)), (Style{Lang: text.EN}).Text(New(`2 × #1`, z)); typed != c.typed || double != c.double {
			t.Errorf("got %s and %s, want %s and %s", typed, double, c.typed, c.double)
		}
	}
}
