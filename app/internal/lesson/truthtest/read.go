package truthtest

import (
	"math"
	"math/big"
	"slices"
	"strings"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

// A row is a formula as the reader sees it: its parts from left to right, whatever sequences held them.
type row []*f.Node

var (
	style = f.Style{Lang: text.EN}
	// pause stands between two formulas that have nothing to do with each other.
	pause = &f.Node{Kind: f.Operator, Text: ";"}
)

func (r row) with(n *f.Node) row {
	if n == nil {
		return r
	}
	if x := n.Integer(); x != nil && x.Sign() < 0 {
		return append(r, &f.Node{Kind: f.Operator, Text: "−"}, f.Of(new(big.Int).Neg(x)))
	} else if x != nil {
		return append(r, n)
	}
	switch n = style.Lower(n); {
	case n.Kind == f.Sequence:
		for _, kid := range n.Kids {
			r = r.with(kid)
		}
		return r
	case n.Kind == f.Tagged, n.Kind == f.Braced:
		return r.with(n.Kids[0])
	case n.Kind == f.Words, n.Kind == f.Space && n.Text == "1":
		return append(r, pause)
	case n.Kind == f.Space:
		return r
	}
	return append(r, n)
}

func (r row) String() string { return style.Text(&f.Node{Kids: r}) }

// is reports whether n is one of the operators, which are separated by spaces.
func is(n *f.Node, operators string) bool {
	return n.Kind == f.Operator && strings.Contains(" "+operators+" ", " "+n.Text+" ")
}

// split cuts the row at these operators, and returns them too.
func (r row) split(operators string) (parts []row, between []string) {
	start := 0
	for i, n := range r {
		if is(n, operators) {
			parts, between, start = append(parts, r[start:i]), append(between, n.Text), i+1
		}
	}
	return append(parts, r[start:]), between
}

func (a arithmetic) of(n *f.Node) value { return a.evaluate(row{}.with(n)) }

func (a arithmetic) evaluate(r row) value {
	if parts, _ := r.split("mod"); len(parts) == 2 {
		return a.mod(a.evaluate(parts[0]), a.evaluate(parts[1]))
	}
	terms, signs := r.split("+ −")
	sum := small(0)
	for i, term := range terms {
		switch {
		case i == 0 && len(term) == 0 && len(signs) > 0:
		case i == 0:
			sum = a.product(term)
		case signs[i-1] == "+":
			sum = a.add(sum, a.product(term))
		case i == 1 && len(terms[0]) == 0:
			sum = a.mul(small(-1), a.product(term))
		default:
			sum = a.sub(sum, a.product(term))
		}
	}
	return sum
}

func (a arithmetic) product(r row) value {
	groups, operators := r.split("× · /")
	result := small(1)
	for i, group := range groups {
		factors := a.factors(group)
		if i > 0 && operators[i-1] == "/" {
			need(len(factors) == 1) // b/2d can be read in two ways.
			result = a.quo(result, factors[0])
			continue
		}
		for _, factor := range factors {
			result = a.mul(result, factor)
		}
	}
	return result
}

// factors reads what is written side by side.
func (a arithmetic) factors(r row) (factors []value) {
	need(len(r) > 0)
	for i := 0; i < len(r); i++ {
		n := r[i]
		if function := a.function(n, r[i+1:]); function != nil {
			i++
			factors = append(factors, function(a.atom(r[i])))
			continue
		}
		need(i == 0 || n.Integer() == nil && n.Kind != f.Literal) // They would be the halves of one number.
		factors = append(factors, a.atom(n))
	}
	return factors
}

// function returns the function that n names, if it names one and something follows.
func (a arithmetic) function(n *f.Node, after row) func(value) value {
	if len(after) == 0 {
		return nil
	}
	if n.Kind == f.Power || n.Kind == f.Index {
		inner := a.function(n.Kids[0], after)
		switch {
		case inner == nil || n.Kids[0].Kind != f.Name:
			return nil
		case n.Kind == f.Power:
			return func(x value) value { return a.power(inner(x), a.of(n.Kids[1])) }
		}
		return func(x value) value { return a.quo(inner(x), inner(a.of(n.Kids[1]))) } // the base of a logarithm
	}
	if n.Kind == f.Name || n.Kind == f.Letter && after[0].Text == "()" && (n.Text == "φ" || n.Text == "N" && a.gaussian) {
		return func(x value) value { return a.apply(n.Text, x) }
	}
	return nil
}

func (a arithmetic) atom(n *f.Node) value {
	if x := n.Integer(); x != nil {
		return integer(x)
	}
	switch n.Kind {
	case f.Literal:
		x, ok := new(big.Int).SetString(n.Text, 10)
		need(ok)
		return integer(x)
	case f.Letter:
		if n.Text == "φ" || n.Text == "ψ" {
			return a.quo(a.add(small(1), a.mul(small(map[string]int{"φ": 1, "ψ": -1}[n.Text]), a.root(small(5)))), small(2))
		}
		need(n.Text == "X" && a.polynomial || n.Text == "i" && a.gaussian)
		return whole(poly(0, 1))
	case f.Fraction:
		return a.quo(a.of(n.Kids[0]), a.of(n.Kids[1]))
	case f.Power:
		return a.power(a.of(n.Kids[0]), a.of(n.Kids[1]))
	case f.Index:
		need(n.Kids[0].Text == "F")
		return fibonacci(a.of(n.Kids[1]).upTo(5000))
	case f.Root:
		return a.root(a.of(n.Kids[0]))
	case f.Grid:
		return entries(len(n.Kids), len(n.Kids[0].Kids), func(i, j int) value { return a.of(n.Kids[i].Kids[j]) })
	}
	need(n.Kind == f.Fenced)
	return a.fenced(n.Text, row{}.with(n.Kids[0]))
}

func (a arithmetic) root(x value) value {
	if !a.polynomial && !a.gaussian && a.equal(x, small(5)) {
		return whole(poly(0, 1))
	}
	return roughly(math.Sqrt(a.real(x)))
}

func (a arithmetic) fenced(brackets string, inside row) value {
	items, separators := inside.split(", ;")
	switch {
	case len(items) > 1 && brackets == "()":
		return entries(1, len(items), func(_, j int) value { return a.evaluate(items[j]) })
	case len(items) > 1:
		need(brackets == "[]" && separators[0] == ";") // a continued fraction
		x := a.evaluate(items[len(items)-1])
		for _, item := range slices.Backward(items[:len(items)-1]) {
			x = a.add(a.evaluate(item), a.quo(small(1), x))
		}
		return x
	}
	x := a.evaluate(inside)
	switch brackets {
	case "⌊⌋":
		return a.floor(x)
	case "⌈⌉":
		return a.mul(small(-1), a.floor(a.mul(small(-1), x)))
	case "||":
		return a.mul(small(a.compare(x, small(0))), x)
	}
	need(brackets != "{}")
	return x
}
