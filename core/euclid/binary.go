package euclid

import (
	"math/big"

	"ardoise/core/internal/checkpoint"
	"ardoise/core/ring"
)

// A Case is what one iteration of the binary algorithm does to (u, v).
type Case uint8

// The three cases. In each, v stays odd and gcd(u, v) stays the same.
const (
	Even       Case = iota // u is even: (u/2, v)
	OddGreater             // u is odd and u > v: ((u−v)/2, v)
	OddSmaller             // u is odd and u < v: ((v−u)/2, u)
)

// A BinaryTrace is a run of the binary gcd. Throughout it,
// gcd(a, b) = 2^Twos · gcd(u, v) with v odd, and it stops at u = v.
type BinaryTrace struct {
	twos    int
	swapped bool
	size    int // of the first pair, against which progress is measured
	cases   []Case
	pairs   *checkpoint.Sequence[binaryPair]
	gcd     *big.Int
}

type binaryPair struct{ u, v *big.Int }

// Binary runs the binary algorithm on |a| and |b|. If either is zero there is
// nothing to do: the pair stays (|a|, |b|), and the gcd is the other one.
func Binary(a, b *big.Int, meter *ring.Meter) *BinaryTrace {
	t := &BinaryTrace{}
	p := binaryPair{new(big.Int).Abs(a), new(big.Int).Abs(b)}
	if a.Sign() == 0 || b.Sign() == 0 {
		t.start(p, meter)
		t.gcd = new(big.Int).Add(p.u, p.v)
		return t
	}

	twos := min(a.TrailingZeroBits(), b.TrailingZeroBits())
	p.u.Rsh(p.u, twos)
	p.v.Rsh(p.v, twos)
	if t.swapped = p.v.Bit(0) == 0; t.swapped {
		p.u, p.v = p.v, p.u
	}
	t.start(p, meter)
	for p.u.Cmp(p.v) != 0 {
		t.record(p.iterate(meter), &p, meter)
	}
	t.pairs.Record(len(t.cases), p)
	t.twos, t.gcd = int(twos), new(big.Int).Lsh(p.u, twos)
	return t
}

// start records the pair that the iterations begin with.
func (t *BinaryTrace) start(first binaryPair, meter *ring.Meter) {
	t.size = first.size()
	t.pairs = checkpoint.New(first.clone(), integerStride, func(_ int, previous binaryPair) binaryPair {
		next := previous.clone()
		next.iterate(meter)
		return next
	})
}

// record notes an iteration. The run changes p in place, so a checkpoint is a copy.
func (t *BinaryTrace) record(c Case, p *binaryPair, meter *ring.Meter) {
	t.cases = append(t.cases, c)
	if t.pairs.Due(len(t.cases)) {
		t.pairs.Record(len(t.cases), p.clone())
		meter.Report(t.size-p.size(), t.size)
	}
}

// iterate makes one iteration in place.
func (p *binaryPair) iterate(meter *ring.Meter) Case {
	meter.Spend(len(p.u.Bits()) + len(p.v.Bits()))
	u, v := p.u, p.v
	switch {
	case u.Bit(0) == 0:
		p.u = halve(u)
		return Even
	case u.Cmp(v) > 0:
		p.u = halve(u.Sub(u, v))
		return OddGreater
	default:
		p.u, p.v = halve(v.Sub(v, u)), u
		return OddSmaller
	}
}

func halve(x *big.Int) *big.Int { return x.Rsh(x, 1) }

func (p *binaryPair) size() int { return p.u.BitLen() + p.v.BitLen() }

func (p *binaryPair) clone() binaryPair {
	return binaryPair{new(big.Int).Set(p.u), new(big.Int).Set(p.v)}
}

// Twos returns the exponent of the common power of 2, taken out first.
func (t *BinaryTrace) Twos() int { return t.twos }

// Swapped reports whether the two numbers were then exchanged to make v odd.
func (t *BinaryTrace) Swapped() bool { return t.swapped }

// Iterations returns n, the number of iterations.
func (t *BinaryTrace) Iterations() int { return len(t.cases) }

// Case returns the case of iteration k, which makes Pair(k), for 1 ≤ k ≤ n.
func (t *BinaryTrace) Case(k int) Case { return t.cases[k-1] }

// Pair returns (u, v) after k iterations, for 0 ≤ k ≤ n.
func (t *BinaryTrace) Pair(k int) (u, v *big.Int) {
	p := t.pairs.At(k)
	return p.u, p.v
}

// GCD returns 2^Twos times the last u.
func (t *BinaryTrace) GCD() *big.Int { return t.gcd }
