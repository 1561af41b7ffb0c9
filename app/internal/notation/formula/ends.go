package formula

import (
	"math"
	"math/big"
	"strings"
)

// Spell returns all the digits of x in a base from 2 to 36, in capitals.
func Spell(x *big.Int, base int) string {
	if base == 10 {
		return decimal(x)
	}
	return strings.ToUpper(x.Text(base))
}

// ends returns the first and last n digits of x ≥ 0, padded to width, and how
// many digits there are. Spelling out a long number takes milliseconds, and a
// page shows dozens; this takes microseconds.
func ends(x *big.Int, base, width, n int) (head, tail string, length int) {
	head, length = leadingDigits(x, base, n)
	if width > length {
		head, length = strings.Repeat("0", min(n, width-length))+head, width
	}
	low := new(big.Int).Mod(x, exactPower(base, n))
	return head[:n], pad(Spell(low, base), n), length
}

// leadingDigits returns at least the first n digits of x, and the number of its digits.
//
// It divides by an approximate power of the base, for n digits and a guard. The
// error is far below one unit of the guard, so it reaches the n digits only
// through a guard of all zeros or all nines, and then the division is done exactly.
func leadingDigits(x *big.Int, base, n int) (head string, length int) {
	const guard = 12
	dropped := int(float64(x.BitLen()-1)/math.Log2(float64(base))) - n - guard
	if dropped <= 0 {
		head = Spell(x, base)
		return head, len(head)
	}
	precision := 6*(n+guard) + 96
	mantissa, shift := roughPower(base, dropped, precision)
	top := new(big.Int).Rsh(x, uint(shift))
	head = Spell(top.Quo(top, mantissa), base)
	if g := head[n : n+guard-2]; shift > 0 && strings.Trim(g, g[:1]) == "" {
		head = Spell(top.Quo(x, exactPower(base, dropped)), base)
	}
	return head, len(head) + dropped
}

func exactPower(base, e int) *big.Int {
	return new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(e)), nil)
}

// roughPower returns baseᵉ as mantissa·2^shift, cut to precision bits at each step.
func roughPower(base, e, precision int) (mantissa *big.Int, shift int) {
	if e*6 <= precision {
		return exactPower(base, e), 0
	}
	mantissa, shift = roughPower(base, e/2, precision)
	mantissa.Mul(mantissa, mantissa)
	if e%2 == 1 {
		mantissa.Mul(mantissa, big.NewInt(int64(base)))
	}
	cut := max(0, mantissa.BitLen()-precision)
	return mantissa.Rsh(mantissa, uint(cut)), 2*shift + cut
}
