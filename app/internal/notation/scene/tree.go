package scene

import (
	"slices"
	"strconv"
	"strings"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

// A Tree is a tree of calls as it stands at a step. A lesson describes its root and calls
// [Tree.Grow]. [Tree.Draw] then decides which calls are written out, and which are only marks.
type Tree struct {
	Title f.Prose
	// Alt says in words what the tree shows at this step.
	Alt  f.Prose
	Root *Node
	// Levels has a row of figures for each level, such as its number of calls. Heads names their columns.
	Levels [][]*f.Node
	Heads  []text.T
}

// Between returns a figure of a level that goes from least to most.
func Between(least, most int) *f.Node {
	if least == most {
		return f.Of(least)
	}
	return f.Join("", f.Of(least), f.Of("–"), f.Of(most))
}

// A Node is one call.
type Node struct {
	// The call is asked for at step Born, and runs from step First to step Last.
	Born, First, Last int
	// Call is what is asked, and Result the answer, which is hidden until the call's last step.
	Call, Result *f.Node
	// Factors are set if Call is their product, which can then be written in a column.
	Factors []*f.Node
	// Name, if set, is what the caller calls the result. It stands for a call that is too long.
	Name *f.Node
	Role f.Role
	// Key lights all the nodes that share it when one is pointed at.
	Key string
	// Dashed sets the call apart from the others. The tree's title says why.
	Dashed bool
	// Calls returns the calls that this one makes. It is nil for a leaf.
	Calls func() []*Node

	// The rest is set by [Tree.Grow].
	State    State
	Children []*Node
	// followed nodes lead from the root to the selected call, or else to the current one.
	followed, selected, fresh bool
}

// A State is how far a call has got.
type State uint8

// The states.
const (
	Finished State = iota
	Unborn         // not asked for yet: it takes room unseen, so that nothing moves later
	Waiting        // asked for, and waiting its turn
	Running        // a caller of the current call
	Current
)

// ID names the node in [View.Selected]. It is also the key of the cell that holds its result.
func (n *Node) ID() string { return f.Key("p", n.First) }

// Followed returns a step of the call that the reader follows: the selected one, or else the one at work.
func (v View) Followed(step int) int {
	if first, err := strconv.Atoi(strings.TrimPrefix(v.Selected, "p:")); err == nil {
		return first
	}
	return step
}

// Folded reports whether the node makes calls that the tree does not hold.
func (n *Node) Folded() bool { return n.Calls != nil && n.Children == nil }

// A tree holds whole levels up to so many calls: all 364 of a product of 32 digits, and more for a file.
const mostCalls, mostExportedCalls = 400, 1100

// Grow gives the root its descendants as they stand at a step: whole levels while
// they are small enough to draw, and under those the way to the call that the reader follows.
func (t *Tree) Grow(step int, view View) *Tree {
	followed, whole := view.Followed(step), true
	left := min(max(mostCalls, view.Rows/2), mostExportedCalls)
	level := []*Node{t.Root}
	for depth := 0; len(level) > 0; depth++ {
		var below []*Node
		left -= len(level)
		// The next level is about as many times larger as the root has calls.
		whole = whole && len(level)*len(t.Root.Children) <= left
		for _, n := range level {
			n.followed = depth == 0 || n.Born <= step && n.runsAt(followed)
			n.selected = view.Selected != "" && n.followed && n.First == followed
			if n.Calls != nil && depth+1 < len(t.Levels) && (whole || n.followed) {
				n.Children = n.Calls()
				below = append(below, n.Children...)
			}
			n.reach(step)
		}
		level = below
	}
	return t
}

func (n *Node) runsAt(step int) bool { return n.First <= step && step <= n.Last }

// reach sets how far the call has got at a step.
func (n *Node) reach(step int) {
	switch {
	case step < n.Born:
		n.State = Unborn
	case step < n.First:
		n.State = Waiting
	case step > n.Last:
		n.State = Finished
	case slices.ContainsFunc(n.Children, func(c *Node) bool { return c.runsAt(step) }):
		n.State = Running
	default:
		n.State = Current
	}
	if n.fresh = step == n.Born && step > 0; step < n.Last {
		n.Result = n.Result.Hidden()
	} else if step == n.Last {
		n.Result = n.Result.Fresh()
	}
}

// HasResult reports whether the call's result may be shown.
func (n *Node) HasResult() bool { return n.Result.Kind != f.Phantom }

// Map implements [Block].
func (t *Tree) Map(replace func(*f.Node) *f.Node) Block {
	return &Tree{t.Title.Map(replace), t.Alt.Map(replace), t.Root.mapped(replace), t.Levels, t.Heads}
}

func (n *Node) mapped(replace func(*f.Node) *f.Node) *Node {
	c := *n
	c.Call, c.Result = n.Call.Map(replace), n.Result.Map(replace)
	c.Factors, c.Children = slices.Clone(n.Factors), slices.Clone(n.Children)
	for i, factor := range n.Factors {
		c.Factors[i] = factor.Map(replace)
	}
	for i, child := range n.Children {
		c.Children[i] = child.mapped(replace)
	}
	return &c
}
