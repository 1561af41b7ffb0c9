package bezout

import (
	f "ardoise/app/internal/formula"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lessons/chain"
	"ardoise/app/internal/scene"
	"ardoise/app/internal/text"
)

const (
	baseLine   = 2
	callLine   = 4
	returnLine = 5
)

var recursiveCode = []text.T{
	{EN: `*function* $\bezout(a, b)$`, FR: `*fonction* $\bezout(a, b)$`},
	{EN: `  *if* $b = 0$, *return* $(a, 1, 0)$`, FR: `  *si* $b = 0$, *renvoyer* $(a, 1, 0)$`},
	text.Same(`  $\dividend{a} = \quotient{q} \divisor{b} + \remainder{r}$`),
	text.Same(`  $(d, u', v') ← \bezout(\divisor{b}, \remainder{r})$`),
	{EN: `  *return* $(d, v', u' - \quotient{q} v')$`, FR: `  *renvoyer* $(d, v', u' - \quotient{q} v')$`},
	text.Same(`$(d, u, v) ← \bezout(a, b)$`),
	equationCode,
}

var (
	recursivePlan   = text.T{EN: "Each call will hand the question to a smaller pair.", FR: "Chaque appel va poser la même question pour un couple plus petit."}
	recursiveSource = text.T{EN: "The first call has returned, and the stack is empty.", FR: "Le premier appel a rendu son résultat : la pile est vide."}
	call            = text.T{
		EN: "Since $#1$, this call keeps the quotient $#2$ and waits for the answer for $(#3, #4)$.",
		FR: "Comme $#1$, cet appel retient le quotient $#2$ et attend la réponse pour $(#3, #4)$.",
	}
	base = text.T{
		EN: "Here $b = 0$, and $#1 = 1 × #1 + 0 × 0$: this call answers $(#1, 1, 0)$ at once, and the stack starts to unwind.",
		FR: "Ici $b = 0$ et $#1 = 1 × #1 + 0 × 0$ : cet appel renvoie aussitôt $(#1, 1, 0)$, et l'on commence à dépiler.",
	}
	unwind = text.T{
		EN: "Call #1 receives $u' = #2$ and $v' = #3$. It returns $u = v'$ and $v = u' - qv' = #2 - #4 × #3 = #5$.",
		FR: "L'appel #1 reçoit $u' = #2$ et $v' = #3$. Il renvoie $u = v'$ et $v = u' - qv' = #2 - #4 × #3 = #5$.",
	}
	callHead    = text.T{EN: "call", FR: "appel"}
	deeperCalls = text.T{EN: "⋮ down to call #1", FR: "⋮ jusqu'à l'appel #1"}
	depthLabel  = text.T{EN: "Calls on the stack", FR: "Appels dans la pile"}
	depthBound  = text.T{EN: "(at most one more than the divisions)", FR: "(au plus un de plus que de divisions)"}
)

// recursion is the recursive method. Call k is on (rₖ, rₖ₊₁), from 0 to n.
type recursion struct {
	*run
	calling, returning lesson.Phase
}

func newRecursion(r *run) *recursion {
	n := r.Divisions()
	c := &recursion{run: r, calling: r.script.Add(n), returning: r.script.Add(n + 1)}
	r.x, r.y = r.Back(0)
	r.d, r.u, r.v = r.BackBezout()
	r.conclude()
	return c
}

// progress returns the deepest call made, and the first that has its answer: n+1 if none has.
func (c *recursion) progress(step int) (deepest, answered int) {
	return c.calling.Done(step), c.Divisions() + 1 - c.returning.Done(step)
}

func (c *recursion) frame(step int, view scene.View) scene.Frame {
	deepest, answered := c.progress(step)
	depth := min(deepest, answered) + 1
	frame := scene.Frame{Aside: []scene.Block{c.stack(step, depth)}}
	if c.reading.Begun(step) {
		depth, frame.Aside = 0, append([]scene.Block{c.goal(step)}, c.consequences(step)...)
	}
	frame.Counts = c.Counts(deepest, c.BackOps(min(answered, c.Divisions())))
	frame.Counts = append(frame.Counts[:1:1], scene.Count{Label: depthLabel, Value: depth, Against: f.Say(depthBound)})
	frame.Sentence, frame.Line = c.explain(step)
	_, x, y := c.found()
	frame.Work = append([]scene.Block{c.calls(step, view)}, c.relation(step, x.Tag.Key, y.Tag.Key)...)
	return frame
}

