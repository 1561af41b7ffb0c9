package formula

import (
	"slices"
	"strings"

	m "ardoise/app/internal/notation/markup"
)

// A browser breaks a line between two <math> elements, but never inside one. So a formula that may
// not fit is cut into groups, which the stylesheet makes inline blocks: a group moves to the next
// line whole, and breaks inside only if it is wider than the line. Groups nest in the order in which
// a typographer breaks: between items, then before a relation, a sum and a product.
var breakingOrder = []string{"=≡≠≤≥<>≈⟹⟺⇒⇔→←↦", "+−±", "×·/mod"}

// shortPiece is the width, in em, up to which a part of a sentence is left in one piece.
const shortPiece = 7

// Wrapped returns n as pieces between which a line of text may break.
func (t Typesetter) Wrapped(n *Node) []*m.Node { return t.wrapped(n, shortPiece) }

// Line returns n as one element if it fits the typesetter's room, and else as pieces that wrap.
func (t Typesetter) Line(n *Node) []*m.Node {
	if t.Room == 0 {
		return t.Wrapped(n)
	}
	return t.wrapped(n, t.Room)
}

func (t Typesetter) wrapped(n *Node, whole float64) []*m.Node {
	n = t.lowered(n)
	if t.Measure(n).Width <= whole {
		return []*m.Node{t.Math(n)}
	}
	if t.Room == 0 {
		t.Room = phoneRoom
	}
	return t.pieces(n, whole)
}

// phoneRoom is the width of a line, in em, on the narrowest screen.
const phoneRoom = 18

// lowered returns n with all its values written out, so that they are not written again for each measurement.
func (s Style) lowered(n *Node) *Node {
	return n.Map(func(part *Node) *Node {
		if low := s.Lower(part); low != part {
			return s.lowered(low)
		}
		return nil
	})
}

// pieces cuts n where it breaks best. Each piece that is wider than whole is cut in its turn.
func (t Typesetter) pieces(n *Node, whole float64) (pieces []*m.Node) {
	parts := cut(flattened(n))
	if len(parts) == 1 {
		return t.opened(parts[0], whole)
	}
	// A short name does not stand alone above a right side that breaks anyway.
	if name, side := parts[0], parts[1]; len(side) > 2 && side[0].isNothing() && side[1].is("=") && t.Measure(&Node{Kids: name}).Width < 2 && t.Measure(&Node{Kids: side}).Width > t.Room {
		parts = slices.Concat([][]*Node{slices.Concat(uncoloured(slices.Concat(name, side[1:2])), []*Node{{Kids: side[2:]}})}, parts[2:])
	}
	for _, part := range parts {
		pieces = append(pieces, t.group(&Node{Kids: part}, whole))
	}
	return pieces
}

func (t Typesetter) group(n *Node, whole float64) *m.Node {
	if t.Measure(n).Width <= max(whole, t.Room/2) {
		return t.Math(n)
	}
	pieces := t.pieces(n, whole)
	if len(pieces) == 1 {
		return pieces[0]
	}
	return m.El("span.group", pieces...)
}

// flattened returns the items of n. Those of a cell such as "{} = {}" or "M = {}" count as n's own.
func flattened(n *Node) (items []*Node) {
	if n.Kind != Sequence {
		return []*Node{n}
	}
	for _, kid := range n.Kids {
		last := len(kid.Kids) - 1
		if kid.Kind == Sequence && last >= 0 && (last == 0 || kid.Kids[0].isNothing() || kid.Kids[last].isNothing()) {
			items = append(items, flattened(kid)...)
		} else {
			items = append(items, kid)
		}
	}
	for i := len(items) - 2; i > 0; i-- {
		if items[i].isNothing() {
			items = slices.Delete(items, i, i+1)
		}
	}
	return items
}

// nothing stands before an operator that starts a piece, which then keeps the spacing of an infix one.
var nothing = &Node{}

func (n *Node) isNothing() bool { return n.Kind == Sequence && len(n.Kids) == 0 }

// cut returns the items in one part, or cut at every place of the best kind that they have.
func cut(items []*Node) (parts [][]*Node) {
	cutBefore := func(starts func(i int) bool) bool {
		parts = [][]*Node{nil}
		for i, item := range items {
			if i > 0 && (i > 1 || !items[0].isNothing()) && starts(i) {
				if parts = append(parts, nil); item.Kind == Operator && isInfix(items, i) {
					parts[len(parts)-1] = []*Node{nothing}
				}
			}
			parts[len(parts)-1] = append(parts[len(parts)-1], item)
		}
		return len(parts) > 1
	}
	if cutBefore(func(i int) bool {
		return items[i-1].is(",;") || i > 1 && items[i-1].Kind == Space && items[i-1].Text == "1"
	}) {
		return parts
	}
	for _, symbols := range breakingOrder {
		if cutBefore(func(i int) bool {
			return items[i].is(symbols) && isInfix(items, i) || symbols[0] == '=' && items[i].isModulus()
		}) {
			break
		}
	}
	return parts
}

// isModulus reports whether n is what \pmod writes.
func (n *Node) isModulus() bool {
	return n.Kind == Sequence && len(n.Kids) == 2 && n.Kids[0].Kind == Space
}

