//go:build verify

package order

import (
	"fmt"
	"strconv"
	"testing"

	"ardoise/app/internal/lesson/paritest"
)

func TestVerifyAgainstPARI(t *testing.T) {
	paritest.Compare(t, Lesson, func(s paritest.Source) []paritest.Argument {
		a, m := s.Value(s.Size()), s.Digits(1+s.IntN(9))
		if s.OneIn(3) { // a long tail
			a, m = paritest.Times("6", a), fmt.Sprintf("2^%d*3^%d*%s", s.IntN(40), s.IntN(9), s.Digits(2))
		}
		fields := []paritest.Argument{paritest.Whole("a", a), paritest.Whole("m", m)}
		switch s.IntN(4) {
		case 0:
			return fields
		case 1: // low enough for gp to compute
			return append(fields, paritest.Whole("n", fmt.Sprintf("%d^%d^%d", s.IntN(13), s.IntN(7), s.IntN(5))))
		case 2:
			return append(fields, paritest.Whole("n", strconv.Itoa(s.IntN(40)-5)))
		}
		return append(fields, paritest.Whole("n", s.Value(s.Size())))
	})
}
