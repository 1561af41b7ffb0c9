package euclid

import (
	"math/big"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/euclid"
	"ardoise/core/ring"
)

// divisions is a run of the classic or the centred method on a and b, in any ring.
type divisions[E any] struct {
	*euclid.Trace[E]
	a, b    lesson.Value
	centred bool
	// picture and counts are those of the first i divisions. If making, the step in view makes the last of them.
	picture func(i int, making, finished bool) *scene.Picture
	counts  func(i int) []scene.Count
}

func classic(c *chain.Chain) *divisions[lesson.Value] {
	d := &divisions[lesson.Value]{Trace: c.Trace, a: c.A, b: c.B, picture: tiling{c}.picture}
	d.counts = func(i int) []scene.Count { return c.Counts(i, ring.Count{}) }
	if c.Ring.Polynomial {
		d.picture = staircase{c}.picture
	}
	return d
}

func centred(p *lesson.Problem) *divisions[*big.Int] {
	a, b := p.Int("a"), p.Int("b")
	d := &divisions[*big.Int]{Trace: euclid.Centred(a, b, p.Ring.Meter()), a: a, b: b, centred: true}
	d.picture = nearest{d.Trace}.picture
	d.counts = func(i int) []scene.Count {
		return []scene.Count{{Label: chain.DivisionsLabel, Value: i, Against: f.Say(centredBound, max(1, b.BitLen()))}}
	}
	return d
}

func (d *divisions[E]) solution() *lesson.Solution {
	return &lesson.Solution{Write: d.write, Results: []lesson.Result{gcdResult(d.GCD()), {Name: "divisions", Value: d.Divisions()}}}
}

// write divides until the remainder is zero, and reads the gcd off the remainder before.
func (d *divisions[E]) write(w *work.Page) {
	n := d.Divisions()
	c := chain.NewCells(w, d.Trace, n+1)
	c.Centred = d.centred
	q, r, lines := c.Q, c.R, c.NewLines()
	gcd := w.Cell("gcd", `d`, f.Remainder, d.GCD())
	w.Task(n, d.task())
	w.Counts(func() []scene.Count { return d.counts(c.Quotients.Reached()) })

	var making, finished bool
	state(w, opening, d.a, d.b, r(0), r(1))
	w.Work.Add(lines)
	w.Aside.Picture(func() *scene.Picture { return d.picture(c.Quotients.Reached(), making, finished) })
	w.Rows(lines, 1, n, func(s *work.Step, i int) {
		c.Divide(s, lines, i)
		s.Say(divideLine, d.explain(w.Ring, i), r(i-1).As(f.Dividend), q(i), r(i).As(f.Divisor), r(i+1))
		making = s.Now()
	})

	if w.Ring.IsOne(d.Unit()) {
		w.Step(func(s *work.Step) {
			s.Say(returnLine, d.whyLast(w.Ring, lastIsGCD), r(n))
			conclude(w, s, c.WriteGCD(s, gcd), r(n).Key, nil)
			finished = true
		})
		return
	}
	w.Step(func(s *work.Step) {
		if s.Say(returnLine, d.whyLast(w.Ring, lastToScale), r(n)); s.Now() {
			s.Line(`r_{#1} = #2`, n, r(n).Arriving(s, f.Remainder).Fresh())
		}
		finished = true
	})
	w.Step(func(s *work.Step) {
		if c.WriteGCD(s, gcd); w.Ring.Polynomial {
			s.Say(returnLine, makeMonic, d.Unit(), gcd)
			conclude(w, s, gcd, "", f.New(`#1 × #2`, d.Unit(), r(n)))
		} else {
			s.Say(returnLine, makePositive, d.Unit(), gcd)
			conclude(w, s, gcd, "", f.New(`|#1|`, r(n)))
		}
	})
}

func (d *divisions[E]) task() text.T {
	switch {
	case d.Divisions() == 0:
		return zeroTask
	case d.centred:
		return centredTask
	}
	return euclidTask
}

// explain returns the sentence of division i.
func (d *divisions[E]) explain(r lesson.Ring, i int) text.T {
	switch {
	case i == d.Divisions():
		return divideExactly
	case d.centred:
		return divideCentred
	case r.IsZero(d.Quotient(i)):
		return onlySwaps
	case r.Polynomial:
		return dividePolynomials
	}
	return divide
}

// whyLast returns the sentence on the last non-zero remainder, which is the usual one unless b is zero.
func (d *divisions[E]) whyLast(r lesson.Ring, usual text.T) text.T {
	switch {
	case r.IsZero(d.Last()):
		return chain.BothZero
	case d.Divisions() == 0:
		return nothingToDivide
	}
	return usual
}

// state declares the steps that state the problem and drop its signs, which leaves x and y.
func state(w *work.Page, sentence text.T, a, b lesson.Value, x, y *work.Cell) {
	signed := algebra.IsNegative(a) || algebra.IsNegative(b)
	var heading *scene.Note
	w.Step(func(s *work.Step) {
		s.Say(0, sentence, f.Of(a).As(f.Dividend), f.Of(b).As(f.Divisor))
		if signed {
			heading = s.Line(`\gcd(#1, #2)`, a, b)
		} else {
			s.Line(`\gcd(#1, #2)`, x.As(f.Dividend), y.As(f.Divisor))
		}
	})
	if signed {
		w.Step(func(s *work.Step) {
			s.Say(signsLine, text.Same("#1"), chain.SignsSentence(w.Answer(x), w.Answer(y)))
			s.Copy(x, y)
			*heading = *s.Note(`\gcd(#1, #2) = \gcd(#3, #4)`, a, b, x.As(f.Dividend), y.As(f.Divisor))
		})
	}
}

// conclude writes the last line. The gcd slides in from the cell of that key, or comes from a
// calculation, which practice leaves to the student.
func conclude(w *work.Page, s *work.Step, gcd *work.Cell, from string, calculation *f.Node) {
	switch answer := gcd.Place().Boxed(); {
	case w.Practising():
		s.Line(`d = \gcd(a, b) = #1`, gcd.Place())
	case calculation != nil:
		s.Line(`\gcd(a, b) = #1 = #2`, calculation, answer)
	default:
		s.Line(`\gcd(a, b) = #1`, answer.FromKey(from))
	}
}
