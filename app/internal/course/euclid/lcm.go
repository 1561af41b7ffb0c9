package euclid

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
)

// A multiple is the lcm of two values x and y. It is unit × part × y, where part is x
// divided by their gcd, and the unit makes the product positive or monic.
type multiple struct{ gcd, part, unit, lcm lesson.Value }

func newMultiple(r lesson.Ring, x, y, gcd lesson.Value) multiple {
	if r.IsZero(gcd) {
		return multiple{gcd: gcd, lcm: gcd}
	}
	part, _ := r.DivMod(x, gcd)
	product := r.Mul(part, y)
	unit := r.Normalizer(product)
	return multiple{gcd, part, unit, r.Mul(unit, product)}
}

func lcmFrom(r lesson.Ring, x []lesson.Value) lesson.Value {
	return newMultiple(r, x[0], x[1], x[2]).lcm
}

// writeLCM finds the lcm of the first two values from their gcd, then takes the others in one at a time.
func (t *problem) writeLCM(w *work.Page, values []*work.Cell, gcd *work.Cell) {
	soFar := values[0]
	for j, found := range t.multiples {
		x, y, d := soFar, values[j+1], gcd
		if j > 0 {
			d = w.Indexed("g", j+1, f.Remainder, found.gcd)
			w.Step(func(s *work.Step) {
				s.Say(0, gcdForLCM, d)
				s.Write(d, work.Func(`\gcd(#1, #2)`, gcdOf, x, y))
				s.Line(`\gcd(#1, #2) = #3`, x.As(""), y.As(""), d.Place()).Opens = lesson.FindingGCD.On(w.Ring, w.Answer(x), w.Answer(y))
			})
		}
		last := j == len(t.multiples)-1
		if last {
			soFar = w.Cell("lcm", `m`, f.Coefficient, found.lcm)
		} else {
			soFar = w.Indexed("m", j+1, f.Coefficient, found.lcm)
		}
		m := soFar
		w.Step(func(s *work.Step) {
			sides := []*f.Node{f.New(`\lcm(#1)`, listOf(values[:j+2]))}
			if calculation := found.explain(w, s, m, x, y, d); w.Practising() {
				sides = []*f.Node{m.Name, sides[0]}
			} else if calculation != nil {
				sides = append(sides, calculation)
			}
			if last {
				s.Line(`#1 = #2`, f.Join("=", sides...), m.Place().Boxed())
			} else {
				s.Line(`#1 = #2`, f.Join("=", sides...), m.Place())
			}
		})
	}
}

func gcdOf(r lesson.Ring, x []lesson.Value) lesson.Value { return chain.New(r, x[0], x[1]).GCD() }

// explain works out m, the lcm of x and y, from their gcd d. It returns the calculation to show, if any.
func (found multiple) explain(w *work.Page, s *work.Step, m, x, y, d *work.Cell) *f.Node {
	r, template, sentence := w.Ring, `|#1 × #2| / #3`, integerLCM
	if r.Polynomial {
		template, sentence = `#1 × #2 / #3`, polynomialLCM
	} else if r.Gaussian {
		template, sentence = `#1 × #2 / #3`, gaussianLCM
	}
	s.Write(m, work.Func(template, lcmFrom, x, y, d)).Because(sentence).Slip(work.NotLCM, work.Calc(`#1 × #2`, x, y))
	chain.SuspectNotMonic(r, m).Check(work.Congruent(m, work.Calc(`0`), x)).Check(work.Congruent(m, work.Calc(`0`), y))
	if r.IsZero(w.Answer(m)) {
		s.Say(0, lcmOfZero)
		return nil
	}
	s.Say(0, sentence)
	if r.IsZ() {
		return f.New(`#1 × #2 / #3`, algebra.Abs(w.Answer(x)), algebra.Abs(w.Answer(y)), d)
	}
	if !r.IsOne(found.unit) {
		return f.New(`#1 × #2 × #3`, found.unit, found.part, y.As(""))
	}
	return f.New(`#1 × #2`, found.part, y.As(""))
}
