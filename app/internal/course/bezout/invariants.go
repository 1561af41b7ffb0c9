package bezout

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// showInvariants puts one click away what holds all down the table, with the last two complete rows, k and k+1, to show it.
func (b *board) showInvariants(x column, ys *work.Sequence) {
	r, y := b.R, ys.At
	show := func(invariant text.T, here func(k int) *f.Node) {
		b.w.More.Draw(func() scene.Block {
			note := &scene.Note{Body: f.Say(invariant)}
			if k := ys.Reached() - 1; k > 0 {
				note.Body = note.Body.Then(f.Say(holdsHere, here(k)))
			}
			return note
		})
	}
	show(rowInvariant, func(k int) *f.Node {
		return f.New(`#5 = `+chain.Combination, x(k+1), r(0).As(f.Dividend), y(k+1), r(1).As(f.Divisor), r(k+1))
	})
	if ring := b.w.Ring; ring.Polynomial {
		show(degreeInvariant, func(k int) *f.Node {
			degree := func(c *work.Cell) int { return b.run.degree(b.w.Answer(c)) }
			return f.New(`\deg #1 = #2 - #3 = #4`, x(k+1).Name, degree(r(1)), degree(r(k)), degree(x(k+1)))
		})
	} else if ring.IsZ() {
		show(growthInvariant, func(k int) *f.Node { return f.New(`|#1| ≤ |#2|`, x(k), x(k+1)) })
	}
	show(crossInvariant, func(k int) *f.Node {
		even, odd := k+k%2, k+1-k%2 // the sign (−1)ᵏ swaps the two products
		return f.New(`#1 × #2 - #3 × #4 = -#5`, r(even), x(odd), r(odd), x(even), r(1).As(f.Divisor))
	})
	show(twoRows, func(k int) *f.Node {
		return f.New(`b_{#1} = #2, \quad z_{#1} = #3, \quad t_{#1} = #4`, k, r(k+1), x(k+1), y(k+1))
	})
}
