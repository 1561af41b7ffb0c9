// Package fraction computes on long rationals. big.Rat reduces each result by one
// gcd of twice the operands' length; operands in lowest terms need only shorter ones.
package fraction

import "math/big"

// Bits returns the length of the longer of x's numerator and denominator.
func Bits(x *big.Rat) int {
	if x.IsInt() {
		return x.Num().BitLen()
	}
	return max(x.Num().BitLen(), x.Denom().BitLen())
}

// Longest returns the most [Bits] in a list.
func Longest(list []*big.Rat) (bits int) {
	for _, x := range list {
		bits = max(bits, Bits(x))
	}
	return bits
}

// short is the length up to which big.Rat's single gcd is quicker.
const short = 128

// Mul returns xy. Only a numerator and the other's denominator can share a factor.
func Mul(x, y *big.Rat) *big.Rat {
	if Bits(x)+Bits(y) <= short || x.Sign() == 0 || y.Sign() == 0 {
		return new(big.Rat).Mul(x, y)
	}
	a, d, _ := cancel(x.Num(), y.Denom())
	c, b, _ := cancel(y.Num(), x.Denom())
	return lowest(product(a, c), product(b, d))
}

// Add returns x + y. Only what the denominators share can divide the sum's numerator too.
func Add(x, y *big.Rat) *big.Rat {
	if Bits(x)+Bits(y) <= short {
		return new(big.Rat).Add(x, y)
	}
	b, d, shared := cancel(x.Denom(), y.Denom())
	sum := product(x.Num(), d)
	if sum.Add(sum, product(y.Num(), b)).Sign() == 0 {
		return new(big.Rat)
	}
	sum, shared, _ = cancel(sum, shared)
	return lowest(sum, product(product(b, d), shared))
}

// Sub returns x − y.
func Sub(x, y *big.Rat) *big.Rat { return Add(x, new(big.Rat).Neg(y)) }

// cancel divides x and y by their gcd, which it also returns.
func cancel(x, y *big.Int) (restX, restY, gcd *big.Int) {
	if y.BitLen() == 1 {
		return x, y, y
	}
	if gcd = new(big.Int).GCD(nil, nil, x, y); gcd.BitLen() == 1 {
		return x, y, gcd
	}
	return new(big.Int).Quo(x, gcd), new(big.Int).Quo(y, gcd), gcd
}

func product(x, y *big.Int) *big.Int { return new(big.Int).Mul(x, y) }

// lowest returns a fraction that is known to be in lowest terms, with a positive denominator.
func lowest(numerator, denominator *big.Int) *big.Rat {
	z := new(big.Rat).SetInt(numerator) // From here on, Denom is a reference.
	z.Denom().Set(denominator)
	return z
}

// Common writes a list over its least common denominator, unless that has more than
// most bits. It tells spend of its work, in word products.
func Common(list []*big.Rat, most int, spend func(int)) (numerators []*big.Int, denominator *big.Int, ok bool) {
	denominator = big.NewInt(1)
	for _, x := range list {
		if !x.IsInt() {
			spend(len(denominator.Bits()) * len(x.Denom().Bits()))
			_, missing, _ := cancel(denominator, x.Denom())
			if denominator = product(denominator, missing); denominator.BitLen() > most {
				return nil, nil, false
			}
		}
	}
	numerators = make([]*big.Int, len(list))
	for i, x := range list {
		if numerators[i] = x.Num(); denominator.BitLen() > 1 {
			spend(len(denominator.Bits()) * len(denominator.Bits()))
			numerators[i] = product(x.Num(), new(big.Int).Quo(denominator, x.Denom()))
		}
	}
	return numerators, denominator, true
}
