package bezout

import (
	"ardoise/app/internal/course/shared/pairs"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

var worksheet = &lesson.Worksheet{
	Tasks: []lesson.Task{
		{
			Method: "table",
			Instruction: text.T{
				EN: `With the table of the extended Euclidean algorithm, find $d = \gcd(a, b)$, and $u$ and $v$ such that $au + bv = d$.`,
				FR: `À l'aide du tableau de l'algorithme d'Euclide étendu, déterminer $d = \gcd(a, b)$, ainsi que $u$ et $v$ tels que $au + bv = d$.`,
			},
			Key: []lesson.KeyPart{lesson.KeyWork},
		},
		{
			Method: "back",
			Instruction: text.T{
				EN: `Compute $d = \gcd(a, b)$ by Euclid's algorithm, then substitute back to find $u$ and $v$ such that $au + bv = d$.`,
				FR: `Calculer $d = \gcd(a, b)$ par l'algorithme d'Euclide, puis remonter les divisions pour trouver $u$ et $v$ tels que $au + bv = d$.`,
			},
			Key: []lesson.KeyPart{lesson.KeyWork, lesson.KeyAside},
		},
		{
			Method: "recursive",
			Instruction: text.T{
				EN: `By the recursive form of the extended Euclidean algorithm, find $d = \gcd(a, b)$, and $u$ and $v$ such that $au + bv = d$.`,
				FR: `Par la version récursive de l'algorithme d'Euclide étendu, déterminer $d = \gcd(a, b)$, ainsi que $u$ et $v$ tels que $au + bv = d$.`,
			},
			Key: []lesson.KeyPart{lesson.KeyWork},
		},
	},
	PolyRemark: pairs.MonicGCD,
	Family:     pairs.Family,
	Convention: pairs.AlgorithmsPair,
}
