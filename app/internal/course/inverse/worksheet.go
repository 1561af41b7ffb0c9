package inverse

import (
	"ardoise/app/internal/course/shared/pairs"
	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/family"
	"ardoise/app/internal/notation/text"
	"ardoise/core/parse"
)

var worksheet = &lesson.Worksheet{
	Tasks: []lesson.Task{{
		Instruction: text.T{
			EN: `With the table of the $q_i$, $r_i$ and $S_i$, find the inverse of $a$ modulo $m$.`,
			FR: `À l'aide du tableau des $q_i$, $r_i$ et $S_i$, déterminer l'inverse de $a$ modulo $m$.`,
		},
		Key: []lesson.KeyPart{lesson.KeyWork},
	}},
	Family: func(string, parse.RingName) family.Family {
		return family.Family{Criteria: pairs.UnitCriteria(false), Build: func(m *family.Maker) string {
			modulus, unit := pairs.Unit(m)
			return lesson.Keys("a", unit, "m", modulus)
		}}
	},
	Convention: residue.Smallest,
}
