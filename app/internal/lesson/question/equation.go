package question

import (
	"math/big"
	"slices"

	f "ardoise/app/internal/notation/formula"
)

// An Equation is Args[0] = Args[1], or a congruence if it has a Modulus.
type Equation struct {
	*Tree
	Modulus *Tree
}

// Formula typesets the equation, with its modulus.
func (e Equation) Formula() *f.Node {
	if e.Modulus == nil {
		return Formula(e.Tree)
	}
	return f.New(`#1 ≡ #2 \pmod{#3}`, Formula(e.Args[0]), Formula(e.Args[1]), Formula(e.Modulus))
}

// Linear rewrites the equation as a₁x₁ + … + aₙxₙ = c in these unknowns. It returns the aᵢ and c,
// or nil if the equation is not linear in them.
func (e Equation) Linear(unknowns ...string) (a []*Tree, c *Tree) {
	left, right := linear(e.Args[0], unknowns), linear(e.Args[1], unknowns)
	if left == nil || right == nil {
		return nil, nil
	}
	n := len(unknowns)
	if isConstant(left) { // 1 = 26u + 15v
		left, right = right, left
	}
	for i := range n {
		a = append(a, difference(left[i], right[i]))
	}
	return a, difference(right[n], left[n])
}

// linear returns the coefficient of each unknown in t, then its constant term. It is nil if t is not linear.
func linear(t *Tree, unknowns []string) []*Tree {
	terms := slices.Repeat([]*Tree{Number(0)}, len(unknowns)+1)
	if i := slices.Index(unknowns, t.Name); t.Op == "letter" && i >= 0 {
		terms[i] = Number(1)
		return terms
	}
	args, constant := make([][]*Tree, len(t.Args)), true
	for i, arg := range t.Args {
		if args[i] = linear(arg, unknowns); args[i] == nil {
			return nil
		}
		constant = constant && args[i][len(unknowns)] == arg
	}
	if constant {
		terms[len(unknowns)] = t
		return terms
	}
	for i := range terms {
		switch {
		case t.Op == "+":
			terms[i] = sum(args[0][i], args[1][i])
		case t.Op == "-":
			terms[i] = difference(args[0][i], args[1][i])
		case t.Op == "neg":
			terms[i] = negative(args[0][i])
		case t.Op == "*" && isConstant(args[0]):
			terms[i] = product(args[0][len(unknowns)], args[1][i])
		case t.Op == "*" && isConstant(args[1]):
			terms[i] = product(args[0][i], args[1][len(unknowns)])
		default:
			return nil
		}
	}
	return terms
}

func isConstant(terms []*Tree) bool {
	return !slices.ContainsFunc(terms[:len(terms)-1], func(t *Tree) bool { return !Is(t, 0) })
}

// The operations below compute only on plain numbers, and leave any other value as it was written.
// Each returns a new tree, by which linear tells a term that held an unknown from one that did not.

func copied(t *Tree) *Tree { return withArgs(t, t.Args...) }

func negative(a *Tree) *Tree {
	switch {
	case Is(a, 0):
		return Number(0)
	case a.Op == "neg":
		return copied(a.Args[0])
	}
	return apply("neg", a)
}

func sum(a, b *Tree) *Tree {
	switch x, y := Integer(a), Integer(b); {
	case x != nil && y != nil:
		return integer(new(big.Int).Add(x, y))
	case Is(a, 0):
		return copied(b)
	case Is(b, 0):
		return copied(a)
	case b.Op == "neg":
		return apply("-", a, b.Args[0])
	}
	return apply("+", a, b)
}

func difference(a, b *Tree) *Tree { return sum(a, negative(b)) }

func product(a, b *Tree) *Tree {
	switch x, y := Integer(a), Integer(b); {
	case Is(a, 0) || Is(b, 0):
		return Number(0)
	case x != nil && y != nil && x.IsInt64() && y.IsInt64():
		return integer(new(big.Int).Mul(x, y))
	case Is(a, 1):
		return copied(b)
	case Is(b, 1):
		return copied(a)
	}
	return apply("*", a, b)
}
