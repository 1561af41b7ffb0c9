package pagination

import (
	"strings"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var subtreeTitle = text.T{EN: "Below $#1$", FR: "Sous $#1$"}

// smallest is how far a tree may shrink before it is cut.
const smallest = 0.55 * Unit

// pictures draws as many levels of a tree as can be read, then each subtree that was cut off.
func (s Sheet) pictures(t *scene.Tree) []scene.Block {
	s.Breathe()
	picture := Still(t)
	if s.Scale(picture) >= smallest {
		return []scene.Block{picture}
	}
	var rest []*scene.Node
	for depth := 1; ; depth++ {
		var cut []*scene.Node
		top := Still(&scene.Tree{Title: t.Title, Alt: t.Alt, Root: pruned(t.Root, depth, &cut)})
		if depth > 1 && s.Scale(top) < smallest {
			break
		}
		if picture, rest = top, cut; len(cut) == 0 {
			break
		}
	}
	if len(rest) > maxSubtrees { // a few large pictures read better than many small ones
		rest = nil
		picture = Still(&scene.Tree{Title: t.Title, Alt: t.Alt, Root: pruned(t.Root, 1, &rest)})
	}
	pictures := []scene.Block{picture}
	for _, n := range rest {
		title := f.Say(subtreeTitle, n.Call)
		pictures = append(pictures, s.pictures(&scene.Tree{Title: title, Alt: title, Root: n})...)
	}
	return pictures
}

const maxSubtrees = 4

// pruned returns the tree down to a depth, and collects the nodes that it folds.
func pruned(n *scene.Node, depth int, cut *[]*scene.Node) *scene.Node {
	top := *n
	top.Children = nil
	if depth == 0 && len(n.Children) > 0 && n.Children[0].State != scene.Unborn {
		top.Folded, *cut = true, append(*cut, n)
	}
	if depth > 0 {
		for _, child := range n.Children {
			top.Children = append(top.Children, pruned(child, depth-1, cut))
		}
	}
	return &top
}

// Still draws a tree without the buttons that fold it. A folded node keeps its plus sign, which says that there is more.
func Still(t *scene.Tree) *scene.Picture {
	picture, _ := t.Picture()
	var kept []scene.Shape
	for i := 0; i < len(picture.Shapes); i++ {
		if shape := picture.Shapes[i]; shape.Action == "fold" && strings.HasPrefix(shape.Arg, "-") {
			i++ // and its sign
		} else {
			kept = append(kept, shape)
		}
	}
	picture.Shapes = kept
	return picture
}

// Focus returns a tree that can be read in one piece: if it is too wide, only the branch at work stays open.
func (s Sheet) Focus(t *scene.Tree) *scene.Tree {
	if s.Width/Still(t).Width >= smallest {
		return t
	}
	return &scene.Tree{Title: t.Title, Alt: t.Alt, Root: focused(t.Root)}
}

func focused(n *scene.Node) *scene.Node {
	open := *n
	open.Children = make([]*scene.Node, len(n.Children))
	for i, child := range n.Children {
		if child.State == scene.Running || child.State == scene.Current {
			open.Children[i] = focused(child)
		} else {
			open.Children[i] = pruned(child, 0, new([]*scene.Node))
		}
	}
	return &open
}
