package power

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/course/shared/exponent"
	"ardoise/app/internal/course/shared/residue"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var (
	naivePlan   = text.T{EN: "We multiply by $a$, one factor at a time.", FR: "On multiplie par $a$, un facteur à la fois."}
	firstFactor = text.T{EN: "The first factor costs nothing: $a^1 = #1$.", FR: "Le premier facteur ne coûte rien : $a^1 = #1$."}
	nextFactor  = text.T{EN: "One more factor gives $a^{#1}$: $#2$.", FR: "Un facteur de plus donne $a^{#1}$ : $#2$."}
	naiveCount  = text.T{EN: "($n - 1 = #1$ in all)", FR: "($n - 1 = #1$ en tout)"}
)

const (
	factorLine = iota + 4
	naiveReturnLine
)

// naive writes a line for each factor.
type naive struct{ *run }

func (naive) plan() text.T  { return naivePlan }
func (naive) cost() text.T  { return naiveCost }
func (naive) lastLine() int { return naiveReturnLine }
func (r naive) steps() int  { return r.Steps() }

func (r naive) explain(k int) (f.Prose, int) {
	if k == 1 {
		return f.Say(firstFactor, r.value(1)), factorLine
	}
	product := f.New(`#1 × #2`, r.base(), r.value(k-1))
	return f.Say(nextFactor, k, r.worked(product, r.Base(), r.Row(k-1).Value, r.value(k))), factorLine
}

func (r naive) draw(done int, moving bool, view scene.View) (*scene.Table, *scene.Picture, []scene.Count) {
	t := &scene.Table{Columns: []scene.Column{{Align: scene.Left, Widest: f.New(`a^{#1}`, r.n)}, {Align: scene.Left}, {Align: scene.Left}}}
	first := view.First(done, r.Steps())
	t.Gap(first)
	for k := first + 1; k <= done; k++ {
		now := moving && k == done
		name, value := f.New(`a^{#1}`, r.exponent(r.Row(k).Exponent)), r.value(k).FreshIf(now)
		if k == 1 {
			t.Add(now, name, f.New(`{} = #1`, value), nil)
			continue
		}
		previous := r.value(k - 1)
		if now {
			previous = previous.From("p", k-1)
		}
		t.Add(now, name, r.product(previous), f.New(`{}`+r.equals()+`#1`, value))
	}
	for k := 1; k < r.Steps() && view.First(r.Steps(), r.Steps()) == 0; k++ {
		chain.Widen(&t.Columns[1], r.product(r.value(k)))
	}
	count := scene.Count{Label: residue.Multiplications, Value: r.Row(done).Multiplications}
	if r.Steps() > 0 {
		count.Against = f.Say(naiveCount, r.Steps()-1)
	}
	return t, exponent.Counter(r.n, done, moving), []scene.Count{count}
}

func (r naive) product(previous *f.Node) *f.Node {
	return f.New(`{}`+r.equals()+`#1 × #2`, r.base(), previous)
}
