package division

import (
	"slices"
	"sort"
	"strconv"

	"ardoise/app/internal/course/shared/chain"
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
	*long
	step, first, last int
	degrees           []int // decreasing; the last column, −1, may be there for a line's dots alone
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
	s := &sheet{long: l, last: l.Steps()}
	for i := range s.lines() {
		s.include(degreesOf(s.line(i), wholeDegrees+1)...)
	}
	return len(s.degrees) <= wholeDegrees
}

// sheets returns the sheet where a step works, after as many earlier ones as an export asks for.
func (l *long) sheets(step int, view scene.View) []scene.Block {
	if l.whole {
		return []scene.Block{l.sheet(step, 0, l.Steps()).set(view.Lang)}
	}
	k, _ := l.progress(step)
	current := max(0, k-1) / termsPerSheet
	var blocks []scene.Block
	for i := max(0, current-max(0, view.Rows/(2*termsPerSheet+1)-1)); i <= current; i++ {
		table := l.sheet(step, i*termsPerSheet, min((i+1)*termsPerSheet, l.Steps())).set(view.Lang)
		if i > 0 {
			table.Title = f.Say(continued, i*termsPerSheet)
		}
		blocks = append(blocks, table)
	}
	return blocks
}

func (l *long) sheet(step, first, last int) *sheet {
	s := &sheet{long: l, step: step, first: first, last: last}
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

// written returns how many lines are on the board.
func (s *sheet) written() int {
	k, stage := s.progress(s.step)
	return min(s.lines(), 2*(k-s.first)-1+stage)
}

func bracket(symbol string) *f.Node { return &f.Node{Kind: f.Literal, Text: symbol} }

// cells returns line i, a term to a column. Every term keeps room for a closing bracket, so that powers line up.
func (s *sheet) cells(i int) []scene.Cell {
	k, stage := s.progress(s.step)
	latest := s.dividing.Has(s.step) && k <= s.last && i == s.written()-1
	letter, role := "r", restRole(s.termOf(i))
	if isProduct(i) {
		letter, role = "p", ""
	}
	p, cells := s.line(i), make([]scene.Cell, len(s.degrees))
	degrees, cut := s.shown(i)
	from, to := slices.Index(s.degrees, degrees[0]), 0
	for j, n := range degrees {
		term := f.Summand(p.Coefficient(n), n, j == 0).As(role)
		if s.termOf(i) > 0 {
			term = term.Key(letter+strconv.Itoa(s.termOf(i)), n)
		}
		to = slices.Index(s.degrees, n)
		cells[to].Math = term.FreshIf(latest && stage != findingTerm).LitIf(latest && stage == findingTerm && j == 0)
	}
	if cut {
		to++
		cells[to].Math = f.New(`{} + ⋯`).As(role)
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

// table returns the lines that are on the board, in columns that keep room for those to come.
func (s *sheet) table() *scene.Table {
	table := &scene.Table{Digits: 7, Terms: leadingTerms + 1, Columns: make([]scene.Column, len(s.degrees))}
	if s.whole {
		table.Terms = wholeDegrees
	}
	k, _ := s.progress(s.step)
	for i := range s.lines() {
		cells := s.cells(i)
		for column, cell := range cells {
			if table.Columns[column].Align = scene.Right; cell.Math != nil {
				chain.Widen(&table.Columns[column], cell.Math)
			}
		}
		if i < s.written() {
			table.Rows = append(table.Rows, scene.Row{Cells: cells, Current: s.dividing.Has(s.step) && k <= s.last && i == s.written()-1})
		}
	}
	return table
}
