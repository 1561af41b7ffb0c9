package parse

import "unicode"

func (p *parser) atom() *node {
	t := p.take()
	switch t.class {
	case tNumber:
		return p.number(t)
	case tLetter:
		return p.indeterminate(t)
	case tOpen:
		return p.bracket(t)
	case tFraction:
		return p.fraction(t)
	case tFibonacci, tFactorial:
		return p.function(t)
	case tFault:
		p.fault(t)
	case tIndex:
		t.refuse(UnknownSymbol)
	case tEnd:
		t = &p.tokens[p.next-2]
	}
	panic(t.error(MissingOperand))
}

func (p *parser) number(t *token) *node {
	if kind := t.literal.fault; kind != 0 {
		if kind == AmbiguousInteger && p.polynomial {
			kind = AmbiguousCoefficient
		}
		err := t.error(kind)
		err.Instead = t.literal.instead
		panic(err)
	}
	return &node{operation: opNumber, span: t.span, number: &t.literal.number}
}

// indeterminate takes x and X for one letter: phones capitalise the first.
func (p *parser) indeterminate(t *token) *node {
	letter := unicode.ToLower(t.r)
	switch {
	case !p.polynomial:
		t.refuse(NotConstant)
	case p.letter != 0 && p.letter != letter:
		t.refuse(OtherIndeterminate)
	}
	p.letter = letter
	return &node{operation: opLetter, variable: true, span: t.span}
}

func closer(open rune) rune {
	switch open {
	case '(':
		return ')'
	case '[':
		return ']'
	case '{', displayed:
		return '}'
	}
	return scriptEnd
}

func (p *parser) bracket(open *token) *node {
	outer := p.depth
	if open.r != scriptOpen {
		if p.depth++; p.depth > maxDepth {
			open.refuse(TooDeep)
		}
	}
	n := p.sum()
	switch t := p.peek(); {
	case t.class == tEnd || t.class == tClose && t.r != closer(open.r):
		open.refuse(UnclosedBracket)
	case t.class != tClose:
		p.unexpected()
	}
	p.depth, n.span = outer, open.to(p.take().span)
	return n
}

func (p *parser) fraction(name *token) *node {
	argument := func() *node {
		t := p.peek()
		if t.class != tOpen && t.class != tLetter && (t.class != tNumber || len(t.literal.digits) > 1) {
			name.to(p.last().span).refuse(MissingOperand)
		}
		return p.atom()
	}
	n := (&node{operation: opProduct, span: name.span}).add(operand{node: argument()})
	denominator := argument()
	if denominator.variable {
		denominator.refuse(DivisionByPolynomial)
	}
	return n.add(operand{node: denominator, divisor: true})
}

// function reads F(30), F_30, F₃₀ or factorial(20).
func (p *parser) function(name *token) *node {
	indexed := name.class == tFibonacci && p.peek().class == tIndex
	if indexed {
		p.take()
	}
	if t := p.peek(); t.class != tOpen && (!indexed || t.class != tNumber) {
		name.refuse(UnknownWord)
	}
	argument, function := p.atom(), opFibonacci
	if name.class == tFactorial {
		function = opFactorial
	}
	return call(function, argument, name.to(argument.span))
}
