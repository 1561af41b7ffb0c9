package scene

import f "ardoise/app/internal/notation/formula"

// A Tree is a tree of calls. It holds only the nodes that are unfolded, and the
// page lets the reader pan, zoom, fold it and select a node.
type Tree struct {
	Title f.Prose
	// Alt says in words what the tree shows at this step.
	Alt  f.Prose
	Root *Node
}

// A Node is one call.
type Node struct {
	// ID names the node in [View.Selected] and [View.Opened].
	ID string
	// Call is what is asked, and Result the answer. A Result that has not come yet
	// is nil, or [f.Node.Hidden] to keep its room. A Fresh one travels up from the children.
	Call, Result *f.Node
	// Badge is a short mark on the node's corner, such as a carry.
	Badge *f.Node
	// Edge labels the branch from the parent.
	Edge *f.Node
	Role f.Role
	// Key lights all the nodes that share it when one is pointed at.
	Key   string
	State State
	// Repeat draws the node dashed: it was, or could have been, looked up.
	Repeat bool
	// Fresh nodes come down from their parent in this step.
	Fresh    bool
	Selected bool
	// Folded nodes have children that are not shown.
	Folded bool
	// Listed nodes put their children in a column, even folded ones, as long as none is open.
	Listed bool
	// Outlined nodes put their whole subtree in a column, each level indented.
	Outlined bool
	Children []*Node
}

// A State is how far a call has got.
type State uint8

// The states.
const (
	Settled State = iota // waiting its turn, or finished
	Unborn               // not called yet: it takes room unseen, so that nothing moves later
	Running              // an ancestor of the current node
	Current
)

// Map implements [Block].
func (t *Tree) Map(replace func(*f.Node) *f.Node) Block {
	return &Tree{t.Title.Map(replace), t.Alt.Map(replace), t.Root.mapped(replace)}
}

func (n *Node) mapped(replace func(*f.Node) *f.Node) *Node {
	c := *n
	c.Call, c.Result = n.Call.Map(replace), n.Result.Map(replace)
	c.Badge, c.Edge = n.Badge.Map(replace), n.Edge.Map(replace)
	c.Children = make([]*Node, len(n.Children))
	for i, child := range n.Children {
		c.Children[i] = child.mapped(replace)
	}
	return &c
}
