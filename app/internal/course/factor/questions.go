package factor

import (
	"ardoise/app/internal/lesson/question"
	"ardoise/app/internal/notation/text"
)

const (
	factorWords = "factor, factorise, factorize, factorisation, factorization, factoriser, factorisez, facteur, " +
		"décomposer, décomposez, décompose, décomposition, product of prime, product of prime factor, product of its prime factor, " +
		"produit de facteurs premiers, produit de nombres premiers, into prime, into prime factor, into a product of prime, trial division"
	primeWords   = "prime, premier, primality, primalité, composite, composé"
	divisorWords = "divisor, diviseur, positive divisor, diviseur positif, list, liste, lister"
	phiWords     = "φ, phi, eulerphi, totient, euler totient, totient function, euler function, phi function, indicatrice, indicatrice d'Euler, " +
		"fonction indicatrice, fonction indicatrice d'Euler, indicateur d'Euler"
	allWords = factorWords + "," + primeWords + "," + divisorWords + "," + phiWords
)

var questions = []question.Form{{
	Example: text.T{EN: "factor 360", FR: "factoriser 360"},
	Words:   []string{allWords, "admet, admet il, possède, possède t il, a t il"},
	Read: func(q *question.Question) *question.Answer {
		if !q.Says(allWords) {
			return nil
		}
		n, reading := q.Value(), text.T{EN: "The prime factors of $#1$", FR: "Les facteurs premiers de $#1$"}
		switch {
		case n == nil:
			return nil
		case q.Says(phiWords):
			reading = text.Same("$φ(#1)$")
		case q.Says(divisorWords) && !q.Says(primeWords):
			reading = text.T{EN: "The divisors of $#1$", FR: "Les diviseurs de $#1$"}
		}
		return question.Sentence(reading, n).With("n", n)
	},
}}
