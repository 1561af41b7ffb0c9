package parse

import (
	"math"
	"math/big"
	"strings"
	"sync"
)

const (
	bitsPerDigit = math.Ln10 / math.Ln2
	maxBits      = maxDigits * bitsPerDigit

	// A value on the way may be longer than a result, as in 10^10000 − 1.
	maxBitsOnTheWay = 2 * maxBits
)

var (
	one      = big.NewRat(1, 1)
	minusOne = big.NewRat(-1, 1)

	tooManyDigits = sync.OnceValue(func() *big.Int { return powerOfTen(maxDigits) })
)

func powerOfTen(n int) *big.Int { return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(n)), nil) }

// fits reports whether x has at most maxDigits digits.
func fits(x *big.Int) bool { return float64(x.BitLen()) < maxBits || x.CmpAbs(tooManyDigits()) < 0 }

// log2 returns log₂|x|, and 0 for zero. Floats only estimate sizes here.
func log2(x *big.Int) float64 {
	if n := x.BitLen(); n > 64 {
		return float64(n-53) + log2(new(big.Int).Rsh(x, uint(n-53)))
	}
	f, _ := x.Float64()
	return math.Log2(max(1, math.Abs(f)))
}

func words(bits float64) float64 { return bits/64 + 1 }

func isOne(x *big.Rat) bool { return x.IsInt() && x.Num().IsInt64() && x.Num().Int64() == 1 }

// denominatorBits is zero for an integer.
func denominatorBits(x *big.Rat) float64 {
	if x.IsInt() {
		return 0
	}
	return float64(x.Denom().BitLen())
}

// gcdWork estimates the gcd of two numbers of these sizes, in word products.
func gcdWork(a, b float64) float64 {
	if a == 0 || b == 0 {
		return 0
	}
	return (3*words(max(a, b)) + 60) * words(min(a, b))
}

// coprime returns a/b, for b > 0 prime to a, without paying for a gcd.
func coprime(a, b *big.Int) *big.Rat {
	x := new(big.Rat).SetInt(a)
	x.Denom().Set(b)
	return x
}

// decimalValue converts decimal digits. Halving them beats the quadratic
// conversion of math/big, and spares its call for each byte.
func decimalValue(digits string) *big.Int {
	const wordDigits = 19
	powers := []*big.Int{new(big.Int).SetUint64(1e19)} // 10^(19·2^i)
	for wordDigits<<len(powers) < len(digits) {
		last := powers[len(powers)-1]
		powers = append(powers, new(big.Int).Mul(last, last))
	}
	var convert func(digits string, level int) *big.Int
	convert = func(digits string, level int) *big.Int {
		if len(digits) <= wordDigits {
			return new(big.Int).SetUint64(wordValue(digits))
		}
		for wordDigits<<level >= len(digits) {
			level--
		}
		cut := len(digits) - wordDigits<<level
		x := new(big.Int).Mul(convert(digits[:cut], level), powers[level])
		return x.Add(x, convert(digits[cut:], level))
	}
	return convert(digits, len(powers)-1)
}

func wordValue(digits string) (x uint64) {
	for i := range len(digits) {
		x = 10*x + uint64(digits[i]-'0')
	}
	return x
}

func (e *evaluator) literal(n *node) *big.Rat {
	digits, scale := strings.TrimLeft(n.number.digits, "0"), n.number.scale
	for scale < 0 && strings.HasSuffix(digits, "0") {
		digits, scale = digits[:len(digits)-1], scale+1
	}
	switch base := n.number.base; {
	case digits == "":
		return new(big.Rat)
	case base != 10:
		if float64(len(digits)-1)*math.Log2(float64(base)) > maxBits {
			n.refuse(TooManyDigits)
		}
		x, _ := new(big.Int).SetString(digits, base)
		return new(big.Rat).SetInt(x)
	case scale == 0 && len(digits) < 20:
		return new(big.Rat).SetUint64(wordValue(digits))
	case len(digits) > maxDigits:
		n.refuse(TooManyDigits)
	}
	x := new(big.Rat).SetInt(decimalValue(digits))
	if scale != 0 {
		x = e.multiply(x, e.raise(big.NewRat(10, 1), big.NewInt(int64(scale)), n.span), n.span)
		e.checkInvertible(x.Denom(), n.span)
	}
	return x
}

