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

func newRace(c *chain.Chain, methods []lesson.Method) *race {
	a, b, meter := c.A.(*big.Int), c.B.(*big.Int), c.Ring.Meter()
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

func (r *race) gcd() lesson.Value { return r.classic.GCD() }

func (r *race) totals() []lesson.Result {
	return []lesson.Result{
		{Name: "divisions", Value: r.runners[0].steps},
		{Name: "centred", Value: r.runners[1].steps},
		{Name: "iterations", Value: r.runners[2].steps},
	}
}

// write makes one step of each method in each round. Practice takes the classic method alone.
func (r *race) write(p *pair) {
	w, c, steps := p.Page, r.classic, [3]int{r.runners[0].steps, r.runners[1].steps, r.runners[2].steps}
	if w.Practising() {
		classic(c).write(p)
		p.task = f.Say(raceTask, p.task)
		return
	}
	heads, answers := []any{"i"}, []any{`\gcd`}
	for _, runner := range r.runners {
		heads, answers = append(heads, f.Say(runner.name)), append(answers, p.gcd.As(runner.role).Boxed())
	}
	table := &scene.Table{Name: p.key("race"), Ruled: true, Columns: make([]scene.Column, 4), Rows: []scene.Row{scene.Heads(heads...)}}
	round, making := -1, false
	p.counts = func() (counts []scene.Count) {
		for _, runner := range r.runners {
			counts = append(counts, scene.Count{Label: runner.name, Value: min(max(0, round), runner.steps)})
		}
		return counts
	}

	p.state(raceOpening, p.a.As(""), p.b.As(""))
	w.Rows(table, 0, slices.Max(steps[:]), func(s *work.Step, k int) {
		s.Say(raceRoundLine, raceRound, k)
		row := []any{f.Of(k).As(f.Muted), nil, nil, nil}
		for i, runner := range r.runners {
			if k <= runner.steps {
				row[i+1] = s.New(runner.at(k))
			}
			if k == runner.steps {
				s.Then(finishes, runner.name)
			}
		}
		if s.Row(table, row...); k == 0 {
			if s.Say(raceStartLine, raceStart); !w.Ring.IsZero(c.A) && !w.Ring.IsZero(c.B) {
				s.Then(binaryStart)
			}
		}
		round, making = k, s.Now() && k > 0
	})
	if round >= 0 {
		w.Work.Add(table)
		p.picture = func() *scene.Picture { return r.descent(round, making) }
	}
	w.Step(func(s *work.Step) {
		if s.Say(raceEndLine, raceEnd, c.GCD(), steps[0], steps[1], steps[2]); w.Ring.IsZero(c.GCD()) {
			s.Say(raceEndLine, chain.BothZero)
		}
		s.Copy(p.gcd)
		s.Row(table, answers...)
	})
}
