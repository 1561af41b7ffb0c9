package division

import (
	"slices"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// layOut returns the division as it is set in the language's schools, or else as lines.
func (c *working) layOut(lines *scene.Table) *scene.Table {
	if c.degrees == nil {
		return lines
	}
	set := c.bracketed
	if c.page.View.Lang == text.FR {
		set = c.potence
	}
	table := set()
	table.Otherwise = lines
	return table
}

// potence puts the divisor to the right of a bar, and the quotient under it.
func (c *working) potence() *scene.Table {
	table := c.sheet(c.degrees)
	if len(table.Rows) == 1 {
		table.Add(false, make([]any, len(table.Columns))...)
	}
	// A narrow column keeps the terms off the bar.
	table.Columns = append(table.Columns, scene.Column{}, scene.Column{Align: scene.Left})
	for i := range table.Rows {
		cell := scene.Cell{Rules: scene.Before}
		switch i {
		case 0:
			cell.Math, cell.Rules = c.placedDivisor(), scene.Before|scene.Below
		case 1:
			cell.Math = c.quotientInLine()
		}
		table.Rows[i].Cells = append(table.Rows[i].Cells, scene.Cell{Math: f.New(`\,`)}, cell)
	}
	return table
}

// bracketed puts the divisor to the left of the dividend, and each term of the quotient over those of its degree.
func (c *working) bracketed() *scene.Table {
	degrees := c.sorted(slices.Concat(c.degrees, c.degreesOf(poly(c.q), mostColumns)))
	table := c.sheet(degrees)
	top := make([]scene.Cell, len(table.Columns))
	if c.page.Practising() || c.Steps() == 0 {
		top[len(top)-1].Math = f.Join("", c.quotientInLine(), bracket(")").Hidden())
	} else {
		for k := 1; k <= c.Steps(); k++ {
			top[slices.Index(degrees, poly(c.Step(k).Term).Degree())].Math = f.Join("", c.quotientTerm(k), bracket(")").Hidden())
		}
	}
	for column := range table.Rows[0].Cells {
		table.Rows[0].Cells[column].Rules = scene.Above
	}
	table.Rows[0].Cells[0].Rules |= scene.Before
	table.Rows = slices.Insert(table.Rows, 0, scene.Row{Cells: top})
	table.Columns = slices.Insert(table.Columns, 0, scene.Column{Align: scene.Right})
	for i := range table.Rows {
		table.Rows[i].Cells = slices.Insert(table.Rows[i].Cells, 0, scene.Cell{})
	}
	table.Rows[1].Cells[0].Math = f.Join("", c.placedDivisor(), f.New(`\,\,`))
	return table
}

// placedDivisor returns b, whose first term can be lit apart.
func (c *working) placedDivisor() *f.Node {
	b, terms := poly(c.b), []*f.Node{c.head.Place()}
	for _, n := range c.degreesOf(b, len(b))[1:] {
		terms = append(terms, f.Summand(b[n], n, false))
	}
	return f.Join("", terms...).As(f.Divisor).Keyed(c.divisor.Key).Placed()
}

// quotientTerm returns the place of term k of the quotient, with the sign that joins it to those before.
func (c *working) quotientTerm(k int) *f.Node {
	cell, value := c.terms.At(k), poly(c.Step(k).Term)
	if c.page.Practising() && k > 1 {
		return f.New(`{} + #1`, cell.Place())
	}
	return f.Summand(value.Lead(), value.Degree(), k == 1).As(cell.Role).Keyed(cell.Key).Placed()
}

// quotientInLine returns the terms of the quotient side by side. If it has none, it is 0 at the end.
func (c *working) quotientInLine() *f.Node {
	if c.Steps() == 0 && c.quotient.Written() {
		return c.quotient.Formula()
	} else if c.Steps() == 0 {
		return f.Of(0).Hidden()
	}
	terms := make([]*f.Node, c.Steps())
	for k := range terms {
		terms[k] = c.quotientTerm(k + 1)
	}
	return f.Join("", terms...)
}
