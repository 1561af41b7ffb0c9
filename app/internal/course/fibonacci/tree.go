package fibonacci

import (
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/fibonacci"
)

// A tree deeper than the deepest naive one holds only so many levels above and below the current call.
const levelsAbove, levelsBelow = 5, 3

// A walk builds the tree as it stands at a step.
type walk struct {
	*recursion
	step int
	// path holds the calls in progress that are drawn, outermost first; only the root before and after the run.
	path    []fibonacci.Call
	running bool
}

func (r *recursion) walkTo(step int) *walk {
	w := &walk{recursion: r, step: step, path: []fibonacci.Call{r.Root()}, running: step >= 1 && step <= r.Steps()}
	switch {
	case w.running && w.isDeep():
		w.path = r.Path(step, levelsAbove)
	case w.running:
		w.path = r.Path(step, mostNaive)
	}
	return w
}

func (r *recursion) isDeep() bool { return r.n > mostNaive }

// current returns the call that the step enters or leaves, or nil.
func (w *walk) current() *fibonacci.Call {
	if !w.running {
		return nil
	}
	return &w.path[len(w.path)-1]
}

func (w *walk) tree(page *work.Page) *scene.Tree {
	top := w.path[0]
	tree := &scene.Tree{Title: f.Say(repeatsTitle), Alt: f.Say(treeAlt, w.name(w.n)), Root: w.node(page, top), Heads: []text.T{callsHead, indexHead}}
	if top.Depth > 0 {
		tree.Title = f.Say(deepTitle, top.Depth)
	}
	if c := w.current(); c != nil {
		tree.Alt = tree.Alt.Then(f.Say(currentAlt, w.name(c.N), c.Depth))
	}
	end := max(1, w.n)
	if w.isDeep() {
		end = min(end, top.Depth+levelsAbove+levelsBelow)
	}
	for depth := top.Depth; depth < end; depth++ {
		tree.Levels = append(tree.Levels, w.level(depth))
	}
	tree.Root.Born = 0
	return tree.Grow(w.step, page.View)
}

// level returns the number of calls at a depth, and the indices that they ask for.
func (r *recursion) level(depth int) []*f.Node {
	if r.memoised {
		return []*f.Node{f.Of(min(2, depth+1)), scene.Between(r.n-depth-min(1, depth), r.n-depth)}
	}
	return []*f.Node{f.Of(r.levels[depth]), scene.Between(max(0, r.n-2*depth), r.n-depth)}
}

func (w *walk) node(page *work.Page, c fibonacci.Call) *scene.Node {
	node := &scene.Node{Born: c.First, First: c.First, Last: c.Last, Call: w.name(c.N), Result: w.value(c.N, ""), Key: f.Key("f", c.N), Dashed: c.Repeat}
	if page.Practising() { // The tree shows the student's values.
		cell := w.returned(page, c)
		if node.Result = cell.As(""); c.N >= 2 && !cell.Written() {
			node.Result = cell.Name
		}
	}
	if !c.IsLeaf() {
		node.Calls = func() []*scene.Node {
			calls := w.Children(c)
			left, right := w.node(page, calls[0]), w.node(page, calls[1])
			left.Role, right.Role = f.Dividend, f.Divisor
			return []*scene.Node{left, right}
		}
	}
	return node
}
