package bezout

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var (
	opening = text.T{
		EN: "We want the gcd $d$ of $#1$ and $#2$, with $u$ and $v$ such that $au + bv = d$.",
		FR: "On cherche le pgcd $d$ de $#1$ et $#2$, ainsi que $u$ et $v$ tels que $au + bv = d$.",
	}
	divide   = text.T{EN: "Divide $#1$ by $#3$: the quotient is $#2$ and the remainder $#4$.", FR: "On divise $#1$ par $#3$ : le quotient est $#2$ et le reste $#4$."}
	lastIsD  = text.T{EN: "So the gcd is $d = #1$, with $u = #2$ and $v = #3$.", FR: "Le pgcd est donc $d = #1$, avec $u = #2$ et $v = #3$."}
	notYetD  = text.T{EN: "It gives $#1$, with the coefficients $#2$ and $#3$.", FR: "On obtient $#1$, avec les coefficients $#2$ et $#3$."}
	putSigns = text.T{
		EN: "Restore the signs of $a$ and $b$. When one changes sign, so does its coefficient: $u = #1$ and $v = #2$.",
		FR: "On rend à $a$ et $b$ leur signe. Quand l'un change de signe, son coefficient aussi : $u = #1$ et $v = #2$.",
	}
	makeMonic = text.T{
		EN: "Multiply both sides by $#3$, so that the gcd $#4$ is monic: $u = #1$ and $v = #2$.",
		FR: "On multiplie les deux membres par $#3$ pour que le pgcd $#4$ soit unitaire : $u = #1$ et $v = #2$.",
	}
)

// A run is what the three methods share: the divisions, and all that follows the relation.
type run struct {
	*chain.Chain
	// rₙ = x·r₀ + y·r₁ is the relation as the method finds it, and d = au + bv its final form.
	x, y, d, u, v lesson.Value
	// c is nil if no equation is asked for.
	c lesson.Value
	solutions
	lastLine int

	script                    lesson.Script
	signs, reading, adjusting lesson.Phase
}

// conclude adds the steps that follow a method's own.
func (r *run) conclude() {
	if r.bothZero() {
		r.x, r.y = r.u, r.v
	}
	r.reading, r.adjusting = r.script.Add(1), r.script.If(r.adjusted())
	r.findSolutions()
}

func (r *run) bothZero() bool { return r.Ring.IsZero(r.d) }

// adjusted reports whether the relation found still needs its signs, or a monic gcd.
func (r *run) adjusted() bool { return r.SignsDropped() || r.NeedsScaling() }

func (r *run) results() []lesson.Result {
	results := []lesson.Result{
		{Name: "gcd", Label: f.New(`d`), Value: r.d},
		{Name: "u", Label: f.New(`u`), Value: r.u},
		{Name: "v", Label: f.New(`v`), Value: r.v},
	}
	if r.c == nil {
		return results
	}
	x, y := lesson.Result{Name: "x", Value: r.particular[0]}, lesson.Result{Name: "y", Value: r.particular[1]}
	if r.solvable() {
		x.Label, y.Label = f.New(`x`), f.New(`y`)
	}
	return append(results, x, y)
}

func coefficient(x any) *f.Node { return f.Of(x).As(f.Coefficient) }

func (r *run) inputs() (a, b *f.Node) { return f.Of(r.A).As(f.Dividend), f.Of(r.B).As(f.Divisor) }

// huge reports whether a or b is too long for its multiples to be worth writing out again.
func (r *run) huge() bool {
	const bits, coefficients = 40, 7
	size := max(r.Ring.Size(r.A), r.Ring.Size(r.B))
	return size > bits || r.Ring.Polynomial && size > coefficients
}

// named reports whether formulas beside the work give names in place of values.
func (r *run) named() bool { return r.Ring.Polynomial || r.huge() }

// remainder returns rₖ, or its name if it is long.
func (r *run) remainder(k int, role f.Role) *f.Node {
	if r.named() {
		return f.New(`r_{#1}`, k).As(role)
	}
	return chain.R(r.Trace, k, role)
}

