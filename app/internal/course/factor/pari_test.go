//go:build verify

package factor

import (
	"testing"

	"ardoise/app/internal/lesson/paritest"
)

func TestVerifyAgainstPARI(t *testing.T) {
	paritest.Compare(t, Lesson, func(s paritest.Source) []paritest.Argument {
		n := s.Digits(1 + s.IntN(12))
		if s.OneIn(6) {
			n = s.Digits(13 + s.IntN(18))
		} else if s.OneIn(4) {
			n = paritest.Times(n, s.Digits(1+s.IntN(3))+"^"+s.Digits(1))
		}
		return []paritest.Argument{paritest.Whole("n", n)}
	})
}
