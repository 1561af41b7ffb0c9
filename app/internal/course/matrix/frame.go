package matrix

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var (
	divisionsTitle = text.T{EN: "The divisions", FR: "Les divisions"}
	asMatrixTitle  = text.T{EN: "The last one, as a matrix", FR: "La dernière, sous forme matricielle"}
	soFarTitle     = text.T{EN: "All of them at once, with $\\det M_{#1} = #2$", FR: "Toutes à la fois, avec $\\det M_{#1} = #2$"}
)

// A row of matrices is as tall as two of numbers, and has as many values as four.
const recentProducts, wholeProducts = 4, 32

// entries are those of a 2 × 2 matrix, row by row.
type entries [4]*f.Node

func (e entries) matrix() *f.Node { return f.Matrix(2, e[0], e[1], e[2], e[3]) }

func coefficient(x lesson.Value) *f.Node { return f.Of(x).As(f.Coefficient) }

// factor returns Aₖ.
func (m *method) factor(k int) entries {
	return entries{f.Of(0), f.Of(1), f.Of(1), f.Of(m.Ring.Neg(m.Quotient(k))).As(f.Quotient).Key("q", k)}
}

// product returns Mₖ, whose rows are (xₖ, yₖ) and (xₖ₊₁, yₖ₊₁).
func (m *method) product(k int) entries {
	values := m.Matrix(k)
	return entries{
		coefficient(values[0][0]).Key("x", k), coefficient(values[0][1]).Key("y", k),
		coefficient(values[1][0]).Key("x", k+1), coefficient(values[1][1]).Key("y", k+1),
	}
}

func (m *method) frame(step int, view scene.View) scene.Frame {
	k, written := m.progress(step)
	frame := scene.Frame{Counts: m.Counts(k, m.RowOps(k))}
	frame.Sentence, frame.Line = m.sentence(step)
	products := m.products(step, view)
	frame.Work = append([]scene.Block{chain.FitProducts(products, view)}, m.relation(step)...)

	a, b := m.Start(m.signs.Begun(step))
	oneColumn := m.Ring.Polynomial && view.Rows == 0 // a screen is too narrow for two columns of polynomials
	if k == 0 {
		frame.Aside = []scene.Block{&scene.Note{Title: f.Say(divisionsTitle), Large: true, Body: f.Math(`(r_0, r_1) = (#1, #2)`, a, b)}}
		if oneColumn {
			frame.Work, frame.Aside = append(frame.Aside, frame.Work...), nil
		}
		return frame
	}
	dividing := m.dividing.Has(step) && (k == 1 || written == 0)
	if oneColumn {
		frame.Work = append(m.interleave(products, k, dividing, view), frame.Work[1:]...)
		return frame
	}
	divisions := m.lines.Table(k, dividing, view)
	divisions.Title = f.Say(divisionsTitle)
	after := f.Matrix(1, chain.R(m.Trace, k, f.Divisor), chain.R(m.Trace, k+1, f.Remainder).FreshIf(dividing))
	// On a laptop the line shrinks a little, which reads better than a vector alone under it.
	line := func(template string, args ...any) scene.Cell {
		return scene.Cell{Math: f.New(template, args...), Wraps: view.Cramped()}
	}
	action := &scene.Table{Digits: 9, Terms: 3, Columns: []scene.Column{{Align: scene.Left}}}
	if dividing || written < 4 {
		factor := m.factor(k)
		factor[3] = factor[3].FreshIf(dividing)
		action.Title = f.Say(asMatrixTitle)
		action.Add(true, line(`#1 #2 = #3`, factor.matrix(), f.Matrix(1, chain.R(m.Trace, k-1, f.Dividend), chain.R(m.Trace, k, f.Divisor)), after))
	} else {
		action.Title = f.Say(soFarTitle, k, m.determinant(k))
		action.Add(true, line(`M_{#1} #2 = #3`, k, f.Matrix(1, a, b), after))
	}
	frame.Aside = []scene.Block{divisions, action}
	return frame
}

// interleave puts each division above its row of products, the last of which is Mₖ.
func (m *method) interleave(products *scene.Table, k int, dividing bool, view scene.View) []scene.Block {
	var blocks []scene.Block
	for at, row := range products.Rows {
		if i := k + 1 + at - len(products.Rows); row.Cells[0].Math != nil {
			a, q, b, r := chain.Terms(m.Trace, i)
			fresh := dividing && i == k
			blocks = append(blocks, scene.Line(`#1 = #2 × #3 + #4`, a, q.FreshIf(fresh), b, r.FreshIf(fresh)))
		}
		line := *products
		line.Rows = products.Rows[at : at+1]
		blocks = append(blocks, chain.FitProducts(&line, view))
	}
	return blocks
}

