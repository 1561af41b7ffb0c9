package congruence

import (
	"math/big"

	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/family"
	"ardoise/app/internal/lesson/family/arith"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/parse"
)

var worksheet = &lesson.Worksheet{
	Tasks: []lesson.Task{{
		Instruction: text.T{
			EN: `Solve the congruence. Give the solutions in the form $x ≡ x_0 \pmod{m'}$.`,
			FR: `Résoudre la congruence. Donner les solutions sous la forme $x ≡ x_0 \pmod{m'}$.`,
		},
		Key: []lesson.KeyPart{lesson.KeyWork},
	}},
	Family: exerciseFamily,
	Statement: func(p *lesson.Problem) []f.Prose {
		e, _ := read(p)
		if lesson.IsLong(e.modulus) {
			return []f.Prose{f.Say(text.Same("#1\u00a0$x$ ≡ #2 (mod #3)"), f.Of(coefficient(e.left, 1)), f.Of(coefficient(e.right, 0)), f.Of(e.modulus))}
		}
		return []f.Prose{f.Math(`#1 \pmod{#2}`, e.formula(), e.modulus)}
	},
	Answers: func(s *lesson.Solution) []lesson.Answer {
		return []lesson.Answer{{Label: f.New(`x_0`), Value: s.Results[0].Value}, {Label: f.New(`m'`), Value: s.Results[1].Value}}
	},
	Convention: residue.Smallest,
}

// exerciseFamily is the congruences ax ≡ b (mod m) that have d solutions: d(a′x) ≡ db′ (mod dm′), with a′ a unit other than 1.
func exerciseFamily(string, parse.RingName) family.Family {
	count := family.Criterion{
		Key: "solutions", Name: text.T{EN: "Solutions modulo m", FR: "Solutions modulo m"}, Least: 1, Most: mostAsked, Usual: family.Always(3), MayVary: true,
	}
	return family.Family{Criteria: []family.Criterion{family.Size(false, text.Same("m"), 2, 0), count}, Build: func(m *family.Maker) string {
		least, most := count.Least, count.Most
		if set, ok := m.Criteria[count.Key]; ok {
			least, most = set, set
		}
		d, sizes := m.Any(family.Between(least, most)), family.OfDigits(m.Size())
		modulus := m.Any(family.Span{Least: arith.Ceiling(sizes.Least, d), Most: arith.Floor(sizes.Most, d)}.From(arith.Int(3)))
		classes := family.Span{Least: arith.Int(1), Most: arith.Plus(modulus, -1)}
		units := classes.From(arith.Int(2))
		a := m.ChooseIf(units, units, func(a *big.Int) bool { return new(big.Int).GCD(nil, nil, a, modulus).BitLen() == 1 })
		return linearKeys(arith.Mul(d, a), arith.Mul(d, m.Any(classes)), arith.Mul(d, modulus))
	}}
}
