package formula

import (
	"math/big"

	m "ardoise/app/internal/notation/markup"
)

// Wrapped returns n as several <math> elements, cut after its relations, sums and
// commas: browsers break a line between two elements, but never inside one.
func (t Typesetter) Wrapped(n *Node) []*m.Node {
	var pieces []*m.Node
	piece := m.El("mrow")
	var walk func(n *Node, tag Tag)
	walk = func(n *Node, tag Tag) {
		n = t.Lower(n)
		if n.Kind == Tagged && !n.Tag.Boxed && n.Tag.From == "" && t.isLong(n.Kids[0]) {
			walk(n.Kids[0], n.Tag)
			return
		}
		if n.Kind != Sequence {
			piece.Add(tagged(t.element(n), tag))
			return
		}
		for i, kid := range n.Kids {
			if kid.Kind != Operator {
				walk(kid, tag)
				continue
			}
			piece.Add(tagged(operator(n.Kids, i), tag))
			if breaksAfter(n.Kids, i) {
				// The space keeps the operator from counting as the end of its row.
				pieces, piece = append(pieces, mathElement(piece.Add(m.El("mn"))), m.El("wbr")), m.El("mrow")
			}
		}
	}
	walk(n, Tag{})
	return append(pieces, mathElement(piece))
}

// breaksAfter reports whether a line may end with the operator kids[i]. A short factor, as
// in 67 × 10², stays with the one before, and a relation that starts a line with what follows.
func breaksAfter(kids []*Node, i int) bool {
	switch {
	case kids[i].is(",;"):
		return true
	case i == 1 && kids[0].Kind == Sequence && len(kids[0].Kids) == 0:
		return false
	case kids[i].is("×") && i+1 < len(kids) && isShort(kids[i+1]):
		return false
	}
	return isInfix(kids, i) && !kids[i].is("·mod")
}

func isShort(n *Node) bool {
	switch n.Kind {
	case Tagged, Power, Index:
		return isShort(n.Kids[0])
	case integer:
		return n.value.(*big.Int).BitLen() <= 10 && n.base == 0
	}
	return n.Kind == Letter
}

// isLong reports whether n is a sum of more than three terms.
func (t Typesetter) isLong(n *Node) bool {
	n = t.Lower(n)
	return n.Kind == Sequence && len(n.Kids) > 6
}
