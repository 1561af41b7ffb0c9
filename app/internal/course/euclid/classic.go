package euclid

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

var (
	opening = text.T{
		EN: "We want the gcd of $#1$ and $#2$. Each division will replace this pair by a smaller one with the same common divisors.",
		FR: "On cherche le pgcd de $#1$ et $#2$. Chaque division va remplacer ce couple par un plus petit, qui a les mêmes diviseurs communs.",
	}
	divide = text.T{
		EN: "Divide $#1$ by $#3$: the quotient is $#2$ and the remainder $#4$. So $\\gcd(#1, #3) = \\gcd(#3, #4)$.",
		FR: "On divise $#1$ par $#3$ : le quotient est $#2$ et le reste $#4$. Donc $\\gcd(#1, #3) = \\gcd(#3, #4)$.",
	}
	dividePolynomials = text.T{
		EN: "Divide $#1$ by $#3$: the quotient is $#2$ and the remainder $#4$, of lower degree. The gcd does not change.",
		FR: "On divise $#1$ par $#3$ : le quotient est $#2$ et le reste $#4$, de degré plus petit. Le pgcd ne change pas.",
	}
	onlySwaps = text.T{
		EN: "Divide $#1$ by $#3$: the quotient is $#2$ and all of $#1$ is left, so this division only swaps the two.",
		FR: "On divise $#1$ par $#3$ : le quotient est $#2$ et il reste $#1$. Cette division ne fait que les échanger.",
	}
	divideExactly = text.T{
		EN: "Divide $#1$ by $#3$: the quotient is $#2$ and the remainder is $#4$, so the divisions stop.",
		FR: "On divise $#1$ par $#3$ : le quotient est $#2$ et le reste vaut $#4$ ; les divisions s'arrêtent.",
	}
	lastIsGCD = text.T{
		EN: "The last non-zero remainder, $#1$, divides every remainder before it. It is the gcd.",
		FR: "Le dernier reste non nul, $#1$, divise tous les restes précédents : c'est le pgcd.",
	}
	lastToScale = text.T{
		EN: "The last non-zero remainder is $#1$. It is the gcd up to a unit.",
		FR: "Le dernier reste non nul est $#1$ : c'est le pgcd, à un inversible près.",
	}
	nothingToDivide = text.T{
		EN: "Everything divides $0$, so no division is needed: the common divisors are those of $#1$.",
		FR: "Tout élément divise $0$ : il n'y a aucune division à faire, les diviseurs communs sont ceux de $#1$.",
	}
	makeMonic = text.T{
		EN: "Multiply it by $#1$, the inverse of its leading coefficient, to make it monic: the gcd is $#2$.",
		FR: "On le multiplie par $#1$, l'inverse de son coefficient dominant, pour le rendre unitaire : le pgcd est $#2$.",
	}
	makePositive = text.T{
		EN: "By convention the gcd is positive: it is $#2$.",
		FR: "On prend le pgcd positif : c'est $#2$.",
	}
)

// divisions is a solution by the classic or the centred method, in any ring.
type divisions[E any] struct {
	trace interface {
		chain.Divisions[E]
		SignsDropped() bool
		Last() E
		Unit() E
		GCD() E
	}
	ring  lesson.Ring
	a, b  lesson.Value
	lines chain.Lines[E]

	// These differ by method. They take the number of divisions made.
	explain func(i int) text.T
	picture func(i int, making, finished bool) *scene.Picture
	counts  func(i int) []scene.Count

	signs, dividing, last, scaling lesson.Phase
}

func solveClassic(p *lesson.Problem) (*lesson.Solution, error) {
	c, err := chain.Solve(p)
	if err != nil {
		return nil, err
	}
	d := divisions[lesson.Value]{trace: c.Trace, ring: p.Ring, a: c.A, b: c.B}
	d.counts = func(i int) []scene.Count { return c.Counts(i, ring.Count{}) }
	d.explain = func(i int) text.T {
		switch {
		case p.Ring.IsZero(c.Quotient(i)):
			return onlySwaps
		case p.Ring.Polynomial:
			return dividePolynomials
		}
		return divide
	}
	d.picture = tiling{c}.picture
	if p.Ring.Polynomial {
		d.picture, d.lines.Wraps = staircase{c}.picture, scene.View.Cramped
	}
	return d.solution(), nil
}

