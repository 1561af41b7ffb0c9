//go:build verify

package modular

import (
	"strings"
	"testing"

	"ardoise/app/internal/lesson/paritest"
)

func TestVerifyAgainstPARI(t *testing.T) {
	paritest.Compare(t, Lesson, func(s paritest.Source) []paritest.Argument {
		if s.Method == "expression" {
			e, m := expression(s, 3), s.Modulus(1+s.IntN(4))
			return []paritest.Argument{paritest.Whole("e", strings.ReplaceAll(e, "#", "")).As(strings.ReplaceAll(e, "#", "Mod(1, "+m+")*")), paritest.Element("b", "1"), paritest.Element("m", m)}
		}
		a, m := s.Related(s.Modulus)
		if b := s.Value(s.Size()); s.Method == "inv" || s.OneIn(2) {
			return []paritest.Argument{paritest.Element("a", a), paritest.Element("b", b), paritest.Element("m", m)}
		}
		return []paritest.Argument{paritest.Element("a", s.Value(s.Size())), paritest.Element("b", a), paritest.Element("m", m)}
	})
}

// expression returns sums, products and powers of numbers. A # stands before each number that gp must take as a class.
func expression(s paritest.Source, depth int) string {
	switch {
	case depth == 0 || s.OneIn(5):
		return "(#(" + s.Value(1+s.IntN(5)) + "))"
	case s.OneIn(3):
		return "(" + expression(s, depth-1) + "^" + s.Digits(1+s.IntN(20)) + ")"
	}
	return "(" + expression(s, depth-1) + []string{"+", "-", "*"}[s.IntN(3)] + expression(s, depth-1) + ")"
}
