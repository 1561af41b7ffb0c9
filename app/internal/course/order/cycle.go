package order

import (
	"math/big"

	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/core/order"
)

// longestWalk is the most powers that are computed one by one. A longer cycle is found among the divisors of φ(m).
const longestWalk = 24

// A run is the cycle of a, before it is reduced, and the levels of aⁿ. There are none if n is missing or aⁿ does not exist.
type run struct {
	*order.Cycle
	a      *big.Int
	n      tower
	levels []order.Level
}

// answer returns aⁿ modulo m, or nil.
func (r *run) answer() lesson.Value {
	if r.levels == nil {
		return nil
	}
	return r.levels[0].Value
}

// walked returns the number of different powers, or 0 if they are too many to walk.
func (r *run) walked() int {
	if r.Length.Cmp(big.NewInt(int64(longestWalk-r.Tail))) > 0 {
		return 0
	}
	return r.Tail + int(r.Length.Int64())
}

// A page is the cells of a solution.
type page struct {
	*run
	w *work.Page
	// base is a, once reduced.
	base, m, tail, length *work.Cell
	// powers are those that are walked, and exponent is the one that n is reduced to.
	powers   *work.Sequence
	exponent *work.Cell
}

// write finds the cycle of the powers, and then uses it.
func (r *run) write(w *work.Page) {
	p := &page{run: r, w: w, base: w.Cell("a", `a`, f.Dividend, r.A), m: w.Cell("m", `m`, f.Divisor, r.M)}
	p.tail, p.length = w.Cell("tail", `T`, f.Coefficient, big.NewInt(int64(r.Tail))), w.Cell("length", `L`, f.Quotient, r.Length)
	p.powers = w.Sequence("u", f.Remainder, 0, r.walked(), func(k int) lesson.Value { return r.Power(big.NewInt(int64(k))) })
	w.Task(2*r.walked()+min(r.Tail, 1), task, work.SayIf(r.n != nil, withPower))

	w.Step(func(s *work.Step) {
		if r.n == nil {
			s.Say(0, opening, r.a, p.m)
			s.Line(`#1^k \pmod{#2}`, f.Of(r.a).As(f.Dividend), p.m)
		} else {
			s.Say(0, powerOpening, r.a, p.m)
			s.Line(`#1^{#2} \pmod{#3}`, f.Of(r.a).As(f.Dividend), r.n, p.m)
		}
		residue.NoteZeroRing(s, w.Ring, r.M)
		w.Aside.Picture(p.picture)
	})
	if r.a.Cmp(r.A) != 0 {
		w.Step(func(s *work.Step) {
			s.Write(p.base, work.Calc(`#1 \mod #2`, work.Constant(r.a), p.m)).Because(reducing).Modulo(p.m)
			s.Say(startLine, reducing)
			s.Line(`#1 ≡ #2 \pmod{#3}`, r.a, p.base.Place(), p.m)
		})
	}
	if r.walked() > 0 {
		p.walk()
	} else {
		p.search()
	}
	if r.n != nil {
		p.raise()
	}
}

// walk multiplies by a until a power comes back.
func (p *page) walk() {
	w, u, last := p.w, p.powers.At, p.walked()
	w.Step(func(s *work.Step) {
		s.Copy(u(0))
		s.Say(startLine, start, u(0))
		w.Work.Draw(func() scene.Block {
			table := w.Across("k", p.powers)
			table.Title = f.Math(`u_k = #1^k \mod #2`, p.base, p.m)
			return table
		})
	})
	w.Each(1, last, func(s *work.Step, k int) {
		s.Write(u(k), work.Calc(`(#1 × #2) \mod #3`, u(k-1), p.base, p.m)).Because(walkReason).Modulo(p.m).
			Slip(addedBase, work.Calc(`(#1 + #2) \mod #3`, u(k-1), p.base, p.m))
		if s.Say(walkLine, next, u(k).Worked()); k == last {
			s.Then(metBefore, p.Tail)
		}
	})
	w.Step(func(s *work.Step) {
		s.Read(u(p.Tail), u(last))
		if s.Say(lengthLine, unitCycle, p.length, p.base, p.m); p.Tail > 0 {
			s.Say(lengthLine, tailedCycle, p.tail, p.length)
		}
		p.writeCycle(s)
	})
	if p.Tail == 0 {
		w.Step(func(s *work.Step) {
			p.sayEuler(s, lengthLine)
			s.Then(orderDivides)
			s.Line(`φ(#1) = #2 = #3 × #4`, p.m, s.New(p.Phi), new(big.Int).Quo(p.Phi, p.Length), p.length).Opens = lesson.Factoring.On(w.Ring, p.M)
		})
	}
}

