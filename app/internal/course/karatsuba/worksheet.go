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
				EN: `Compute $x × y$ by Karatsuba's method, with the sums of the halves.`,
				FR: `Calculer $x × y$ par la méthode de Karatsuba, avec les sommes des moitiés.`,
			},
		},
		{
			Method: "difference",
			Instruction: text.T{
				EN: `Compute $x × y$ by Karatsuba's method, with the differences of the halves.`,
				FR: `Calculer $x × y$ par la méthode de Karatsuba, avec les différences des moitiés.`,
			},
		},
		{
			Method: "carry",
			Instruction: text.T{
				EN: `Compute $x × y$ by Karatsuba's method, with the sums of the halves and their carries set aside.`,
				FR: `Calculer $x × y$ par la méthode de Karatsuba, avec les sommes des moitiés et leurs retenues mises à part.`,
			},
		},
	},
	// The two factors have the same size.
	Family: func(_ string, r parse.RingName) family.Family {
		size := family.Size(r.Polynomial, text.T{EN: "x and y", FR: "x et y"}, 4, 3)
		return family.Family{Criteria: []family.Criterion{size}, Build: func(m *family.Maker) string {
			a, b := m.Element(m.Size(), false), m.Element(m.Size(), false)
			family.RequireOrdered(a, b)
			return lesson.Keys("a", a, "b", b)
		}}
	},
}
