package power

import (
	"math/big"
	"math/bits"

	"ardoise/app/internal/course/shared/exponent"
	"ardoise/app/internal/course/shared/residue"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/core/power"
)

// count returns the multiplications that a fast method has made up to a move, beside their bound.
func (r *run) count(at exponent.Move) scene.Count {
	count := scene.Count{Label: residue.Multiplications, Value: exponent.Multiplications(r.walk, r.Trace, at)}
	if r.n.Sign() > 0 {
		count.Against = f.Say(fastBound, exponent.Bound(r.n))
	}
	return count
}

// costs compares the three methods on this exponent, by the theorem's formulas.
func (r *run) costs() *scene.Table {
	ones := 0
	for _, word := range r.n.Bits() {
		ones += bits.OnesCount(uint(word))
	}
	fast, slow := max(0, r.n.BitLen()+ones-2), new(big.Int)
	if r.n.Sign() > 0 {
		slow.Sub(r.n, big.NewInt(1))
	}
	cost := func(value any, order string) *f.Node { return f.New(`#1 \quad \muted{O(`+order+`)}`, value) }
	t := &scene.Table{Ruled: true, Columns: []scene.Column{{Align: scene.Left}, {Align: scene.Right}, {Align: scene.Right}}}
	t.Title, t.Rows = f.Say(costsTitle), []scene.Row{scene.Heads(nil, f.Say(productsHead), f.Say(valuesHead))}
	t.Add(r.method == power.Recursive, f.Say(recursiveName), cost(fast, `\log n`), cost(max(1, r.n.BitLen()), `\log n`))
	t.Add(r.method == power.Iterative, f.Say(iterativeName), cost(fast, `\log n`), cost(2, `1`))
	t.Add(r.method == power.Naive, f.Say(naiveName), cost(slow, `n`), cost(1, `1`))
	return t
}