func (e *evaluator) add(x, y *big.Rat, at span) *big.Rat {
	dx, dy := denominatorBits(x), denominatorBits(y)
	size := max(float64(x.Num().BitLen())+dy, float64(y.Num().BitLen())+dx)
	e.spend(words(size)+gcdWork(size, dx+dy), at)
	if dx+dy == 0 { // spares the gcd that a Rat takes even with 1
		e.meter.Spend(int(words(size)))
		sum := new(big.Rat)
		sum.Num().Add(x.Num(), y.Num())
		return sum
	}
	return bounded(e.rationals.Add(x, y), at)
}

func (e *evaluator) multiply(x, y *big.Rat, at span) *big.Rat {
	switch {
	case isOne(x):
		return y
	case isOne(y):
		return x
	}
	a, b := float64(x.Num().BitLen()), float64(y.Num().BitLen())
	dx, dy := denominatorBits(x), denominatorBits(y)
	e.spend(words(a)*words(b)+words(dx)*words(dy)+gcdWork(a+b, dx+dy), at)
	return bounded(e.rationals.Mul(x, y), at)
}

func bounded(x *big.Rat, at span) *big.Rat {
	if max(float64(x.Num().BitLen()), denominatorBits(x)) > maxBitsOnTheWay {
		at.refuse(TooManyDigits)
	}
	return x
}

// reserve refuses a number of this many bits, or pays for building it by squarings.
func (e *evaluator) reserve(bits float64, at span) {
	if bits > maxBitsOnTheWay {
		at.refuse(TooManyDigits)
	}
	work := words(bits) * words(bits) / 3
	e.spend(work, at)
	e.meter.Spend(int(work))
}

// raise returns xⁿ, with 0⁰ = 1.
func (e *evaluator) raise(x *big.Rat, n *big.Int, at span) *big.Rat {
	switch {
	case n.Sign() == 0 || isOne(x):
		return one
	case x.Sign() == 0 && n.Sign() < 0:
		at.refuse(DivisionByZero)
	case x.Sign() == 0:
		return x
	case x.IsInt() && x.Num().BitLen() == 1: // −1
		return [...]*big.Rat{one, x}[n.Bit(0)]
	case n.Sign() < 0:
		x, n = new(big.Rat).Inv(x), new(big.Int).Neg(n)
	}
	times, _ := n.Float64()
	e.reserve(times*max(log2(x.Num()), log2(x.Denom())), at)
	return coprime(new(big.Int).Exp(x.Num(), n, nil), new(big.Int).Exp(x.Denom(), n, nil))
}

func (e *evaluator) factorial(n int64, at span) *big.Int {
	logarithm := float64(n) * math.Log2(max(1, float64(n)/math.E)) // Stirling, from below
	e.reserve(logarithm, at)
	e.spend(float64(n)*integerWork, at)
	return new(big.Int).MulRange(1, n)
}

// fibonacci doubles: F₂ₖ = Fₖ(2Fₖ₊₁ − Fₖ) and F₂ₖ₊₁ = Fₖ² + Fₖ₊₁².
func (e *evaluator) fibonacci(n int64, at span) *big.Int {
	bits := float64(n) * math.Log2(math.Phi)
	e.reserve(bits, at)
	e.spend(words(bits)*words(bits)/2, at)
	a, b, even := big.NewInt(0), big.NewInt(1), new(big.Int)
	for i := big.NewInt(n).BitLen() - 1; i >= 0; i-- {
		e.spend(integerWork, at)
		even.Lsh(b, 1).Sub(even, a).Mul(even, a)
		b.Add(a.Mul(a, a), b.Mul(b, b))
		if a, even = even, a; n>>i&1 == 1 {
			a, b = b, a.Add(a, b)
		}
	}
	return a
}
