// Package exponent is what the lessons that raise to a power by squaring share:
// the order of the moves, and the picture of the exponent's bits.
package exponent

import (
	"math/big"

	"ardoise/core/power"
)

// A Move is one step of a fast power. Each row of the trace reads a bit: it has a
// move that squares, and if the bit is 1, a move that multiplies. Row 1 starts
// from the base and has nothing to square. The zero Move comes before them all.
type Move struct {
	Row   int
	Times bool
}

// A Walk is the moves that a fast method makes on an exponent.
type Walk struct {
	N *big.Int
	// FromRight is true for the iterative method.
	FromRight bool
	Moves     []Move
}

// NewWalk returns the moves of the recursive or the iterative method.
func NewWalk(n *big.Int, method power.Method) Walk {
	w := Walk{N: n, FromRight: method == power.Iterative}
	for row := 1; row <= n.BitLen(); row++ {
		w.Moves = append(w.Moves, Move{Row: row})
		if w.Multiplies(row) {
			w.Moves = append(w.Moves, Move{row, true})
		}
	}
	return w
}

// bit returns the place of the bit that a row reads, from 0 on the right.
func (w Walk) bit(row int) int {
	if w.FromRight {
		return row - 1
	}
	return w.N.BitLen() - row
}

// Multiplies reports whether a row has a second move. From the left, the first bit is the base itself.
func (w Walk) Multiplies(row int) bool {
	return w.N.Bit(w.bit(row)) == 1 && (w.FromRight || row > 1)
}

// At returns the last of the first done moves.
func (w Walk) At(done int) Move {
	if done == 0 {
		return Move{}
	}
	return w.Moves[done-1]
}

// Finished reports whether a row has its value once a move is made.
func (w Walk) Finished(row int, at Move) bool {
	return row < at.Row || row == at.Row && (at.Times || !w.Multiplies(row))
}

// Multiplications returns how many a trace has made once a move is.
func Multiplications[E any](w Walk, t *power.Trace[E], at Move) int {
	if at.Row == 0 || w.Finished(at.Row, at) {
		return t.Row(at.Row).Multiplications
	}
	return t.Row(at.Row-1).Multiplications + min(1, at.Row-1)
}

// Bound returns 2⌊log₂ n⌋, the most multiplications that a fast power makes.
func Bound(n *big.Int) int { return 2 * max(0, n.BitLen()-1) }
