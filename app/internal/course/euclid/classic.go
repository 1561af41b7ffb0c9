package euclid

import (
	"math/big"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/euclid"
	"ardoise/core/ring"
)

// divisions is a run of the classic or the centred method, in any ring.
type divisions[E any] struct {
	*euclid.Trace[E]
	centred bool
	// picture and counts are those of the first i divisions. If making, the step in view makes the last of them.
	picture func(i int, making, finished bool) *scene.Picture
	counts  func(i int) []scene.Count
}

func classic(c *chain.Chain) *divisions[lesson.Value] {
	d := &divisions[lesson.Value]{Trace: c.Trace, picture: tiling{c}.picture}
	d.counts = func(i int) []scene.Count { return c.Counts(i, ring.Count{}) }
	if c.Ring.Polynomial {
		d.picture = staircase{c}.picture
	} else if c.Ring.Gaussian {
		d.picture = func(i int, making, _ bool) *scene.Picture { return lattice(c, i, making) }
	}
	return d
}

// lattice draws division i in Z[i], or the pair alone if i is 0.
func lattice(c *chain.Chain, i int, making bool) *scene.Picture {
	switch {
	case c.Divisions() == 0:
		return nil
	case i == 0:
		return chain.Lattice{A: c.A, B: c.B}.Picture()
	}
	return chain.Lattice{A: c.Remainder(i - 1), B: c.Remainder(i), Q: c.Quotient(i), R: c.Remainder(i + 1), Fresh: making}.Picture()
}

func centred(a, b *big.Int, meter *ring.Meter) *divisions[*big.Int] {
	d := &divisions[*big.Int]{Trace: euclid.Centred(a, b, meter), centred: true}
	d.picture = nearest{d.Trace}.picture
	d.counts = func(i int) []scene.Count {
		return []scene.Count{{Label: chain.DivisionsLabel, Value: i, Against: f.Say(chain.AtMost, b.BitLen())}}
	}
	return d
}

func (d *divisions[E]) gcd() lesson.Value { return d.GCD() }

func (d *divisions[E]) totals() []lesson.Result {
	return []lesson.Result{{Name: "divisions", Value: d.Divisions()}}
}

// write divides until the remainder is zero, and reads the gcd off the remainder before.
func (d *divisions[E]) write(p *pair) {
	n, w := d.Divisions(), p.Page
	c := chain.NewCells(w, d.Trace, n+1)
	c.Centred = d.centred
	c.Quotients.Keyed(p.key("q"))
	c.Remainders.Keyed(p.key("r"))
	r, lines := c.R, c.NewLines()
	lines.Name = p.key(lines.Name)
	var making, finished bool
	p.task, p.difficulty = f.Say(d.task(w.Ring)), n
	p.counts = func() []scene.Count { return d.counts(c.Quotients.Reached()) }
	p.picture = func() *scene.Picture { return d.picture(c.Quotients.Reached(), making, finished) }

	p.start(opening, r(0), r(1))
	w.Also(func(*work.Step) { w.Work.Add(lines) })
	w.Rows(lines, 1, n, func(s *work.Step, i int) {
		c.Divide(s, lines, i)
		if making = s.Now(); making {
			d.explain(s, w.Ring, c, i)
		}
	})

	if w.Ring.IsOne(d.Unit()) {
		w.Step(func(s *work.Step) {
			s.Say(returnLine, d.whyLast(w.Ring, lastIsGCD), r(n))
			c.WriteGCD(s, p.gcd)
			p.conclude(s, r(n).Key, nil)
			finished = true
		})
		return
	}
	w.Step(func(s *work.Step) {
		if s.Say(returnLine, d.whyLast(w.Ring, lastToScale), r(n)); s.Now() {
			s.Line(`#1 = \gcd(#2, 0)`, p.name(), r(n).Arriving(s, f.Remainder).Fresh())
		}
		finished = true
	})
	w.Step(func(s *work.Step) {
		sentence, calculation := makeMonic, f.New(`#1 × #2`, d.Unit(), r(n))
		if w.Ring.Gaussian {
			sentence = turn
		} else if w.Ring.IsZ() {
			sentence, calculation = makePositive, f.New(`|#1|`, r(n))
		}
		s.Say(returnLine, sentence, d.Unit(), c.WriteGCD(s, p.gcd))
		p.conclude(s, "", calculation)
	})
}

func (d *divisions[E]) task(r lesson.Ring) text.T {
	switch {
	case d.Divisions() == 0:
		return zeroTask
	case d.centred:
		return centredTask
	case r.Gaussian:
		return gaussianTask
	}
	return euclidTask
}

// explain says what division i does.
func (d *divisions[E]) explain(s *work.Step, r lesson.Ring, c *chain.Cells, i int) {
	a, b, rest := c.R(i-1).As(f.Dividend), c.R(i).As(f.Divisor), c.R(i+1)
	switch {
	case i == d.Divisions():
		s.Say(divideLine, divideExactly, rest)
	case r.Gaussian:
		s.Say(divideLine, divideGaussians, chain.ExactQuotient(d.Remainder(i-1), d.Remainder(i)), c.Q(i),
			f.Of(chain.Norm(d.Remainder(i+1))).Keyed(rest.Key), chain.Norm(d.Remainder(i)))
	case d.centred:
		s.Say(divideLine, divideCentred, a, b, rest)
	case r.IsZero(d.Quotient(i)):
		s.Say(divideLine, onlySwaps, c.Q(i))
	case r.Polynomial:
		s.Say(divideLine, dividePolynomials, r.Size(d.Remainder(i))-1, s.New(r.Size(d.Remainder(i+1))-1))
	default:
		s.Say(divideLine, divide, a, b, rest)
	}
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
