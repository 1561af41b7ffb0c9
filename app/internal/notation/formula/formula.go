// Package formula builds each formula once, as a small tree, from a template and
// exact values. The tree is then set as MathML, as plain text or as LaTeX.
//
//	formula.New(`#1 = #2 × #3 + #4`, a, q, b, formula.Of(r).As(formula.Remainder).Fresh())
package formula

import (
	"math/big"
	"slices"

	"ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

// A Kind says what a Node is, and so what its Text and Kids mean.
type Kind uint8

// The kinds up to Widget are drawn as they are. The last three depend on the
// language and on the room there is: [Style.Lower] turns them into the others.
const (
	Sequence  Kind = iota // Kids side by side
	Literal               // Text: digits, grouped and signed
	Letter                // Text: one italic letter
	Name                  // Text: an upright name, such as deg
	Operator              // Text: one symbol
	Words                 // Text: ordinary words
	Space                 // Text: a width in em
	Fraction              // Kids: numerator, denominator; Text is "large" in a continued fraction
	Power                 // Kids: base, exponent
	Index                 // Kids: base, index
	Root                  // Kids: the radicand
	Fenced                // Kids: the inside; Text: the two brackets
	Grid                  // Kids: one Sequence of entries for each row
	Overline              // Kids: what is under the line
	Braced                // Kids: what is over the brace, and its label
	Phantom               // Kids: what takes room unseen
	Tagged                // Kids: what Tag describes
	Shortened             // Kids: the ends of a long value; Text: its length; Whole: all of it
	Widget                // an element of the page, such as a field to fill in

	integer
	polynomial
	translated
)

// A Node is a formula. Nodes are shared, so none is ever modified.
type Node struct {
	Kind   Kind
	Text   string
	Kids   []*Node
	Tag    Tag
	Whole  *Node
	Widget *markup.Node

	value       any // *big.Int, ring.Poly, ring.Gaussian or text.T
	base, width int // of an integer; base 0 is decimal, in groups
}

// A Role gives a value the same colour wherever it appears.
type Role string

// The roles. A lesson with no division lends these colours to its own parts.
const (
	Dividend    Role = "dividend"
	Divisor     Role = "divisor"
	Quotient    Role = "quotient"
	Remainder   Role = "remainder"
	Coefficient Role = "coefficient"
	Muted       Role = "muted"
)

// Roles lists every role.
var Roles = []Role{Dividend, Divisor, Quotient, Remainder, Coefficient, Muted}

// A Tag says what a part of a formula is, and what it does in the current step.
type Tag struct {
	Role Role
	// Key names a value, such as "q:3". Pointing at it lights all its places.
	Key string
	// From is the key of the place that this value slides in from.
	From string
	// Place marks where the value of that key is written, as opposed to where it is used.
	Place bool
	// Fresh marks what this step computes; "ask the room" hides it.
	Fresh bool
	// Lit marks what this step reads.
	Lit bool
	// Boxed marks an answer.
	Boxed bool
}

// A Source is what can stand for a formula, such as a cell of a lesson's working.
type Source interface{ Formula() *Node }

// Of returns the formula of an int, *big.Int, *big.Rat, ring.Poly or ring.Gaussian; words for a
// string or text.T; a [Source]'s own; and a *Node as it is.
func Of(value any) *Node {
	switch v := value.(type) {
	case *Node:
		return v
	case Source:
		return v.Formula()
	case int:
		return Of(big.NewInt(int64(v)))
	case *big.Int:
		return &Node{Kind: integer, value: v}
	case *big.Rat:
		return rational(v)
	case ring.Poly:
		return &Node{Kind: polynomial, value: v}
	case ring.Gaussian:
		return gaussian(v)
	case string:
		return &Node{Kind: Words, Text: v}
	case text.T:
		return &Node{Kind: translated, value: v, Kids: []*Node{{Kind: Words}}}
	}
	panic("formula: a value of unknown type")
}

// Digits returns x in a base from 2 to 36, ungrouped, and padded with zeros to width.
func Digits(x *big.Int, base, width int) *Node {
	return &Node{Kind: integer, value: x, base: base, width: width}
}

// Decimal returns x with the given number of places and the language's decimal mark.
func Decimal(x float64, places int) *Node {
	both := text.T{EN: text.EN.Decimal(x, places), FR: text.FR.Decimal(x, places)}
	return &Node{Kind: translated, value: both, Kids: []*Node{{Kind: Literal}}}
}

// Join returns the items with an operator, such as "," or "×", between them.
// Those that need brackets there get them. With no operator they are only put
// side by side, as the halves of a number are.
func Join(operator string, items ...*Node) *Node {
	if operator == "" {
		return &Node{Kids: items}
	}
	var row []item
	for i, n := range items {
		if i > 0 {
			row = append(row, item{node: op(operator)})
		}
		row = append(row, item{node: n, argument: true})
	}
	return sequence(row)
}

// Matrix returns the entries, given row by row, in round brackets.
func Matrix(columns int, entries ...any) *Node {
	grid := &Node{Kind: Grid}
	for i, entry := range entries {
		if i%columns == 0 {
			grid.Kids = append(grid.Kids, &Node{})
		}
		row := grid.Kids[i/columns]
		row.Kids = append(row.Kids, Of(entry))
	}
	return fenced("()", grid)
}

// Modulo returns (mod m) without the space that \pmod puts before it, so that it can start a line.
func Modulo(m *Node) *Node {
	return fenced("()", Join("", &Node{Kind: Name, Text: "mod"}, space("0.33"), m))
}

// Embed returns a formula that holds an element of the page, which is about as wide as a text.
func Embed(element *markup.Node, asWideAs string) *Node {
	return &Node{Kind: Widget, Widget: element, Text: asWideAs}
}

func op(symbol string) *Node { return &Node{Kind: Operator, Text: symbol} }

func fenced(brackets string, inside *Node) *Node {
	return &Node{Kind: Fenced, Text: brackets, Kids: []*Node{inside}}
}

// Hidden returns a blank as large as n, which keeps its place until it is written.
func (n *Node) Hidden() *Node { return &Node{Kind: Phantom, Kids: []*Node{n.Untagged()}} }

// Untagged returns n without any of its tags.
func (n *Node) Untagged() *Node {
	return n.Map(func(part *Node) *Node {
		if part.Kind == Tagged {
			return part.Kids[0].Untagged()
		}
		return nil
	})
}

// Map returns n with its outermost parts for which replace gives a formula replaced by it.
func (n *Node) Map(replace func(*Node) *Node) *Node {
	if n == nil {
		return nil
	}
	if other := replace(n); other != nil {
		return other
	}
	mapped := n
	for i, kid := range n.Kids {
		if other := kid.Map(replace); other != kid {
			if mapped == n { // Most formulas do not change, and are not copied.
				mapped = new(*n)
				mapped.Kids = slices.Clone(n.Kids)
			}
			mapped.Kids[i] = other
		}
	}
	return mapped
}

// Has reports whether n or any part of it passes test.
func (n *Node) Has(test func(*Node) bool) bool {
	if n == nil {
		return false
	}
	for _, kid := range n.Kids {
		if kid.Has(test) {
			return true
		}
	}
	return test(n)
}
