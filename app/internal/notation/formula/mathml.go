package formula

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	m "ardoise/app/internal/notation/markup"
)

// A Typesetter sets formulas as MathML.
type Typesetter struct {
	Style
	// Wholes, if set, collects the values that were shortened. Each is then a
	// button that sends the action "whole" with its index.
	Wholes *[]*Node
	// Room is the width of a line, in em, if it is known.
	Room float64
}

// Math returns n as one <math> element.
func (t Typesetter) Math(n *Node) *m.Node {
	math := mathElement(t.element(n))
	math.Frozen = !n.HasWidget()
	return math
}

// mathElement returns a <math> element. One that holds a control is a group,
// since screen readers take a formula as a whole and would not reach inside.
func mathElement(content *m.Node) *m.Node {
	if holdsControl(content) {
		return m.El("math", content).Set("role", "group")
	}
	return m.El("math", content)
}

func holdsControl(element *m.Node) bool {
	return element != nil && (element.Tag == "input" || element.Part != nil || slices.Contains(element.Attrs, m.Attr{Name: "role", Value: "button"}) ||
		slices.ContainsFunc(element.Children, holdsControl))
}

// HasWidget reports whether n holds an element of the page, and so cannot be frozen.
func (n *Node) HasWidget() bool {
	return n.Has(func(part *Node) bool { return part.Kind == Widget })
}

var containers = map[Kind]string{Fraction: "mfrac", Power: "msup", Index: "msub", Root: "msqrt"}

func (t Typesetter) element(n *Node) *m.Node {
	switch n = t.Lower(n); n.Kind {
	case Literal:
		return m.Says("mn", n.Text)
	case Letter:
		return m.Says("mi", n.Text)
	case Name:
		if utf8.RuneCountInString(n.Text) == 1 {
			return m.Says("mi", n.Text).Set("mathvariant", "normal")
		}
		return m.El("mrow", m.Says("mi", n.Text))
	case Operator:
		return operator([]*Node{n}, 0)
	case Words:
		return m.Says("mtext", strings.ReplaceAll(n.Text, " ", "\u00a0"))
	case Space:
		return m.El("mspace").Set("width", n.Text+"em")
	case Sequence:
		if len(n.Kids) == 0 {
			return m.El("mn") // Firefox takes an empty row for a space, and then sets {}={} with none.
		}
		return t.row(n.Kids)
	case Fenced:
		return t.fenced(n)
	case Grid:
		return t.grid(n)
	case Overline:
		return m.El("mrow", t.element(n.Kids[0])).Flag("data-overline", true)
	case Braced:
		return m.El("munder", m.El("munder", t.element(n.Kids[0]), m.Says("mo", "⏟")), t.element(n.Kids[1]))
	case Phantom:
		return m.El("mphantom", masked(Typesetter{Style: t.Style}.element(n.Kids[0])))
	case Tagged:
		return tagged(t.element(n.Kids[0]), n.Tag)
	case Shortened:
		return t.shortened(n)
	case Widget:
		return m.El("mtext", n.Widget)
	}
	return t.container(n)
}

func (t Typesetter) container(n *Node) *m.Node {
	switch {
	case n.Kind == Power && n.Kids[1].is("′"): // the font's prime is already raised
		return m.El("mrow", t.element(n.Kids[0]), m.Says("mn", "′"))
	case n.Kind == Power && n.Kids[0].Kind == Index:
		base := n.Kids[0]
		return m.El("msubsup", t.element(base.Kids[0]), tightened(t.element(base.Kids[1])), tightened(t.element(n.Kids[1])))
	}
	element := m.El(containers[n.Kind])
	for _, kid := range n.Kids {
		element.Add(t.element(kid))
	}
	if n.Kind == Index || n.Kind == Power {
		tightened(element.Children[1])
	}
	if base := n.Kids[0]; n.Kind == Index && base.Kind == Letter && strings.Contains("fgjpqyQφψ", base.Text) {
		// Browsers lower an index under a descender, so that qᵢ and rᵢ would not line up.
		element.Children[0] = m.El("mpadded", element.Children[0]).Set("depth", "0")
	}
	return element.Flag("displaystyle", n.Text == "large")
}

// tightened takes the room from around the signs of an index or exponent, as TeX does and browsers do not.
func tightened(script *m.Node) *m.Node {
	for _, child := range script.Children {
		if child.Tag == "mo" && len(child.Attrs) == 0 {
			child.Set("lspace", "0.04em").Set("rspace", "0.04em")
		}
	}
	return script
}

func (t Typesetter) row(kids []*Node) *m.Node {
	row := m.El("mrow")
	for i, kid := range kids {
		if kid.Kind == Operator {
			row.Add(operator(kids, i))
		} else {
			row.Add(t.element(kid))
		}
	}
	return row
}

// operator states the form of kids[i], since a formula cut into cells or lines
// no longer gives the browser the neighbours it would infer it from.
func operator(kids []*Node, i int) *m.Node {
	n := kids[i]
	mo := m.Says("mo", n.Text)
	switch {
	case n.is(",;"):
		return mo.Set("lspace", "0").Set("rspace", "0.25em")
	case n.Text == "mod":
		return mo.Set("lspace", "0.3em").Set("rspace", "0.3em")
	case n.is("→←↦⟹⟺⇒⇔"):
		return mo.Set("form", "infix").Set("stretchy", "false")
	case !isInfix(kids, i):
		return mo.Set("lspace", "0").Set("rspace", "0").Set("stretchy", "false")
	case i == 0 || i == len(kids)-1:
		mo.Set("form", "infix")
	}
	return mo
}

func (t Typesetter) fenced(n *Node) *m.Node {
	tall := n.Has(func(part *Node) bool { return part.Kind == Grid || part.Kind == Fraction })
	bracket := func(symbol string) *m.Node {
		mo := m.Says("mo", symbol)
		if tall || symbol == "|" {
			mo.Set("lspace", "0").Set("rspace", "0")
		}
		if !tall {
			mo.Set("stretchy", "false")
		}
		return mo
	}
	left, right := n.Brackets()
	return m.El("mrow", bracket(left), t.element(n.Kids[0]), bracket(right))
}

func (t Typesetter) grid(n *Node) *m.Node {
	table := m.El("mtable")
	for _, row := range n.Kids {
		cells := m.El("mtr")
		for _, entry := range row.Kids {
			cells.Add(m.El("mtd", t.element(entry)))
		}
		table.Add(cells)
	}
	return table
}

func (t Typesetter) shortened(n *Node) *m.Node {
	return t.opens(n, m.El("munder", Typesetter{Style: t.Style}.element(n.Kids[0]), m.Says("mtext", n.Text)))
}

// opens marks the element of a shortened value, and makes it the button that shows all of it.
func (t Typesetter) opens(n *Node, element *m.Node) *m.Node {
	if element.Flag("data-shortened", true); t.Wholes != nil {
		element.Act("whole", strconv.Itoa(len(*t.Wholes))).Set("role", "button").Set("tabindex", "0")
		*t.Wholes = append(*t.Wholes, n.Whole)
	}
	return element
}
