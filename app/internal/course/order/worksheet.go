package order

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
			EN: `Find the order $\ord_m(a)$ of $a$ modulo $m$, and use it to compute $a^n$ modulo $m$.`,
			FR: `Déterminer l'ordre $\ord_m(a)$ de $a$ modulo $m$, et en déduire $a^n$ modulo $m$.`,
		},
		Key: []lesson.KeyPart{lesson.KeyWork},
	}},
	Family: exerciseFamily,
	Statement: func(p *lesson.Problem) []f.Prose {
		n, _ := readExponent(p)
		return []f.Prose{f.Math(`a = #1`, p.Value("a")), f.Math(`m = #1`, p.Value("m")), f.Math(`n = #1`, n)}
	},
	Convention: residue.Smallest,
}

// exerciseFamily is the units of a given order, each with one exponent: another exponent would make no new problem.
func exerciseFamily(string, parse.RingName) family.Family {
	size := family.Size(false, text.Same("m"), 2, 0)
	size.Most = 3 // the units of an order are found by trying them all
	length := family.Criterion{Key: "order", Name: text.T{EN: "Order of a", FR: "Ordre de a"}, Least: 2, Most: longestWalk, Usual: family.Always(6), MayVary: true}
	return family.Family{Criteria: []family.Criterion{size, length}, Build: func(maker *family.Maker) string {
		least, most := length.Least, length.Most
		if set, ok := maker.Criteria[length.Key]; ok {
			least, most = set, set
		}
		m := maker.Any(family.OfDigits(maker.Size()).From(arith.Int(3)))
		bases := family.Span{Least: arith.Int(2), Most: arith.Plus(m, -1)}
		a := maker.ChooseIf(bases, bases, func(a *big.Int) bool {
			k, u := 1, a.Int64()
			for ; u != 1 && k <= most; k++ {
				u = u * a.Int64() % m.Int64()
			}
			return least <= k && k <= most
		})
		return lesson.Keys("a", a, "m", m, "n", arith.Plus(arith.Int(int(a.Int64()*797+m.Int64()*389)%2900), 100))
	}}
}
