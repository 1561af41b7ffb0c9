package crt

import (
	"slices"

	"ardoise/app/internal/lesson/question"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

var notOneUnknown = text.T{
	EN: "Ardoise solves a system only if each line is a congruence $ax ≡ r \\pmod{m}$, all in the same unknown.",
	FR: "Ardoise ne résout un système que si chaque ligne est une congruence $ax ≡ r \\pmod{m}$, toutes de même inconnue.",
}

var questions = []question.Form{{
	Example: text.T{EN: "x ≡ 3 (mod 5), x ≡ 4 (mod 7)", FR: "x ≡ 3 [5] et x ≡ 4 [7]"}, Featured: true,
	Words: []string{
		"crt, chinese remainder, restes chinois, chinois, simultaneous, simultaneously, simultanément, simultanées, linear, linéaire",
		"smallest, least, smallest positive, least positive, plus petit, plus petite", // the solution is given from 0 to its modulus
	},
	Read: func(q *question.Question) *question.Answer {
		system := q.Equations()
		if len(system) < 2 {
			return nil
		}
		unknown := unknownOf(system[0])
		var a, r, m []*question.Tree
		var lines []*f.Node
		for _, e := range system {
			coefficient, remainder := e.Linear(unknown)
			if e.Modulus == nil || coefficient == nil || unknown == "" || unknownOf(e) != unknown {
				return question.Cannot(notOneUnknown)
			}
			a, r, m, lines = append(a, coefficient[0]), append(r, remainder), append(m, e.Modulus), append(lines, e.Formula())
		}
		hasCoefficient := slices.ContainsFunc(a, func(t *question.Tree) bool { return !question.Is(t, 1) })
		return question.Math(`#1`, f.Join(";", lines...)).WithIf(hasCoefficient, "a", a).With("r", r).With("m", m).With("letters", question.Unknowns(unknown))
	},
}}

// unknownOf returns the one letter of a congruence that is not in its modulus, or "".
func unknownOf(e question.Equation) string {
	letters := question.Letters(e.Tree)
	if e.Modulus != nil {
		known := question.Letters(e.Modulus)
		letters = slices.DeleteFunc(letters, func(letter string) bool { return letter == "i" && len(letters) > 1 || slices.Contains(known, letter) })
	}
	if len(letters) != 1 {
		return ""
	}
	return letters[0]
}
