//go:build verify

package bezout

import (
	"testing"

	"ardoise/app/internal/lesson/paritest"
)

func TestVerifyAgainstPARI(t *testing.T) {
	paritest.Compare(t, Lesson, func(s paritest.Source) []paritest.Argument {
		if s.OneIn(3) {
			return append(s.Pair(s.Value, "ab"), paritest.Element("c", s.Value(s.Size())))
		}
		return s.Pair(s.Value, "ab")
	})
}
