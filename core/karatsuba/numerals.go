package karatsuba

import (
	"math"
	"math/big"
	"slices"

	"ardoise/core/ring"
)

// numerals are ring elements written with digits in a base B.
type numerals[E any] interface {
	Add(x, y E) E
	Sub(x, y E) E
	Mul(x, y E) E
	Neg(x E) E

	// halves returns high and low with x = high·Bᵐ + low.
	halves(x E, m int) (high, low E)

	// shift returns x·Bᵐ.
	shift(x E, m int) E

	// exceeds reports whether x has more than m digits.
	exceeds(x E, m int) bool

	// magnitudes returns x and y without their signs, and whether xy < 0.
	magnitudes(x, y E) (absX, absY E, negative bool)
}

// polynomials are numerals in base X, held in an E. They have no signs, and a
// sum never has more coefficients than its terms.
type polynomials[E any] struct{ ring.Ring[E] }

func (polynomials[E]) halves(x E, m int) (high, low E) {
	p := any(x).(ring.Poly)
	m = min(m, len(p))
	return any(p[m:]).(E), any(ring.NewPoly(p[:m]...)).(E)
}

func (r polynomials[E]) shift(x E, m int) E {
	r.Meter().Spend(m)
	zeros := slices.Repeat(ring.Poly{new(big.Rat)}, m)
	return any(ring.NewPoly(append(zeros, any(x).(ring.Poly)...)...)).(E)
}

func (polynomials[E]) exceeds(x E, m int) bool        { return len(any(x).(ring.Poly)) > m }
func (polynomials[E]) magnitudes(x, y E) (E, E, bool) { return x, y, false }

// integers are numerals in an integer base, held in an E.
type integers[E any] struct {
	ring.Ring[E]
	base   int
	powers map[int]*big.Int // a run meets only a few exponents
}

func (z integers[E]) power(m int) *big.Int {
	p, ok := z.powers[m]
	if !ok {
		p = new(big.Int).Exp(big.NewInt(int64(z.base)), big.NewInt(int64(m)), nil)
		z.powers[m] = p
	}
	return p
}

func (z integers[E]) halves(x E, m int) (high, low E) {
	q, r := ring.Z(z.Meter()).DivMod(any(x).(*big.Int), z.power(m))
	return any(q).(E), any(r).(E)
}

func (z integers[E]) shift(x E, m int) E      { return z.Mul(x, any(z.power(m)).(E)) }
func (z integers[E]) exceeds(x E, m int) bool { return any(x).(*big.Int).CmpAbs(z.power(m)) >= 0 }

func (z integers[E]) magnitudes(x, y E) (E, E, bool) {
	signX, signY := any(x).(*big.Int).Sign(), any(y).(*big.Int).Sign()
	if signX < 0 {
		x = z.Neg(x)
	}
	if signY < 0 {
		y = z.Neg(y)
	}
	return x, y, signX*signY < 0
}

// words are numerals small enough for an int64; words[m] is Bᵐ.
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

// useWords sends to machine words every call whose product fits in one. Nearly
// all calls are that narrow, and they then allocate nothing.
func (k *multiplier[E]) useWords(base int) {
	powers := words{1}
	for p := int64(1); p <= math.MaxInt64/int64(base); {
		p *= int64(base)
		powers = append(powers, p)
	}
	small := &multiplier[int64]{numerals: powers, method: k.method, cutoff: k.cutoff}
	k.narrowWidth = (len(powers) - 1) / 2
	k.narrow = func(call Call[E]) outcome[E] {
		x, y := any(call.X).(*big.Int).Int64(), any(call.Y).(*big.Int).Int64()
		o := small.multiply(Call[int64]{x, y, call.Width}, span{})
		k.meter.Spend(20 * o.steps)
		return outcome[E]{any(big.NewInt(o.product)).(E), o.steps, o.leaves, o.multiplications, nil}
	}
}
