package bezout

import (
	"slices"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

const (
	firstRowsLine = 1
	quotientLine  = 3
	xLine         = 4
)

var tableCode = []text.T{
	{EN: `rows $(a, 1, 0)$ and $(b, 0, 1)$`, FR: `lignes $(a, 1, 0)$ et $(b, 0, 1)$`},
	{EN: `*for* $k = 1, 2, …$ *while* $r_k ≠ 0$`, FR: `*pour* $k = 1, 2, …$ *tant que* $r_k ≠ 0$`},
	text.Same(`  $r_{k-1} = \quotient{q_k} r_k + \remainder{r_{k+1}}$`),
	text.Same(`  $\coefficient{x_{k+1}} = x_{k-1} - \quotient{q_k} x_k$`),
	text.Same(`  $\coefficient{y_{k+1}} = y_{k-1} - \quotient{q_k} y_k$`),
	{EN: `*return* the last row with $r_k ≠ 0$`, FR: `*renvoyer* la dernière ligne où $r_k ≠ 0$`},
	equationCode,
}

var (
	tablePlan   = text.T{EN: "Each row of the table will write a remainder in that form.", FR: "Chaque ligne du tableau écrira un reste sous cette forme."}
	tableSource = text.T{EN: "Read the row of the last non-zero remainder.", FR: "On lit la ligne du dernier reste non nul."}
	firstRows   = text.T{
		EN: "The first two rows are immediate: $#1 = 1 × r_0 + 0 × r_1$ and $#2 = 0 × r_0 + 1 × r_1$.",
		FR: "Les deux premières lignes sont immédiates : $#1 = 1 × r_0 + 0 × r_1$ et $#2 = 0 × r_0 + 1 × r_1$.",
	}
	newRow  = text.T{EN: "This starts row #1.", FR: "On commence la ligne #1."}
	lastRow = text.T{EN: "This row is the last.", FR: "Cette ligne sera la dernière."}
	nextX   = text.T{
		EN: "The entry two above, minus the quotient times the one above: $x_{#1} = #2 - #3 × #4 = #5$.",
		FR: "L'avant-dernier terme, moins le quotient fois le dernier : $x_{#1} = #2 - #3 × #4 = #5$.",
	}
	nextY = text.T{
		EN: "Likewise $y_{#1} = #2 - #3 × #4 = #5$. The row is complete, and $r_{#1} = x_{#1} r_0 + y_{#1} r_1$ still holds.",
		FR: "De même $y_{#1} = #2 - #3 × #4 = #5$. La ligne est complète, et l'on a encore $r_{#1} = x_{#1} r_0 + y_{#1} r_1$.",
	}
)

// A row's entries, in the order in which they are written.
var letters = [3]string{"r", "x", "y"}

type table struct {
	*run
	starting, filling lesson.Phase
}

func newTable(r *run) *table {
	t := &table{run: r, starting: r.script.Add(1), filling: r.script.Add(len(letters) * r.Divisions())}
	row := r.Row(r.Divisions())
	r.x, r.y = row.X, row.Y
	r.d, r.u, r.v = r.Bezout()
	r.conclude()
	return t
}

// progress returns the number of divisions on the board, and the last entry written in row k+1.
func (t *table) progress(step int) (k, entry int) {
	done := t.filling.Done(step) + len(letters) - 1
	return done / len(letters), done % len(letters)
}

// entries returns rₖ, xₖ and yₖ.
func (t *table) entries(k int) [3]*f.Node {
	row := t.Row(k)
	return [3]*f.Node{f.Of(row.R).As(f.Remainder).Key("r", k), coefficient(row.X).Key("x", k), coefficient(row.Y).Key("y", k)}
}

func (t *table) frame(step int, view scene.View) scene.Frame {
	k, entry := t.progress(step)
	complete := k // the divisions whose row is whole
	if entry < len(letters)-1 {
		complete--
	}
	frame := scene.Frame{Counts: t.Counts(k, t.RowOps(complete))}
	frame.Sentence, frame.Line = t.explain(step)
	frame.Work = append([]scene.Block{t.grid(step, view)}, t.relation(step)...)
	switch {
	case t.Ring.Polynomial: // the table takes the whole width
		frame.Work = slices.Concat(t.briefInvariants(complete, t.starting.Begun(step)), frame.Work, t.consequences(step))
	case t.starting.Begun(step):
		frame.Aside = append(t.invariants(complete), t.consequences(step)...)
	default:
		frame.Aside = []scene.Block{t.goal(step)}
	}
	return frame
}

func (t *table) explain(step int) (f.Prose, int) {
	k, entry := t.progress(step)
	switch {
	case t.starting.Has(step):
		return f.Say(firstRows, t.entries(0)[0], t.entries(1)[0]), firstRowsLine
	case !t.filling.Has(step):
		return t.sentence(step, tablePlan, tableSource)
	case entry == 0 && k == t.Divisions():
		return t.division(k).Then(f.Say(lastRow)), quotientLine
	case entry == 0:
		return t.division(k).Then(f.Say(newRow, k+1)), quotientLine
	}
	return f.Say([]text.T{nextX, nextY}[entry-1], k+1, t.entries(k - 1)[entry], chain.Q(t.Trace, k),
		t.entries(k)[entry], t.entries(k + 1)[entry]), xLine + entry - 1
}

// marks returns the keys of the cells that a step writes and reads.
func (t *table) marks(step int) (fresh, lit []string) {
	k, entry := t.progress(step)
	switch letter := letters[entry]; {
	case t.starting.Has(step):
		return []string{"x:0", "y:0", "x:1", "y:1"}, nil
	case t.reading.Has(step):
		return nil, []string{f.Key("r", k), f.Key("x", k), f.Key("y", k)}
	case !t.filling.Has(step):
		return nil, nil
	case entry == 0:
		return []string{f.Key("q", k), f.Key("r", k+1)}, []string{f.Key("r", k-1), f.Key("r", k)}
	default:
		return []string{f.Key(letter, k+1)}, []string{f.Key("q", k), f.Key(letter, k-1), f.Key(letter, k)}
	}
}

func (t *table) grid(step int, view scene.View) *scene.Table {
	k, entry := t.progress(step)
	fresh, lit := t.marks(step)
	grid := t.ruled(`k`, `\quotient{q_k}`, `\remainder{r_k}`, `\coefficient{x_k}`, `\coefficient{y_k}`)
	reserve(grid, t.Divisions()+2, t.cells)
	first := view.First(k+2, t.Divisions()+2)
	grid.Gap(first)
	for i := first; i <= k+1; i++ {
		cells := t.cells(i)
		written := [5]bool{true, i <= k, true, i <= k || entry >= 1, i <= k || entry == 2}
		if !t.starting.Begun(step) {
			a, b := t.Start(t.signs.Begun(step))
			cells[2], written = []*f.Node{a, b}[i].FreshIf(t.signs.Has(step)), [5]bool{true, false, true}
		}
		row := scene.Row{Current: t.filling.Has(step) && i == k+1 || t.reading.Has(step) && i == k}
		for column, value := range cells {
			cell := scene.Cell{Head: column == 0}
			if value != nil && written[column] {
				cell.Math = value.FreshIf(slices.Contains(fresh, value.Tag.Key)).LitIf(slices.Contains(lit, value.Tag.Key))
			} else if value != nil {
				cell.Math = value.Hidden()
			}
			row.Cells = append(row.Cells, cell)
		}
		grid.Rows = append(grid.Rows, row)
	}
	return grid
}

// cells returns k, qₖ, rₖ, xₖ and yₖ; nil where there is no quotient.
func (t *table) cells(k int) []*f.Node {
	entries := t.entries(k)
	cells := []*f.Node{f.Of(k), nil, entries[0], entries[1], entries[2]}
	if k >= 1 && k <= t.Divisions() {
		cells[1] = chain.Q(t.Trace, k)
	}
	return cells
}

// ruled returns a table with these headings.
func (r *run) ruled(heads ...any) *scene.Table {
	grid := &scene.Table{Ruled: true, Digits: 9, Terms: 5, Rows: []scene.Row{scene.Heads(heads...)}, Columns: make([]scene.Column, len(heads))}
	for i := 1; i < len(heads) && !r.Ring.Polynomial; i++ {
		grid.Columns[i].Align = scene.Right
	}
	return grid
}

// reserve keeps room for the widest values of a short table, so that its columns never move.
func reserve(table *scene.Table, rows int, cells func(row int) []*f.Node) {
	const short = 32
	for i := 0; i < rows && rows <= short; i++ {
		for column, value := range cells(i) {
			if value != nil {
				chain.Widen(&table.Columns[column], value)
			}
		}
	}
}
