// Package plain holds the course's algorithms with recording off, to be timed. The
// traces of core keep their steps and take shortcuts, so their times would say
// little of the algorithms; the tests hold both to the same answers.
package plain

import (
	"math/big"

	"ardoise/core/ring"
)

// Euclid returns the last non-zero remainder of a and b.
func Euclid[E any](r ring.Euclidean[E], a, b E) E {
	for !r.IsZero(b) {
		a, b = b, ring.Reduce(r, a, b)
	}
	return a
}

// Classic returns the gcd of two positive integers. Like the other two, it works in place.
func Classic(a, b *big.Int) *big.Int { return divisions(a, b, func(_, _, _ *big.Int) {}) }

// Centred returns the gcd of two positive integers, by the remainders of least absolute value.
func Centred(a, b *big.Int) *big.Int {
	other := new(big.Int)
	return divisions(a, b, func(divisor, _, r *big.Int) {
		if r.BitLen()+1 >= divisor.BitLen() && other.Sub(divisor, r).Cmp(r) < 0 {
			r.Set(other)
		}
	})
}

// divisions runs Euclid's loop, and shows each division to a function that may change its remainder.
func divisions(a, b *big.Int, each func(divisor, q, r *big.Int)) *big.Int {
	a, b = new(big.Int).Set(a), new(big.Int).Set(b)
	q, r := new(big.Int), new(big.Int)
	for b.Sign() != 0 {
		q.QuoRem(a, b, r)
		each(b, q, r)
		a, b, r = b, r, a
	}
	return a
}

// Binary returns the gcd of two positive integers, one halving at a time.
func Binary(a, b *big.Int) *big.Int {
	twos := min(a.TrailingZeroBits(), b.TrailingZeroBits())
	u, v := new(big.Int).Rsh(a, twos), new(big.Int).Rsh(b, twos)
	if v.Bit(0) == 0 {
		u, v = v, u
	}
	for order := u.Cmp(v); order != 0; order = u.Cmp(v) {
		if u.Bit(0) == 1 {
			if order < 0 {
				u, v = v, u
			}
			u.Sub(u, v)
		}
		u.Rsh(u, 1)
	}
	return u.Lsh(u, twos)
}

// Inverse returns the inverse of a modulo m by the table of the Sᵢ, for coprime 0 < a < m.
func Inverse(a, m *big.Int) *big.Int {
	before, s, product, odd := new(big.Int), big.NewInt(1), new(big.Int), false
	divisions(m, a, func(_, q, _ *big.Int) {
		before, s, odd = s, before.Add(before, product.Mul(q, s)), !odd
	})
	if odd {
		return before
	}
	return before.Sub(m, before)
}
