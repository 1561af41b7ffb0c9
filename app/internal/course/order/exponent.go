package order

import (
	"math/big"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/core/order"
)

// A level is the cells of base^above modulo m. Only above modulo the length matters, and that is the next level's value.
type level struct {
	order.Level
	whole, above        tower
	base, tail          work.Term
	m, length, r, value *work.Cell
}

// raise climbs the tower, each modulus being the length of the cycle below. Then it comes down, reducing each exponent.
func (p *page) raise() {
	w := p.w
	if p.levels == nil {
		w.Step(func(s *work.Step) {
			s.Say(reduceLine, noNegativePower)
			w.Work.Add(&scene.Note{Large: true, Current: true, Body: f.Say(noPower)})
		})
		return
	}
	whole := append(tower{p.a}, p.n...)
	levels := []level{{p.levels[0], whole, p.n, p.base, p.tail, p.m, p.length, w.Cell("r", `r`, f.Coefficient, p.levels[0].Exponent), w.Cell("power", `a^n \mod m`, f.Remainder, p.answer())}}
	for i := 1; i < len(p.levels); i++ {
		l := level{Level: p.levels[i], whole: whole[i:], above: whole[i+1:], base: work.Constant(whole[i]), m: levels[i-1].length}
		l.tail, l.length = work.Constant(big.NewInt(int64(l.Tail))), w.Indexed("L", i, f.Quotient, l.Length)
		l.r, l.value = w.Indexed("r", i, f.Coefficient, l.Exponent), w.Indexed("y", i, f.Remainder, l.Value)
		levels = append(levels, l)
		w.Step(func(s *work.Step) { l.climb(w, s) })
	}

	var above *work.Cell
	for i := len(levels) - 1; i >= 0; i-- {
		l, known := levels[i], above
		if above != nil && l.Tail == 0 {
			l.r = above
		} else {
			w.Step(func(s *work.Step) { l.reduce(w, s, known) })
		}
		w.Step(func(s *work.Step) { l.conclude(w, s, i == 0) })
		p.exponent, above = l.r, l.value
	}
}

// climb finds the cycle of a level's base.
func (l level) climb(w *work.Page, s *work.Step) {
	writeLength(s, l.length, l.Cycle)
	s.Say(towerLine, climbing, l.m, l.whole[0], l.length)
	line := s.Line(`#1^{#2} ≡ 1 \pmod{#3}`, l.whole[0], l.length.Place(), l.m)
	if l.Tail > 0 {
		s.Then(afterTail, l.Tail)
		*line = *s.Note(`#1^{#4 + #2} ≡ #1^{#4} \pmod{#3}`, l.whole[0], l.length.Place(), l.m, l.Tail)
	}
	if w.Practising() { // a field is too large for an exponent
		*line = *s.Note(`#1^k \pmod{#2}, \quad #3 = #4`, l.whole[0], l.m, l.length.Name, l.length.Place())
	}
	line.Opens = lesson.Cycling.On(w.Ring, l.whole[0], l.M)
}

// reduce finds the least exponent r that gives the same power. Known is the exponent modulo the length, if a level has found it.
func (l level) reduce(w *work.Page, s *work.Step, known *work.Cell) {
	exponent := work.Term(known)
	switch {
	case l.InTail:
		s.Write(l.r, work.Written(l.above.Formula(), l.Exponent)).Because(inTail)
		s.Say(reduceLine, inTail)
		s.Line(`#1 = #2 < #3`, l.r.Name, l.r.Place(), l.Tail)
		return
	case known != nil:
	case len(l.above) == 1:
		exponent = work.Constant(l.above[0])
	default: // the cycle has length 1, so the tower's value does not matter
		exponent = work.Written(l.above.Formula(), l.Residue)
	}
	remainder := work.Calc(`#1 \mod #2`, exponent, l.length)
	if l.Tail == 0 {
		s.Write(l.r, remainder).Because(wholeTurns, l.length.Name).Modulo(l.length).Slip(wrongModulus, work.Calc(`#1 \mod #2`, exponent, l.m))
		s.Say(reduceLine, wholeTurns, l.length)
	} else {
		s.Write(l.r, work.Calc(`#3 + ((#1 - #3) \mod #2)`, exponent, l.length, l.tail)).Because(turnsPastTail, l.length.Name, w.Letters(l.tail)).Slip(tailForgotten, remainder)
		s.Say(reduceLine, turnsPastTail, l.length, l.Tail)
	}
	s.Line(`#1 ≡ #2 \pmod{#3}`, l.above, l.r.Place(), l.length)
}

// conclude computes the power with the reduced exponent.
func (l level) conclude(w *work.Page, s *work.Step, ground bool) {
	s.Write(l.value, power(l.base, l.r, l.m)).Because(smallPowerReason).Modulo(l.m)
	value, base := l.value.Place(), f.Of(l.whole[0])
	s.Say(powerLine, exponentBelow, l.r, l.value, l.m)
	if ground {
		value, base = value.Boxed(), l.base.(*work.Cell).Formula()
		s.Say(powerLine, conclusion, l.r, l.value, l.m)
	}
	s.Line(`#1 ≡ #2^{#3} ≡ #4 \pmod{#5}`, l.whole, base, l.r.Arriving(s, f.Coefficient), value, l.m).Opens = lesson.Raising.On(w.Ring, l.A, l.Exponent, l.M)
}
