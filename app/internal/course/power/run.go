package power

import (
	"math/big"

	"ardoise/app/internal/course/shared/exponent"
	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/modular"
	"ardoise/core/power"
)

var (
	wanted   = text.T{EN: "We want $#1$.", FR: "On veut calculer $#1$."}
	reducing = text.T{EN: "Every product will be reduced modulo $#1$.", FR: "Chaque produit sera réduit modulo $#1$."}
	inverted = text.T{
		EN: "The exponent is negative, so we raise the inverse to the power $#1$. Bézout's identity $#2 × #3 + #4 × #5 = 1$ gives that inverse: $#6$.",
		FR: "L'exposant est négatif : on élève l'inverse à la puissance $#1$. La relation de Bézout $#2 × #3 + #4 × #5 = 1$ donne cet inverse, $#6$.",
	}
	emptyProduct = text.T{
		EN: "An empty product is $1$, whatever the base, even $0$. So $#1$.",
		FR: "Un produit vide vaut $1$, quelle que soit la base, même $0$. Donc $#1$.",
	}
	oneProduct   = text.T{EN: "So $#1$, in #2 multiplication.", FR: "Ainsi $#1$, en #2 multiplication."}
	manyProducts = text.T{EN: "So $#1$, in #2 multiplications.", FR: "Ainsi $#1$, en #2 multiplications."}
)

// A method shows how a trace was made.
type method interface {
	// plan says in a sentence what the method will do.
	plan() text.T
	// cost says what time and memory it takes.
	cost() text.T
	steps() int
	// explain returns the sentence and the line of one of its steps, from 1.
	explain(step int) (f.Prose, int)
	// draw returns the table, the bits and the counts after done steps; moving if the last of them is the current one.
	draw(done int, moving bool, view scene.View) (*scene.Table, *scene.Picture, []scene.Count)
	lastLine() int
}

type run struct {
	// Trace is nil if the exponent is negative and the base has no inverse.
	*power.Trace[lesson.Value]
	how       power.Method
	method    method
	ring      lesson.Ring
	a, m      lesson.Value
	signed, n *big.Int // the exponent, and its absolute value
	reduction modular.Reduction[lesson.Value]
	inversion *modular.Inversion[lesson.Value]

	reducing, inverting, raising, ending lesson.Phase
}

var methods = map[string]power.Method{"recursive": power.Recursive, "iterative": power.Iterative, "naive": power.Naive}

func solve(p *lesson.Problem) (*lesson.Solution, error) {
	if err := check(p); err != nil {
		return nil, err
	}
	r := &run{ring: p.Ring, a: p.Value("a"), m: p.Value("m"), signed: p.Int("n"), n: new(big.Int).Abs(p.Int("n"))}
	r.how = methods[p.Method.Name]
	if r.reduction.Value = r.a; r.m == nil {
		r.Trace = power.Raise(r.ring.Euclidean, r.a, r.n, r.how)
	} else {
		r.reduction = modular.Reduce(r.ring.Euclidean, r.a, r.m)
		r.Trace, r.inversion = power.Modulo(r.ring.Euclidean, r.reduction.Value, r.signed, r.m, r.how)
	}
	switch r.how {
	case power.Recursive:
		r.method = recursive{r, exponent.NewWalk(r.n, r.how)}
	case power.Iterative:
		r.method = iterative{r, exponent.NewWalk(r.n, r.how)}
	case power.Naive:
		r.method = naive{r}
	}
	var script lesson.Script
	r.reducing, r.inverting = script.If(!r.ring.Equal(r.a, r.reduction.Value)), script.If(r.inversion != nil)
	results := []lesson.Result{{Name: "power", Label: f.New(`a^n`)}, {Name: "multiplications", Value: 0}}
	if r.m != nil {
		results[0].Label = f.New(`a^n \mod m`)
	}
	if r.Trace != nil {
		r.raising, r.ending = script.Add(r.method.steps()), script.Add(1)
		results[0].Value, results[1].Value = r.Power(), r.Multiplications()
	}
	return &lesson.Solution{Steps: script.Steps, Frame: r.frame, Results: results}, nil
}

func (r *run) frame(step int, view scene.View) scene.Frame {
	frame := scene.Frame{Work: r.heading(step)}
	frame.Sentence, frame.Line = r.sentence(step)
	if r.Trace == nil {
		return frame
	}
	table, bits, counts := r.method.draw(r.raising.Done(step), r.raising.Has(step), view)
	frame.Aside, frame.Counts = []scene.Block{bits, &scene.Note{Body: f.Say(r.method.cost())}}, counts
	if r.raising.Begun(step) {
		table.Digits, table.Terms = 14, 4
		frame.Work = append(frame.Work, table)
	}
	if r.ending.Has(step) {
		frame.Work = append(frame.Work, r.line(true, r.conclusion(r.value(r.Steps()).Boxed().FreshIf(r.n.Sign() == 0))))
		frame.Aside[1] = r.costs(view)
	}
	return frame
}

// heading returns the problem, and the base that is raised in the end.
func (r *run) heading(step int) []scene.Block {
	problem := r.asked()
	if r.reducing.Begun(step) {
		problem = f.New(`#1 ≡ #2^{#3}`, problem, r.reduced().FreshIf(r.reducing.Has(step)), r.signed)
	}
	if r.inverting.Begun(step) && r.Trace != nil {
		problem = f.New(`#1 ≡ #2^{#3}`, problem, r.base().FreshIf(r.inverting.Has(step)), r.exponent(r.n))
	}
	blocks := []scene.Block{r.line(false, problem)}
	if r.inverting.Has(step) && r.Trace == nil {
		_, line := residue.NoInverse(r.inversion, r.reduced(), r.modulus())
		blocks = append(blocks, line)
	}
	return blocks
}

func (r *run) sentence(step int) (f.Prose, int) {
	switch {
	case step == 0:
		return r.opening(), 0
	case r.reducing.Has(step):
		return residue.Reduced("a", r.reduction, r.modulus(), r.reduced()), prepareLine
	case r.Trace == nil:
		sentence, _ := residue.NoInverse(r.inversion, r.reduced(), r.modulus())
		return sentence, prepareLine
	case r.inverting.Has(step):
		return f.Say(inverted, r.exponent(r.n), r.reduced(), r.inversion.U, r.modulus(), r.inversion.V, r.base()), prepareLine
	case r.raising.Has(step):
		return r.method.explain(r.raising.Done(step))
	case r.n.Sign() == 0:
		return f.Say(emptyProduct, r.conclusion(r.value(0))), r.method.lastLine()
	}
	count := r.Multiplications()
	return f.Say(text.Plural(count, oneProduct, manyProducts), r.conclusion(r.value(r.Steps())), count), r.method.lastLine()
}

func (r *run) opening() f.Prose {
	sentence := f.Say(wanted, r.asked())
	if r.n.BitLen() > 1 {
		sentence = sentence.Then(f.Say(r.method.plan()))
	}
	if r.m == nil {
		return sentence
	}
	return residue.Noted(sentence.Then(f.Say(reducing, r.modulus())), r.ring, r.m)
}
