package power

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/course/shared/exponent"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var (
	iterativePlan = text.T{
		EN: "We square $a$ again and again, and keep the squares that the exponent's bits call for.",
		FR: "On calcule les carrés successifs de $a$, et l'on garde ceux que désignent les bits de l'exposant.",
	}
	firstSquare = text.T{EN: "We start from $r = 1$ and $s = a = #1$.", FR: "On part de $r = 1$ et $s = a = #1$."}
	nextSquare  = text.T{EN: "Squaring $s$ gives $a^{#1}$: $#2$.", FR: "Le carré de $s$ donne $a^{#1}$ : $#2$."}
	skipped     = text.T{EN: "Bit #1 is $0$, so $r$ does not change.", FR: "Le bit #1 vaut $0$ : $r$ ne change pas."}
	firstTaken  = text.T{
		EN: "Bit #1 is $1$, so we multiply $r$ by $s$. As $r$ was $1$, this costs nothing: $r = #2$.",
		FR: "Le bit #1 vaut $1$ : on multiplie $r$ par $s$. Comme $r$ valait $1$, cela ne coûte rien : $r = #2$.",
	}
	taken = text.T{EN: "Bit #1 is $1$, so we multiply $r$ by $s$: $#2$.", FR: "Le bit #1 vaut $1$, donc on multiplie $r$ par $s$ : $#2$."}
)

const (
	startLine = iota + 2
	_
	takeLine
	squareLine
	returnLine
)

// iterative writes a row for each bit, from the right.
type iterative struct {
	*run
	walk exponent.Walk
}

func (iterative) plan() text.T  { return iterativePlan }
func (iterative) cost() text.T  { return iterativeCost }
func (iterative) lastLine() int { return returnLine }
func (r iterative) steps() int  { return len(r.walk.Moves) }

// product returns r after a row. It keeps the key of the last row that changed it.
func (r iterative) product(row int) *f.Node {
	changed := row
	for changed > 0 && !r.walk.Multiplies(changed) {
		changed--
	}
	return r.value(row).Key("p", changed)
}

func (r iterative) explain(step int) (f.Prose, int) {
	at := r.walk.At(step)
	row, bit, before := at.Row, at.Row-1, r.Row(at.Row-1)
	switch {
	case at.Times && before.Exponent.Sign() == 0:
		return f.Say(firstTaken, bit, r.value(row)), takeLine
	case at.Times:
		product := f.New(`#1 × #2`, r.product(row-1), r.square(row))
		return f.Say(taken, bit, r.worked(product, before.Value, r.Row(row).Square, r.value(row))), takeLine
	}
	sentence, line := f.Say(firstSquare, r.square(1)), startLine
	if row > 1 {
		weight := f.New(`2^{#1}`, bit)
		if bit <= 10 {
			weight = f.Of(1 << bit)
		}
		squared := r.worked(f.New(`#1^2`, r.square(row-1)), before.Square, before.Square, r.square(row))
		sentence, line = f.Say(nextSquare, weight, squared), squareLine
	}
	if !r.walk.Multiplies(row) {
		sentence = sentence.Then(f.Say(skipped, bit))
	}
	return sentence, line
}

func (r iterative) draw(done int, moving bool, view scene.View) (*scene.Table, *scene.Picture, []scene.Count) {
	at, cursor := r.walk.At(done), r.walk.Cursor(done)
	if !moving {
		cursor = exponent.Cursor{}
	}
	t := &scene.Table{Ruled: true, Columns: []scene.Column{{}, {}, {Align: scene.Right}, {Align: scene.Right}}}
	t.Rows = append(t.Rows, scene.Heads(`i`, `\quotient{\bit}`, `\coefficient{s = a^{2^i}}`, `\remainder{r}`))
	first := view.First(at.Row, r.Steps())
	t.Gap(first)
	for row := first + 1; row <= at.Row; row++ {
		now, read := row == cursor.Row, row == cursor.Row-1
		square := r.square(row).FreshIf(now && !at.Times).LitIf(now && at.Times || read && !at.Times)
		product := r.product(row).LitIf(read && at.Times)
		switch {
		case r.walk.Multiplies(row):
			product = written(product.FreshIf(now), r.walk.Finished(row, at))
		case now && row > 1:
			product.Tag.From = product.Tag.Key
			fallthrough
		default:
			product = product.As(f.Muted)
		}
		t.Add(now, f.Of(row-1).As(f.Muted), f.Of(int(r.n.Bit(row-1))).As(f.Quotient), square, product)
	}
	for row := 1; row <= r.Steps() && view.First(r.Steps(), r.Steps()) == 0; row++ {
		chain.Widen(&t.Columns[2], r.square(row))
		chain.Widen(&t.Columns[3], r.value(row))
	}
	count := r.count(exponent.Multiplications(r.walk, r.Trace, at), exponent.Bound(r.n))
	return t, r.walk.Picture("a", at, moving, cursor), []scene.Count{count}
}
