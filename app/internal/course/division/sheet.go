package division

import (
	"slices"

	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/core/ring"
)

// mostColumns is how many degrees, and how many terms of the quotient, the school's layout has room for.
const mostColumns = 12

// columns returns the degrees that the lines of the division hold, in the order in which they are
// written. It returns nil if they are too many.
func (l *long) columns() []int {
	if l.Steps() > mostColumns {
		return nil
	}
	var degrees []int
	for i := range l.lines() {
		degrees = append(degrees, l.shown(i)...)
	}
	if degrees = l.sorted(degrees); len(degrees) > mostColumns || len(l.degreesOf(poly(l.b), mostColumns+1)) > mostColumns {
		return nil
	}
	return degrees
}

func (l *long) sorted(degrees []int) []int {
	if slices.Sort(degrees); !l.rising() {
		slices.Reverse(degrees)
	}
	return slices.Compact(degrees)
}

// lines returns the number of lines: the dividend, then a product and a rest for each term of the quotient.
func (l *long) lines() int { return 1 + 2*l.Steps() }

func isProduct(line int) bool { return line%2 == 1 }

func (l *long) line(i int) ring.Poly {
	if isProduct(i) {
		return poly(l.Step((i + 1) / 2).Product)
	}
	return poly(l.Step(i / 2).Rest)
}

// shown returns the degrees of the terms that line i writes. A zero stands under the last term of the line above.
func (l *long) shown(i int) []int {
	switch degrees := l.degreesOf(l.line(i), mostColumns+1); {
	case degrees != nil:
		return degrees
	case i == 0:
		return []int{0}
	}
	above := l.shown(i - 1)
	return above[len(above)-1:]
}

// cell returns the cell that line i writes.
func (c *working) cell(i int) *work.Cell {
	if isProduct(i) {
		return c.products.At((i + 1) / 2)
	}
	return c.rest(i / 2)
}

// sheet returns the lines that are written so far, with a column for each of these degrees.
// In practice a line is one field, so there is a single column.
func (c *working) sheet(degrees []int) *scene.Table {
	if c.page.Practising() {
		degrees = degrees[:1]
	}
	table := &scene.Table{Name: "long", Columns: slices.Repeat([]scene.Column{{Align: scene.Right}}, len(degrees))}
	for i := 0; i < c.lines() && c.cell(i).Written(); i++ {
		switch {
		case !c.page.Practising():
			table.Rows = append(table.Rows, scene.Row{Cells: c.termsOfLine(i, degrees)})
		case isProduct(i):
			table.Add(false, scene.Cell{Math: f.New(`- #1`, c.cell(i).Place()), Rules: scene.Below})
		default:
			table.Add(false, c.cell(i).Place())
		}
	}
	return table
}

func bracket(symbol string) *f.Node { return &f.Node{Kind: f.Literal, Text: symbol} }

// termsOfLine returns line i, a term to a column. Every term keeps room for a closing bracket, so that powers line up.
func (c *working) termsOfLine(i int, columns []int) []scene.Cell {
	cell, p, degrees, cells := c.cell(i), c.line(i), c.shown(i), make([]scene.Cell, len(columns))
	from, to := slices.Index(columns, degrees[0]), slices.Index(columns, degrees[len(degrees)-1])
	for j, n := range degrees {
		term, opening, closing := f.Summand(p.Coefficient(n), n, j == 0).As(cell.Role).Keyed(cell.Key), f.New(""), bracket(")").Hidden()
		if j == 0 { // a step that reads the line lights the term that is to cancel
			term = term.Placed()
		}
		if isProduct(i) && j == 0 {
			opening = bracket("−(")
		}
		if isProduct(i) && j == len(degrees)-1 {
			closing = bracket(")")
		}
		cells[slices.Index(columns, n)].Math = f.Join("", opening, term, closing)
	}
	for column := from; column <= to && isProduct(i); column++ {
		cells[column].Rules = scene.Below
	}
	return cells
}