func (c *recursion) explain(step int) (f.Prose, int) {
	deepest, k := c.progress(step)
	switch {
	case c.calling.Has(step):
		_, q, b, r := chain.Terms(c.Trace, deepest)
		return f.Say(call, chain.Equation(c.Trace, deepest), q, b, r), callLine
	case !c.returning.Has(step):
		return c.sentence(step, recursivePlan, recursiveSource)
	case k == c.Divisions():
		return f.Say(base, chain.R(c.Trace, k, f.Remainder)), baseLine
	}
	u, v := c.back(k + 1)
	_, next := c.back(k)
	return f.Say(unwind, k, u, v, chain.Q(c.Trace, k+1), next), returnLine
}

// cells returns call k: its number, a, b, q, u and v. The last call has no quotient.
func (c *recursion) cells(k int) []*f.Node {
	u, v := c.back(k)
	cells := []*f.Node{f.Of(k), chain.R(c.Trace, k, f.Dividend), chain.R(c.Trace, k+1, f.Divisor), nil, u, v}
	if k < c.Divisions() {
		cells[3] = chain.Q(c.Trace, k+1)
	}
	return cells
}

// window returns the calls to draw. A long table follows the work down, then up.
func (c *recursion) window(step int, view scene.View) (first, last int) {
	deepest, answered := c.progress(step)
	total := c.Divisions() + 1
	if !c.returning.Begun(step) || view.First(total, total) == 0 {
		return view.First(deepest+1, total), deepest
	}
	return answered, deepest - view.First(total-answered, total)
}

// calls returns the table of the calls: it fills downwards with a, b and q, then upwards with u and v.
func (c *recursion) calls(step int, view scene.View) *scene.Table {
	grid := c.ruled(f.Say(callHead), `\dividend{a}`, `\divisor{b}`, `\quotient{q}`, `\coefficient{u}`, `\coefficient{v}`)
	reserve(grid, c.Divisions()+1, c.cells)
	first, last := c.window(step, view)
	grid.Gap(first)
	for k := first; k <= last; k++ {
		grid.Rows = append(grid.Rows, c.row(step, k))
	}
	if deepest, _ := c.progress(step); last < deepest {
		grid.Add(false, scene.Cell{Words: f.Say(deeperCalls, deepest), Span: len(grid.Columns)})
	}
	return grid
}

func (c *recursion) row(step, k int) scene.Row {
	const a, b, q, u, v = 1, 2, 3, 4, 5
	deepest, answered := c.progress(step)
	cells, calling, returning := c.cells(k), c.calling.Has(step), c.returning.Has(step)
	switch {
	case deepest == 0 && !c.returning.Begun(step):
		cells[a], cells[b] = c.Start(c.signs.Begun(step))
	case calling && k == deepest:
		cells[a], cells[b] = cells[a].From("r", k), cells[b].Fresh()
	case calling && k == deepest-1:
		cells[a], cells[b], cells[q] = cells[a].Lit(), cells[b].Lit(), cells[q].Fresh()
	case returning && k == answered && cells[q] == nil:
		cells[u], cells[v] = cells[u].Fresh(), cells[v].Fresh()
	case returning && k == answered:
		cells[q], cells[u], cells[v] = cells[q].Lit(), cells[u].From("v", k+1), cells[v].Fresh()
	case returning && k == answered+1:
		cells[u], cells[v] = cells[u].Lit(), cells[v].Lit()
	}
	row := scene.Row{Current: calling && k == deepest || returning && k == answered}
	for column, value := range cells {
		if value != nil && (column == q && k == deepest || column >= u && k < answered) {
			value = value.Hidden()
		}
		row.Cells = append(row.Cells, scene.Cell{Math: value, Head: column == 0})
	}
	return row
}
