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

// A run is one method at work on two values.
type run interface {
	// write declares the run's steps, which end by writing the pair's gcd.
	write(p *pair)
	gcd() lesson.Value
	// totals are the results that count its steps.
	totals() []lesson.Result
}

// A problem is the gcd of two or more values, which are taken in one at a time: run j
// works on the gcd so far and on value j + 1.
type problem struct {
	values []lesson.Value
	runs   []run
	// multiples has the lcm of the first two values, of the first three, and so on.
	multiples []multiple
	wantsLCM  bool
}

func newProblem(p *lesson.Problem) *problem {
	r := p.Ring
	t := &problem{values: slices.Concat(p.List("a"), p.List("b"), p.List("more")), wantsLCM: p.Ticked(wantLCM)}
	gcd, lcm := t.values[0], t.values[0]
	for j, next := range t.values[1:] {
		t.runs = append(t.runs, newRun(p, gcd, next))
		gcd = t.runs[j].gcd()
		common := gcd
		if j > 0 {
			common = euclid.Classic(r.Euclidean, lcm, next).GCD()
		}
		// The limit on coefficients is for those that grow from step to step, and this is one product.
		limit := r.Meter().MaxBits
		r.Meter().MaxBits = 0
		t.multiples = append(t.multiples, newMultiple(r, lcm, next, common))
		lcm, r.Meter().MaxBits = t.multiples[j].lcm, limit
	}
	return t
}

func newRun(p *lesson.Problem, a, b lesson.Value) run {
	switch p.Method.Name {
	case "centred":
		return centred(a.(*big.Int), b.(*big.Int), p.Ring.Meter())
	case "binary":
		return newBinary(a.(*big.Int), b.(*big.Int), p.Ring.Meter())
	case "compare":
		return newRace(chain.New(p.Ring, a, b), p.Lesson.Methods)
	}
	return classic(chain.New(p.Ring, a, b))
}

func (t *problem) results() []lesson.Result {
	last, arguments := len(t.runs)-1, `(a, b)`
	if last > 0 {
		arguments = `(a, b, …)`
	}
	lcm := lesson.Result{Name: "lcm", Value: t.multiples[last].lcm}
	if t.wantsLCM {
		lcm.Label = f.New(`\lcm` + arguments)
	}
	totals := t.runs[0].totals()
	for _, run := range t.runs[1:] {
		for i, total := range run.totals() {
			totals[i].Value = totals[i].Value.(int) + total.Value.(int)
		}
	}
	return slices.Concat([]lesson.Result{{Name: "gcd", Label: f.New(`\gcd` + arguments), Value: t.runs[last].gcd()}}, totals, []lesson.Result{lcm})
}

// write takes the values two at a time, and ends with the lcm if that is wanted.
func (t *problem) write(w *work.Page) {
	several, values := len(t.runs) > 1, t.cells(w)
	if several || t.wantsLCM {
		w.Step(func(s *work.Step) {
			if t.wantsLCM {
				s.Say(0, lcmOpening)
				s.Line(`\lcm(#1)`, listOf(values))
			} else {
				s.Say(0, severalOpening)
				s.Line(`\gcd(#1)`, listOf(values))
			}
		})
	}

	var pairs []*pair
	gcd := values[0]
	for j, run := range t.runs {
		p := &pair{Page: w, a: gcd, b: values[j+1], rank: j, alone: !several}
		if j < len(t.runs)-1 {
			p.gcd = w.Indexed("d", j+1, f.Remainder, run.gcd())
		} else {
			p.gcd = w.Cell("gcd", `d`, f.Remainder, run.gcd())
		}

		run.write(p)
		gcd, pairs = p.gcd, append(pairs, p)
	}
	if several {
		w.Step(func(s *work.Step) {
			s.Say(0, lastIsGCDOfAll, gcd)
			s.Line(`\gcd(#1) = #2`, listOf(values), gcd.Arriving(s, f.Remainder).Boxed())
		})
	}
	if t.wantsLCM {
		t.writeLCM(w, values, pairs[0].gcd)
	}
	t.surround(w, pairs)
}

// cells returns the values, which are called a, b, then c₁, c₂, …
func (t *problem) cells(w *work.Page) []*work.Cell {
	cells := []*work.Cell{w.Cell("a", `a`, f.Dividend, t.values[0]), w.Cell("b", `b`, f.Divisor, t.values[1])}
	for j, value := range t.values[2:] {
		cells = append(cells, w.Indexed("c", j+1, "", value))
	}
	return cells
}

func listOf(cells []*work.Cell) *f.Node {
	items := make([]*f.Node, len(cells))
	for i, c := range cells {
		items[i] = c.As("")
	}
	return f.Join(",", items...)
}

// surround sets what the runs have in common: the task, the picture of the latest, and their counts added up.
func (t *problem) surround(w *work.Page, pairs []*pair) {
	difficulty, more := 0, f.Prose{}
	for _, p := range pairs {
		difficulty += p.difficulty
	}
	if len(pairs) > 1 {
		more = f.Say(severalTask)
	}
	if t.wantsLCM {
		more = more.Then(f.Say(lcmTask))
	}
	w.Task(difficulty, text.Same("#1"), pairs[0].task.Then(more))
	w.Aside.Picture(func() *scene.Picture {
		for _, p := range slices.Backward(pairs) {
			if p.begun && p.picture != nil {
				return p.picture()
			}
		}
		return nil
	})
	w.Counts(func() []scene.Count {
		counts := pairs[0].counts()
		for _, p := range pairs[1:] {
			for i, count := range p.counts() {
				counts[i].Value, counts[i].Against = counts[i].Value+count.Value, f.Prose{} // a bound is for one pair
			}
		}
		return counts
	})
}
