//go:build verify

package division

import (
	"strconv"
	"testing"

	"ardoise/app/internal/lesson/paritest"
)

func TestVerifyAgainstPARI(t *testing.T) {
	paritest.Compare(t, Lesson, func(s paritest.Source) []paritest.Argument {
		order := paritest.Whole("n", strconv.Itoa(s.IntN(12)))
		if s.Method != "increasing" {
			return append(s.Pair(s.NonZero, "ab"), order)
		}
		b := paritest.Times("X", s.Value(s.Size())) + []string{"+1", "-3", "+5"}[s.IntN(3)]
		return []paritest.Argument{paritest.Element("a", s.Value(s.Size())), paritest.Element("b", b), order}
	})
}
