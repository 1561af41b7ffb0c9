package family

import (
	"math/big"

	"ardoise/app/internal/lesson/family/arith"
)

// A Span is the integers from Least to Most. Its ends are never modified.
type Span struct{ Least, Most *big.Int }

// Between returns the integers from least to most.
func Between(least, most int) Span { return Span{arith.Int(least), arith.Int(most)} }

// Exactly returns the span that holds n alone.
func Exactly(n int) Span { return Between(n, n) }

// OfDigits returns the positive integers of n digits.
func OfDigits(n int) Span {
	return Span{arith.Pow(arith.Int(10), n-1), arith.Plus(arith.Pow(arith.Int(10), n), -1)}
}

func (s Span) isEmpty() bool { return s.Least.Cmp(s.Most) > 0 }

// From leaves out the members below least.
func (s Span) From(least *big.Int) Span {
	if least.Cmp(s.Least) > 0 {
		s.Least = least
	}
	return s
}

// UpTo leaves out the members above most.
func (s Span) UpTo(most *big.Int) Span {
	if most.Cmp(s.Most) < 0 {
		s.Most = most
	}
	return s
}

// Part cuts the span into n equal parts, and returns part i, counted from 0.
func (s Span) Part(i, n int) Span {
	size := arith.Plus(arith.Sub(s.Most, s.Least), 1)
	cut := func(i int) *big.Int {
		return arith.Add(s.Least, arith.Floor(arith.Mul(size, arith.Int(i)), arith.Int(n)))
	}
	return Span{cut(i), arith.Plus(cut(i+1), -1)}
}
