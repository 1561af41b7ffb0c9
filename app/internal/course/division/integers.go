package division

import (
	"math/big"
	"strings"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/division"
)

// A walk goes from 0 towards a in ever shorter hops: one length for each decimal place of the quotient.
type walk struct {
	*division.IntegerTrace
	outcome
	mostPlaces, quotientDigits int
}

func solveIntegers(p *lesson.Problem) *lesson.Solution {
	a, b := p.Int("a"), p.Int("b")
	t := division.Integer(a, b, p.Ring.Meter())
	q, r := t.Result()
	w := &walk{t, outcome{a, b, q, r}, max(1, digits(a)-digits(b)+1), digits(q)}
	return w.solution(w.write)
}

// digits returns the number of decimal digits of x, which is none for zero.
func digits(x *big.Int) int { return len(strings.TrimLeft(f.Typed(x), "-0")) }

func (t *walk) stride(k int) *f.Node { return f.Of(t.Place(k).Stride).As(f.Divisor) }

// write takes two steps for each place: its hops, then what is left. Practice asks only for q and r.
func (t *walk) write(w *work.Page) {
	n := t.Places()
	a, b, q, r := t.cells(w)
	terms := w.Sequence("t", f.Quotient, 1, n, func(k int) work.Value { return t.Place(k).Term })
	rests := w.Sequence("r", f.Remainder, 1, n, func(k int) work.Value { return t.Place(k).Rest })
	rest := restsFrom(a, rests)
	w.Task(t.quotientDigits, integerTask)
	w.Counts(func() []scene.Count {
		return []scene.Count{
			{Label: placesLabel, Value: terms.Reached(), Against: f.Say(chain.AtMost, t.mostPlaces), Meaning: f.Say(placesMeaning)},
			{Label: hopsLabel, Value: t.Hops(terms.Reached()), Against: f.Say(hopsBound), Meaning: f.Say(hopsMeaning)},
		}
	})

	shown, right := bareLine, scene.Column{Align: scene.Right}
	lines := &scene.Table{Name: "subtractions", Columns: []scene.Column{right, {}, right, {}, {}, right}}
	w.Step(func(s *work.Step) {
		s.Say(0, integerOpening, a, b)
		w.Aside.Picture(func() *scene.Picture { return t.numberLine(max(1, terms.Reached()), shown) })
		if !w.Practising() {
			w.Work.Add(s.Note(conclusion, a, b, q.Name.As(q.Role), r.Name.As(r.Role)), lines)
		}
	})
	w.Step(func(s *work.Step) {
		if shown = withTicks; n == 1 {
			s.Say(loopLine, markMultiples, b, t.stride(1))
		} else {
			s.Say(loopLine, longStrides, t.stride(n), t.Place(1).Power, t.stride(1))
		}
	})
	w.Rows(lines, 1, n, func(s *work.Step, k int) {
		if hops := t.Place(k).Hops; k == 1 {
			s.Say(termLine, hopSentence(hops), max(hops, -hops), t.stride(k))
		} else {
			s.Say(termLine, zoomIn)
			s.Then(hopSentence(hops), hops, t.stride(k))
		}
		s.Then(soManyTimes, terms.At(k), b)
		s.Copy(terms.At(k))
		s.Row(lines, rest(k-1).Arriving(s, rest(k-1).Role), `{}-{}`, terms.At(k).Place().After("−"), f.New(`{} × #1`, b), `{}={}`, rest(k).Place())
		shown = withHops
	}, func(s *work.Step, k int) {
		s.Say(subtractLine, wayLeft, rest(k-1), terms.At(k), b, rest(k), t.stride(k))
		s.Copy(rest(k))
		shown = withRest
	})
	w.Step(func(s *work.Step) {
		if s.Say(returnLine, integerClosing, q, r, t.stride(n)); n > 1 {
			s.Then(sumOfTerms)
		}
		for k := w.View.First(n, n) + 1; k <= n; k++ {
			s.Read(terms.At(k))
		}
		d := chain.Division{Page: w, A: a, B: b}
		d.WriteRemainder(s, r, d.WriteQuotient(s, q), nil)
		s.Line(conclusion, a, b, q.Place().Boxed(), r.Place().Boxed())
		shown = finished
	})
}

// restsFrom returns what is left of a after k terms of the quotient: a itself at first.
func restsFrom(a *work.Cell, rests *work.Sequence) func(k int) *work.Cell {
	return func(k int) *work.Cell {
		if k == 0 {
			return a
		}
		return rests.At(k)
	}
}

func hopSentence(hops int) text.T {
	switch {
	case hops < 0:
		return text.Plural(-hops, oneHopBack, manyBack)
	case hops == 0:
		return noHop
	}
	return text.Plural(hops, oneHop, manyHops)
}
