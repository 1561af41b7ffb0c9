package fraction

import (
	"math/big"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/euclid"
)

// An expansion is the continued fraction of a/b.
type expansion struct {
	*euclid.Fraction
	a, b *big.Int
	// lame is Lamé's bound on the number of divisions.
	lame int
}

// write takes two steps for each quotient: its division, then its convergent hᵢ/kᵢ.
func (e *expansion) write(w *work.Page) {
	n := e.Divisions()
	c := chain.NewCells(w, e.Fraction, n)
	hs := w.Sequence("h", f.Coefficient, 0, n, func(i int) work.Value { h, _ := e.Convergent(i); return h })
	ks := w.Sequence("k", f.Coefficient, 0, n, func(i int) work.Value { _, k := e.Convergent(i); return k })
	q, r, h, k := c.Q, c.R, hs.At, ks.At
	w.Given(h(0), k(0))
	w.Task(n, task)
	w.Counts(func() []scene.Count { return []scene.Count{chain.LameCount(c.Quotients.Reached(), e.lame)} })

	finished := false
	w.Step(func(s *work.Step) {
		s.Say(0, opening, over(e.a, e.b))
		w.Work.Draw(func() scene.Block {
			grid := w.Across("i", c.Remainders, c.Quotients, hs, ks)
			grid.Small, grid.Digits = true, 9
			return grid
		})
		w.Work.Picture(func() *scene.Picture {
			return e.numberLine(c.Quotients.Reached(), hs.Reached() == c.Quotients.Reached(), !finished)
		})
		w.Aside.Draw(func() scene.Block {
			if finished {
				return scene.Line(`\dividend{a/b} = #1`, list(c).Boxed())
			}
			return scene.Line(`\dividend{a/b} = #1`, list(c))
		})
		w.Aside.Draw(func() scene.Block { return e.floors(c) })
	})
	if e.b.Sign() > 0 {
		w.Given(r(0), r(1))
	} else {
		w.Step(func(s *work.Step) {
			s.Say(startLine, moveSign, over(r(0), r(1)))
			s.Copy(r(0), r(1))
		})
	}

	divide := func(s *work.Step, i int) {
		if c.WriteQuotient(s, i); i == n {
			s.Say(divideLine, lastFloor, f.New(`#1 = #2 × #3`, r(i-1), q(i), r(i)), q(i), i)
			return
		}
		equation, left := f.New(`#1 = #2 × #3 + #4`, r(i-1), q(i), r(i), c.WriteRemainder(s, i)), over(r(i+1), r(i))
		if i > 1 {
			s.Say(divideLine, nextFloor, equation, q(i), left, over(r(i), r(i-1)), i)
		} else if s.Say(divideLine, firstFloor, equation, q(i), left); e.Remainder(0).Sign() < 0 {
			s.Then(roundsDown)
		}
	}
	converge := func(s *work.Step, i int) {
		if writeConvergent(s, c, h, k, i); i == n {
			s.Then(fallsOn)
		} else {
			s.Then([]text.T{fallsAbove, fallsBelow}[i%2])
		}
	}
	if w.Practising() { // on paper, all the divisions come first
		w.Each(1, n, divide)
		w.Each(1, n, converge)
	} else {
		w.Each(1, n, divide, converge)
	}

	w.Step(func(s *work.Step) {
		s.Say(returnLine, closing, list(c), over(h(n), k(n)))
		s.Read(h(n), k(n))
		finished = true
	})
}

// writeConvergent works hᵢ and kᵢ out. They are checked by hᵢkᵢ₋₁ − hᵢ₋₁kᵢ = (−1)ⁱ.
func writeConvergent(s *work.Step, c *chain.Cells, h, k func(i int) *work.Cell, i int) {
	if i == 1 {
		s.Say(convergentLine, firstConvergent, s.Write(h(1), c.Q(1)).Because(startsAtQuotient),
			s.Write(k(1), work.Constant(big.NewInt(1))).Because(startsAtQuotient))
		return
	}
	sign := work.Constant(big.NewInt(int64(1 - 2*(i%2))))
	c.WriteContinuant(s, h(i), i, h(i-1), h(i-2)).Check(work.Congruent(work.Calc(`#1 × #2`, h(i), k(i-1)), sign, h(i-1)))
	c.WriteContinuant(s, k(i), i, k(i-1), k(i-2)).Check(work.Equal(work.Calc(`#1 × #2 - #3 × #4`, h(i), k(i-1), h(i-1), k(i)), sign))
	s.Say(convergentLine, nextConvergent, i, f.New(`#1 = #2`, h(i).Calculation(), h(i)), f.New(`#1 = #2`, k(i).Calculation(), k(i)))
}

func over(above, below any) *f.Node { return f.New(`#1 / #2`, above, below) }

// list returns [q₁; q₂, …] as far as it is written. A long one shows its ends.
func list(c *chain.Cells) *f.Node {
	const head, tail = 6, 3
	var items []*f.Node
	i := c.Quotients.Reached()
	for j := 1; j <= i; j++ {
		if j == head+1 && i > head+tail+1 {
			items, j = append(items, f.New("…")), i+1-tail
		}
		items = append(items, c.Q(j).Formula())
	}
	if i < c.N {
		items = append(items, f.New("…"))
	}
	if len(items) == 1 {
		return f.New(`[#1]`, items[0])
	}
	return f.New(`[#1; #2]`, items[0], f.Join(",", items[1:]...))
}

// floors returns the fraction as far as it is unfolded.
func (e *expansion) floors(c *chain.Cells) *scene.Table {
	line := f.New(`\cfrac{#1}{#2}`, e.a, e.b)
	switch depth := c.Quotients.Reached(); {
	case depth == c.N:
		line = f.New(`#1 = #2`, line, chain.Floors(e.Fraction, depth, c.Q(depth).Formula()))
	case depth > 0:
		line = f.New(`#1 = #2`, line, chain.Floors(e.Fraction, depth, f.New(`#1 + \cfrac{#2}{#3}`, c.Q(depth), c.R(depth+1), c.R(depth))))
	case e.b.Sign() < 0 && c.R(1).Written():
		line = f.New(`#1 = \cfrac{#2}{#3}`, line, c.R(0), c.R(1))
	}
	return &scene.Table{Digits: 7, Rows: []scene.Row{{Cells: scene.Cells(line)}}}
}