// opened cuts items that have no operator between them, such as "× (X + 1)", inside the widest.
// The small things around it stay with its first and last pieces.
func (t Typesetter) opened(items []*Node, whole float64) []*m.Node {
	widest, width, all := 0, 0.0, &Node{Kids: items}
	for i, item := range items {
		if w := t.Measure(item).Width; w > width {
			widest, width = i, w
		}
	}
	before, inside, after := items[:widest:widest], items[widest], items[widest+1:]
	fits := t.Measure(all).Width <= t.Room
	if others := t.Measure(all).Width - width; !fits && (others > 3.5 || inside.Tag.Boxed && len(items) > 1) {
		return t.apart(before, inside, after, whole)
	}
	switch {
	case inside.Kind == Tagged && !fits || inside.Kind == Tagged && inside.Kids[0].Kind == Sequence && inside.Tag.From == "" && !inside.Tag.Boxed:
		return []*m.Node{inside.Tag.Mark(m.El("span.group", t.opened(slices.Concat(uncoloured(before), inside.Kids, uncoloured(after)), whole)...))}
	case inside.Kind == Phantom && !fits:
		blank := masked(m.El("span.group", t.opened(slices.Concat(before, inside.Kids, after), whole)...))
		return []*m.Node{blank.Flag("data-unseen", true).SetBool("aria-hidden", true)}
	case inside.Kind == Sequence && len(inside.Kids) > 0:
		parts := cut(flattened(inside))
		parts[0] = slices.Concat(before, parts[0])
		parts[len(parts)-1] = slices.Concat(parts[len(parts)-1], after)
		if len(parts) == 1 {
			return t.opened(parts[0], whole)
		}
		var pieces []*m.Node
		for _, part := range parts {
			pieces = append(pieces, t.group(&Node{Kids: part}, whole))
		}
		return pieces
	case fits:
		return []*m.Node{t.Math(all)}
	}
	if simpler := unstacked(inside); simpler != nil {
		return t.opened(slices.Concat(before, simpler, after), whole)
	}
	if len(items) > 1 {
		return t.apart(before, inside, after, whole)
	}
	return []*m.Node{t.broken(inside)}
}

// apart sets an item by itself, between what stands before and after it.
func (t Typesetter) apart(before []*Node, inside *Node, after []*Node, whole float64) (pieces []*m.Node) {
	if len(before) > 0 {
		pieces = append(pieces, t.group(&Node{Kids: append(before, nothing)}, whole))
	}
	if lead := t.Measure(&Node{Kids: before}).Width; inside.Kind == Fenced && inside.Kids[0].Kind == Grid && lead < t.Room/8 {
		t.Room -= lead // A matrix gives up a little width, to stay on the line of its name.
		whole = min(whole, t.Room)
	}
	pieces = append(pieces, t.group(inside, whole))
	if len(after) > 0 {
		pieces = append(pieces, t.group(&Node{Kids: after}, whole))
	}
	return pieces
}

// uncoloured keeps the signs and brackets around a value from taking its colour.
func uncoloured(items []*Node) []*Node {
	if len(items) == 0 {
		return nil
	}
	row := append(slices.Clip(items), nothing)
	return []*Node{{Kind: Tagged, Tag: Tag{Role: ink}, Kids: []*Node{{Kids: row}}}}
}

// ink is the colour of what has no role.
const ink Role = "ink"

// unstacked returns n as items on one line, which can break, or nil if it has no such form.
func unstacked(n *Node) []*Node {
	bracket := func(symbol string) *Node { return &Node{Kind: Literal, Text: symbol} }
	switch n.Kind {
	case Fenced:
		if n.Kids[0].Kind != Grid {
			left, right := n.Brackets()
			return []*Node{bracket(left), n.Kids[0], bracket(right)}
		}
	case Fraction:
		top, bottom := bracketed(nil, n.Kids[0], op("/")), bracketed(op("/"), n.Kids[1], nil)
		return []*Node{fenced("()", &Node{Kids: []*Node{top, op("/"), bottom}})}
	case Power:
		if base := unstacked(n.Kids[0]); len(base) == 3 {
			return []*Node{base[0], base[1], {Kind: Power, Kids: []*Node{base[2], n.Kids[1]}}}
		}
	case Braced, Overline:
		return n.Kids[:1]
	}
	return nil
}

// broken sets what is too wide even by itself: a matrix whose entries wrap, or a number that goes on in the next line.
func (t Typesetter) broken(n *Node) *m.Node {
	switch {
	case n.Kind == Fenced:
		rows, matrix := n.Kids[0].Kids, m.El("span.matrix")
		entries := t
		entries.Room = (t.Room-1.2)/float64(len(rows[0].Kids)) - 0.7
		for _, row := range rows {
			cells := m.El("span")
			for _, entry := range row.Kids {
				cells.Add(m.El("span", entries.Line(entry)...))
			}
			matrix.Add(cells)
		}
		return matrix
	case n.Kind == Literal:
		digits := m.El("span.group.digits")
		for _, group := range digitGroups(n.Text) {
			digits.Add(m.Text(group), m.El("wbr"))
		}
		return digits
	case n.Kind == Shortened && n.Kids[0].Kind == Sequence:
		return t.opens(n, m.El("span.group", append(t.pieces(n.Kids[0], t.Room), m.Says("small", n.Text))...))
	case n.Kind == Shortened:
		return t.opens(n, m.El("span.group", t.broken(n.Kids[0]), m.Says("small", n.Text)))
	case n.Kind == Power:
		return m.El("span.group", append(t.Line(n.Kids[0]), m.El("sup", t.Line(n.Kids[1])...))...)
	}
	return t.Math(n)
}

// digitGroups cuts a number after its separators or, if it has none, every four digits.
func digitGroups(number string) (groups []string) {
	for _, separator := range []string{",", "\u202f"} {
		if strings.Contains(number, separator) {
			return strings.SplitAfter(number, separator)
		}
	}
	for group := range slices.Chunk([]rune(number), 4) {
		groups = append(groups, string(group))
	}
	return groups
}
