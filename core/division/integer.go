package division

import (
	"math/big"

	"ardoise/core/internal/checkpoint"
	"ardoise/core/ring"
)

// A Place is the step of a division of integers that finds one decimal digit of
// the quotient. After it a = b·Quotient + Rest, with 0 ≤ Rest < Stride.
type Place struct {
	// Stride is |b|·Power, where Power is a power of ten.
	Stride, Power *big.Int
	// Hops is the number of strides taken from the previous rest: 0 to 9, but
	// −10 to −1 at the first place of a negative a.
	Hops int
	// Term is Hops·Power with the sign of b, and Quotient the sum of the terms so far.
	Term, Quotient, Rest *big.Int
}

// An IntegerTrace is a Euclidean division in Z, from the highest place of the quotient down.
type IntegerTrace struct {
	places *checkpoint.Sequence[Place]
	hops   []int // running totals
}

const placeStride = 32

// Integer divides a by b. It panics if b is zero.
func Integer(a, b *big.Int, meter *ring.Meter) *IntegerTrace {
	if b.Sign() == 0 {
		panic("division: division by zero")
	}
	z, ten := ring.Z(meter), big.NewInt(10)
	next := func(_ int, previous Place) Place {
		var p Place
		p.Stride, _ = z.DivMod(previous.Stride, ten)
		p.Power, _ = z.DivMod(previous.Power, ten)
		hops, rest := z.DivMod(previous.Rest, p.Stride)
		p.Hops, p.Rest = int(hops.Int64()), rest
		p.Term = z.Mul(big.NewInt(int64(p.Hops*b.Sign())), p.Power)
		p.Quotient = z.Add(previous.Quotient, p.Term)
		return p
	}

	// n is the least positive exponent with |a| < |b|·10ⁿ. The estimate is never too large, as 0.301 < log₁₀2.
	n := max(1, (a.BitLen()-b.BitLen()-1)*301/1000)
	start := Place{Power: new(big.Int).Exp(ten, big.NewInt(int64(n)), nil), Term: z.Zero(), Quotient: z.Zero(), Rest: a}
	for start.Stride = z.Mul(new(big.Int).Abs(b), start.Power); start.Stride.CmpAbs(a) <= 0; n++ {
		start.Stride, start.Power = z.Mul(start.Stride, ten), z.Mul(start.Power, ten)
	}

	t := &IntegerTrace{checkpoint.New(start, placeStride, next), []int{0}}
	for k := range n {
		t.places.Step()
		hops := t.places.Last().Hops
		t.hops = append(t.hops, t.hops[k]+max(hops, -hops))
		meter.Report(k+1, n)
	}
	return t
}

// Places returns n, the number of steps, which is at least 1.
func (t *IntegerTrace) Places() int { return t.places.Len() }

// Place returns step k, for 0 ≤ k ≤ n. Step 0 takes no hop, and its rest is a.
func (t *IntegerTrace) Place(k int) Place { return t.places.At(k) }

// Hops returns the number of strides taken, in either direction, by the first k steps.
func (t *IntegerTrace) Hops(k int) int { return t.hops[k] }

// Result returns q and r, with a = bq + r and 0 ≤ r < |b|.
func (t *IntegerTrace) Result() (q, r *big.Int) {
	last := t.places.Last()
	return last.Quotient, last.Rest
}
