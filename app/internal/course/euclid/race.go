package euclid

import (
	"math/big"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/euclid"
	"ardoise/core/ring"
)

var (
	raceOpening = text.T{
		EN: "The three methods start from $#1$ and $#2$. Each line shows the pair that each one has reached.",
		FR: "Les trois méthodes partent de $#1$ et $#2$. Chaque ligne montre le couple atteint par chacune.",
	}
	raceStart = text.T{
		EN: "Signs are dropped, and the binary method takes out the common power of $2$ and makes its second number odd.",
		FR: "On oublie les signes ; la méthode binaire extrait la puissance de $2$ commune et met un nombre impair en second.",
	}
	raceRound = text.T{EN: "Step #1.", FR: "Étape #1."}
	reaches   = text.T{EN: "#1 reaches $#2$.", FR: "#1 : $#2$."}
	finishes  = text.T{EN: "#1 finishes at $#2$.", FR: "#1 : fin sur $#2$."}
	raceEnd   = text.T{
		EN: "All three find $#1$, in #2, #3 and #4 steps. A binary step is only a subtraction and a shift: far cheaper than a division.",
		FR: "Toutes trouvent $#1$, en #2, #3 et #4 étapes. Une étape binaire (soustraction et décalage) coûte bien moins qu'une division.",
	}
)

// A runner is one method in the race.
type runner struct {
	name  text.T
	steps int
	pair  func(k int) (u, v *big.Int)
	gcd   *big.Int
	role  f.Role
}

func (r runner) at(k int) *f.Node {
	u, v := r.pair(k)
	return f.New(`(#1, #2)`, u, v).As(r.role)
}

type race struct {
	a, b    *big.Int
	runners [3]runner
	rounds  int

	start, running, end lesson.Phase
}

func solveRace(p *lesson.Problem) *lesson.Solution {
	a, b, meter, methods := p.Int("a"), p.Int("b"), p.Ring.Meter(), p.Lesson.Methods
	r := &race{a: a, b: b}
	dividing := func(name text.T, t *euclid.Trace[*big.Int], role f.Role) runner {
		return runner{name, t.Divisions(), func(k int) (u, v *big.Int) { return t.Remainder(k), t.Remainder(k + 1) }, t.GCD(), role}
	}
	r.runners[0] = dividing(methods[0].Label, euclid.Classic(ring.Z(meter), a, b), f.Dividend)
	meter.Part(0, 2, func() { r.runners[1] = dividing(methods[1].Label, euclid.Centred(a, b, meter), f.Divisor) })
	meter.Part(1, 2, func() {
		t := euclid.Binary(a, b, meter)
		r.runners[2] = runner{methods[2].Label, t.Iterations(), t.Pair, t.GCD(), f.Coefficient}
	})
	r.rounds = max(r.runners[0].steps, r.runners[1].steps, r.runners[2].steps)
	var script lesson.Script
	r.start, r.running, r.end = script.Add(1), script.Add(r.rounds), script.Add(1)
	return &lesson.Solution{Steps: script.Steps, Frame: r.frame, Results: []lesson.Result{
		{Name: "gcd", Label: f.New(`\gcd(a, b)`), Value: r.runners[0].gcd},
		{Name: "divisions", Value: r.runners[0].steps},
		{Name: "centred", Value: r.runners[1].steps},
		{Name: "iterations", Value: r.runners[2].steps},
	}}
}

func (r *race) frame(step int, view scene.View) scene.Frame {
	k := r.running.Done(step)
	frame := scene.Frame{Work: []scene.Block{scene.Line(`\gcd(#1, #2)`, r.a, r.b)}}
	frame.Sentence, frame.Line = r.sentence(step)
	if step > 0 {
		frame.Work = append(frame.Work, r.table(step, view))
		frame.Aside = []scene.Block{r.descent(k, r.running.Has(step))}
	}
	for _, runner := range r.runners {
		frame.Counts = append(frame.Counts, scene.Count{Label: runner.name, Value: min(k, runner.steps)})
	}
	return frame
}

func (r *race) table(step int, view scene.View) *scene.Table {
	k := r.running.Done(step)
	table := &scene.Table{Ruled: true, Digits: 9, Columns: make([]scene.Column, 4)}
	heads, answers := []any{"i"}, []any{`\gcd`}
	for _, runner := range r.runners {
		heads, answers = append(heads, f.Say(runner.name)), append(answers, f.Of(runner.gcd).As(runner.role).Boxed().Fresh())
	}
	table.Rows = []scene.Row{scene.Heads(heads...)}
	first := view.First(k+1, r.rounds+1)
	table.Gap(first)
	for i := first; i <= k; i++ {
		current, cells := i == k && !r.end.Has(step), []any{f.Of(i).As(f.Muted), nil, nil, nil}
		for column, runner := range r.runners {
			if i <= runner.steps {
				cells[column+1] = runner.at(i).FreshIf(current)
			}
		}
		table.Add(current, cells...)
	}
	if r.end.Has(step) {
		table.Add(true, answers...)
	}
	return table
}

func (r *race) sentence(step int) (f.Prose, int) {
	switch {
	case step == 0:
		return f.Say(raceOpening, r.a, r.b), 0
	case r.start.Has(step):
		return f.Say(raceStart), 1
	case r.end.Has(step) && r.runners[0].gcd.Sign() == 0:
		return f.Say(chain.BothZero), 4
	case r.end.Has(step):
		return f.Say(raceEnd, r.runners[0].gcd, r.runners[0].steps, r.runners[1].steps, r.runners[2].steps), 4
	}
	k := r.running.Done(step)
	sentence := f.Say(raceRound, k)
	for _, runner := range r.runners {
		if k == runner.steps {
			sentence = sentence.Then(f.Say(finishes, runner.name, runner.at(k)))
		} else if k < runner.steps {
			sentence = sentence.Then(f.Say(reaches, runner.name, runner.at(k)))
		}
	}
	return sentence, 3
}
