package exercise

import (
	"strconv"

	shared "ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	e "ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var (
	matrixTask = text.T{
		EN: "Do the divisions, multiply their matrices, each new one on the left, then read off $d = ua + vb$.",
		FR: "Effectuez les divisions, multipliez leurs matrices, chaque nouvelle à gauche, puis lisez $d = ua + vb$.",
	}
	divisionsTitle = text.T{EN: "The divisions", FR: "Les divisions"}
	productsTitle  = text.T{EN: "The products", FR: "Les produits"}
	rowByColumn    = text.T{EN: "Row #1 of the left matrix, times column #2 of the right one.", FR: "Ligne #1 de la matrice de gauche, fois colonne #2 de celle de droite."}
	firstMatrix    = text.T{EN: "A division's matrix is $\\matrix{0 & 1 \\\\ 1 & -q}$.", FR: "La matrice d'une division est $\\matrix{0 & 1 \\\\ 1 & -q}$."}
	otherOrder     = text.T{
		EN: "That is the entry of $M_{#1} #2$. The new matrix goes on the left: $#2 M_{#1}$.",
		FR: "C'est le coefficient de $M_{#1} #2$. La nouvelle matrice se met à gauche : $#2 M_{#1}$.",
	}
)

// A matrix is 2 × 2, by row and column.
type matrix [2][2]e.Term

func (m matrix) write(entry func(e.Term, f.Role) *f.Node, role f.Role) *f.Node {
	return f.Matrix(2, entry(m[0][0], role), entry(m[0][1], role), entry(m[1][0], role), entry(m[1][1], role))
}

func setMatrix(ex *e.Exercise, p *lesson.Problem) {
	ex.Task = f.Say(matrixTask)
	c := pairChain(ex, p).run()
	zero, one := e.Constant(ex.Ring.Zero()), e.Constant(ex.Ring.One())
	products := []matrix{{{one, zero}, {zero, one}}}
	if c.n() > 0 {
		products = append(products, matrix{{zero, one}, {one, askEntry(ex, 1, 1, 1, e.Calc(`-#1`, c.q[1])).Because(firstMatrix)}})
	}
	for k := 2; k <= c.n(); k++ {
		products = append(products, c.multiply(k, products[k-1]))
	}
	last := products[c.n()]
	r := c.relation(p, last[0][0], last[0][1])
	r.u.Slip(e.WrongRow, last[1][0])
	r.v.Slip(e.WrongRow, last[1][1])

	ex.Draw = func(b e.Board) scene.Frame {
		first := &scene.Table{Title: f.Say(productsTitle)}
		first.Add(false, f.New(`M_{#1} = #2`, min(1, c.n()), products[min(1, c.n())].write(b.Put, f.Coefficient)))
		table := &scene.Table{Columns: []scene.Column{right, left, left, {}, left}}
		for k := 2; k <= c.n(); k++ {
			name, product := f.New(`M_{#1} = {}`, k), products[k].write(b.Put, f.Coefficient)
			factor := f.Matrix(2, 0, 1, 1, b.Show(e.Calc(`-#1`, c.q[k]), f.Quotient))
			table.Add(false, name, factor, products[k-1].write(b.Show, f.Coefficient), `{}={}`, product)
		}
		return beside(b, append(c.layOut(b, f.Say(divisionsTitle)), first, shared.FitProducts(table, b.View), r.line(b)))
	}
}

// askEntry asks for an entry of Mₖ, whose rows are (xₖ, yₖ) and (zₖ, tₖ).
func askEntry(ex *e.Exercise, k, row, column int, rule e.Term) *e.Cell {
	place := strconv.Itoa(row+1) + strconv.Itoa(column+1)
	return ex.Ask(f.Key("m"+place, k), indexed([2][2]string{{"x", "y"}, {"z", "t"}}[row][column], k), f.Coefficient, rule)
}

// multiply asks for Mₖ = Aₖ Mₖ₋₁.
func (c *chain) multiply(k int, m matrix) (product matrix) {
	q := c.q[k]
	var rules, reversed matrix
	for i := range 2 {
		rules[0][i], rules[1][i] = m[1][i], e.Calc(remainderRule, m[0][i], q, m[1][i])
		reversed[i] = [2]e.Term{m[i][1], e.Calc(remainderRule, m[i][0], q, m[i][1])}
	}
	for row := range 2 {
		for column := range 2 {
			cell := askEntry(c.ex, k, row, column, rules[row][column]).Because(rowByColumn, row+1, column+1)
			cell.Suspect(e.WrongOrder, func(v *e.Values) f.Prose {
				return sayIf(v.Is(reversed[row][column], v.Of(cell)), otherOrder, k-1, f.New(`\matrix{0 & 1 \\ 1 & -q_{#1}}`, k))
			})
			if row == 1 {
				c.suspectRow(cell, k, m[0][column], m[1][column])
			}
			product[row][column] = cell.Slip(e.RowsSwapped, rules[1-row][column])
		}
		c.checkRow(k+row, product[row][0].(*e.Cell), product[row][1].(*e.Cell))
	}
	return product
}
