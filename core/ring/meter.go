package ring

import (
	"errors"
	"math/big"

	"ardoise/core/internal/fraction"
)

// ErrTooLarge is the panic value of an operation in Q whose result passes
// [Meter.MaxBits].
var ErrTooLarge = errors.New("ring: coefficient too large")

// A Meter watches a computation from inside its ring, which keeps counting,
// progress and cancellation out of the algorithms. A nil Meter watches nothing.
// A Meter serves one goroutine at a time.
type Meter struct {
	// Adds, Muls and Divs count operations on scalars: integers in Z and Z[i],
	// coefficients in K[X]. A subtraction is an addition, an inverse a division.
	Adds, Muls, Divs int

	// Progress is the fraction of the work done, as last reported.
	Progress float64

	// MaxBits, if positive, bounds numerators and denominators in Q.
	MaxBits int

	// Pulse, if set, is called between operations, after each small and roughly
	// constant amount of work. It may block, or panic to abandon the computation:
	// traces stay usable when a call to them is abandoned.
	Pulse func()

	unpulsed  int64
	inPart    bool
	allowance *allowance // nil outside [Meter.Within]
}

// A Count is a number of operations on scalars, as a [Meter] counts them.
type Count struct{ Adds, Muls, Divs int }

// Plus returns the operations of c and d together.
func (c Count) Plus(d Count) Count {
	return Count{c.Adds + d.Adds, c.Muls + d.Muls, c.Divs + d.Divs}
}

// Count returns the operations counted so far.
func (m *Meter) Count() Count { return m.Since(Count{}) }

// Since returns the operations counted after start, an earlier [Meter.Count].
func (m *Meter) Since(start Count) Count {
	if m == nil {
		return Count{}
	}
	return Count{m.Adds - start.Adds, m.Muls - start.Muls, m.Divs - start.Divs}
}

// Work is measured in products of two machine words.
const (
	workPerPulse     = 50_000
	workPerOperation = 50 // allocating the result
	workPerVisit     = 3  // reading or copying a coefficient
)

// Spend records work, in word products, that was done outside the ring.
func (m *Meter) Spend(work int) {
	if !m.weighsWork() {
		return
	}
	cost := int64(work) + workPerOperation
	if m.allowance != nil {
		m.allowance.charge(cost)
	}
	if m.unpulsed += cost; m.unpulsed >= workPerPulse && m.Pulse != nil {
		m.unpulsed = 0
		m.Pulse()
	}
}

// weighsWork reports whether anything depends on the work spent.
func (m *Meter) weighsWork() bool { return m != nil && (m.Pulse != nil || m.allowance != nil) }

// Report records that done out of total parts of the work are finished.
func (m *Meter) Report(done, total int) {
	if m != nil && total > 0 && !m.inPart {
		m.Progress = min(1, max(0, float64(done)/float64(total)))
	}
}

// Part runs part i, from 0, of the work's n parts, and reports it done. What the
// part reports itself is ignored, so that progress does not go back.
func (m *Meter) Part(i, n int, run func()) {
	if m == nil || m.inPart {
		run()
		return
	}
	m.inPart = true
	defer func() { m.inPart = false }()
	run()
	m.Progress = float64(i+1) / float64(n)
}

// recount sets the counts, after work that was not done as it is counted.
func (m *Meter) recount(c Count) {
	if m != nil {
		m.Adds, m.Muls, m.Divs = c.Adds, c.Muls, c.Divs
	}
}

// count adds operations that were not made one at a time.
func (m *Meter) count(c Count) { m.recount(m.Count().Plus(c)) }

// bound returns x, and panics if it passes MaxBits.
func (m *Meter) bound(x *big.Rat) *big.Rat {
	if m != nil && m.MaxBits > 0 && fraction.Bits(x) > m.MaxBits {
		panic(ErrTooLarge)
	}
	return x
}

func (m *Meter) add(work int) {
	if m != nil {
		m.Adds++
		m.Spend(work)
	}
}

func (m *Meter) mul(work int) {
	if m != nil {
		m.Muls++
		m.Spend(work)
	}
}

func (m *Meter) div(work int) {
	if m != nil {
		m.Divs++
		m.Spend(work)
	}
}

func words(x *big.Int) int { return len(x.Bits()) }
