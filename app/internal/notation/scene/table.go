package scene

import (
	"slices"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

// A Table is rows of formulas: aligned equations, a ruled table or a long division.
type Table struct {
	// Name, if set, tells a table that grows from step to step from the others of its frame.
	// Its columns then have their final width from the start.
	Name  string
	Title f.Prose
	// Ruled tables have lines between their cells; the others read as equations.
	Ruled bool
	// Sideways tables gain columns, and go on in a second band when the line is full.
	Sideways bool
	Columns  []Column
	Rows     []Row
	// Otherwise, if set, is the same working in a form that can wrap, for a board too narrow for this one.
	Otherwise *Table
	// Digits and Terms are for paper, where they say how far values are shortened. Lessons leave them alone.
	Digits, Terms int
}

// A Column says how its cells sit. Those past the last Column are centred.
type Column struct {
	Align Align
	// Widest, if set, is a value that the column keeps room for from the start, so
	// that what is written does not move when it comes.
	Widest *f.Node
}

// Align is a horizontal alignment.
type Align string

// The alignments.
const (
	Centre Align = ""
	Left   Align = "left"
	Right  Align = "right"
)

// A Row is one line of a table.
type Row struct {
	Cells []Cell
	// Current rows are highlighted and kept in view.
	Current bool
	// Opens, if set, leads to the row's calculation, step by step.
	Opens *Opening
}

// A Cell holds a formula, or words, or nothing.
type Cell struct {
	Math *f.Node
	// Name is what the formula is called, such as q₃, for when its row is set without the table's heading.
	Name *f.Node
	// Words are set small, as a heading or a remark.
	Words f.Prose
	// Head cells name their row or column. A first row of heads stays in view.
	Head bool
	// Span is the number of columns that the cell covers, if more than one.
	Span int
	// Rules are drawn along these edges.
	Rules Edge
	// Wraps is set by the board, on a formula that may go on over several lines.
	Wraps bool
	// Current cells are kept in view, in a table that grows sideways.
	Current bool
}

// An Edge is a set of sides of a cell.
type Edge uint8

// The edges.
const (
	Above Edge = 1 << iota
	Below
	Before
)

// Cells returns a cell for each item: a Cell, a f.Prose, nil for an empty one, a
// string for a formula's template, or a value that [f.Of] takes.
func Cells(items ...any) []Cell {
	cells := make([]Cell, len(items))
	for i, item := range items {
		switch item := item.(type) {
		case nil:
		case Cell:
			cells[i] = item
		case f.Prose:
			cells[i].Words = item
		case string:
			cells[i].Math = f.New(item)
		default:
			cells[i].Math = f.Of(item)
		}
	}
	return cells
}

// Heads returns a row of headings, from items as for [Cells].
func Heads(items ...any) Row {
	cells := Cells(items...)
	for i := range cells {
		cells[i].Head = true
	}
	return Row{Cells: cells}
}

// Add appends a row, from items as for [Cells].
func (t *Table) Add(current bool, items ...any) {
	t.Rows = append(t.Rows, Row{Cells: Cells(items...), Current: current})
}

var (
	oneEarlier  = text.T{EN: "⋮ #1 earlier line", FR: "⋮ #1 ligne plus haut"}
	manyEarlier = text.T{EN: "⋮ #1 earlier lines", FR: "⋮ #1 lignes plus haut"}
)

// Gap appends a row, as wide as Columns, that stands for n rows left out, if there are any.
func (t *Table) Gap(n int) {
	if n > 0 {
		t.Add(false, Cell{Words: f.Say(text.Plural(n, oneEarlier, manyEarlier), n), Span: len(t.Columns)})
	}
}

// Wraps reports whether a row of the table may wrap.
func (t *Table) Wraps() bool {
	return slices.ContainsFunc(t.Rows, func(row Row) bool {
		return slices.ContainsFunc(row.Cells, func(cell Cell) bool { return cell.Wraps })
	})
}

// WidestCells returns the widest formula of each column.
func (t *Table) WidestCells() []*f.Node {
	widest, widths := make([]*f.Node, len(t.Columns)), make([]float64, len(t.Columns))
	for _, row := range t.Rows {
		column := 0
		for _, cell := range row.Cells {
			if cell.Math != nil && cell.Span <= 1 && column < len(widest) {
				if width := f.Board(text.EN).Measure(cell.Math).Width; width > widths[column] {
					widest[column], widths[column] = cell.Math, width
				}
			}
			column += max(1, cell.Span)
		}
	}
	return widest
}

// Map implements [Block].
func (t *Table) Map(replace func(*f.Node) *f.Node) Block {
	mapped := *t
	mapped.Title, mapped.Rows = t.Title.Map(replace), slices.Clone(t.Rows)
	if t.Otherwise != nil {
		mapped.Otherwise = t.Otherwise.Map(replace).(*Table)
	}
	for i, row := range t.Rows {
		cells := slices.Clone(row.Cells)
		for j, cell := range cells {
			cells[j].Math, cells[j].Words = cell.Math.Map(replace), cell.Words.Map(replace)
		}
		mapped.Rows[i].Cells = cells
	}
	return &mapped
}

// IsHeading reports whether the row names the columns.
func (r Row) IsHeading() bool {
	return len(r.Cells) > 0 && !slices.ContainsFunc(r.Cells, func(c Cell) bool { return !c.Head })
}

// Formula returns what the cell holds, words included, or nil.
func (c Cell) Formula() *f.Node {
	if c.Math != nil || c.Words.IsZero() {
		return c.Math
	}
	return f.Of(text.T{EN: f.Style{Lang: text.EN}.Sentence(c.Words), FR: f.Style{Lang: text.FR}.Sentence(c.Words)})
}
