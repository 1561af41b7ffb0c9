//go:build verify

package modular

import (
	"testing"

	"ardoise/app/internal/lesson/paritest"
)

func TestVerifyAgainstPARI(t *testing.T) {
	paritest.Compare(t, Lesson, func(s paritest.Source) []paritest.Argument {
		a, m := s.Related(s.Modulus)
		if b := s.Value(s.Size()); s.Method == "inv" || s.OneIn(2) {
			return []paritest.Argument{paritest.Element("a", a), paritest.Element("b", b), paritest.Element("m", m)}
		}
		return []paritest.Argument{paritest.Element("a", s.Value(s.Size())), paritest.Element("b", a), paritest.Element("m", m)}
	})
}