// determinant returns det Mₖ = (−1)ᵏ, as an element of the ring.
func (m *method) determinant(k int) lesson.Value {
	if k%2 == 1 {
		return m.Ring.Neg(m.Ring.One())
	}
	return m.Ring.One()
}

// products returns the lines Mₖ = Aₖ Mₖ₋₁ that are on the board.
func (m *method) products(step int, view scene.View) *scene.Table {
	k, written := m.progress(step)
	left := scene.Column{Align: scene.Left}
	table := &scene.Table{Digits: 7, Terms: 3, Columns: []scene.Column{{Align: scene.Right}, left, left, {}, left}}
	first := view.First(k, m.Divisions())
	if view.Rows == 0 && m.Divisions() > wholeProducts {
		first = max(0, k-recentProducts)
	}
	if table.Gap(first); k == 0 {
		table.Add(false, `M_0 = {}`, m.product(0).matrix())
	}
	for i := first + 1; i <= k; i++ {
		current := i == k && m.dividing.Has(step)
		factor, name := m.factor(i), f.New(`M_{#1} = {}`, i)
		if i == 1 {
			factor[3] = factor[3].FreshIf(current)
			table.Add(current, name, factor.matrix())
			continue
		}
		previous, product := m.product(i-1), m.product(i)
		if current {
			build(&factor, &previous, &product, written, i)
		} else if i == k && m.reading.Has(step) {
			product[0], product[1] = product[0].Lit(), product[1].Lit()
		}
		table.Add(current, name, factor.matrix(), previous.matrix(), `{}={}`, product.matrix())
	}
	m.reserve(table)
	return table
}

// build marks a product of which so many entries are written: the last one is fresh, and its row and column are lit.
func build(factor, previous, product *entries, written, k int) {
	for i := written; i < len(product); i++ {
		product[i] = product[i].Hidden()
	}
	if written == 0 {
		factor[3] = factor[3].Fresh()
		return
	}
	row, column := (written-1)/2, (written-1)%2
	for i := range 2 {
		factor[2*row+i], previous[2*i+column] = factor[2*row+i].Lit(), previous[2*i+column].Lit()
	}
	if product[written-1] = product[written-1].Fresh(); row == 0 {
		product[column] = product[column].From("xy"[column:column+1], k)
	}
}

func (m *method) reserve(table *scene.Table) {
	for i := 1; i <= m.Divisions() && m.Divisions() <= wholeProducts; i++ {
		chain.Widen(&table.Columns[1], m.factor(i).matrix())
		if i > 1 {
			chain.Widen(&table.Columns[2], m.product(i-1).matrix())
			chain.Widen(&table.Columns[4], m.product(i).matrix())
		}
	}
}

// relation returns the lines that read Bézout's relation off the last product, and check it.
func (m *method) relation(step int) []scene.Block {
	var lines []scene.Block
	write := func(phase lesson.Phase, template string, args ...any) {
		if phase.Begun(step) {
			line := scene.Line(template, args...)
			line.Current = phase.Has(step)
			lines = append(lines, line)
		}
	}
	if !m.reading.Begun(step) {
		return nil
	}
	const combination = `#1 = #2 × #3 + #4 × #5`
	n, d := m.Divisions(), f.Of(m.d).As(f.Remainder).Key("d", 0)
	a, b := m.Start(true)
	u, v := coefficient(m.u).Key("u", 0), coefficient(m.v).Key("v", 0)
	if !m.bothZero() {
		row := m.product(n)
		u, v = row[0], row[1]
	}
	if m.reading.Has(step) {
		u, v = u.From("x", n).Fresh(), v.From("y", n).Fresh()
	}
	write(m.reading, combination, chain.R(m.Trace, n, f.Remainder), u, a, v, b)
	fresh := m.adjusting.Has(step)
	write(m.adjusting, combination, d, coefficient(m.u).Key("u", 0).FreshIf(fresh), f.Of(m.A).As(f.Dividend),
		coefficient(m.v).Key("v", 0).FreshIf(fresh), f.Of(m.B).As(f.Divisor))
	if m.checking.Has(step) {
		au, bv := m.Ring.Mul(m.A, m.u), m.Ring.Mul(m.B, m.v)
		write(m.checking, `au + bv = #1 + #2 = #3`, au, bv, f.Of(m.Ring.Add(au, bv)).As(f.Remainder).Boxed().Fresh())
	}
	return lines
}
