package power

import (
	"math/big"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/course/shared/exponent"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var (
	recursivePlan = text.T{
		EN: "We halve the exponent down to $1$, then come back up by squaring.",
		FR: "On divise l'exposant par $2$ jusqu'à $1$, puis on remonte par des carrés.",
	}
	halveEven = text.T{
		EN: "$#1 = 2 × #2$ is even, so $a^{#1}$ is the square of $a^{#2}$. This call waits for the next.",
		FR: "$#1 = 2 × #2$ est pair : $a^{#1}$ est le carré de $a^{#2}$. Cet appel attend le suivant.",
	}
	halveOdd = text.T{
		EN: "$#1 = 2 × #2 + 1$ is odd, so $a^{#1}$ is the square of $a^{#2}$, times $a$. This call waits for the next.",
		FR: "$#1 = 2 × #2 + 1$ est impair : $a^{#1}$ est le carré de $a^{#2}$, multiplié par $a$. Cet appel attend le suivant.",
	}
	bottom     = text.T{EN: "The exponent is $1$, so the call returns at once: $a^1 = #1$.", FR: "L'exposant vaut $1$ : l'appel renvoie aussitôt $a^1 = #1$."}
	squareEven = text.T{
		EN: "Back in the call on $#1$, we square what was returned: $#2$. The exponent is even, so that is $a^{#1}$.",
		FR: "De retour dans l'appel sur $#1$, on élève au carré : $#2$. L'exposant étant pair, c'est $a^{#1}$.",
	}
	squareOdd = text.T{
		EN: "Back in the call on $#1$, we square what was returned: $#2$.",
		FR: "De retour dans l'appel sur $#1$, on élève au carré : $#2$.",
	}
	timesBase = text.T{
		EN: "The exponent $#1$ is odd, so one more factor $a$ is needed: $#2$.",
		FR: "L'exposant $#1$ est impair, donc on multiplie encore par $a$ : $#2$.",
	}
	callHead   = text.T{EN: "call", FR: "appel"}
	stackLabel = text.T{EN: "Calls stacked", FR: "Appels empilés"}
	stackBound = text.Same(`($\len n = #1$)`)
)

const (
	bottomLine = iota + 3
	callLine
	evenLine
	oddLine
)

// recursive writes the calls from the top down, then their values from the bottom up.
// Row k of the trace is the call on the first k bits.
type recursive struct {
	*run
	walk exponent.Walk
}

func (recursive) plan() text.T    { return recursivePlan }
func (recursive) cost() text.T    { return recursiveCost }
func (r recursive) halvings() int { return max(0, r.n.BitLen()-1) }
func (r recursive) steps() int    { return r.halvings() + len(r.walk.Moves) }

func (r recursive) lastLine() int {
	if r.halvings() == 0 {
		return bottomLine
	}
	return evenLine + int(r.n.Bit(0))
}

// argument returns the exponent of a row's call.
func (r recursive) argument(row int) *f.Node {
	return r.exponent(new(big.Int).Rsh(r.n, uint(r.Steps()-row))).Key("n", row)
}

func (r recursive) explain(step int) (f.Prose, int) {
	if step <= r.halvings() {
		row, sentence := r.Steps()+1-step, halveEven
		if r.walk.Multiplies(row) {
			sentence = halveOdd
		}
		return f.Say(sentence, r.argument(row), r.argument(row-1)), callLine
	}
	at := r.walk.At(step - r.halvings())
	row, n := at.Row, r.argument(at.Row)
	switch y := r.Row(row - 1).Value; {
	case row == 1:
		return f.Say(bottom, r.value(1)), bottomLine
	case at.Times:
		return f.Say(timesBase, n, r.worked(f.New(`#1 × #2`, r.square(row), r.base()), r.Row(row).Square, r.Base(), r.value(row))), oddLine
	case r.walk.Multiplies(row):
		return f.Say(squareOdd, n, r.worked(f.New(`#1^2`, r.value(row-1)), y, y, r.square(row))), oddLine
	default:
		return f.Say(squareEven, n, r.worked(f.New(`#1^2`, r.value(row-1)), y, y, r.value(row))), evenLine
	}
}

func (r recursive) draw(done int, moving bool, view scene.View) (*scene.Table, *scene.Picture, []scene.Count) {
	moves := max(0, done-r.halvings())
	at, cursor := r.walk.At(moves), r.walk.Cursor(moves)
	if moves == 0 && done > 0 {
		cursor = exponent.Cursor{Row: r.Steps() + 1 - done, Was: r.Steps() + 2 - done}
	} else if moves == 1 {
		cursor.Was = 2
	}
	if !moving {
		cursor = exponent.Cursor{}
	}
	counts := []scene.Count{r.count(exponent.Multiplications(r.walk, r.Trace, at), exponent.Bound(r.n))}
	if r.Steps() > 0 {
		counts = append(counts, scene.Count{Label: stackLabel, Value: min(done, r.Steps()), Against: f.Say(stackBound, r.n.BitLen())})
	}
	return r.table(done, at, cursor.Row, view), r.walk.Picture("a", at, moving, cursor), counts
}

// table returns the calls made so far; current is the row that the step works on, or 0.
func (r recursive) table(done int, at exponent.Move, current int, view scene.View) *scene.Table {
	t := &scene.Table{Ruled: true, Columns: []scene.Column{{Align: scene.Left}, {Align: scene.Right}, {Align: scene.Right}}}
	t.Rows = append(t.Rows, scene.Heads(f.Say(callHead), `\coefficient{y^2}`, `\remainder{a^n}`))
	total := r.Steps()
	if done == 0 {
		return t
	}
	// A long table shows the rows that lead to the current one: above it on the way down, below it on the way up.
	top, last := total-view.First(done, total), total+1-done
	if at.Row > 0 {
		top, last = at.Row, 1+view.First(at.Row, total)
	}
	if at.Row > 0 && view.First(total, total) == 0 {
		top = total
	}
	t.Gap(total - top)
	for row := top; row >= last; row-- {
		t.Add(row == current, r.cells(row, at, current)...)
	}
	if at.Row > 0 && last > 1 {
		t.Add(false, scene.Cell{Math: f.New("⋮").As(f.Muted), Span: len(t.Columns)})
	}
	for row := 1; row <= total && view.First(total, total) == 0; row++ {
		chain.Widen(&t.Columns[0], r.call(row, false))
		chain.Widen(&t.Columns[1], r.square(row))
		chain.Widen(&t.Columns[2], r.value(row))
	}
	return t
}

// call returns a row's power in terms of the row below, whose exponent is new if halving.
func (r recursive) call(row int, halving bool) *f.Node {
	n := r.argument(row)
	if row == 1 {
		return f.New(`a^{#1} = a`, n)
	}
	template := `a^{#1} = (a^{#2})^2`
	if r.walk.Multiplies(row) {
		template += `× \dividend{a}`
	}
	return f.New(template, n, r.argument(row-1).FreshIf(halving))
}

func (r recursive) cells(row int, at exponent.Move, current int) []any {
	cells := []any{r.call(row, row == current && at.Row == 0), nil, nil}
	if row > at.Row {
		return cells
	}
	now := row == current
	if square := r.square(row); row > 1 {
		if !r.walk.Multiplies(row) {
			square = square.Key("p", row) // it is the row's value
		}
		cells[1] = square.FreshIf(now && !at.Times).LitIf(now && at.Times)
	}
	cells[2] = written(r.value(row).FreshIf(now).LitIf(row == current-1 && !at.Times), r.walk.Finished(row, at))
	return cells
}
