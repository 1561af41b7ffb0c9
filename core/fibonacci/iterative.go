// Package fibonacci traces five ways to compute Fₙ, where F₀ = 0, F₁ = 1 and
// Fₖ = Fₖ₋₁ + Fₖ₋₂: [Naive], [Memoised], [Iterative], [Matrix] and [Binet].
// Each also works from any other [Start].
//
// Each takes a meter, which may be nil, and panics if n is negative. A trace
// replays steps on demand, so it serves one goroutine at a time. Callers must not
// modify the values that come out.
package fibonacci

import (
	"math/big"

	"ardoise/core/internal/checkpoint"
	"ardoise/core/ring"
)

// A Sequence is a run of the iterative method, which keeps only two terms: after
// k additions they are (Fₖ, Fₖ₊₁).
type Sequence struct {
	n     int
	pairs *checkpoint.Sequence[pair]
}

type pair struct{ this, next *big.Int }

const stride = 128

// Iterative adds its way up to Fₙ.
func Iterative(n int, meter *ring.Meter) *Sequence { return usual().Iterative(n, meter) }

// Iterative adds its way up to uₙ.
func (start Start) Iterative(n int, meter *ring.Meter) *Sequence {
	if n < 0 {
		panic("fibonacci: negative index")
	}
	z := ring.Z(meter)
	s := &Sequence{n, checkpoint.New(pair{start.U0, start.U1}, stride, func(_ int, p pair) pair {
		return pair{p.next, z.Add(p.this, p.next)}
	})}
	f, g := new(big.Int).Set(start.U0), new(big.Int).Set(start.U1)
	for k := 1; k < n; k++ {
		f, g = g, f.Add(f, g)
		s.record(k, f, g, meter)
	}
	return s
}

// record notes (Fₖ, Fₖ₊₁). The run adds in place, so the pairs that are kept are copies.
func (s *Sequence) record(k int, f, g *big.Int, meter *ring.Meter) {
	meter.Spend(len(g.Bits()))
	if s.pairs.Due(k) || k == s.n-1 {
		s.pairs.Record(k, pair{new(big.Int).Set(f), new(big.Int).Set(g)})
		meter.Report(k, s.n-1)
	}
}

// Additions returns the number of additions: one for each of F₂, …, Fₙ.
func (s *Sequence) Additions() int { return s.pairs.Len() }

// Term returns Fₖ, for 0 ≤ k ≤ n.
func (s *Sequence) Term(k int) *big.Int {
	if k == 0 {
		return s.pairs.At(0).this
	}
	return s.pairs.At(k - 1).next
}

// Value returns Fₙ.
func (s *Sequence) Value() *big.Int { return s.Term(s.n) }
