package euclid

import (
	"math/big"
	"slices"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/euclid"
)

// A runner is one method in the race.
type runner struct {
	name  text.T
	steps int
	pair  func(k int) (u, v *big.Int)
	role  f.Role
}

func (r runner) at(k int) *f.Node {
	u, v := r.pair(k)
	return f.New(`(#1, #2)`, u, v).As(r.role)
}

// A race runs the classic, centred and binary methods side by side.
type race struct {
	classic *chain.Chain
	runners [3]runner
}

func newRace(p *lesson.Problem, c *chain.Chain) *race {
	a, b, meter, methods := p.Int("a"), p.Int("b"), p.Ring.Meter(), p.Lesson.Methods
	r := &race{classic: c}
	r.runners[0] = runner{methods[0].Label, c.Divisions(), func(k int) (u, v *big.Int) {
		return c.Remainder(k).(*big.Int), c.Remainder(k + 1).(*big.Int)
	}, f.Dividend}
	meter.Part(0, 2, func() {
		t := euclid.Centred(a, b, meter)
		r.runners[1] = runner{methods[1].Label, t.Divisions(), func(k int) (u, v *big.Int) { return t.Remainder(k), t.Remainder(k + 1) }, f.Divisor}
	})
	meter.Part(1, 2, func() {
		t := euclid.Binary(a, b, meter)
		r.runners[2] = runner{methods[2].Label, t.Iterations(), t.Pair, f.Coefficient}
	})
	return r
}

func (r *race) solution() *lesson.Solution {
	return &lesson.Solution{Write: r.write, Results: []lesson.Result{
		gcdResult(r.classic.GCD()),
		{Name: "divisions", Value: r.runners[0].steps},
		{Name: "centred", Value: r.runners[1].steps},
		{Name: "iterations", Value: r.runners[2].steps},
	}}
}

// write makes one step of each method in each round. Practice takes the classic method alone.
func (r *race) write(w *work.Page) {
	c, steps := r.classic, [3]int{r.runners[0].steps, r.runners[1].steps, r.runners[2].steps}
	if w.Practising() {
		classic(c).write(w)
		w.Task(c.Divisions(), raceTask, f.Say(classic(c).task()))
		return
	}
	heads, answers := []any{"i"}, []any{`\gcd`}
	for _, runner := range r.runners {
		heads, answers = append(heads, f.Say(runner.name)), append(answers, f.Of(c.GCD()).As(runner.role).Boxed().Fresh())
	}
	table := &scene.Table{Name: "race", Ruled: true, Digits: 9, Columns: make([]scene.Column, 4), Rows: []scene.Row{scene.Heads(heads...)}}
	round, making := -1, false
	w.Counts(func() (counts []scene.Count) {
		for _, runner := range r.runners {
			counts = append(counts, scene.Count{Label: runner.name, Value: min(max(0, round), runner.steps)})
		}
		return counts
	})

	w.Step(func(s *work.Step) {
		s.Say(0, raceOpening, c.A, c.B)
		s.Line(`\gcd(#1, #2)`, c.A, c.B)
	})
	w.Rows(table, 0, slices.Max(steps[:]), func(s *work.Step, k int) {
		s.Say(raceRoundLine, raceRound, k)
		row := []any{f.Of(k).As(f.Muted), nil, nil, nil}
		for i, runner := range r.runners {
			if k < runner.steps {
				s.Then(reaches, runner.name, runner.at(k))
			} else if k == runner.steps {
				s.Then(finishes, runner.name, runner.at(k))
			} else {
				continue
			}
			row[i+1] = s.New(runner.at(k))
		}
		if s.Row(table, row...); k == 0 {
			s.Say(raceStartLine, raceStart)
		}
		round, making = k, s.Now() && k > 0
	})
	if round >= 0 {
		w.Work.Add(table)
		w.Aside.Add(r.descent(round, making))
	}
	w.Step(func(s *work.Step) {
		if s.Say(raceEndLine, raceEnd, c.GCD(), steps[0], steps[1], steps[2]); w.Ring.IsZero(c.GCD()) {
			s.Say(raceEndLine, chain.BothZero)
		}
		s.Row(table, answers...)
	})
}
