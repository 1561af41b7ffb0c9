package parse

import (
	"errors"
	"math/big"
	"slices"
	"sort"

	"ardoise/core/ring"
)

// Work is counted in products of two machine words, like that of a [ring.Meter].
// Work that is proportional to the length of the text is not counted, since that length is limited.
const (
	quickWork    = 5e6 // the budget of the first pass, which finds most refusals
	maxWork      = 6e8 // the most work that the first pass may leave to the second
	integerWork  = 30  // an operation on small integers
	rationalWork = 400 // an operation on small fractions
)

// A term is cXⁿ, with c not zero.
type term struct {
	degree      int
	coefficient *big.Rat
}

// A value is a polynomial over Q, as its terms by increasing degree. One whose
// computation is put off has an outline instead.
type value struct {
	terms   []term
	outline *outline
}

func constant(c *big.Rat) value {
	if c.Sign() == 0 {
		return value{}
	}
	return value{terms: []term{{0, c}}}
}

// scalar returns the value of a constant.
func (v value) scalar() *big.Rat {
	if len(v.terms) == 0 {
		return new(big.Rat)
	}
	return v.terms[0].coefficient
}

// An evaluator computes over Q even for F_p, which shows the terms that vanish.
// It reduces modulo p on the way only where coefficients grow long.
type evaluator struct {
	meter     *ring.Meter
	rationals ring.Field
	p         *big.Int // nil over Q, and within exponents and arguments

	degree int // the highest that is allowed

	budget, spent float64
	postponed     float64 // the work that a first pass has put off
}

// evaluate returns the terms of n, exact or congruent to them modulo p.
//
// A first pass does what is quick, and only outlines the costly expansions, so
// that a text past a limit is refused at once wherever its fault lies. A second
// pass follows if something was put off.
func evaluate(n *node, p *big.Int, degree int, meter *ring.Meter) []term {
	defer func() {
		cause := recover()
		if err, ok := cause.(error); ok && errors.Is(err, ring.ErrTooLarge) {
			n.refuse(TooManyDigits)
		} else if cause != nil {
			panic(cause)
		}
	}()
	pass := func(budget float64) value {
		e := evaluator{meter: meter, rationals: ring.Q(meter), p: p, degree: degree, budget: budget}
		return e.value(n)
	}
	v := pass(quickWork)
	if v.outline != nil {
		v = pass(2 * maxWork)
	}
	for _, t := range v.terms {
		if p == nil && (!fits(t.coefficient.Num()) || !t.coefficient.IsInt() && !fits(t.coefficient.Denom())) {
			n.refuse(TooManyDigits)
		}
	}
	return v.terms
}

// spend takes work that is about to be done out of the budget.
func (e *evaluator) spend(work float64, at span) {
	if e.spent += work; e.spent > e.budget {
		at.refuse(TooMuchWork)
	}
}

// postpone reports whether an operation on these operands is left to the second
// pass. The first pass keeps half of its budget for constants: they may be
// exponents, so it must compute them to know the degree.
func (e *evaluator) postpone(work float64, at span, operands ...value) bool {
	outlined := slices.ContainsFunc(operands, func(v value) bool { return v.outline != nil })
	if e.budget > quickWork || !outlined && e.spent+work <= quickWork/2 {
		return false
	}
	if e.postponed += work; e.postponed > maxWork {
		at.refuse(TooMuchWork)
	}
	return true
}

func (e *evaluator) value(n *node) value {
	switch n.operation {
	case opNumber:
		return constant(e.literal(n))
	case opLetter:
		return value{terms: []term{{1, one}}}
	case opSum:
		return e.sum(n)
	case opProduct:
		return e.product(n)
	case opPower:
		return e.tower(n)
	}
	argument := e.exactly(n.operands[0].node)
	switch {
	case !argument.IsInt() || argument.Sign() < 0:
		n.refuse(BadArgument)
	case !argument.Num().IsInt64():
		n.refuse(TooManyDigits)
	}
	function := e.fibonacci
	if n.operation == opFactorial {
		function = e.factorial
	}
	return constant(new(big.Rat).SetInt(function(argument.Num().Int64(), n.span)))
}

// exactly returns the value over Q of an exponent or an argument, which must not be reduced modulo p.
func (e *evaluator) exactly(n *node) *big.Rat {
	p := e.p
	e.p = nil
	x := e.value(n).scalar()
	e.p = p
	return x
}

func (e *evaluator) checkInvertible(x *big.Int, at span) {
	if x.Sign() == 0 {
		at.refuse(DivisionByZero)
	}
	if e.p != nil && new(big.Int).Rem(x, e.p).Sign() == 0 {
		at.refuse(NotInvertible)
	}
}

// signed evaluates o with its sign.
func (e *evaluator) signed(o operand) value {
	v := e.value(o.node)
	switch {
	case !o.negated:
		return v
	case len(v.terms) == 1:
		return value{terms: []term{{v.terms[0].degree, e.rationals.Neg(v.terms[0].coefficient)}}}
	}
	return e.times(v, constant(minusOne), o.span)
}

func (e *evaluator) sum(n *node) value {
	terms := make([]term, 0, len(n.operands))
	var pending *outline
	for _, o := range n.operands {
		v := e.signed(o)
		if v.outline == nil {
			terms = append(terms, v.terms...)
			continue
		}
		e.postpone(v.outline.termwiseWork(), n.span, v)
		pending = v.outline.plus(pending)
	}
	sort.Slice(terms, func(i, j int) bool { return terms[i].degree < terms[j].degree })
	sum := terms[:0]
	for _, t := range terms {
		last := len(sum) - 1
		if last < 0 || sum[last].degree != t.degree {
			sum = append(sum, t)
		} else if sum[last].coefficient = e.add(sum[last].coefficient, t.coefficient, n.span); sum[last].coefficient.Sign() == 0 {
			sum = sum[:last]
		}
	}
	if pending != nil {
		return value{outline: e.outline(value{terms: sum}, n.span).plus(pending)}
	}
	return value{terms: sum}
}

func (e *evaluator) product(n *node) value {
	product := e.signed(n.operands[0])
	for _, o := range n.operands[1:] {
		factor := e.signed(o)
		if o.divisor {
			e.checkInvertible(factor.scalar().Num(), o.span)
			factor = constant(e.rationals.Inv(factor.scalar()))
		}
		product = e.times(product, factor, n.to(o.span))
	}
	return product
}

// tower evaluates a^b^c as a^(b^c).
func (e *evaluator) tower(n *node) value {
	var exponent *big.Rat
	for _, o := range slices.Backward(n.operands[1:]) {
		x, place := e.exactly(o.node), o.to(n.operands[len(n.operands)-1].span)
		if exponent != nil {
			x = e.raise(x, exponent.Num(), place)
		}
		if !x.IsInt() {
			place.refuse(BadExponent)
		}
		if exponent = x; o.negated {
			exponent = e.rationals.Neg(x)
		}
	}
	base := n.operands[0]
	v := e.value(base.node)
	if base.variable {
		if exponent.Sign() < 0 {
			n.refuse(BadExponent)
		}
		return e.power(v, exponent.Num(), n.span)
	}
	if exponent.Sign() < 0 {
		e.checkInvertible(v.scalar().Num(), base.span)
	}
	return constant(e.raise(v.scalar(), exponent.Num(), n.span))
}