// answer returns d, u and v.
func (r *run) answer() (d, u, v *f.Node) {
	return f.Of(r.d).As(f.Remainder).Key("d", 0), coefficient(r.u).Key("u", 0), coefficient(r.v).Key("v", 0)
}

// found returns rₙ and its coefficients, which are the answer unless that is adjusted.
func (r *run) found() (last, x, y *f.Node) {
	if !r.adjusted() {
		return r.answer()
	}
	n := r.Divisions()
	return chain.R(r.Trace, n, f.Remainder), coefficient(r.x).Key("x", n), coefficient(r.y).Key("y", n)
}

// back returns uₖ and vₖ, with rₙ = uₖrₖ + vₖrₖ₊₁.
func (r *run) back(k int) (u, v *f.Node) {
	if k == 0 && !r.bothZero() {
		_, u, v = r.found()
		return u, v
	}
	x, y := r.Back(k)
	if k == 0 {
		return coefficient(x), coefficient(y)
	}
	return coefficient(x).Key("u", k), coefficient(y).Key("v", k)
}

func (r *run) division(i int) f.Prose {
	a, q, b, rest := chain.Terms(r.Trace, i)
	return f.Say(divide, a, q, b, rest)
}

// sentence explains the steps that are not a method's own. The method says
// what its plan is, and where its relation is read.
func (r *run) sentence(step int, plan, source text.T) (f.Prose, int) {
	d, u, v := r.answer()
	switch {
	case step == 0:
		a, b := r.inputs()
		return f.Say(opening, a, b).Then(f.Say(plan)), 0
	case r.signs.Has(step):
		return chain.SignsSentence(r.Remainder(0), r.Remainder(1)), 1
	case r.reading.Has(step) && r.bothZero():
		return f.Say(chain.BothZero), r.lastLine - 1
	case r.reading.Has(step) && r.adjusted():
		last, x, y := r.found()
		return f.Say(source).Then(f.Say(notYetD, last, x, y)), r.lastLine - 1
	case r.reading.Has(step):
		return f.Say(source).Then(f.Say(lastIsD, d, u, v)), r.lastLine - 1
	case r.adjusting.Has(step) && r.Ring.Polynomial:
		return f.Say(makeMonic, u, v, r.Unit(), d), r.lastLine - 1
	case r.adjusting.Has(step):
		return f.Say(putSigns, u, v), r.lastLine - 1
	case r.bounding.Has(step):
		return r.boundSentence(), r.lastLine - 1
	}
	return r.solutionSentence(step), r.lastLine
}

// operands returns a and b as the relation writes them.
func (r *run) operands() (a, b *f.Node) {
	if r.named() {
		return f.New(`\dividend{a}`), f.New(`\divisor{b}`)
	}
	return r.inputs()
}

const combination = `#1 = #2 × #3 + #4 × #5`

// relation returns the lines that state the relation.
func (r *run) relation(step int) []scene.Block {
	var lines []scene.Block
	write := func(phase lesson.Phase, final bool, d, u, a, v, b *f.Node) {
		if !phase.Begun(step) {
			return
		}
		if final {
			d, u, v = d.Boxed(), u.Boxed(), v.Boxed()
		}
		current := phase.Has(step)
		lines = append(lines, scene.Line(combination, d.FreshIf(current), u.FreshIf(current), a, v.FreshIf(current), b))
	}
	last, x, y := r.found()
	a, b := r.Start(true)
	if r.named() {
		a, b = f.New(`\dividend{r_0}`), f.New(`\divisor{r_1}`)
	}
	if r.named() && !r.SignsDropped() {
		a, b = r.operands()
	}
	write(r.reading, !r.adjusted(), last, x, a, y, b)
	d, u, v := r.answer()
	a, b = r.operands()
	write(r.adjusting, true, d, u, a, v, b)
	if len(lines) > 0 {
		lines[len(lines)-1].(*scene.Note).Current = true
	}
	return lines
}
