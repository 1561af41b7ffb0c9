package parse

// The grammar, for integers and polynomials alike:
//
//	sum     = product { ("+" | "-") product }
//	product = signs power { ("*" | "/") signs power | power }
//	power   = postfix { "^" signs postfix } | letter digits | "(" sum ")" digits
//	postfix = atom [ "!" ]
//	atom    = number | letter | "(" sum ")" | "F" argument | "\frac" argument argument
//
// The last two forms of a power are those of a PDF, which loses the raising of an exponent.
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
	opCall // in a question, a word with its arguments
	opList // in a question, values in brackets
)

// A node is an expression.
type node struct {
	operation operation
	variable  bool // it holds the indeterminate
	span
	number   *number
	name     string // of a letter or a call; the opening bracket of a list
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

// An alphabet says which letters an expression may have.
type alphabet uint8

const (
	noLetter       alphabet = iota
	imaginaryUnit           // i
	indeterminates          // x or t
	oneUnknown              // any one letter
	anyLetters              // in a question, where they may also stand in exponents and denominators
)

type parser struct {
	tokens      []token
	next, depth int
	alphabet    alphabet
	letter      rune // the last one met
}

// parse returns the expression that g spells.
func parse(g glyphs, letters alphabet) *node {
	if g = g.dropEcho().dropLabel().trim(); len(g) == 0 {
		span{}.refuse(Empty)
	}
	return (&parser{alphabet: letters}).whole(g)
}

// whole reads g, which is not empty, as one expression.
func (p *parser) whole(g glyphs) *node {
	for _, i := range g.partingBreaks() {
		g[i].r = ';'
	}
	g.refuseEquals()
	p.tokens, p.next = lex(g, true), 0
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
		t.refuse(Kind(t.fault))
	}
	p.peek().refuse(UnknownSymbol)
}

// needConstant refuses a denominator, an exponent or an argument that holds the indeterminate.
func (p *parser) needConstant(n *node, at span, kind Kind) {
	switch {
	case !n.variable || p.alphabet == anyLetters:
	case p.alphabet == imaginaryUnit && kind == DivisionByPolynomial:
		at.refuse(NotGaussian)
	default:
		at.refuse(kind)
	}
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
				panic(first.to(factor.span).cutAt(AmbiguousDivision, previous.start, previous.end))
			}
		default:
			if product == nil {
				return first.node
			}
			return product
		}
		if factor.divisor {
			p.needConstant(factor.node, factor.span, DivisionByPolynomial)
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
			panic(previous.to(t.span).cutAt(LostExponent, t.start))
		}
		panic(previous.to(t.span).cutAt(MissingOperator, t.start))
	}
	factor := p.power()
	switch {
	case t.r == displayed: // it may be a second copy of the factor before it, as Wikipedia gives
		previous.to(factor.span).refuse(MissingOperator)
	case factor.variable:
	case t.class == tFraction && previous.operation == opNumber:
		err := previous.to(factor.span).cutAt(MixedNumber, t.start)
		if parts := factor.operands; factor.operation == opProduct {
			err.Instead = mixedValue(previous.number, parts[0].number, parts[1].number)
		}
		panic(err)
	case t.r == '[' || t.r == '{': // a footnote as in 1729[2], or digits as in 1{234}
		previous.to(factor.span).refuse(MissingOperator)
	}
	return factor
}

func (p *parser) power() *node {
	base := operand{node: p.postfix()}
	if p.flatExponentFollows(base.node) {
		return extend(nil, opPower, base, operand{node: p.atom()})
	}
	var tower *node
	for superscript := false; p.peek().class == tCaret || p.peek().class == tRaised; {
		if superscript {
			panic(base.to(p.peek().span).cutAt(AmbiguousPower, p.peek().start))
		}
		superscript = p.take().class == tRaised
		exponent := operand{negated: p.signs()}
		if exponent.node = p.atom(); p.peek().class == tBang {
			if p.last().r == scriptEnd || p.last().r == '}' { // 2³! is (2³)! to the eye
				panic(base.to(p.peek().span).cutAt(AmbiguousPower, p.peek().start, exponent.start))
			}
			exponent.node = p.bang(exponent.node)
		}
		p.needConstant(exponent.node, exponent.span, BadExponent)
		tower = extend(tower, opPower, base, exponent)
	}
	if tower == nil {
		return base.node
	}
	return tower
}

// flatExponentFollows reports whether the next token is the exponent of base, as in X3 or
// (X + 2)3. Nobody prints an exponent of 0 or 1, and i2 is more often a product.
func (p *parser) flatExponentFollows(base *node) bool {
	t, before := p.peek(), p.last()
	if t.class != tNumber || !base.variable || p.alphabet == imaginaryUnit || before.class != tLetter && before.r != ')' && before.r != ']' {
		return false
	}
	after, n := p.tokens[p.next+1].class, t.literal
	return n.isWhole() && len(n.gaps) == 0 && n.digits[0] != '0' && n.digits != "1" && after != tCaret && after != tRaised && after != tBang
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
	return p.applied(opFactorial, n, place)
}

func (p *parser) applied(function operation, argument *node, place span) *node {
	p.needConstant(argument, place, BadArgument)
	return &node{operation: function, variable: argument.variable, span: place, operands: []operand{{node: argument}}}
}
