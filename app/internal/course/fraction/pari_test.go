//go:build verify

package fraction

import (
	"testing"

	"ardoise/app/internal/lesson/paritest"
)

func TestVerifyAgainstPARI(t *testing.T) {
	paritest.Compare(t, Lesson, func(s paritest.Source) []paritest.Argument {
		quotients := []string{s.Value(2)}
		for range min(s.Size(), 100) - 1 { // a list holds 100 values at most
			quotients = append(quotients, s.Digits(1+s.IntN(2)))
		}
		return append(s.Pair(s.NonZero, "ab"), paritest.Elements("quotients", quotients))
	})
}
