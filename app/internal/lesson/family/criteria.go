package family

import "ardoise/app/internal/notation/text"

// A Criterion is a number that a teacher may set for every problem of a sheet.
type Criterion struct {
	// Key is its key in links, and Name the label of its field.
	Key         string
	Name        text.T
	Least, Most int
	// Usual returns the value to try first when the teacher sets none, given the criteria that are set
	// and those that come before this one. If Usual is nil, the criterion is then left free.
	Usual func(criteria map[string]int) int
	// MayVary lets problems differ in this criterion, as a last resort.
	MayVary bool
}

// Always returns a [Criterion.Usual] that depends on no other criterion.
func Always(value int) func(map[string]int) int { return func(map[string]int) int { return value } }

// The keys of the criterion that [Size] makes.
const Digits, Degree = "digits", "degree"

// The limits of criteria.
const (
	MostDigits = 100
	MostDegree = 40 // the limit of Euclid's algorithm over Q
	MostValue  = 1_000_000_000
)

// Size returns the criterion for the digits of an integer or the degree of a polynomial, which is
// usually digits or degree. Its label says what it is the size of.
func Size(polynomial bool, of text.T, digits, degree int) Criterion {
	if polynomial {
		name := text.T{EN: "Degree of " + of.In(text.EN), FR: "Degré de " + of.In(text.FR)}
		return Criterion{Key: Degree, Name: name, Least: 1, Most: MostDegree, Usual: Always(degree)}
	}
	name := text.T{EN: "Digits of " + of.In(text.EN), FR: "Chiffres de " + of.In(text.FR)}
	return Criterion{Key: Digits, Name: name, Least: 1, Most: MostDigits, Usual: Always(digits)}
}

// candidates lists the usual value, those above it, then those below it.
func (c Criterion) candidates(criteria map[string]int) (values []int) {
	usual := min(max(c.Usual(criteria), c.Least), c.Most)
	for value := usual; value <= c.Most; value++ {
		values = append(values, value)
	}
	for value := usual - 1; value >= c.Least; value-- {
		values = append(values, value)
	}
	return values
}
