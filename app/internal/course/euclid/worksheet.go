package euclid

import (
	"ardoise/app/internal/course/shared/pairs"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

var worksheet = &lesson.Worksheet{
	Tasks: []lesson.Task{{
		Method: "classic",
		Instruction: text.T{
			EN: `Compute $\gcd(a, b)$ by Euclid's algorithm.`,
			FR: `Calculer $\gcd(a, b)$ par l'algorithme d'Euclide.`,
		},
	}},
	PolyRemark: pairs.MonicGCD,
	Family:     pairs.Family,
	Default:    true,
}
