//go:build verify

package congruence

import (
	"fmt"
	"strconv"
	"testing"

	"ardoise/app/internal/lesson/paritest"
)

func TestVerifyAgainstPARI(t *testing.T) {
	paritest.Compare(t, Lesson, func(s paritest.Source) []paritest.Argument {
		a, m := s.Related(s.Modulus)
		e := fmt.Sprintf("(%s)*x - (%s)", a, s.Value(s.Size()))
		switch s.IntN(3) {
		case 0:
			e = fmt.Sprintf("(%s)*(x - (%s))", a, s.Value(s.Size()))
		case 1:
			e, m = fmt.Sprintf("(%s)*x^%d + (%s)*x - (%s)", s.NonZero(1), 2+s.IntN(30), s.Value(2), s.Value(3)), strconv.Itoa(1+s.IntN(300))
		}
		return []paritest.Argument{paritest.Whole("e", e), paritest.Whole("m", m)}
	})
}
