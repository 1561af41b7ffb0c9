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
		return []paritest.Argument{paritest.Whole("n", strconv.Itoa(s.IntN(most)))}
	})
}
