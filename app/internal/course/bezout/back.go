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
	divisionsLine = iota + 1
	isolateLine
	_
	substituteLine
	regroupLine
)

var backCode = []text.T{
	{EN: `$r_{k-1} = \quotient{q_k} r_k + \remainder{r_{k+1}}$, until $r_{n+1} = 0$`, FR: `$r_{k-1} = \quotient{q_k} r_k + \remainder{r_{k+1}}$, jusqu'à $r_{n+1} = 0$`},
	text.Same(`$\remainder{r_n} = r_{n-2} - \quotient{q_{n-1}} r_{n-1}$`),
	{EN: `*for* $k$ *from* $n - 2$ *down to* $1$`, FR: `*pour* $k$ *de* $n - 2$ *à* $1$`},
	{EN: `  replace $r_{k+1}$ by $r_{k-1} - \quotient{q_k} r_k$`, FR: `  remplacer $r_{k+1}$ par $r_{k-1} - \quotient{q_k} r_k$`},
	{EN: `  regroup as $\coefficient{u} r_{k-1} + \coefficient{v} r_k$`, FR: `  regrouper en $\coefficient{u} r_{k-1} + \coefficient{v} r_k$`},
	{EN: `*return* $(r_n, u, v)$`, FR: `*renvoyer* $(r_n, u, v)$`},
	equationCode,
}

var (
	divisionsTitle = text.T{EN: "The divisions", FR: "Les divisions"}
	backPlan       = text.T{EN: "We run Euclid's algorithm, then work back through its divisions.", FR: "On déroule l'algorithme d'Euclide, puis on le remonte."}
	backSource     = text.T{EN: "Only the two starting values are left.", FR: "Il ne reste que les deux éléments de départ."}
	nothingToClimb = text.T{EN: "One of the two divides the other: there is nothing to substitute.", FR: "L'un des deux divise l'autre : il n'y a rien à remonter."}
	divisionsEnd   = text.T{EN: "The divisions stop here.", FR: "Les divisions s'arrêtent là."}
	isolate        = text.T{
		EN: "Start from the division that leaves the last non-zero remainder, and isolate it: $#1 = #2 - #3 × #4$.",
		FR: "On part de la division qui donne le dernier reste non nul, et on isole ce reste : $#1 = #2 - #3 × #4$.",
	}
	substitute = text.T{
		EN: "The previous division gives $#1 = #2 - #3 × #4$. Substitute this for $#1$, without multiplying out.",
		FR: "La division précédente donne $#1 = #2 - #3 × #4$. On remplace $#1$ par cette expression, sans effectuer les produits.",
	}
	regroup = text.T{
		EN: "Regroup: $#1$ has the coefficient $#2$, and that of $#3$ becomes $#4 - #5 × #2 = #6$.",
		FR: "On regroupe : $#1$ a pour coefficient $#2$, et celui de $#3$ devient $#4 - #5 × #2 = #6$.",
	}
)

// back is back-substitution. Line 1 isolates rₙ; each division above takes two more lines.
type back struct {
	*run
	lines              chain.Lines[lesson.Value]
	dividing, climbing lesson.Phase
}

func newBack(r *run) *back {
	n := r.Divisions()
	b := &back{run: r, dividing: r.script.Add(n), climbing: r.script.Add(max(0, 2*n-3))}
	b.lines.Trace = r.Trace
	b.lines.Wraps = func(view scene.View) bool { return view.Narrow && r.Ring.Polynomial }
	r.x, r.y = r.Back(0)
	r.d, r.u, r.v = r.BackBezout()
	r.conclude()
	return b
}

// used returns the division that a line of the climb uses.
func (b *back) used(line int) int { return b.Divisions() - 1 - line/2 }

func (b *back) frame(step int, view scene.View) scene.Frame {
	k, lines := b.dividing.Done(step), b.climbing.Done(step)
	reached := b.Divisions()
	if lines > 0 {
		reached = b.used(lines) - lines%2
	}
	frame := scene.Frame{Counts: b.Counts(k, b.BackOps(reached))}
	frame.Sentence, frame.Line = b.explain(step)
	climb := append([]scene.Block{b.climb(step, view)}, b.relation(step)...)
	goal, divisions := []scene.Block{b.goal(step)}, []scene.Block{b.divisions(step, view)}
	if b.named() { // the divisions take the whole width
		frame.Work = slices.Concat(goal, divisions, climb, b.consequences(step))
	} else {
		frame.Work, frame.Aside = append(goal, climb...), append(divisions, b.consequences(step)...)
	}
	return frame
}

func (b *back) explain(step int) (f.Prose, int) {
	line := b.climbing.Done(step)
	switch k := b.dividing.Done(step); {
	case b.dividing.Has(step) && k == b.Divisions():
		return b.division(k).Then(f.Say(divisionsEnd)), divisionsLine
	case b.dividing.Has(step):
		return b.division(k), divisionsLine
	case !b.climbing.Has(step) && b.Divisions() < 2:
		return b.sentence(step, backPlan, nothingToClimb)
	case !b.climbing.Has(step):
		return b.sentence(step, backPlan, backSource)
	}
	k := b.used(line)
	dividend, q, divisor, rest := chain.Terms(b.Trace, k)
	switch {
	case line == 1:
		return f.Say(isolate, rest, dividend, q, divisor), isolateLine
	case line%2 == 0:
		return f.Say(substitute, rest, dividend, q, divisor), substituteLine
	}
	u, v := b.back(k)
	_, next := b.back(k - 1)
	return f.Say(regroup, dividend, v, divisor, u, q, next), regroupLine
}

// divisions returns Euclid's divisions. Of a long chain, the climb sees only the one that it uses.
func (b *back) divisions(step int, view scene.View) *scene.Table {
	written, used := b.dividing.Done(step), b.used(b.climbing.Done(step))
	if n := b.Divisions(); b.climbing.Begun(step) && view.Rows == 0 && view.First(n, n) > 0 {
		written, view.Rows = used, 1
	}
	table := b.lines.Table(written, b.dividing.Has(step), view)
	table.Title, table.Small = f.Say(divisionsTitle), true
	for row, i := len(table.Rows)-1, written; b.named() && i > view.First(written, b.Divisions()); row, i = row-1, i-1 {
		table.Rows[row].Cells = append(table.Rows[row].Cells, scene.Cell{Math: f.New(`\quad \muted{←} \remainder{r_{#1}}`, i+1)})
	}
	if row := len(table.Rows) - 1 - (written - used); b.climbing.Has(step) && row >= 0 {
		table.Rows[row].Current = true
	}
	return table
}
