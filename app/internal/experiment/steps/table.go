// Package steps counts the steps of the three gcd algorithms on every pair up to a
// bound. There are fifty million pairs up to 10,000, so it runs them on machine
// integers; its tests hold the counts to those of core/euclid.
package steps

import (
	"math/bits"

	"ardoise/core/ring"
)

// A Method is one of the three algorithms.
type Method int

// The methods.
const (
	Classic Method = iota
	Centred
	Binary
)

// Methods lists them all.
var Methods = [...]Method{Classic, Centred, Binary}

// MaxSide is the largest number whose pairs a [Table] keeps.
const MaxSide = stride - 1

const stride = 1024

// A Table counts a method's steps. It keeps the counts of the pairs up to its side,
// and runs a larger pair only until it becomes one of those.
type Table struct {
	method Method
	side   uint
	cells  *[stride * stride]uint8 // (a, b) is at b·stride + a; a pair with a zero has 0
}

// NewTable returns a table of side 0, which takes no memory.
func NewTable(method Method) *Table { return &Table{method: method} }

// Grow keeps the pairs up to side, or up to [MaxSide]. It may be abandoned in a pulse of meter.
func (t *Table) Grow(side int, meter *ring.Meter) {
	if t.cells == nil {
		t.cells = new([stride * stride]uint8)
	}
	for n := t.side + 1; n <= uint(min(side, MaxSide)); n++ {
		for k := uint(1); k <= n; k++ {
			t.cells[n*stride+k], t.cells[k*stride+n] = uint8(t.count(k, n)), uint8(t.count(n, k))
		}
		t.side = n
		meter.Spend(20 * int(n))
	}
}

// Row returns the counts of (1, n) to (side, n), which the table must keep.
func (t *Table) Row(n, side int) []uint8 { return t.cells[n*stride+1:][:side] }

// Count returns the steps on two positive numbers.
func (t *Table) Count(a, b int) int { return int(t.count(uint(a), uint(b))) }

func (t *Table) count(a, b uint) uint {
	switch t.method {
	case Centred:
		return t.centred(a, b)
	case Binary:
		return t.binary(a, b)
	}
	return t.classic(a, b)
}

func (t *Table) classic(a, b uint) (steps uint) {
	if a < b { // the first division only swaps
		a, b, steps = b, a, 1
	}
	for a > t.side {
		if a, b, steps = b, a%b, steps+1; b == 0 {
			return steps
		}
	}
	return steps + uint(t.cells[b*stride+a])
}

// centred drops the signs of the remainders, which change no later absolute value.
func (t *Table) centred(a, b uint) (steps uint) {
	if a < b {
		a, b, steps = b, min(a, b-a), 1
	}
	for a > t.side {
		r := a % b
		if a, b, steps = b, min(r, b-r), steps+1; b == 0 {
			return steps
		}
	}
	return steps + uint(t.cells[b*stride+a])
}

// binary makes a run of halvings at once. Each is one iteration, the first with its subtraction.
func (t *Table) binary(u, v uint) uint {
	twosU, twosV := uint(bits.TrailingZeros(u)), uint(bits.TrailingZeros(v))
	steps := max(twosU, twosV) - min(twosU, twosV)
	u, v = u>>(twosU&63), v>>(twosV&63)
	for u != v {
		if u, v = max(u, v), min(u, v); u <= t.side {
			return steps + uint(t.cells[v*stride+u])
		}
		twos := uint(bits.TrailingZeros(u - v))
		u, steps = (u-v)>>(twos&63), steps+twos
	}
	return steps
}

// A Line sums up the pairs (k, N) for 1 ≤ k ≤ N.
type Line struct {
	N, Total int
	// Worst is the largest count, which K is the first to reach.
	Worst, K int
}

// Line runs the pairs (k, n).
func (t *Table) Line(n int) Line {
	var total, worst, first uint
	for k := uint(1); k <= uint(n); k++ {
		count := t.count(k, uint(n))
		if total += count; count > worst {
			worst, first = count, k
		}
	}
	return Line{n, int(total), int(worst), int(first)}
}
