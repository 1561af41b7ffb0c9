package parse

import (
	"math/big"
	"strings"

	"ardoise/core/ring"
)

// A Tree is an expression that has not been computed, or a part of a question. It has at
// most 2,000 operations, so a function may recurse on it. Op says what it is:
//
//	"number"             Value, a natural number; a decimal is a "/"
//	"letter"             Name, such as "x" or "u_0"
//	"+" "-" "*" "/" "^"  Args[0] and Args[1]; a^b^c is a^(b^c)
//	"neg" "!" "F"        −Args[0], its factorial, and the Fibonacci number of that index
//
// [Question] has more.
type Tree struct {
	Op    string
	Value *big.Int
	Name  string
	Args  []*Tree

	// Start and End are the byte offsets of its place in the text.
	Start, End int
}

// Expression reads a calculation on integers and does not compute it, so 3^3^3^3 passes no
// limit. [Integer] gives the value of a part from its [Tree.String].
func Expression(text string) (tree *Tree, err error) {
	defer catch(&err)
	checkLength(text)
	return newPlanter().tree(parse(spell(text), noLetter)), nil
}

// A planter turns the parser's nodes into trees, and counts their operations.
type planter struct {
	literals   evaluator
	operations int
}

func newPlanter() *planter {
	return &planter{literals: evaluator{rationals: ring.Q(nil), budget: maxWork}}
}

func (p *planter) branch(op string, at span, args ...*Tree) *Tree {
	if p.operations++; p.operations > maxOperations {
		at.refuse(TooManyOperations)
	}
	return &Tree{Op: op, Args: args, Start: int(at.start), End: int(at.end)}
}

func (t *Tree) place() span { return span{int32(t.Start), int32(t.End)} }

func (p *planter) join(op string, a, b *Tree) *Tree {
	return p.branch(op, a.place().to(b.place()), a, b)
}

func (p *planter) signed(negated bool, t *Tree) *Tree {
	if negated {
		return p.branch("neg", t.place(), t)
	}
	return t
}

func (p *planter) tree(n *node) (t *Tree) {
	switch n.operation {
	case opNumber:
		t = p.number(n)
	case opLetter:
		t = &Tree{Op: "letter", Name: n.name}
	case opSum, opProduct:
		t = p.chain(n)
	case opPower:
		for i := len(n.operands) - 1; i >= 0; i-- {
			level := p.tree(n.operands[i].node)
			if t != nil {
				level = p.join("^", level, t)
			}
			t = p.signed(n.operands[i].negated, level)
		}
	default:
		t = p.branch([...]string{opFactorial: "!", opFibonacci: "F", opCall: "call", opList: "list"}[n.operation], n.span)
		t.Name = n.name
		for _, o := range n.operands {
			t.Args = append(t.Args, p.tree(o.node))
		}
	}
	t.Start, t.End = int(n.start), int(n.end)
	return t
}

func (p *planter) number(n *node) *Tree {
	leaf := func(x *big.Int) *Tree {
		if !fits(x) {
			n.refuse(TooManyDigits)
		}
		return &Tree{Op: "number", Value: new(big.Int).Set(x), Start: int(n.start), End: int(n.end)}
	}
	x := p.literals.literal(n)
	if x.IsInt() {
		return leaf(x.Num())
	}
	return p.join("/", leaf(x.Num()), leaf(x.Denom()))
}

// chain turns a sum or a product into operations on two trees, from the left.
func (p *planter) chain(n *node) *Tree {
	t := p.signed(n.operands[0].negated, p.tree(n.operands[0].node))
	for _, o := range n.operands[1:] {
		switch next := p.tree(o.node); {
		case n.operation == opSum && o.negated:
			t = p.join("-", t, next)
		case n.operation == opSum:
			t = p.join("+", t, next)
		case o.divisor:
			t = p.join("/", t, p.signed(o.negated, next))
		default:
			t = p.join("*", t, p.signed(o.negated, next))
		}
	}
	return t
}

// String spells an expression or an equation plainly, with the brackets that it needs.
func (t *Tree) String() string {
	switch t.Op {
	case "number":
		return t.Value.String()
	case "+", "-":
		return t.Args[0].String() + " " + t.Op + " " + t.Args[1].bracketed("+", "-", "neg")
	case "=":
		return t.Args[0].String() + " = " + t.Args[1].String()
	case "neg":
		return "-" + t.Args[0].bracketed("+", "-", "neg")
	case "*":
		return t.product()
	case "/":
		return t.Args[0].bracketed("+", "-", "neg") + "/" + t.Args[1].bracketed("+", "-", "neg", "*", "/")
	case "^":
		return t.Args[0].bracketed("+", "-", "neg", "*", "/", "^", "!") + "^" + t.Args[1].bracketed("+", "-", "neg", "*", "/", "!")
	case "!":
		return t.Args[0].bracketed("+", "-", "neg", "*", "/", "^", "!") + "!"
	case "F":
		return "F(" + t.Args[0].String() + ")"
	}
	if len(t.Args) == 0 {
		return t.Name
	}
	args := make([]string, len(t.Args))
	for i, arg := range t.Args {
		args[i] = arg.String()
	}
	if t.Op == "call" {
		return t.Name + "(" + strings.Join(args, "; ") + ")"
	}
	return "(" + strings.Join(args, "; ") + ")"
}

// bracketed spells t, in brackets if it is one of these operations.
func (t *Tree) bracketed(ops ...string) string {
	for _, op := range ops {
		if t.Op == op {
			return "(" + t.String() + ")"
		}
	}
	return t.String()
}

// product leaves out the sign in 2X and in (X + 1)(X - 1).
func (t *Tree) product() string {
	left, right := t.Args[0].bracketed("+", "-", "neg", "/"), t.Args[1].bracketed("+", "-", "neg", "*", "/")
	last, first := rune(left[len(left)-1]), rune(right[0])
	if t.Args[0].Op == "number" && isLatin(first) && first != 'F' || last == ')' && (first == '(' || isIndeterminate(first)) {
		return left + right
	}
	return left + "*" + right
}
