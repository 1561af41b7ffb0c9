package parse

import (
	"cmp"
	"math/big"
	"unicode"
)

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
		t.refuse(Kind(t.fault))
	case tWord:
		if p.peek().class == tOpen {
			return p.call(t)
		}
	case tIndex:
		t.refuse(UnknownSymbol)
	case tEnd:
		t = &p.tokens[p.next-2]
	}
	panic(t.error(MissingOperand))
}

func (p *parser) number(t *token) *node {
	if kind := t.literal.fault; kind != 0 {
		if kind == AmbiguousInteger && p.alphabet >= indeterminates {
			kind = AmbiguousCoefficient
		}
		err := t.error(kind)
		err.Instead = t.literal.instead
		if mixed := p.mixedNumber(t); mixed != nil {
			err = mixed
		}
		panic(err)
	}
	return &node{operation: opNumber, span: t.span, number: &t.literal.number}
}

// mixedNumber returns the error for 1 1/2, whose first token t is "1 1". It is nil for any other text.
func (p *parser) mixedNumber(t *token) *Error {
	n := t.literal
	if len(n.gaps) != 1 || n.gaps[0].mark != ' ' || p.peek().class != tOver || p.tokens[p.next+1].class != tNumber {
		return nil
	}
	below, cut := p.tokens[p.next+1], n.gaps[0].after
	err := t.to(below.span).cutAt(MixedNumber, n.gaps[0].end)
	err.Instead = mixedValue(&number{n.digits[:cut], 10, 0}, &number{n.digits[cut:], 10, n.scale}, &below.literal.number)
	return err
}

// mixedValue spells units + above/below as one fraction. It returns "" unless all three are short whole numbers.
func mixedValue(units, above, below *number) string {
	var parts []*big.Int
	for _, n := range []*number{units, above, below} {
		if n == nil || n.base != 10 || n.scale != 0 || len(n.digits) > 30 {
			return ""
		}
		parts = append(parts, decimalValue(n.digits))
	}
	return parts[0].Mul(parts[0], parts[2]).Add(parts[0], parts[1]).String() + "/" + parts[2].String()
}

// indeterminate takes x and X for one letter: phones capitalise the first.
func (p *parser) indeterminate(t *token) *node {
	letter := unicode.ToLower(t.r)
	switch {
	case p.alphabet == noLetter && isIndeterminate(letter):
		t.refuse(NotConstant)
	case p.alphabet == noLetter:
		t.refuse(UnknownWord)
	case p.alphabet == imaginaryUnit && letter != 'i':
		t.refuse(NotGaussian)
	case p.alphabet == indeterminates && (!isIndeterminate(letter) || p.letter != 0 && unicode.ToLower(p.letter) != letter):
		t.refuse(OtherIndeterminate)
	case p.alphabet == oneUnknown && p.letter != 0 && unicode.ToLower(p.letter) != letter:
		t.refuse(SeveralUnknowns)
	}
	p.letter = t.r
	n := &node{operation: opLetter, variable: true, span: t.span}
	if p.alphabet == anyLetters {
		n.name = cmp.Or(t.name, string(t.r))
	}
	return n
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
	n := p.infix()
	if p.alphabet == anyLetters && p.peek().class == tSeparator {
		n = (&node{operation: opList, name: string(open.r)}).add(operand{node: n})
		for p.peek().class == tSeparator {
			p.take()
			n.add(operand{node: p.infix()})
		}
	}
	switch t := p.peek(); {
	case t.class == tEnd || t.class == tClose && t.r != closer(open.r):
		open.refuse(UnclosedBracket)
	case t.class != tClose:
		p.unexpected()
	}
	p.depth, n.span = outer, open.to(p.take().span)
	return n
}

// infix reads sums joined by a symbol of a question's vocabulary, as in 84 ∧ 60, or else one sum.
func (p *parser) infix() *node {
	first := operand{node: p.sum()}
	var call *node
	for p.peek().class == tInfix && (call == nil || p.peek().name == call.name) {
		name := p.take().name
		call = extend(call, opCall, first, operand{node: p.sum()})
		call.name = name
	}
	return cmp.Or(call, first.node)
}

// call reads the arguments of a word of a question's vocabulary.
func (p *parser) call(name *token) *node {
	inside := p.atom()
	n := &node{operation: opCall, name: name.name, variable: inside.variable, span: name.to(inside.span), operands: inside.operands}
	if inside.operation != opList {
		n.operands = []operand{{node: inside}}
	}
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
	p.needConstant(denominator, denominator.span, DivisionByPolynomial)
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
	return p.applied(function, argument, name.to(argument.span))
}
