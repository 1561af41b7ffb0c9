package matrix

import (
	"strconv"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// A row of matrices holds many values, so a long solution shows only the last few.
const recentProducts, wholeProducts = 4, 32

// A matrix is the formulas of its entries, by row and column.
type matrix [2][2]*f.Node

func (m matrix) formula() *f.Node { return f.Matrix(2, m[0][0], m[0][1], m[1][0], m[1][1]) }

// factor returns Aₖ.
func (b *board) factor(k int) matrix {
	q := b.divisions.Q(k)
	opposite := b.w.Cell(f.Key("-q", k), `-q_{`+strconv.Itoa(k)+`}`, f.Quotient, b.Ring.Neg(b.Quotient(k))).Following(work.Calc(`-#1`, q))
	return matrix{{f.Of(0), f.Of(1)}, {f.Of(1), opposite.Formula().FreshIf(b.dividing && k == b.made())}}
}

// product returns Mₖ, with each entry written by show.
func (b *board) product(k int, show func(*work.Cell) *f.Node) matrix {
	return matrix{{show(b.m(k, 0, 0)), show(b.m(k, 0, 1))}, {show(b.m(k, 1, 0)), show(b.m(k, 1, 1))}}
}

// products returns the lines Mₖ = Aₖ Mₖ₋₁ so far.
func (b *board) products() scene.Block {
	left, view, made := scene.Column{Align: scene.Left}, b.w.View, b.made()
	table := &scene.Table{Name: "products", Digits: 7, Terms: 3, Columns: []scene.Column{{Align: scene.Right}, left, left, {}, left}}
	first := view.First(made, b.Divisions())
	if view.Rows == 0 && b.Divisions() > wholeProducts {
		first = max(0, made-recentProducts)
	}
	table.Gap(first)
	for k := min(first+1, made); k <= made; k++ {
		name, product := f.New(`M_{#1} = {}`, k), b.product(k, (*work.Cell).Place)
		if k < 2 {
			table.Add(b.dividing && k == made, name, product.formula())
			continue
		}
		factor, previous := b.factor(k), b.product(k-1, (*work.Cell).Formula)
		if at := b.inHand; at != nil && k == made {
			for i := range 2 {
				factor[at.row][i], previous[i][at.column] = factor[at.row][i].Lit(), previous[i][at.column].Lit()
			}
			if at.row == 0 {
				product[0][at.column] = product[0][at.column].FromKey(b.m(k-1, 1, at.column).Key)
			}
		}
		table.Add(false, name, factor.formula(), previous.formula(), `{}={}`, product.formula())
	}
	return chain.FitProducts(table, view)
}

// divisionLines returns the divisions so far, or before the first, the pair that they start from.
func (b *board) divisionLines() scene.Block {
	q, r, made := b.divisions.Q, b.divisions.R, b.made()
	if made == 0 {
		return &scene.Note{Title: f.Say(divisionsTitle), Large: true, Body: f.Math(`(r_0, r_1) = (#1, #2)`, r(0).As(f.Dividend), r(1).As(f.Divisor))}
	}
	lines := b.divisions.NewLines()
	lines.Title = f.Say(divisionsTitle)
	first := b.w.View.First(made, b.Divisions())
	lines.Gap(first)
	for k := first + 1; k <= made; k++ {
		dividend, divisor := r(k-1).As(f.Dividend), r(k).As(f.Divisor)
		if b.dividing && k == made {
			dividend, divisor = dividend.From("r", k-1), divisor.From("r", k)
		}
		if len(lines.Columns) == 1 {
			lines.Add(false, scene.Wrapping(`#1 = #2 × #3 + #4`, dividend, q(k).Place(), divisor, r(k+1).Place()))
		} else {
			lines.Add(false, dividend, `{}={}`, q(k).Place().Before("×"), `{}×{}`, divisor.After("×"), `{}+{}`, r(k+1).Place().After("+"))
		}
	}
	return lines
}

// action shows what the latest matrix does to a pair of remainders: Aₖ, then Mₖ once that is complete.
func (b *board) action() scene.Block {
	k, r := b.made(), b.divisions.R
	if k == 0 {
		return nil
	}
	pair := func(i int, upper, lower f.Role) *f.Node { return f.Matrix(1, r(i).As(upper), r(i+1).As(lower)) }
	after := pair(k, f.Divisor, f.Remainder)
	title, line := f.Say(asMatrixTitle), f.New(`#1 #2 = #3`, b.factor(k).formula(), pair(k-1, f.Dividend, f.Divisor), after)
	if !b.dividing && b.m(k, 1, 1).Written() {
		determinant := [2]lesson.Value{b.Ring.One(), b.Ring.Neg(b.Ring.One())}[k%2]
		title, line = f.Say(soFarTitle, k, determinant), f.New(`M_{#1} #2 = #3`, k, pair(0, f.Dividend, f.Divisor), after)
	}
	table := &scene.Table{Title: title, Digits: 9, Terms: 3, Columns: []scene.Column{{Align: scene.Left}}}
	table.Add(true, scene.Cell{Math: line, Wraps: b.w.View.Cramped()})
	return table
}
