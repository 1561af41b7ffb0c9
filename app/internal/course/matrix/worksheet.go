package matrix

import (
	"ardoise/app/internal/course/shared/pairs"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

var worksheet = &lesson.Worksheet{
	Tasks: []lesson.Task{{
		Instruction: text.T{
			EN: `By the matrix method, find $d = \gcd(a, b)$, and $u$ and $v$ such that $au + bv = d$.`,
			FR: `Par la méthode matricielle, déterminer $d = \gcd(a, b)$, ainsi que $u$ et $v$ tels que $au + bv = d$.`,
		},
		Key: []lesson.KeyPart{lesson.KeyWork},
	}},
	PolyRemark: pairs.MonicGCD,
	Family:     pairs.Family,
	Convention: pairs.AlgorithmsPair,
}
