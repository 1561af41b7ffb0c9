package work

import (
	"slices"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// A Board is what an exercise draws itself with. It shows the student's values and no others.
type Board struct {
	scene.View
	// Values are the student's.
	*Values
	// Focus is the cell in hand, or nil.
	Focus *Cell
	// Field returns the place where a cell is typed.
	Field func(c *Cell) *f.Node

	lit []*Cell
}

func (a *Attempt) legacyFrame(view scene.View, focus *Cell, field func(c *Cell) *f.Node) scene.Frame {
	b := Board{View: view, Values: a.own, Focus: focus, Field: field}
	if focus != nil {
		b.lit = a.Reads(focus)
	}
	return a.Draw(b)
}

// Show writes a term's value, or its letters while the student has not found it.
func (b Board) Show(t Term, role f.Role) *f.Node {
	x := b.Of(t)
	if x == nil || !b.Filled(t) {
		return b.Letters(t).As(f.Muted)
	}
	c, _ := t.(*Cell)
	return b.Write(x).As(role).LitIf(slices.Contains(b.lit, c))
}

// Put returns the field of a term that is a cell, and shows any other.
func (b Board) Put(t Term, role f.Role) *f.Node {
	if c, ok := t.(*Cell); ok {
		return b.Field(c)
	}
	return b.Show(t, role)
}
