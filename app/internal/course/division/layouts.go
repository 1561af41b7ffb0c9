package division

import (
	"slices"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// set returns the sheet as it is written in a language's schools.
func (s *sheet) set(lang text.Lang) *scene.Table {
	if lang == text.FR {
		return s.potence()
	}
	return s.bracketed()
}

// potence puts the divisor to the right of a bar, and the quotient under it.
func (s *sheet) potence() *scene.Table {
	table := s.table()
	// An empty column keeps the terms off the bar.
	table.Columns = append(table.Columns, scene.Column{}, scene.Column{Align: scene.Left})
	if len(table.Rows) == 1 {
		table.Add(false, make([]any, len(s.degrees))...)
	}
	for i := range table.Rows {
		cell := scene.Cell{Rules: scene.Before}
		switch i {
		case 0:
			cell.Math, cell.Rules = s.markedDivisor(), scene.Before|scene.Below
		case 1:
			cell.Math = s.quotientInLine()
		}
		table.Rows[i].Cells = append(table.Rows[i].Cells, scene.Cell{Math: f.New(`\,`)}, cell)
	}
	return table
}

// bracketed puts the divisor to the left of the dividend, and the quotient over it.
func (s *sheet) bracketed() *scene.Table {
	aligned := s.whole && !s.page.Practising()
	if aligned {
		s.include(degreesOf(poly(s.q), wholeDegrees)...)
	}
	table := s.table()
	top := []scene.Cell{{Math: s.quotientInLine(), Span: len(s.degrees)}}
	if aligned {
		top = make([]scene.Cell, len(s.degrees))
		top[0].Math = f.Of(0).Hidden() // keeps the row's height
		for k := 1; k <= s.last; k++ {
			column := slices.Index(s.degrees, poly(s.Step(k).Term).Degree())
			top[column].Math = f.Join("", s.quotientTerm(k), bracket(")").Hidden())
		}
		if s.last == 0 {
			top[len(top)-1].Math = f.Join("", s.quotientInLine(), bracket(")").Hidden())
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
	table.Rows[1].Cells[0].Math = f.Join("", s.markedDivisor(), f.New(`\,\,`))
	return table
}

// markedDivisor returns b, whose leading term can be lit apart.
func (s *sheet) markedDivisor() *f.Node {
	b := poly(s.b)
	if !s.whole && len(degreesOf(b, leadingTerms+2)) > leadingTerms+1 {
		return s.divisor.Place()
	}
	terms := []*f.Node{s.top.Place()}
	for _, n := range degreesOf(b, len(b))[1:] {
		terms = append(terms, f.Summand(b[n], n, false))
	}
	return f.Join("", terms...).As(f.Divisor).Keyed(s.divisor.Key).Placed()
}

// quotientTerm returns the place of term k of the quotient, with the sign that joins it to those before.
func (s *sheet) quotientTerm(k int) *f.Node {
	c, value := s.terms.At(k), poly(s.Step(k).Term)
	if s.page.Practising() && k > 1 {
		return f.New(`{} + #1`, c.Place())
	}
	return f.Summand(value.Lead(), value.Degree(), k == 1).As(c.Role).Keyed(c.Key).Placed()
}

// quotientInLine returns the quotient: its first term and dots for the earlier sheets, then this sheet's terms.
func (s *sheet) quotientInLine() *f.Node {
	if s.Steps() == 0 && s.quotient.Written() {
		return s.quotient.Formula()
	}
	terms := []*f.Node{f.Of(0).Hidden()}
	if s.last > 0 {
		terms = nil
	}
	if s.first > 0 {
		terms = []*f.Node{f.New(`#1 + ⋯`, s.Step(1).Term).As(f.Quotient)}
	}
	for k := s.first + 1; k <= s.last; k++ {
		terms = append(terms, s.quotientTerm(k))
	}
	return f.Join("", terms...)
}
