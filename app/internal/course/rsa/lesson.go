// Package rsa is the lesson on textbook RSA: making the keys, encrypting, and decrypting in two ways.
package rsa

import (
	"math/big"
	"math/rand/v2"

	"ardoise/app/internal/course/shared/primes"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

// Lesson is the page "rsa".
var Lesson = &lesson.Lesson{
	Name:  "rsa",
	Title: text.T{EN: "RSA encryption", FR: "Chiffrement RSA"},
	Short: text.Same("RSA"),
	Summary: text.T{
		EN: "Make the keys, encrypt and decrypt. For learning, not for secrets.",
		FR: "Fabriquer les clés, chiffrer, déchiffrer. Pour apprendre, pas pour garder un secret.",
	},
	Thumbnail: thumbnail,
	Questions: questions,
	Fields: []lesson.Field{
		{Key: "p", Optional: true, Name: text.T{EN: "a prime", FR: "un nombre premier"}},
		{Key: "q", Optional: true, Name: text.T{EN: "another prime", FR: "un autre nombre premier"}},
		{Key: "n", Optional: true, Extra: true, Name: text.T{EN: "or only their product", FR: "ou leur seul produit"}},
		{Key: "e", Name: text.T{EN: "the public exponent", FR: "l'exposant public"}},
		{Key: "x", Optional: true, Name: text.T{EN: "a message to encrypt", FR: "un message à chiffrer"}},
		{Key: "c", Optional: true, Extra: true, Name: text.T{EN: "or one to decrypt", FR: "ou à déchiffrer"}},
	},
	Methods: []lesson.Method{{Code: code}},
	Examples: []lesson.Example{
		{Label: text.Same("p = 61, q = 53, e = 17"), Keys: "p=61&q=53&e=17&x=65"},
		{Label: text.T{EN: "By hand: p = 5, q = 11", FR: "À la main : p = 5, q = 11"}, Keys: byHand},
		{Label: text.T{EN: "The keys alone", FR: "Les clés seules"}, Keys: "p=17&q=23&e=5"},
		{Label: text.T{EN: "Breaking a small key: n = 187", FR: "Casser une petite clé : n = 187"}, Keys: "n=187&e=7&c=142"},
		{Label: text.T{EN: "A message that p divides", FR: "Un message divisible par p"}, Keys: "p=7&q=13&e=5&x=35"},
		{Label: text.T{EN: "A key of 1128 bits", FR: "Une clé de 1128 bits"}, Keys: "p=2^521-1&q=2^607-1&e=65537&x=3^700"},
	},
	Random:        random,
	Definitions:   definitions,
	Theorems:      theorems,
	Python:        python,
	Worksheet:     worksheet,
	Solve:         solve,
	Vary:          vary,
	FirstExercise: byHand,
}

const byHand = "p=5&q=11&e=3&x=7"

func solve(p *lesson.Problem) (*lesson.Solution, error) {
	t, err := newExchange(p)
	if err != nil {
		return nil, err
	}
	results := []lesson.Result{
		{Name: "n", Label: f.New(`n`), Value: t.N}, {Name: "phi", Label: f.New(`φ(n)`), Value: t.Phi}, {Name: "d", Label: f.New(`d`), Value: t.D},
	}
	switch {
	case t.encrypts:
		results = append(results, lesson.Result{Name: "cipher", Label: f.New(`c`), Value: t.c})
	case t.c != nil:
		results = append(results, lesson.Result{Name: "message", Label: f.New(`x`), Value: t.x})
	}
	return &lesson.Solution{Write: t.write, Results: results}, nil
}

func random(dice *rand.Rand, _ lesson.Ring) string {
	for {
		p, q, e := primes.Near(dice, 12).Int64(), primes.Near(dice, 26).Int64(), primes.Near(dice, 9).Int64()
		if p != q && (p-1)*(q-1)%e != 0 {
			return lesson.Keys("p", int(p), "q", int(q), "n", "", "e", int(e), "x", 2+dice.IntN(int(p*q)-3), "c", "")
		}
	}
}

// vary keeps e and which fields are given, and draws primes of about the same size. They may not suit e.
func vary(dice *rand.Rand, problem *lesson.Problem) string {
	t, _ := newExchange(problem)
	p, q := primes.Near(dice, t.P.Int64()+4), primes.Near(dice, t.Q.Int64()+4)
	n := new(big.Int).Mul(p, q)
	message := 2 + dice.Int64N(n.Int64()-3)
	var pairs []any
	for key, value := range map[string]*big.Int{"p": p, "q": q, "n": n, "x": big.NewInt(message), "c": big.NewInt(message)} {
		if problem.Value(key) != nil {
			pairs = append(pairs, key, value)
		}
	}
	return lesson.Keys(pairs...)
}
