package work

import (
	"math/big"
	"slices"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

// Values gives each cell a value: the right ones, or the student's.
type Values struct {
	*Exercise
	cells []Value
	// filled is false for a cell that the student has skipped. It has a value all
	// the same, which is never shown.
	filled []bool
	// traced values are all read off the lesson's trace, whatever their size.
	traced bool
}

// asked returns the exercise's own cell with the key of c, or nil if c is not asked for.
func (v *Values) asked(c *Cell) *Cell {
	if v.traced {
		return nil
	}
	return v.byKey[c.Key]
}

func (v *Values) add(value Value, filled bool) {
	v.cells, v.filled = append(v.cells, value), append(v.filled, filled)
}

// Of returns a term's value.
func (v *Values) Of(t Term) Value { return t.value(v) }

// Is reports whether a term has this value.
func (v *Values) Is(t Term, x Value) bool { return v.equal(v.Of(t), x) }

// Filled reports whether the student has filled in every cell that the terms read.
func (v *Values) Filled(terms ...Term) bool {
	return v.traced || !slices.ContainsFunc(readBy(v, terms), func(c *Cell) bool { return !v.filled[c.index] })
}

// Letters writes a term with the names of what it reads.
func (v *Values) Letters(t Term) *f.Node { return t.write(v, false) }

// Numbers writes a term with the values of what it reads. A skipped cell keeps its name.
func (v *Values) Numbers(t Term) *f.Node { return t.write(v, true) }

// Worked writes a term with its numbers, then its value if that is not the same thing.
func (v *Values) Worked(t Term) *f.Node { return chain(v.Numbers(t), v.Write(v.Of(t))) }

// chain joins formulas by equals signs, without saying the same thing twice.
func chain(sides ...*f.Node) *f.Node {
	plain := f.Style{Lang: text.EN}
	return f.Join("=", slices.CompactFunc(sides, func(x, y *f.Node) bool {
		return plain.Sentence(f.Math(`#1`, x)) == plain.Sentence(f.Math(`#1`, y))
	})...)
}

var noneWord = text.T{EN: "none", FR: "aucun"}

// Write returns a value in the exercise's base.
func (ex *Exercise) Write(x Value) *f.Node {
	switch x := x.(type) {
	case nil:
		return f.New("?")
	case none:
		return f.Of(noneWord)
	case ring.Poly:
		if ex.Rising {
			return f.Rising(x)
		}
	case *big.Int:
		if ex.Base != 0 {
			return f.Digits(x, ex.Base, 0)
		}
	}
	return f.Of(x)
}

func isElement(x Value) bool { return x != nil && x != None }

func (ex *Exercise) equal(x, y Value) bool {
	if isElement(x) && isElement(y) {
		return ex.Ring.Equal(x, y)
	}
	return x == None && y == None
}
