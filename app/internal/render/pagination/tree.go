package pagination

import (
	"slices"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var subtreeTitle = text.T{EN: "Below $#1$", FR: "Sous $#1$"}

// Drawn returns a tree drawn to fit the sheet, in text of at least 0.6 em.
func (s Sheet) Drawn(t *scene.Tree) *scene.TreeDrawing {
	s.Breathe()
	return t.Draw(scene.TreeRoom{Width: s.Width / Unit, Height: min(s.Height, 0.6*s.Width) / Unit, Least: 0.6 / Unit, Most: 1 / Unit})
}

// pictures draws a tree. Nobody can point at a mark on paper, so if some calls
// are not written out, and the tree holds them all, each subtree follows.
func (s Sheet) pictures(t *scene.Tree) []scene.Block {
	drawing := s.Drawn(t)
	pictures := []scene.Block{Crop(drawing.Picture)}
	if drawing.Complete || isFolded(t.Root) {
		return pictures
	}
	for _, n := range t.Root.Children {
		if title := f.Say(subtreeTitle, n.Call); len(n.Children) > 0 && n.Children[0].State != scene.Unborn {
			pictures = append(pictures, s.pictures(&scene.Tree{Title: title, Alt: title, Root: n})...)
		}
	}
	return pictures
}

func isFolded(n *scene.Node) bool { return n.Folded() || slices.ContainsFunc(n.Children, isFolded) }
