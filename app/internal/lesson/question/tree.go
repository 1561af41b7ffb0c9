package question

import (
	"math/big"
	"slices"
	"strings"

	f "ardoise/app/internal/notation/formula"
)

// Number returns the tree of an integer.
func Number(x int64) *Tree { return integer(big.NewInt(x)) }

func integer(x *big.Int) *Tree {
	if x.Sign() < 0 {
		return apply("neg", integer(new(big.Int).Neg(x)))
	}
	return &Tree{Op: "number", Value: x}
}

// Integer returns the value of a number with its sign, and nil for anything that needs computing.
func Integer(t *Tree) *big.Int {
	switch {
	case t.Op == "number":
		return t.Value
	case t.Op == "neg" && t.Args[0].Op == "number":
		return new(big.Int).Neg(t.Args[0].Value)
	}
	return nil
}

// Is reports whether t is the integer x, as written.
func Is(t *Tree, x int64) bool {
	value := Integer(t)
	return value != nil && value.Cmp(big.NewInt(x)) == 0
}

// Same reports whether two trees are written alike.
func Same(a, b *Tree) bool { return a.String() == b.String() }

func apply(op string, args ...*Tree) *Tree { return &Tree{Op: op, Args: args} }

func withArgs(t *Tree, args ...*Tree) *Tree {
	changed := *t
	changed.Args = args
	return &changed
}

// Split returns the two operands of t if it is that operation, and else nil. The sign of
// −17/12 or of −3 × 5 goes to the first. T may be nil.
func Split(t *Tree, op string) (a, b *Tree) {
	switch {
	case t == nil:
	case t.Op == op:
		return t.Args[0], t.Args[1]
	case t.Op == "neg" && t.Args[0].Op == op && (op == "*" || op == "/"):
		return negative(t.Args[0].Args[0]), t.Args[0].Args[1]
	}
	return nil, nil
}

// Find returns the first part of t, from the top, that passes a test, or nil.
func Find(t *Tree, test func(*Tree) bool) *Tree {
	if test(t) {
		return t
	}
	for _, arg := range t.Args {
		if found := Find(arg, test); found != nil {
			return found
		}
	}
	return nil
}

// Has reports whether t has this operation anywhere. With "letter", it tells a polynomial from an integer.
func Has(t *Tree, op string) bool {
	return Find(t, func(part *Tree) bool { return part.Op == op }) != nil
}

// Letters returns the letters of the trees, each once, in the order in which they come.
func Letters(trees ...*Tree) (letters []string) {
	for _, t := range trees {
		Find(t, func(part *Tree) bool {
			if part.Op == "letter" && !slices.Contains(letters, part.Name) {
				letters = append(letters, part.Name)
			}
			return false
		})
	}
	return letters
}

// Unknowns spells letters for the key that renames a lesson's unknowns. It is "", which leaves
// them their usual names, if one of them has an index or is not Latin.
func Unknowns(letters ...string) string {
	if slices.ContainsFunc(letters, func(letter string) bool { return len(letter) != 1 }) {
		return ""
	}
	return strings.Join(letters, ",")
}

// renamed returns t with every letter called name.
func renamed(t *Tree, name string) *Tree {
	if t.Op == "letter" {
		return &Tree{Op: "letter", Name: name}
	}
	args := make([]*Tree, len(t.Args))
	for i, arg := range t.Args {
		args[i] = renamed(arg, name)
	}
	return withArgs(t, args...)
}

var templates = map[string]string{
	"+": `#1 + #2`, "-": `#1 - #2`, "*": `#1 × #2`, "/": `\frac{#1}{#2}`, "^": `#1^{#2}`, "=": `#1 = #2`, "neg": `-#1`, "F": `F_{#1}`,
}

// Formula typesets a tree.
func Formula(t *Tree) *f.Node {
	switch t.Op {
	case "number":
		return f.Digits(t.Value, 10, 0) // in groups, 12,075 would look like two arguments
	case "letter":
		letter, index, indexed := strings.Cut(t.Name, "_")
		name := &f.Node{Kind: f.Letter, Text: letter}
		if indexed {
			return f.New(`#1_{#2}`, name, &f.Node{Kind: f.Literal, Text: index})
		}
		return name
	case "call":
		if len(t.Args) > 1 && len([]rune(t.Name)) == 1 {
			return formulas(t.Name, t.Args)
		}
		return f.New(`{#1}(#2)`, &f.Node{Kind: f.Name, Text: t.Name}, formulas(",", t.Args))
	case "list":
		return f.New(`(#1)`, formulas(",", t.Args))
	case "!":
		if t.Args[0].Op == "number" {
			return f.New(`#1!`, t.Args[0].Value)
		}
		return f.New(`(#1)!`, Formula(t.Args[0]))
	}
	template, args := templates[t.Op], make([]any, len(t.Args))
	for i, arg := range t.Args {
		args[i] = Formula(arg)
	}
	switch first, last := t.Args[0], t.Args[len(t.Args)-1]; {
	case t.Op == "^" && first.Op == "^":
		template = `(#1)^{#2}`
	case t.Op == "*" && (last.Op == "letter" || last.Op == "^" && last.Args[0].Op != "number" || last.Op == "+" || last.Op == "-"):
		template = `#1 #2`
	}
	return f.New(template, args...)
}

func formulas(between string, trees []*Tree) *f.Node {
	items := make([]*f.Node, len(trees))
	for i, t := range trees {
		items[i] = Formula(t)
	}
	return f.Join(between, items...)
}

// IsGCD reports whether t is the gcd of these values, in any order if they are two.
func IsGCD(t *Tree, values []*Tree) bool {
	reversed := slices.Clone(values)
	slices.Reverse(reversed)
	return t.Op == "call" && isOneOf(t.Name, GCD) && (slices.EqualFunc(t.Args, values, Same) || slices.EqualFunc(t.Args, reversed, Same))
}
