package order

import (
	"errors"
	"math/big"

	"ardoise/core/ring"
)

// ErrNegative says that a tower has a negative exponent that means nothing modulo m.
// One is allowed only in aⁿ, with a single exponent and a unit a.
var ErrNegative = errors.New("order: negative exponent")

// A Level of a tower finds A^E modulo M, where E is all that stands above A. Only E modulo
// the cycle's length matters, unless E is so small that it falls within the tail.
type Level struct {
	*Cycle
	Residue  *big.Int // E modulo Length, which is the Value of the next level if there is one
	InTail   bool     // E < Tail
	Exponent *big.Int // the least k ≥ 0 with Aᵏ ≡ A^E
	Value    *big.Int // A^E modulo M
}

// Tower computes a^(e₁^(e₂^…)) modulo m, where 0⁰ = 1. It returns the levels from the ground
// up, so the answer is the Value of the first. They stop at the last exponent, or earlier at a
// cycle of length 1. Its errors are [ErrNegative] and [ErrUnfactored]. It panics if there is
// no exponent, or if m is not positive.
func Tower(a *big.Int, exponents []*big.Int, m *big.Int, meter *ring.Meter) ([]Level, error) {
	c, err := Of(a, m, meter)
	if err != nil {
		return nil, err
	}
	for _, e := range exponents {
		if e.Sign() < 0 && (len(exponents) > 1 || c.Tail > 0) {
			return nil, ErrNegative
		}
	}

	level := Level{Cycle: c}
	var above []Level
	if len(exponents) == 1 || c.z.Equal(c.Length, c.z.One()) {
		level.Residue = ring.Reduce(c.z, exponents[0], c.Length)
	} else {
		if above, err = Tower(exponents[0], exponents[1:], c.Length, meter); err != nil {
			return nil, err
		}
		level.Residue = above[0].Value
	}

	level.Exponent = c.inFirstTurn(level.Residue)
	if c.Tail > 0 {
		if e := capped(exponents, int64(c.Tail)); e < int64(c.Tail) {
			level.InTail, level.Exponent = true, big.NewInt(e)
		}
	}
	level.Value = c.Power(level.Exponent)
	return append([]Level{level}, above...), nil
}

// capped returns the value of a tower of natural numbers, or most if that is less, for
// most ≥ 1. A capped exponent is enough, since b^most ≥ most for every b ≥ 2.
func capped(tower []*big.Int, most int64) int64 {
	if len(tower) == 0 {
		return 1
	}
	base, value := most, int64(1)
	if tower[0].Cmp(big.NewInt(most)) < 0 {
		base = tower[0].Int64()
	}
	for range capped(tower[1:], most) {
		value = min(value*base, most)
	}
	return value
}
