package fibonacci

import (
	"strconv"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/core/fibonacci"
)

const (
	// A naive tree is unfolded whole up to this n, and for an export up to the next.
	wholeNaive, exportedNaive = 6, 8
	// A tree deeper than this shows only the levels around the current call.
	deepest                  = 16
	levelsAbove, levelsBelow = 5, 3
)

// A walk builds the tree as it stands at a step.
type walk struct {
	*recursion
	step int
	view scene.View
	// path holds the calls in progress that are drawn, outermost first; only the root before and after the run.
	path    []fibonacci.Call
	running bool
}

func (r *recursion) walkTo(step int, view scene.View) *walk {
	w := &walk{recursion: r, step: step, view: view, path: []fibonacci.Call{r.Root()}, running: step >= 1 && step <= r.Steps()}
	switch {
	case w.running && w.isDeep():
		w.path = r.Path(step, levelsAbove)
	case w.running:
		w.path = r.Path(step, deepest+1)
	}
	return w
}

func (w *walk) isDeep() bool { return w.n > deepest }

// current returns the call that the step enters or leaves, or nil.
func (w *walk) current() *fibonacci.Call {
	if !w.running {
		return nil
	}
	return &w.path[len(w.path)-1]
}

func (w *walk) tree() *scene.Tree {
	top := w.path[0]
	tree := &scene.Tree{Title: f.Say(naiveTitle), Alt: f.Say(treeAlt, name(w.n)), Root: w.node(top)}
	if top.Depth > 0 {
		tree.Title = f.Say(deepTitle, top.Depth)
	} else if w.memoised {
		tree.Title = f.Say(memoTitle)
	}
	if c := w.current(); c != nil {
		tree.Alt = tree.Alt.Then(f.Say(currentAlt, name(c.N), c.Depth))
	}
	if w.step > w.Steps() {
		tree.Root.Result = tree.Root.Result.As(f.Remainder).Boxed()
	}
	return tree
}

func (w *walk) node(c fibonacci.Call) *scene.Node {
	id, level := strconv.Itoa(c.First), c.Depth-w.path[0].Depth
	node := &scene.Node{
		ID: id, Call: name(c.N), Result: w.term(c.N, "").FreshIf(c.Last == w.step), Key: f.Key("f", c.N),
		Repeat: c.Repeat, Fresh: c.First == w.step && c.Depth > 0, Selected: w.view.Selected == id && c.First <= w.step,
	}
	if c.Last > w.step {
		node.Result = node.Result.Hidden()
	}
	onPath := w.running && level < len(w.path) && w.path[level].First == c.First
	switch {
	case c.First > w.step && c.Depth > 0:
		node.State = scene.Unborn
	case onPath && level == len(w.path)-1:
		node.State = scene.Current
	case onPath:
		node.State = scene.Running
	}
	if c.IsLeaf() {
		return node
	}
	if !w.view.IsOpen(id, onPath || w.isUsuallyOpen(c, level)) {
		if node.Folded = c.First <= w.step; c.Last <= w.step {
			node.Badge = f.Of(w.Calls(c.Last) - c.Number + 1)
		}
		return node
	}
	for i, call := range w.Children(c) {
		child := w.node(call)
		child.Role = [2]f.Role{f.Dividend, f.Divisor}[i]
		node.Children = append(node.Children, child)
	}
	return node
}

// isUsuallyOpen reports whether a call off the current branch shows its own. In a large tree, repeats do not.
func (w *walk) isUsuallyOpen(c fibonacci.Call, level int) bool {
	if w.isDeep() {
		return !c.Repeat && level < len(w.path)+levelsBelow
	}
	return !c.Repeat || w.n <= wholeNaive || w.view.Rows > 0 && w.n <= exportedNaive
}
