package modular

import (
	"ardoise/app/internal/course/shared/pairs"
	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/family"
	"ardoise/app/internal/notation/text"
	"ardoise/core/parse"
)

var worksheet = &lesson.Worksheet{
	Tasks: []lesson.Task{
		{Method: "inv", Instruction: text.T{EN: `Find the inverse of $a$ modulo $m$.`, FR: `Déterminer l'inverse de $a$ modulo $m$.`}},
		{Method: "add", Instruction: text.T{EN: `Compute $a + b$ modulo $m$.`, FR: `Calculer $a + b$ modulo $m$.`}},
		{Method: "sub", Instruction: text.T{EN: `Compute $a - b$ modulo $m$.`, FR: `Calculer $a - b$ modulo $m$.`}},
		{Method: "mul", Instruction: text.T{EN: `Compute $a × b$ modulo $m$.`, FR: `Calculer $a × b$ modulo $m$.`}},
		{Method: "div", Instruction: text.T{EN: `Compute $a × b^{-1}$ modulo $m$.`, FR: `Calculer $a × b^{-1}$ modulo $m$.`}},
	},
	Family:     exerciseFamily,
	Convention: residue.Smallest,
}

// exerciseFamily is classes modulo m, of which the one to be inverted is a unit.
func exerciseFamily(op string, r parse.RingName) family.Family {
	if op == "inv" || op == "div" {
		return family.Family{Criteria: pairs.UnitCriteria(r.Polynomial), Build: func(m *family.Maker) string {
			modulus, unit := pairs.Unit(m)
			if op == "div" {
				return lesson.Keys("a", m.Residue(modulus), "b", unit, "m", modulus)
			}
			return lesson.Keys("a", unit, "m", modulus)
		}}
	}
	size := family.Size(r.Polynomial, text.Same("m"), 2, 3)
	return family.Family{Criteria: []family.Criterion{size}, Build: func(m *family.Maker) string {
		modulus := m.Element(m.Size(), true)
		a, b := m.Residue(modulus), m.Residue(modulus)
		if op != "sub" {
			family.RequireOrdered(a, b)
		}
		return lesson.Keys("a", a, "b", b, "m", modulus)
	}}
}
