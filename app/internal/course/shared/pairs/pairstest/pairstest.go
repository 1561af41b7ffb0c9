// Package pairstest measures the problems that package pairs draws.
package pairstest

import (
	"math/big"

	"ardoise/app/internal/course/shared/pairs"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/family/familytest"
)

// Pair measures the fields a and b.
func Pair(p familytest.Problem) { measure(p, p.Value("a"), p.Value("b")) }

// Unit measures the modulus m and the field that has an inverse modulo m.
func Unit(p familytest.Problem, key string) {
	p.Require(p.Ring.Size(measure(p, p.Value("m"), p.Value(key))) == 1, key+" has no inverse")
}

func measure(p familytest.Problem, a, b lesson.Value) (gcd lesson.Value) {
	gcd, quotients := p.Euclid(a, b)
	p.HasSize(a)
	p.Has(pairs.Divisions, len(quotients))
	if p.Ring.Polynomial {
		p.Has(pairs.Common, p.Size(gcd))
		return gcd
	}
	p.Has(pairs.GCD, int(gcd.(*big.Int).Int64()))
	for _, q := range quotients {
		p.HasAtMost(pairs.Quotient, int(q.(*big.Int).Int64()))
	}
	return gcd
}
