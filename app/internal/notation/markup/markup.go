// Package markup is a tree of HTML, SVG or MathML elements as plain data. The
// same tree is mounted by go-app, written into the static pages and exported,
// and text in it is always escaped.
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

	// Part, if set, is a go-app element or component that takes this node's place. Only the page can show it.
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

// Act names the action, and its argument, that the element sends to its screen:
// a field when its value changes, anything else when it is clicked.
func (n *Node) Act(action, arg string) *Node {
	return n.Set("data-action", action).Set("data-arg", arg)
}

// On names the action that the element sends for a DOM event: pointerdown,
// pointermove, pointerup, pointercancel, pointerout, wheel, paste or focusin.
func (n *Node) On(event, action string) *Node { return n.Set("data-on-"+event, action) }

// Holds gives a field its value. go-app would trim it and throw the caret, so the
// value travels between bars and is put in only if the field holds something else.
func (n *Node) Holds(value string) *Node { return n.Set("data-holds", "|"+value+"|") }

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
