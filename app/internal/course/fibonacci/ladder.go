package fibonacci

import (
	"math/big"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/course/shared/exponent"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/power"
)

// A ladder shows the fast power of a matrix or of φ, from the left bit of n.
type ladder[E any] struct {
	*power.Trace[E]
	n    int
	walk exponent.Walk
	// base is its letter.
	base string
	// write returns the formula of x, the power k of the base, with mark applied to each of its integers.
	write func(x E, k int, mark func(*f.Node) *f.Node) *f.Node
	// squared and multiplied say how the integers of y come from those of x.
	squared, multiplied func(s *work.Step, x, y E)
	products            text.T
}

func newWalk(n int) exponent.Walk { return exponent.NewWalk(big.NewInt(int64(n)), power.Recursive) }

// rung returns the power that the first done moves reach, and its exponent.
func (l *ladder[E]) rung(done int) (x E, k int) {
	at := l.walk.At(min(done, len(l.walk.Moves)))
	row := l.Row(at.Row)
	if k = int(row.Exponent.Int64()); at.Row == 0 || l.walk.Finished(at.Row, at) {
		return row.Value, k
	}
	return row.Square, k - 1
}

func (l *ladder[E]) power(k int) *f.Node { return f.New(l.base+`^{#1}`, f.Of(k).As(f.Quotient)) }

// climb declares the steps up to the power n. The heading is a formula's template.
func (l *ladder[E]) climb(w *work.Page, plan text.T, heading string, answer *work.Cell) {
	// The power 0 has no bit, but still takes a step.
	moves := len(l.walk.Moves)
	steps := max(1, moves)
	done := min(w.InView(), steps)
	at, moving := l.walk.At(min(done, moves)), done > 0 && done == w.InView()
	w.Counts(func() []scene.Count {
		return []scene.Count{{Label: l.products, Value: exponent.Multiplications(l.walk, l.Trace, at), Against: f.Say(chain.AtMost, exponent.Bound(l.walk.N))}}
	})

	w.Step(func(s *work.Step) {
		s.Say(0, plan, l.n)
		w.Work.Add(&scene.Table{Rows: []scene.Row{{Cells: scene.Cells(heading)}}})
		w.Work.Draw(func() scene.Block { return l.table(done, moving, w.View) })
		var cursor exponent.Cursor
		if moving {
			cursor = l.walk.Cursor(min(done, moves))
		}
		w.Aside.Add(l.walk.Picture(l.base, at, moving, cursor))
		fastCost.show(w, answer)
	})
	w.Each(1, steps, func(s *work.Step, i int) {
		x, k := l.rung(i - 1)
		y, _ := l.rung(i)
		switch base := f.New(l.base).As(f.Dividend); {
		case l.n == 0:
			s.Say(baseLine, noBits, f.New(`#1 = #2`, l.power(0), l.write(y, 0, func(x *f.Node) *f.Node { return x })))
		case i == 1:
			s.Say(baseLine, firstBit, l.n, base)
		case l.walk.At(i).Times:
			s.Say(timesLine, oneMore, base)
			l.multiplied(s, x, y)
		default:
			s.Say(squareLine, doubling, l.power(k))
			l.squared(s, x, y)
		}
	})
}

// table returns the first done powers. If moving, the last of them is new.
func (l *ladder[E]) table(done int, moving bool, view scene.View) scene.Block {
	if done == 0 {
		return nil
	}
	const rowWeight = 4 // a row holds several long numbers, so fewer make a long table
	t := &scene.Table{Digits: 12, Columns: []scene.Column{
		{Align: scene.Left, Widest: l.power(l.n)},
		{Align: scene.Left, Widest: f.New(`{} = #1 × `+l.base, l.power(l.n))},
		{Align: scene.Left},
	}}
	first := view.First(done, rowWeight*len(l.walk.Moves))
	t.Gap(first)
	for i := first + 1; i <= done; i++ {
		now := moving && i == done
		x, k := l.rung(i)
		var how any
		if i > 1 && l.walk.At(i).Times {
			how = f.New(`{} = #1 × \dividend{`+l.base+`}`, l.power(k-1))
		} else if i > 1 {
			how = f.New(`{} = #1^2`, l.power(k/2))
		}
		mark := func(entry *f.Node) *f.Node { return entry.FreshIf(now).LitIf(moving && i == done-1) }
		t.Add(now, l.power(k), how, f.New(`{} = #1`, l.write(x, k, mark)))
	}
	return t
}
