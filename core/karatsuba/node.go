package karatsuba

// A Node is a call in the tree. The trace may forget a node and build it again:
// First identifies it, and its address does not.
type Node[E any] struct {
	Call[E]
	Product E

	First, Last     int // its first and last steps, the same for a leaf
	Leaves          int // in its subtree
	Multiplications int // the digit products of its subtree
	Before          int // the digit products made before its first step

	trace    *Trace[E]
	kept     *[3]outcome[E]
	expanded *expansion[E]
}

type expansion[E any] struct {
	split    Split[E]
	terms    Terms[E]
	children [3]*Node[E]
}

// maxExpansions bounds the memory of a tree that is browsed for long.
const maxExpansions = 10_000

func (t *Trace[E]) node(call Call[E], o outcome[E], first, before int) *Node[E] {
	return &Node[E]{
		Call: call, Product: o.product,
		First: first, Last: first + o.steps - 1,
		Leaves: o.leaves, Multiplications: o.multiplications, Before: before,
		trace: t, kept: o.children,
	}
}

// IsLeaf reports whether the node multiplies directly.
func (n *Node[E]) IsLeaf() bool { return n.First == n.Last }

// Children returns the calls for ac, bd and N (st in the carry method), and nil for a leaf.
func (n *Node[E]) Children() []*Node[E] {
	if n.IsLeaf() {
		return nil
	}
	return n.expand().children[:]
}

// Split returns the node's halves and their sums. It panics on a leaf.
func (n *Node[E]) Split() Split[E] { return n.expand().split }

// Terms returns the node's recombination. It panics on a leaf.
func (n *Node[E]) Terms() Terms[E] { return n.expand().terms }

// SumsStep returns the step that forms the node's sums. It panics on a leaf.
func (n *Node[E]) SumsStep() int { return n.expand().children[2].First - 1 }

func (n *Node[E]) expand() *expansion[E] {
	if n.expanded != nil {
		return n.expanded
	}
	if n.IsLeaf() {
		panic("karatsuba: a leaf is not split")
	}
	t, k := n.trace, &n.trace.multiplier
	split, calls := k.split(n.Call)
	outcomes := n.kept
	if outcomes == nil {
		outcomes = new([3]outcome[E])
		for i, call := range calls {
			outcomes[i] = k.run(call, position{})
		}
	}
	e := &expansion[E]{split: split, terms: k.terms(&split, outcomes)}
	step, before := n.First+1, n.Before
	for i, o := range outcomes {
		if i == 2 {
			step++ // the sums
		}
		e.children[i] = t.node(calls[i], o, step, before)
		step, before = step+o.steps, before+o.multiplications
	}

	if t.expansions++; t.expansions > maxExpansions {
		t.root.expanded, t.expansions = nil, 0
	}
	n.expanded = e
	return e
}
