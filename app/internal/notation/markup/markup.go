// Package markup is a tree of HTML, SVG or MathML elements as plain data: a formula, a
// table, a picture. The same tree is shown by a component, written into the static pages
// and exported. Text in it is always escaped, which go-app's HTMLString does not ensure.
package markup

import (
	"strconv"
	"strings"
)

// A Node is an element, or a text if Tag is empty. A nil child is drawn as
// nothing but keeps its place, because go-app matches children by position.
type Node struct {
	Tag      string
	Text     string
	Attrs    []Attr
	Children []*Node

	// Frozen elements are replaced whole when they change, which is far quicker
	// than comparing their insides. They must not hold fields or parts.
	Frozen bool

	// Part, if set, is a go-app element or component that stands in place of everything above,
	// such as a field in a formula. It is for the page only: a file leaves it out.
	Part any
}

// An Attr is one attribute of an element.
type Attr struct{ Name, Value string }

// El returns an element. Classes follow the tag as in CSS: "p.note.small".
func El(tag string, children ...*Node) *Node {
	tag, classes, _ := strings.Cut(tag, ".")
	n := &Node{Tag: tag, Children: children}
	if classes != "" {
		n.Set("class", strings.ReplaceAll(classes, ".", " "))
	}
	return n
}

// Text returns a text node.
func Text(s string) *Node { return &Node{Text: s} }

// Says returns an element that holds one text.
func Says(tag, s string) *Node { return El(tag, Text(s)) }

// Embed returns the node that a go-app element or component stands in.
func Embed(part any) *Node { return &Node{Part: part} }

// Add appends children.
func (n *Node) Add(children ...*Node) *Node {
	n.Children = append(n.Children, children...)
	return n
}

// Set adds an attribute, unless its value is empty.
func (n *Node) Set(name, value string) *Node {
	if value != "" {
		n.Attrs = append(n.Attrs, Attr{name, value})
	}
	return n
}

// SetInt adds a whole-number attribute.
func (n *Node) SetInt(name string, value int) *Node { return n.Set(name, strconv.Itoa(value)) }

// SetBool adds an attribute whose value is spelled out, such as aria-pressed.
func (n *Node) SetBool(name string, value bool) *Node { return n.Set(name, strconv.FormatBool(value)) }

// Flag adds an attribute that means something by being there, such as disabled.
func (n *Node) Flag(name string, on bool) *Node {
	if on {
		n.Set(name, "true")
	}
	return n
}

// Act names what a click on the element asks for. The component that shows the tree reads it with ui.Action.
func (n *Node) Act(action, arg string) *Node {
	return n.Set("data-action", action).Set("data-arg", arg)
}

// Freeze marks the element as Frozen.
func (n *Node) Freeze() *Node {
	n.Frozen = true
	return n
}

// If returns n if shown is true, and nil otherwise.
func If(shown bool, n *Node) *Node {
	if shown {
		return n
	}
	return nil
}
