package karatsuba

import (
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/family"
	"ardoise/app/internal/notation/text"
	"ardoise/core/parse"
)

var worksheet = &lesson.Worksheet{
	Tasks: []lesson.Task{
		{
			Method: "sum",
			Instruction: text.T{
				EN: `Compute $a × b$ by Karatsuba's method, with the sums of the halves.`,
				FR: `Calculer $a × b$ par la méthode de Karatsuba, avec les sommes des moitiés.`,
			},
		},
		{
			Method: "difference",
			Instruction: text.T{
				EN: `Compute $a × b$ by Karatsuba's method, with the differences of the halves.`,
				FR: `Calculer $a × b$ par la méthode de Karatsuba, avec les différences des moitiés.`,
			},
		},
	},
	// The two factors have the same size.
	Family: func(_ string, r parse.RingName) family.Family {
		size := family.Size(r.Polynomial, text.T{EN: "a and b", FR: "a et b"}, 4, 3)
		return family.Family{Criteria: []family.Criterion{size}, Build: func(m *family.Maker) string {
			a, b := m.Element(m.Size(), false), m.Element(m.Size(), false)
			family.RequireOrdered(a, b)
			return lesson.Keys("a", a, "b", b)
		}}
	},
}
