package ring

import (
	"math/big"
	"math/bits"
)

// Z returns the ring of integers, watched by meter, which may be nil.
func Z(meter *Meter) Euclidean[*big.Int] { return integers{meter} }

type integers struct{ meter *Meter }

func (z integers) Meter() *Meter          { return z.meter }
func (integers) Zero() *big.Int           { return new(big.Int) }
func (integers) One() *big.Int            { return big.NewInt(1) }
func (integers) Neg(x *big.Int) *big.Int  { return new(big.Int).Neg(x) }
func (integers) IsZero(x *big.Int) bool   { return x.Sign() == 0 }
func (integers) Equal(x, y *big.Int) bool { return x.Cmp(y) == 0 }
func (integers) Size(x *big.Int) int      { return x.BitLen() }

func (z integers) Add(x, y *big.Int) *big.Int {
	z.meter.add(words(x) + words(y))
	return new(big.Int).Add(x, y)
}

func (z integers) Sub(x, y *big.Int) *big.Int {
	z.meter.add(words(x) + words(y))
	return new(big.Int).Sub(x, y)
}

func (z integers) Mul(x, y *big.Int) *big.Int {
	z.meter.mul(0)
	return z.product(x, y)
}

func (z integers) DivMod(a, b *big.Int) (q, r *big.Int) {
	z.meter.div(0)
	return z.division(a, b)
}

// longestWork is the most work, in word products, that one call to math/big is
// given. A larger product or division is made in pieces, so that the meter can
// pulse between them.
const longestWork = 4_000_000

func (z integers) product(x, y *big.Int) *big.Int {
	if words(x) < words(y) {
		x, y = y, x
	}
	if !z.inPieces(words(x), words(y)) {
		return new(big.Int).Mul(x, y)
	}
	high, low, shift := cut(x, words(x)/2)
	return join(z.product(high, y), z.product(low, y), shift)
}

func (z integers) division(a, b *big.Int) (q, r *big.Int) {
	length := max(1, words(a)-words(b)+1) // of the quotient
	if !z.inPieces(length, words(b)) {
		return new(big.Int).DivMod(a, b, new(big.Int))
	}
	high, low, shift := cut(a, length/2)
	upper, rest := z.division(high, b)
	lower, r := z.division(join(rest, low, shift), b)
	return join(upper, lower, shift), r
}

// inPieces reports whether work of m × n words should be halved along m. If not,
// it spends that work.
func (z integers) inPieces(m, n int) bool {
	work := int64(m) * int64(n)
	if work > longestWork && m > 8 && z.meter.weighsWork() {
		return true
	}
	z.meter.Spend(int(min(work, longestWork)))
	return false
}

// cut returns x = high·2^shift + low with 0 ≤ low < 2^shift, a shift of n words.
func cut(x *big.Int, n int) (high, low *big.Int, shift uint) {
	shift = uint(n) * bits.UintSize
	high = new(big.Int).Rsh(x, shift)
	low = new(big.Int).Lsh(high, shift)
	return high, low.Sub(x, low), shift
}

// join returns high·2^shift + low.
func join(high, low *big.Int, shift uint) *big.Int {
	x := new(big.Int).Lsh(high, shift)
	return x.Add(x, low)
}

func (integers) Normalizer(x *big.Int) *big.Int {
	if x.Sign() < 0 {
		return big.NewInt(-1)
	}
	return big.NewInt(1)
}
