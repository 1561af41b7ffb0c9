package power

import (
	"math/big"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/course/shared/exponent"
	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/modular"
	"ardoise/core/power"
)

// A run is the computation of aⁿ, modulo m unless that is nil.
type run struct {
	// Trace is nil if the exponent is negative and the base has no inverse.
	*power.Trace[lesson.Value]
	method    power.Method
	walk      exponent.Walk
	a         residue.Reduction
	m         lesson.Value
	signed, n *big.Int // the exponent, and its absolute value
	inversion *modular.Inversion[lesson.Value]
}

// A raising is a run as it is written on a page.
type raising struct {
	*run
	page *work.Page
	// base is what is raised: a, reduced, or its inverse.
	base    *work.Cell
	modulus *work.Cell
}

// The texts of each method: what it will do, what it costs, and what a student who practises it must do.
var about = [...]struct{ plan, cost, task text.T }{
	power.Recursive: {recursivePlan, recursiveCost, recursiveTask},
	power.Iterative: {iterativePlan, iterativeCost, iterativeTask},
	power.Naive:     {naivePlan, naiveCost, naiveTask},
}

// write prepares the base, raises it by the run's method, and concludes.
func (r *run) write(w *work.Page) {
	c := &raising{run: r, page: w, base: w.Cell("a", `a`, f.Dividend, r.a.Value), modulus: w.Cell("m", `m`, f.Divisor, r.m)}
	c.setTask()
	c.prepareBase()
	if r.Trace == nil {
		return
	}

	result, lastLine := [...]func() (*work.Cell, int){power.Recursive: c.recursive, power.Iterative: c.iterative, power.Naive: c.naive}[r.method]()
	answer := w.Cell("power", `a^n`, f.Remainder, r.Power())
	w.Step(func(s *work.Step) {
		conclusion := f.New(`#1`+r.equals()+`#2`, r.asked(), answer)
		if r.n.Sign() == 0 {
			c.writeAnswer(s, answer, c.calc(`1`))
			s.Say(lastLine, emptyProduct, conclusion)
		} else {
			c.writeAnswer(s, answer, result)
			s.Say(lastLine, text.Plural(r.Multiplications(), oneProduct, manyProducts), residue.Brief(conclusion, answer.Name), r.Multiplications())
		}
		w.Work.Add(c.line(s, f.New(`#1`+r.equals()+`#2`, r.asked(), answer.Place().Boxed())))
	})
	w.More.Add(&scene.Note{Body: f.Say(about[r.method].cost)})
	if answer.Written() {
		w.More.Add(r.costs())
	}
}

// prepareBase states the problem, then reduces the base, and inverts it if the exponent is negative.
func (c *raising) prepareBase() {
	w, a, problem := c.page, c.base, c.asked()
	var heading *scene.Note
	extend := func(s *work.Step, base *f.Node, n any) {
		problem = f.New(`#1 ≡ #2^{#3}`, problem, base, n)
		*heading = *c.line(s, problem)
	}
	w.Step(func(s *work.Step) {
		if s.Say(0, wanted, problem); c.n.BitLen() > 1 {
			s.Then(about[c.method].plan)
		}
		if c.m != nil {
			s.Then(reducing)
			residue.NoteZeroRing(s, w.Ring, c.m)
		}
		heading = c.line(s, problem)
		w.Work.Add(heading)
	})
	if !w.Ring.Equal(c.a.Raw, c.a.Value) {
		w.Step(func(s *work.Step) {
			if s.Copy(a); c.inversion == nil {
				chain.WriteResidue(s, a, work.Constant(c.a.Raw), c.modulus)
			}
			residue.SayReduced(s, prepareLine, c.a, c.modulus, a)
			extend(s, a.Place(), quotient(c.signed))
		})
	}
	if i := c.inversion; i != nil {
		inverse := w.Cell("inverse", `a^{-1}`, f.Dividend, i.Result.Value)
		c.base = w.Cell("base", `a`, f.Dividend, i.Result.Value).Following(inverse)
		w.Step(func(s *work.Step) {
			c.writeClass(s, inverse, residue.Inverse(a, c.modulus)).Because(inverseRule).OrNone().Slip(work.NotInverted, a).
				Check(work.Congruent(work.Calc(`#1 × #2`, a, inverse), work.Calc(`1`), c.modulus))
			s.Line(chain.Combination+` = #5`, a, s.New(i.U), c.modulus, s.New(i.V), i.D).Opens = lesson.Relating.On(w.Ring, c.a.Value, c.m)
			if !i.Exists {
				residue.ShowNoInverse(w, s, prepareLine, i, a, c.modulus)
				c.writeAnswer(s, w.Cell("power", `a^n`, f.Remainder, nil), inverse)
				return
			}
			s.Say(prepareLine, inverted, quotient(c.n), inverse)
			extend(s, inverse.Place(), quotient(c.n))
		})
	}
}

func (c *raising) writeAnswer(s *work.Step, answer *work.Cell, rule work.Term) {
	if c.writeClass(s, answer, rule); c.inversion != nil {
		answer.Because(inverseRule).OrNone()
	}
}

func (c *raising) setTask() {
	difficulty, task := len(c.walk.Moves), f.Say(about[c.method].task)
	if c.method == power.Naive {
		difficulty = int(c.n.Int64())
	}
	if c.m != nil {
		task = task.Then(f.Say(reduceEach))
	}
	if c.inversion != nil {
		task = f.Say(invertFirst).Then(f.Say(chain.OrNone)).Then(task)
	}
	c.page.Task(difficulty, text.Same("#1"), task)
}

func quotient(n *big.Int) *f.Node { return f.Of(n).As(f.Quotient) }

// asked returns the power as it was typed.
func (r *run) asked() *f.Node {
	return f.New(`#1^{#2}`, f.Of(r.a.Raw).As(f.Dividend), quotient(r.signed))
}
