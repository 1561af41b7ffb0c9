package parse

// The grammar, for integers and polynomials alike:
//
//	sum     = product { ("+" | "-") product }
//	product = signs power { ("*" | "/") signs power | power }
//	power   = postfix { "^" signs postfix }
//	postfix = atom [ "!" ]
//	atom    = number | letter | "(" sum ")" | "F" argument | "\frac" argument argument
//
// Only brackets recurse, so their limit bounds the stack.

type operation uint8

const (
	opNumber operation = iota
	opLetter
	opSum
	opProduct
	opPower // a tower, to be read from the top
	opFactorial
	opFibonacci
)

// A node is an expression.
type node struct {
	operation operation
	variable  bool // it holds the indeterminate
	span
	number   *number
	operands []operand
}

// An operand is a node with what its parent does to it.
type operand struct {
	*node
	negated bool // in a tower, the sign applies to this exponent with those above it: 2^-3^2 is 2^-(3^2)
	divisor bool
}

func (n *node) add(o operand) *node {
	n.operands = append(n.operands, o)
	n.variable = n.variable || o.variable
	n.end = o.end
	return n
}

// extend appends o to a chain of this operation, which starts as first alone.
func extend(chain *node, operation operation, first, o operand) *node {
	if chain == nil {
		chain = (&node{operation: operation, span: first.span, operands: make([]operand, 0, 2)}).add(first)
	}
	return chain.add(o)
}

type parser struct {
	tokens      []token
	next, depth int
	polynomial  bool // an indeterminate is allowed
	letter      rune // the indeterminate met so far, in lower case
}

// parse returns the expression that g spells.
func parse(g glyphs, polynomial bool) *node {
	if g = g.dropEcho().trim(); len(g) == 0 {
		span{}.refuse(Empty)
	}
	for _, i := range g.partingBreaks() {
		g[i].r = ';'
	}
	g = g.withoutEquals()
	p := parser{tokens: lex(g, true), polynomial: polynomial}
	if p.peek().class == tEnd {
		g.place().refuse(MissingOperand)
	}
	n := p.sum()
	if p.peek().class == tSeparator && p.tokens[p.next+1].class == tEnd {
		p.take() // the punctuation after a displayed formula
	}
	if p.peek().class != tEnd {
		p.unexpected()
	}
	return n
}

func (p *parser) peek() *token { return &p.tokens[p.next] }

func (p *parser) last() *token { return &p.tokens[p.next-1] }

func (p *parser) take() *token {
	p.next++
	return p.last()
}

// unexpected refuses the next token, which follows a complete expression.
func (p *parser) unexpected() {
	switch t := p.peek(); {
	case t.class == tClose:
		t.refuse(UnopenedBracket)
	case t.class == tSeparator && p.tokens[p.next+1].class != tEnd:
		p.last().to(p.tokens[p.next+1].span).refuse(SeveralValues)
	case t.class == tIndex && p.tokens[p.next+1].class != tEnd:
		t.to(p.tokens[p.next+1].span).refuse(UnknownSymbol)
	case t.class == tFault:
		p.fault(t)
	}
	p.peek().refuse(UnknownSymbol)
}

func (p *parser) fault(t *token) {
	if Kind(t.fault) == OtherIndeterminate && !p.polynomial {
		t.refuse(UnknownWord)
	}
	t.refuse(Kind(t.fault))
}

func (p *parser) signs() (negated bool) {
	for p.peek().class == tPlus || p.peek().class == tMinus {
		negated = negated != (p.take().class == tMinus)
	}
	return negated
}

func (p *parser) sum() *node {
	start := p.peek().start
	first := operand{negated: p.signs()}
	first.node = p.product()
	var sum *node
	for p.peek().class == tPlus || p.peek().class == tMinus {
		term := operand{negated: p.signs()}
		term.node = p.product()
		sum = extend(sum, opSum, first, term)
	}
	if sum == nil {
		if !first.negated {
			return first.node
		}
		sum = (&node{operation: opSum}).add(first)
	}
	sum.start = start
	return sum
}

func (p *parser) product() *node {
	first := operand{node: p.power()}
	var product *node
	for previous, variable := first, first.variable; ; {
		var factor operand
		switch t := p.peek(); t.class {
		case tTimes, tOver:
			factor.divisor = p.take().class == tOver
			factor.negated = p.signs()
			factor.node = p.power()
		case tNumber, tLetter, tOpen, tFraction, tFibonacci, tFactorial:
			factor.node = p.juxtaposed(previous)
			// 3/2x has one reading as a polynomial; 6/2(3) and x/2x have two.
			if previous.divisor && (variable || !factor.variable) {
				first.to(factor.span).refuse(AmbiguousDivision)
			}
		default:
			if product == nil {
				return first.node
			}
			return product
		}
		if factor.divisor && factor.variable {
			factor.refuse(DivisionByPolynomial)
		}
		product = extend(product, opProduct, first, factor)
		previous, variable = factor, product.variable
	}
}

// juxtaposed reads a factor that follows another with no sign between them.
func (p *parser) juxtaposed(previous operand) *node {
	before, t := p.last(), p.peek()
	if t.class == tNumber {
		switch {
		case before.class == tNumber:
			before.to(t.span).refuse(SeveralValues)
		case previous.variable || before.r == scriptEnd:
			previous.to(t.span).refuse(LostExponent)
		}
		previous.to(t.span).refuse(MissingOperator)
	}
	factor := p.power()
	switch {
	case t.r == displayed: // it may be a second copy of the factor before it, as Wikipedia gives
		previous.to(factor.span).refuse(MissingOperator)
	case factor.variable:
	case t.class == tFraction && previous.operation == opNumber:
		previous.to(factor.span).refuse(MixedNumber)
	case t.r == '[' || t.r == '{': // a footnote as in 1729[2], or digits as in 1{234}
		previous.to(factor.span).refuse(MissingOperator)
	}
	return factor
}

func (p *parser) power() *node {
	base := operand{node: p.postfix()}
	var tower *node
	for superscript := false; p.peek().class == tCaret || p.peek().class == tRaised; {
		if superscript {
			base.to(p.peek().span).refuse(AmbiguousPower)
		}
		superscript = p.take().class == tRaised
		exponent := operand{negated: p.signs()}
		if exponent.node = p.atom(); p.peek().class == tBang {
			if p.last().r == scriptEnd || p.last().r == '}' { // 2³! is (2³)! to the eye
				base.to(p.peek().span).refuse(AmbiguousPower)
			}
			exponent.node = p.bang(exponent.node)
		}
		if exponent.variable {
			exponent.refuse(BadExponent)
		}
		tower = extend(tower, opPower, base, exponent)
	}
	if tower == nil {
		return base.node
	}
	return tower
}

func (p *parser) postfix() *node {
	n := p.atom()
	if p.peek().class == tBang {
		return p.bang(n)
	}
	return n
}

func (p *parser) bang(n *node) *node {
	place := n.to(p.take().span)
	if p.peek().class == tBang {
		place.to(p.peek().span).refuse(DoubleFactorial)
	}
	return call(opFactorial, n, place)
}

func call(function operation, argument *node, place span) *node {
	if argument.variable {
		place.refuse(BadArgument)
	}
	return &node{operation: function, span: place, operands: []operand{{node: argument}}}
}
