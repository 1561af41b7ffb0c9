package bezout

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// A column gives the xₖ or the yₖ of the table.
type column = func(k int) *work.Cell

// fillTable is the extended algorithm: row k holds rₖ, with the xₖ and yₖ such that rₖ = xₖr₀ + yₖr₁.
func (b *board) fillTable() {
	w, n := b.w, b.N
	xs := w.Sequence("x", f.Coefficient, 0, n+1, func(k int) work.Value { return b.run.Row(k).X })
	ys := w.Sequence("y", f.Coefficient, 0, n+1, func(k int) work.Value { return b.run.Row(k).Y })
	q, r, x, y := b.Q, b.R, xs.At, ys.At
	w.Counts(func() []scene.Count { return b.run.Counts(b.Quotients.Reached(), b.run.RowOps(max(0, ys.Reached()-1))) })

	b.open(tableTask, tablePlan, func() {
		w.Work.Draw(func() scene.Block { return b.drawTable(xs, ys) })
		b.showInvariants(x, ys)
	})
	w.Step(func(s *work.Step) {
		s.Say(firstRowsLine, firstRows)
		s.Copy(x(0), y(0), x(1), y(1))
	})

	// extend works out row k+1 of the column z. Mistaking it for the other column is a common slip.
	extend := func(s *work.Step, k, line int, sentence text.T, z, other column) {
		b.WriteRow(s, z(k+1), k, z(k-1), z(k)).Because(rowRule).
			Slip(work.PairSwapped, work.Calc(chain.Difference, other(k-1), q(k), other(k)))
		s.Say(line, sentence)
		b.ThenValues(s, gives, f.New(`#1 = #2`, z(k+1).Name, z(k+1)))
		s.Calculate(z(k + 1))
	}
	w.Each(1, n, func(s *work.Step, k int) {
		b.WriteQuotient(s, k)
		b.WriteRemainder(s, k)
		s.Scratch(`#1 = #2 × #3 + #4`, r(k-1).Arriving(s, f.Dividend), q(k), r(k).Arriving(s, f.Divisor), r(k+1))
		if b.sayDivision(s, quotientLine, k); k == n {
			s.Then(lastRow)
		}
	}, func(s *work.Step, k int) {
		extend(s, k, xLine, nextX, x, y)
	}, func(s *work.Step, k int) {
		extend(s, k, yLine, nextY, y, x)
		b.CheckRow(k+1, x(k+1), y(k+1))
	})

	b.conclude(&w.Work, tableSource, x(n), y(n))
	b.U.Slip(work.WrongRow, x(n+1))
	b.V.Slip(work.WrongRow, y(n+1))
}

// drawTable returns the rows so far. Each row that has a quotient opens its division.
func (b *board) drawTable(xs, ys *work.Sequence) *scene.Table {
	table := b.w.Down("k", b.Quotients, b.Remainders, xs, ys)
	// Row k is the last but one. Above those in view stand the heading, and perhaps a gap.
	for k, row := b.Quotients.Reached(), len(table.Rows)-2; k > 0 && row > 0 && table.Rows[row].Cells[0].Head; k, row = k-1, row-1 {
		table.Rows[row].Opens = b.Opening(k)
	}
	return table
}
