package formula

import (
	"math/big"
	"strings"

	"ardoise/core/ring"
)

// An item is a part of a sequence. Only arguments are bracketed automatically:
// the rest of a template is as its author wrote it.
type item struct {
	node     *Node
	argument bool
}

// A shape is what decides whether a value needs brackets.
type shape uint8

const (
	simple  shape = 0
	product shape = 1 << iota // 2X, X², ½: not as a base
	signed                    // −3: not after an operator
	sum                       // X + 1: not as a factor
)

func shapeOf(n *Node) shape {
	switch n.Kind {
	case Tagged, Phantom:
		return shapeOf(n.Kids[0])
	case integer:
		if n.value.(*big.Int).Sign() < 0 {
			return signed
		}
	case polynomial:
		// Two terms are enough to tell.
		return shapeOf(Style{Terms: 2}.polynomial(n.value.(ring.Poly)))
	case Shortened:
		return shapeOf(n.Kids[0])
	case Fraction, Power:
		return product
	case Sequence:
		return shapeOfSequence(n.Kids)
	}
	return simple
}

func shapeOfSequence(kids []*Node) shape {
	if len(kids) == 0 {
		return simple
	}
	if len(kids) == 1 {
		return shapeOf(kids[0])
	}
	s := product | shapeOf(kids[0])&signed
	for i, kid := range kids {
		switch {
		case i == 0 && kid.is("−"):
			s |= signed
		case i > 0 && kid.is("+−±"):
			s |= sum
		}
	}
	return s
}

// is reports whether n is one of these operators.
func (n *Node) is(symbols string) bool {
	return n != nil && n.Kind == Operator && strings.Contains(symbols, n.Text)
}

// isOperand reports whether n multiplies what is written next to it.
func (n *Node) isOperand() bool {
	if n == nil {
		return false
	}
	switch n.Kind {
	case Operator, Space, Words, translated:
		return false
	case Sequence:
		return len(n.Kids) > 0 && n.Kids[0].Kind != Space
	}
	return true
}

func needsBrackets(before, n, after *Node) bool {
	s := shapeOf(n)
	switch {
	case s == simple:
		return false
	case before.is("/"):
		return true
	case before.is("×·−mod") || before.isOperand():
		return s&(signed|sum) != 0
	case before.is("+") && s&signed != 0:
		return true
	}
	return s&sum != 0 && (after.is("×·/!mod") || after.isOperand())
}

// After returns n as it stands after an operator, for a formula that is cut into
// cells: −3 takes brackets after "+", and X + 1 too after "×".
func (n *Node) After(operator string) *Node { return bracketed(op(operator), n, nil) }

// Before returns n as it stands before an operator: X + 1 takes brackets before "×".
func (n *Node) Before(operator string) *Node { return bracketed(nil, n, op(operator)) }

func bracketed(before, n, after *Node) *Node {
	if needsBrackets(before, n, after) {
		return fenced("()", n)
	}
	return n
}

// isFunction reports whether n is a name such as deg or log₂.
func (n *Node) isFunction() bool {
	if n.Kind == Index || n.Kind == Power {
		return n.Kids[0].isFunction()
	}
	return n.Kind == Name && len(n.Text) > 1 && n.Text[0] < 0x80
}

func sequence(row []item) *Node {
	if len(row) == 1 {
		return row[0].node
	}
	at := func(i int) *Node {
		if i < 0 || i >= len(row) {
			return nil
		}
		return row[i].node
	}
	kids := make([]*Node, 0, len(row))
	for i, it := range row {
		n, before := it.node, at(i-1)
		if it.argument {
			n = bracketed(before, n, at(i+1))
		}
		if before.isOperand() && (n.isFunction() || before.isFunction() && n.isOperand() && n.Text != "()") {
			kids = append(kids, space("0.17"))
		}
		kids = append(kids, n)
	}
	return &Node{Kids: kids}
}
