package matrix

import (
	"strconv"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// A board is a run as it is written on one page. Aₖ is the matrix of division k, and Mₖ = Aₖ ⋯ A₁.
type board struct {
	*run
	w         *work.Page
	divisions *chain.Cells
	// entries are those of the Mₖ, by row and column.
	entries [2][2]*work.Sequence
	// dividing is true if the step in view makes a division, and inHand is the entry that it works out, if any.
	dividing bool
	inHand   *position
}

type position struct{ row, column int }

// m returns an entry of Mₖ.
func (b *board) m(k, row, column int) *work.Cell { return b.entries[row][column].At(k) }

// write makes the divisions, multiplies their matrices as they come, and reads the relation off the product.
func (r *run) write(w *work.Page) {
	n := r.Divisions()
	b := &board{run: r, w: w, divisions: chain.NewCells(w, r.Trace, n+1)}
	for i, letter := range []string{"x", "y", "z", "t"} {
		row, column := i/2, i%2
		b.entries[row][column] = w.Sequence(letter, f.Coefficient, 0, n, func(k int) work.Value { return r.Matrix(k)[row][column] }).
			Keyed("m" + strconv.Itoa(row+1) + strconv.Itoa(column+1))
	}
	w.Task(n, task)
	w.Counts(func() []scene.Count { return r.Counts(b.made(), r.RowOps(b.made())) })

	w.Step(func(s *work.Step) {
		s.Say(startLine, opening, f.Of(r.A).As(f.Dividend), f.Of(r.B).As(f.Divisor))
		s.Copy(b.m(0, 0, 0), b.m(0, 0, 1), b.m(0, 1, 0), b.m(0, 1, 1))
		if r.Ring.Polynomial { // two columns of polynomials are too wide
			w.Work.Draw(b.divisionLines)
			w.Work.Draw(b.products)
			return
		}
		w.Work.Draw(b.products)
		w.Aside.Draw(b.divisionLines)
		w.Aside.Draw(b.action)
	})
	r.WriteStart(b.divisions)
	divideNext := b.divide
	if w.Practising() { // a student makes all the divisions first
		w.Each(1, n, divideNext)
		divideNext = func(*work.Step, int) {}
	}
	if n > 0 { // M₁ = A₁ needs no product
		w.Step(func(s *work.Step) {
			divideNext(s, 1)
			s.Copy(b.m(1, 0, 0), b.m(1, 0, 1), b.m(1, 1, 0))
			s.Write(b.m(1, 1, 1), work.Calc(`-#1`, b.divisions.Q(1))).Because(firstMatrix)
		})
	}
	w.Each(2, n, divideNext, b.multiply(0, 0), b.multiply(0, 1), b.multiply(1, 0), b.multiply(1, 1))
	b.conclude()
}

// made returns the number of divisions so far.
func (b *board) made() int { return b.divisions.Quotients.Reached() }

func (b *board) divide(s *work.Step, k int) {
	r := b.divisions.R
	b.divisions.WriteQuotient(s, k)
	b.divisions.WriteRemainder(s, k)
	s.Say(divideLine, divide, b.divisions.Equation(k), r(k-1).As(f.Dividend), r(k).As(f.Divisor), r(k+1), k)
	b.dividing = s.Now()
}

// multiply returns the step that works out one entry of Mₖ = Aₖ Mₖ₋₁.
func (b *board) multiply(row, column int) func(s *work.Step, k int) {
	return func(s *work.Step, k int) {
		cell, upper, lower := b.m(k, row, column), b.m(k-1, 0, column), b.m(k-1, 1, column)
		// combine gives entry i of Aₖ applied to the pair (x, y).
		combine := func(i int, x, y work.Term) work.Term {
			return [2]work.Term{y, work.Calc(chain.Difference, x, b.divisions.Q(k), y)}[i]
		}
		cell.Because(rowByColumn, row+1, column+1).Suspect(work.WrongOrder, func(v *work.Values) f.Prose {
			reversed := combine(column, b.m(k-1, row, 0), b.m(k-1, row, 1))
			return work.SayIf(v.Is(reversed, v.Of(cell)), otherOrder, k-1, f.New(`\matrix{0 & 1 \\ 1 & -q_{#1}}`, k))
		})
		if row == 0 {
			s.Write(cell, lower)
		} else {
			b.divisions.WriteRow(s, cell, k, upper, lower)
		}
		if cell.Slip(work.RowsSwapped, combine(1-row, upper, lower)); column == 1 {
			b.divisions.CheckRow(k+row, b.m(k, row, 0), cell)
		}
		if s.Now() {
			b.inHand = &position{row, column}
			factors := b.factor(k)[row]
			s.Say(multiplyLine, entry, row+1, column+1, k, k-1, f.New(chain.Combination+` = #5`, factors[0], upper, factors[1], lower, cell))
		}
		if row == 0 {
			s.Then(movesUp)
		}
	}
}

// conclude reads the relation off the first row of Mₙ, and checks it.
func (b *board) conclude() {
	const combination = `#1 = #2 × #3 + #4 × #5`
	w, n, r := b.w, b.Divisions(), b.divisions.R
	x, y, d := b.m(n, 0, 0), b.m(n, 0, 1), w.Cell("gcd", `d`, f.Remainder, b.d)
	first, second := w.Cell("a", `a`, f.Dividend, b.A), w.Cell("b", `b`, f.Divisor, b.B)
	u, v := w.Cell("u", `u`, f.Coefficient, b.u), w.Cell("v", `v`, f.Coefficient, b.v)
	writeRelation := func(s *work.Step) {
		b.divisions.WriteGCD(s, d)
		b.divisions.WriteRelation(s, chain.Relation{A: first, B: second, D: d, U: u, V: v}, x, y)
		u.Slip(work.WrongRow, b.m(n, 1, 0))
		v.Slip(work.WrongRow, b.m(n, 1, 1))
		s.Line(combination, d.Place(), u.Place(), first, v.Place(), second)
	}
	if b.Ring.IsZero(b.d) {
		w.Step(func(s *work.Step) {
			s.Say(readLine, chain.BothZero)
			writeRelation(s)
		})
		return
	}
	adjusted := b.SignsDropped() || b.NeedsScaling()
	w.Step(func(s *work.Step) {
		s.Say(readLine, read, n, r(n))
		if s.Read(x, y); adjusted {
			s.Line(combination, r(n), x.Arriving(s, x.Role), r(0).As(f.Dividend), y.Arriving(s, y.Role), r(1).As(f.Divisor))
		} else {
			writeRelation(s)
		}
	})
	if adjusted {
		w.Step(func(s *work.Step) {
			if writeRelation(s); b.Ring.Polynomial {
				s.Say(readLine, makeMonic, u, v, b.Unit())
			} else {
				s.Say(readLine, signsBack, u, v)
			}
		})
	}
	w.Step(func(s *work.Step) {
		s.Say(readLine, check, d)
		au, bv := b.Ring.Mul(b.A, b.u), b.Ring.Mul(b.B, b.v)
		s.Line(`au + bv = #1 + #2 = #3`, au, bv, s.New(b.Ring.Add(au, bv)).As(f.Remainder).Boxed())
	})
}
