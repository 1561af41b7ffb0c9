package work

import (
	"slices"
	"strings"
	"sync"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// A Sequence is cells such as q₁ to qₙ, which are written in the order of their index.
// Only those that are looked at are ever made.
type Sequence struct {
	page        *Page
	letter, key string
	role        f.Role
	first, last int
	term        func(i int) Value
	// A cell's rank is its index times the direction, 1 or −1. Those up to the rank reached are written.
	direction, reached int
}

// Sequence declares the cells from first to last, whose values term reads off the trace.
// The letter "S" gives the names S₀, S₁, … and the keys "s:0", "s:1", …
func (p *Page) Sequence(letter string, role f.Role, first, last int, term func(i int) Value) *Sequence {
	return &Sequence{p, letter, strings.ToLower(letter), role, first, last, term, 1, first - 1}
}

// Keyed makes the cells' keys start with something else than their letter.
func (s *Sequence) Keyed(key string) *Sequence {
	s.key = key
	return s
}

// Backwards makes the cells be written from the last to the first.
func (s *Sequence) Backwards() *Sequence {
	s.direction, s.reached = -1, -s.last-1
	return s
}

// Terms adapts a trace's method, such as its Quotient, for [Page.Sequence].
func Terms[E any](term func(i int) E) func(i int) Value {
	return func(i int) Value { return term(i) }
}

// At returns the cell of index i.
func (s *Sequence) At(i int) *Cell {
	key := f.Key(s.key, i)
	if c := s.page.cells[key]; c != nil {
		return c
	}
	c := s.page.declare(key, f.New(s.letter+`_{#1}`, i), s.role, sync.OnceValue(func() Value { return s.term(i) }))
	c.sequence, c.rank = s, s.direction*i
	return c
}

// Reached returns the index of the last cell written so far. Before any is, that is one short of where they start.
func (s *Sequence) Reached() int { return s.direction * s.reached }

func (s *Sequence) head(index string) scene.Cell {
	return scene.Cell{Math: f.New(s.letter + "_" + index).As(s.role), Head: true}
}

// entry returns the place of term i in a table, which is empty if there is no such term.
func (s *Sequence) entry(i int) scene.Cell {
	if i < s.first || i > s.last {
		return scene.Cell{}
	}
	return scene.Cell{Math: s.At(i).Place(), Name: s.At(i).Name.As(s.role)}
}

// A span is the indices that a table of sequences shows, out of those from start to reached.
type span struct{ start, first, last, reached int }

// span covers what is written. In a long table it ends where the work is, and starts a little before.
func (p *Page) span(sequences []*Sequence) span {
	start, end, reached := sequences[0].first, 0, 0
	for _, s := range sequences {
		start, end, reached = min(start, s.first), max(end, s.last), max(reached, s.reached)
	}
	reached = max(reached, min(start+1, end))
	last, total := reached, end-start+1
	if p.practice != nil || p.View.First(total, total) == 0 {
		return span{start, start, last, reached}
	}
	if p.latest != nil && slices.Contains(sequences, p.latest.sequence) {
		last = max(start+1, p.latest.rank)
	}
	return span{start, start + p.View.First(last-start+1, total), last, reached}
}

// atWork reports whether the step in view writes term i, which must then stay in sight.
func (s *Sequence) atWork(i int) bool {
	p, key := s.page, f.Key(s.key, i)
	return p.fresh[key] && p.cells[key].Written()
}

// Across returns a table with a row for each sequence, and a column for each index so far.
// It is for [Pane.Draw].
func (p *Page) Across(index string, sequences ...*Sequence) *scene.Table {
	table := &scene.Table{Name: "across", Ruled: true, Sideways: true, Rows: []scene.Row{scene.Heads(index)}}
	for _, s := range sequences {
		table.Add(false, s.head(index))
	}
	addColumn := func(head *f.Node, entry func(s *Sequence) scene.Cell) {
		table.Rows[0].Cells = append(table.Rows[0].Cells, scene.Cell{Math: head, Head: true})
		for j, s := range sequences {
			table.Rows[j+1].Cells = append(table.Rows[j+1].Cells, entry(s))
		}
	}
	dots := f.New("⋯").As(f.Muted)
	addGap := func() { addColumn(dots, func(*Sequence) scene.Cell { return scene.Cell{Math: dots} }) }
	shown := p.span(sequences)
	if shown.first > shown.start {
		addGap()
	}
	for i := shown.first; i <= shown.last; i++ {
		addColumn(f.Of(i), func(s *Sequence) scene.Cell {
			entry := s.entry(i)
			entry.Current = s.atWork(i)
			return entry
		})
	}
	if shown.last < shown.reached {
		addGap()
	}
	table.Columns = make([]scene.Column, len(table.Rows[0].Cells))
	return table
}

// Down returns a table with a column for each sequence, and a row for each index so far.
// It is for [Pane.Draw].
func (p *Page) Down(index string, sequences ...*Sequence) *scene.Table {
	table := &scene.Table{Name: "down", Ruled: true, Rows: []scene.Row{scene.Heads(index)}, Columns: []scene.Column{{}}}
	column := scene.Column{Align: scene.Right}
	if p.Ring.Polynomial {
		column.Align = scene.Centre
	}
	for _, s := range sequences {
		table.Rows[0].Cells, table.Columns = append(table.Rows[0].Cells, s.head(index)), append(table.Columns, column)
	}
	shown := p.span(sequences)
	table.Gap(shown.first - shown.start)
	for i := shown.first; i <= shown.last; i++ {
		row := scene.Heads(i)
		for _, s := range sequences {
			row.Cells = append(row.Cells, s.entry(i))
			row.Current = row.Current || i == shown.last && s.atWork(i)
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}
