package power

import (
	"math/big"
	"math/bits"

	"ardoise/app/internal/course/shared/residue"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/power"
)

var (
	recursiveCost = text.T{
		EN: "*Time:* one or two products for each bit. *Memory:* one call for each bit.",
		FR: "*Temps :* un ou deux produits par bit. *Mémoire :* un appel par bit.",
	}
	iterativeCost = text.T{
		EN: "*Time:* one or two products for each bit. *Memory:* only $r$ and $s$.",
		FR: "*Temps :* un ou deux produits par bit. *Mémoire :* seulement $r$ et $s$.",
	}
	naiveCost = text.T{
		EN: "*Time:* twice as long for each extra bit. *Memory:* only $r$.",
		FR: "*Temps :* il double à chaque bit de plus. *Mémoire :* seulement $r$.",
	}

	timeHead     = text.T{EN: "Time (products)", FR: "Temps (produits)"}
	memoryHead   = text.T{EN: "Memory (values)", FR: "Mémoire (valeurs)"}
	productsHead = text.T{EN: "Products", FR: "Produits"}
	valuesHead   = text.T{EN: "Values kept", FR: "Valeurs gardées"}
	fastBound    = text.T{EN: "(at most $2⌊\\log_2 n⌋ = #1$)", FR: "(au plus $2⌊\\log_2 n⌋ = #1$)"}
)

// count returns a fast method's multiplications, beside their bound.
func (r *run) count(made, bound int) scene.Count {
	count := scene.Count{Label: residue.Multiplications, Value: made}
	if r.n.Sign() > 0 {
		count.Against = f.Say(fastBound, bound)
	}
	return count
}

// costs compares the three methods on this exponent, by the theorem's formulas.
func (r *run) costs(view scene.View) *scene.Table {
	ones := 0
	for _, word := range r.n.Bits() {
		ones += bits.OnesCount(uint(word))
	}
	fast, slow := max(0, r.n.BitLen()+ones-2), new(big.Int)
	if r.n.Sign() > 0 {
		slow.Sub(r.n, big.NewInt(1))
	}
	cost := func(value any, order string) *f.Node { return f.New(`#1 \quad \muted{O(`+order+`)}`, value) }
	t := &scene.Table{Ruled: true, Small: true, Digits: 9, Columns: []scene.Column{{Align: scene.Left}, {Align: scene.Right}, {Align: scene.Right}}}
	heads := scene.Heads(nil, f.Say(timeHead), f.Say(memoryHead))
	if view.Narrow {
		heads = scene.Heads(nil, f.Say(productsHead), f.Say(valuesHead))
	}
	t.Rows = append(t.Rows, heads)
	t.Add(r.how == power.Recursive, f.Say(recursiveName), cost(fast, `\log n`), cost(max(1, r.n.BitLen()), `\log n`))
	t.Add(r.how == power.Iterative, f.Say(iterativeName), cost(fast, `\log n`), cost(2, `1`))
	t.Add(r.how == power.Naive, f.Say(naiveName), cost(slow, `n`), cost(1, `1`))
	return t
}
