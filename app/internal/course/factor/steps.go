package factor

import (
	"math/big"

	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/factor"
)

// A trial is a trial division of n, with what is read off it.
type trial struct {
	*factor.Trace
	n, rest           *big.Int
	ending            factor.Ending
	powers            []factor.Power
	divisorCount, phi *big.Int
	// divisors is nil if they are too many to list.
	divisors []*big.Int
}

const (
	mostListed = 64
	// mostByHand is the most divisions that practice asks a student to try.
	mostByHand = 100
)

func newTrial(p *lesson.Problem) *trial {
	t := &trial{Trace: factor.Trial(p.Int("n"), p.Ring.Meter()), n: p.Int("n")}
	t.rest, t.ending = t.Rest()
	t.powers, t.divisorCount, t.phi, t.divisors = t.Powers(), t.DivisorCount(), t.Phi(), t.Divisors(mostListed)
	return t
}

// prime and exponent give the parts of power j, counted from 0.
func (t *trial) prime(j int) lesson.Value    { return t.powers[j].Prime }
func (t *trial) exponent(j int) lesson.Value { return big.NewInt(int64(t.powers[j].Exponent)) }

// left returns mₖ, what is left of n after k lines.
func (t *trial) left(k int) *big.Int {
	if k == 0 {
		return t.n
	}
	return t.Line(k).Quotient
}

// write fills the two columns, where mₖ₋₁ = pₖmₖ, then reads the results off them.
func (t *trial) write(w *work.Page) {
	if w.Practising() && t.Trials() > mostByHand {
		panic(work.ErrTooLong)
	}
	lines := t.Lines()
	found := w.Sequence("p", f.Divisor, 1, lines, func(k int) work.Value { return t.Line(k).Prime })
	quotients := w.Sequence("m", f.Dividend, 0, lines, work.Terms(t.left))
	p, m := found.At, quotients.At
	w.Task(lines, task)
	w.Counts(func() []scene.Count { return t.counts(w.InView()) })

	var problem *scene.Note
	w.Step(func(s *work.Step) {
		s.Say(startLine, opening)
		s.Copy(m(0))
		problem = s.Line(`n = #1`, t.n)
		w.Work.Draw(func() scene.Block { return columns(w, found, quotients, lines) })
		w.Aside.Picture(func() *scene.Picture { return t.strip(w.InView()) })
		w.More.Add(t.costs()...)
	})
	w.Each(1, lines, func(s *work.Step, k int) {
		writePrime(s, p(k), m(k-1))
		s.Write(m(k), work.Calc(`#1 / #2`, m(k-1), p(k))).Check(work.Equal(work.Calc(`#1 × #2`, p(k), m(k)), m(k-1)))
		before, after := brief(w, m(k-1)), brief(w, m(k))
		switch line := t.Line(k); {
		case line.ByRoot && line.Prime.BitLen() <= 2:
			s.Say(primeLine, smallPrime, p(k))
		case line.ByRoot:
			s.Say(primeLine, byRoot, before, new(big.Int).Sqrt(line.Dividend))
		case k > 1 && line.Prime.Cmp(t.Line(k-1).Prime) == 0:
			s.Say(divideLine, again, p(k), before, after)
		case k > 1:
			s.Say(divideLine, next, p(k), before, after, p(k-1))
		default:
			s.Say(divideLine, first, p(k), before, after)
		}
	})
	if t.ending != factor.Complete {
		w.Step(func(s *work.Step) {
			sentence, verdict := probablyPrime, probablyPrimeNote
			if t.ending == factor.Composite {
				sentence, verdict = composite, compositeNote
			}
			s.Say(testLine, sentence, m(lines).Name)
			s.Read(m(lines))
			w.Work.Add(&scene.Note{Body: f.Say(verdict, m(lines).Name), Large: true, Current: s.Now()})
			if t.ending == factor.Composite && lines > 0 {
				*problem = *s.Note(`n = #1 = #2 × #3`, t.n, product(t.powers), m(lines).Name.As(f.Dividend))
			}
		})
	}
	if t.ending != factor.Composite {
		t.conclude(w, p, problem)
	}
}

