//go:build verify

package fibonacci

import (
	"strconv"
	"testing"

	"ardoise/app/internal/lesson/paritest"
)

func TestVerifyAgainstPARI(t *testing.T) {
	paritest.Compare(t, Lesson, func(s paritest.Source) []paritest.Argument {
		most := []int{4, 100, 100, 100, 2000, 30_000}[s.IntN(6)]
		if s.Method == "naive" {
			most = min(most, 25)
		}
		u0, u1 := 0, 1
		if s.IntN(2) == 0 {
			u0, u1 = s.IntN(41)-20, s.IntN(41)-20
		}
		return []paritest.Argument{paritest.Whole("n", strconv.Itoa(s.IntN(most))), paritest.Whole("u0", strconv.Itoa(u0)), paritest.Whole("u1", strconv.Itoa(u1))}
	})
}
