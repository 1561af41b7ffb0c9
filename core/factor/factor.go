// Package factor traces trial division, and reads the divisors of n and φ(n) off its
// prime factors. The primes are tried in rising order, and throughout
//
//	n = (the primes found) × rest,
//
// where no prime below the one being tried divides the rest. So once that prime's
// square passes the rest, the rest is 1 or a prime.
//
// A trace replays lines on demand, so it serves one goroutine at a time. Callers must
// not modify the values that go in or come out.
package factor

import (
	"math/big"

	"ardoise/core/internal/checkpoint"
	"ardoise/core/ring"
)

// LargestDivisor is where trial division gives up. Any n up to its square is factored in full.
const LargestDivisor = 1_000_000

// An Ending is what is known of the rest when trial division stops.
type Ending uint8

// The three endings.
const (
	Complete      Ending = iota // the rest is 1
	ProbablyPrime               // the rest has no factor up to LargestDivisor, and passes the Baillie–PSW test
	Composite                   // the rest is a product of primes above LargestDivisor, which are not known
)

// A Line of the two columns says that Dividend = Prime × Quotient.
type Line struct {
	Dividend, Prime, Quotient *big.Int

	// Trials counts the divisions tried up to this line, whether they were exact or not.
	Trials int

	// ByRoot marks a last line whose dividend is known to be prime without dividing it
	// by itself: no prime up to its square root divides it.
	ByRoot bool
}

// A Trace is a trial division.
type Trace struct {
	z      ring.Euclidean[*big.Int]
	lines  []Line // without their dividends and quotients, which rests gives
	rests  *checkpoint.Sequence[*big.Int]
	trials int
	ending Ending
}

const stride = 32

// Trial factors n. It panics if n is not positive.
//
// The final test of a large rest cannot be interrupted through the meter, and its time
// grows as the cube of the length. An interactive caller should keep n to a few hundred digits.
func Trial(n *big.Int, meter *ring.Meter) *Trace {
	t := start(n, meter)
	z, rest, bound := t.z, n, searchBound(n)
	for p := range primesUpTo(bound, meter) {
		for !isBelowSquare(rest, p) {
			t.trials++
			quotient, remainder := z.DivMod(rest, big.NewInt(p))
			if !z.IsZero(remainder) {
				break
			}
			rest = quotient
			t.record(Line{Prime: big.NewInt(p)}, rest)
		}
		if isBelowSquare(rest, p) {
			break
		}
	}
	switch {
	case z.Equal(rest, z.One()):
	case isBelowSquare(rest, bound+1):
		t.record(Line{Prime: rest, ByRoot: true}, z.One())
	case rest.ProbablyPrime(0):
		t.ending = ProbablyPrime
	default:
		t.ending = Composite
	}
	meter.Report(1, 1)
	return t
}

// searchBound returns the lesser of ⌊√n⌋ and LargestDivisor.
func searchBound(n *big.Int) int64 {
	if !isBelowSquare(n, LargestDivisor) {
		return LargestDivisor
	}
	return new(big.Int).Sqrt(n).Int64()
}

// isBelowSquare reports whether x < p².
func isBelowSquare(x *big.Int, p int64) bool { return x.IsInt64() && x.Int64() < p*p }

// start returns a trace that has no line yet.
func start(n *big.Int, meter *ring.Meter) *Trace {
	if n.Sign() <= 0 {
		panic("factor: n is not positive")
	}
	t := &Trace{z: ring.Z(meter)}
	t.rests = checkpoint.New(n, stride, func(k int, previous *big.Int) *big.Int {
		quotient, _ := t.z.DivMod(previous, t.lines[k-1].Prime)
		return quotient
	})
	return t
}

func (t *Trace) record(line Line, quotient *big.Int) {
	line.Trials = t.trials
	t.lines = append(t.lines, line)
	t.rests.Record(len(t.lines), quotient)
}

// Lines returns the number of lines: one for each prime found, repeats included.
func (t *Trace) Lines() int { return len(t.lines) }

// Line returns line k, for 1 ≤ k ≤ Lines().
func (t *Trace) Line(k int) Line {
	line := t.lines[k-1]
	line.Dividend, line.Quotient = t.rests.At(k-1), t.rests.At(k)
	return line
}

// Trials returns the number of divisions tried in all.
func (t *Trace) Trials() int { return t.trials }

// Rest returns what is left of n after the last line, and what is known of it.
func (t *Trace) Rest() (*big.Int, Ending) { return t.rests.Last(), t.ending }
