package bezout

import (
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var (
	allPairsTitle = text.T{EN: "All solutions of $au + bv = d$, for $k ∈ #1$", FR: "Toutes les solutions de $au + bv = d$, pour $k ∈ #1$"}
	equationTitle = text.T{EN: "The equation $ax + by = #1$", FR: "L'équation $ax + by = #1$"}
	familyTitle   = text.T{EN: "All its solutions, for $k ∈ #1$", FR: "Toutes ses solutions, pour $k ∈ #1$"}
	noSolution    = text.T{EN: "$#1$: *no solution*", FR: "$#1$ : *pas de solution*"}

	allPairs = text.T{
		EN: "Adding $b/d = #1$ to $u$ and subtracting $a/d = #2$ from $v$ does not change $au + bv$. Multiples of this shift give all the solutions.",
		FR: "Ajouter $b/d = #1$ à $u$ et retrancher $a/d = #2$ à $v$ ne change pas $au + bv$. Les multiples de ce décalage donnent toutes les solutions.",
	}
	divides = text.T{
		EN: "Now for $ax + by = #1$. The gcd $#2$ divides $c$, with quotient $#3$, so there are solutions.",
		FR: "Passons à $ax + by = #1$. Le pgcd $#2$ divise $c$, avec pour quotient $#3$ : il y a des solutions.",
	}
	doesNotDivide = text.T{
		EN: "The gcd $#2$ divides every $ax + by$, but it does not divide $#1$: the equation $ax + by = c$ has *no solution*.",
		FR: "Le pgcd $#2$ divise tous les $ax + by$, mais ne divise pas $#1$ : l'équation $ax + by = c$ n'a *pas de solution*.",
	}
	scaleUp = text.T{
		EN: "Multiply Bézout's identity by $#1$: one solution is $x = #2$, $y = #3$.",
		FR: "On multiplie la relation de Bézout par $#1$ : une solution particulière est $x = #2$, $y = #3$.",
	}
	family = text.T{
		EN: "Two solutions differ by a solution of $ax + by = 0$, that is, by a multiple of $(b/d, -a/d)$.",
		FR: "Deux solutions diffèrent d'une solution de $ax + by = 0$, c'est-à-dire d'un multiple de $(b/d, -a/d)$.",
	}
	oneIsFree = text.T{
		EN: "Since $#1 = 0$, the equation $#2$ determines $#3$, and $#4$ can take any value $k$.",
		FR: "Comme $#1 = 0$, l'équation $#2$ détermine $#3$, et $#4$ peut prendre n'importe quelle valeur $k$.",
	}
	anyPair = text.T{
		EN: "With $a = b = c = 0$, every pair solves $ax + by = c$: for instance $x = y = 0$.",
		FR: "Comme $a = b = c = 0$, tout couple est solution de $ax + by = c$, par exemple $x = y = 0$.",
	}
)

// solutions is what follows from d = au + bv.
type solutions struct {
	aOverD, bOverD lesson.Value
	// c = factor·d + excess. The particular solution is nil unless the excess is 0.
	factor, excess lesson.Value
	particular     [2]lesson.Value

	bounding, listing, testing, scaling, spreading lesson.Phase
}

func (r *run) findSolutions() {
	regular := !r.bothZero()
	if regular {
		r.aOverD, _ = r.Ring.DivMod(r.A, r.d)
		r.bOverD, _ = r.Ring.DivMod(r.B, r.d)
	}
	r.bounding, r.listing = r.script.If(r.hasBounds()), r.script.If(regular)
	if r.c == nil {
		return
	}
	if r.factor, r.excess = r.Ring.Zero(), r.c; regular {
		r.factor, r.excess = r.Ring.DivMod(r.c, r.d)
	}
	if r.solvable() {
		r.particular = [2]lesson.Value{r.Ring.Mul(r.factor, r.u), r.Ring.Mul(r.factor, r.v)}
	}
	r.testing = r.script.If(regular || !r.solvable())
	r.scaling, r.spreading = r.script.If(r.solvable()), r.script.If(regular && r.solvable())
}

func (r *run) solvable() bool { return r.Ring.IsZero(r.excess) }

// cofactors returns a/d and b/d.
func (r *run) cofactors() (a, b *f.Node) {
	return f.Of(r.aOverD).As(f.Dividend).Key("a", 1), f.Of(r.bOverD).As(f.Divisor).Key("b", 1)
}

func (r *run) multiplier() *f.Node { return f.Of(r.factor).As(f.Quotient).Key("c", 1) }

func (r *run) solution() (x, y *f.Node) {
	return coefficient(r.particular[0]).Key("solution", 0), coefficient(r.particular[1]).Key("solution", 1)
}

func (r *run) solutionSentence(step int) f.Prose {
	d, _, _ := r.answer()
	switch {
	case (r.listing.Has(step) || r.spreading.Has(step)) && (r.Ring.IsZero(r.A) || r.Ring.IsZero(r.B)):
		return r.freeSentence(step)
	case r.listing.Has(step):
		a, b := r.cofactors()
		return f.Say(allPairs, b, a)
	case !r.solvable():
		return f.Say(doesNotDivide, r.c, d)
	case r.testing.Has(step):
		return f.Say(divides, r.c, d, r.multiplier())
	case r.bothZero():
		return f.Say(anyPair)
	case r.scaling.Has(step):
		x, y := r.solution()
		return f.Say(scaleUp, r.multiplier(), x, y)
	}
	return f.Say(family)
}

// freeSentence says which unknown is free when one of a and b is zero.
func (r *run) freeSentence(step int) f.Prose {
	equation, unknowns := `au + bv = d`, "uv"
	if r.spreading.Has(step) {
		equation, unknowns = `ax + by = c`, "xy"
	}
	zero, free, fixed := "b", unknowns[1:], unknowns[:1]
	if r.Ring.IsZero(r.A) {
		zero, free, fixed = "a", fixed, free
	}
	return f.Say(oneIsFree, f.New(zero), f.New(equation), f.New(fixed), f.New(free))
}

// consequences returns the notes that follow the relation.
func (r *run) consequences(step int) []scene.Block {
	var notes []scene.Block
	write := func(phase lesson.Phase, title, body f.Prose) {
		notes = append(notes, &scene.Note{Title: title, Body: body, Large: true, Current: phase.Has(step)})
	}
	if r.bounding.Begun(step) {
		notes = append(notes, r.bounds(r.bounding.Has(step)))
	}
	if r.listing.Begun(step) {
		_, u, v := r.answer()
		if r.huge() {
			u, v = f.New(`\coefficient{u}`), f.New(`\coefficient{v}`)
		}
		write(r.listing, f.Say(allPairsTitle, r.Ring.Formula()), r.family(u, v, r.listing.Has(step)))
	}
	if r.testing.Begun(step) {
		write(r.testing, f.Say(equationTitle, r.c), r.test(r.testing.Has(step)))
	}
	if fresh := r.scaling.Has(step); r.scaling.Begun(step) {
		x, y := r.solution()
		write(r.scaling, f.Prose{}, f.Math(`x = #1\,, \quad y = #2`, x.Boxed().FreshIf(fresh), y.Boxed().FreshIf(fresh)))
	}
	if r.spreading.Begun(step) {
		x, y := r.solution()
		if r.huge() {
			x, y = f.New(`\coefficient{x}`), f.New(`\coefficient{y}`)
		}
		write(r.spreading, f.Say(familyTitle, r.Ring.Formula()), r.family(x, y, false))
	}
	return notes
}

// family returns (x + kb/d, y − ka/d), or k for the unknown that a zero leaves free.
// Its brackets are not a fence, so that a long pair wraps.
func (r *run) family(x, y *f.Node, fresh bool) f.Prose {
	a, b := r.cofactors()
	bracket := func(symbol string) *f.Node { return &f.Node{Kind: f.Literal, Text: symbol} }
	var pair *f.Node
	switch {
	case r.Ring.IsZero(r.B):
		pair = f.New(`#1, \, #2`, x, f.New("k").FreshIf(fresh))
	case r.Ring.IsZero(r.A):
		pair = f.New(`#1, \, #2`, f.New("k").FreshIf(fresh), y)
	case !r.huge():
		pair = f.New(`#1 + #2 k, \, #3 - #4 k`, x, b.FreshIf(fresh), y, a.FreshIf(fresh))
	default:
		pair = f.New(`#1 + k \divisor{b} / d, \, #2 - k \dividend{a} / d`, x, y)
	}
	return f.Math(`#1`, f.Join("", bracket("("), pair, bracket(")")))
}

// test returns the division of c by d.
func (r *run) test(fresh bool) f.Prose {
	d, _, _ := r.answer()
	switch {
	case r.solvable():
		return f.Math(`#1 = #2 × #3`, r.c, r.multiplier().FreshIf(fresh), d)
	case r.bothZero():
		return f.Say(noSolution, f.New(`#1 ≠ 0`, r.c))
	}
	return f.Say(noSolution, f.New(`#1 = #2 × #3 + #4`, r.c, r.multiplier().FreshIf(fresh), d, f.Of(r.excess).Key("c", 2).FreshIf(fresh)))
}
