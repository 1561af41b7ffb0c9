//go:build verify

package power

import (
	"strconv"
	"testing"

	"ardoise/app/internal/lesson/paritest"
)

func TestVerifyAgainstPARI(t *testing.T) {
	paritest.Compare(t, Lesson, func(s paritest.Source) []paritest.Argument {
		n := strconv.Itoa(s.IntN(20))
		if s.OneIn(4) {
			return []paritest.Argument{paritest.Element("a", s.Value(1+s.IntN(4))), paritest.Whole("n", n)}
		}
		if s.Method != "naive" && s.Ring != "Q" && s.OneIn(3) {
			n = s.Digits(1 + s.IntN(25))
		}
		a, m := s.Related(s.Modulus)
		if s.Ring == "Q" {
			a, m = s.Value(1+s.IntN(5)), s.Modulus(1+s.IntN(5)) // nothing reduces the coefficients
		}
		if s.OneIn(3) {
			n = "-" + n
		}
		return []paritest.Argument{paritest.Element("a", a), paritest.Whole("n", n), paritest.Element("m", m)}
	})
}
