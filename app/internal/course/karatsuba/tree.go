package karatsuba

import (
	"slices"
	"strconv"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var (
	treeAlt = text.T{
		EN: "The call tree. The current one is $#1$, at depth #2.",
		FR: "L'arbre des appels. L'appel en cours est $#1$, à la profondeur #2.",
	}
	baseTitle  = text.T{EN: "In base #1", FR: "En base #1"}
	trailTitle = text.T{EN: "Path: $#1$", FR: "Chemin : $#1$"}
	carryMark  = text.T{EN: "carry", FR: "retenue"}
)

// The three calls of a node, in their order.
var (
	branchRoles = [3]f.Role{f.Dividend, f.Divisor, f.Quotient}
	branchNames = [3]string{"ac", "bd", "N"}
)

// A tree with at most these leaves is unfolded whole; a larger one, along the current branch.
const (
	wholeLeaves  = 27
	exportLeaves = 40
)

// treeAt builds the tree as it stands at a step.
type treeAt struct {
	*run
	step int
	path []*node
	view scene.View
	// selected is the node that the reader clicked, once the walk has met it.
	selected *node
}

func (t *treeAt) tree() *scene.Tree {
	current := t.path[len(t.path)-1]
	tree := &scene.Tree{Root: t.node(t.Root(), 0, 0), Alt: f.Say(treeAlt, t.call(current), len(t.path)-1)}
	if !t.polynomial && t.options.Base != 10 {
		tree.Title = f.Say(baseTitle, t.options.Base)
	}
	switch {
	case t.outlined():
		tree.Root.Outlined = true
	case !t.view.Cramped() || t.step > t.Steps():
	case tree.Title.IsZero():
		tree.Title = t.trail()
	default:
		tree.Title = f.Say(text.Same("#1. #2"), tree.Title, t.trail())
	}
	return tree
}

// outlined reports whether the tree is a column: three products of polynomials do not fit side by side.
func (t *treeAt) outlined() bool { return t.polynomial && t.view.Cramped() }

// trail names the branches from the root to the current call, which a small frame cannot always show together.
func (t *treeAt) trail() f.Prose {
	trail := []*f.Node{f.New(`x × y`)}
	if !t.long(t.Root()) {
		trail[0] = t.call(t.Root())
	}
	for depth, n := range t.path[1:] {
		i := slices.IndexFunc(t.path[depth].Children(), func(child *node) bool { return child.First == n.First })
		trail = append(trail, f.New(branchNames[i]).As(branchRoles[i]))
	}
	return f.Say(trailTitle, f.Join("→", trail...))
}

func (r *run) call(n *node) *f.Node {
	return f.New(`#1 × #2`, r.write(n.X, n.Width), r.write(n.Y, n.Width))
}

// node returns the subtree of a call that is made at step born.
func (t *treeAt) node(n *node, depth, born int) *scene.Node {
	id := strconv.Itoa(n.First)
	drawn := &scene.Node{ID: id, Call: t.call(n), Result: t.product(n, t.step), Fresh: born == t.step && depth > 0}
	if depth == 0 && t.outlined() && t.long(n) {
		drawn.Call = f.New(`x × y`) // the factors, wider than the pane, are written beside it
	}
	if n.Last > t.step {
		drawn.Result = drawn.Result.Hidden()
	}
	onPath := depth < len(t.path) && t.path[depth].First == n.First
	switch {
	case born > t.step:
		drawn.State = scene.Unborn
	case t.step > t.Steps():
	case onPath && depth == len(t.path)-1:
		drawn.State = scene.Current
	case onPath:
		drawn.State = scene.Running
	}
	if drawn.Selected = t.view.Selected == id && born <= t.step; drawn.Selected {
		t.selected = n
	}
	if n.IsLeaf() {
		return drawn
	}
	drawn.Listed = t.step > t.Steps() && depth > 0
	if !t.view.IsOpen(id, onPath || t.opens(depth)) {
		drawn.Folded = n.First <= t.step
		return drawn
	}
	drawn.Children = t.children(n, depth)
	return drawn
}

// opens reports whether the nodes at a depth are unfolded, off the current branch.
func (t *treeAt) opens(depth int) bool {
	switch leaves := t.Root().Leaves; {
	case t.view.Rows > 0 && leaves <= exportLeaves:
		return true
	case t.view.Cramped() || leaves > wholeLeaves:
		return false
	}
	// The finished tree folds to what fits on one screen.
	return t.step <= t.Steps() || depth < 2
}

func (t *treeAt) children(n *node, depth int) []*scene.Node {
	var children []*scene.Node
	for i, call := range n.Children() {
		born := n.First
		if i == 2 {
			born = n.SumsStep()
		}
		child := t.node(call, depth+1, born)
		child.Role, child.Edge = branchRoles[i], f.New(branchNames[i])
		if s := n.Split(); i == 2 && (s.LeftCarry || s.RightCarry) {
			child.Badge = f.Of(carryMark)
		} else if i == 2 && s.Negative {
			child.Edge = f.New("-N")
		}
		if t.outlined() && !call.IsLeaf() {
			t.abridge(child, call)
		}
		children = append(children, child)
	}
	return children
}

// abridge makes a call fit on one line: its name, then its factors, if short, until its result replaces them.
func (t *treeAt) abridge(drawn *scene.Node, call *node) {
	switch {
	case call.Last <= t.step:
	case t.long(call):
		drawn.Result = f.New("⋯")
	default:
		drawn.Result = drawn.Call
	}
	drawn.Call = drawn.Edge.As(drawn.Role)
}

// product returns a call's result, fresh if this step finds it.
func (r *run) product(n *node, step int) *f.Node {
	return r.write(n.Product, 0).Key("p", n.First).FreshIf(n.Last == step)
}
