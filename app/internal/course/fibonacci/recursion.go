package fibonacci

import (
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/fibonacci"
	"ardoise/core/ring"
)

var (
	naivePlan = text.T{
		EN: "We compute $F_{#1}$ straight from the definition: each call makes two others, down to $F_1$ and $F_0$, and remembers nothing.",
		FR: "On calcule $F_{#1}$ en suivant la définition : chaque appel en fait deux autres, jusqu'à $F_1$ et $F_0$, sans rien retenir.",
	}
	memoPlan = text.T{
		EN: "We compute $F_{#1}$ recursively, but write each result in a table, so that none is computed twice.",
		FR: "On calcule $F_{#1}$ récursivement, mais on note chaque résultat dans une table, pour ne jamais le recalculer.",
	}
	entering   = text.T{EN: "To find $#1$ we need $#2$, then $#3$.", FR: "Pour trouver $#1$, il faut $#2$, puis $#3$."}
	notInTable = text.T{EN: "$#1$ is not in the table yet, so we need $#2$, then $#3$.", FR: "$#1$ n'est pas encore dans la table : il faut $#2$, puis $#3$."}
	again      = text.T{
		EN: "$#1$ was found before, but not kept. We start it *all over again*, from $#2$ and $#3$.",
		FR: "$#1$ a déjà été calculé, mais pas conservé. On *recommence tout*, à partir de $#2$ et $#3$.",
	}
	baseCase = text.T{EN: "By definition $#1 = #2$: this call returns at once.", FR: "Par définition $#1 = #2$ : cet appel renvoie aussitôt sa valeur."}
	lookedUp = text.T{EN: "$#1 = #2$ is in the table: this call reads it, and makes no other.", FR: "$#1 = #2$ figure dans la table : cet appel le lit, et n'en fait aucun autre."}
	summing  = text.T{EN: "Both calls have returned, so $#1 = #2 + #3 = #4$.", FR: "Les deux appels sont terminés : $#1 = #2 + #3 = #4$."}
	noting   = text.T{EN: "We write it in the table.", FR: "On l'inscrit dans la table."}
	wasted   = text.T{EN: "It took #1 calls, for only #2 different terms.", FR: "Il a fallu #1 appels, pour seulement #2 termes distincts."}
	pruned   = text.T{
		EN: "It took #1 calls: the table has cut every repeated subtree down to a leaf.",
		FR: "Il a fallu #1 appels : la table a réduit chaque sous-arbre répété à une feuille.",
	}
	callsLabel = text.T{EN: "Calls", FR: "Appels"}
)

const (
	leafLine = iota + 2
	callsLine
	sumLine
)

// A recursion shows the naive or the memoised tree. Its steps are the tree's, and a last one to conclude.
type recursion struct {
	*fibonacci.Tree
	n        int
	memoised bool
	// census[j][k] is the number of calls to F(k) in a naive call to F(j).
	census [][]int
}

func solveTree(n int, memoised bool, meter *ring.Meter) *lesson.Solution {
	r := &recursion{n: n, memoised: memoised}
	if memoised {
		r.Tree = fibonacci.Memoised(n, meter)
	} else {
		r.Tree, r.census = fibonacci.Naive(n, meter), census(n)
	}
	results := append(result(n, r.Value()), lesson.Result{Name: "calls", Value: r.Calls(r.Steps())})
	return &lesson.Solution{Steps: r.Steps() + 1, Frame: r.frame, Results: results}
}

func (r *recursion) term(k int, role f.Role) *f.Node { return term(k, r.Term(k), role) }

func (r *recursion) frame(step int, view scene.View) scene.Frame {
	w := r.walkTo(step, view)
	made := r.Calls(min(step, r.Steps()))
	sums := min(step, r.Steps()) - made
	frame := scene.Frame{Work: []scene.Block{w.tree()}, Counts: r.counts(made, sums)}
	if ended := step > r.Steps(); r.memoised {
		frame.Aside = []scene.Block{r.memory(sums+1, w.current()), memoCost.block(ended)}
	} else {
		frame.Aside = []scene.Block{w.bars(), naiveCost.block(ended)}
	}
	switch {
	case step == 0 && r.memoised:
		frame.Sentence = f.Say(memoPlan, r.n)
	case step == 0:
		frame.Sentence = f.Say(naivePlan, r.n)
	case step > r.Steps():
		frame.Sentence, frame.Line = r.conclusion(made)
	default:
		frame.Sentence, frame.Line = r.explain(*w.current(), step)
	}
	return frame
}

func (r *recursion) counts(calls, sums int) []scene.Count {
	count := scene.Count{Label: callsLabel, Value: calls}
	switch {
	case r.n == 0:
	case r.memoised:
		count.Against = f.Say(inAll, f.New(`2n - 1`), 2*r.n-1)
	default:
		count.Against = f.Say(inAll, f.New(`2F_{n+1} - 1`), 2*int(r.Term(r.n).Int64()+r.Term(r.n-1).Int64())-1)
	}
	return []scene.Count{count, {Label: additions, Value: sums}}
}

func (r *recursion) conclusion(calls int) (f.Prose, int) {
	sentence := f.Say(conclusion, r.n, r.term(r.n, f.Remainder))
	switch {
	case r.n < 2:
		return sentence, leafLine
	case r.n < 4: // no subtree is repeated yet
		return sentence, sumLine
	case r.memoised:
		return sentence.Then(f.Say(pruned, calls)), sumLine
	}
	return sentence.Then(f.Say(wasted, calls, r.n+1)), sumLine
}

func (r *recursion) explain(c fibonacci.Call, step int) (f.Prose, int) {
	k, value := c.N, r.term(c.N, f.Remainder)
	switch {
	case c.IsLeaf() && r.memoised:
		return f.Say(lookedUp, name(k), value), leafLine
	case c.IsLeaf():
		return f.Say(baseCase, name(k), value), leafLine
	case step == c.Last:
		sentence := f.Say(summing, name(k), r.term(k-1, f.Dividend), r.term(k-2, f.Divisor), value)
		if r.memoised {
			sentence = sentence.Then(f.Say(noting))
		}
		return sentence, sumLine
	}
	sentence := entering
	if r.memoised {
		sentence = notInTable
	} else if c.Repeat {
		sentence = again
	}
	return f.Say(sentence, name(k), name(k-1).As(f.Dividend), name(k-2).As(f.Divisor)), callsLine
}
