package chain

import (
	"slices"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// Lines sets the divisions of a trace one under the other.
type Lines[E any] struct {
	Trace Divisions[E]
	// Wraps, if set, picks the views that are too narrow for aligned divisions.
	Wraps func(scene.View) bool
	// columns are the same at every step: the first table works them out.
	columns []scene.Column
}

// Table returns the first written divisions, aligned. If making, the last of them is made by this step.
func (l *Lines[E]) Table(written int, making bool, view scene.View) *scene.Table {
	wraps := l.Wraps != nil && l.Wraps(view)
	table := &scene.Table{Digits: 12, Terms: 5, Columns: []scene.Column{{Align: scene.Left}}}
	if !wraps {
		if l.columns == nil {
			l.columns = columns(l.Trace)
		}
		table.Columns = slices.Clone(l.columns)
	}
	first := view.First(written, l.Trace.Divisions())
	table.Gap(first)
	for i := first + 1; i <= written; i++ {
		current := making && i == written
		a, q, b, r := Terms(l.Trace, i)
		if current {
			a, b = a.From("r", i-1), b.From("r", i)
		}
		if q, r = q.FreshIf(current), r.FreshIf(current); wraps {
			table.Add(current, scene.Wrapping(`#1 = #2 × #3 + #4`, a, q, b, r))
		} else {
			table.Add(current, a, `{}={}`, q.Before("×"), `{}×{}`, b.After("×"), `{}+{}`, r.After("+"))
		}
	}
	return table
}

// columns keeps room for a short chain's widest values, so that they never move.
func columns[E any](t Divisions[E]) []scene.Column {
	const short = 40
	columns := []scene.Column{{Align: scene.Right}, {}, {Align: scene.Right}, {}, {Align: scene.Left}, {}, {Align: scene.Left}}
	for i := 1; i <= t.Divisions() && t.Divisions() <= short; i++ {
		a, q, b, r := Terms(t, i)
		for column, x := range []*f.Node{a, q.Before("×"), b.After("×"), r.After("+")} {
			Widen(&columns[2*column], x)
		}
	}
	return columns
}

// Widen makes a column keep room for x, unless it already does for a wider value.
func Widen(column *scene.Column, x *f.Node) {
	if column.Widest == nil || scene.LabelWidth(x) > scene.LabelWidth(column.Widest) {
		column.Widest = x
	}
}
