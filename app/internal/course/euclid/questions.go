package euclid

import (
	"ardoise/app/internal/lesson/question"
	"ardoise/app/internal/notation/text"
)

const (
	lcmWords = "lcm, ppcm, ∨, least common multiple, lowest common multiple, plus petit commun multiple, plus petit multiple commun"
	// Values are coprime when their gcd is 1.
	coprimeWords = "coprime, relatively prime, premiers entre eux"
	binaryWords  = "binary, binaire, stein"
	centredWords = "centred, centered, centré, centrée"
)

var gcdAndLCM = text.T{EN: `$\gcd(#1)$ and $\lcm(#1)$`, FR: `$\gcd(#1)$ et $\lcm(#1)$`}

var questions = []question.Form{{
	Example: text.T{EN: "gcd(84, 60)", FR: "pgcd(84, 60)"}, Featured: true,
	Words: []string{question.GCD, question.Euclid, lcmWords, coprimeWords, binaryWords, centredWords, "monic, unitaire"},
	Read: func(q *question.Question) *question.Answer {
		values, gcd, lcm := q.Values(), q.Says(question.GCD+","+coprimeWords), q.Says(lcmWords)
		if len(values) < 2 || !gcd && !lcm && !q.Says(question.Euclid) || q.Says(binaryWords) && q.Says(centredWords) {
			return nil
		}
		answer := question.Math(`\gcd(#1)`, values)
		if lcm && gcd {
			answer = question.Sentence(gcdAndLCM, values)
		} else if lcm {
			answer = question.Math(`\lcm(#1)`, values)
		}
		return answer.With("a", values[0]).With("b", values[1]).With("more", values[2:]).WithIf(lcm, "want", "lcm").
			WithIf(q.Says(binaryWords), "method", "binary").WithIf(q.Says(centredWords), "method", "centred")
	},
}}
