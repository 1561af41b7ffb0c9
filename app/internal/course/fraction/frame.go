package fraction

import (
	"slices"

	"ardoise/app/internal/course/shared/chain"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

func (e *expansion) frame(step int, view scene.View) scene.Frame {
	i, _ := e.progress(step)
	frame := scene.Frame{Counts: []scene.Count{chain.LameCount(i, e.lame)}}
	frame.Sentence, frame.Line = e.sentence(step)
	list := e.list(i, e.dividing(step))
	if e.ending.Has(step) {
		list = list.Boxed()
	}
	frame.Work = []scene.Block{e.grid(step, view), e.numberLine(step)}
	frame.Aside = []scene.Block{scene.Line(`\dividend{a/b} = #1`, list), e.floors(step)}
	// A projected table of short numbers leaves the number line more room beside it than under it.
	if view.Projected && e.b.BitLen() <= 10 {
		frame.Work, frame.Aside = frame.Work[:1], append(frame.Aside, frame.Work[1])
	}
	return frame
}

// dividing reports whether a step finds a quotient.
func (e *expansion) dividing(step int) bool {
	quotients, convergents := e.progress(step)
	return quotients > convergents
}

// list returns [q₁; q₂, …] down to qᵢ. A long one shows its ends.
func (e *expansion) list(i int, fresh bool) *f.Node {
	const head, tail = 6, 3
	var items []*f.Node
	for j := 1; j <= i; j++ {
		if j == head+1 && i > head+tail+1 {
			items, j = append(items, f.New("…")), i+1-tail
		}
		items = append(items, e.q(j).FreshIf(fresh && j == i))
	}
	if i < e.Divisions() {
		items = append(items, f.New("…"))
	}
	if len(items) == 1 {
		return f.New(`[#1]`, items[0])
	}
	return f.New(`[#1; #2]`, items[0], f.Join(",", items[1:]...))
}

// floors returns the fraction as far as it is unfolded.
func (e *expansion) floors(step int) *scene.Table {
	depth, _ := e.progress(step)
	fresh := e.dividing(step)
	line := f.New(`\cfrac{#1}{#2}`, e.a, e.b)
	switch {
	case depth > 0:
		tail := e.q(depth).FreshIf(fresh)
		if depth < e.Divisions() {
			tail = f.New(`#1 + \cfrac{#2}{#3}`, tail, e.r(depth+1).FreshIf(fresh), e.r(depth))
		}
		line = f.New(`#1 = #2`, line, chain.Floors(e.Fraction, depth, tail))
	case e.signs.Has(step):
		line = f.New(`#1 = \cfrac{#2}{#3}`, line, e.r(0).Fresh(), e.r(1).Fresh())
	}
	block := &scene.Table{Digits: 7}
	block.Add(false, line)
	return block
}

// marks returns the keys of the cells that a step writes and reads.
func (e *expansion) marks(step int) (fresh, lit []string) {
	i, _ := e.progress(step)
	switch {
	case e.signs.Has(step):
		return []string{"r:0", "r:1"}, nil
	case e.dividing(step):
		return []string{f.Key("q", i), f.Key("r", i+1)}, []string{f.Key("r", i-1), f.Key("r", i)}
	case e.ending.Has(step):
		return nil, []string{f.Key("h", i), f.Key("k", i)}
	}
	if lit = []string{f.Key("q", i)}; i > 1 {
		lit = append(lit, f.Key("h", i-1), f.Key("k", i-1), f.Key("h", i-2), f.Key("k", i-2))
	}
	if i > 0 {
		fresh = []string{f.Key("h", i), f.Key("k", i)}
	}
	return fresh, lit
}

// Of long numbers, the table shows only the columns that a step reads, and the next.
const longBits, longColumns = 40, 4

// grid returns the table, with a column for each i.
func (e *expansion) grid(step int, view scene.View) *scene.Table {
	quotients, convergents := e.progress(step)
	fresh, lit := e.marks(step)
	grid := &scene.Table{Ruled: true, Small: true, Digits: 9, Columns: []scene.Column{{}}}
	for _, head := range []string{`i`, `\remainder{r_i}`, `\quotient{q_i}`, `\coefficient{h_i}`, `\coefficient{k_i}`} {
		grid.Rows = append(grid.Rows, scene.Heads(head))
	}
	write := func(row int, cell scene.Cell) { grid.Rows[row].Cells = append(grid.Rows[row].Cells, cell) }
	last := min(quotients+1, e.Divisions())
	first := view.First(last+1, e.Divisions()+1)
	if view.Rows == 0 && e.b.BitLen() > longBits {
		first = max(0, last+1-longColumns)
	}
	if first > 0 {
		grid.Columns = append(grid.Columns, scene.Column{})
		for row := range grid.Rows {
			write(row, scene.Cell{Math: f.New("⋯").As(f.Muted), Head: row == 0})
		}
	}
	signed := e.b.Sign() > 0 || e.signs.Begun(step)
	for i := first; i <= last; i++ {
		var column scene.Column
		write(0, scene.Cell{Math: f.Of(i), Head: true})
		convergent := e.convergent(i)
		written := [4]bool{signed, i >= 1 && i <= quotients, i <= convergents, i <= convergents}
		for row, value := range [4]*f.Node{e.r(i), e.q(max(1, i)), convergent[0], convergent[1]} {
			cell := scene.Cell{Math: f.Of(0).Hidden()} // keeps the row's height
			if written[row] {
				cell.Math = value.FreshIf(slices.Contains(fresh, value.Tag.Key)).LitIf(slices.Contains(lit, value.Tag.Key))
				cell.Current = cell.Math.Tag.Fresh || e.ending.Has(step) && cell.Math.Tag.Lit
			}
			if i > 0 || row != 1 {
				chain.Widen(&column, value)
			}
			write(row+1, cell)
		}
		grid.Columns = append(grid.Columns, column)
	}
	return grid
}
