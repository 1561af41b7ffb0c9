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

// A termByTerm is the trace of a division of polynomials, by decreasing or by increasing powers.
type termByTerm interface {
	Steps() int
	Step(k int) division.Step[lesson.Value]
	Quotient() lesson.Value
	Remainder() lesson.Value
	Ops(k int) ring.Count
}

// long is a long division of polynomials.
type long struct {
	termByTerm
	outcome
	// order is n in a division by increasing powers, a = bq + Xⁿ⁺¹r, and −1 in a Euclidean one.
	order int
	// degrees are the columns of the division as it is set at school, or nil if it is too large for that.
	degrees []int
}

func solvePolynomials(p *lesson.Problem, order int) (solution *lesson.Solution, err error) {
	a, b := p.Value("a"), p.Value("b")
	err = chain.Afford(p, chain.UsualDegree, func() {
		l := &long{order: order}
		if l.rising() {
			l.termByTerm = division.Increasing(p.Ring.Euclidean, a, b, order)
		} else {
			l.termByTerm = division.Long(p.Ring.Euclidean, a, b)
		}
		l.outcome = outcome{a, b, l.Quotient(), l.Remainder()}
		l.degrees = l.columns()
		solution = l.solution(l.write)
	})
	return solution, err
}

func (l *long) rising() bool { return l.order >= 0 }

// working holds the cells of a long division. Term k of the quotient, times the divisor, is
// product k, which is taken from rest k − 1 to leave rest k.
type working struct {
	*long
	page            *work.Page
	terms, products *work.Sequence
	rest            func(k int) *work.Cell
	// head is the divisor's first term: that of highest degree, or of lowest by increasing powers.
	divisor, head, quotient *work.Cell
}

// write takes three steps for each term of the quotient: divide, multiply, subtract.
func (l *long) write(w *work.Page) {
	n, says := l.Steps(), &decreasing
	if l.rising() {
		says = &increasing
		w.WrittenRising()
	}
	a, b, q, r := l.cells(w)
	c := &working{
		long: l, page: w, divisor: b, quotient: q, head: w.Cell("head", `b`, f.Divisor, w.Answer(l.first(b))),
		terms:    w.Sequence("t", f.Quotient, 1, n, func(k int) work.Value { return l.Step(k).Term }),
		products: w.Sequence("p", "", 1, n, func(k int) work.Value { return l.Step(k).Product }),
		rest:     restsFrom(a, w.Sequence("r", f.Remainder, 1, n, func(k int) work.Value { return l.Step(k).Rest })),
	}
	c.head.Name = w.Letters(l.first(b))
	term, product, rest := c.terms.At, c.products.At, c.rest
	w.Given(a, b, c.head)
	w.Task(n, says.task)
	w.Counts(c.counts)

	// The same steps, one under the other, stand in for the school's layout where that does not fit.
	lines := &scene.Table{Name: "lines", Columns: []scene.Column{{Align: scene.Left}}}
	writeLine := func(s *work.Step, cell *work.Cell, rules scene.Edge) {
		s.Row(lines, scene.Cell{Math: f.New(`#1 = #2`, cell.Calculation(), cell.Place()), Rules: rules})
	}
	w.Step(func(s *work.Step) {
		s.Say(startLine, says.opening, a, b, l.order, l.power())
		s.Line(`#1`, l.identity(a.Formula(), b.Formula(), q.Name.As(q.Role), r.Name.As(r.Role)))
		w.Work.Draw(func() scene.Block { return c.layOut(lines) })
	})
	w.Rows(&scene.Table{}, 1, n, func(s *work.Step, k int) {
		if len(lines.Rows) == 0 {
			lines.Gap(3 * (k - 1))
		}
		first := work.Named(w.Letters(l.first(rest(k-1))), l.first(rest(k-1)))
		s.Write(term(k), work.Calc(`#1 / #2`, first, c.head)).Because(says.termRule).
			Slip(leadForgotten, work.Calc(`#1 / #2`, first, work.Constant(l.monicHead()))).
			Check(work.Equal(work.Calc(`#1 × #2`, term(k), c.head), first))
		s.Say(termLine, says.findTerm, f.Of(w.Answer(first)).As(rest(k-1).Role), c.head, term(k))
		if head := w.Answer(c.head); w.Ring.P != nil && !w.Ring.IsOne(w.Ring.Normalizer(head)) {
			s.Then(byInverse, w.Ring.P, poly(head).Lead(), w.Ring.Normalizer(head))
		}
		writeLine(s, term(k), scene.Above)
	}, func(s *work.Step, k int) {
		s.Say(subtractLine, multiply, term(k))
		s.Write(product(k), work.Calc(`#1 × #2`, term(k), b))
		if writeLine(s, product(k), 0); k > 1 {
			product(k).Slip(work.PreviousQuotient, work.Calc(`#1 × #2`, term(k-1), b))
		}
	}, func(s *work.Step, k int) {
		s.Say(subtractLine, says.subtract)
		l.writeRest(s, rest(k), rest(k-1), product(k))
		if writeLine(s, rest(k), 0); k < n {
			s.Then(says.goOn, poly(l.b).Degree(), l.order)
		}
	})

	w.Step(func(s *work.Step) {
		switch {
		case w.Ring.IsZero(l.r):
			s.Say(returnLine, exact)
		case l.rising():
			s.Say(returnLine, pastTheOrder, l.order, l.power())
		default:
			s.Say(returnLine, tooLow, poly(l.r).Degree(), poly(l.b).Degree())
		}
		c.writeAnswers(s, a, q, r)
		s.Line(answers, q.Place().Boxed(), r.Place().Boxed())
	})
}

