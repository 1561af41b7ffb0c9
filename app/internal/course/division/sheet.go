package division

import (
	"slices"
	"sort"

	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

var continued = text.T{EN: "Continued from what is left after #1 terms", FR: "Suite, à partir de ce qui reste après #1 termes"}

// A large division is set on sheets of a few terms of the quotient, whose lines show only their leading terms.
const (
	wholeDegrees  = 12
	termsPerSheet = 2
	leadingTerms  = 3
)

// A sheet is the part of a long division that finds the terms after first, up to last.
// Its lines are a rest, then a product and a rest for each term. It has a column for each degree.
type sheet struct {
	*working
	first, last int
	degrees     []int // decreasing; the last column, −1, may be there for a line's dots alone
}

// degreesOf returns the degrees of up to most terms of p, from the highest.
func degreesOf(p ring.Poly, most int) []int {
	var degrees []int
	for n := p.Degree(); n >= 0 && len(degrees) < most; n-- {
		if p[n].Sign() != 0 {
			degrees = append(degrees, n)
		}
	}
	return degrees
}

func (l *long) fitsWhole() bool {
	if l.Steps() > wholeDegrees {
		return false
	}
	s := &sheet{working: &working{long: l}, last: l.Steps()}
	for i := range s.lines() {
		s.include(degreesOf(s.line(i), wholeDegrees+1)...)
	}
	return len(s.degrees) <= wholeDegrees
}

// sheets returns the sheet where the work is, after as many earlier ones as an export asks for.
func (c *working) sheets() (blocks []scene.Block) {
	view := c.page.View
	if c.page.Practising() { // a line is one field, so all degrees share a column
		return []scene.Block{(&sheet{c, 0, c.Steps(), []int{0}}).set(view.Lang)}
	}
	if c.whole {
		table := c.sheet(0, c.Steps()).set(view.Lang)
		table.Name = "long"
		return []scene.Block{table}
	}
	current := max(0, c.terms.Reached()-1) / termsPerSheet
	for i := max(0, current-max(0, view.Rows/(2*termsPerSheet+1)-1)); i <= current; i++ {
		table := c.sheet(i*termsPerSheet, min((i+1)*termsPerSheet, c.Steps())).set(view.Lang)
		if i > 0 {
			table.Title = f.Say(continued, i*termsPerSheet)
		}
		blocks = append(blocks, table)
	}
	return blocks
}

func (c *working) sheet(first, last int) *sheet {
	s := &sheet{working: c, first: first, last: last}
	for i := range s.lines() {
		degrees, cut := s.shown(i)
		if s.include(degrees...); cut {
			s.include(-1)
		}
	}
	return s
}

func (s *sheet) include(degrees ...int) {
	s.degrees = append(s.degrees, degrees...)
	sort.Slice(s.degrees, func(i, j int) bool { return s.degrees[i] > s.degrees[j] })
	s.degrees = slices.Compact(s.degrees)
}

func (s *sheet) lines() int { return 1 + 2*(s.last-s.first) }

// termOf returns the rank of the quotient's term that leads to line i.
func (s *sheet) termOf(i int) int { return s.first + (i+1)/2 }

func isProduct(line int) bool { return line%2 == 1 }

func (s *sheet) line(i int) ring.Poly {
	if isProduct(i) {
		return poly(s.Step(s.termOf(i)).Product)
	}
	return poly(s.Step(s.termOf(i)).Rest)
}

// shown returns the degrees of the terms that line i writes, and whether it has more. Zero is written as a constant.
func (s *sheet) shown(i int) (degrees []int, cut bool) {
	most := leadingTerms
	if s.whole {
		most = wholeDegrees
	}
	degrees = degreesOf(s.line(i), most+1)
	if len(degrees) == 0 && i > 0 {
		above, _ := s.shown(i - 1)
		return above[len(above)-1:], false
	} else if len(degrees) == 0 {
		return []int{0}, false
	}
	return degrees[:min(most, len(degrees))], len(degrees) > most
}

// cell returns the cell that line i writes.
func (s *sheet) cell(i int) *work.Cell {
	if isProduct(i) {
		return s.products.At(s.termOf(i))
	}
	return s.rest(s.termOf(i))
}

func bracket(symbol string) *f.Node { return &f.Node{Kind: f.Literal, Text: symbol} }

// cells returns line i, a term to a column. Every term keeps room for a closing bracket, so that powers line up.
func (s *sheet) cells(i int) []scene.Cell {
	c, p, cells := s.cell(i), s.line(i), make([]scene.Cell, len(s.degrees))
	if s.page.Practising() && isProduct(i) {
		return []scene.Cell{{Math: f.New(`- #1`, c.Place()), Rules: scene.Below}}
	} else if s.page.Practising() {
		return scene.Cells(c.Place())
	}
	degrees, cut := s.shown(i)
	from, to := slices.Index(s.degrees, degrees[0]), 0
	for j, n := range degrees {
		to = slices.Index(s.degrees, n)
		cells[to].Math = f.Summand(p.Coefficient(n), n, j == 0).As(c.Role).Keyed(c.Key)
	}
	// A step that reads the line lights its leading term, which is the one to cancel.
	if cells[from].Math = cells[from].Math.Placed(); cut {
		to++
		cells[to].Math = f.New(`{} + ⋯`).As(c.Role)
	}
	for column := from; column <= to; column++ {
		closing := bracket(")").Hidden()
		if cell := &cells[column]; isProduct(i) {
			if cell.Rules = scene.Below; column == to {
				closing = bracket(")")
			}
			if column == from {
				cell.Math = f.Join("", bracket("−("), cell.Math)
			}
		}
		if cells[column].Math != nil {
			cells[column].Math = f.Join("", cells[column].Math, closing)
		}
	}
	return cells
}

// table returns the lines that are written so far.
func (s *sheet) table() *scene.Table {
	table := &scene.Table{Digits: 7, Terms: leadingTerms + 1, Columns: slices.Repeat([]scene.Column{{Align: scene.Right}}, len(s.degrees))}
	if s.whole {
		table.Terms = wholeDegrees
	}
	for i := 0; i < s.lines() && s.cell(i).Written(); i++ {
		table.Rows = append(table.Rows, scene.Row{Cells: s.cells(i)})
	}
	return table
}