// conclude groups equal primes into powers qⱼ^eⱼ, which give the divisors and φ(n).
func (t *trial) conclude(w *work.Page, p func(k int) *work.Cell, problem *scene.Note) {
	count, phi := w.Cell("divisors", `d(n)`, f.Quotient, t.divisorCount), w.Cell("phi", `φ(n)`, f.Remainder, t.phi)
	distinct := w.Sequence("q", f.Divisor, 1, len(t.powers), func(j int) work.Value { return t.prime(j - 1) })
	exponents := w.Sequence("e", f.Coefficient, 1, len(t.powers), func(j int) work.Value { return t.exponent(j - 1) })
	q, e := distinct.At, exponents.At
	overPowers := func(template string, part func(j int) work.Term) work.Term {
		return fold(template, len(t.powers), part)
	}

	w.Step(func(s *work.Step) {
		column := make([]work.Term, t.Lines())
		for k := range column {
			column[k] = p(k + 1)
		}
		for j := 1; j <= len(t.powers); j++ {
			s.Copy(q(j).Following(ranked(j, column)))
			s.Write(e(j), occurrences(q(j), column))
		}
		switch {
		case len(t.powers) == 0:
			s.Say(groupLine, emptyProduct)
		case w.Practising():
			w.Work.Draw(func() scene.Block { return w.Across("j", distinct, exponents) })
		case t.divisorCount.Cmp(big.NewInt(2)) == 0 && t.ending == factor.Complete:
			s.Say(groupLine, alone)
			*problem = scene.Note{Body: f.Say(isPrime, t.n), Large: true, Current: s.Now()}
		case t.Lines() == 0:
			s.Say(groupLine, alone)
		default:
			s.Say(groupLine, group)
			*problem = *s.Note(`n = #1 = #2`, t.n, s.New(product(t.powers)).Boxed())
		}
		if t.ending == factor.ProbablyPrime {
			s.Then(assuming, t.Lines())
		}
	})
	w.Step(func(s *work.Step) {
		choices := func(j int) work.Term { return work.Calc(`#1 + 1`, e(j)) }
		s.Write(count, overPowers(`#1 × #2`, choices)).Because(countRule).
			Slip(zeroForgotten, overPowers(`#1 × #2`, func(j int) work.Term { return e(j) })).
			Slip(choicesAdded, overPowers(`#1 + #2`, choices))
		s.Say(countLine, countRule)
		t.result(w, s, count)
		if t.divisors != nil {
			w.Aside.Add(&scene.Note{Title: f.Say(divisorsTitle), Body: listed(t.divisors)})
		}
	})
	w.Step(func(s *work.Step) {
		s.Write(phi, overPowers(`#1 × #2`, func(j int) work.Term { return phiOfPower(q(j), e(j)) })).Because(phiRule).
			Slip(exponentsForgotten, overPowers(`#1 × #2`, func(j int) work.Term { return work.Calc(`#1 - 1`, q(j)) }))
		s.Say(phiLine, phiRule)
		t.result(w, s, phi)
	})
}

// result adds the line of a cell that is read off the powers. Practice keeps its rule for the hints.
func (t *trial) result(w *work.Page, s *work.Step, c *work.Cell) {
	if w.Practising() || len(t.powers) == 0 {
		s.Line(`#1 = #2`, c.Name, c.Place())
	} else {
		s.Line(`#1 = #2 = #3`, c.Name, c.Calculation().Untagged(), c.Place())
	}
}

// columns returns the two columns so far. Where they are too wide, each line is an equation.
func columns(w *work.Page, found, quotients *work.Sequence, lines int) *scene.Table {
	p, m, reached := found.At, quotients.At, quotients.Reached()
	right, left := scene.Column{Align: scene.Right}, scene.Column{Align: scene.Left}
	table := &scene.Table{Name: "columns", Columns: []scene.Column{left, right, left}}
	table.Otherwise = &scene.Table{Name: "quotients", Columns: []scene.Column{left, left}}
	start := 0
	if !w.Practising() {
		start = w.View.First(reached+1, lines+1)
	}
	table.Gap(start)
	table.Otherwise.Gap(start)
	for k := start; k <= reached; k++ {
		prime := scene.Cell{Rules: scene.Before}
		if k < lines {
			prime.Math = p(k + 1).Place()
		}
		table.Add(false, f.New(`#1 = {}`, m(k).Name).As(f.Muted), f.New(`#1 \,`, m(k).Place()), prime)
		if k == 0 {
			table.Otherwise.Add(false, m(0).Name, `{} = n`)
		} else {
			table.Otherwise.Add(false, m(k).Name, f.New(`{} = #1 / #2 = #3`, m(k-1).Name, p(k).Place(), m(k).Place()))
		}
	}
	return table
}

// brief returns a cell's value for a sentence or, if that is long, its name.
func brief(w *work.Page, c *work.Cell) *f.Node {
	if residue.IsLongerThan(w.Answer(c), 9) {
		return c.Name.As(c.Role)
	}
	return c.Formula()
}

// product writes prime powers as 2³ × 3² × 5.
func product(powers []factor.Power) *f.Node {
	parts := make([]*f.Node, len(powers))
	for j, power := range powers {
		if parts[j] = f.Of(power.Prime).As(f.Divisor); power.Exponent > 1 {
			parts[j] = f.New(`#1^{\coefficient{#2}}`, parts[j], power.Exponent)
		}
	}
	return f.Join("×", parts...)
}

// listed returns values with semicolons between them, as a sentence that wraps.
func listed(values []*big.Int) f.Prose {
	if len(values) == 1 {
		return f.Math(`#1`, values[0])
	}
	half := len(values) / 2
	return f.Say(text.T{EN: "#1; #2", FR: "#1\u00a0; #2"}, listed(values[:half]), listed(values[half:]))
}