func (d *divisions[E]) solution() *lesson.Solution {
	d.lines.Trace = d.trace
	var script lesson.Script
	d.signs, d.dividing = script.If(d.trace.SignsDropped()), script.Add(d.trace.Divisions())
	d.last, d.scaling = script.Add(1), script.If(!d.ring.IsOne(d.trace.Unit()))
	return &lesson.Solution{Steps: script.Steps, Frame: d.frame, Results: []lesson.Result{
		{Name: "gcd", Label: f.New(`\gcd(a, b)`), Value: d.trace.GCD()},
		{Name: "divisions", Value: d.trace.Divisions()},
	}}
}

func (d *divisions[E]) frame(step int, view scene.View) scene.Frame {
	i, making := d.dividing.Done(step), d.dividing.Has(step)
	frame := scene.Frame{Counts: d.counts(i)}
	frame.Sentence, frame.Line = d.sentence(step)
	start := [2]*f.Node{chain.R(d.trace, 0, f.Dividend), chain.R(d.trace, 1, f.Divisor)}
	frame.Work = []scene.Block{heading(d.a, d.b, start, d.signs, step), d.lines.Table(i, making, view)}
	if d.last.Begun(step) {
		frame.Work = append(frame.Work, d.conclusion(step))
	}
	if picture := d.picture(i, making, d.last.Begun(step)); picture != nil {
		frame.Aside = []scene.Block{picture}
	}
	return frame
}

// heading states the problem, and once the signs are dropped, the pair that it starts from.
func heading(a, b lesson.Value, start [2]*f.Node, signs lesson.Phase, step int) *scene.Note {
	switch {
	case signs.Begun(step):
		line := scene.Line(`\gcd(#1, #2) = \gcd(#3, #4)`, a, b, start[0].FreshIf(signs.Has(step)), start[1].FreshIf(signs.Has(step)))
		line.Current = signs.Has(step)
		return line
	case algebra.IsNegative(a) || algebra.IsNegative(b):
		return scene.Line(`\gcd(#1, #2)`, a, b)
	}
	return scene.Line(`\gcd(#1, #2)`, start[0], start[1])
}

func (d *divisions[E]) conclusion(step int) *scene.Note {
	n, gcd := d.trace.Divisions(), f.Of(d.trace.GCD()).As(f.Remainder).Key("d", 0).Boxed()
	last := chain.R(d.trace, n, f.Remainder)
	var line *scene.Note
	switch {
	case d.ring.IsOne(d.trace.Unit()):
		line = scene.Line(`\gcd(a, b) = #1`, gcd.From("r", n).Fresh())
	case !d.scaling.Begun(step):
		line = scene.Line(`r_{#1} = #2`, n, last.From("r", n).Fresh())
	case d.ring.Polynomial:
		line = scene.Line(`\gcd(a, b) = #1 × #2 = #3`, d.trace.Unit(), last, gcd.Fresh())
	default:
		line = scene.Line(`\gcd(a, b) = |#1| = #2`, last, gcd.Fresh())
	}
	line.Current = true
	return line
}

func (d *divisions[E]) sentence(step int) (f.Prose, int) {
	n := d.trace.Divisions()
	last := chain.R(d.trace, n, f.Remainder)
	switch {
	case step == 0:
		return f.Say(opening, f.Of(d.a).As(f.Dividend), f.Of(d.b).As(f.Divisor)), 0
	case d.signs.Has(step):
		return chain.SignsSentence(d.trace.Remainder(0), d.trace.Remainder(1)), signsLine
	case d.dividing.Has(step):
		i, template := d.dividing.Done(step), divideExactly
		if i < n {
			template = d.explain(i)
		}
		a, q, b, r := chain.Terms(d.trace, i)
		return f.Say(template, a, q, b, r), divideLine
	case d.scaling.Has(step):
		if !d.ring.Polynomial {
			return f.Say(makePositive, d.trace.Unit(), d.trace.GCD()), returnLine
		}
		return f.Say(makeMonic, d.trace.Unit(), d.trace.GCD()), returnLine
	case d.ring.IsZero(d.trace.Last()):
		return f.Say(chain.BothZero), returnLine
	case n == 0:
		return f.Say(nothingToDivide, last), returnLine
	case !d.ring.IsOne(d.trace.Unit()):
		return f.Say(lastToScale, last), returnLine
	}
	return f.Say(lastIsGCD, last), returnLine
}
