package karatsuba

import (
	"math"
	"math/big"
)

// This file only makes integers fast. Nearly all calls are narrow enough for their
// product to fit in a machine word, and there the same algorithm allocates nothing.

// A wordPath takes the calls up to a width. Its zero value takes none.
type wordPath[E any] struct {
	widest   int
	multiply func(Call[E], position) outcome[E]
}

// run makes a call, on machine words if it can.
func (k *multiplier[E]) run(call Call[E], at position) outcome[E] {
	if k.cutoff < call.Width && call.Width <= k.words.widest {
		return k.words.multiply(call, at)
	}
	return k.multiply(call, at)
}

// words are numerals small enough for an int64; words[m] is Rᵐ.
type words []int64

func (words) Add(x, y int64) int64                   { return x + y }
func (words) Sub(x, y int64) int64                   { return x - y }
func (words) Mul(x, y int64) int64                   { return x * y }
func (words) Neg(x int64) int64                      { return -x }
func (w words) halves(x int64, m int) (int64, int64) { return x / w[m], x % w[m] }
func (w words) shift(x int64, m int) int64           { return x * w[m] }
func (w words) exceeds(x int64, m int) bool          { return x >= w[m] }

func (words) magnitudes(x, y int64) (int64, int64, bool) {
	return max(x, -x), max(y, -y), x*y < 0
}

// useWords opens the path for a base.
func (k *multiplier[E]) useWords(base int) {
	powers := words{1}
	for p := int64(1); p <= math.MaxInt64/int64(base); {
		p *= int64(base)
		powers = append(powers, p)
	}
	small := &multiplier[int64]{numerals: powers, method: k.method, cutoff: k.cutoff}
	k.words.widest = (len(powers) - 1) / 2
	k.words.multiply = func(call Call[E], at position) outcome[E] {
		x, y := any(call.X).(*big.Int).Int64(), any(call.Y).(*big.Int).Int64()
		o := small.multiply(Call[int64]{x, y, call.Width}, at)
		k.meter.Spend(20 * o.steps)
		return outcome[E]{any(big.NewInt(o.product)).(E), o.steps, o.leaves, o.multiplications, nil}
	}
}
