package html

import (
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var cameraButtons = []struct {
	move string
	icon Icon
	name text.T
}{
	{"in", Plus, text.T{EN: "Zoom in", FR: "Agrandir"}},
	{"out", Minus, text.T{EN: "Zoom out", FR: "Réduire"}},
	{"fit", Frame, text.T{EN: "Show the whole tree", FR: "Voir tout l'arbre"}},
	{"follow", Target, text.T{EN: "Follow the current node", FR: "Suivre le nœud courant"}},
}

// tree draws a tree at its natural size, on a canvas that the board's camera moves.
func (p Pen) tree(t *scene.Tree) *m.Node {
	picture, focus := t.Picture()
	if p.Portable {
		return p.SVG(picture)
	}
	canvas := m.El("div.canvas", p.SVG(picture)).
		Set("data-size", numbers(picture.Width, picture.Height)).
		Set("data-focus", numbers(focus.X, focus.Y, focus.W, focus.H))
	viewport := m.El("div.viewport", canvas)
	for _, event := range []string{"pointerdown", "pointermove", "pointerup", "pointercancel", "wheel", "focusin"} {
		viewport.On(event, "camera")
	}
	buttons := m.El("div.camera")
	for _, b := range cameraButtons {
		buttons.Add(b.icon.Button(b.name.In(p.Lang)).Act("camera", b.move))
	}
	return m.El("div.tree", viewport, buttons)
}
