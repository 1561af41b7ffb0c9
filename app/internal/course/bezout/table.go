package bezout

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// fillTable is the extended algorithm: row k holds rₖ, with the xₖ and yₖ such that rₖ = xₖr₀ + yₖr₁.
func (b *board) fillTable() {
	w, divisions, n := b.w, b.divisions, b.Divisions()
	xs := w.Sequence("x", f.Coefficient, 0, n+1, func(k int) work.Value { return b.Row(k).X })
	ys := w.Sequence("y", f.Coefficient, 0, n+1, func(k int) work.Value { return b.Row(k).Y })
	q, r, x, y := divisions.Q, divisions.R, xs.At, ys.At
	w.Counts(func() []scene.Count { return b.Counts(divisions.Quotients.Reached(), b.RowOps(max(0, ys.Reached()-1))) })

	b.open(tableTask, tablePlan, func() {
		if b.Ring.Polynomial { // the table takes the whole width
			b.remarks = &w.Work
			w.Work.Draw(func() scene.Block { return b.briefInvariants(x, y, ys.Reached()-1) })
		} else if !w.Practising() {
			w.Aside.Draw(func() scene.Block { return b.goalUntil(x(0)) })
		}
		w.Work.Draw(func() scene.Block {
			grid := w.Down("k", divisions.Quotients, divisions.Remainders, xs, ys)
			grid.Digits, grid.Terms = 9, 5
			return grid
		})
	})
	w.Step(func(s *work.Step) {
		s.Say(firstRowsLine, firstRows, r(0), r(1))
		if s.Copy(x(0), y(0), x(1), y(1)); !b.Ring.Polynomial {
			b.showInvariants(x, ys)
		}
	})

	// extend works out row k+1 of the column z. Mistaking it for the other column is a common slip.
	extend := func(s *work.Step, k, line int, sentence text.T, z, other func(int) *work.Cell) {
		s.Say(line, sentence, k+1, z(k-1), q(k), z(k), z(k+1))
		divisions.WriteRow(s, z(k+1), k, z(k-1), z(k)).Because(rowRule).
			Slip(work.PairSwapped, work.Calc(chain.Difference, other(k-1), q(k), other(k)))
	}
	w.Each(1, n, func(s *work.Step, k int) {
		divisions.WriteQuotient(s, k)
		divisions.WriteRemainder(s, k)
		if b.sayDivision(s, quotientLine, k); k < n {
			s.Then(newRow, k+1)
		} else {
			s.Then(lastRow)
		}
	}, func(s *work.Step, k int) {
		extend(s, k, xLine, nextX, x, y)
	}, func(s *work.Step, k int) {
		extend(s, k, yLine, nextY, y, x)
		divisions.CheckRow(k+1, x(k+1), y(k+1))
	})

	b.conclude(tableSource, x(n), y(n))
	b.u.Slip(work.WrongRow, x(n+1))
	b.v.Slip(work.WrongRow, y(n+1))
}

// goalUntil states the problem until a cell is written.
func (b *board) goalUntil(first *work.Cell) scene.Block {
	if first.Written() {
		return nil
	}
	return b.goal()
}
