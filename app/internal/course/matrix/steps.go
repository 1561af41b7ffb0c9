package matrix

import (
	"slices"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// write makes the divisions, multiplies their matrices as they come, and reads the identity off the product.
func (r *run) write(w *work.Page) {
	n, b := r.Divisions(), r.newBoard(w)
	w.Task(n, task)
	w.Counts(func() []scene.Count { return r.Counts(b.Quotients.Reached(), r.RowOps(b.Quotients.Reached())) })

	b.Open(func(s *work.Step) {
		s.Then(plan)
		s.Line(`#1`, b.Given())
		w.Work.Draw(b.draw)
		w.More.Draw(b.invariants)
	})
	products := []func(s *work.Step, k int){b.multiply(0, 0), b.multiply(0, 1), b.multiply(1, 0), b.multiply(1, 1)}
	if w.Practising() { // a student makes all the divisions first
		w.Rows(b.table, 1, n, b.divide)
		b.startProduct()
		w.Each(2, n, products...)
	} else {
		w.Rows(b.table, 1, min(1, n), b.divide)
		b.startProduct()
		w.Rows(b.table, 2, n, slices.Insert(products, 0, b.divide)...)
	}
	b.conclude()
}

// divide makes division k, and writes its matrix Aₖ, with room beside it for Mₖ.
func (b *board) divide(s *work.Step, k int) {
	r := b.R
	b.WriteQuotient(s, k)
	b.WriteRemainder(s, k)
	s.Say(factorLine, divide, k)
	b.ThenValues(s, itsQuotient, b.Q(k))
	s.Copy(b.a(k, 0, 0), b.a(k, 0, 1), b.a(k, 1, 0), b.a(k, 1, 1))
	b.addRow(s, k)
	s.Scratch(`A_{#1} #2 = #3`, k,
		f.Matrix(1, r(k-1).Arriving(s, f.Dividend), r(k).Arriving(s, f.Divisor)), f.Matrix(1, r(k).Arriving(s, f.Divisor), r(k+1)))
}

// startProduct adds M₁ = A₁ to the step of the first division, if there is one.
func (b *board) startProduct() {
	if b.N > 0 {
		b.w.Also(func(s *work.Step) {
			s.Then(firstProduct)
			s.Copy(b.m(1, 0, 0), b.m(1, 0, 1), b.m(1, 1, 0))
			s.Write(b.m(1, 1, 1), work.Calc(`-#1`, b.Q(1))).Because(firstMatrix)
		})
	}
}

// multiply returns the step that works out one entry of Mₖ = Aₖ Mₖ₋₁.
func (b *board) multiply(row, column int) func(s *work.Step, k int) {
	return func(s *work.Step, k int) {
		cell, upper, lower := b.m(k, row, column), b.m(k-1, 0, column), b.m(k-1, 1, column)
		// combine gives entry i of Aₖ applied to the pair (x, y).
		combine := func(i int, x, y work.Term) work.Term {
			return [2]work.Term{y, work.Calc(chain.Difference, x, b.Q(k), y)}[i]
		}
		cell.Because(rowByColumn, row+1, column+1, k, k-1).Suspect(wrongOrder, func(v *work.Values) f.Prose {
			reversed := combine(column, b.m(k-1, row, 0), b.m(k-1, row, 1))
			return work.SayIf(v.Is(reversed, v.Of(cell)), otherOrder, k-1, k)
		})
		if row == 0 {
			s.Write(cell, lower)
		} else {
			b.WriteRow(s, cell, k, upper, lower)
		}
		if cell.Slip(work.RowsSwapped, combine(1-row, upper, lower)); column == 1 {
			b.CheckRow(k+row, b.m(k, row, 0), cell)
		}

		product := work.Calc(chain.Combination, b.a(k, row, 0), upper, b.a(k, row, 1), lower)
		s.Read(product)
		s.Scratch(`#1 = #2`, s.Gathered(product), cell)
		s.Say(multiplyLine, entry, row+1, column+1, k, k-1)
		if b.ThenValues(s, gives, cell); row == 0 {
			s.Then(movesUp, k-1)
		}
	}
}

// conclude reads the identity off the first row of Mₙ, and checks it.
func (b *board) conclude() {
	n, r := b.N, b.R
	b.Conclude(&b.w.Work, b.m(n, 0, 0), b.m(n, 0, 1), func(s *work.Step) {
		if s.Say(chain.TakeLine, read, n); n == 0 {
			s.Say(chain.TakeLine, noDivision)
			s.Copy(b.m(0, 0, 0), b.m(0, 0, 1), b.m(0, 1, 0), b.m(0, 1, 1))
			s.Line(`M_0 = #1`, places(b.m, 0))
		}
		s.Scratch(`M_{#1} #2 = #3`, n, f.Matrix(1, r(0).As(f.Dividend), r(1).As(f.Divisor)), f.Matrix(1, r(n).Arriving(s, f.Remainder), 0))
	})
	b.U.Slip(work.WrongRow, b.m(n, 1, 0))
	b.V.Slip(work.WrongRow, b.m(n, 1, 1))
	if ring := b.w.Ring; !ring.IsZero(b.run.d) {
		b.w.Step(func(s *work.Step) {
			au, bv := ring.Mul(b.run.A, b.run.u), ring.Mul(b.run.B, b.run.v)
			if s.Say(0, check, b.D); s.Now() { // practice must not show these products
				*b.Stated = *s.Note(`#1 = #2 + #3`, b.Combined(b.D.Formula().Boxed(), b.U.Formula().Boxed(), b.V.Formula().Boxed()), s.New(au), s.New(bv))
			}
		})
	}
}