// sayEuler says that a^φ(m) is 1 modulo the largest divisor of m that is coprime to a.
func (p *page) sayEuler(s *work.Step, line int) {
	switch {
	case p.Tail > 0:
		s.Say(line, eulerOnDivisor, p.base, p.Coprime, p.Phi)
	case p.w.Ring.IsOne(p.w.Ring.Sub(p.M, p.Phi)):
		s.Say(line, fermat, p.m, p.base, p.Phi)
	default:
		s.Say(line, euler, p.base, p.m, p.Phi)
	}
}

// search starts from Euler's exponent φ(m), and divides it by its prime factors for as long as the power stays 1.
func (p *page) search() {
	w, coprime := p.w, f.Of(p.Coprime).As(f.Divisor)
	if p.Tail > 0 {
		w.Step(func(s *work.Step) {
			s.Say(splitLine, split, coprime, p.tail)
			s.Restate(`#1 = #2 × #3`, p.m, new(big.Int).Quo(p.M, p.Coprime), s.New(coprime))
		})
	}
	if !w.Ring.IsOne(p.Coprime) {
		tests := &scene.Table{Name: "tests", Columns: []scene.Column{{Align: scene.Right}, {Align: scene.Left}}}
		w.Step(func(s *work.Step) {
			p.sayEuler(s, phiLine)
			s.Then(searchDivisors)
			s.Restate(`φ(#1) = #2`, p.m, s.New(p.Phi))
			w.Work.Add(tests)
		})
		w.Rows(tests, 0, len(p.Tests)-1, func(s *work.Step, i int) {
			test := p.Tests[i]
			value := w.Indexed("t", i+1, f.Remainder, test.Value)
			s.Write(value, power(p.base, work.Constant(test.Exponent), work.Constant(p.Coprime))).Because(testReason).Modulo(work.Constant(p.Coprime))
			s.Say(testLine, lowering, new(big.Int).Mul(test.Exponent, test.Prime), test.Prime, test.Exponent)
			if test.IsOne {
				s.Then(divides, test.Exponent)
			} else {
				s.Then(doesNotDivide, test.Exponent)
			}
			s.Row(tests, f.New(`#1^{#2}`, p.base, test.Exponent), f.New(`{} ≡ #1 \pmod{#2}`, value.Place(), coprime))
			work.Opens(tests, lesson.Raising.On(w.Ring, p.A, test.Exponent, p.Coprime))
		})
	}
	w.Step(func(s *work.Step) {
		switch {
		case w.Ring.IsOne(p.Coprime):
			s.Say(splitLine, allZero)
		case p.Tail > 0:
			s.Say(testLine, searchedTail, p.length)
		default:
			s.Say(testLine, searchedOrder, p.length, p.base, p.m)
		}
		p.writeCycle(s)
	})
}

// writeCycle writes the tail, if there is one, and the length.
func (p *page) writeCycle(s *work.Step) {
	if p.Tail > 0 {
		s.Write(p.tail, work.Written(f.Of(firstToReturn), big.NewInt(int64(p.Tail)))).Because(tailReason)
	}
	writeLength(s, p.length, p.Cycle)
	length := p.length.Place()
	if p.n == nil {
		length = length.Boxed()
	}
	if p.Tail > 0 {
		s.Line(`T = #1, \quad L = #2`, p.tail.Place(), length)
	} else {
		s.Line(`L = \ord_m(a) = #1`, length)
	}
}

func writeLength(s *work.Step, length *work.Cell, c *order.Cycle) {
	reason := orderReason
	if c.Tail > 0 {
		reason = lengthReason
	}
	s.Write(length, work.Written(f.Of(cycleLength), c.Length)).Because(reason).Suspect(notLeast, func(v *work.Values) f.Prose {
		x, ok := v.Of(length).(*big.Int)
		return work.SayIf(ok && x.Sign() > 0 && new(big.Int).Mod(x, c.Length).Sign() == 0, comesBackSooner)
	})
}

// power is the rule of aᵏ modulo m.
func power(a, k, m work.Term) work.Term {
	return work.Func(`#1^{#2} \mod #3`, func(_ lesson.Ring, x []work.Value) work.Value {
		a, k, m := x[0].(*big.Int), x[1].(*big.Int), x[2].(*big.Int)
		if k.Sign() < 0 || m.Sign() <= 0 {
			return nil
		}
		return new(big.Int).Exp(new(big.Int).Mod(a, m), k, m)
	}, a, k, m)
}
