package rsa

import (
	"math/big"

	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/family"
	"ardoise/app/internal/lesson/family/arith"
	"ardoise/app/internal/notation/text"
	"ardoise/core/parse"
)

var worksheet = &lesson.Worksheet{
	Tasks: []lesson.Task{{
		Instruction: text.T{
			EN: `For the RSA key with primes $p$ and $q$ and public exponent $e$, find $n$, $φ(n)$ and the private exponent $d$. Encrypt $x$ into $c$, then check by decrypting.`,
			FR: `Pour la clé RSA de facteurs premiers $p$ et $q$ et d'exposant public $e$, calculer $n$, $φ(n)$ et l'exposant privé $d$. Chiffrer $x$ en $c$, puis vérifier en déchiffrant.`,
		},
		Key: []lesson.KeyPart{lesson.KeyWork},
	}},
	Family:     exerciseFamily,
	Convention: residue.Smallest,
}

// exerciseFamily is the keys with odd primes p < q and 1 < e < φ(n), each with a message from 2 to n − 2.
func exerciseFamily(string, parse.RingName) family.Family {
	size := family.Size(false, text.T{EN: "p and q", FR: "p et q"}, 2, 0)
	length := family.Criterion{Key: "bits", Name: text.T{EN: "Bits of e", FR: "Bits de e"}, Least: 2, Most: 17, Usual: family.Always(3)}
	size.Most = 9
	return family.Family{Criteria: []family.Criterion{size, length}, Build: func(m *family.Maker) string {
		options, least := family.OfDigits(m.Size()).From(arith.Int(3)), 1<<(m.Criteria[length.Key]-1)
		family.Require(arith.Mul(options.Most, options.Most).Cmp(arith.Int(least)) > 0)
		isPrime := func(x *big.Int) bool { return x.ProbablyPrime(0) }
		p := m.ChooseIf(options, options.Part(0, 6), isPrime)
		q := m.ChooseIf(options.From(arith.Plus(p, 1)), options.Part(0, 3), isPrime)
		phi := totient(p, q)
		exponents := family.Between(least, 2*least-1).UpTo(phi)
		e := m.ChooseIf(exponents, exponents, func(e *big.Int) bool { return new(big.Int).ModInverse(e, phi) != nil })
		x := m.Any(family.Span{Least: arith.Int(2), Most: arith.Plus(arith.Mul(p, q), -2)})
		return lesson.Keys("p", p, "q", q, "e", e, "x", x)
	}}
}
