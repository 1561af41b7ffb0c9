// Package primes draws prime numbers for the lessons that build exercises from them.
package primes

import (
	"math/big"
	"math/rand/v2"
)

// Is reports whether x is prime. The test is exact below 2⁶⁴.
func Is(x int64) bool { return big.NewInt(x).ProbablyPrime(0) }

// Near returns a random prime from about half of size to one and a half times it.
func Near(dice *rand.Rand, size int64) *big.Int {
	x := max(2, size/2+dice.Int64N(size+1))
	for !Is(x) {
		x--
	}
	return big.NewInt(x)
}
