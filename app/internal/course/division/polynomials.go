package division

import (
	"math/big"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/division"
	"ardoise/core/ring"
)

// long is a long division of polynomials.
type long struct {
	*division.Trace[lesson.Value]
	outcome
	// whole is true if the division is small enough to be set in one piece.
	whole bool
}

func solvePolynomials(p *lesson.Problem) *lesson.Solution {
	a, b := p.Value("a"), p.Value("b")
	l := &long{Trace: division.Long(p.Ring.Euclidean, a, b)}
	l.outcome, l.whole = outcome{a, b, l.Quotient(), l.Remainder()}, l.fitsWhole()
	return l.solution(l.write)
}

// working holds the cells of a long division. Term k of the quotient, times the divisor, is
// product k, which is taken from rest k − 1 to leave rest k.
type working struct {
	*long
	page            *work.Page
	terms, products *work.Sequence
	rest            func(k int) *work.Cell
	// top is the divisor's leading term.
	divisor, top, quotient *work.Cell
}

// write takes three steps for each term of the quotient: divide, multiply, subtract.
func (l *long) write(w *work.Page) {
	n := l.Steps()
	a, b, q, r := l.cells(w)
	c := &working{
		long: l, page: w, divisor: b, quotient: q, top: w.Cell("top", `b`, f.Divisor, w.Answer(leading(b))),
		terms:    w.Sequence("t", f.Quotient, 1, n, func(k int) work.Value { return l.Step(k).Term }),
		products: w.Sequence("p", "", 1, n, func(k int) work.Value { return l.Step(k).Product }),
		rest:     restsFrom(a, w.Sequence("r", f.Remainder, 1, n, func(k int) work.Value { return l.Step(k).Rest })),
	}
	w.Given(a, b, c.top)
	c.top.Name = w.Letters(leading(b))
	term, product, rest := c.terms.At, c.products.At, c.rest
	w.Task(n, longTask)
	w.Counts(c.counts)

	w.Step(func(s *work.Step) { s.Say(startLine, polynomialOpening, a, b) })
	w.Each(1, n, func(s *work.Step, k int) {
		lead := leading(rest(k - 1))
		s.Write(term(k), work.Calc(`#1 / #2`, lead, c.top)).Because(termRule).
			Slip(leadForgotten, work.Calc(`#1 / #2`, lead, leadingPower(b))).
			Check(work.Equal(work.Calc(`#1 × #2`, term(k), c.top), lead))
		s.Say(termLine, findTerm, f.Of(w.Answer(lead)).As(rest(k-1).Role), c.top, term(k))
		if inverse := w.Ring.Normalizer(l.b); w.Ring.P != nil && !w.Ring.IsOne(inverse) {
			s.Then(byInverse, w.Ring.P, poly(l.b).Lead(), inverse)
		}
	}, func(s *work.Step, k int) {
		s.Say(subtractLine, multiply, term(k), b, s.Write(product(k), work.Calc(`#1 × #2`, term(k), b)))
		if k > 1 {
			product(k).Slip(work.PreviousQuotient, work.Calc(`#1 × #2`, term(k-1), b))
		}
	}, func(s *work.Step, k int) {
		if s.Say(subtractLine, subtract, writeRest(s, rest(k), rest(k-1), product(k))); k < n {
			s.Then(goOn, poly(l.b).Degree())
		}
	})

	var last *scene.Note
	w.Step(func(s *work.Step) {
		if w.Ring.IsZero(l.r) {
			s.Say(returnLine, exact, q, r)
		} else {
			s.Say(returnLine, tooLow, q, r, poly(l.r).Degree(), poly(l.b).Degree())
		}
		if n > work.MostCells { // too many terms to add by hand, or to light
			s.Copy(q, r)
		} else {
			s.Write(q, c.sumOfTerms()).Because(sumRule)
			s.Write(r, rest(n)).Because(restRule).Check(work.Equal(work.Calc(`#1 × #2 + #3`, b, q, r), a))
		}
		last = s.Note(conclusion, a, b, q.Place().Boxed(), r.Place().Boxed())
	})
	if w.Work.Add(c.sheets()...); last != nil {
		w.Work.Add(last)
	}
}

// writeRest works out what is left of before, once product is taken from it.
func writeRest(s *work.Step, rest, before, product *work.Cell) *work.Cell {
	tailAdded := work.Calc(`#1 + #2 - 2 × #3`, before, product, leading(product))
	return s.Write(rest, work.Calc(`#1 - #2`, before, product)).
		Slip(work.Added, work.Calc(`#1 + #2`, before, product)).
		Suspect(work.Added, func(v *work.Values) f.Prose { return work.SayIf(v.Is(tailAdded, v.Of(rest)), onlyLead, product.Name) }).
		Check(work.Equal(work.Calc(`#1 + #2`, rest, product), before))
}

func (c *working) sumOfTerms() work.Term {
	if c.Steps() == 0 {
		return work.Calc(`0`)
	}
	var sum work.Term = c.terms.At(1)
	for k := 2; k <= c.Steps(); k++ {
		sum = work.Calc(`#1 + #2`, sum, c.terms.At(k))
	}
	return sum
}

func (c *working) counts() []scene.Count {
	k, most := c.terms.Reached(), max(0, len(poly(c.a))-len(poly(c.b))+1)
	// Finding a term takes one multiplication, before those of its product.
	multiplied := c.products.Reached()
	return []scene.Count{
		{Label: termsLabel, Value: k, Against: f.Say(chain.AtMost, most)},
		{Label: productsLabel, Value: c.Ops(multiplied).Muls + k - multiplied, Against: f.Say(chain.AtMost, most*len(poly(c.b)))},
	}
}

func poly(x lesson.Value) ring.Poly { return x.(ring.Poly) }

// leading returns the leading term of a polynomial.
func leading(x work.Term) work.Term {
	return work.Func(`#2(#1)`, func(_ lesson.Ring, x []work.Value) work.Value {
		if p := poly(x[0]); len(p) > 0 {
			return ring.Monomial(p.Lead(), p.Degree())
		}
		return x[0]
	}, x, chain.Word(text.T{EN: "lead", FR: "dom"}))
}

// leadingPower returns the leading term of a divisor without its coefficient.
func leadingPower(b work.Term) work.Term {
	return work.Func(`X^{\deg #1}`, func(_ lesson.Ring, x []work.Value) work.Value {
		return ring.Monomial(big.NewRat(1, 1), poly(x[0]).Degree())
	}, b)
}
