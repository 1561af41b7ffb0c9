package formula

import (
	"strings"

	m "ardoise/app/internal/notation/markup"
)

// Blank turns every digit into a zero, which is as wide: what only keeps room
// must not give its value away.
func Blank(s string) string {
	return strings.Map(func(r rune) rune {
		if r >= '1' && r <= '9' {
			return '0'
		}
		return r
	}, s)
}

func masked(element *m.Node) *m.Node {
	element.Text = Blank(element.Text)
	for _, child := range element.Children {
		masked(child)
	}
	return element
}

func tagged(element *m.Node, tag Tag) *m.Node {
	if tag == (Tag{}) {
		return element
	}
	if element.Tag != "mn" && element.Tag != "mo" {
		element = m.El("mrow", element)
	}
	return tag.Mark(element)
}

// Mark puts the tag on an element, as the attributes that the stylesheet and the animations read.
func (tag Tag) Mark(element *m.Node) *m.Node {
	return element.Set("data-role", string(tag.Role)).Set("data-key", tag.Key).Set("data-from", tag.From).
		Flag("data-fresh", tag.Fresh).Flag("data-lit", tag.Lit).Flag("data-boxed", tag.Boxed)
}
