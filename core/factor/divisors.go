package factor

import (
	"math/big"
	"slices"
)

// A Power is a prime factor pᵉ of n.
type Power struct {
	Prime    *big.Int
	Exponent int
}

// Powers returns the prime factors, rising. A [ProbablyPrime] rest is the last of them,
// here and in what follows from them; a [Composite] one is left out.
func (t *Trace) Powers() (powers []Power) {
	for _, line := range t.lines {
		if last := len(powers) - 1; last >= 0 && t.z.Equal(powers[last].Prime, line.Prime) {
			powers[last].Exponent++
		} else {
			powers = append(powers, Power{line.Prime, 1})
		}
	}
	if rest, ending := t.Rest(); ending == ProbablyPrime {
		powers = append(powers, Power{rest, 1})
	}
	return powers
}

// Phi returns φ(n) = n·Π(1 − 1/p), the number of units modulo n; nil if the rest is [Composite].
func (t *Trace) Phi() *big.Int {
	if t.ending == Composite {
		return nil
	}
	phi := t.rests.At(0)
	for _, power := range t.Powers() {
		multiples, _ := t.z.DivMod(phi, power.Prime)
		phi = t.z.Sub(phi, multiples)
	}
	return phi
}

// DivisorCount returns Π(e + 1), the number of positive divisors; nil if the rest is [Composite].
func (t *Trace) DivisorCount() *big.Int {
	if t.ending == Composite {
		return nil
	}
	count := t.z.One()
	for _, power := range t.Powers() {
		count = t.z.Mul(count, big.NewInt(int64(power.Exponent+1)))
	}
	return count
}

// Divisors returns the positive divisors, rising; nil if there are more than most of
// them, or if the rest is [Composite].
func (t *Trace) Divisors(most int) []*big.Int {
	if count := t.DivisorCount(); count == nil || count.Cmp(big.NewInt(int64(most))) > 0 {
		return nil
	}
	divisors := []*big.Int{t.z.One()}
	for _, power := range t.Powers() {
		// Each round multiplies by p the divisors that the round before added.
		for i := range len(divisors) * power.Exponent {
			divisors = append(divisors, t.z.Mul(divisors[i], power.Prime))
		}
	}
	slices.SortFunc(divisors, (*big.Int).Cmp)
	return divisors
}
