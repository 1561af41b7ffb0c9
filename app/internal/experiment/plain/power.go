package plain

import (
	"math/big"
	"math/bits"
)

// NaivePower returns aⁿ, for n ≥ 1, as a·aⁿ⁻¹.
func NaivePower[E any](mul func(x, y E) E, a E, n int) E {
	power := a
	for range n - 1 {
		power = mul(a, power)
	}
	return power
}

// RecursivePower returns aⁿ, for n ≥ 1, from a^⌊n/2⌋.
func RecursivePower[E any](mul func(x, y E) E, a E, n int) E {
	if n == 1 {
		return a
	}
	y := RecursivePower(mul, a, n/2)
	if y = mul(y, y); n%2 == 1 {
		return mul(y, a)
	}
	return y
}

// IterativePower returns aⁿ, for n ≥ 1, along the bits of n from the right.
func IterativePower[E any](mul func(x, y E) E, a E, n int) E {
	for range bits.TrailingZeros(uint(n)) {
		a, n = mul(a, a), n/2
	}
	power := a
	for n /= 2; n > 0; n /= 2 {
		if a = mul(a, a); n%2 == 1 {
			power = mul(power, a)
		}
	}
	return power
}

// NaiveFibonacci returns Fₙ by the plain recursion.
func NaiveFibonacci(n int) *big.Int {
	if n < 2 {
		return big.NewInt(int64(n))
	}
	f := NaiveFibonacci(n - 1)
	return f.Add(f, NaiveFibonacci(n-2))
}

// MemoFibonacci returns Fₙ, for n ≥ 1, by the recursion with a table. It keeps its
// own stack of calls, since a browser's is too short.
func MemoFibonacci(n int) *big.Int {
	known := make([]*big.Int, n+1)
	known[0], known[1] = new(big.Int), big.NewInt(1)
	for calls := []int{n}; known[n] == nil; {
		if k := calls[len(calls)-1]; known[k-1] == nil {
			calls = append(calls, k-1)
		} else {
			known[k], calls = new(big.Int).Add(known[k-1], known[k-2]), calls[:len(calls)-1]
		}
	}
	return known[n]
}

// IterativeFibonacci returns Fₙ, for n ≥ 1, keeping two terms.
func IterativeFibonacci(n int) *big.Int {
	f, g := new(big.Int), big.NewInt(1)
	for range n - 1 {
		f, g = g, f.Add(f, g)
	}
	return g
}

// dot returns ab + cd.
func dot(a, b, c, d *big.Int) *big.Int {
	sum := new(big.Int).Mul(a, b)
	return sum.Add(sum, new(big.Int).Mul(c, d))
}

// MatrixFibonacci returns Fₙ, for n ≥ 1, from a power of [[0, 1], [1, 1]].
func MatrixFibonacci(n int) *big.Int {
	type matrix = [4]*big.Int
	one := big.NewInt(1)
	return RecursivePower(func(x, y matrix) matrix {
		return matrix{dot(x[0], y[0], x[1], y[2]), dot(x[0], y[1], x[1], y[3]), dot(x[2], y[0], x[3], y[2]), dot(x[2], y[1], x[3], y[3])}
	}, matrix{new(big.Int), one, one, one}, n)[1]
}

// BinetFibonacci returns Fₙ, for n ≥ 1: the q of φⁿ = (p + q√5)/2.
func BinetFibonacci(n int) *big.Int {
	type surd struct{ p, q *big.Int }
	one, five := big.NewInt(1), big.NewInt(5)
	return RecursivePower(func(x, y surd) surd {
		p, q := dot(x.p, y.p, five, new(big.Int).Mul(x.q, y.q)), dot(x.p, y.q, x.q, y.p)
		return surd{p.Rsh(p, 1), q.Rsh(q, 1)}
	}, surd{one, one}, n).q
}
