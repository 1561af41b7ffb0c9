package fraction

import (
	"math/big"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// continued is the trace of a continued fraction, found from a/b or from its quotients.
type continued interface {
	chain.Divisions[*big.Int]
	Convergent(i int) (numerator, denominator *big.Int)
}

// An expansion is a/b = [q₁; q₂, …, qₙ].
type expansion struct {
	continued
	a, b *big.Int
	// lame is Lamé's bound on the number of divisions.
	lame int
}

// A table holds the cells of the quotients, the remainders and the convergents hᵢ/kᵢ.
type table struct {
	*chain.Cells
	hs, ks *work.Sequence
	// finished is set by the last step.
	finished bool
}

func (e *expansion) newTable(w *work.Page) *table {
	n := e.Divisions()
	t := &table{
		Cells: chain.NewCells(w, e.continued, n),
		hs:    w.Sequence("h", f.Coefficient, 0, n, func(i int) work.Value { h, _ := e.Convergent(i); return h }),
		ks:    w.Sequence("k", f.Coefficient, 0, n, func(i int) work.Value { _, k := e.Convergent(i); return k }),
	}
	w.Given(t.hs.At(0), t.ks.At(0))
	return t
}

// evaluate goes from the quotients to a/b, one convergent a step.
func (e *expansion) evaluate(w *work.Page) {
	n, t := e.Divisions(), e.newTable(w)
	h, k := t.hs.At(n), t.ks.At(n)
	w.Given(t.Q(n))
	w.Task(n, evaluationTask)
	w.Step(func(s *work.Step) {
		s.Say(0, evaluationOpening)
		s.Line(`a/b = #1`, list(t.Cells))
		s.Line(`{} = #1`, chain.Floors(e.continued, n, mostFloors, t.Q(n).Formula()))
		w.Work.Draw(func() scene.Block { return w.Across("i", t.Quotients, t.hs, t.ks) })
		w.Aside.Picture(func() *scene.Picture { return e.numberLine(t.hs.Reached(), true, !t.finished) })
	})
	w.Each(1, n, func(s *work.Step, i int) { t.converge(s, i, evaluationLines) })
	w.Step(func(s *work.Step) {
		s.Say(evaluationLines.end, evaluated, over(h, k))
		s.Read(h, k)
		s.Line(`a/b = #1`, over(h.Arriving(s, h.Role), k.Arriving(s, k.Role)).Boxed())
		t.finished = true
	})
}

// expand takes two steps for each quotient: its division, then its convergent.
func (e *expansion) expand(w *work.Page) {
	n, t := e.Divisions(), e.newTable(w)
	c, q, r := t.Cells, t.Q, t.R
	w.Task(n, task)
	w.Counts(func() []scene.Count { return []scene.Count{chain.LameCount(c.Quotients.Reached(), e.lame)} })

	w.Step(func(s *work.Step) {
		s.Say(0, opening, over(e.a, e.b))
		w.Work.Draw(func() scene.Block {
			if t.finished && !w.Practising() {
				return scene.Line(`#1 = #2`, over(e.a, e.b).As(f.Dividend), list(c).Boxed())
			}
			return scene.Line(`#1 = #2`, over(e.a, e.b).As(f.Dividend), list(c))
		})
		w.Work.Draw(func() scene.Block { return w.Across("i", c.Remainders, c.Quotients, t.hs, t.ks) })
		if !w.Practising() {
			w.Work.Draw(func() scene.Block { return e.floors(c) })
		}
		w.Aside.Picture(func() *scene.Picture {
			return e.numberLine(c.Quotients.Reached(), t.hs.Reached() == c.Quotients.Reached(), !t.finished)
		})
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
	converge := func(s *work.Step, i int) { t.converge(s, i, expansionLines) }
	if w.Practising() { // on paper, all the divisions come first
		w.Each(1, n, divide)
		w.Each(1, n, converge)
	} else {
		w.Each(1, n, divide, converge)
	}

	w.Step(func(s *work.Step) {
		s.Say(expansionLines.end, closing, over(t.hs.At(n), t.ks.At(n)))
		s.Read(t.hs.At(n), t.ks.At(n))
		t.finished = true
	})
}

// converge works hᵢ and kᵢ out. Practice checks them by hᵢkᵢ₋₁ − hᵢ₋₁kᵢ = (−1)ⁱ.
func (t *table) converge(s *work.Step, i int, lines codeLines) {
	h, k := t.hs.At, t.ks.At
	if i == 1 {
		s.Say(lines.first, firstConvergent, s.Write(h(1), t.Q(1)).Because(startsAtQuotient),
			s.Write(k(1), work.Constant(big.NewInt(1))).Because(startsAtQuotient))
	} else {
		sign := work.Constant(big.NewInt(int64(1 - 2*(i%2))))
		t.WriteContinuant(s, h(i), i, h(i-1), h(i-2)).Check(work.Congruent(work.Calc(`#1 × #2`, h(i), k(i-1)), sign, h(i-1)))
		t.WriteContinuant(s, k(i), i, k(i-1), k(i-2)).Check(work.Equal(work.Calc(`#1 × #2 - #3 × #4`, h(i), k(i-1), h(i-1), k(i)), sign))
		s.Say(lines.next, nextConvergent, h(i).Worked(), k(i).Worked())
	}
	if i == t.N {
		s.Then(fallsOn)
	} else {
		s.Then([]text.T{fallsAbove, fallsBelow}[i%2])
	}
}

func over(above, below any) *f.Node { return f.New(`#1 / #2`, above, below) }

// list returns [q₁; q₂, …] as far as it is written.
func list(c *chain.Cells) *f.Node {
	return brackets(c.Quotients.Reached(), c.N, func(j int) *f.Node { return c.Q(j).Formula() })
}

// brackets returns the first i of n quotients. A list far longer than any homework shows its ends.
func brackets(i, n int, quotient func(j int) *f.Node) *f.Node {
	const head, tail, longest = 6, 3, 160
	var items []*f.Node
	for j := 1; j <= i; j++ {
		if j == head+1 && i > head+tail+1 && n > longest {
			items, j = append(items, f.New("…")), i+1-tail
		}
		items = append(items, quotient(j))
	}
	if i < n {
		items = append(items, f.New("…"))
	}
	if len(items) == 1 {
		return f.New(`[#1]`, items[0])
	}
	return f.New(`[#1; #2]`, items[0], f.Join(",", items[1:]...))
}

// mostFloors is the depth up to which the fraction is written whole. The list of quotients still gives the other floors.
const mostFloors = 7

// floors returns the fraction as far as it is unfolded.
func (e *expansion) floors(c *chain.Cells) *scene.Note {
	line := f.New(`a/b`).As(f.Dividend)
	switch depth := c.Quotients.Reached(); {
	case depth == c.N:
		line = f.New(`#1 = #2`, line, chain.Floors(e.continued, depth, mostFloors, c.Q(depth).Formula()))
	case depth > 0:
		line = f.New(`#1 = #2`, line, chain.Floors(e.continued, depth, mostFloors, f.New(`#1 + \cfrac{#2}{#3}`, c.Q(depth), c.R(depth+1), c.R(depth))))
	case c.R(1).Written():
		line = f.New(`#1 = \cfrac{#2}{#3}`, line, c.R(0), c.R(1))
	}
	return scene.Line(`#1`, line)
}
