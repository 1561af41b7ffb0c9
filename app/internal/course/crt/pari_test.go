//go:build verify

package crt

import (
	"testing"

	"ardoise/app/internal/lesson/paritest"
)

// Half of the systems are solvable by construction, whatever their moduli have in common.
func TestVerifyAgainstPARI(t *testing.T) {
	paritest.Compare(t, Lesson, func(s paritest.Source) []paritest.Argument {
		var coefficients, residues, moduli []string
		x, factor, solvable, weighted := s.Value(s.Size()), s.Modulus(2), s.OneIn(2), s.OneIn(3)
		for range 1 + s.IntN(5) {
			m, r := s.Modulus(1+s.IntN(4)), s.Value(s.Size())
			if s.Ring == "Z" {
				m = s.Modulus(s.Size())
			}
			if s.OneIn(3) {
				m = paritest.Times(m, factor)
			}
			a := "1"
			if weighted && s.OneIn(2) {
				a = s.Value(2)
			}
			if coefficients = append(coefficients, a); solvable {
				r = paritest.Times(a, x) + " + " + paritest.Times(m, s.Value(2))
			}
			residues, moduli = append(residues, r), append(moduli, m)
		}
		return []paritest.Argument{paritest.Elements("r", residues), paritest.Elements("m", moduli), paritest.Elements("a", coefficients)}
	})
}
