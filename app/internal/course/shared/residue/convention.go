package residue

import (
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

// Smallest is the convention that chooses one representative of a class.
var Smallest = lesson.Convention{
	Integers:    text.T{EN: "Give the smallest non-negative result.", FR: "Donner le plus petit résultat positif ou nul."},
	Polynomials: text.T{EN: "Give the result of lowest degree.", FR: "Donner le résultat de plus petit degré."},
}
