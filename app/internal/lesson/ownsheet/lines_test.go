package ownsheet

import (
	"slices"
	"testing"
)

func TestSplit(t *testing.T) {
	for pasted, want := range map[string][]string{
		"1. pgcd(84, 60)\r\n\r\n2) 3^100 mod 7\n(c) 355/113\niv. F(50)\n• 7 × 8":           {"pgcd(84, 60)", "3^100 mod 7", "355/113", "F(50)", "7 × 8"},
		"Exercice 12 : 84 ∧ 60\nQuestion 2. a) 100 ÷ 7\nExercise 3\n":                      {"84 ∧ 60", "100 ÷ 7"},
		"(3) × 5\n[3; 7, 16]\n-17 ÷ 5\n360\nx ≡ 3 [5]":                                     {"(3) × 5", "[3; 7, 16]", "-17 ÷ 5", "360", "x ≡ 3 [5]"},
		"% sheet 2\n\\begin{enumerate}\n\\item $a$ \\item[(b)] one\ntwo\n\\end{enumerate}": {"$a$", "one\ntwo"},
	} {
		if got := split(pasted); !slices.Equal(got, want) {
			t.Errorf("%q gives %q", pasted, got)
		}
	}
}
