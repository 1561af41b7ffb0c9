//go:build verify

package karatsuba

import (
	"strconv"
	"testing"

	"ardoise/app/internal/lesson/paritest"
)

func TestVerifyAgainstPARI(t *testing.T) {
	paritest.Compare(t, Lesson, func(s paritest.Source) []paritest.Argument {
		inputs := append(s.Pair(s.Value, "ab"), paritest.Whole("cutoff", strconv.Itoa(max(1, s.IntN(12)-5))))
		if s.Ring == "Z" {
			return append(inputs, paritest.Whole("base", strconv.Itoa([]int{10, 10, 2, 2 + s.IntN(35)}[s.IntN(4)])))
		}
		return inputs
	})
}
