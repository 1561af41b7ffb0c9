package factor

import (
	"math/big"

	"ardoise/app/internal/course/shared/primes"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/family"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/parse"
)

var worksheet = &lesson.Worksheet{
	Tasks: []lesson.Task{{
		Instruction: text.T{
			EN: `Find the prime factors $q$ of $n$, in rising order, and their exponents $e$. Deduce the number $d(n)$ of positive divisors, and $φ(n)$.`,
			FR: `Déterminer les facteurs premiers $q$ de $n$, dans l'ordre croissant, et leurs exposants $e$. En déduire le nombre $d(n)$ de diviseurs positifs, et $φ(n)$.`,
		},
		Key: []lesson.KeyPart{lesson.KeyWork},
	}},
	Family: exerciseFamily,
	Answers: func(s *lesson.Solution) (answers []lesson.Answer) {
		for i, label := range []string{`q`, `e`, `d(n)`, `φ(n)`} {
			answers = append(answers, lesson.Answer{Label: f.New(label), Value: s.Results[i].Value, Punctuation: lesson.Punctuation{Open: "(", Close: ")"}})
		}
		return answers
	},
}

// exerciseFamily is the products of so many primes. They are drawn in rising order, and mostly small.
func exerciseFamily(string, parse.RingName) family.Family {
	factors := family.Criterion{Key: "factors", Name: text.T{EN: "Prime factors", FR: "Facteurs premiers"}, Least: 2, Most: 12, Usual: family.Always(5)}
	largest := family.Criterion{Key: "prime", Name: text.T{EN: "Largest prime allowed", FR: "Plus grand premier permis"}, Least: 2, Most: 500, Usual: family.Always(13)}
	return family.Family{Criteria: []family.Criterion{factors, largest}, Build: func(m *family.Maker) string {
		n, last, count, most := big.NewInt(1), 2, m.Criteria[factors.Key], m.Criteria[largest.Key]
		for i := 1; i <= count; i++ {
			liked := family.Between(1, max(last, 2+i/2, most*i*i*i/(count*count*count)))
			p := m.ChooseIf(family.Between(last, most), liked, func(p *big.Int) bool { return primes.Is(p.Int64()) })
			n, last = n.Mul(n, p), int(p.Int64())
		}
		return lesson.Keys("n", n)
	}}
}
