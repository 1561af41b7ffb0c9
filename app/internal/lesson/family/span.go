package family

import "math/big"

// A span is the integers from least to most. Its ends are never modified.
type span struct{ least, most *big.Int }

func between(least, most int) span { return span{integer(least), integer(most)} }
func exactly(n int) span           { return between(n, n) }

// ofDigits returns the positive integers of that many digits.
func ofDigits(n int) span { return span{pow(integer(10), n-1), plus(pow(integer(10), n), -1)} }

func (s span) isEmpty() bool { return s.least.Cmp(s.most) > 0 }

func (s span) from(least *big.Int) span {
	if least.Cmp(s.least) > 0 {
		s.least = least
	}
	return s
}

func (s span) upTo(most *big.Int) span {
	if most.Cmp(s.most) < 0 {
		s.most = most
	}
	return s
}

// part returns slice i, from 0, of n equal ones.
func (s span) part(i, n int) span {
	size := plus(sub(s.most, s.least), 1)
	cut := func(i int) *big.Int { return add(s.least, floor(mul(size, integer(i)), integer(n))) }
	return span{cut(i), plus(cut(i+1), -1)}
}

func integer(n int) *big.Int          { return big.NewInt(int64(n)) }
func add(x, y *big.Int) *big.Int      { return new(big.Int).Add(x, y) }
func plus(x *big.Int, n int) *big.Int { return add(x, integer(n)) }
func sub(x, y *big.Int) *big.Int      { return new(big.Int).Sub(x, y) }
func mul(x, y *big.Int) *big.Int      { return new(big.Int).Mul(x, y) }
func pow(x *big.Int, n int) *big.Int  { return new(big.Int).Exp(x, integer(n), nil) }

// floor and ceiling divide by a positive y.
func floor(x, y *big.Int) *big.Int   { return new(big.Int).Div(x, y) }
func ceiling(x, y *big.Int) *big.Int { return floor(add(x, plus(y, -1)), y) }
