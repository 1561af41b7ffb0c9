//go:build verify

package fraction

import (
	"testing"

	"ardoise/app/internal/lesson/paritest"
)

func TestVerifyAgainstPARI(t *testing.T) {
	paritest.Compare(t, Lesson, func(s paritest.Source) []paritest.Argument {
		quotients := []string{s.Value(2)}
		for range s.Size() - 1 {
			quotients = append(quotients, s.Digits(1+s.IntN(2)))
		}
		return append(s.Pair(s.NonZero, "ab"), paritest.Elements("quotients", quotients))
	})
}
