package congruence

import (
	"math/big"

	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/core/congruence"
)

// mostAsked is the most solutions that a student who practises must list.
const mostAsked = 12

// A linear congruence is ax ≡ b (mod m), once its terms are gathered.
type linear struct {
	*equation
	*congruence.Linear[lesson.Value]
}

func (e *equation) solveLinear(r lesson.Ring) linear {
	return linear{e, congruence.Solve[lesson.Value](r.Euclidean, e.coefficient(1), r.Neg(e.coefficient(0)), e.modulus)}
}

func (l linear) solution(k int) lesson.Value { return l.Solution(big.NewInt(int64(k))) }

// A form is the cells of a congruence ax ≡ b (mod m).
type form struct{ a, b, m *work.Cell }

// linearPage is the cells of the solution.
type linearPage struct {
	linear
	w             *work.Page
	a, b, m, d, x *work.Cell
	// listed is true once all the solutions are written.
	listed bool
}

// write tests whether d = gcd(a, m) divides b, divides by d, and multiplies by an inverse.
func (l linear) write(w *work.Page) {
	p := &linearPage{linear: l, w: w}
	p.a, p.b, p.m = w.Cell("a", `a`, f.Dividend, l.A.Value), w.Cell("b", `b`, f.Remainder, l.B.Value), w.Cell("m", `m`, f.Divisor, l.modulus)
	p.d, p.x = w.Cell("d", `d`, f.Coefficient, l.D), w.Cell("x:0", l.letter+`_0`, f.Quotient, l.X.Value)
	w.Task(int(integer(l.D).Int64()), linearTask, l.unknown)
	p.gather()

	coprime := w.Ring.IsOne(l.D)
	w.Step(func(s *work.Step) {
		s.Write(p.d, work.Func(`\gcd(#1, #2)`, gcd, p.a, p.m)).Because(gcdReason).
			Slip(wrongGCD, work.Func(`\gcd(#1, #2)`, gcd, p.a, p.b))
		s.Line(`d = #1 = #2`, p.d.Calculation(), p.d.Place()).Opens = lesson.Relating.On(w.Ring, l.A.Value, l.modulus)
		if s.Say(gcdLine, multiplesOfD, p.d, l.unknown); coprime {
			s.Say(gcdLine, isUnit)
		}
	})
	simple := form{p.a, p.b, p.m}
	if !coprime {
		if simple = p.divide(); !l.Solvable {
			return
		}
	}
	p.invert(simple)
	p.list(simple.m)
}

func gcd(_ lesson.Ring, x []work.Value) work.Value {
	return new(big.Int).GCD(nil, nil, integer(x[0]), integer(x[1]))
}

// gather states the problem, and brings it to the form ax ≡ b with 0 ≤ a, b < m.
func (p *linearPage) gather() {
	w, a, b, m := p.w, p.a, p.b, p.m
	gathered := coefficient(p.left, 0).Sign() == 0 && p.right.Degree() < 1
	reduced := w.Ring.Equal(p.A.Raw, p.A.Value) && w.Ring.Equal(p.B.Raw, p.B.Value)
	w.Step(func(s *work.Step) {
		if s.Say(0, linearOpening, p.unknown, m); gathered && reduced {
			s.Then(naming, a, b)
			s.Copy(a, b)
		}
		p.state(s, m)
		w.Aside.Picture(p.clock)
	})
	if gathered && reduced {
		return
	}
	w.Step(func(s *work.Step) {
		p.writeGathered(s, a, coefficient(p.left, 1), coefficient(p.right, 1))
		p.writeGathered(s, b, coefficient(p.right, 0), coefficient(p.left, 0))
		s.Line(`#1 #2 ≡ #3 \pmod{#4}`, a.Place(), p.unknown, b.Place(), m)
		switch {
		case reduced:
			s.Say(formLine, gathering, p.unknown, a, b)
		case gathered:
			s.Say(formLine, reducing, a.Worked(), b.Worked())
		default:
			s.Say(formLine, gatheringAndReducing, p.unknown, a.Worked(), b.Worked())
		}
	})
}

// writeGathered works a or b out, from the term that stays on its side and the one that crosses over.
func (p *linearPage) writeGathered(s *work.Step, c *work.Cell, stays, crosses *big.Int) {
	x, y, m := work.Constant(stays), work.Constant(crosses), p.m
	if crosses.Sign() == 0 {
		s.Write(c, work.Calc(`#1 \mod #2`, x, m))
	} else {
		s.Write(c, work.Calc(`(#1 - #2) \mod #3`, x, y, m)).Slip(work.Added, work.Calc(`(#1 + #2) \mod #3`, x, y, m))
	}
	c.Because(gatherReason).Modulo(m)
}

