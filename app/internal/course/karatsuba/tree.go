package karatsuba

import (
	"slices"
	"strconv"
	"strings"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// A tree with at most these leaves is unfolded whole; a larger one, along the current branch.
const (
	wholeLeaves  = 27
	exportLeaves = 40
)

// A tree is the calls as they stand at the step in view.
type tree struct {
	root *call
	step int
	view scene.View
	// path goes from the root to the call that is running.
	path []*call
	// shown is the call whose calculation stands beside the tree.
	shown *call
}

func newTree(root *call) *tree {
	t := &tree{root: root, step: root.page.InView(), view: root.page.View}
	t.path = root.pathTo(t.step)
	if t.shown = t.path[len(t.path)-1]; t.shown.IsLeaf() && len(t.path) > 1 {
		t.shown = t.path[len(t.path)-2] // where a leaf's product goes
	}
	if first, err := strconv.Atoi(strings.TrimPrefix(t.view.Selected, "p:")); err == nil {
		selected := root.pathTo(first)
		t.shown = selected[len(selected)-1]
	}
	return t
}

// pathTo returns the calls from c down to the one that makes a step.
func (c *call) pathTo(step int) []*call {
	if !c.IsLeaf() {
		for _, inner := range c.split().calls {
			if inner.contains(step) {
				return append([]*call{c}, inner.pathTo(step)...)
			}
		}
	}
	return []*call{c}
}

func (c *call) contains(step int) bool { return c.First <= step && step <= c.Last }

// leadsToShown reports whether c is the call that is shown, or one of its callers.
func (t *tree) leadsToShown(c *call) bool { return c.contains(t.shown.First) }

func (t *tree) finished() bool { return t.step > t.root.Last }

// outlined reports whether the tree is a column: three products of polynomials do not fit side by side.
func (t *tree) outlined() bool { return t.root.polynomial && t.view.Cramped() }

func (t *tree) draw() scene.Block {
	drawn := &scene.Tree{Root: t.node(t.root, 0, 0), Alt: f.Say(treeAlt, t.path[len(t.path)-1].question(), len(t.path)-1)}
	if base := t.root.options.Base; !t.root.polynomial && base != 10 {
		drawn.Title = f.Say(baseTitle, base)
	}
	switch {
	case t.outlined():
		drawn.Root.Outlined = true
	case !t.view.Cramped() || t.finished():
	case drawn.Title.IsZero():
		drawn.Title = t.trail()
	default:
		drawn.Title = f.Say(text.Same("#1. #2"), drawn.Title, t.trail())
	}
	return drawn
}

// trail names the branches from the root to the current call, which a small frame cannot always show together.
func (t *tree) trail() f.Prose {
	trail := []*f.Node{f.New(`x × y`)}
	if !t.root.long() {
		trail[0] = t.root.question()
	}
	for depth, c := range t.path[1:] {
		i := slices.Index(t.path[depth].split().calls[:], c)
		trail = append(trail, f.New(branchNames[i]).As(branchRoles[i]))
	}
	return f.Say(trailTitle, f.Join("→", trail...))
}

// node returns the subtree of a call that is made at step born.
func (t *tree) node(c *call, depth, born int) *scene.Node {
	drawn := &scene.Node{ID: f.Key("p", c.First), Call: c.question(), Result: c.product.As(""), Fresh: born == t.step && depth > 0}
	if depth == 0 && t.outlined() && c.long() {
		drawn.Call = f.New(`x × y`) // the factors, wider than the pane, are written beside it
	}
	if c.Last > t.step {
		drawn.Result = drawn.Result.Hidden()
	}
	onPath := slices.Contains(t.path, c)
	switch {
	case born > t.step:
		drawn.State = scene.Unborn
	case t.finished():
	case onPath && depth == len(t.path)-1:
		drawn.State = scene.Current
	case onPath:
		drawn.State = scene.Running
	}
	drawn.Selected = t.view.Selected == drawn.ID && born <= t.step
	if c.IsLeaf() {
		return drawn
	}
	drawn.Listed = t.finished() && depth > 0
	if !t.view.IsOpen(drawn.ID, onPath || t.opens(depth)) {
		drawn.Folded = c.First <= t.step
		return drawn
	}
	drawn.Children = t.children(c, depth)
	return drawn
}

// opens reports whether the nodes at a depth are unfolded, off the current branch.
func (t *tree) opens(depth int) bool {
	switch leaves := t.root.Leaves; {
	case t.view.Rows > 0 && leaves <= exportLeaves:
		return true
	case t.view.Cramped() || leaves > wholeLeaves:
		return false
	}
	// The finished tree folds to what fits on one screen.
	return !t.finished() || depth < 2
}

func (t *tree) children(c *call, depth int) (children []*scene.Node) {
	for i, inner := range c.split().calls {
		born := c.First
		if i == 2 {
			born = c.SumsStep()
		}
		child := t.node(inner, depth+1, born)
		child.Role, child.Edge = branchRoles[i], f.New(branchNames[i])
		switch s := c.Split(); {
		case i < 2 || !inner.x.Known() || !inner.y.Known():
		case s.LeftCarry || s.RightCarry:
			child.Badge = f.Of(carryMark)
		case s.Negative:
			child.Edge = f.New("-N")
		}
		if t.outlined() && !inner.IsLeaf() {
			t.abridge(child, inner)
		}
		children = append(children, child)
	}
	return children
}

// abridge makes a call fit on one line: its name, then its factors, if short, until its result replaces them.
func (t *tree) abridge(drawn *scene.Node, c *call) {
	switch {
	case c.Last <= t.step:
	case c.long():
		drawn.Result = f.New("⋯")
	default:
		drawn.Result = drawn.Call
	}
	drawn.Call = drawn.Edge.As(drawn.Role)
}
