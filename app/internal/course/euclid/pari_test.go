//go:build verify

package euclid

import (
	"testing"

	"ardoise/app/internal/lesson/paritest"
)

func TestVerifyAgainstPARI(t *testing.T) {
	paritest.Compare(t, Lesson, func(s paritest.Source) []paritest.Argument {
		var more []string
		for s.OneIn(4) {
			more = append(more, s.Value(1+s.IntN(3)))
		}
		return append(s.Pair(s.Value, "ab"), paritest.Elements("more", more))
	})
}
