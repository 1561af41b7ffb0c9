package matrix

import (
	"strconv"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// A board is a run as it is written on one page. Row k of its table holds division k, its matrix Aₖ, and
// Mₖ = Aₖ Mₖ₋₁. So each product has its left factor on its left, and its right factor above it.
type board struct {
	*chain.Identity
	run   *run
	w     *work.Page
	table *scene.Table
	// entries are those of the Mₖ, by row and column.
	entries [2][2]*work.Sequence
}

func (r *run) newBoard(w *work.Page) *board {
	left := scene.Column{Align: scene.Left}
	b := &board{
		Identity: r.NewIdentity(w, r.d, r.u, r.v), run: r, w: w,
		table: &scene.Table{Name: "products", Title: f.Say(tableTitle), Columns: []scene.Column{left, {}, left, {}, left}},
	}
	for i, letter := range []string{"x", "y", "z", "t"} {
		row, column := i/2, i%2
		entry := func(k int) work.Value { return r.Matrix(k)[row][column] }
		b.entries[row][column] = w.Sequence(letter, f.Coefficient, 0, b.N, entry).Keyed(keyOf("m", row, column))
	}
	return b
}

// keyOf returns what the keys of an entry start with, such as "m21".
func keyOf(matrix string, row, column int) string { return matrix + strconv.Itoa(10*row+column+11) }

// m returns an entry of Mₖ.
func (b *board) m(k, row, column int) *work.Cell { return b.entries[row][column].At(k) }

// a returns an entry of Aₖ.
func (b *board) a(k, row, column int) *work.Cell {
	key, r := f.Key(keyOf("a", row, column), k), b.w.Ring
	switch row + column {
	case 0:
		return b.w.Cell(key, `0`, "", r.Zero())
	case 1:
		return b.w.Cell(key, `1`, "", r.One())
	}
	return b.w.Cell(key, `-q_{`+strconv.Itoa(k)+`}`, f.Quotient, r.Neg(b.run.Quotient(k))).Following(work.Calc(`-#1`, b.Q(k)))
}

// places returns the matrix of index k, with each entry in its place.
func places(entry func(k, row, column int) *work.Cell, k int) *f.Node {
	return f.Matrix(2, entry(k, 0, 0).Place(), entry(k, 0, 1).Place(), entry(k, 1, 0).Place(), entry(k, 1, 1).Place())
}

func (b *board) addRow(s *work.Step, k int) {
	division := f.New(`#1 = #2 × #3 + #4`, b.R(k-1).Arriving(s, f.Dividend), b.Q(k).Place(), b.R(k).Arriving(s, f.Divisor), b.R(k+1).Place())
	s.Row(b.table, division, `\quad`, f.New(`A_{#1} = #2`, k, places(b.a, k)), `\quad`, f.New(`M_{#1} = #2`, k, places(b.m, k)))
	work.Opens(b.table, b.Opening(k))
}

// draw returns the table. Where it does not fit, each division goes above its two matrices.
func (b *board) draw() scene.Block {
	if len(b.table.Rows) == 0 {
		return nil
	}
	stacked := &scene.Table{Name: "stacked", Columns: b.table.Columns[2:]}
	for _, row := range b.table.Rows {
		above := row
		above.Cells = []scene.Cell{row.Cells[0]}
		above.Cells[0].Span = len(stacked.Columns)
		if stacked.Rows = append(stacked.Rows, above); len(row.Cells) > 1 {
			stacked.Rows = append(stacked.Rows, scene.Row{Cells: row.Cells[2:], Current: row.Current})
		}
	}
	b.table.Otherwise = stacked
	return b.table
}

// invariants says what holds of the last complete product.
func (b *board) invariants() scene.Block {
	note := &scene.Note{Body: f.Say(invariant)}
	if k := b.entries[1][1].Reached(); k > 0 {
		note.Body = note.Body.Then(f.Say(invariantHere, k, action(b.run.Chain, k), determinant(b.run.Chain, k)))
	}
	return note
}
