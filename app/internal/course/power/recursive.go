package power

import (
	"math/big"

	"ardoise/app/internal/course/shared/exponent"
	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// calls are the recursive method's cells. Row k is the call on the first k bits of the exponent.
type calls struct {
	*raising
	squares, values *work.Sequence
}

// recursive writes the calls from the top down, then their values from the bottom up.
// It returns the value of the first call, and the line of pseudocode that returns it.
func (r *raising) recursive() (*work.Cell, int) {
	w, top := r.page, r.Steps()
	c := calls{r, w.Sequence("s", f.Coefficient, 2, top, func(row int) work.Value { return r.Row(row).Square }), r.powers()}

	var seen progress
	stacked := 0
	w.Each(1, top-1, func(s *work.Step, depth int) {
		row, sentence := top+1-depth, halveEven
		if c.walk.Multiplies(row) {
			sentence = halveOdd
		}
		s.Say(callLine, sentence, quotient(c.argument(row)), quotient(c.argument(row-1)))
		if stacked = depth; s.Now() {
			seen.cursor = exponent.Cursor{Row: row, Was: row + 1}
		}
	})
	w.Each(1, len(c.walk.Moves), func(s *work.Step, move int) {
		seen, stacked = c.progress(s, move), top
		row := seen.Row
		n, value := quotient(c.argument(row)), c.value(row)
		switch {
		case row == 1:
			s.Copy(value)
			s.Say(bottomLine, bottom, value)
			seen.cursor.Was = 2
		case seen.Times:
			s.Say(oddLine, timesBase, n, c.multiply(s, value, c.squared(row), c.base))
			value.Slip(work.BitMisread, c.squared(row))
		case c.walk.Multiplies(row):
			s.Say(oddLine, squareOdd, n, c.square(s, c.squared(row), c.value(row-1)))
		default:
			s.Say(evenLine, squareEven, n, c.square(s, value, c.value(row-1)))
			value.Slip(work.BitMisread, c.calc(`#1^2 × #2`, c.value(row-1), c.base))
		}
	})

	if stacked > 0 {
		w.Work.Add(c.table(stacked, seen))
	}
	c.showBits(seen)
	w.Counts(func() []scene.Count {
		counts := []scene.Count{c.count(seen.Move)}
		if top > 0 {
			counts = append(counts, scene.Count{Label: stackLabel, Value: stacked, Against: f.Say(stackBound, top)})
		}
		return counts
	})
	if top <= 1 {
		return c.value(1), bottomLine
	}
	return c.value(top), evenLine + int(c.n.Bit(0))
}

// argument returns the exponent of a row's call.
func (c calls) argument(row int) *big.Int { return new(big.Int).Rsh(c.n, uint(c.Steps()-row)) }

func (c calls) value(row int) *work.Cell {
	if row == 1 {
		return c.values.At(1)
	}
	return c.named(c.values.At(row), c.argument(row))
}

// squared returns the y² of a row whose exponent is odd.
func (c calls) squared(row int) *work.Cell {
	return c.named(c.squares.At(row), new(big.Int).Lsh(c.argument(row-1), 1))
}

// table returns the calls that have been made, with the values of those that have returned. If the exponent is even, y² is that value.
func (c calls) table(stacked int, seen progress) *scene.Table {
	t := &scene.Table{Name: "calls", Ruled: true, Columns: []scene.Column{{Align: scene.Left}, {Align: scene.Right}, {Align: scene.Right}}}
	t.Rows = append(t.Rows, scene.Heads(nil, `\coefficient{y^2}`, `\remainder{a^n}`))
	// A long table shows the rows that lead to the current one: above it on the way down, below it on the way up.
	view, total := c.page.View, c.Steps()
	top, last := total-view.First(stacked, total), total+1-stacked
	if seen.Row > 0 && view.First(total, total) > 0 {
		top, last = seen.Row, 1+view.First(seen.Row, total)
	}
	t.Gap(total - top)
	for row := top; row >= last; row-- {
		current := row == seen.cursor.Row
		cells := []any{c.call(row, current && seen.Row == 0), nil, nil}
		if row <= seen.Row {
			if cells[2] = residue.Entry(c.value(row)); c.walk.Multiplies(row) {
				cells[1] = residue.Entry(c.squared(row).Stated())
			}
		}
		t.Add(current, cells...)
	}
	if seen.Row > 0 && last > 1 {
		t.Add(false, scene.Cell{Math: f.New("⋮").As(f.Muted), Span: len(t.Columns)})
	}
	return t
}

// call returns a row's power in terms of the row below, whose exponent is new if halving.
func (c calls) call(row int, halving bool) *f.Node {
	n := quotient(c.argument(row))
	if row == 1 {
		return f.New(`a^{#1} = a`, n)
	}
	template := `a^{#1} = (a^{#2})^2`
	if c.walk.Multiplies(row) {
		template += `× \dividend{a}`
	}
	return f.New(template, n, quotient(c.argument(row-1)).FreshIf(halving))
}