// divide tests whether d divides b and, if it does, returns the congruence divided by d.
func (p *linearPage) divide() form {
	w, d, m := p.w, p.d, p.m
	simple := form{w.Cell("a:1", `a'`, f.Dividend, p.AOverD), w.Cell("b:1", `b'`, f.Remainder, p.BOverD), w.Cell("m:1", `m'`, f.Divisor, p.Modulus)}
	w.Step(func(s *work.Step) {
		s.Write(simple.b, work.Func(`#1 / #2`, exactQuotient, p.b, d)).Because(divisibleReason).OrNone()
		if !p.Solvable && !w.Practising() {
			s.Say(testLine, notDivisible, d, p.b, p.unknown)
			s.Line(`#1 \mod #2 = #3 ≠ 0`, p.b, d, s.New(p.Excess))
			noSolution(w)
			return
		}
		s.Say(testLine, divisible, d, p.b)
		s.Line(`b' = #1 = #2`, simple.b.Calculation(), simple.b.Place())
	})
	if p.Solvable {
		w.Step(func(s *work.Step) {
			s.Write(simple.a, work.Calc(`#1 / #2`, p.a, d)).Because(divideReason)
			s.Write(simple.m, work.Calc(`#1 / #2`, m, d)).Because(divideReason).Slip(modulusKept, m)
			s.Say(divideLine, dividing, simple.a.Worked(), simple.m.Worked())
			s.Line(`#1 #2 ≡ #3 \pmod{#4}`, simple.a.Place(), p.unknown, simple.b.Arriving(s, f.Remainder), simple.m.Place())
		})
	}
	return simple
}

func exactQuotient(r lesson.Ring, x []work.Value) work.Value {
	if r.IsZero(x[1]) {
		return nil
	}
	if q, rest := r.DivMod(x[0], x[1]); r.IsZero(rest) {
		return q
	}
	return work.None
}

// invert solves a congruence whose a and m are coprime.
func (p *linearPage) invert(c form) {
	w, x := p.w, p.x
	solved := func(s *work.Step, value *f.Node) { s.Line(`#1 ≡ #2 \pmod{#3}`, p.unknown, value, c.m) }
	if everything := w.Ring.IsOne(p.Modulus); everything || w.Ring.IsOne(p.AOverD) {
		w.Step(func(s *work.Step) {
			s.Write(x, work.Calc(`#1 \mod #2`, c.b, c.m)).Because(alreadySolved, p.unknown).Modulo(c.m)
			if s.Say(multiplyLine, alreadySolved, p.unknown); everything {
				s.Say(multiplyLine, moduloOne)
			}
			s.Then(leastSolution, x.Name, x)
			solved(s, x.Place().Boxed())
		})
		return
	}
	inverse := w.Cell("inverse", ``, f.Coefficient, p.Inverse.Result.Value)
	inverse.Name = f.New(`{#1}^{-1}`, c.a.Name)
	w.Step(func(s *work.Step) {
		s.Write(inverse, residue.Inverse(c.a, c.m)).Because(inverseReason, c.a.Name, c.m.Name).Modulo(c.m).
			Check(work.Congruent(work.Calc(`#1 × #2`, c.a, inverse), work.Calc(`1`), c.m))
		s.Say(multiplyLine, inverting, c.a.Name, c.m.Name, c.a, inverse, c.m)
		s.Line(`#1 × #2 ≡ 1 \pmod{#3}`, c.a, inverse.Place(), c.m).Opens = lesson.Inverting.On(w.Ring, p.AOverD, p.Modulus)
	})
	w.Step(func(s *work.Step) {
		s.Write(x, work.Calc(`(#1 × #2) \mod #3`, inverse, c.b, c.m)).Because(multiplyReason).Modulo(c.m).
			Slip(work.NotInverted, work.Calc(`(#1 × #2) \mod #3`, c.a, c.b, c.m)).
			Check(work.Congruent(work.Calc(`#1 × #2`, c.a, x), c.b, c.m))
		s.Say(multiplyLine, multiplying, inverse, p.unknown)
		s.Then(leastSolution, x.Name, x)
		solved(s, f.New(`#1 × #2 ≡ #3`, inverse.Arriving(s, f.Coefficient), c.b.Arriving(s, f.Remainder), x.Place().Boxed()))
	})
}

// list goes from the one solution modulo m′ to the d solutions modulo m.
func (p *linearPage) list(step *work.Cell) {
	w, d, m := p.w, integer(p.D), p.m
	w.Step(func(s *work.Step) {
		if p.listed = true; step == m {
			s.Say(listLine, onlySolution, m, p.a, p.x, p.b)
			return
		}
		s.Say(listLine, listing, step, p.d, m)
		previous := p.x
		p.answer(s, m, d, func(k *big.Int) *f.Node {
			switch {
			case k.Sign() == 0:
				return p.x.Arriving(s, f.Quotient)
			case d.Cmp(big.NewInt(mostAsked)) > 0:
				return s.New(p.Solution(k)).As(f.Quotient)
			}
			next := w.Cell("x:"+k.String(), p.letter+`_{`+k.String()+`}`, f.Quotient, p.Solution(k))
			s.Write(next, work.Calc(`#1 + #2`, previous, step)).Because(listReason).Slip(wrongStride, work.Calc(`#1 + #2`, previous, p.d))
			previous = next
			return next.Place()
		})
	})
}
