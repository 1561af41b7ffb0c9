// Package work is a lesson's working: its steps, and the cells that they write.
//
// A lesson writes its solution once, on a [Page]. Each [Cell] is worked out in a [Step] by a rule,
// which is a [Term] over the cells before it. That one declaration gives the step's frame, the cells
// that it lights, and in practice the cell's field, its hints and its marking: the rule gives the
// right value on the right values, and what follows on the student's. Slips are other terms, replayed
// in the same way. An [Attempt] holds what a student has typed in an [Exercise].
package work

import (
	"errors"
	"math/big"

	"ardoise/app/internal/lesson/algebra"
	f "ardoise/app/internal/notation/formula"
	"ardoise/core/ring"
)

// A Value is an element of the ring, or [None]. It is nil where it is undefined, as after a division by zero.
type Value = algebra.Value

// None is the answer where none exists.
var None Value = none{}

type none struct{}

// What can be done by hand.
const (
	MostCells   = 120
	MostDigits  = 18
	MostDegree  = 16
	longestBits = 60 // of MostDigits digits
)

// ErrTooLong is why an exercise is not set: it passes one of the limits above.
var ErrTooLong = errors.New("exercise: too long to do by hand")

// An Exercise is a problem's working, with cells to fill in.
type Exercise struct {
	Ring algebra.Ring
	// Base is the one in which integers are shown and typed; 0 is the usual notation.
	Base int
	// Rising is true if polynomials are written from their lowest degree up.
	Rising bool
	// Task says what to do.
	Task f.Prose
	// Steps measures the difficulty: divisions, calls, terms of a quotient…
	Steps int
	// Cells are in the order in which they are worked out.
	Cells []*Cell

	// key holds the lesson's own value of each cell.
	key   *Values
	byKey map[string]*Cell
	// write is the lesson's solution, whose last step is lastStep.
	write    func(*Page)
	lastStep int
}

// add appends a cell, with its value in the lesson's solution.
func (ex *Exercise) add(c *Cell, value Value) {
	if c.index = len(ex.Cells); c.index == MostCells || value == nil || !ByHand(value) {
		panic(ErrTooLong)
	}
	ex.Cells, ex.byKey[c.Key] = append(ex.Cells, c), c
	ex.key.add(value, true)
}

// Answer returns a term's value in the lesson's own solution.
func (ex *Exercise) Answer(t Term) Value { return ex.key.Of(t) }

// Letters writes a term with the names of what it reads.
func (ex *Exercise) Letters(t Term) *f.Node { return ex.key.Letters(t) }

// Cell returns the cell that has this key, or nil.
func (ex *Exercise) Cell(key string) *Cell { return ex.byKey[key] }

// ByHand reports whether a value is small enough to compute with by hand.
func ByHand(x Value) bool { return within(x, 1) }

// workable is by how much a student's values, and what is replayed on them, may pass the limits.
const workable = 4

func within(x Value, times int) bool {
	switch x := x.(type) {
	case *big.Int:
		return x.BitLen() <= times*longestBits
	case ring.Gaussian:
		return within(x.Re, times) && within(x.Im, times)
	case ring.Poly:
		for _, c := range x {
			if !within(c.Num(), times) || !within(c.Denom(), times) {
				return false
			}
		}
		return x.Degree() <= times*MostDegree
	}
	return true
}
