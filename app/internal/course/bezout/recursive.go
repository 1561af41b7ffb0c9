package bezout

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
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
	recursivePlan   = text.T{EN: "Each call will ask the same question about a smaller pair.", FR: "Chaque appel va poser la même question pour un couple plus petit."}
	recursiveSource = text.T{EN: "The first call has returned, and the stack is empty.", FR: "Le premier appel a rendu son résultat : la pile est vide."}
	call            = text.T{
		EN: "Since $#1$, this call keeps the quotient $#2$ and waits for the answer for $(#3, #4)$.",
		FR: "Comme $#1$, cet appel retient le quotient $#2$ et attend la réponse pour $(#3, #4)$.",
	}
	base = text.T{
		EN: "Here $b = 0$, and $#1 = 1 × #1 + 0 × 0$: this call returns $(#1, 1, 0)$ at once, and the stack starts to unwind.",
		FR: "Ici $b = 0$ et $#1 = 1 × #1 + 0 × 0$ : cet appel renvoie aussitôt $(#1, 1, 0)$, et l'on commence à dépiler.",
	}
	unwind = text.T{
		EN: "Call #1 receives $u' = #2$ and $v' = #3$. It returns $u = v'$ and $v = u' - qv' = #2 - #4 × #3 = #5$.",
		FR: "L'appel #1 reçoit $u' = #2$ et $v' = #3$. Il renvoie $u = v'$ et $v = u' - qv' = #2 - #4 × #3 = #5$.",
	}
	depthLabel = text.T{EN: "Calls on the stack", FR: "Appels dans la pile"}
	depthBound = text.T{EN: "(at most the number of divisions + 1)", FR: "(au plus le nombre de divisions + 1)"}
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
	frame.Work = append([]scene.Block{c.calls(step, view)}, c.relation(step)...)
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
