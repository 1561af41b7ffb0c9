package fibonacci

import (
	"math/big"
	"strconv"
	"strings"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/course/shared/exponent"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/power"
)

// A ladder shows the fast power of a matrix or of φ, from the left bit of n. Each move reaches a rung.
type ladder[E any] struct {
	*power.Trace[E]
	sequence
	// base is its letter.
	base string
	// declare returns the cells of the integers in x, the power k of the base, which is rung i.
	declare func(w *work.Page, x E, k, i int) []*work.Cell
	// write returns a power's formula, with the places of its cells.
	write func(x []*work.Cell) *f.Node
	// square and multiply work out the cells of y from those of x.
	square, multiply func(s *work.Step, x, y []*work.Cell)
	products, task   text.T
}

func (l *ladder[E]) power(k int) *f.Node { return f.New(l.base+`^{#1}`, f.Of(k).As(f.Quotient)) }

// climb declares the steps up to the power n, under a heading, and returns the cells of that power.
func (l *ladder[E]) climb(w *work.Page, plan text.T, heading *f.Node) []*work.Cell {
	walk := exponent.NewWalk(big.NewInt(int64(l.n)), power.Recursive)
	moves := len(walk.Moves)
	rungs := max(1, moves) // The power 0 has no bit, but still takes a step.
	rung := func(i int) (cells []*work.Cell, k int) {
		at := walk.At(min(i, moves))
		row := l.Row(at.Row)
		if k = int(row.Exponent.Int64()); at.Row == 0 || walk.Finished(at.Row, at) {
			return l.declare(w, row.Value, k, i), k
		}
		return l.declare(w, row.Square, k-1, i), k - 1
	}
	done := min(w.InView(), rungs)
	at, moving := walk.At(min(done, moves)), done > 0 && done == w.InView()
	w.Task(rungs, l.task, l.name(l.n), l.n)
	w.Counts(func() []scene.Count {
		return []scene.Count{{Label: l.products, Value: exponent.Multiplications(walk, l.Trace, at), Against: f.Say(chain.AtMost, exponent.Bound(walk.N))}}
	})

	table := &scene.Table{Name: "powers", Columns: []scene.Column{{Align: scene.Left}, {Align: scene.Left}, {Align: scene.Left}}}
	w.Step(func(s *work.Step) {
		s.Say(0, plan, l.name(l.n), l.n)
		s.Line(`#1`, heading)
		w.Work.Add(table)
		w.Aside.Picture(func() *scene.Picture {
			var cursor exponent.Cursor
			if moving {
				cursor = walk.Cursor(min(done, moves))
			}
			return walk.Picture(l.base, at, moving, cursor)
		})
		fastCost.show(w)
	})
	w.Rows(table, 1, rungs, func(s *work.Step, i int) {
		y, k := rung(i)
		var how any
		switch base := f.New(l.base).As(f.Dividend); {
		case l.n == 0:
			s.Say(baseLine, noBits, l.power(0))
			s.Copy(y...)
		case i == 1:
			s.Say(baseLine, firstBit, l.n, base)
			s.Copy(y...)
		case walk.At(i).Times:
			x, _ := rung(i - 1)
			s.Say(timesLine, oneMore, base)
			l.multiply(s, x, y)
			how = f.New(`{} = #1 × #2`, l.power(k-1), base)
		default:
			x, _ := rung(i - 1)
			s.Say(squareLine, doubling, l.power(k/2))
			l.square(s, x, y)
			how = f.New(`{} = #1^2`, l.power(k/2))
		}
		s.Row(table, l.power(k), how, f.New(`{} = #1`, l.write(y)))
	})
	last, _ := rung(rungs)
	return last
}

// rule returns the term that a template makes of cells, which it calls #1, #2, …
func rule(template string, cells []*work.Cell, more ...work.Term) work.Term {
	var terms []work.Term
	for i, cell := range cells {
		if terms = append(terms, cell); !strings.Contains(template, "#"+strconv.Itoa(i+1)) {
			terms[i] = work.Constant(new(big.Int)) // A cell that the rule does not read must not light up.
		}
	}
	return work.Calc(template, append(terms, more...)...)
}
