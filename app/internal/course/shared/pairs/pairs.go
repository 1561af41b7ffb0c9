// Package pairs draws exercises for the lessons that run Euclid's algorithm on two values. It builds
// each pair backwards, from its gcd and its quotients, so that the number of divisions is exact.
package pairs

import (
	"math/bits"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/family"
	"ardoise/app/internal/lesson/family/arith"
	"ardoise/app/internal/notation/text"
	"ardoise/core/parse"
)

// The keys of the criteria, beside the size.
const (
	Divisions = "divisions" // the exact number of divisions
	GCD       = "gcd"       // the gcd of integers
	Common    = "common"    // the degree of the gcd of polynomials
	Quotient  = "quotient"  // no quotient is larger
)

var (
	divisionsName = text.T{EN: "Number of divisions", FR: "Nombre de divisions"}
	gcdName       = text.T{EN: "Value of the gcd", FR: "Valeur du pgcd"}
	commonName    = text.T{EN: "Degree of the gcd", FR: "Degré du pgcd"}
	quotientName  = text.T{EN: "Quotients up to", FR: "Quotients jusqu'à"}

	// MonicGCD is the remark that makes the gcd of polynomials unique.
	MonicGCD = text.T{EN: "Take the gcd to be monic.", FR: "Le pgcd est pris unitaire."}
	// AlgorithmsPair is the convention that makes the coefficients of Bézout's identity unique.
	AlgorithmsPair = lesson.Convention{Integers: whichPair, Polynomials: whichPair}
	whichPair      = text.T{
		EN: "Give the pair $(u, v)$ that the algorithm finds.",
		FR: "Donner le couple $(u, v)$ que fournit l'algorithme.",
	}
)

// Family is the pairs a and b. Unless the teacher sets it, their gcd is small, but not 1.
func Family(_ string, r parse.RingName) family.Family {
	if !r.Polynomial {
		return Integers(family.Between(2, 12))
	}
	common := family.Criterion{Key: Common, Name: commonName, Most: family.MostDegree, Usual: func(criteria map[string]int) int {
		if degree, set := criteria[family.Degree]; set && degree <= criteria[Divisions] {
			return 0
		}
		return 1
	}}
	return family.Family{
		Criteria: []family.Criterion{divisions(true), common, size(true, "a")},
		Build: func(m *family.Maker) string {
			a, b := polynomialChain(m, false)
			return lesson.Keys("a", a, "b", b)
		},
	}
}

// Integers is the pairs a > b > 0. Unless the teacher sets it, their gcd is one of those liked, where it can be.
func Integers(likedGCD family.Span) family.Family {
	gcd := family.Criterion{Key: GCD, Name: gcdName, Least: 1, Most: family.MostValue}
	return family.Family{
		Criteria: []family.Criterion{divisions(false), gcd, largestQuotient, size(false, "a")},
		Build: func(m *family.Maker) string {
			options := family.OfDigits(family.MostDigits)
			options.Least = arith.Int(1)
			if gcd, set := m.Criteria[GCD]; set {
				options = family.Exactly(gcd)
			}
			a, b := integerChain(m, options, likedGCD)
			return lesson.Keys("a", a, "b", b)
		},
	}
}

// UnitCriteria returns the criteria that [Unit] meets.
func UnitCriteria(polynomial bool) []family.Criterion {
	if polynomial {
		return []family.Criterion{divisions(true), size(true, "m")}
	}
	return []family.Criterion{divisions(false), largestQuotient, size(false, "m")}
}

// Unit returns a modulus, and a residue that has an inverse.
func Unit(m *family.Maker) (modulus, unit lesson.Value) {
	if m.Ring.Polynomial {
		return polynomialChain(m, true)
	}
	return integerChain(m, family.Exactly(1), family.Exactly(1))
}

// The last quotient is at least 2.
var largestQuotient = family.Criterion{Key: Quotient, Name: quotientName, Least: 2, Most: family.MostValue}

func divisions(polynomial bool) family.Criterion {
	usual, most := 5, 100
	if polynomial {
		usual, most = 3, family.MostDegree
	}
	return family.Criterion{Key: Divisions, Name: divisionsName, Least: 1, Most: most, Usual: family.Always(usual)}
}

// size is the criterion for the larger of the two values, whose usual size follows from the number of divisions.
func size(polynomial bool, of string) family.Criterion {
	c := family.Size(polynomial, text.Same(of), 0, 0)
	c.MayVary = !polynomial
	c.Usual = func(criteria map[string]int) int {
		if polynomial {
			return criteria[Divisions] + criteria[Common]
		}
		// Quotients from 1 to 4 add about 0.4 digits each.
		return (4*criteria[Divisions] + 3*max(3, bits.Len(uint(criteria[GCD]))) + 9) / 10
	}
	return c
}