// power returns Xⁿ⁺¹, which is 1 in a Euclidean division.
func (l *long) power() ring.Poly { return ring.Monomial(big.NewRat(1, 1), l.order+1) }

func (l *long) identity(a, b, q, r *f.Node) *f.Node {
	if l.rising() {
		return f.New(`#1 = #2 × #3 + #4 × #5`, a, b, q, l.power(), r)
	}
	return f.New(conclusion, a, b, q, r)
}

// writeRest works out what is left of before, once product is taken from it.
func (l *long) writeRest(s *work.Step, rest, before, product *work.Cell) {
	tailAdded := work.Calc(`#1 + #2 - 2 × #3`, before, product, l.first(product))
	s.Write(rest, work.Calc(`#1 - #2`, before, product)).
		Slip(work.Added, work.Calc(`#1 + #2`, before, product)).
		Suspect(work.Added, func(v *work.Values) f.Prose { return work.SayIf(v.Is(tailAdded, v.Of(rest)), onlyLead, product.Name) }).
		Check(work.Equal(work.Calc(`#1 + #2`, rest, product), before))
}

// writeAnswers adds the terms up to q, and reads r off the last rest.
func (c *working) writeAnswers(s *work.Step, a, q, r *work.Cell) {
	n := c.Steps()
	if n > work.MostCells { // too many terms to add by hand, or to light
		s.Copy(q, r)
		return
	}
	sum := work.Calc(`0`)
	for k := 1; k <= n; k++ {
		if sum = work.Calc(`#1 + #2`, sum, c.terms.At(k)); k == 1 {
			sum = c.terms.At(1)
		}
	}
	s.Write(q, sum).Because(sumRule)
	if power := work.Constant(c.power()); c.rising() {
		s.Write(r, work.Calc(`#1 / #2`, c.rest(n), power)).Because(factoredRule, c.power()).Slip(notFactored, c.rest(n))
	} else {
		s.Write(r, c.rest(n)).Because(restRule).Check(work.Equal(work.Calc(`#1 × #2 + #3`, c.divisor, q, r), a))
	}
}

func (c *working) counts() []scene.Count {
	k, most := c.terms.Reached(), max(0, len(poly(c.a))-len(poly(c.b))+1)
	if c.rising() {
		most = c.order + 1
	}
	// Finding a term takes one multiplication, before those of its product.
	multiplied := c.products.Reached()
	return []scene.Count{
		{Label: termsLabel, Value: k, Against: f.Say(chain.AtMost, most)},
		chain.Multiplications(c.Ops(multiplied).Muls+k-multiplied, f.Say(chain.AtMost, most*len(poly(c.b)))),
	}
}

func poly(x lesson.Value) ring.Poly { return x.(ring.Poly) }

// degreesOf returns the degrees of up to most terms of p, in the order in which they are written.
func (l *long) degreesOf(p ring.Poly, most int) (degrees []int) {
	for i := 0; i < len(p) && len(degrees) < most; i++ {
		n := p.Degree() - i
		if l.rising() {
			n = i
		}
		if p[n].Sign() != 0 {
			degrees = append(degrees, n)
		}
	}
	return degrees
}

// first returns the term of a polynomial that is written first.
func (l *long) first(x work.Term) work.Term {
	name := text.T{EN: "lead", FR: "dom"}
	if l.rising() {
		name = text.T{EN: "low", FR: "bas"}
	}
	return work.Func(`#2(#1)`, func(_ lesson.Ring, x []work.Value) work.Value {
		if degrees := l.degreesOf(poly(x[0]), 1); degrees != nil {
			return ring.Monomial(poly(x[0])[degrees[0]], degrees[0])
		}
		return x[0]
	}, x, chain.Word(name))
}

// monicHead returns the divisor's first term without its coefficient.
func (l *long) monicHead() ring.Poly {
	return ring.Monomial(big.NewRat(1, 1), l.degreesOf(poly(l.b), 1)[0])
}
