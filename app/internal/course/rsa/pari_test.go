//go:build verify

package rsa

import (
	"math/big"
	"slices"
	"testing"

	"ardoise/app/internal/lesson/paritest"
)

func TestVerifyAgainstPARI(t *testing.T) {
	paritest.Compare(t, Lesson, func(s paritest.Source) []paritest.Argument {
		// from returns the first integer that fits, from a random one of up to so many digits.
		from := func(digits int, fits func(x *big.Int) bool) *big.Int {
			x, _ := new(big.Int).SetString(s.Digits(1+s.IntN(digits)), 10)
			for !fits(x) {
				x.Add(x, big.NewInt(1))
			}
			return x
		}
		size, splits := []int{2, 4, 30}[s.IntN(3)], s.OneIn(3)
		if splits {
			size = min(size, 5)
		}
		p := from(size, func(p *big.Int) bool { return p.ProbablyPrime(0) })
		q := from(size, func(q *big.Int) bool { return q.ProbablyPrime(0) && q.Cmp(p) != 0 })
		e := from(6, func(e *big.Int) bool { return new(big.Int).ModInverse(e, totient(p, q)) != nil })
		n, message := new(big.Int).Mul(p, q), from(2*size, func(*big.Int) bool { return true })
		hidden := [][]string{{"n", "c"}, {"n", "x"}}[s.IntN(2)]
		if splits {
			hidden = []string{"p", "q", hidden[1]}
		}
		var arguments []paritest.Argument
		for i, value := range []*big.Int{p, q, n, e, message.Mod(message, n), message} {
			key := "pqnexc"[i : i+1]
			if arguments = append(arguments, paritest.Whole(key, value.String())); slices.Contains(hidden, key) {
				arguments[i] = paritest.Whole(key, "").As("-1")
			}
		}
		return arguments
	})
}
