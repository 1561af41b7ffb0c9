package fibonacci

import (
	"math/big"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/course/shared/exponent"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/power"
)

var (
	firstBit = text.T{EN: "The first bit of $#1$ is a $1$, so we start from $#2$ itself.", FR: "Le premier bit de $#1$ est un $1$ : on part de $#2$."}
	doubling = text.T{EN: "The next bit doubles the exponent: we square $#1$.", FR: "Le bit suivant double l'exposant : on élève $#1$ au carré."}
	oneMore  = text.T{EN: "This bit is $1$, so we also multiply by $#1$.", FR: "Ce bit vaut $1$ : on multiplie encore par $#1$."}
	noBits   = text.T{EN: "The exponent is $0$, so the power is the identity, $#1$.", FR: "L'exposant est nul : la puissance est l'élément neutre, $#1$."}
)

const (
	baseLine = iota + 1
	_
	squareLine
	timesLine
	readLine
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
	squared, multiplied func(x, y E) f.Prose
	products            text.T

	climbing lesson.Phase
}

// schedule adds the ladder's steps. The power 0 has no bit, but still takes one.
func (l *ladder[E]) schedule(script *lesson.Script) {
	l.walk = exponent.NewWalk(big.NewInt(int64(l.n)), power.Recursive)
	l.climbing = script.Add(max(1, len(l.walk.Moves)))
}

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

func unmarked(x *f.Node) *f.Node { return x }

// explain returns the sentence and the line of one of the ladder's steps.
func (l *ladder[E]) explain(step int) (f.Prose, int) {
	done := l.climbing.Done(step)
	x, k := l.rung(done - 1)
	y, _ := l.rung(done)
	switch base := f.New(l.base).As(f.Dividend); {
	case l.n == 0:
		return f.Say(noBits, f.New(`#1 = #2`, l.power(0), l.write(y, 0, unmarked))), baseLine
	case done == 1:
		return f.Say(firstBit, l.n, base), baseLine
	case l.walk.At(done).Times:
		return f.Say(oneMore, base).Then(l.multiplied(x, y)), timesLine
	}
	return f.Say(doubling, l.power(k)).Then(l.squared(x, y)), squareLine
}

// frame returns a heading, from its template, and the ladder at a step, without a sentence.
func (l *ladder[E]) frame(step int, heading string, ended bool, view scene.View) scene.Frame {
	done, moving := l.climbing.Done(step), l.climbing.Has(step)
	moves := min(done, len(l.walk.Moves))
	at, cursor := l.walk.At(moves), exponent.Cursor{}
	if moving {
		cursor = l.walk.Cursor(moves)
	}
	frame := scene.Frame{
		Work:  []scene.Block{&scene.Table{Rows: []scene.Row{{Cells: scene.Cells(heading)}}}},
		Aside: []scene.Block{l.walk.Picture(l.base, at, moving, cursor), fastCost.block(ended)},
		Counts: []scene.Count{{
			Label: l.products, Value: exponent.Multiplications(l.walk, l.Trace, at),
			Against: f.Say(chain.AtMost, exponent.Bound(l.walk.N)),
		}},
	}
	if done > 0 {
		frame.Work = append(frame.Work, l.table(done, moving, view))
	}
	return frame
}

func (l *ladder[E]) table(done int, moving bool, view scene.View) *scene.Table {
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
