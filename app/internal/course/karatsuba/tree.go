package karatsuba

import (
	"math/big"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/karatsuba"
)

// A tree is the calls as they stand at the step in view.
type tree struct {
	*run
	page *work.Page
	// path goes from the root to the call that is running.
	path []*node
	// shown is the call whose calculation stands beside the tree.
	shown *node
	// declared holds the calls that have cells, by their first step.
	declared map[int]*call
}

func (r *run) newTree(w *work.Page) *tree {
	t := &tree{run: r, page: w, path: r.pathTo(w.InView()), declared: map[int]*call{}}
	followed := r.pathTo(w.View.Followed(w.InView()))
	if t.shown = followed[len(followed)-1]; t.shown.IsLeaf() && len(followed) > 1 && w.View.Selected == "" {
		t.shown = followed[len(followed)-2] // where a leaf's product goes
	}
	return t
}

// pathTo returns the calls from the root down to the one that makes a step.
func (r *run) pathTo(step int) []*node {
	path, _ := r.At(min(max(1, step), r.Steps()))
	return path
}

// leadsToShown reports whether c is the call that is shown, or one of its callers.
func (t *tree) leadsToShown(c *call) bool { return c.First <= t.shown.First && t.shown.First <= c.Last }

func (t *tree) draw() scene.Block {
	drawn := &scene.Tree{Root: t.node(t.Root(), 0, f.New(`xy`)), Heads: []text.T{callsHead, sizeHead}}
	drawn.Alt = f.Say(treeAlt, t.node(t.path[len(t.path)-1], 0, nil).Call, len(t.path)-1)
	for _, level := range t.Levels() {
		drawn.Levels = append(drawn.Levels, []*f.Node{f.Of(level.Calls), scene.Between(level.Narrowest, level.Widest)})
	}
	switch otherBase := !t.polynomial && t.options.Base != 10; {
	case otherBase && t.widens():
		drawn.Title = f.Say(baseTitle, t.options.Base).Then(f.Say(widenedTitle))
	case otherBase:
		drawn.Title = f.Say(baseTitle, t.options.Base)
	case t.widens():
		drawn.Title = f.Say(widenedTitle)
	}
	return drawn.Grow(t.page.InView(), t.page.View)
}

// node describes a call that is asked for at step born. It shows the call's cells
// if it has any, and so the student's values; the trace's values cost far less.
func (t *tree) node(n *node, born int, name *f.Node) *scene.Node {
	drawn := &scene.Node{Born: born, First: n.First, Last: n.Last, Name: name}
	if c := t.declared[n.First]; c != nil {
		drawn.Factors, drawn.Result = []*f.Node{c.x.Formula(), c.y.Formula()}, c.product.As("")
	} else if t.page.Practising() { // The student has not got this far.
		drawn.Factors, drawn.Result = []*f.Node{f.New(`x`), f.New(`y`)}, f.New(`xy`)
	} else {
		drawn.Factors, drawn.Result = []*f.Node{t.spell(n.X, n.Width), t.spell(n.Y, n.Width)}, t.spell(n.Product, 0)
	}
	if drawn.Call = f.Join("×", drawn.Factors...); !n.IsLeaf() {
		drawn.Calls = func() []*scene.Node { return t.calls(n) }
	}
	return drawn
}

func (t *tree) calls(n *node) (calls []*scene.Node) {
	for i, inner := range n.Children() {
		calls = append(calls, t.node(inner, n.First, branchNames[i]))
		calls[i].Role = branchRoles[i]
	}
	third := calls[2]
	third.Born = n.SumsStep()
	if c := t.declared[n.First]; t.page.Practising() && (c == nil || c.parts == nil || !c.parts.left.Known() || !c.parts.right.Known()) {
		return calls // What follows depends on sums that the student has yet to find.
	}
	switch s := n.Split(); {
	case t.setsCarryAside(s):
		third.Name = nameOfST
	case s.Negative:
		third.Name = nameOfMinusN
	default:
		third.Dashed = s.LeftCarry || s.RightCarry
	}
	return calls
}

// levels returns the table that adds up the work of each level, as the theorem on the cost does.
func (r *run) levels() *scene.Table {
	table := &scene.Table{Ruled: true, Columns: make([]scene.Column, 4)}
	table.Rows = append(table.Rows, scene.Heads(`j`, f.Say(callsHead), f.Say(sizeHead), f.Say(totalHead)))
	for j, level := range r.Levels() {
		table.Add(false, j, level.Calls, scene.Between(level.Narrowest, level.Widest), level.Digits)
	}
	return table
}

// widens reports whether a carry makes its call one digit wider.
func (r *run) widens() bool { return r.options.Method == karatsuba.Sum && !r.polynomial }

// spell writes a value in the run's base, padded with zeros to a width.
func (r *run) spell(x lesson.Value, width int) *f.Node {
	if r.polynomial {
		return f.Of(x)
	}
	return f.Digits(x.(*big.Int), r.options.Base, width)
}
