package markup

// liveWeight is what an element that go-app mounts costs, next to one in frozen markup.
const liveWeight = 5

// Portion returns the start of a tree, in the document's order, up to about some
// weight, and what that start weighs. A tree that is light enough is itself returned.
// Frozen elements are never cut, and the children that are kept keep their places.
func (n *Node) Portion(most int) (start *Node, weight int) {
	switch {
	case n == nil || n.Tag == "":
		return n, 0
	case n.Frozen:
		return n, n.elements()
	}
	weight = liveWeight
	for i, child := range n.Children {
		if weight >= most {
			return n.with(n.Children[:i]), weight
		}
		kept, more := child.Portion(most - weight)
		if weight += more; kept != child {
			return n.with(append(n.Children[:i:i], kept)), weight
		}
	}
	return n, weight
}

func (n *Node) with(children []*Node) *Node {
	return &Node{Tag: n.Tag, Attrs: n.Attrs, Children: children}
}

func (n *Node) elements() int {
	if n == nil || n.Tag == "" {
		return 0
	}
	count := 1
	for _, child := range n.Children {
		count += child.elements()
	}
	return count
}
