package family

// The keys of the wishes, as in links.
const (
	Divisions   = "divisions"   // the exact number of Euclid's divisions
	GCD         = "gcd"         // of integers
	Common      = "common"      // the degree of the gcd of polynomials
	Quotient    = "quotient"    // no quotient is larger
	Digits      = "digits"      // of the larger operand, or of each modulus
	Degree      = "degree"      // likewise
	Divisor     = "divisor"     // its digits, or its degree
	Bits        = "bits"        // of the exponent
	Congruences = "congruences" // how many
)

// A Wish is something that a teacher may ask of every problem.
type Wish struct {
	Key         string
	Least, Most int

	// usual returns the value to try first, given the wishes before this one and those
	// that were made. If it is nil, a wish that is not made binds nothing.
	usual func(wishes map[string]int) int
	// mayVary lets problems differ in this, as a last resort.
	mayVary bool
}

// candidates lists the usual value, those above it, then those below it.
func (w Wish) candidates(wishes map[string]int) (values []int) {
	usual := min(max(w.usual(wishes), w.Least), w.Most)
	for value := usual; value <= w.Most; value++ {
		values = append(values, value)
	}
	for value := usual - 1; value >= w.Least; value-- {
		values = append(values, value)
	}
	return values
}

func usually(key string, usual, least, most int) Wish {
	return Wish{Key: key, Least: least, Most: most, usual: func(map[string]int) int { return usual }}
}

const (
	mostDivisions = 100
	mostDigits    = 100
	mostDegree    = 40 // the limit of Euclid's algorithm over Q
	mostWished    = 1_000_000_000
)

// A family is the problems of one lesson in one kind of ring.
type family struct {
	wishes []Wish
	// build returns a problem's fields. Two paths through its choices never give the same problem.
	build func(m *maker) string
}

// Methods returns the methods by which a lesson's problems are equally hard, the
// default first. It returns nil for a lesson that has no worksheet.
func Methods(lesson string) []string {
	return map[string][]string{
		"euclid":    {"classic"},
		"bezout":    {"table", "back", "recursive"},
		"matrix":    {""},
		"inverse":   {""},
		"fraction":  {""},
		"division":  {""},
		"karatsuba": {"sum", "difference"},
		"power":     {"recursive", "iterative"},
		"modular":   {"inv", "add", "sub", "mul", "div"},
		"crt":       {""},
	}[lesson]
}

// Offered returns the wishes that the request's lesson, method and ring take.
func (r Request) Offered() []Wish { return r.family().wishes }

func (r Request) family() family {
	polynomial := r.Ring.Polynomial
	switch r.Lesson {
	case "euclid", "bezout", "matrix":
		return pairs(polynomial, between(2, 12))
	case "fraction":
		return pairs(false, exactly(1))
	case "inverse":
		return inverses(false, false)
	case "division":
		return divisions(polynomial)
	case "karatsuba":
		return products(polynomial)
	case "power":
		return powers(r.Ring)
	case "crt":
		return systems(polynomial)
	case "modular":
		if r.Method == "" || r.Method == "inv" || r.Method == "div" {
			return inverses(polynomial, r.Method == "div")
		}
		return operations(polynomial, r.Method != "sub")
	}
	panic("generate: no worksheet for " + r.Lesson)
}
