package power

import (
	"ardoise/app/internal/course/shared/exponent"
	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// iterative writes a row for each bit, from the right. Bit i has the square sᵢ = a^(2ⁱ), and the product rᵢ
// of the squares kept so far. It returns the last product, and the line of pseudocode that returns it.
func (c *raising) iterative() (*work.Cell, int) {
	w, last := c.page, c.Steps()-1
	bits := w.Sequence("b", f.Quotient, 0, last, func(i int) work.Value { return [2]work.Value{w.Ring.Zero(), w.Ring.One()}[c.n.Bit(i)] })
	squares := w.Sequence("s", f.Coefficient, 0, last, func(i int) work.Value { return c.Row(i + 1).Square })
	products := w.Sequence("r", f.Remainder, 0, last, func(i int) work.Value { return c.Row(i + 1).Value })
	b, square, r := bits.At, squares.At, products.At
	square(0).Following(c.base)

	// The rule of rᵢ follows the bit, as the student has read it.
	writeProduct := func(s *work.Step, i int) {
		kept, multiplied := c.calc(`1`), work.Term(square(0))
		if i > 0 {
			kept, multiplied = r(i-1), c.calc(`#1 × #2`, r(i-1), square(i))
		}
		c.writeClass(s, r(i), work.Choice(func(v *work.Values) work.Term {
			if v.Is(b(i), v.Ring.Zero()) {
				return kept
			}
			return multiplied
		})).Slip(work.BitMisread, kept).Slip(work.BitMisread, multiplied)
	}

	var seen progress
	w.Each(1, len(c.walk.Moves), func(s *work.Step, move int) {
		seen = c.progress(s, move)
		i := seen.Row - 1
		switch {
		case seen.Times && uint(i) == c.n.TrailingZeroBits():
			s.Say(takeLine, firstTaken, i, r(i))
		case seen.Times:
			s.Say(takeLine, taken, i, c.worked(`#1 × #2`, r(i), r(i-1), square(i)))
		case i == 0:
			c.writeBit(s, b(0), 0)
			s.Copy(square(0))
			s.Say(startLine, firstSquare, square(0))
		default:
			c.writeBit(s, b(i), i)
			s.Say(squareLine, nextSquare, exponent.Weight(i, i <= 10), c.square(s, square(i), square(i-1)))
		}
		if c.n.Bit(i) == 0 {
			s.Then(skipped, i)
		}
		if c.walk.Finished(seen.Row, seen.Move) {
			writeProduct(s, i)
		}
	})

	if seen.Row > 0 {
		table := &scene.Table{Name: "bits", Ruled: true, Columns: []scene.Column{{}, {}, {Align: scene.Right}, {Align: scene.Right}}}
		table.Rows = append(table.Rows, scene.Heads(`i`, `\quotient{\bit}`, `\coefficient{s = a^{2^i}}`, `\remainder{r}`))
		first := w.View.First(seen.Row, c.Steps())
		table.Gap(first)
		for i := first; i < seen.Row; i++ {
			product := r(i).Place()
			if c.n.Bit(i) == 0 {
				if product = product.As(f.Muted); i > 0 && r(i).IsNew() {
					product = product.FromKey(r(i - 1).Key)
				}
			}
			table.Add(i+1 == seen.cursor.Row, scene.Cell{Math: f.Of(i), Head: true}, b(i).Place(), residue.Entry(square(i)), scene.Cell{Math: product, Name: r(i).Name})
		}
		w.Work.Add(table)
	}
	c.showBits(seen)
	w.Counts(func() []scene.Count { return []scene.Count{c.count(seen.Move)} })
	return r(last), returnLine
}

// writeBit reads bit i of the exponent.
func (c *raising) writeBit(s *work.Step, bit *work.Cell, i int) {
	value := c.page.Answer(bit)
	s.Write(bit, work.Written(f.New(`⌊#1 / 2^{#2}⌋ \mod 2`, c.n, i), value)).Because(bitRule, i).
		Suspect(work.BitMisread, func(v *work.Values) f.Prose {
			return work.SayIf(v.Is(work.Calc(`1 - #1`, bit), value), bitRule, i)
		})
}

// progress is how far a fast method has got: its last move, and the bit that the step in view looks at, if any.
type progress struct {
	exponent.Move
	cursor exponent.Cursor
}

func (c *raising) progress(s *work.Step, move int) progress {
	if !s.Now() {
		return progress{Move: c.walk.At(move)}
	}
	return progress{c.walk.At(move), c.walk.Cursor(move)}
}

func (c *raising) showBits(p progress) {
	c.page.Aside.Picture(func() *scene.Picture { return c.walk.Picture("a", p.Move, p.cursor.Row > 0, p.cursor) })
}
